"""Where C could mean something that c2acl2 does not see, it either agrees with GCC or refuses."""

import ctypes
import re
import subprocess

import pytest
from harness import saved
from prover import evaluate, translate

BOX = """#ifndef BOX_H
#define BOX_H
#include <stdbool.h>
#include <stdint.h>
typedef struct { uint32_t n; uint16_t a[4]; } box;
#endif
"""
ARGUMENTS = [0, 1, 5]


def sources(folder, files):
    """Each file's own text starts on line 2."""
    saved(folder, BOX, "box.h")
    return [
        saved(folder, f'#include "box.h"\n{text}\n', f"{name}.c")
        for name, text in zip("ab", files, strict=False)
    ]


def assert_refused(folder, paths, place, complaint):
    result = translate(folder, *paths)
    assert result.returncode == 1
    assert result.stderr.startswith(f"{folder}/{place}: outside the subset: "), result.stderr
    assert complaint in result.stderr


def probe(body):
    return f"uint64_t probe(box *b, uint32_t n) {{ {body} }}"


PREPROCESSING = [
    ("#ifdef __OPTIMIZE__\n#endif", "__OPTIMIZE__"),
    ("#if defined(__riscv)\n#endif", "__riscv"),
    ("#ifndef NDEBUG\n#endif", "NDEBUG"),
    ("#ifdef __OPTI\\\nMIZE__\n#endif", "__OPTIMIZE__"),
    ("/* a comment */ # /* and another */ ifdef FAST\n#endif", "a test of FAST"),
    ("#ifndef STEP\n#define STEP 2U\n#endif", "a test of STEP"),
    ("#if LEVEL > 1\n#endif", "LEVEL"),
    ("#define HAS defined(FAST)\n#if HAS\n#endif", "a test of FAST"),
    ("#ifdef SIZE_MAX\n#endif", "a test of SIZE_MAX"),
    ("#if true\n#endif", "true"),
    ("#if '\\377' < 0\n#endif", "a character constant"),
    ("#ifdef BOX_H\n#endif", "the include guard BOX_H"),
    (probe("return __SIZEOF_POINTER__;"), "__SIZEOF_POINTER__"),
    (probe("return __COUNTER__;"), "__COUNTER__"),
    (probe("uint32_t linux = 2; return linux;"), "linux"),
    ("#define JOIN(x, y) x##y", "##"),
    ("%:define ONE 1", "%:"),
    ("// a comment, in some dialects ??/", "a trigraph"),
    ("#define true 0", "a macro named true"),
    ("#undef UINT32_MAX", "a macro named UINT32_MAX"),
    ("#define __attribute__(x)", "a macro named __attribute__"),
    ("#include <limits.h>", "limits.h"),
    ("#line 7", "#line"),
    ("#pragma pack(1)", "#pragma pack"),
    ('_Pragma("pack(1)")', "_Pragma"),
]
DECLARATIONS = [
    ("typedef struct { _Alignas(8) uint16_t x; } pair;", "_Alignas"),
    ("typedef struct { uint16_t x __attribute__((aligned(8))); } pair;", "an attribute"),
    ("typedef enum __attribute__((packed)) { A } small;", "an attribute"),
    ("typedef uint32_t byte __attribute__((mode(QI)));", "an attribute"),
    ("__attribute__((noinline, const)) uint32_t f(box *b);", "an attribute"),
    ("[[deprecated]] uint32_t f(box *b);", "syntax that is not known"),
    ("typedef volatile struct { uint32_t n; } port;", "volatile"),
    ("typedef _Atomic uint32_t shared;", "_Atomic"),
    ('uint32_t f(void) __asm__("g");', "__asm__"),
    ("typedef uint8_t uint24_t;", "the standard name uint24_t"),
    ("typedef struct { uint32_t n, N; } two;", "a field N"),
    ("typedef struct { uint32_t a[2], ai; } two;", "a field ai"),
    ("typedef struct { uint32_t n; } Box;", "a second struct named Box"),
    ("typedef struct { uint32_t n; } state;", "a struct named state"),
    ("typedef enum { on, ON } both;", "a second constant named ON"),
    ("typedef struct { uint32_t a[0xFFFFFFFFU + 3U]; } wrapped;", "wraps round"),
    ("typedef enum { LOW = -7 / 2 } rounded;", "a constant division"),
    ("typedef struct { uint32_t a['a']; } letters;", "a character constant"),
    ("typedef struct { uint32_t n, a[]; } open;", "an array without elements"),
    ("typedef struct { struct { uint32_t n; }; } nested;", "no named field"),
    ("typedef struct tag opaque;", "a struct without its fields"),
    ('_Static_assert(sizeof(enum { A = 1 }), "");', "an enum without a typedef"),
    ('_Static_assert(sizeof(box) == 1, "small");', "what GCC rejects"),
    ("int32_t abs(int32_t n) { return 7; }", "GCC has built in"),
    ("inline uint32_t f(void) { return 1; }", "inline function that is not static"),
    ("void f(uint32_t) {}", "a parameter without a name"),
    ("uint32_t f(n) uint32_t n; { return n; }", "one with no type"),
    (
        "typedef struct { uint32_t x; } one; typedef struct { one a[2]; } all;"
        "void f(all *p, one *q) {}",
        "may point into",
    ),
]
STATEMENTS = [
    (probe("return __builtin_expect(n, 0) - 1;"), "anything but a truth value"),
    (probe("if (__builtin_expect((uint64_t)n << 32U, 0)) { return 1; } return 0;"), "a long"),
    (probe("if (__builtin_expect(n > 0U, b->n++)) { return 1; } return 0;"), "a constant"),
    (probe("return __builtin_popcount(n);"), "__builtin_popcount"),
    (probe("return;"), "a return without a value"),
    (probe("return b->missing;"), "what GCC rejects"),
    (probe("while (n) { for (;; ({ break; })) { n--; } } return n;"), "Compound"),
    (probe("typedef uint8_t box; return n;"), "Typedef"),
    (probe("if (n > 0U) { *(uint32_t *)0 = 1; } return n;"), "this use of a pointer"),
    (probe("return n ?: 1U;"), "syntax that is not known"),
    ("uint32_t g() { return 1; } " + probe("return g(n);"), "the wrong number"),
    ("typedef enum { K } e; " + probe("uint32_t K = 1; return K;"), "a second use of the name"),
]


