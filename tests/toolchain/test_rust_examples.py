"""Each example in docs/examples/rust runs alike in all four forms, and its laws are proved."""

import random
import shutil

import pytest
from harness import ROOT, replace_once
from prover import certify, translate
from toolchain import SHOW, scalars_of, structs_of
from toolchain.compiled import Compiled
from toolchain.modelled import in_acl2
from toolchain.rust import in_rust, translate_rust
from toolchain.simulated import Simulated

# What fills each, what empties it and what reads it; and a slip that a law forbids.
EXAMPLES = {
    "stack": ("push", "pop", "top has", ("s.item[i - 1] == value", "s.item[i - 1] >= value")),
    "deque": ("push_front push_back", "pop_front pop_back", "get", ("(d, 1)", "(d, 2)")),
    "slist": ("cons", "rest", "nth", ("l.link[slot].next = l.free;", "")),
}


def translated(folder, name, *slip):
    shutil.copytree(ROOT / "docs/examples/rust" / name, folder, dirs_exist_ok=True)
    if slip:
        replace_once(folder / f"{name}.rs", *slip)
    assert translate_rust(folder, folder / f"{name}.rs").returncode == 0
    return folder / f"{name}.c"


def proved(source):
    assert translate(source.parent, "--contracts", "contracts", source).returncode == 0
    return certify(source.parent)


def exercise(c, name):
    """Fills it and empties it, past both ends, twice. Returns the lengths that it had."""
    rng, lengths, (struct,) = random.Random(name), set(), structs_of(c.program)
    filling, emptying, reading = (words.split() for words in EXAMPLES[name][:3])
    for turn in range(240):
        mostly = emptying if turn // 60 % 2 else filling
        for verb in rng.choice(mostly * 4 + filling + emptying), rng.choice(reading):
            types = [t for _, t in scalars_of(c.program.signatures[f"{name}_{verb}"])]
            c(f"{name}_{verb}", *(rng.choice([t.least, t.most, *range(20)]) for t in types))
        c(SHOW, struct)
        lengths.add(getattr(c.structs[struct], "depth" if name == "stack" else "length"))
    if f"{name}_new" in c.program.signatures:
        c(f"{name}_new"), c(SHOW, struct)
    return lengths


@pytest.mark.parametrize(("name", "capacity"), [("stack", 20), ("deque", 12), ("slist", 16)])
def test_rust_c_acl2_and_verilog_agree(tmp_path, name, capacity):
    source = translated(tmp_path, name)
    c = Compiled(tmp_path, [source])
    assert exercise(c, name) == set(range(capacity + 1))
    assert in_rust(tmp_path, source.with_suffix(".rs"), c.program, c.script) == c.answers
    assert translate(tmp_path, source).returncode == 0
    assert in_acl2(tmp_path, c.program, c.script) == c.answers
    hardware = Simulated(tmp_path, [source])
    assert hardware.run(c.script) == c.answers
    assert hardware.lint() == (0, "")


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_laws_are_proved(tmp_path, name):
    result = proved(translated(tmp_path, name))
    assert result.returncode == 0, result.stdout + result.stderr


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_slip_in_the_rust_fails_a_proof(tmp_path, name):
    assert proved(translated(tmp_path, name, *EXAMPLES[name][3])).returncode != 0
    assert (tmp_path / "code.cert").exists()
    assert not (tmp_path / "theorems.cert").exists()
