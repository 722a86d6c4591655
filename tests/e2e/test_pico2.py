"""The Pico 2's real image, on a model of the board."""

import shutil
import struct
import sys

import pytest
from harness import (
    ANSWER,
    BUILD,
    ENDLESS,
    PUZZLE,
    ROOT,
    address_of,
    copy_of_source,
    dlxctl,
    fields,
    make,
    on_pty,
    replace_once,
)
from pico2.chip import Chip
from pico2.hosts import CONFIGURATION, INTERFACE, Computer, Probe
from pico2.peripherals import Uart
from pico2.registers import Violation
from pico2.usb_controller import STALL

UF2 = "build/pico2/dlxfw.uf2"
QUEENS = "ok solutions=4 "


def booted(tree=ROOT, **options):
    chip = Chip((tree / UF2).read_bytes(), **options)
    chip.run_until(chip.is_idle)
    return chip


def plugged_in(chip):
    computer = Computer(chip)
    computer.enumerate_as_linux()
    computer.open()
    return computer


@pytest.fixture
def chip():
    return booted()


@pytest.fixture
def usb(chip):
    return plugged_in(chip)


def start_endless_count(line):
    assert line.ask(f"problem\n{ENDLESS}.").startswith("ok")
    line.heard.clear()
    line.unsent += b"count\r"
    line.chip.run_until(lambda: not line.pump() and b"count\r\n" in line.heard)


