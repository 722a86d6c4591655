"""The RP2350 put together, and what its boot ROM does with a UF2 file."""

import random
import struct
from types import SimpleNamespace

from unicorn import UC_PROT_EXEC, UC_PROT_READ

from . import clocks, peripherals
from .core import Core
from .registers import Settling, demand
from .usb_controller import UsbController

FLASH, SRAM, SRAM_BYTES, USB_RAM = 0x10000000, 0x20000000, 520 * 1024, 0x50100000
IMAGE_BLOCK = struct.pack("<5I", 0xFFFFDED3, 0x11010142, 0x1FF, 0, 0xAB123579)
LONGEST_RUN = 30_000  # instructions: in a longer step the core is slower than the real one
BLOCKS = {
    "resets": (0x40020000, clocks.Resets),
    "crystal": (0x40048000, clocks.Crystal),
    "system_pll": (0x40050000, clocks.SystemPll),
    "usb_pll": (0x40058000, clocks.UsbPll),
    "clocks": (0x40010000, clocks.Clocks),
    "ticks": (0x40108000, clocks.Ticks),
    "power_on": (0x40018000, clocks.PowerOn),
    "watchdog": (0x400D8000, clocks.Watchdog),
    "functions": (0x40028000, peripherals.Functions),
    "pads": (0x40038000, peripherals.Pads),
    "sio": (0xD0000000, peripherals.Sio),
    "otp": (0x40130000, peripherals.Otp),
    "uart": (0x40070000, peripherals.Uart),
    "usb": (0x50110000, UsbController),
}


def flash_from(uf2):
    flash = b""
    for number, block in enumerate(struct.iter_unpack("<8I256s220xI", uf2)):
        place = (FLASH + 256 * number, 256, number, len(uf2) // 512)
        header = (0x0A324655, 0x9E5D5157, 0x2000, *place, 0xE48BFF5A)
        demand(block[:8] == header and block[9] == 0x0AB16F30, f"UF2 block {number} is wrong")
        flash += block[8]
    demand(flash[:4096].find(IMAGE_BLOCK) % 4 == 0, "the flash has no image for RISC-V")
    return flash


class Chip:
    def __init__(self, uf2, after_bootsel=False):
        self.flash = flash_from(uf2)
        self.random = random.Random(2350)
        self.probe = SimpleNamespace(baud=115200, heard=bytearray())
        self.boots = 0
        self.boot()
        if after_bootsel:
            self.leave_usb_running()

    def boot(self):
        self.boots += 1
        self.restarting = False
        self.core = Core(self.asserted)
        cpu = self.core.cpu
        cpu.mem_map(FLASH, 1 << 20, UC_PROT_READ | UC_PROT_EXEC)
        cpu.mem_write(FLASH, self.flash)
        cpu.mem_map(SRAM, SRAM_BYTES)
        cpu.mem_write(SRAM, self.random.randbytes(SRAM_BYTES))
        self.by_reset_bit = {}
        for name, (base, kind) in BLOCKS.items():
            block = kind(self)
            setattr(self, name, block)
            if kind.RESET_BIT is not None:
                self.by_reset_bit[kind.RESET_BIT] = block
            self.map(base, 0x1000 if name == "sio" else 0x4000, block.load, block.store)
        self.map(USB_RAM, 0x1000, self.usb.load_ram, self.usb.store_ram)
        self.core.pc = FLASH

    def map(self, base, size, load, store):
        self.core.cpu.mmio_map(
            base,
            size,
            lambda _, offset, size, __: load(offset, size),
            None,
            lambda _, offset, size, value, __: store(offset, size, value),
            None,
        )

    def leave_usb_running(self):
        """The worst that earlier code can leave: every clock divided, and on the USB PLL."""
        self.crystal.control, self.crystal.stable = 0xFABAA0, Settling(settled=True)
        self.resets.held &= ~(1 << 15)
        self.resets.leaving[15] = self.usb_pll.locked = Settling(settled=True)
        vars(self.usb_pll).update(power=4, feedback=100, dividers=0x55000)
        vars(self.clocks).update(ref=1, sys=0x21, peri=0x800, usb=0x800)
        for name in ("ref", "sys", "peri", "usb"):
            setattr(self.clocks, f"{name}_divider", 0x20000)

    def restart(self):
        self.restarting = True
        self.core.cpu.emu_stop()

    def asserted(self):
        lines = {14: self.usb, 29: self.sio, 33: self.uart}
        return sum(1 << irq for irq, block in lines.items() if block.is_interrupting())

    def is_idle(self):
        return self.core.asleep and not self.core.is_requested()

    def step(self, microseconds=20):
        """Stops after an uneven number of instructions, so that interrupts strike anywhere."""
        self.core.run(int(min(150 * microseconds, LONGEST_RUN) * self.random.uniform(0.5, 1.5)))
        if self.restarting:
            self.boot()
        self.sio.pass_time(microseconds)
        while self.uart.sending:
            self.uart.send_one()

    def run(self, milliseconds):
        for _ in range(milliseconds):
            self.step(1000)

    def run_until(self, condition, microseconds=20):
        for _ in range(200_000):
            if condition():
                return
            self.step(microseconds)
        demand(False, f"the firmware hangs at {self.core.pc:#x}")
