"""The self-test, and the checks that the build makes on the image."""

import re
import subprocess

import pytest
from harness import ROOT, copy_of_source, dlxctl, fields, make, replace_once

IMAGE = "build/qemu-virt/firmware.elf"


@pytest.fixture(scope="module")
def built_tree(tmp_path_factory):
    tree = copy_of_source(tmp_path_factory.mktemp("image"))
    assert make(tree, IMAGE).returncode == 0
    return tree


@pytest.fixture
def build_with(built_tree):
    """Builds the image with one change to the source, which is then taken back."""

    def build(name, old, new):
        path = built_tree / name
        original = path.read_text()
        replace_once(path, old, new)
        result = make(built_tree, IMAGE)
        path.write_text(original)
        return result

    return build


def test_the_selftest_passes_within_its_budget():
    result = dlxctl("selftest", "--stats")
    assert result.returncode == 0
    assert result.stdout.endswith(f"\n{result.stdout.count('pass ')} passed, 0 failed\n")
    assert 0 < int(fields(result.stderr)["instructions"]) < 15_000_000


@pytest.mark.parametrize(
    ("name", "old", "new", "case"),
    [
        ("cdll.c", "a->removed[slot / 32U] &= ~mark_bit(slot);", "", "list_dance"),
        ("dlx_dance.h", "COLOUR(a, entry) != colour", "COLOUR(a, entry) > colour", "colours"),
        ("dlx_seek.c", "        start_over(k, s, a);", "(void)start_over;", "restarts"),
        ("dlx_order.h", "WEIGHT(k, culprit)++;", "", "weights"),
        ("dlx_ways.h", "place : place - t->capacity;", "place : 0U;", "tally"),
    ],
)
def test_the_selftest_fails_on_a_planted_fault(built_tree, build_with, name, old, new, case):
    assert build_with(f"firmware/core/{name}", old, new).returncode == 0
    result = dlxctl("selftest", env={"DLX_FIRMWARE": str(built_tree / IMAGE)})
    assert result.returncode == 1
    assert f"FAIL {case} at line" in result.stdout


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("void *volatile p = __builtin_malloc(9); (void)p;", "no heap"),
        ("static volatile char big[40000]; big[9]++;", "overflowed"),
    ],
)
def test_the_linker_refuses(build_with, code, complaint):
    result = build_with("firmware/main.c", "protocol_start();", f"protocol_start(); {code}")
    assert result.returncode != 0
    assert complaint in result.stderr


def test_the_stack_bound_counts_each_chain_of_calls(build_with):
    """A call through a pointer from another file, and the interrupt on top of it. The ballast
    makes that chain the deepest, and too deep."""

    def worst_with(name, line, size):
        ballast = f"volatile char b[{size}]; b[0] = 0; (void)b[0];"
        refusal = build_with(name, line, f"{ballast} {line}").stderr
        return int(re.search(r"stack: needs (\d+)", refusal)[1])

    for place in (
        ("firmware/protocol/checked.c", "bsp_serial_write(bytes.at, bytes.length);"),
        ("bsp/shared/serial.c", "bool urgent = false;"),
    ):
        assert worst_with(*place, 1920) - worst_with(*place, 1664) == 256


SERVE = "static _Noreturn void serve(void)\n{"


@pytest.mark.parametrize(
    ("above", "inside", "complaint"),
    [
        ("", "volatile char b[2000]; b[0] = 0; (void)b[0];", "stack: needs"),
        ("", "volatile char b[bsp_serial_waiting()]; b[0] = 0; (void)b[0];", "unknown size"),
        ("void f(void) { if (bsp_serial_read()) f(); bsp_wait(); }", "f();", "recursion in f"),
        ("void (*volatile p)(void);", "p();", "no known target"),
        ("void (*volatile p)(void);", "p = bsp_wait;", "no known call"),
    ],
)
def test_the_build_refuses_a_stack_that_may_not_fit(
    built_tree, build_with, above, inside, complaint
):
    result = build_with("firmware/main.c", SERVE, f"{above}\n{SERVE} {inside}")
    assert complaint in result.stderr
    assert result.returncode != 0
    assert not (built_tree / IMAGE).exists()


def test_a_core_without_counters_needs_only_the_registers_that_all_have(tmp_path):
    parts = "BSP_PARTS_qemu-virt=bsp/riscv/no_counters $(BSP_VIRTUAL)"
    image = tmp_path / "qemu-virt/firmware.elf"
    assert make(ROOT, f"BUILD={tmp_path}", parts, image).returncode == 0
    shared = [path for path in image.parent.rglob("*.o") if path.parent.name != "qemu-virt"]
    code = subprocess.check_output(["riscv64-unknown-elf-objdump", "-d", *shared], text=True)
    used = set(re.findall(r"\tcsr\w*\t(?:[ast]\d+,)?(\w+)", code))
    assert used == {"mstatus", "mhartid", "mtvec", "mscratch", "mepc", "mcause", "mtval"}
    assert dlxctl("selftest", env={"DLX_FIRMWARE": str(image)}).returncode == 0