def led_over_a_second(chip):
    """How often it comes on, and in how many eighths of the time it is on."""
    chip.run_until(lambda: int(chip.sio.time) // 1000 % 1024 == 864, microseconds=500)
    lit = "".join(str(int(chip.run(1) or chip.sio.is_led_lit())) for _ in range(1024))
    return lit.count("01"), round(lit.count("1") / 128)


@pytest.mark.parametrize("after_bootsel", [False, True])
def test_it_starts_from_the_crystal_and_greets_on_the_uart(after_bootsel):
    chip = booted(after_bootsel=after_bootsel)
    assert [chip.clocks.rate(name) for name in ("ref", "sys", "peri", "usb")] == [12, 150, 150, 48]
    assert chip.ticks.rate() == 1
    assert b" on pico2 " in chip.probe.heard
    assert chip.core.pc >> 28 == 2


@pytest.mark.parametrize("system", ["linux", "windows"])
def test_it_enumerates_as_a_serial_port_and_passes_its_selftest(chip, system):
    computer = Computer(chip)
    getattr(computer, f"enumerate_as_{system}")()
    assert struct.unpack_from("<HH", computer.device, 8) == (0x2E8A, 0x0009)
    assert computer.strings == ["dlxfw", "dlxfw on Pico 2", "0123456789ABCDEF"]
    assert [part[5:7] for part in computer.parts if part[1] == INTERFACE] == [b"\2\2", b"\x0a\0"]
    computer.open()
    result = fields(computer.ask("selftest"))
    assert result["failed"] == "0"
    assert int(result["passed"]) > 0 < int(result["instructions"])


def test_a_request_may_be_cut_short_or_dropped_for_another(usb):
    whole = usb.descriptor(CONFIGURATION, 255)
    assert usb.descriptor(CONFIGURATION, 255, packets=1) == whole[:64]
    usb.setup(0x80, 6, CONFIGURATION << 8, length=255)
    usb.setup(0x21, 0x20, length=7)
    assert usb.descriptor(CONFIGURATION, 255) == whole


def test_it_sleeps_when_idle_with_the_led_on(usb):
    usb.ask("\3queens 6")
    usb.chip.run(2100)
    before = usb.chip.core.interrupts
    assert led_over_a_second(usb.chip) == (0, 8)
    assert usb.chip.core.interrupts == before
    assert usb.chip.is_idle()


def test_the_led_blinks_during_a_search_which_ctrl_c_stops(usb):
    start_endless_count(usb)
    assert led_over_a_second(usb.chip) == (4, 4)
    usb.unsent += b"\3"
    assert fields(usb.reply())["status"] == "interrupted"
    assert usb.chip.sio.is_led_lit()


@pytest.mark.parametrize(
    ("fault", "cause"), [("instruction", "illegal_instruction"), ("access", "load_fault")]
)
def test_it_recovers_from_a_trap(usb, fault, cause):
    assert fields(usb.ask(f"fault {fault}"))["cause"] == cause
    assert led_over_a_second(usb.chip) == (2, 1)
    assert usb.ask("queens 6").startswith(QUEENS)


def test_one_ctrl_c_abandons_a_stuck_search(usb):
    jump_to_itself = b"\x01\xa0"
    usb.chip.core.cpu.mem_write(
        address_of("dlx_search", BUILD / "pico2/firmware.elf"), jump_to_itself
    )
    start_endless_count(usb)
    usb.unsent += b"\3"
    assert fields(usb.reply())["cause"] == "stuck"
    assert fields(usb.ask("info"))["board"] == "pico2"


def test_it_answers_where_it_was_last_spoken_to(chip, usb):
    probe = Probe(chip)
    for speaker, other in (usb, probe), (probe, usb), (usb, probe):
        other.heard.clear()
        assert speaker.ask("queens 6").startswith(QUEENS)
        other.settle()
        assert not other.heard


def test_noise_on_the_uart_does_not_disturb_usb(chip, usb):
    usb.unsent += b"queens"
    usb.settle()
    chip.uart.receive(Uart.BREAK)
    assert usb.ask(" 6").startswith(QUEENS)


@pytest.mark.parametrize("words", [[Uart.FRAMING_ERROR | ord("1")], b" " * 33])
def test_a_byte_lost_on_the_uart_spoils_the_command(chip, words):
    probe = Probe(chip)
    probe.unsent += b"queens "
    probe.settle()
    for word in words:
        chip.uart.receive(word)
    probe.settle()
    assert probe.ask("6").startswith("err overrun")
    assert probe.ask("queens 6").startswith(QUEENS)


def test_the_uart_goes_faster_until_a_ctrl_c_at_the_first_rate(chip):
    probe = Probe(chip)
    probe.unsent += b"baud 3000000\r"
    probe.settle()
    assert b"ok baud=3000000\r\n" in probe.heard
    chip.probe.baud = 3_000_000
    assert probe.ask("queens 6").startswith(QUEENS)
    chip.probe.baud = 115200
    probe.unsent += b"\3"
    probe.settle()
    assert probe.ask("\3queens 6").startswith(QUEENS)


def test_usb_holds_the_sender_back_and_loses_nothing(usb):
    usb.reading = False
    values = range(1000, 1400)
    usb.unsent += b"".join(b"list snc %d\rlist init\r" % value for value in values)
    for _ in range(300):
        usb.pump()
        usb.chip.step()
    assert len(usb.unsent) > 4000
    usb.reading = True
    usb.settle()
    replies = [line for line in usb.heard.decode().split("\r\n") if "values=1" in line]
    assert replies == [f"ok length=1 values={value}" for value in values]


def test_a_port_closed_in_mid_reply_has_nothing_old_when_it_is_opened(usb):
    for crosses_while_closing in False, True, False:
        usb.reading = False
        usb.unsent += b"help\r"
        usb.pump()
        usb.chip.run(2)
        usb.chip.usb.while_aborting = usb.fetch if crosses_while_closing else lambda: None
        usb.close()
        usb.settle()
        usb.heard.clear()
        usb.open()
        usb.settle()
        assert not usb.heard
        assert usb.ask("queens 6").startswith(QUEENS)


def test_a_program_that_leaves_dtr_low_is_answered(chip):
    computer = Computer(chip)
    computer.enumerate_as_windows()
    computer.open(dtr=False)
    assert computer.ask("queens 6").startswith(QUEENS)


def test_a_halt_delays_a_reply_and_loses_none_of_it(usb):
    usb.ask("help")
    whole = bytes(usb.heard)
    usb.heard.clear()
    usb.unsent += b"help\r"
    for _ in range(5):
        usb.pump()
        usb.chip.run(1)
        assert usb.write(2, 3, 0, usb.data_in)
        assert usb.transact(usb.data_in) == STALL
        usb.clear_halt(usb.data_in)
    usb.settle()
    assert usb.heard == whole


def test_a_search_outlives_replugging(usb):
    start_endless_count(usb)
    again = plugged_in(usb.chip)
    again.unsent += b"\3"
    assert fields(again.reply())["status"] == "interrupted"
    assert fields(again.ask("info"))["holds"] == "problem"


def test_reset_is_answered_and_restarts_the_chip(chip, usb):
    usb.unsent += b"reset\r"
    chip.run_until(lambda: not usb.pump() and chip.boots == 2)
    assert usb.heard.endswith(b"ok\r\n")
    assert plugged_in(chip).ask("queens 6").startswith(QUEENS)


def test_dlxctl_reaches_it_through_a_terminal():
    support = ROOT / "tests/e2e/support"
    with on_pty([sys.executable, "-m", "pico2", ROOT / UF2], cwd=support) as board:

        def run(*arguments):
            result = dlxctl("--port", board.port, *arguments, env={"DLX_SLOWDOWN": "5"})
            assert (result.returncode, result.stderr) == (0, "")
            return result.stdout

        assert run("sudoku", PUZZLE) == ANSWER + " unique\n"
        assert "board=pico2\n" in run("info")
        assert run("selftest").endswith(" 0 failed\n")
        assert run("--baud", 3000000, "tile", "3x20", "pentominoes", "--limit", 1).count("X") == 5
        assert len(set(run("queens", 7, "--all", "--json").splitlines())) == 40


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    """Its build/ has the objects of the real one, so only what is changed is compiled."""
    copy = copy_of_source(tmp_path_factory.mktemp("pico2"))
    shutil.copytree(BUILD / "pico2", copy / "build/pico2")
    return copy


@pytest.mark.parametrize(
    ("name", "line", "complaint"),
    [
        ("uart.c", "block_reset(BLOCK_UART0);", "Uart is used while in reset"),
        ("clocks.c", "start_clock(CLK_USB);", "UsbController leaves reset without its clock"),
        ("clocks.c", "await_bits(RESETS_DONE, which);", "Pll is used while in reset"),
        ("clocks.c", "await_bits(pll + PLL_CS, PLL_LOCKED);", "clock is at 0"),
        ("clocks.c", "select_source(CLK_SYS, SYS_FROM_REF);", "clk_sys glitches"),
        ("usb_controller.c", "register_write(BUFFER_CONTROL(slot), control);", "offered too soon"),
    ],
)
def test_the_model_refuses_firmware_that_leaves_out_a_step(tree, name, line, complaint):
    path = tree / "bsp/pico2" / name
    original = path.read_text()
    replace_once(path, line, "")
    built = make(tree, "image", "BOARD=pico2")
    path.write_text(original)
    assert built.returncode == 0, built.stderr
    with pytest.raises(Violation, match=complaint):
        plugged_in(booted(tree))
