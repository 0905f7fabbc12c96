#!/usr/bin/env python3
"""Solves every instance in a folder over several seeds, one run at a time, and prints a Markdown table."""

import argparse
import json
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from cli_runs import CLI, files_in, print_headings, print_row

# What a timetable of each kind of instance is written as.
TIMETABLES = {".tim": ".sln", ".slotwise": ".slotwise", ".ctt": ".sol", ".ectt": ".sol"}


@dataclass
class Outcome:
    penalty: int
    unplaced: int
    seconds: float

    def __str__(self) -> str:
        return f"{self.unplaced} unplaced" if self.unplaced else str(self.penalty)


def agree(ours: object, theirs: object) -> bool:
    """Ours may have more keys."""
    if isinstance(ours, dict) and isinstance(theirs, dict):
        return theirs.items() <= ours.items()
    return ours == theirs


def solve(instance: Path, seed: int, options: argparse.Namespace, passed_on: list[str]) -> Outcome:
    with tempfile.TemporaryDirectory() as folder:
        output = str(Path(folder) / ("timetable" + TIMETABLES[instance.suffix]))
        command = [str(CLI), "solve", str(instance), "-o", output, "--json", "--seed", str(seed)]
        command += ["--time", str(options.time), "--threads", str(options.threads), *passed_on]
        began = time.monotonic()
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
            try:
                printed, errors = process.communicate(timeout=options.stop_at)
            except subprocess.TimeoutExpired:
                process.send_signal(signal.SIGINT)
                printed, errors = process.communicate()
        seconds = time.monotonic() - began
        if process.returncode not in (0, 1):
            sys.exit(errors)
        summary = json.loads(printed)
        scorer = [options.scorer, str(instance), output] if options.scorer else None
        if scorer and instance.suffix != ".slotwise":
            rescored = json.loads(subprocess.run([sys.executable, *scorer], capture_output=True, check=False).stdout)
            compared = rescored if instance.suffix == ".tim" else ("feasible", "penalty")
            if not all(agree(summary[key], rescored[key]) for key in compared):
                sys.exit(f"{instance}: the scorer finds {rescored}, but slotwise-cli reported {summary}")
        if any(summary["hard"].values()):
            sys.exit(f"{instance}: the timetable breaks a hard constraint")
        return Outcome(summary["penalty"], summary["unplaced"], seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, epilog="Other options go to slotwise-cli solve.", allow_abbrev=False)
    parser.add_argument("paths", nargs="+", type=Path, help="folders, or single .tim, .ctt, .ectt and .slotwise files")
    parser.add_argument("--time", type=float, default=10, help="seconds a run (default: 10)")
    parser.add_argument("--seeds", type=int, default=3, help="run seeds 1 to this (default: 3)")
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--stop-at", type=float, help="send Ctrl-C after this many seconds")
    parser.add_argument("--scorer", help="a Python script that scores INSTANCE TIMETABLE as JSON, and must agree")
    options, passed_on = parser.parse_known_args()
    instances = sorted(files_in(options.paths, tuple(TIMETABLES)), key=lambda file: (len(file.name), file.name))

    seeds = range(1, options.seeds + 1)
    print_headings("Instance", *(f"Seed {seed}" for seed in seeds), "Best", "Mean seconds")
    table: list[list[Outcome]] = []
    for instance in instances:
        runs = [solve(instance, seed, options, passed_on) for seed in seeds]
        table.append([*runs, min(runs, key=lambda run: (run.unplaced, run.penalty))])
        print_row(instance.stem, *table[-1], f"{statistics.mean(run.seconds for run in runs):.1f}")
    sums = [Outcome(sum(run.penalty for run in column), sum(run.unplaced for run in column), 0) for column in zip(*table)]
    print_row("Sum", *sums, "")


if __name__ == "__main__":
    main()