@pytest.mark.parametrize(("text", "complaint"), PREPROCESSING + DECLARATIONS + STATEMENTS)
def test_what_the_translator_does_not_know_is_refused(tmp_path, text, complaint):
    assert_refused(tmp_path, sources(tmp_path, [text]), "a.c:2", complaint)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("typedef unsigned char uint32_t;", "the standard name uint32_t"),
        ("typedef enum { true, false } truth;", "the standard name true"),
        ("#define UINT8_MAX 7\n#include <stdint.h>", "a macro named UINT8_MAX"),
        ("#ifndef STEP\n#define STEP 2U\n#endif", "a test of STEP"),
        ("#ifndef FAST\n#define FAST\n#else\n#endif", "a test of FAST"),
        ("#ifndef FAST\n#define FAST\n#endif\nvoid f(void);", "a test of FAST"),
        ("#ifndef __riscv\n#define __riscv\n#endif", "__riscv"),
        ("#ifndef _STDINT_H\n#define _STDINT_H\n#endif", "_STDINT_H"),
    ],
)
def test_a_file_may_not_pose_as_a_standard_header_or_a_guarded_one(tmp_path, text, complaint):
    assert_refused(tmp_path, [saved(tmp_path, text, "a.c")], "a.c:1", complaint)


ONE = "uint32_t f(void) { return 1; }"


@pytest.mark.parametrize(
    ("first", "second", "complaint"),
    [
        ("typedef enum { K = 9 } x;", "typedef enum { K = 4 } y;", "meaning of the name K"),
        ("typedef uint32_t word;", "typedef uint8_t word;", "meaning of the name word"),
        ("typedef enum { A } e;", "typedef enum { B = -1 } e;", "meaning of the name e"),
        (
            "typedef struct { bool x, y; } p;",
            "typedef struct { bool y, x; } p;",
            "meaning of the name p",
        ),
        ("typedef enum { g } e;", "void g(void); " + probe("return !g;"), "meaning of the name g"),
        (f"static {ONE}", "static uint32_t f(void) { return 2; }", "a second function named f"),
        (ONE, ONE, "a second function named f"),
        (ONE, "uint32_t F(void) { return 1; }", "in any case"),
        (f"static {ONE}", "uint32_t f(void); " + probe("return f();"), "cannot be linked"),
        (ONE, "uint8_t f(void); " + probe("return f();"), "unlike its definition"),
        ("void g(box *b) { b->n = 1; }", "void g(const box *b);", "unlike its definition"),
        (ONE, probe("return f();"), "what GCC rejects"),
        ("#define STEP 1U", probe("return STEP;"), "what GCC rejects"),
    ],
)
def test_files_that_disagree_about_a_name_are_refused(tmp_path, first, second, complaint):
    assert_refused(tmp_path, sources(tmp_path, [first, second]), "b.c:2", complaint)


