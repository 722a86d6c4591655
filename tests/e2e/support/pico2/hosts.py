"""What is plugged into the board: a computer on its USB socket, and a probe on its UART."""

import struct

from .peripherals import Uart
from .registers import demand
from .usb_controller import NAK, STALL

DEVICE, CONFIGURATION, STRING, INTERFACE, ENDPOINT, QUALIFIER = 1, 2, 3, 4, 5, 6
ENGLISH = 0x409


class Line:
    """A subclass has `heard`, `unsent` and `pump()`."""

    def ask(self, command):
        """The reply's last line."""
        self.heard.clear()
        self.unsent += command.encode() + b"\r"
        return self.reply()

    def reply(self):
        def last_line():
            self.pump()
            lines = self.heard.decode("latin-1").split("\r\n")[:-1]
            return next((line for line in lines if line.startswith(("ok", "err"))), None)

        self.chip.run_until(last_line, microseconds=200)
        line = last_line()
        self.settle()
        return line

    def settle(self):
        self.chip.run_until(lambda: not self.pump() and self.chip.is_idle())


class Probe(Line):
    def __init__(self, chip):
        self.chip, self.heard, self.unsent = chip, chip.probe.heard, bytearray()

    def pump(self):
        uart, moved = self.chip.uart, self.unsent[:8]
        del self.unsent[:8]
        for byte in moved:
            flaw = Uart.BREAK | Uart.FRAMING_ERROR if byte == 3 else Uart.FRAMING_ERROR
            uart.receive(byte if uart.is_at(self.chip.probe.baud) else flaw)
        return bool(moved)


