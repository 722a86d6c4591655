"""Writes a Verilog module that holds the structs of some C files, and runs their functions."""

import argparse
import re
import sys
from pathlib import Path

from c2acl2.front import deliver, read
from c2acl2.source import Refusal

from .design import Designer
from .module import files


def translate(paths: list[Path], name: str | None) -> dict[str, str]:
    reading = read(paths)
    if not reading.external:
        raise Refusal(f"{paths[0]}:1", "a program with no function but static ones")
    stem = re.sub("[^A-Za-z0-9]+", "_", re.sub("^(?=[0-9])", "c", paths[0].stem))
    return files(name or f"{stem}_core", Designer(reading).design())


def identifier(text: str) -> str:
    if not (text.isascii() and text.isidentifier()):
        raise ValueError(text)
    return text


def main() -> int:
    parser = argparse.ArgumentParser(prog="c2verilog", description=__doc__)
    parser.add_argument("--out", type=Path, required=True, help="the folder to write")
    parser.add_argument(
        "--name", type=identifier, help="of the module; STEM_core, if the first file is STEM.c"
    )
    parser.add_argument("files", type=Path, nargs="+")
    arguments = parser.parse_args()
    return deliver(
        lambda: translate(arguments.files, arguments.name), arguments.files[0], arguments.out
    )


if __name__ == "__main__":
    sys.exit(main())
