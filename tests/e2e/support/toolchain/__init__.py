"""Runs one script of calls on each form of a program: Rust, C, ACL2 and Verilog.

A step of a script is (function, its integer arguments...), or (SHOW, struct). Each gives an answer:
the function's result, or 0; or all that the struct holds, slot by slot as c2acl2 orders them.
A call that panics, or fails a guard, gives None. The structs start as zeros.
"""

SHOW = "show"


def scalars_of(signature):
    return [(name, type_) for name, type_ in signature.parameters if not isinstance(type_, str)]


def structs_of(program):
    types = [type_ for s in program.signatures.values() for _, type_ in s.parameters]
    return list(dict.fromkeys(type_ for type_ in types if isinstance(type_, str)))
