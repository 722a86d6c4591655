"""The ACL2 that c2acl2 writes, with every guard checked."""

import re

from c2acl2.scalars import BOOL
from prover import evaluate

from . import SHOW


def number(term, type_):
    return f"(if {term} 1 0)" if type_ == BOOL else term


def form(program, index, name, *rest):
    def printing(*terms):
        return f'(cw "~%=~x0.~%" (list {index} {" ".join(terms)}))'

    if name == SHOW:
        return printing(
            *(
                number(f"({path} {i} {rest[0]})", type_)
                for path, type_, length in program.slots(*rest)
                for i in (range(length) if length else [""])
            )
        )
    signature, given = program.signatures[name], iter(rest)
    terms = [
        t if isinstance(t, str) else ("nil", "t")[next(given)] if t == BOOL else str(next(given))
        for _, t in signature.parameters
    ]
    changed = " ".join(signature.changes)
    target = f"(mv r {changed})" if signature.result and changed else changed or "r"
    shown = printing(number("r", signature.result) if signature.result else "0")
    return f"(seq ({target} (c.{name} {' '.join(terms)})) (prog2$ {shown} {changed or 'nil'}))"


def in_acl2(folder, program, script):
    """The folder holds the books. No function changes more than one struct."""
    output = evaluate(folder, [form(program, i, *step) for i, step in enumerate(script)])
    lines = [list(map(int, line.split())) for line in re.findall(r"=\s*\(([-\d\s]*)\)\.", output)]
    answers = {i: rest if script[i][0] == SHOW else rest[0] for i, *rest in lines}
    return [answers.get(i) for i in range(len(script))]