class Computer(Line):
    def __init__(self, chip):
        self.chip, self.heard, self.unsent = chip, bytearray(), bytearray()
        self.reading = False
        self.partial = b""  # a transfer reaches the reader only when a short packet ends it
        self.address, self.data1 = 0, {}

    def transact(self, endpoint, packet=None):
        usb = self.chip.usb
        if not usb.is_attached() or usb.address != self.address:
            return NAK
        result = usb.transact(endpoint, self.data1.get(endpoint, False), packet)
        if result not in (NAK, STALL):
            self.data1[endpoint] = not self.data1.get(endpoint)
        return result

    def insist(self, endpoint, packet=None):
        for _ in range(2500):  # 50 ms
            if (result := self.transact(endpoint, packet)) != NAK:
                return result
            self.chip.step()
        return demand(False, f"endpoint {endpoint:#x} does not answer")

    def reset_bus(self):
        self.chip.run_until(lambda: self.chip.usb.is_attached())
        self.chip.usb.reset_bus()
        self.chip.run(10)
        self.address, self.reading = 0, False

    def setup(self, kind, code, value=0, index=0, length=0):
        demand(self.chip.usb.address == self.address, "the device is at another address")
        self.chip.usb.take_setup(struct.pack("<BBHHH", kind, code, value, index, length))
        self.data1 |= {0: True, 0x80: True}
        self.chip.run_until(lambda: not self.chip.usb.status)
        self.chip.step()

    def read(self, kind, code, value=0, index=0, length=0, packets=None):
        self.setup(kind, code, value, index, length)
        data = b""
        while len(data) % 64 == 0 and len(data) < min(length, 64 * (packets or length)):
            if (packet := self.insist(0x80)) == STALL:
                return STALL
            data += packet
            if not packet:
                break
        demand(len(data) <= length, "the reply is longer than was asked")
        demand(self.insist(0, b"") == 0, "the acknowledgement is refused")
        return data

    def write(self, kind, code, value=0, index=0, data=b""):
        self.setup(kind, code, value, index, len(data))
        return not (data and self.insist(0, data) == STALL) and self.insist(0x80) == b""

    def descriptor(self, kind, length, number=0, language=0, packets=None):
        return self.read(0x80, 6, kind << 8 | number, language, length, packets)

    def string(self, number):
        return self.descriptor(STRING, 255, number, ENGLISH)[2:].decode("utf-16-le")

    def set_address(self, address):
        demand(self.write(0, 5, address), "the address is refused")
        self.address = address
        self.chip.run(2)

    def configure(self, configuration):
        """Finds the serial port's endpoints as a driver does."""
        self.parts = []
        while configuration:
            self.parts.append(configuration[: configuration[0]])
            configuration = configuration[configuration[0] :]
        bulk = [part[2] for part in self.parts if part[1] == ENDPOINT and part[3] == 2]
        self.data_out, self.data_in = sorted(bulk)
        demand(self.write(0, 9, self.parts[0][5]), "the configuration is refused")
        self.data1 = {}

    def clear_halt(self, endpoint):
        demand(self.write(2, 1, 0, endpoint), "the halt is not cleared")
        self.data1[endpoint] = False

    def set_line(self, baud):
        coding = struct.pack("<IBBB", baud, 0, 0, 8)
        demand(self.write(0x21, 0x20, data=coding), "the line coding is refused")
        return coding

    def enumerate_as_linux(self):
        self.reset_bus()
        self.descriptor(DEVICE, 64)
        self.reset_bus()
        self.set_address(self.chip.random.randrange(1, 128))
        self.device = self.descriptor(DEVICE, 18)
        for _ in range(3):
            demand(self.descriptor(QUALIFIER, 10) == STALL, "it claims to have high speed")
        total = self.descriptor(CONFIGURATION, 9)[2]
        configuration = self.descriptor(CONFIGURATION, total)
        demand(self.descriptor(STRING, 255) == b"\4\3\x09\4", "it does not speak English")
        self.strings = [self.string(number) for number in self.device[14:17]]
        self.configure(configuration)
        self.set_line(9600)

    def enumerate_as_windows(self):
        self.reset_bus()
        self.descriptor(DEVICE, 64, packets=1)
        self.reset_bus()
        self.set_address(self.chip.random.randrange(1, 128))
        self.device = self.descriptor(DEVICE, 18)
        configuration = self.descriptor(CONFIGURATION, 255)
        demand(self.descriptor(STRING, 18, 0xEE) == STALL, "it claims Microsoft's descriptors")
        self.strings = [self.string(number) for number in self.device[14:17]]
        demand(self.descriptor(QUALIFIER, 10) == STALL, "it claims to have high speed")
        demand(self.descriptor(CONFIGURATION, 265) == configuration, "its configuration varies")
        demand(self.read(0x80, 0, length=2) == b"\0\0", "its status is wrong")
        self.configure(configuration)
        demand(len(self.read(0xA1, 0x21, length=7)) == 7, "it has no line coding")
        demand(self.write(0x21, 0x22, 0), "the control lines are refused")
        coding = self.set_line(57600)
        demand(self.read(0xA1, 0x21, length=7) == coding, "the line coding is not kept")
        self.clear_halt(self.data_in)
        self.clear_halt(self.data_out)

    def open(self, dtr=True):
        demand(self.write(0x21, 0x22, 2 | dtr), "the control lines are refused")
        self.reading = True

    def close(self):
        self.reading, self.partial = False, b""
        self.unsent.clear()
        demand(self.write(0x21, 0x22, 0), "the control lines are refused")

    def fetch(self):
        packet = self.transact(self.data_in)
        if packet in (NAK, STALL):
            return False
        self.partial += packet
        if len(packet) < 64 or len(self.partial) == 128:
            self.heard += self.partial
            self.partial = b""
        return True

    def pump(self):
        """A transaction each way. True if either moved a packet."""
        sent = self.transact(self.data_out, self.unsent[:64]) if self.unsent else NAK
        if sent not in (NAK, STALL):
            del self.unsent[:sent]
        return (self.reading and self.fetch()) or sent not in (NAK, STALL)
