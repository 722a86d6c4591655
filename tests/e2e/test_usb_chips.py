"""The link through models of the boards' USB chips, and each board's own rate."""

import math
import subprocess
from pathlib import Path

import pytest
from errands import ERRANDS, expected, run
from harness import BUILD, ROOT, dlxctl, make, sim_on_pty
from relay import Relay, UsbChip


@pytest.mark.parametrize("errand", ERRANDS)
def test_an_ftdi_chip_that_holds_bytes_back_changes_no_answer(errand):
    chip = UsbChip(lambda: 0.016)
    with Relay(adapter=chip) as relay:
        assert run(errand, "--port", relay.port)[:2] == expected(errand)
    assert chip.timeouts > 0


@pytest.mark.parametrize("allowed", [True, False])
def test_low_latency_is_asked_for_and_need_not_be_granted(tmp_path, allowed):
    driver, granted = tmp_path / "driver.so", tmp_path / "granted"
    source = Path(__file__).parent / "support/ftdi_driver.c"
    subprocess.run(["cc", "-shared", "-fPIC", "-D_GNU_SOURCE", source, "-o", driver], check=True)
    env = {"LD_PRELOAD": str(driver)} | ({"LOW_LATENCY": str(granted)} if allowed else {})
    with Relay(adapter=UsbChip(lambda: 0.001 if granted.exists() else 0.016)) as relay:
        result = dlxctl(
            "--port", relay.port, "queens", 8, "--all", env=env, program=BUILD / "dlxctl"
        )
    assert (len(result.stdout.splitlines()), result.stderr) == (92, "")
    assert granted.exists() == allowed


def test_replies_that_overflow_a_daplinks_ring_are_sent_again():
    """The first solution is longer than the ring, which is not emptied until it has overflowed."""

    def latency():
        return math.inf if b" solution " in relay.answered and chip.lost == 0 else 0.002

    chip = UsbChip(latency, ring=511)
    with Relay(adapter=chip) as relay:
        assert run("long solutions", "--port", relay.port)[:2] == expected("long solutions")
    assert chip.lost > 0


@pytest.mark.parametrize(("board", "baud"), [("colorlight-i9", 2000000), ("ulx3s", 3000000)])
def test_a_board_is_taken_to_its_own_fastest_rate(board, baud):
    image = f"build/{board}/firmware.bin"
    assert make(ROOT, f"BOARD={board}", image).returncode == 0
    with sim_on_pty("--true-baud", f"--max-baud={baud}", ROOT / image) as sim:
        arguments = ["--port", sim.port, "--baud", 3000000, "queens", 4, "--count"]
        result = dlxctl(*arguments, env={"DLX_SLOWDOWN": "20"})
    assert (result.stdout, "staying at" in result.stderr) == ("2\n", False)
    assert (f"trying {baud} baud" in result.stderr) == (baud < 3000000)
