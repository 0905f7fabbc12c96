"""What the benchmark scripts share: running slotwise-cli, and printing Markdown."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CLI = ROOT / "build" / "slotwise-cli"


@dataclass
class Solved:
    penalty: int
    unplaced: int
    complete: bool
    # Of the whole command, reading and writing included.
    seconds: float


def run_solve(file: Path, options: list[str], cli: Path = CLI, environment: dict[str, str] | None = None) -> Solved:
    command = [str(cli), "solve", str(file), "--json", *([] if "--threads" in options else ["--threads", "1"]), *options]
    began = time.monotonic()
    done = subprocess.run(command, capture_output=True, text=True, check=False, env={**os.environ, **(environment or {})})
    seconds = time.monotonic() - began
    if done.returncode not in (0, 1):
        sys.exit(done.stderr)
    summary = json.loads(done.stdout)
    return Solved(summary["penalty"], summary["unplaced"], summary["feasible"], seconds)


def files_in(paths: list[Path], suffixes: tuple[str, ...]) -> list[Path]:
    found = [file for path in paths for file in (sorted(path.rglob("*")) if path.is_dir() else [path])]
    files = [file for file in found if file.suffix in suffixes]
    if not files:
        sys.exit("found no file that ends in " + " or ".join(suffixes))
    return files


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_headings(*cells: object) -> None:
    print_row(*cells)
    print_row(*["---"] * len(cells))
