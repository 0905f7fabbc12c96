#!/usr/bin/env python3
"""Runs FET and Slotwise on the same .fet files, one command at a time, and prints a Markdown table."""

import argparse
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from cli_runs import files_in, print_headings, print_row, run_solve


@dataclass
class Attempt:
    """One that does not complete counts as its limit."""

    seconds: float
    complete: bool
    soft: float | None = None


def try_fet(file: Path, limit: float, seed: int) -> Attempt:
    with tempfile.TemporaryDirectory() as folder:
        seeds = [f"--randomseeds{stream}{part}={seed}" for stream in (1, 2) for part in range(3)]
        began = time.monotonic()
        try:
            subprocess.run(["fet-cl", f"--inputfile={file}", f"--outputdir={folder}", "--htmllevel=0", *seeds],
                           capture_output=True, timeout=limit, check=False)
        except subprocess.TimeoutExpired:
            return Attempt(limit, False)
        seconds = time.monotonic() - began
        for report in Path(folder).rglob("*soft_conflicts.txt"):
            if total := re.search(r"Total soft conflicts: ([\d.,]+)", report.read_text(errors="replace")):
                return Attempt(seconds, True, float(total[1].replace(",", "")))
        return Attempt(limit, False)


def try_slotwise(file: Path, options: list[str], limit: float, seed: int, judge: str | None) -> Attempt:
    with tempfile.TemporaryDirectory() as folder:
        output = str(Path(folder) / "timetable.xml")
        solved = run_solve(file, ["-o", output, "--time", str(limit), "--seed", str(seed), *options])
        if not solved.complete:
            return Attempt(limit, False)
        if not judge:
            return Attempt(solved.seconds, True)
        judged = subprocess.run([sys.executable, judge, str(file), output], capture_output=True, text=True, check=False)
        if judged.returncode != 0:
            sys.exit(f"{file}, seed {seed}: the judge refuses the timetable: {judged.stdout}{judged.stderr}")
        return Attempt(solved.seconds, True, json.loads(judged.stdout)["soft"])


def spread(values: list[float]) -> str:
    low, high = (f"{value:.4g}" for value in (round(min(values), 2), round(max(values), 2)))
    return low if low == high else f"{low} to {high}"


def times_of(attempts: list[Attempt]) -> str:
    done = [attempt.seconds for attempt in attempts if attempt.complete]
    missed = len(attempts) - len(done)
    if not attempts:
        return ""
    return "not complete" if not done else spread(done) + (f"; {missed} not complete" if missed else "")


def softs_of(attempts: list[Attempt]) -> str:
    totals = [attempt.soft for attempt in attempts if attempt.soft is not None]
    return spread(totals) if totals else ""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+", type=Path, help="folders, or single .fet files")
    parser.add_argument("--time", type=float, default=30, help="seconds that each may take to complete (default: 30)")
    parser.add_argument("--seeds", type=int, default=3, help="run Slotwise with seeds 1 to this (default: 3)")
    parser.add_argument("--fet-seeds", type=int, default=1, help="the same for FET; 0 leaves it out (default: 1)")
    parser.add_argument("--improve", type=float, help="also let Slotwise use this many seconds, for the soft total")
    parser.add_argument("--judge", help="a Python script that takes FILE.fet TIMETABLE.xml, fails on a bad timetable, "
                                        'and prints FET\'s soft total as {"soft": ...}')
    options = parser.parse_args()
    if options.improve and not options.judge:
        parser.error("--improve needs --judge")

    print_headings("File", "FET, seconds", "Slotwise, seconds", *(["FET, soft", "Slotwise, soft"] if options.improve else []))
    seeds = range(1, options.seeds + 1)
    ratios: list[float] = []
    completed = [0] * options.seeds
    for file in files_in(options.paths, (".fet",)):
        theirs = [try_fet(file, options.time, seed) for seed in range(1, options.fet_seeds + 1)]
        ours = [try_slotwise(file, ["--until-complete"], options.time, seed, options.judge) for seed in seeds]
        improved = [try_slotwise(file, [], options.improve, seed, options.judge) for seed in seeds if options.improve]
        print_row(file.stem, times_of(theirs), times_of(ours), *([softs_of(theirs), softs_of(improved)] if improved else []))
        completed = [count + attempt.complete for count, attempt in zip(completed, ours)]
        if not theirs:
            continue
        theirs_took, ours_took = (statistics.geometric_mean(attempt.seconds for attempt in side) for side in (theirs, ours))
        if theirs_took > 1:
            ratios.append(theirs_took / ours_took)
    print("\nSlotwise completes", ", ".join(f"{count} with seed {seed}" for seed, count in zip(seeds, completed)) + ".")
    if ratios:
        print(f"On the {len(ratios)} files where FET needs over 1 s, Slotwise completes "
              f"{statistics.geometric_mean(ratios):.1f} times sooner, as a geometric mean.")


if __name__ == "__main__":
    main()
