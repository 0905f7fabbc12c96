#!/usr/bin/env python3
"""Runs two builds of slotwise-cli in turn on the same files, at a fixed count of iterations.

It shows whether a change has kept the timetables, and what it has done to the speed. The status is 1 if any differ.
"""

import argparse
import math
import shlex
import statistics
import sys
import tempfile
from pathlib import Path

from cli_runs import CLI, files_in, print_headings, print_row, run_solve


def compare(file: Path, clis: list[Path], options: list[str], repeats: int, folder: Path) -> tuple[bool, list[float]]:
    """Whether both write the same project file, and the least seconds that each takes."""
    outputs = [folder / f"{build}.slotwise" for build in (0, 1)]
    seconds = [math.inf, math.inf]
    # The runs do the same work, so the quickest is the one that the machine has disturbed least.
    for _ in range(repeats):
        for build in (0, 1):
            outputs[build].unlink(missing_ok=True)
            solved = run_solve(file, [*options, "-o", str(outputs[build])], clis[build])
            seconds[build] = min(seconds[build], solved.seconds)
    return outputs[0].read_bytes() == outputs[1].read_bytes(), seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("before", type=Path, help="the slotwise-cli to compare with")
    parser.add_argument("paths", nargs="+", type=Path, help="folders, or single files")
    parser.add_argument("--iterations", type=int, default=2_000_000, help="for each run (default: 2,000,000)")
    parser.add_argument("--repeats", type=int, default=5, help="of each run, of which the quickest counts (default: 5)")
    parser.add_argument("--options", default="", help="more options for solve, as in --options='--engine tabu --seed 2'")
    parser.add_argument("--cli", type=Path, default=CLI)
    options = parser.parse_args()
    arguments = ["--iterations", str(options.iterations), *shlex.split(options.options)]

    print_headings("File", "Timetables", "Before, s", "Now, s", "Speed")
    all_same = True
    speeds = []
    with tempfile.TemporaryDirectory() as folder:
        for file in files_in(options.paths, (".tim", ".fet", ".ctt", ".ectt", ".slotwise")):
            same, (before, now) = compare(file, [options.before, options.cli], arguments, options.repeats, Path(folder))
            all_same = all_same and same
            speeds.append(before / now)
            print_row(file.stem, "same" if same else "**differ**", f"{before:.2f}", f"{now:.2f}", f"{speeds[-1]:.0%}")
    print_row("Geometric mean", "", "", "", f"{statistics.geometric_mean(speeds):.1%}")
    return 0 if all_same else 1


if __name__ == "__main__":
    sys.exit(main())
