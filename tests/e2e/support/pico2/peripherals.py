"""The pins, the timer, the chip's id and UART0."""

from collections import deque

from .registers import Block, demand

TX, RX, LED = 0, 1, 25


class Functions(Block):
    RESET_BIT = 6
    REGISTERS = tuple((4 + 8 * pin, f"pin{pin}", 0x1F) for pin in (TX, RX, LED))
    UART, SIO = 2, 5


class Pads(Block):
    RESET_BIT = 9
    REGISTERS = tuple((4 + 4 * pin, f"pin{pin}", 0x116) for pin in (TX, RX, LED))

    def connects(self, pin, function):
        pad = getattr(self, f"pin{pin}")
        working = pad & 0x140 == 0x40 if pin == RX else pad & 0x180 == 0
        return working and getattr(self.chip.functions, f"pin{pin}") == function


class Sio(Block):
    REGISTERS = (
        (0x18, "raise_pins", 0),
        (0x20, "lower_pins", 0),
        (0x38, "drive_pins", 0),
        (0x1A4, "timer_control", 0xD),
        (0x1B0, "time_low", 0),
        (0x1B4, "time_high", 0),
        (0x1B8, "due_low", 0xFFFFFFFF),
        (0x1BC, "due_high", 0xFFFFFFFF),
    )

    def reset(self):
        super().reset()
        self.high_pins = 0
        self.time = 0.0

    def write_raise_pins(self, pins):
        self.high_pins |= pins

    def write_lower_pins(self, pins):
        self.high_pins &= ~pins

    def is_led_lit(self):
        driven = (self.high_pins & self.drive_pins) >> LED & 1
        return bool(driven) and self.chip.pads.connects(LED, Functions.SIO)

    def pass_time(self, microseconds):
        if self.timer_control & 3 == 1:
            self.time += microseconds * self.chip.ticks.rate()

    def read_time_low(self):
        return int(self.time) & 0xFFFFFFFF

    def read_time_high(self):
        return int(self.time) >> 32

    def is_interrupting(self):
        return self.time >= self.due_high << 32 | self.due_low


class Otp(Block):
    REGISTERS = ((0, "id_low", 0x89ABCDEF), (4, "id_high", 0x01234567))


class Uart(Block):
    RESET_BIT = 26
    REGISTERS = (
        (0x00, "data", 0),
        (0x18, "flags", 0),
        (0x24, "whole", 0),
        (0x28, "fraction", 0),
        (0x2C, "line", 0),
        (0x30, "control", 0x300),
        (0x38, "mask", 0),
        (0x3C, "raw", 0),
        (0x44, "clear", 0),
    )
    FIFO = 32
    FRAMING_ERROR, BREAK, OVERRUN = 0x100, 0x400, 0x400

    def reset(self):
        super().reset()
        self.received, self.sending = deque(), deque()
        self.divisor = 0

    def is_clocked(self):
        return self.chip.clocks.rate("peri") > 0

    def write_line(self, value):
        demand(not self.control & 1, "the UART's format changes while it is on")
        self.line, self.divisor = value, self.whole + self.fraction / 64

    def is_at(self, baud):
        working = self.control == 0x301 and self.line == 0x70
        return (
            working and abs(self.chip.clocks.rate("peri") / 16e-6 / self.divisor / baud - 1) < 0.02
        )

    def write_data(self, byte):
        demand(len(self.sending) < self.FIFO, "a byte is written to a full UART")
        self.sending.append(byte)

    def send_one(self):
        if self.sending:
            byte, probe = self.sending.popleft(), self.chip.probe
            if self.chip.pads.connects(TX, Functions.UART):
                probe.heard.append(byte if self.is_at(probe.baud) else 0xFF)

    def read_flags(self):
        if self.chip.random.random() < 0.25:
            self.send_one()
        full = len(self.sending) == self.FIFO
        return bool(self.sending) << 3 | (not self.received) << 4 | full << 5

    def receive(self, word):
        if not self.chip.pads.connects(RX, Functions.UART):
            return
        if len(self.received) == self.FIFO:
            self.raw |= self.OVERRUN
        else:
            self.received.append(word)

    def read_data(self):
        demand(self.received, "a byte is read from an empty UART")
        return self.received.popleft()

    def write_clear(self, bits):
        self.raw &= ~bits

    def is_interrupting(self):
        """Under half a FIFO is reported only by the timeout."""
        return (
            self.mask & (0x50 if len(self.received) >= self.FIFO // 2 else 0x40) and self.received
        )
