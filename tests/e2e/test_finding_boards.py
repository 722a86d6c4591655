"""`dlxctl ports` on a made-up sysfs, and `make flash BOARD=pico2` on made-up drives."""

import json
import re
import subprocess

import pytest
from harness import BUILD, ENVIRONMENT, ROOT, dlxctl

USB_DEVICES = {
    "ttyACM10": ("2e8a", "0009", "dlxfw", "dlxfw on Pico 2", "00000000000000B2"),
    "ttyACM2": ("2e8a", "0009", "dlxfw", "dlxfw on Pico 2", "00000000000000A1"),
    "ttyACM3": ("2e8a", "0009", "Raspberry Pi", "Pico", "E661"),
    "ttyACM4": ("0d28", "0204", "ARM", "DAPLink \x1b[2J", None),
    "ttyACM5": ("2e8a", "000c", "Raspberry Pi", "Debugprobe", "E662"),
    "ttyUSB0": ("0403", "6015", "FER-RADIONA-EMARD", "ULX3S FPGA 85K v3.0.8", "K00001"),
    "ttyUSB1": ("0403", "6001", "FTDI", "FT232R USB UART", "A5"),
}


@pytest.fixture
def sysfs(tmp_path):
    """An ACM port's device is the USB interface, and a converter's is a folder in that."""
    hub = tmp_path / "devices/usb1"
    for number, (name, values) in enumerate(USB_DEVICES.items()):
        device = hub / f"1-{number}"
        port = device / f"1-{number}:1.0" / (name if "USB" in name else "")
        port.mkdir(parents=True)
        keys = "idVendor idProduct manufacturer product serial".split()
        for key, value in zip(keys, values, strict=True):
            if value:
                (device / key).write_text(value + "\n")
        (tmp_path / "class/tty" / name).mkdir(parents=True)
        (tmp_path / "class/tty" / name / "device").symlink_to(port)
    (tmp_path / "class/tty/console").mkdir()
    (tmp_path / "class/tty/ttyS0").mkdir()
    (tmp_path / "class/tty/ttyS0/device").symlink_to(hub.parent)
    return {"DLX_SYSFS": str(tmp_path)}


def test_ports_lists_our_boards_and_no_others(sysfs):
    result = dlxctl("ports", env=sysfs)
    assert (result.returncode, result.stderr) == (0, "")
    assert [line.split(maxsplit=3) for line in result.stdout.splitlines()] == [
        ["/dev/ttyACM2", "pico2", "00000000000000A1", "dlxfw on Pico 2"],
        ["/dev/ttyACM4", "colorlight-i9", "-", "DAPLink \\x1b[2J"],
        ["/dev/ttyACM5", "pico2", "E662", "Debugprobe"],
        ["/dev/ttyACM10", "pico2", "00000000000000B2", "dlxfw on Pico 2"],
        ["/dev/ttyUSB0", "ulx3s", "K00001", "ULX3S FPGA 85K v3.0.8"],
    ]


def test_ports_in_json(sysfs):
    assert json.loads(dlxctl("ports", "--json", env=sysfs).stdout.splitlines()[0]) == {
        "port": "/dev/ttyACM2",
        "board": "pico2",
        "serial": "00000000000000A1",
        "product": "dlxfw on Pico 2",
    }


def test_no_port_is_said_and_is_no_error(tmp_path):
    result = dlxctl("ports", env={"DLX_SYSFS": str(tmp_path)})
    assert (result.returncode, result.stdout) == (0, "")
    assert "no serial port looks like a board" in result.stderr


def test_the_udev_rules_cover_what_ports_lists(sysfs):
    rules = (ROOT / "board/70-dlxfw.rules").read_text()
    listed = re.findall(r"^/dev/(\w+)", dlxctl("ports", env=sysfs).stdout, re.MULTILINE)
    ruled = re.findall(r'idVendor}=="(\w+)", ATTRS{idProduct}=="(\w+)"', rules)
    assert set(ruled) == {USB_DEVICES[name][:2] for name in listed}


def flash(folder, drives, *variables):
    """`drives` gives the board id on each mounted drive."""
    for name, board in drives.items():
        (folder / name).mkdir()
        if board:
            (folder / name / "INFO_UF2.TXT").write_text(f"UF2 Bootloader v1.0\nBoard-ID: {board}\n")
    (folder / "findmnt").write_text(
        "#!/bin/sh\n" + "".join(f"echo '{folder / d}'\n" for d in drives)
    )
    (folder / "findmnt").chmod(0o755)
    command = [
        "make",
        "-sC",
        ROOT,
        "-o",
        "build/pico2/dlxfw.uf2",
        "flash",
        "BOARD=pico2",
        *variables,
    ]
    environment = ENVIRONMENT | {"PATH": f"{folder}:{ENVIRONMENT['PATH']}"}
    result = subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
    return result, [path.parent.name for path in folder.glob("*/dlxfw.uf2")]


def test_flash_copies_the_image_to_the_board_alone(tmp_path):
    result, written = flash(tmp_path, {"stick": None, "my pico": "RP2350", "old": "RPI-RP2"})
    assert (result.returncode, written) == (0, ["my pico"])
    assert (tmp_path / "my pico/dlxfw.uf2").read_bytes() == (BUILD / "pico2/dlxfw.uf2").read_bytes()


@pytest.mark.parametrize(
    ("drives", "advice"),
    [({}, "BOOTSEL"), ({"a": "RPI-RP2"}, "RP2040"), ({"a": "RP2350", "b": "RP2350"}, "DRIVE=")],
)
def test_flash_says_what_to_do(tmp_path, drives, advice):
    result, written = flash(tmp_path, drives)
    assert result.returncode != 0
    assert advice in result.stderr
    assert not written


def test_flash_takes_the_drive_that_is_named(tmp_path):
    assert flash(tmp_path, {"a": "RP2350", "b": "RP2350"}, f"DRIVE={tmp_path}/b")[1] == ["b"]
