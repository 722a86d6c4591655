"""The names that belong to the language, the compiler, its headers or the build."""

import re

EXPECT = "__builtin_expect"

# Advice to the compiler that changes neither what a program computes nor how its data lies.
HARMLESS_ATTRIBUTES = {
    spelling
    for name in "always_inline noinline noclone flatten hot cold used unused".split()
    for spelling in (name, f"__{name}__")
}
KNOWN = {"_Bool", "_Static_assert", "__attribute__", EXPECT} | HARMLESS_ATTRIBUTES

KEYWORDS = set(
    """auto break case char const continue default do double else enum extern float for goto if
    inline int long register restrict return short signed sizeof static struct switch typedef union
    unsigned void volatile while defined""".split()
)
FOREIGN = re.compile(r"_[A-Z_]\w*|NDEBUG|linux|unix|i386|asm|typeof|volatile")
STANDARD = re.compile(
    r"bool|true|false|u?int\w*_t"
    r"|(U?INT(\d+|_LEAST\d+|_FAST\d+|PTR|MAX)|SIZE|PTRDIFF|SIG_ATOMIC|WCHAR|WINT)_(MAX|MIN|WIDTH|C)"
)


def is_foreign(name: str) -> bool:
    """Its meaning is up to the compiler or the build, and the translator does not know it."""
    return name not in KNOWN and FOREIGN.fullmatch(name) is not None


def is_standard(name: str) -> bool:
    """The real <stdbool.h> or <stdint.h> may define it, so a program may not."""
    return STANDARD.fullmatch(name) is not None


def may_be_a_macro(name: str) -> bool:
    return not (name in KEYWORDS or FOREIGN.fullmatch(name) or is_standard(name))


def may_be_a_guard(name: str) -> bool:
    """Also _BOX_H and the like, which are reserved but common, unless a C library has them."""
    library = re.search(r"STD|FEATURES|^_+(BITS|SYS|GCC|MACHINE|NEWLIB|PICOLIBC)_", name)
    return may_be_a_macro(name) or (re.search(r"_H_*$", name) is not None and not library)
