"""Translates Restricted Algorithmic Rust to the restricted C of c2acl2."""
