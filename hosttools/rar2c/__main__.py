"""Writes STEM.c and STEM.h, in the C that c2acl2 and c2verilog take, for the Rust of STEM.rs."""

import argparse
import sys
import tempfile
from pathlib import Path

from c2acl2.front import deliver, read
from c2acl2.source import Refusal

from .files import translate
from .syntax import parse


def checked(path: Path) -> dict[str, str]:
    """The C goes through c2acl2's front end, and a refusal there names the line of Rust."""
    files = translate(parse(path), path.stem)
    texts = {name: lines.text() for name, lines in files.items()}
    with tempfile.TemporaryDirectory() as folder:
        for name, text in texts.items():
            Path(folder, name).write_text(text)
        try:
            read([Path(folder, f"{path.stem}.c")])
        except Refusal as refusal:
            file, _, line = refusal.where.rpartition(":")
            lines = files.get(Path(file).name)
            origin = lines.lines[int(line) - 1][0] if lines else 1
            raise Refusal(f"{path}:{origin}", f"in C, {refusal.what}") from refusal
    return texts


def main() -> int:
    parser = argparse.ArgumentParser(prog="rar2c", description=__doc__)
    parser.add_argument("--out", type=Path, required=True, help="the folder to write")
    parser.add_argument("file", type=Path, metavar="STEM.rs")
    arguments = parser.parse_args()
    return deliver(lambda: checked(arguments.file), arguments.file, arguments.out)


if __name__ == "__main__":
    sys.exit(main())
