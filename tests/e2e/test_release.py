"""The source archive, and what `make install` puts in place."""

import re
import shlex
import subprocess
import tarfile

import pytest
from harness import BUILD, ROOT, dlxctl, make, saved
from packager import ARCHIVE, IMAGES, PREFIX, VERSION, bash, made_once

# Usage: SCRIPT PREFIX WORD..., of which the last is being typed.
COMPLETE = """
source "$1/share/bash-completion/completions/dlxctl"
COMP_WORDS=("$1/bin/dlxctl" "${@:2}") COMP_CWORD=$(($# - 1))
_dlxctl "${COMP_WORDS[0]}" "${COMP_WORDS[-1]}" || true
printf '%s\\n' "${COMPREPLY[@]}"
"""


@pytest.fixture
def release(tmp_path_factory):
    return made_once(tmp_path_factory)


@pytest.fixture
def installed(release):
    """Installed from the archive, then moved, with the source gone."""
    return release / "moved"


def make_here(goal, prefix):
    """With the build that the other tests use, which must not change under them."""
    return make(ROOT, "--old-file=all", goal, f"PREFIX={prefix}", "DESTDIR=")


def completions(installed, *words, cwd="/"):
    return set(filter(None, bash(COMPLETE, installed, *words, cwd=cwd).splitlines()))


def test_the_archive_has_the_tracked_files_and_makes_itself_again(release):
    assert (release / "from-clone.tar.gz").read_bytes() == (
        release / "built" / ARCHIVE
    ).read_bytes()
    with tarfile.open(release / "from-clone.tar.gz") as archive:
        names = archive.getnames()
    assert f"dlxfw-{VERSION}/.ci/run" in names
    assert not [name for name in names if re.search(r"/(untracked|build|\.git)(/|$)", name)]


@pytest.mark.parametrize("image", IMAGES)
def test_the_firmware_is_the_same_wherever_it_is_built(release, image):
    assert (release / "built" / image).read_bytes() == (BUILD / image).read_bytes()


def test_installing_after_make_writes_nothing_in_the_source(release):
    assert (release / "after-install").read_text() == (release / "before-install").read_text()


def test_everyone_may_read_what_was_installed_under_a_strict_umask(installed):
    modes = {path.stat().st_mode & 0o777 for path in installed.rglob("*")}
    assert modes == {0o644, 0o755}


def test_dlxctl_solves_through_a_link_on_the_path(installed, tmp_path):
    (tmp_path / "solver").symlink_to(installed / "bin/dlxctl")
    rota = installed / "share/doc/dlxfw/docs/examples/rota.dlx"
    assert bash('PATH=$1:$PATH; solver count "$2"', tmp_path, rota) == "3\n"
    assert bash('PATH=$1; solver --native count "$2"', tmp_path, rota) == "3\n"


def test_a_simulator_that_was_not_built_names_the_remedy(installed):
    shown = bash('"$1/bin/dlxctl" --sim info 2>&1 || echo "exit $?"', installed)
    assert re.search(r"'make setup sim'.*'make install'.*\nexit 3\n", shown)


def test_a_simulator_that_was_built_is_installed_even_if_bin_is_a_link(tmp_path):
    (tmp_path / "else/where").mkdir(parents=True)
    (tmp_path / "bin").symlink_to("else/where")
    assert make_here("install", tmp_path).returncode == 0
    assert "engine=on" in bash('"$1/bin/dlxctl" --sim info', tmp_path)


def test_uninstall_leaves_exactly_what_is_not_ours(tmp_path):
    (tmp_path / "include").mkdir()
    for _ in range(2):
        assert make_here("install", tmp_path).returncode == 0
    theirs = [saved(tmp_path / "bin", "", "other"), saved(tmp_path / "lib/dlxfw", "", "notes")]
    for _ in range(2):
        assert make_here("uninstall", tmp_path).returncode == 0
    folders = [tmp_path / name for name in ("bin", "include", "lib", "lib/dlxfw")]
    assert set(tmp_path.rglob("*")) == {*theirs, *folders}


def test_a_relative_prefix_is_refused():
    result = make_here("install", "here")
    assert result.returncode != 0
    assert "absolute" in result.stderr


