"""Statements. Each is translated together with all that follows it, and each loop becomes a
recursive function of its own."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from .expressions import Scope, function_name, variable_name
from .lisp import Term, mentions, sequence, values
from .program import Signature
from .scalars import BOOL, INT, Scalar, Value
from .source import Node, kind, refuse, walk

LOOPS = ("For", "While", "DoWhile")
STEPS = {"++": "+", "p++": "+", "--": "-", "p--": "-"}

Rest = Callable[[], Term]


@dataclass(frozen=True)
class Exits:
    """Where control goes from a return, a break and a continue."""

    returning: Callable[[list[Term]], Term]
    breaking: Rest | None = None
    continuing: Rest | None = None


def has_return(node: Node) -> bool:
    return any(kind(inner) == "Return" for inner in walk(node))


def may_leave(node: Node) -> bool:
    if kind(node) in LOOPS:
        return has_return(node)
    return kind(node) in ("Return", "Break", "Continue") or any(map(may_leave, node))


def target_of(node: Node) -> Node | None:
    if kind(node) == "Assignment":
        return node.lvalue
    return node.expr if kind(node) == "UnaryOp" and node.op in STEPS else None


def changed(node: Node, scope: Scope) -> list[Term]:
    """The variables in scope, then the states, that the statement may assign."""
    states = set(scope.changed_by_calls(node))
    names = set()
    for target in filter(None, map(target_of, walk(node))):
        root = next((inner.name for inner in walk(target) if kind(inner) == "ID"), "")
        if kind(target) == "ID":
            names.add(root)
        elif isinstance(state := scope.variables.get(root), str):
            states.add(state)
    variables: list[Term] = [variable_name(name) for name in scope.variables if name in names]
    return variables + [state for state in scope.changeable if state in states]


def definition(
    name: str, variables: dict[str, Scalar | str], body: Term, loop: bool = False
) -> Term:
    formals: list[Term] = [
        t if isinstance(t, str) else variable_name(v) for v, t in variables.items()
    ]
    declarations: list[Term] = [
        ["type", t.spec, variable_name(v)] for v, t in variables.items() if isinstance(t, Scalar)
    ]
    if states := [t for t in variables.values() if isinstance(t, str)]:
        declarations.append(["xargs", ":stobjs", [*states]])
    if loop:
        formals.insert(0, "fuel%")
        declarations.append(["type", ["integer", 0, "*"], "fuel%"])
    if mentions(body, name):  # ACL2 takes no measure for a loop that never comes round again
        declarations.append(["xargs", ":measure", ["nfix", "fuel%"]])
    return ["defun-c", name, formals, ["declare", *declarations], body]


@dataclass
class Function:
    name: str
    signature: Signature
    loops: dict[int, Term] = field(default_factory=dict)  # definitions, by number, inner ones first
    numbers: dict[int, int] = field(default_factory=dict)  # of the loops, by their nodes' ids

    def translate(self, node: Node, scope: Scope) -> list[Term]:
        loops = [inner for inner in walk(node) if kind(inner) in LOOPS]
        self.numbers = {id(loop): number for number, loop in enumerate(loops, 1)}
        exits = Exits(lambda result: values([*result, *self.signature.changes]))

        def fall_off() -> Term:
            if self.signature.result is not None:
                raise refuse(node, "a function that may end without a return")
            return exits.returning([])

        body = self.statement(node.body, scope, exits, fall_off)
        return [*self.loops.values(), definition(function_name(self.name), scope.variables, body)]

    def block(self, nodes: list[Node], scope: Scope, exits: Exits, rest: Rest) -> Term:
        if not nodes:
            return rest()
        node = nodes[0]
        if kind(node) != "Decl":
            return self.statement(
                node, scope, exits, lambda: self.block(nodes[1:], scope, exits, rest)
            )
        if node.storage or node.init is None:
            raise refuse(node, "a variable that is static, or has no first value")
        before: list[Term] = []
        scalar = scope.program.scalar(node.type)
        first = scope.converted(node.init, scalar, before).term
        inner = scope.including(node, node.name, scalar)
        return sequence(
            [*before, [variable_name(node.name), first]], self.block(nodes[1:], inner, exits, rest)
        )

    def statement(self, node: Node, scope: Scope, exits: Exits, rest: Rest) -> Term:
        match kind(node):
            case "NoneType" | "EmptyStatement":
                return rest()
            case "Compound":
                return self.block(node.block_items or [], scope, exits, rest)
            case "If":
                return self.branch(node, scope, exits, rest)
            case "For" if node.init is not None:
                if kind(node.init) == "Compound":
                    raise refuse(node, "a block within an expression")
                start = node.init.decls if kind(node.init) == "DeclList" else [node.init]
                bare = type(node)(None, node.cond, node.next, node.stmt, node.coord)
                self.numbers[id(bare)] = self.numbers[id(node)]
                return self.block([*start, bare], scope, exits, rest)
            case "For" | "While" | "DoWhile":
                return self.loop(node, scope, exits, rest)
            case "Return":
                return self.leave(node, scope, exits)
            case "Break" if exits.breaking:
                return exits.breaking()
            case "Continue" if exits.continuing:
                return exits.continuing()
        return sequence(self.effect(node, scope), rest())

    def leave(self, node: Node, scope: Scope, exits: Exits) -> Term:
        """GCC lets a void function return an expression, which is evaluated for its effect."""
        if self.signature.result is None:
            effects = [] if node.expr is None else self.effect(node.expr, scope)
            return sequence(effects, exits.returning([]))
        if node.expr is None:
            raise refuse(node, "a return without a value")
        before: list[Term] = []
        value = scope.converted(node.expr, self.signature.result, before)
        return sequence(before, exits.returning([value.term]))

    def effect(self, node: Node, scope: Scope) -> list[Term]:
        """An assignment, an increment or a call."""
        if kind(node) == "Cast" and getattr(node.to_type.type.type, "names", None) == ["void"]:
            node = node.expr
        if kind(node) == "FuncCall":
            term, changes, result = scope.call(node)
            targets: list[Term] = [*(["result%"] if result or not changes else []), *changes]
            return [[values(targets), term]]
        if (target := target_of(node)) is None:
            raise refuse(node, f"a statement of the kind {kind(node)}")
        place = scope.place(target)
        if place.state is not None and place.state not in scope.changeable:
            raise refuse(node, "a change to a const state")
        before: list[Term] = []
        if kind(node) == "UnaryOp":
            value = scope.arithmetic(node, STEPS[node.op], place.read(), Value(1, INT))
        elif node.op != "=":
            value = scope.arithmetic(node, node.op[:-1], place.read(), scope.pure(node.rvalue))
        else:
            value = scope.pure(node.rvalue) if place.index else scope.value(node.rvalue, before)
        return [*before, place.write(value)]

    def branch(self, node: Node, scope: Scope, exits: Exits, rest: Rest) -> Term:
        before: list[Term] = []
        test = scope.converted(node.cond, BOOL, before).term
        joined = values(changed(node, scope))
        after = rest if may_leave(node) or joined == "nil" else lambda: joined
        arms = [self.statement(arm, scope, exits, after) for arm in (node.iftrue, node.iffalse)]
        if after is rest:
            return sequence(before, ["if", test, *arms])
        return sequence([*before, [joined, ["if", test, *arms]]], rest())

    def loop(self, node: Node, scope: Scope, exits: Exits, rest: Rest) -> Term:
        """It gives what it changed; before that, whether a return in it ran, and its value."""
        name = f"{function_name(self.name)}-loop{self.numbers[id(node)]}"
        mentioned = {inner.name for inner in walk(node) if kind(inner) == "ID"}
        variables = {v: t for v, t in scope.variables.items() if v in mentioned}
        arguments: list[Term] = [
            t if isinstance(t, str) else variable_name(v) for v, t in variables.items()
        ]
        outputs = changed(node, scope)
        result: list[Term] = ["result%"] if self.signature.result else []
        no_result: list[Term] = ["nil" if self.signature.result == BOOL else 0 for _ in result]
        returns = has_return(node)

        def finish() -> Term:
            return values(["nil", *no_result, *outputs] if returns else outputs)

        def again() -> Term:
            return [name, ["1-", "fuel%"], *arguments]

        def test(then: Rest) -> Term:
            before: list[Term] = []
            if node.cond is None:
                return then()
            condition = scope.converted(node.cond, BOOL, before).term
            return sequence(before, ["if", condition, then(), finish()])

        def step() -> Term:
            if kind(node) == "DoWhile":
                return test(again)
            following = getattr(node, "next", None)
            return sequence([] if following is None else self.effect(following, scope), again())

        def body() -> Term:
            inner = replace(
                exits,
                returning=lambda terms: values(["t", *terms, *outputs]),
                breaking=finish,
                continuing=step,
            )
            return self.statement(node.stmt, scope, inner, step)

        turn = body() if kind(node) == "DoWhile" else test(body)
        stuck: Term = ["prog2$", ["out-of-fuel"], finish()]
        self.loops[self.numbers[id(node)]] = definition(
            name, variables, ["if", ["zp", "fuel%"], stuck, turn], loop=True
        )

        call: Term = [name, ["fuel"], *arguments]
        if not returns:
            return sequence([[values(outputs or ["result%"]), call]], rest())
        endless = node.cond is None and not any(kind(inner) == "Break" for inner in walk(node))
        onward = (
            exits.returning(result)
            if endless
            else ["if", "returned%", exits.returning(result), rest()]
        )
        return sequence([[values(["returned%", *result, *outputs]), call]], onward)
