"""What the models of the chip's blocks share."""


class Violation(Exception):
    pass


def demand(condition, complaint):
    if not condition:
        raise Violation(complaint)


class Settling:
    """A status that comes true only for software that waits for it."""

    def __init__(self, settled=False):
        self.polls = 3 * settled

    def poll(self):
        self.polls += 1
        return bool(self)

    def __bool__(self):
        return self.polls >= 3


class Block:
    """`REGISTERS` gives each one's name and reset value by its offset; the value is an attribute.

    A method read_NAME or write_NAME takes the place of the plain access.
    """

    REGISTERS = ()
    RESET_BIT = None
    CLEARED_BY_ONES = ()

    def __init__(self, chip):
        self.chip = chip
        self.names = {offset: name for offset, name, _ in self.REGISTERS}
        self.reset()

    def reset(self):
        for _, name, value in self.REGISTERS:
            setattr(self, name, value)

    def is_clocked(self):
        return True

    def check_usable(self):
        name = type(self).__name__
        if self.RESET_BIT is not None:
            demand(self.chip.resets.is_done(self.RESET_BIT), f"{name} is used while in reset")
        demand(self.is_clocked(), f"{name} is used without its clock")

    def name_at(self, offset, size):
        self.check_usable()
        known = size == 4 and offset & 0xFFF in self.names
        demand(known, f"{type(self).__name__} has no register of {size} bytes at {offset:#x}")
        return self.names[offset & 0xFFF]

    def load(self, offset, size):
        name = self.name_at(offset, size)
        reader = getattr(self, f"read_{name}", None)
        return int(reader() if reader else getattr(self, name))

    def store(self, offset, size, value):
        name = self.name_at(offset, size)
        old = getattr(self, name)
        if name in self.CLEARED_BY_ONES:
            value = old & ~value
        else:
            value = (value, old ^ value, old | value, old & ~value)[offset >> 12]
        if writer := getattr(self, f"write_{name}", None):
            writer(value)
        else:
            setattr(self, name, value)
        self.changed(name, old)

    def changed(self, name, old):
        pass
