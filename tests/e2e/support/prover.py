"""Runs the translator and ACL2."""

import subprocess
import sys
from pathlib import Path

from harness import ENVIRONMENT, ROOT

CORE = ROOT / "firmware/core"


def run(*command, **options):
    environment = ENVIRONMENT | {"PYTHONPATH": str(ROOT / "hosttools"), "ACL2_SYSTEM_BOOKS": "/"}
    words = list(map(str, command))
    return subprocess.run(
        words, capture_output=True, text=True, env=environment, check=False, **options
    )


def translate(folder, *arguments):
    return run(sys.executable, "-m", "c2acl2", "--out", folder, *arguments)


def certify(folder, *books):
    return run(ROOT / "tests/proofs/certify", folder, *books)


def evaluate(folder, forms):
    """What ACL2 prints for the forms, with the folder's code loaded and every guard checked."""
    script = '(include-book "code") (set-guard-checking :all)\n' + "\n".join(forms) + "(good-bye)"
    return run(next(Path("/usr/lib").glob("acl2-*/saved_acl2")), input=script, cwd=folder).stdout
