"""What `make load` and `make flash` run, with the real tools and a model of the board; and the
check that a bitstream holds the firmware."""

import shutil
import subprocess

import pytest
from fpga_model import Bitbang, Flash, Fpga, VirtualCable, served
from harness import ENVIRONMENT, PATIENCE, ROOT, saved

CHIPS = {"12F": 0x21111043, "25F": 0x41111043, "45F": 0x41112043, "85F": 0x41113043}
BURST = 0x7A  # the instruction that takes a bitstream
SVF = f"SIR 8 TDI ({BURST:02X});\n" + "SDR 8 TDI (55);\n" * 200
IMAGE = bytes(range(256)) * 3

# Each has the tool use the model in place of the board's adapter.
OPENOCD = """exec {tool} "$1" "$2" -c 'set JTAG_PORT {port}' -f board/sim/openocd.cfg "${{@:5}}" """
LOADER = 'exec {tool} --cable xvc-client --ip 127.0.0.1 --port {port} "${{@:3}}"'


def run(folder, fpga, command):
    loading = command[1] == "load"
    name, wrapper = ("openocd", OPENOCD) if loading else ("openFPGALoader", LOADER)
    with served(fpga, Bitbang if loading else VirtualCable) as port:
        script = "#!/bin/bash\n" + wrapper.format(tool=shutil.which(name), port=port)
        saved(folder, script, name).chmod(0o755)
        env = ENVIRONMENT | {"PATH": f"{folder}:{ENVIRONMENT['PATH']}"}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
        return subprocess.run(command, cwd=ROOT, env=env, timeout=PATIENCE, check=False, **pipes)


def program(folder, action, fpga):
    file = saved(folder, SVF, "x.svf") if action == "load" else saved(folder, IMAGE, "x.bin")
    return run(folder, fpga, ["board/ecp5/program", action, "colorlight-i9", "45k", file, "i9"])


def test_loading_names_the_chip_and_shows_progress(tmp_path):
    fpga = Fpga(CHIPS["45F"])
    result = program(tmp_path, "load", fpga)
    assert (result.returncode, fpga.shifted[BURST]) == (0, 1600)
    assert all(words in result.stdout for words in ("Found an LFE5U-45F.", "50%", "95%"))


@pytest.mark.parametrize("action", ["load", "flash"])
@pytest.mark.parametrize(
    ("idcode", "message"),
    [
        (CHIPS["85F"], "Found an LFE5U-85F, and this bitstream is for the 45F. Give FPGA=85k."),
        (CHIPS["12F"], "Found an LFE5U-12F. The 12F and 25F are too small"),
        (CHIPS["25F"], "Found an LFE5U-25F. The 12F and 25F are too small"),
        (0x81112043, "Found a chip with IDCODE 0x81112043"),
        (0xFFFFFFFF, "Is it plugged in"),
    ],
)
def test_another_chip_is_named_and_left_alone(tmp_path, action, idcode, message):
    fpga = Fpga(idcode, Flash.PROTECTED)
    result = program(tmp_path, action, fpga)
    assert (result.returncode, message in result.stdout) == (1, True), result.stdout
    assert ("plugged in" in result.stdout) == ("plugged in" in message)
    assert (BURST in fpga.shifted, fpga.flash.status) == (False, Flash.PROTECTED)


@pytest.mark.parametrize("status", [0, Flash.PROTECTED])
def test_the_flash_is_written_even_if_all_of_it_was_protected(tmp_path, status):
    fpga = Fpga(CHIPS["45F"], status)
    result = program(tmp_path, "flash", fpga)
    assert result.returncode == 0, result.stdout
    assert fpga.flash.memory.startswith(IMAGE)


def test_the_model_is_not_unprotected_by_the_run_that_writes_it(tmp_path):
    """If this fails, openFPGALoader has been mended, and one run will do."""
    fpga = Fpga(CHIPS["45F"], Flash.PROTECTED)
    flags = ["--write-flash", "--unprotect-flash", "--verify", saved(tmp_path, IMAGE, "x.bin")]
    result = run(tmp_path, fpga, [tmp_path / "openFPGALoader", "--board", "i9", *flags])
    assert ("W25Q64" in result.stdout, fpga.flash.memory[:7]) == (True, b"factory")


@pytest.mark.parametrize(
    ("packed", "holds"),
    [
        ("0ff 000\n1a5 100", True),
        ("000 0ff\n15a 100", False),
        ("0ff 000\n1a4 100", False),
        ("0ff 000\n1a5 000", False),
    ],
    ids=["replaced", "nothing replaced", "a bit missed", "a bit too many"],
)
def test_a_bitstream_must_differ_from_its_opposite_in_each_bit_of_the_sram(tmp_path, packed, holds):
    def config(words, name):
        return saved(tmp_path, f".tile A\nword: 101\n\n.bram_init 3\n{words}\n\n.tile B\n", name)

    files = config(packed, "packed"), config("000 0ff\n15a 100", "opposite")
    command = ["awk", "-v", "bits=24", "-f", ROOT / "board/ecp5/holds-firmware.awk", *files]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (result.returncode == 0, "does not hold" not in result.stderr) == (holds, holds)
