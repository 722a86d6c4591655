"""A Hazard3 core. Unicorn runs the firmware in user mode, so each CSR access traps to this code."""

from unicorn import UC_ARCH_RISCV, UC_ERR_READ_UNMAPPED, UC_HOOK_INTR, UC_MODE_RISCV32, Uc, UcError
from unicorn.riscv_const import UC_RISCV_REG_PC, UC_RISCV_REG_PRIV, UC_RISCV_REG_X0

from .registers import demand

MSTATUS, MIE, MTVEC, MCOUNTINHIBIT = 0x300, 0x304, 0x305, 0x320
MSCRATCH, MEPC, MCAUSE, MTVAL, MHARTID = 0x340, 0x341, 0x342, 0x343, 0xF14
MEIEA, MEIFA, MEICONTEXT = 0xBE0, 0xBE2, 0xBE5
COUNTERS = {0xB00: (1, 0), 0xB80: (1, 32), 0xB02: (4, 0), 0xB82: (4, 32)}  # inhibit bit, shift
MRET, WFI = 0x30200073, 0x10500073
ILLEGAL_INSTRUCTION, LOAD_FAULT, EXTERNAL_INTERRUPT = 2, 5, 0x8000000B
PREEMPT = 1 << 16


class Core:
    def __init__(self, asserted):
        """`asserted()` gives the interrupt lines, as bits."""
        self.asserted = asserted
        self.cpu = Uc(UC_ARCH_RISCV, UC_MODE_RISCV32)
        self.cpu.reg_write(UC_RISCV_REG_PRIV, 0)
        self.cpu.hook_add(UC_HOOK_INTR, self.on_trap)
        self.csr = dict.fromkeys([MSTATUS, MIE, MTVEC, MSCRATCH, MEPC, MCAUSE, MEICONTEXT], 0)
        self.csr[MCOUNTINHIBIT] = 5
        self.arrays = {MEIEA: 0, MEIFA: 0}
        self.count = 0  # of instructions, roughly
        self.asleep = False
        self.interrupts = 0

    @property
    def pc(self):
        return self.cpu.reg_read(UC_RISCV_REG_PC)

    @pc.setter
    def pc(self, address):
        self.cpu.reg_write(UC_RISCV_REG_PC, address)

    def is_requested(self):
        pending = (self.asserted() | self.arrays[MEIFA]) & self.arrays[MEIEA]
        return pending and self.csr[MIE] & 0x800 and not self.csr[MEICONTEXT] & PREEMPT

    def enter_trap(self, cause, pc):
        demand(self.csr[MTVEC], f"a trap at {pc:#x}, before there is a handler")
        self.csr |= {MEPC: pc, MCAUSE: cause, MSTATUS: (self.csr[MSTATUS] & 8) << 4}
        self.pc = self.csr[MTVEC]

    def take_interrupt(self):
        if self.csr[MSTATUS] & 8 and self.is_requested():
            self.csr[MEICONTEXT] = PREEMPT  # which mret undoes
            self.interrupts += 1
            self.enter_trap(EXTERNAL_INTERRUPT, self.pc)

    def exchange(self, number, operation, operand):
        """Of csrrw, csrrs and csrrc: gives the old value."""

        def updated(old, bits):
            return (bits, old | bits, old & ~bits)[operation - 1]

        if number in COUNTERS:
            inhibit, shift = COUNTERS[number]
            return 0 if self.csr[MCOUNTINHIBIT] & inhibit else self.count >> shift & 0xFFFFFFFF
        if number in (MTVAL, MHARTID):
            return 0
        if number in self.arrays:
            shift = 16 * (operand & 31)
            old = self.arrays[number] >> shift & 0xFFFF
            self.arrays[number] ^= (old ^ updated(old, operand >> 16)) << shift
            return old << 16
        demand(number in self.csr, f"CSR {number:#x} is not modelled")
        old = self.csr[number]
        self.csr[number] = updated(old, operand)
        return old

    def on_trap(self, cpu, cause, _):
        at = self.pc - 4
        demand(cause == ILLEGAL_INSTRUCTION, f"exception {cause} at {at:#x}")
        word = int.from_bytes(cpu.mem_read(at, 4), "little")
        self.count += 16
        if word == WFI:
            self.asleep = True
            cpu.emu_stop()
        elif word == MRET:
            self.csr |= {MSTATUS: self.csr[MSTATUS] >> 4 & 8, MEICONTEXT: 0}
            self.pc = self.csr[MEPC]
        elif (word & 0x7F == 0x73 and word >> 12 & 3 and word >> 30 != 3) or word >> 20 == MHARTID:
            source, target = word >> 15 & 31, word >> 7 & 31
            operand = source if word >> 14 & 1 else cpu.reg_read(UC_RISCV_REG_X0 + source)
            old = self.exchange(word >> 20, word >> 12 & 3, operand)
            if target:
                cpu.reg_write(UC_RISCV_REG_X0 + target, old)
        else:
            self.enter_trap(ILLEGAL_INSTRUCTION, at)
        self.take_interrupt()

    def run(self, instructions):
        self.asleep = self.asleep and not self.is_requested()
        if self.asleep:
            return
        self.take_interrupt()
        try:
            self.cpu.emu_start(self.pc, 0, count=instructions)
        except UcError as error:
            demand(error.errno == UC_ERR_READ_UNMAPPED, f"{error} at {self.pc:#x}")
            self.enter_trap(LOAD_FAULT, self.pc)
        self.count += instructions
