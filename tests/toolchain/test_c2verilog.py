"""C means the same as Verilog as it does to GCC."""

import itertools

import pytest
from c_programs import random_program
from harness import saved
from toolchain import SHOW, scalars_of
from toolchain.compiled import Compiled
from toolchain.simulated import Simulated, generate

HEAD = "#include <stdbool.h>\n#include <stdint.h>\n"

# What the generated programs never do: they meet every obligation, and have harmless names.
CORNERS = """
typedef struct { int8_t any; uint32_t calls; int16_t one[1]; uint8_t few[3]; } always;
uint32_t wraps(uint32_t x, uint32_t y) { return (x * 31U - y) << (y & 31U) ^ (x + y) >> 1; }
int8_t narrows(int64_t x) { return (int8_t)x; }
uint64_t widens(int16_t x) { return (uint64_t)x; }
int32_t shifts(int32_t x, uint8_t n) { return (x >> (n & 31)) / 2 + (x >> 31); }
int32_t divides(int32_t x, int16_t y) { return y == 0 || y == -1 ? 0 : x / y ^ x % y; }
int64_t divides_wide(int64_t x, int64_t y) { return y == 0 || y == -1 ? x % 8 : x / y ^ x % y; }
uint64_t divides_all(uint64_t x, uint64_t y) { return x / (y | 1U) + x % (y | 2U); }
static uint32_t twice(uint32_t comb) { return comb + comb; }
uint32_t nests(uint32_t x) { return twice(twice(x) + 1U) - twice(x + 3U); }
static uint32_t bump(always *s, uint32_t was) { s->calls++; return was; }
uint32_t passes_a_field(always *s) { return bump(s, s->calls); }
uint32_t loads_while_dividing(always *s, uint8_t x)
{
    s->few[x % 3] = x;
    s->one[0] = (int16_t)-x;
    s->any = (int8_t)x;
    return s->few[1] + x / (s->calls + 1U) + (uint32_t)s->one[0];
}
void swaps(always *s) { uint8_t a = s->few[0], b = a; a = s->few[2]; s->few[0] = a; s->few[2] = b; }
bool stops(bool wire) { for (;;) { return !wire; nests(1U); } }
"""


def assert_alike(folder, sources, c):
    hardware = Simulated(folder, sources)
    for step, found, expected in zip(c.script, hardware.run(c.script), c.answers, strict=True):
        assert found == expected, step
    assert hardware.lint() == (0, "")


@pytest.mark.parametrize("first", range(0, 24, 4))
def test_seeded_programs(tmp_path, first):
    programs = [random_program(seed) for seed in range(first, first + 4)]
    sources = [saved(tmp_path, program.text, f"{program.struct}.c") for program in programs]
    c = Compiled(tmp_path, sources)
    for program in programs:
        for function, arguments in program.calls:
            c(function.name, *arguments), c(SHOW, program.struct)
    assert_alike(tmp_path, sources, c)


def test_corners(tmp_path):
    sources = [saved(tmp_path, HEAD + CORNERS, "corners.c")]
    c = Compiled(tmp_path, sources)
    for name in sorted(c.program.signatures.keys() - {"twice", "bump"}):
        extremes = [
            sorted({t.least, t.least // 3, 0, 1, min(7, t.most), t.most // 3, t.most})
            for _, t in scalars_of(c.program.signatures[name])
        ]
        for arguments in itertools.product(*extremes):
            c(name, *arguments)
        c(SHOW, "always")
    assert_alike(tmp_path, sources, c)


def test_independent_accesses_share_a_cycle(tmp_path):
    text = """typedef struct { uint8_t a[4], b[4], c[4]; } t3;
    void apart(t3 *s) { s->a[0] = s->a[1]; s->b[0] = s->b[1]; s->c[0] = s->c[1]; }"""
    assert generate(tmp_path, saved(tmp_path, HEAD + text, "three.c")).returncode == 0
    states = (tmp_path / "three_core.v").read_text().count("localparam")
    assert states == len(["idle", "three loads", "three stores"])


@pytest.mark.parametrize(
    ("text", "line", "what"),
    [
        ("uint8_t f(uint8_t x) { return f(x); }", 3, "recursion"),
        ("\nfloat f(void) { return 1; }", 4, "the type float"),
        ("uint8_t f(uint8_t x) {\nswitch (x) { default: return 1; } }", 4, "Switch"),
        ("static void f(void) {}", 1, "no function but static ones"),
    ],
)
def test_a_refusal_names_the_line_and_writes_nothing(tmp_path, text, line, what):
    result = generate(tmp_path / "out", saved(tmp_path, HEAD + text, "bad.c"))
    assert result.returncode == 1
    assert result.stderr.startswith(f"{tmp_path}/bad.c:{line}: outside the subset: ")
    assert what in result.stderr
    assert not (tmp_path / "out").exists()
