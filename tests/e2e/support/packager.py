"""A release, made as a packager would: clone, archive, build, stage, and delete the source."""

import fcntl
import os
import shutil
import subprocess

from harness import ENVIRONMENT, PATIENCE, ROOT, copy_of_source

VERSION = (ROOT / "VERSION").read_text().strip()
ARCHIVE = f"dlxfw-{VERSION}.tar.gz"
IMAGES = ["qemu-virt/firmware.elf", "soc/firmware.elf"]
PREFIX = "/opt/it's mine"

# Everything here differs from the build that the other tests use. Through the link, a compiler
# sees another working directory than make does.
STEPS = f"""
(cd source && git init -q && git add . && touch untracked && make dist)
mv source/build/{ARCHIVE} from-clone.tar.gz
umask 077
export TZ=NZST-12 LC_ALL=C.UTF-8 LANGUAGE=de
mkdir 'far away'
tar -xmf from-clone.tar.gz -C 'far away' --no-same-permissions
ln -s 'far away/dlxfw-{VERSION}' link
cd link
make -j2 all build/soc/firmware.elf CFLAGS=-O0
find . -printf '%p %T@\\n' | sort >"$OLDPWD/before-install"
make install DESTDIR="$OLDPWD/staged here" PREFIX="{PREFIX}"
find . -printf '%p %T@\\n' | sort >"$OLDPWD/after-install"
make dist
mv build "$OLDPWD/built"
cd "$OLDPWD"
mv "staged here{PREFIX}" moved
rm -rf source link 'far away' built/dlxctl
"""


def bash(script, *arguments, cwd="/", timeout=PATIENCE, **env):
    """What the script prints. It must succeed."""
    result = subprocess.run(
        ["bash", "-ec", script, "bash", *arguments],
        cwd=cwd,
        env=ENVIRONMENT | env,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=timeout,
        check=False,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def made_once(tmp_path_factory):
    """The folder in which STEPS were taken, which pytest's workers share."""
    base = tmp_path_factory.getbasetemp()
    base = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    folder = base / "release"
    with (base / "release.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (folder / "moved").exists():
            shutil.rmtree(folder, ignore_errors=True)
            copy_of_source(folder)
            bash(STEPS, cwd=folder, timeout=5 * PATIENCE)
    return folder
