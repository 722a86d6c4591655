"""What rar2c writes, and what it refuses."""

import pytest
from harness import saved
from toolchain.rust import translate_rust

HEAD = """#[derive(Copy, Clone)] struct S { n: u8, a: [u8; 4], b: [u8; 4] }
fn bump(mut t: S) -> S { t.n += 1; t }
"""

# The line that is refused starts at the @.
REFUSED = [
    ("fn f(s: S) -> S { let t = bump(s); @if s.n > 0 { return t; } t }", "needs a copy"),
    ("fn f(s: S) -> S { let mut t = s; t.n = 1; @s }", "needs a copy"),
    ("fn f(s: S, c: bool) -> S { let mut t = s; if c { t = bump(t); } @s }", "needs a copy"),
    ("fn f(s: S) -> S { let mut t = s; while t.n < 9 { @t = bump(s); } t }", "needs a copy"),
    ("fn g(s: S, n: u8) -> S { s } fn f(s: S) -> S { @g(bump(s), s.n) }", "needs a copy"),
    ("fn f(s: S) -> S { S { n: 0, @a: [s.n; 4], b: [0; 4] } }", "needs a copy"),
    ("fn f(mut s: S) -> u8 { @s.n = 1; s.n }", "not returned"),
    ("fn f(s: S) -> u8 { @let t = bump(s); t.n }", "not returned"),
    ("fn f(mut s: S) -> S { @s.a = s.b; s }", "needs a copy"),
    ("fn f(s: S) -> S { S { n: 1, @..s } }", "needs a copy"),
    ("@fn f(s: S, t: S) -> bool { s.n == t.n }", "in C"),
    ("@fn f(a: [u8; 4]) -> u8 { a[0] }", "needs a copy"),
    ("fn g(a: &[u8]) -> u8 { a[0] } fn f(s: S) -> u8 { @g(&s.a) + g(&s.b) }", "second array"),
    ("fn g(a: &[u8]) -> u8 { a[0] } fn f(s: S) -> u8 { @g(&s.a[1..]) }", "range"),
    ("@fn f(s: &mut S) {}", "the type &mut S"),
    ("@fn f(x: f32) {}", "the type f32"),
    ("@fn f(x: u128) {}", "the type u128"),
    ("@fn f<T>(x: u8) {}", "type parameters"),
    ("@unsafe fn f() {}", "function modifiers"),
    ("@impl S {}", "impl"),
    ("@static N: u8 = 1;", "static"),
    ("@#[cfg(test)] fn f() {}", "attribute"),
    ("fn f(x: u8) -> u8 { @match x { _ => 1 } }", "match"),
    ("fn f(x: u8) -> u8 { @x.wrapping_add(1) }", "a call"),
    ("fn f(x: u8) { @assert!(x > 0); }", "macro"),
    ("fn f(x: u8) { @for i in 0..=x {} }", "start..end"),
    ("fn f() { @'a: loop { break 'a; } }", "label"),
    ("@fn f(x: u8) -> u8 { f(x) }", "recursion"),
    ("fn f(x: u8, y: u16) -> u8 { @x + y }", "u8 and u16"),
    ("fn f(x: u8) -> u8 { @x = 1; x }", "not mut"),
    ("fn f(x: u8) -> u8 { @x + 256 }", "does not fit u8"),
    ("fn f(x: u8) -> u8 { @x << 8 }", "past the width"),
    ("fn f(x: usize) -> usize { @!x }", "on usize"),
    ("fn f() -> usize { @usize::MAX }", "usize::MAX"),
    ("@const A: u8 = A;", "itself"),
    ("fn f() { @let = ; }", "not Rust"),
]


@pytest.mark.parametrize(("text", "what"), REFUSED)
def test_a_refusal_names_the_line_and_writes_nothing(tmp_path, text, what):
    result = translate_rust(
        tmp_path / "out", saved(tmp_path, HEAD + text.replace("@", "\n"), "bad.rs")
    )
    assert result.returncode == 1
    assert result.stderr.startswith(f"{tmp_path}/bad.rs:4: outside the subset: ")
    assert what in result.stderr
    assert not (tmp_path / "out").exists()


def test_names_are_kept_and_a_threaded_struct_is_a_pointer(tmp_path):
    text = "type Byte = u8; const TOP: Byte = 9; fn is_top(t: S) -> bool { t.n == TOP }"
    assert translate_rust(tmp_path / "out", saved(tmp_path, HEAD + text, "x.rs")).returncode == 0
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["x.c", "x.h"]
    assert set((tmp_path / "out/x.h").read_text().splitlines()) >= {
        "typedef uint8_t Byte;",
        "#define TOP 9",
        "    uint8_t a[4];",
        "void bump(S *t);",
        "bool is_top(const S *t);",
    }
