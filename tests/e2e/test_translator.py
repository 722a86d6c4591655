"""c2acl2 as a tool: what it refuses, and what it makes an obligation."""

import shutil

import pytest
from harness import EXAMPLES, replace_once, saved
from prover import certify, translate

PREAMBLE = "#include <stdint.h>\ntypedef struct { uint32_t n; uint16_t a[4]; } box;\n"


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("uint32_t f(uint32_t n) { return f(n); }", "recursion"),
        ("void f(void) { goto end; end: ; }", "Goto"),
        ("void f(uint32_t n) { switch (n) { default: break; } }", "Switch"),
        ("typedef union { uint32_t n; } u;", "a type that is no"),
        ("typedef struct { uint32_t n : 3; } bits;", "a bit-field"),
        ("uint32_t counter;", "a global variable"),
        ("void f(void) { static uint32_t n = 0; }", "static"),
        ("void f(void) { uint32_t n; }", "no first value"),
        ("long f(void) { return 0; }", "the type long"),
        ("void f(uint32_t *p) { *p = 0; }", "a pointer"),
        ("void f(box *x, box *y) { x->n = y->n; }", "a pointer"),
        ("void f(uint32_t (*g)(void)) { g(); }", "a type that is no"),
        ("void f(const box *b) { b->n = 0; }", "what GCC rejects"),
        ("void g(box *b) {} void f(const box *b) { g(b); }", "a change to a const state"),
        ("void f(const box *b) { *(uint16_t *)((char *)b->a + 2) = 0; }", "a const state"),
        ("void f(box *b) { b->a[b->n++] = 0; }", "++ within an expression"),
        ("void f(box *b) { *(uint32_t *)((char *)b->a + 4) = 0; }", "this use of a pointer"),
        ("void f(uint32_t n) { { uint32_t N = 1; } }", "a second use of the name"),
        ("uint32_t f(uint32_t n) { if (n > 0) { return 1; } }", "without a return"),
        ("uint32_t g(box *b) { return 0; } uint32_t f(box *b) { return g(b) + b->n; }", "operands"),
    ],
)
def test_what_is_outside_the_subset_is_refused_with_its_line(tmp_path, code, complaint):
    result = translate(tmp_path, saved(tmp_path, PREAMBLE + code, "bad.c"))
    assert result.returncode == 1
    assert "bad.c:3: outside the subset: " in result.stderr
    assert complaint in result.stderr


@pytest.mark.parametrize(
    ("statement", "enough"),
    [
        ("b->a[n] = 0;", "(< n 4)"),
        ("b->a[0] = (uint16_t)n;", "(< n 65536)"),
        ("b->n = n + 1U;", "(< n 4294967295)"),
        ("b->n = n - 1U;", "(< 0 n)"),
        ("b->n = 7U / n;", "(equal n 7)"),
    ],
)
def test_what_c_leaves_unsafe_is_an_obligation(tmp_path, statement, enough):
    source = saved(tmp_path, f"{PREAMBLE}void f(box *b, uint32_t n) {{ {statement} }}", "f.c")
    assert translate(tmp_path, "--contracts", "contracts", source).returncode == 0
    head = '(in-package "ACL2")\n(include-book "{}")\n'
    saved(tmp_path, head.format("code") + "(verify-guards c.f)", "safe.lisp")
    saved(tmp_path, head.format("state"), "contracts.lisp")
    assert "safe.log" in certify(tmp_path).stdout
    saved(tmp_path, head.format("state") + f"(contract c.f {enough})", "contracts.lisp")
    assert certify(tmp_path).returncode == 0


def test_the_example_is_proved_and_a_fault_in_it_is_not(tmp_path):
    folder = shutil.copytree(EXAMPLES / "stack", tmp_path / "stack")
    arguments = [folder, "--contracts", "contracts", folder / "stack.c"]
    assert translate(*arguments).returncode == 0
    assert certify(folder).returncode == 0
    replace_once(folder / "stack.c", "i < s->depth", "i <= s->depth")
    assert translate(*arguments).returncode == 0
    assert "theorems.log" in certify(folder).stdout


def test_a_skipped_proof_is_refused(tmp_path):
    saved(tmp_path, '(in-package "ACL2")\n(SKIP-PROOFS (defthm no (equal x y)))', "cheat.lisp")
    assert "may not be skipped" in certify(tmp_path).stderr


def test_a_file_that_is_apart_has_contracts_about_the_code_below_it(tmp_path):
    shared = f"{PREAMBLE}uint32_t low(const box *b);"
    low = saved(tmp_path, shared + "uint32_t low(const box *b) { return b->n; }", "low.c")
    high = saved(tmp_path, shared + "void high(box *b) { b->a[low(b)] = 0; }", "high.c")
    assert "puts in a later book" in translate(tmp_path, "--apart", "low", low, high).stderr
    assert translate(tmp_path, "--apart", "high", low, high).returncode == 0
    head = '(in-package "ACL2")\n(include-book "{}")\n'
    contract = "(verify-guards c.low) (contract c.high (equal (c.low box) 3))"
    saved(tmp_path, head.format("code") + contract, "high-contracts.lisp")
    saved(tmp_path, head.format("high-code") + "(verify-guards c.high)", "safe.lisp")
    assert certify(tmp_path).returncode == 0


def test_a_macro_that_is_asked_for_is_a_constant_and_the_code_is_the_same(tmp_path):
    macros = "#define LOW 0x10U\n#define HIGH ((LOW << 2U) + 1U)\n"
    source = saved(tmp_path, PREAMBLE + macros + "void f(box *b) { b->n = HIGH; }", "f.c")
    plain, asked = tmp_path / "plain", tmp_path / "asked"
    assert translate(plain, source).returncode == 0
    assert translate(asked, "--constant", "HIGH", "--constant", "LOW", source).returncode == 0
    assert "(defconst *HIGH* 65)\n\n(defconst *LOW* 16)" in (asked / "state.lisp").read_text()
    assert (asked / "code.lisp").read_text() == (plain / "code.lisp").read_text()
    assert "--constant NONE" in translate(asked, "--constant", "NONE", source).stderr
