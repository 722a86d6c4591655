"""Runs the programs, and reads their figures."""

import csv
import subprocess
from dataclasses import dataclass
from pathlib import Path

BUILD = Path(__file__).resolve().parents[2] / "build"
PROBLEMS = Path(__file__).with_name("problems")


@dataclass(frozen=True)
class Problem:
    name: str
    group: str
    solutions: int
    nodes: int
    knuth: int  # the instructions of the better of his two programs

    @property
    def path(self) -> Path:
        return PROBLEMS / f"{self.name}.dlx"

    def was_tallied(self, stats: dict[str, float]) -> bool:
        """To visit a solution takes a node at least."""
        return stats["nodes"] < self.solutions

    def label(self, stats: dict[str, float]) -> str:
        return self.name + " (tallied)" * self.was_tallied(stats)


def problems(*groups: str) -> list[Problem]:
    with (PROBLEMS / "reference.tsv").open() as table:
        return [
            Problem(
                row["problem"],
                row["set"],
                int(row["solutions"]),
                1 + int(row["items"]) + int(row["entries"]),
                min(int(row["knuth_links"]), int(row["knuth_cells"])),
            )
            for row in csv.DictReader(table, delimiter="\t")
            if row["set"] in groups
        ]


def run(*command: object, stdin: str = "") -> subprocess.CompletedProcess[str]:
    words = [str(word) for word in command]
    return subprocess.run(words, input=stdin, capture_output=True, text=True, check=True)


def figures(text: str) -> dict[str, float]:
    pairs = (word.removesuffix("%").split("=") for word in text.split() if "=" in word)
    return {key: float(value) for key, value in pairs if value[0].isdigit()}


def check(what: str, got: int, wanted: int) -> None:
    if got != wanted:
        raise SystemExit(f"WRONG: {what} gave {got}, and the answer is {wanted}")


def count_on_device(
    problem: Problem, *flags: str, simulator: Path | None = None
) -> dict[str, float]:
    setting = ["env", f"DLX_SIM={simulator}"] if simulator else []
    result = run(*setting, BUILD / "dlxctl", "--stats", *flags, "count", problem.path)
    check(problem.name, int(result.stdout), problem.solutions)
    return figures(result.stderr)


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def table(title: str, *headings: str) -> None:
    print(f"\n{title}\n")
    row(*headings)
    print("|---" * len(headings) + "|")
