"""Verilog names for C's, and which bits of each signal are read."""

import re
from dataclasses import dataclass, field

from c2acl2.scalars import Scalar

# Each name here has an underscore, so only such keywords matter: SystemVerilog's, and those of the
# C++ that Verilator writes.
KEYWORDS = """accept_on always_comb always_ff always_latch first_match ignore_bins illegal_bins
    join_any join_none pulsestyle_ondetect pulsestyle_onevent reject_on s_always s_eventually
    s_nexttime s_until s_until_with sync_accept_on sync_reject_on until_with wait_order and_eq
    const_cast dynamic_cast not_eq or_eq reinterpret_cast static_assert static_cast thread_local
    xor_eq""".split()
SUFFIXES = ("", "_q", "_address", "_write", "_wdata", "_rdata")


def declared_range(bits: int) -> str:
    return f"[{bits - 1}:0] " if bits > 1 else ""


@dataclass
class Signal:
    name: str
    type: Scalar
    unread: set[int] = field(init=False)

    def __post_init__(self) -> None:
        self.unread = set(range(self.type.bits))

    def read(self, low: int = 0, width: int | None = None) -> str:
        width = width or self.type.bits
        self.unread -= set(range(low, low + width))
        if width == self.type.bits:
            return self.name
        return f"{self.name}[{low + width - 1}:{low}]" if width > 1 else f"{self.name}[{low}]"

    def leftovers(self) -> list[str]:
        marks = "".join("x" if bit in self.unread else " " for bit in range(self.type.bits))
        return [self.read(run.start(), len(run[0])) for run in re.finditer("x+", marks)]

    def declaration(self, sort: str) -> str:
        return f"{sort} {declared_range(self.type.bits)}{self.name}"


class Names:
    def __init__(self, *taken: str) -> None:
        self.taken = {*KEYWORDS, *taken}

    def new(self, wish: str) -> str:
        """A name that is free, also with each of the suffixes."""
        name = stem = re.sub("[^A-Za-z0-9]+", "_", wish)
        copies = 1
        while any(name + suffix in self.taken for suffix in SUFFIXES):
            copies += 1
            name = f"{stem}_{copies}"
        self.taken.update(name + suffix for suffix in SUFFIXES)
        return name
