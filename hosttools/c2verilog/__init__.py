"""Translates the restricted C of c2acl2 to synthesisable Verilog."""
