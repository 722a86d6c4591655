"""Finds the variables that outlive a cycle, and so need registers. The rest are wires."""

from .schedule import State, Tree
from .values import Variable, variables_in

Needs = dict[State, set[Variable]]


def needed_by(tree: Tree, needs: Needs, pruning: bool) -> set[Variable]:
    """With `pruning`, it also drops the steps that give nothing that is needed."""
    needed = set(needs[tree.next]) if tree.next else set(variables_in(tree.selector))
    for branch in tree.branches:
        needed |= needed_by(branch, needs, pruning)
    kept = []
    for step in reversed(tree.steps):
        if step.ram is not None or (step.target in needed and step.value is not step.target):
            kept.append(step)
            needed -= set() if step.ram else {step.target}
            needed |= step.reads
    if pruning:
        tree.steps = kept[::-1]
    return needed


def registers(states: list[State], outputs: set[Variable]) -> set[Variable]:
    """Prunes the states as well."""
    needs: Needs = {state: set(outputs) for state in states}
    grown = True
    while grown:
        grown = False
        for state in reversed(states):
            needed = needed_by(state.tree, needs, False) - dict(state.arrivals).keys()
            grown |= not needed <= needs[state]
            needs[state] |= needed
    for state in states:
        needed_by(state.tree, needs, True)
    return set().union(*needs.values())
