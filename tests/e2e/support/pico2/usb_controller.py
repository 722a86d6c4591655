"""The USB controller in device mode: its registers, its RAM, and its side of each transaction."""

import struct

from .registers import Block, Settling, demand

NAK, STALL = "NAK", "STALL"
AVAILABLE, STALLED, DATA1, FULL = 0x400, 0x800, 0x2000, 0x8000
SETUP_RECEIVED, BUS_RESET = 1 << 17, 1 << 19
BUFFER_CONTROLS = range(0x80, 0x100)


class UsbController(Block):
    RESET_BIT = 28
    REGISTERS = (
        (0x00, "address", 0),
        (0x40, "main", 4),
        (0x4C, "sie", 0x8000),
        (0x50, "status", 0),
        (0x58, "buffers_done", 0),
        (0x60, "abort", 0),
        (0x64, "abort_done", 0),
        (0x68, "stall_armed", 0),
        (0x74, "muxing", 1),
        (0x78, "power", 0),
        (0x90, "enabled", 0),
    )
    CLEARED_BY_ONES = ("status", "buffers_done", "abort_done")

    def reset(self):
        super().reset()
        self.ram = bytearray(b"\xff" * 0x1000)
        self.aborting = Settling()
        self.while_aborting = lambda: None

    def is_clocked(self):
        return self.chip.clocks.rate("usb") == 48

    def is_attached(self):
        settings = (self.main, self.sie & 0x18000, self.muxing, self.power)
        return self.is_clocked() and settings == (1, 0x10000, 9, 0xC)

    def is_interrupting(self):
        raw = bool(self.buffers_done) << 4 | bool(self.status & BUS_RESET) << 12
        return (raw | bool(self.status & SETUP_RECEIVED) << 16) & self.enabled

    def write_abort(self, slots):
        if slots:
            self.while_aborting()  # a transaction that had begun
        self.abort, self.aborting = slots, Settling()

    def read_abort_done(self):
        self.abort_done |= self.abort * self.aborting.poll()
        return self.abort_done

    def word(self, offset):
        return struct.unpack_from("<I", self.ram, offset)[0]

    def load_ram(self, offset, size):
        self.check_usable()
        return int.from_bytes(self.ram[offset : offset + size], "little")

    def store_ram(self, offset, size, value):
        self.check_usable()
        if offset in BUFFER_CONTROLS and self.main == 1:
            old, slot = self.word(offset), offset % 0x80 // 4
            aborted = (self.abort & self.abort_done) >> slot & 1
            demand(not old & AVAILABLE or aborted, "a buffer changes while the controller has it")
            demand(
                not value & AVAILABLE or value == old | AVAILABLE, "a buffer is offered too soon"
            )
        self.ram[offset : offset + size] = value.to_bytes(size, "little")

    def reset_bus(self):
        self.status |= BUS_RESET

    def take_setup(self, packet):
        self.ram[:8] = packet
        self.status |= SETUP_RECEIVED
        self.stall_armed = 0

    def transact(self, endpoint, data1, packet=None):
        """An IN transaction gives the bytes, and an OUT transaction the number of them."""
        number, is_in = endpoint & 0xF, endpoint >> 7
        slot = 2 * number + 1 - is_in
        if number == 0:
            place, reported = 0x100, self.sie >> 29 & 1
        else:
            setting = self.word(4 * slot)
            demand(setting >> 30 == 2, f"endpoint {endpoint:#x} is not enabled with one buffer")
            place, reported = setting & 0xFFFF, setting >> 29 & 1
            demand(place >= 0x180 and place % 64 == 0, "a buffer is out of place")
        control = self.word(0x80 + 4 * slot)
        if control & STALLED and (number > 0 or self.stall_armed >> slot & 1):
            return STALL
        if not control & AVAILABLE or self.abort >> slot & 1:
            return NAK
        demand(bool(control & DATA1) == data1, f"endpoint {endpoint:#x} has the wrong toggle")
        demand(bool(control & FULL) == is_in, "a buffer is full for OUT, or empty for IN")
        length = control & 0x3FF
        demand(len(packet or b"") <= length <= 64, "a packet does not fit")
        if not is_in:
            length = len(packet)
            self.ram[place : place + length] = packet
        struct.pack_into(
            "<I", self.ram, 0x80 + 4 * slot, control & DATA1 | ~control & FULL | length
        )
        self.buffers_done |= reported << slot
        return bytes(self.ram[place : place + length]) if is_in else length
