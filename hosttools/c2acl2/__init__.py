"""Translates a restricted C to ACL2. docs/toolchain.md describes the subset."""
