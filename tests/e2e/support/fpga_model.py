"""An ECP5's JTAG port, and a W25Q64 behind it, for the real OpenOCD and openFPGALoader to talk to.

It knows the instructions that those send. It is served on 127.0.0.1, as OpenOCD's remote_bitbang
and as a Xilinx virtual cable.
"""

import socketserver
import struct
import threading
from contextlib import contextmanager

IDCODE, STATUS, BUSY, ENABLE, DISABLE, REFRESH, SPI = 0xE0, 0x3C, 0xF0, 0xC6, 0x26, 0x79, 0x3A
DONE, ENABLED = 1 << 8, 1 << 9

# The next state, for TMS low and high. Both registers go through the states from "capture" on.
STATES = {
    "reset": ("idle", "reset"),
    "idle": ("idle", "select dr"),
    "select dr": ("capture", "select ir"),
    "select ir": ("capture", "reset"),
    "capture": ("shift", "exit1"),
    "shift": ("shift", "exit1"),
    "exit1": ("pause", "update"),
    "pause": ("pause", "exit2"),
    "exit2": ("shift", "update"),
    "update": ("idle", "select dr"),
}


class Flash:
    """With its three block-protect bits set, none of it can be erased or written."""

    PROTECTED, WRITABLE = 0x1C, 0x02

    def __init__(self, status):
        self.status = status
        self.memory = bytearray(b"factory " * 8192)
        self.bits = []

    def received(self, count):
        return bytes(
            int("".join(map(str, self.bits[at : at + 8])), 2)
            for at in range(0, min(len(self.bits) // 8, count) * 8, 8)
        )

    def exchange(self, bit):
        place, shift = divmod(len(self.bits), 8)
        command = self.received(4)
        self.bits.append(bit)
        byte = 0xFF
        if command[:1] == b"\x9f":
            byte = b"\xef\x40\x17\0"[min(place - 1, 3)]
        elif command[:1] == b"\x05":
            byte = self.status
        elif command[:1] == b"\x03" and place >= 4:
            byte = self.memory[int.from_bytes(command[1:]) + place - 4]
        return byte >> 7 - shift & 1

    def deselect(self):
        command, self.bits = self.received(4 + 256), []
        code, address = command[:1], int.from_bytes(command[1:4])
        erased = {b"\x20": 1 << 12, b"\x52": 1 << 15, b"\xd8": 1 << 16}.get(code, 0)
        if code == b"\x06":
            self.status |= self.WRITABLE
        elif self.status & self.WRITABLE and (erased or code in (b"\x01", b"\x02")):
            self.status = (command[1] if code == b"\x01" else self.status) & ~self.WRITABLE
            if self.status & self.PROTECTED != self.PROTECTED:
                self.memory[address : address + erased] = b"\xff" * erased
                for offset, byte in enumerate(command[4:] if code == b"\x02" else b""):
                    self.memory[address + offset] &= byte


class Fpga:
    def __init__(self, idcode, flash_status=0):
        self.idcode, self.flash = idcode, Flash(flash_status)
        self.state, self.on_ir, self.instruction = "reset", False, IDCODE
        self.status = self.register = self.length = 0
        self.shifted = {}  # bits, by instruction

    def capture(self):
        registers = {IDCODE: (self.idcode, 32), STATUS: (self.status, 32), BUSY: (0, 8)}
        self.register, self.length = (
            (1, 8) if self.on_ir else registers.get(self.instruction, (0, 1))
        )

    def update(self):
        self.instruction = self.register
        changes = {ENABLE: ENABLED, DISABLE: 0, REFRESH: DONE}
        self.status = changes.get(self.instruction, self.status)

    def clock(self, tms, tdi):
        """Returns TDO."""
        tdo = self.register & 1
        to_flash = self.instruction == SPI and not self.on_ir
        if self.state == "capture":
            self.capture()
        elif self.state == "shift":
            tdo = self.flash.exchange(tdi) if to_flash else tdo
            self.register = self.register >> 1 | tdi << self.length - 1
            self.shifted[self.instruction] = self.shifted.get(self.instruction, 0) + (
                not self.on_ir
            )
        elif self.state == "exit1" and to_flash:
            self.flash.deselect()
        self.on_ir = self.state == "select ir" if "select" in self.state else self.on_ir
        self.state = STATES[self.state][tms]
        if self.state == "update" and self.on_ir:
            self.update()
        elif self.state == "reset":
            self.instruction = IDCODE
        return tdo


class Bitbang(socketserver.StreamRequestHandler):
    def handle(self):
        fpga, was_high = self.server.fpga, False
        while block := self.request.recv(4096):
            answer = bytearray()
            for byte in block:
                pins = byte - ord("0")
                if byte == ord("R"):
                    answer.append(ord("0") + (fpga.register & 1))
                elif 0 <= pins < 8:
                    if pins & 4 and not was_high:
                        fpga.clock(pins >> 1 & 1, pins & 1)
                    was_high = bool(pins & 4)
            self.wfile.write(answer)


class VirtualCable(socketserver.StreamRequestHandler):
    disable_nagle_algorithm = True

    def handle(self):
        while command := b"".join(iter(lambda: self.rfile.read(1) or b":", b":")):
            if command == b"getinfo":
                self.wfile.write(b"xvcServer_v1.0:2048\n")
            elif command == b"settck":
                self.wfile.write(self.rfile.read(4))
            else:
                (count,) = struct.unpack("<I", self.rfile.read(4))
                size = (count + 7) // 8
                tms, tdi = (int.from_bytes(self.rfile.read(size), "little") for _ in range(2))
                tdo = sum(
                    self.server.fpga.clock(tms >> n & 1, tdi >> n & 1) << n for n in range(count)
                )
                self.wfile.write(tdo.to_bytes(size, "little"))


@contextmanager
def served(fpga, protocol):
    """Gives the port."""
    with socketserver.TCPServer(("127.0.0.1", 0), protocol) as server:
        server.fpga = fpga
        thread = threading.Thread(target=server.serve_forever, args=(0.02,))
        thread.start()
        try:
            yield server.server_address[1]
        finally:
            server.shutdown()
            thread.join()
