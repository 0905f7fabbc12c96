#!/usr/bin/env python3
"""Tries other values of the constants in core/search/fitted/, one at a time, and prints the best that it finds.

Build first with `cmake --preset tune && cmake --build --preset tune`. Every second file is kept out of the tuning
and confirms the result at the end. Lower figures are better.
"""

import argparse
import re
import statistics
from pathlib import Path

from cli_runs import ROOT, files_in, print_headings, print_row, run_solve

Values = dict[str, float]


def fitted_values() -> Values:
    source = "".join(header.read_text() for header in sorted((ROOT / "core" / "search" / "fitted").glob("*.h")))
    return {name: float(value) for name, value in re.findall(r"^SLOTWISE_FITTED\(\w+, (\w+), ([\d.]+)\)", source, re.MULTILINE)}


def merit(values: Values, files: list[Path], options: argparse.Namespace) -> float:
    """The geometric mean of the seconds or the penalty, each unplaced event counting as much again."""
    environment = {f"SLOTWISE_{name}": str(value) for name, value in values.items()}
    figures = []
    for file in files:
        for seed in range(1, options.seeds + 1):
            arguments = ["--time", str(options.time), "--seed", str(seed), *(["--until-complete"] if options.placing else [])]
            solved = run_solve(file, arguments, options.cli, environment)
            # The constant keeps a result near 0 from outweighing all others.
            figures.append((solved.seconds + 0.1 if options.placing else solved.penalty + 10) * (1 + solved.unplaced))
    return statistics.geometric_mean(figures)


def main() -> None:
    first = fitted_values()
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("paths", nargs="+", type=Path, help="folders, or single files")
    parser.add_argument("--vary", action="append", required=True, choices=list(first), metavar="NAME", help="a constant to try")
    parser.add_argument("--placing", action="store_true", help="measure the time to complete, and not the penalty")
    parser.add_argument("--time", type=float, default=5, help="seconds a run (default: 5)")
    parser.add_argument("--seeds", type=int, default=3, help="run seeds 1 to this (default: 3)")
    parser.add_argument("--factor", type=float, default=1.5, help="between one value and the next (default: 1.5)")
    parser.add_argument("--cli", type=Path, default=ROOT / "build" / "tune" / "slotwise-cli")
    options = parser.parse_args()
    files = files_in(options.paths, (".fet", ".ctt", ".ectt", ".tim", ".slotwise"))
    tuning, confirming = files[::2], files[1::2]

    best, best_merit = first, merit(first, tuning, options)
    print_headings("Constant", "Value", "Merit")
    print_row("as fitted", "", f"{best_merit:.4g}")
    for name in options.vary:
        for factor in (options.factor, 1 / options.factor):
            start = best
            while True:
                tried = {**best, name: best[name] * factor}
                tried_merit = merit(tried, tuning, options)
                print_row(name, f"{tried[name]:.3g}", f"{tried_merit:.4g}")
                if tried_merit >= best_merit:
                    break
                best, best_merit = tried, tried_merit
            if best is not start:
                break
    changed = [f"{name} {best[name]:.3g}" for name in best if best[name] != first[name]]
    print("\nBest:", ", ".join(changed) or "as fitted")
    if changed and confirming:
        before, after = merit(first, confirming, options), merit(best, confirming, options)
        print(f"On {', '.join(file.stem for file in confirming)}: {before:.4g} as fitted, {after:.4g} with these")
        if after >= before:
            print("That does not confirm them. Keep the fitted values, or try more seeds.")


if __name__ == "__main__":
    main()
