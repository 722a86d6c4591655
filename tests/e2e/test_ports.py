"""dlxctl's care of ports and of the emulator that it starts."""

import os
import shutil
import signal
import subprocess
import termios
from pathlib import Path

import pytest
from harness import DLXCTL, ENVIRONMENT, Terminal, cpu_seconds, dlxctl, running, wait_until
from relay import At, Relay, lose


def start_search(*flags):
    """It heeds a hang-up even if the tests run under nohup."""
    return running(["env", "--default-signal=HUP", DLXCTL, *flags, "queens", 30, "--count"])


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def test_stale_state_and_stale_bytes_do_not_matter(qemu):
    terminal = Terminal(qemu.port)
    terminal.write("queens 6\rproblem\ra b\ra")
    terminal.until("...> a b")
    assert dlxctl("queens", 8, "--count", env={"DLX_PORT": qemu.port}).stdout == "92\n"


@pytest.mark.parametrize("end", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT])
def test_a_signal_stops_the_search_on_the_device(end):
    searching = At(rb" progress ")
    with Relay(up=[searching]) as relay, start_search("--port", relay.port) as host:
        searching.wait()
        host.send_signal(end)
        assert (host.wait(), host.stdout.read()) == (4, "")
        relay.await_prompt()


def test_a_port_in_use_is_busy_and_a_killed_user_leaves_no_harm():
    searching = At(rb" progress ")
    with Relay(up=[searching]) as relay:
        with start_search("--port", relay.port):
            searching.wait()
            result = dlxctl("--port", relay.port, "info")
            assert result.returncode == 3
            assert "busy" in result.stderr
        assert dlxctl("--port", relay.port, "queens", 6, "--count").stdout == "4\n"


@pytest.mark.parametrize(
    ("pattern", "nth"), [(rb"^@D", 5), (rb"^@A", 20)], ids=["upload", "stream"]
)
def test_a_user_killed_in_mid_frame_leaves_no_harm(pattern, nth):
    def stop_half_way(relay, line):
        relay.down.append(lose)
        relay.line.send(line[:9])
        return b""

    strike = At(pattern, stop_half_way, nth)
    with Relay(down=[strike]) as relay:
        with running([DLXCTL, "--port", relay.port, "queens", 14, "--all"]):
            strike.wait()
        relay.down.clear()
        assert dlxctl("--port", relay.port, "queens", 6, "--count").stdout == "4\n"


def test_a_port_is_set_up_whatever_state_it_was_left_in():
    with Relay() as relay:
        wait_until(lambda: b"dlx> " in relay.answered)
        settings = "9600 sane -echo cstopb crtscts -clocal ixon ixoff iuclc istrip min 0 time 9"
        subprocess.run(["stty", *settings.split()], stdin=relay.far, check=True)
        termios.tcflow(relay.far, termios.TCOOFF)
        assert dlxctl("--port", relay.port, "queens", 6, "--count").stdout == "4\n"
        shown = subprocess.check_output(["stty", "-a"], stdin=relay.far, text=True).split()
    assert {"115200", "-cstopb", "-crtscts", "clocal", "-ixon", "-ixoff", "-echo"} <= set(shown)


@pytest.mark.parametrize(
    ("port", "cause"), [("/dev/ttyNOPE", "plugged in"), ("/dev/null", "not a serial port")]
)
def test_a_wrong_port_is_explained(port, cause):
    result = dlxctl("--port", port, "info")
    assert result.returncode == 3
    assert cause in result.stderr


@pytest.mark.parametrize("mode", [0o060, 0])
def test_a_denied_port_names_the_group_that_it_has(tmp_path, mode):
    port = tmp_path / "port"
    port.touch()
    port.chmod(mode)
    unprivileged = []
    if os.geteuid() == 0:
        unprivileged = ["setpriv", "--bounding-set=-dac_override"]
        shutil.chown(port, group="plugdev")
    command = [*unprivileged, DLXCTL, "--port", port, "info"]
    result = subprocess.run(command, capture_output=True, text=True, env=ENVIRONMENT, check=False)
    assert result.returncode == 3
    assert (f"usermod -aG {port.group()} " if mode else "no group may use it") in result.stderr


@pytest.mark.parametrize("flags", [[], ["--native"]])
@pytest.mark.parametrize("end", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_local_device_never_outlives_dlxctl(end, flags):
    with start_search(*flags) as host:
        children = Path(f"/proc/{host.pid}/task/{host.pid}/children")
        child = int(wait_until(children.read_text))
        wait_until(lambda: cpu_seconds(child) > 0.2)
        host.send_signal(end)
        assert wait_until(lambda: not is_running(child))


def test_a_missing_emulator_names_the_remedy():
    result = dlxctl("info", env={"PATH": "/nowhere"})
    assert result.returncode == 3
    assert "make setup" in result.stderr