def test_pkg_config_gives_the_prefix_without_destdir(installed):
    search = {"PKG_CONFIG_PATH": str(installed / "lib/pkgconfig")}
    flags = shlex.split(bash("pkg-config --cflags --libs dlxfw", **search))
    assert flags == [f"-I{PREFIX}/include", f"-L{PREFIX}/lib", "-ldlxfw"]
    assert bash("pkg-config --modversion dlxfw", **search) == f"{VERSION}\n"


@pytest.mark.parametrize("compiler", ["gcc -xc -std=c11", "g++ -xc++ -std=c++11"])
def test_a_program_links_with_each_public_header(installed, tmp_path, compiler):
    program = """
        #include <dlxfw/cdll.h>
        #include <dlxfw/dlx.h>
        #include <dlxfw/dlx_cheapest.h>
        #include <dlxfw/dlx_seek.h>
        #include <dlxfw/dlx_tally.h>
        static cdll a;
        static dlx s;
        static dlx_seeker k;
        static dlx_tally t;
        static dlx_pricer p;
        int main(void) {
            cdll_init(&a);
            return cdll_cns(&a, 7) != CDLL_OK || cdll_hd(&a) != 7
                || dlx_seek(&k, &s, &a, 1, 1) != DLX_IDLE || dlx_tally_step(&t, &s, &a) != DLX_IDLE
                || dlx_cheapest(&p, &s, &a, 1, 1) != DLX_IDLE
                || dlx_search(&s, &a, 1, 1) != DLX_IDLE ? 1 : 42;
        }"""
    saved(tmp_path, program, "program")
    flags = "-Wall -Wextra -Wpedantic -Werror $(pkg-config --define-prefix --cflags --libs dlxfw)"
    search = {"PKG_CONFIG_PATH": str(installed / "lib/pkgconfig")}
    bash(f"{compiler} program {flags}", cwd=tmp_path, **search)
    assert subprocess.call(tmp_path / "a.out") == 42


def test_the_man_page_is_clean(installed):
    assert bash('mandoc -Tlint -Wwarning "$1/share/man/man1/dlxctl.1"', installed) == ""


def test_the_man_page_the_manual_and_the_completion_know_every_command_and_flag(installed):
    usage = dlxctl("--help").stdout
    commands = set(re.findall(r"^  ([a-z]+) ", usage, re.MULTILINE))
    flags = set(re.findall(r"--[a-z-]+", usage))
    assert {"solve", "console", "--port", "--version"} <= commands | flags
    assert (completions(installed, ""), completions(installed, "-")) == (commands, flags)

    page = (installed / "share/man/man1/dlxctl.1").read_text().replace("\\-", "-")
    section = page[page.index(".SH COMMANDS") : page.index(".SH OPTIONS")]
    assert set(re.findall(r"^\.TP\n\.BI? ([a-z]+)", section, re.MULTILINE)) == commands
    assert set(re.findall(r"--[a-z-]+", page)) == flags

    manual = (ROOT / "docs/dlxctl.md").read_text()
    assert commands | flags <= set(re.findall(r"(?<=`)[a-z]+|--[a-z-]+", manual))


@pytest.mark.parametrize(
    ("words", "offered"),
    [
        (["--timeout", "5", "--json", "se"], {"selftest"}),
        (["--jobs", "=", "2", "q"], {"queens"}),
        (["--sim", "solve", ""], {"some file"}),
        (["solve", "x", "--engine", ""], {"on", "off"}),
        (["tile", "6x10", "so"], {"soma", "some file"}),
        (["queens", ""], set()),
    ],
)
def test_the_completion_knows_its_place(installed, tmp_path, words, offered):
    saved(tmp_path, "", "some file")
    assert completions(installed, *words, cwd=tmp_path) == offered


@pytest.mark.parametrize("board", [path.parent.name for path in ROOT.glob("board/*/openocd.cfg")])
def test_openocd_reads_its_installed_configuration(installed, board):
    """It stops before it looks for an adapter."""
    files = '-f "$1/$2.cfg" -f "$1/debug.cfg"'
    script = f"openocd {files} -c 'echo \"targets: [target names]\"; shutdown' 2>&1"
    assert "targets: dlxfw.cpu\n" in bash(script, installed / "share/dlxfw/openocd", board)