def test_a_header_whose_function_differs_between_files_is_refused(tmp_path):
    saved(tmp_path, "static uint32_t step(void) { return STEP; }", "step.h")
    files = [f'#define STEP {n}U\n#include "step.h"' for n in (1, 2)]
    assert_refused(tmp_path, sources(tmp_path, files), "step.h:1", "unlike the first")


def test_a_constant_that_differs_between_files_is_refused(tmp_path):
    paths = sources(tmp_path, ["#define STEP 1U", "#define STEP 2U"])
    assert "meaning of the name STEP" in translate(tmp_path, "--constant", "STEP", *paths).stderr


@pytest.mark.parametrize(
    "opening", ["#ifndef _P_H\n#define _P_H", "#if !defined(P_H)\n#define P_H 1", "#pragma once"]
)
def test_a_guarded_header_is_read_once(tmp_path, opening):
    saved(tmp_path, f"{opening}\nstatic {ONE}\n{'#endif' * ('#if' in opening)}", "p.h")
    assert translate(tmp_path, *sources(tmp_path, ['#include "p.h"\n' * 2] * 2)).returncode == 0
    assert (tmp_path / "code.lisp").read_text().count("(defun-c c.f ") == 1


AGREEING = {
    "a void function returns a call": [
        "static void bump(box *b) { b->n++; }"
        "static void step(box *b, uint32_t n) { while (n > 0U) { return bump(b); } }"
        + probe("step(b, n); return b->n;")
    ],
    "each file has its own macros": [
        "#define STEP 1U\nuint32_t f(void) { return STEP; }",
        "#define STEP 20U\nuint32_t f(void);" + probe("return f() + n * STEP;"),
    ],
    "a conditional is on the file's own macros": [
        "#define LEVEL 2\n#if defined(LEVEL) && LEVEL > 1\n#define K 3U\n#else\n#define K 4U\n"
        "#endif\n" + probe("return n + K;")
    ],
    "an enum with a negative enumerator is signed": [
        "typedef enum { LOW = -2, NEXT, HIGH = (1 << 4) + NEXT } level;"
        + probe("level x = n > 0U ? LOW : HIGH; return (uint64_t)(x < 0 ? 100 + x : x);")
    ],
    "an enum with none is unsigned": [
        "typedef enum { A, B } e;" + probe("e x = n > 0U ? A : B; return ~x;")
    ],
    "a bool is 0 or 1": [
        probe("bool x = n; bool y = n & 4U; x--; y += 2; return (uint32_t)(x + y + (~x & 7));")
    ],
    "a bool is an index": [probe("b->a[n > 0U]++; return b->a[1];")],
    "variables have Lisp's names": [
        probe("uint32_t T = n; uint32_t Nil = 2; uint32_t PI = 3; return T * Nil + PI;")
    ],
    "advice is dropped": [
        "static inline __attribute__((always_inline, unused)) bool f(const box *restrict b)"
        "{ return __builtin_expect(b->n, 1) && !__builtin_expect(b->n > 4U, false); }"
        + probe("b->n = n; return f(b);")
    ],
}


@pytest.mark.parametrize("case", AGREEING)
def test_what_is_accepted_means_what_it_does_to_gcc(tmp_path, case):
    paths = sources(tmp_path, AGREEING[case])
    subprocess.run(["gcc", "-O2", "-shared", "-fPIC", *paths, "-o", tmp_path / "a.so"], check=True)
    compiled, box = ctypes.CDLL(tmp_path / "a.so").probe, ctypes.create_string_buffer(12)
    compiled.restype = ctypes.c_uint64
    assert translate(tmp_path, *paths).stderr == ""
    shown = '(seq ((mv r box) (c.probe box {})) (prog2$ (cw "~%=~x0~%" r) box))'
    output = evaluate(tmp_path, [shown.format(n) for n in ARGUMENTS])
    assert re.findall(r"^=(\d+)$", output, re.M) == [str(compiled(box, n)) for n in ARGUMENTS]
