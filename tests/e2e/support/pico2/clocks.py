"""The crystal, the PLLs, the clock tree and the resets. Rates are in MHz, and 0 is stopped."""

from .registers import Block, Settling, demand

RING_OSCILLATOR = 11


class Resets(Block):
    REGISTERS = ((0, "held", 0x1FFFFFFF), (8, "done", 0))

    def reset(self):
        super().reset()
        self.leaving = {}

    def is_done(self, bit):
        return bool(self.leaving.get(bit))

    def read_done(self):
        return sum(
            1 << bit
            for bit, settling in self.leaving.items()
            if self.chip.by_reset_bit[bit].is_clocked() and settling.poll()
        )

    def changed(self, name, old):
        for bit, block in self.chip.by_reset_bit.items():
            if self.held >> bit & 1:
                self.leaving.pop(bit, None)
                block.reset()
            elif old >> bit & 1:
                demand(block.is_clocked(), f"{type(block).__name__} leaves reset without its clock")
                self.leaving[bit] = Settling()
        self.chip.clocks.check()


class Crystal(Block):
    REGISTERS = ((0, "control", 0), (4, "status", 0), (0xC, "startup", 0))

    def reset(self):
        super().reset()
        self.stable = Settling()

    def read_status(self):
        if self.control != 0xFABAA0:
            return 0
        demand(self.startup * 256 >= 12_000, "the crystal has under 1 ms to start")
        return self.stable.poll() << 31

    def rate(self):
        return 12 if self.stable else 0


class Pll(Block):
    REGISTERS = ((0, "cs", 1), (4, "power", 0x2D), (8, "feedback", 0), (0xC, "dividers", 0x77000))

    def reset(self):
        super().reset()
        self.locked = Settling()

    def oscillator(self):
        return 0 if self.power & 0x21 else self.chip.crystal.rate() / self.cs * self.feedback

    def read_cs(self):
        demand(750 <= self.oscillator() <= 1600, "a PLL cannot lock at that rate")
        return self.cs | self.locked.poll() << 31

    def rate(self):
        if self.power & 8 or not self.locked:
            return 0
        return self.oscillator() / (self.dividers >> 16 & 7) / (self.dividers >> 12 & 7)

    def changed(self, name, old):
        if name in ("cs", "feedback"):
            self.locked = Settling()
        self.chip.clocks.check()


class SystemPll(Pll):
    RESET_BIT = 14


class UsbPll(Pll):
    RESET_BIT = 15


class Clocks(Block):
    REGISTERS = (
        (0x30, "ref", 0),
        (0x34, "ref_divider", 0x10000),
        (0x38, "ref_selected", 0),
        (0x3C, "sys", 0x41),
        (0x40, "sys_divider", 0x10000),
        (0x44, "sys_selected", 0),
        (0x48, "peri", 0),
        (0x4C, "peri_divider", 0x10000),
        (0x60, "usb", 0),
        (0x64, "usb_divider", 0x10000),
        (0x84, "resuscitate", 0xFF),
    )
    ENABLE = 0x800

    def reset(self):
        super().reset()
        self.switched = {"ref": Settling(settled=True), "sys": Settling(settled=True)}

    def read_ref_selected(self):
        return self.switched["ref"].poll() << (self.ref & 3)

    def read_sys_selected(self):
        return self.switched["sys"].poll() << (self.sys & 1)

    def rate(self, name):
        chip, control = self.chip, getattr(self, name)
        auxiliary = control >> 5 & 7
        if name == "ref":
            source = (RING_OSCILLATOR, chip.usb_pll.rate(), chip.crystal.rate())[control & 3]
        elif name == "sys":
            sources = (chip.system_pll.rate(), chip.usb_pll.rate(), RING_OSCILLATOR)
            source = sources[auxiliary] if control & 1 else self.rate("ref")
        else:
            usual = self.rate("sys") if name == "peri" else chip.usb_pll.rate()
            source = (usual, chip.system_pll.rate())[auxiliary] if control & self.ENABLE else 0
        return source * 0x10000 / getattr(self, f"{name}_divider")

    def check(self):
        demand(0 < self.rate("sys") <= 150, f"the core's clock is at {self.rate('sys')} MHz")
        demand(self.rate("ref") > 0, "the reference clock has stopped")

    def changed(self, name, old):
        difference = old ^ getattr(self, name)
        if name in ("sys", "peri", "usb") and difference & 0xE0:
            in_use = (old | getattr(self, name)) & (1 if name == "sys" else self.ENABLE)
            demand(not in_use and self.switched["sys"], f"clk_{name} glitches")
        if name in self.switched and difference & 3:
            self.switched[name] = Settling()
        self.check()


class Ticks(Block):
    REGISTERS = ((0x3C, "control", 0), (0x40, "cycles", 0))

    def rate(self):
        return self.chip.clocks.rate("ref") / self.cycles if self.control & 1 else 0


class PowerOn(Block):
    REGISTERS = ((8, "watchdog_resets", 0),)


class Watchdog(Block):
    REGISTERS = ((0, "control", 0x07000000), (0x1C, "boot_magic", 0xB007C0D3))

    def changed(self, name, old):
        if self.control >> 31:
            demand(self.chip.power_on.watchdog_resets == 0x1FFFFF3, "only a part is reset")
            demand(self.boot_magic == 0, "the boot ROM would not start from flash")
            self.chip.restart()
