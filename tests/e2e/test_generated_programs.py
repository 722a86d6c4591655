"""Seeded programs compute the same under GCC and, once translated, in ACL2."""

import re
import shutil
import sys

import pytest
from c_expressions import BOOL
from c_programs import random_program, under_gcc
from harness import ROOT, replace_once, saved
from prover import evaluate, run

PROGRAMS = [random_program(seed) for seed in range(24)]


def number(term, type_):
    return f"(if {term} 1 0)" if type_ == BOOL else term


def forms_of(program):
    s = program.struct
    reads = [
        number(f"({s}.{field}{f'.{member}' * bool(member)} {'' if i is None else i} {s})", type_)
        for field, i, member, type_ in program.places
    ]
    yield f"(defun {s}-places ({s}) (declare (xargs :stobjs {s})) (list {' '.join(reads)}))"
    for function, arguments in program.calls:
        terms = [
            ("nil", "t")[n] if type_ == BOOL else str(n)
            for n, type_ in zip(arguments, function.parameters, strict=True)
        ]
        call = f"(c.{function.name} {s} {' '.join(terms)})"
        result = number("r", function.result) if function.result else ""
        show = f'(cw "~%=~x0~%" (list* {result} ({s}-places {s})))'
        target = f"(mv r {s})" if function.result and function.changes else "r" if result else s
        yield f"(seq ({target} {call}) (prog2$ {show} {s}))"


def in_acl2(folder, programs, tools):
    """Every guard is checked, so an obligation that the C does not call for loses a line."""
    sources = [saved(folder, program.text, f"{program.struct}.c") for program in programs]
    translated = run(sys.executable, "-m", "c2acl2", "--out", folder, *sources, cwd=tools)
    assert translated.returncode == 0, translated.stderr
    output = evaluate(folder, [form for program in programs for form in forms_of(program)])
    lines = re.findall(r"^=\s*\(([-\d\s]*)\)", output, re.M)
    return [list(map(int, line.split())) for line in lines]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    return under_gcc(tmp_path_factory.mktemp("gcc"), PROGRAMS)


def test_acl2_agrees_with_gcc(tmp_path, expected):
    assert len(set(map(tuple, expected))) > len(expected) / 2
    assert in_acl2(tmp_path, PROGRAMS, ROOT / "hosttools") == expected


def test_a_fault_in_the_translator_is_noticed(tmp_path, expected):
    faulty = shutil.copytree(ROOT / "hosttools/c2acl2", tmp_path / "c2acl2")
    replace_once(faulty / "statements.py", "sequence(effects, exits", "sequence([], exits")
    found = in_acl2(tmp_path, PROGRAMS[:4], tmp_path)
    assert len(found) == sum(len(program.calls) for program in PROGRAMS[:4])
    assert found != expected[: len(found)]
