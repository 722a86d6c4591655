"""A Pico 2 under Unicorn, with a computer on its USB socket.

It models only what the firmware uses, and raises Violation at anything else, and at what the chip
would not put up with. Time is counted in instructions, so every run of a test is the same.
"""
