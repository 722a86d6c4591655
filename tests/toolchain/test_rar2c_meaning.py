"""Rust means the same as C as it does to rustc, and where it panics, a guard fails."""

import itertools

from harness import saved
from prover import run, translate
from toolchain import SHOW, scalars_of
from toolchain.compiled import Compiled
from toolchain.modelled import in_acl2
from toolchain.rust import in_rust, translate_rust

TYPES = ["u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "usize"]
OPERATORS = dict(add="+", sub="-", mul="*", div="/", rem="%", both="&", any="|", one="^")

STATEMENTS = """
#[macro_use] extern crate cfor;
type Small = u8;
const LAST: usize = LENGTH - 1;
const LENGTH: usize = (1 << 2) + 1;
#[derive(Copy, Clone)] struct Cell { mark: bool, worth: i16 }
#[derive(Copy, Clone)] struct Shelf { total: u32, cell: [Cell; LENGTH], few: [Small; 3] }

fn blank() -> Cell { Cell { mark: true, worth: -7 } }
fn fresh(total: u32) -> Shelf { Shelf { few: [1, 2, 3], total, cell: [blank(); LENGTH] } }
fn put(mut t: Shelf, i: usize, worth: i16) -> Shelf { t.cell[i].worth = worth; t }
fn threads(t: Shelf, worth: i16) -> Shelf { let u = put(put(t, LAST, worth), 0, 1); u }
fn chooses(t: Shelf, up: bool) -> Shelf { if up { put(t, 1, 5) } else { t } }
fn at(cells: &[Cell], i: usize) -> i16 { cells[i].worth }
fn passes_on(cells: &[Cell]) -> bool { cells[cells.len() - 1].mark }
fn borrows(t: Shelf) -> bool { passes_on(&t.cell) }
fn indexes(t: Shelf, i: u8) -> Small { t.few[i as usize] }
fn spares(t: Shelf, i: usize) -> bool { i > 2 || t.few[i] == 2 }
fn does_not_spare(t: Shelf, i: usize) -> bool { (i > 2) | (t.few[i] == 2) }
fn shadows(x: u8) -> u32 { let y = x; let x = x as u32 * 3; { let mut x = 1u8; x += y; } x }
fn infers(x: u8) -> bool { let step = 200; let sum = step + 50; sum + x > 251 }
fn defaults(x: bool) -> i64 { let n = 2147483647; (n + x as i32) as i64 }
fn binds(x: u8, y: u8) -> bool { x & 3 == y >> 6 & 3 }
fn c_words(int: u8) -> u8 { let long; if int > 1 { long = int } else { long = 0 } long }
fn continues(n: u8) -> u32 {
    let mut sum = 0;
    cfor! {let mut i = 0, let mut j = 1; i < n; i += 1; {
        if i % 2 == 0 { continue; }
        if i > 90 { break; }
        j += 2;
        sum += j;
    }}
    sum
}
fn bounds_once(mut n: u8) -> u8 { let mut k = 0; for _ in 1..n { n /= 2; k += 1; } k + n }
fn leaves(mut n: u32) -> u8 { let mut k = 0; loop { while n > 9 { n /= 10; k += 1 } return k } }
"""


def operator_functions():
    for t in TYPES:
        for name, op in OPERATORS.items():
            yield f"fn {name}_{t}(x: {t}, y: {t}) -> {t} {{ x {op} y }}"
        yield f"fn below_{t}(x: {t}, y: {t}) -> bool {{ x < y }}"
        yield f"fn left_{t}(x: {t}, by: i8) -> {t} {{ x << by }}"
        yield f"fn right_{t}(x: {t}, by: u64) -> {t} {{ x >> by }}"
        yield f"fn neg_{t}(x: {t}) -> {t} {{ -x }}" * (t[0] == "i")
        yield f"fn not_{t}(x: {t}) -> {t} {{ !x }}" * (t != "usize")
        yield from (f"fn as_{u}_{t}(x: {u}) -> {t} {{ x as {t} }}" for u in ["bool", *TYPES])


def calls_of(program, name):
    def extremes(parameter, t):
        counts = [7, 8, 15, 16, 31, 32, 63, 64] if parameter == "by" else [2, t.most // 2 + 1]
        return sorted({n for n in (t.least, -1, 0, *counts, t.most) if t.least <= n <= t.most})

    choices = itertools.starmap(extremes, scalars_of(program.signatures[name]))
    return [(name, *arguments) for arguments in itertools.product(*choices)]


def compiled(folder, text):
    assert (result := translate_rust(folder, saved(folder, text, "t.rs"))).stderr == "", result
    assert translate(folder, folder / "t.c").returncode == 0
    return Compiled(folder, [folder / "t.c"])


def is_stricter_than_rust(step, answer):
    """What the manual says that the guards forbid as well."""
    name, x, *rest = step
    negative_division = name.startswith(("div", "rem")) and min(x, *rest) < 0
    wide = answer >= 2**32 or (name in ("left_usize", "right_usize") and rest[0] >= 32)
    return negative_division or (name.endswith("usize") and wide)


def test_every_operator_and_cast_at_the_ends_of_every_type(tmp_path):
    c = compiled(tmp_path, "\n".join(operator_functions()))
    script = [step for name in c.program.signatures for step in calls_of(c.program, name)]
    rust = in_rust(tmp_path, tmp_path / "t.rs", c.program, script)
    assert len(script) / 10 < rust.count(None) < len(script) / 2
    acl2 = in_acl2(tmp_path, c.program, script)
    for step, expected, modelled in zip(script, rust, acl2, strict=True):
        stricter = expected is not None and is_stricter_than_rust(step, expected)
        assert modelled == (None if stricter else expected), step
        if expected is not None and not (stricter and step[0].endswith("usize")):
            assert c(*step) == expected, step


def test_statements_structs_and_slices(tmp_path):
    c = compiled(tmp_path, STATEMENTS)
    assert run("gcc", "-std=c11", "-Wconversion", "-Werror", "-c", "t.c", cwd=tmp_path).stderr == ""
    names = [name for name in c.program.signatures if name != "blank"]
    script = [step for name in names for step in [*calls_of(c.program, name), (SHOW, "Shelf")]]
    rust = in_rust(tmp_path, tmp_path / "t.rs", c.program, script)
    panicking = {step[0] for step, answer in zip(script, rust, strict=True) if answer is None}
    assert panicking == {"put", "at", "indexes", "does_not_spare", "shadows", "infers", "defaults"}
    safe = [(step, answer) for step, answer in zip(script, rust, strict=True) if answer is not None]
    assert c.run([step for step, _ in safe]) == [answer for _, answer in safe]
    assert in_acl2(tmp_path, c.program, script) == rust
