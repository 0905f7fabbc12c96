#!/usr/bin/env python3
"""Hides contradictory musts in ten of FET's examples, and shows whether `slotwise-cli why` names them first."""

import argparse
import json
import math
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Json = dict[str, Any]

FILES = [
    "Algeria/Mechanical-Batna_Univ/ET2012-2013-S1.fet",
    "Egypt/Dakahlia/input_Lectures_40.fet",
    "India/Chennai/Anna-University/timetable_July_Nov_09_9.fet",
    "Indonesia/TelPolytech-Bandung/2010-2011/TelPolytech_odd.fet",
    "Romania/Faculty-Computers-Craiova/Computers-Craiova.fet",
    "India/REVA-University/REVA-UNIVERSITY_JANUARY2016.fet",
    "Brazil/1/Brazil.fet",
    "Bulgaria/Lom_high_school_2007-2008.fet",
    "Namibia/by-Bobby/set-2/PutSS.fet",
    "Spain/2-secondary-school/secondary-school.fet",
]


@dataclass
class Faculty:
    """A project that can be completed. Each way to spoil it returns musts that cannot hold by a count, or none."""

    project: Json
    draw: random.Random

    @property
    def days(self) -> int:
        return len(self.project["week"]["days"])

    @property
    def periods(self) -> int:
        return len(self.project["week"]["periods"])

    def load(self, events: list[int]) -> int:
        return sum(self.project["events"][event].get("length", 1) for event in events)

    def someone(self, among: str, suits: Callable[[list[int]], bool]) -> tuple[Json, list[int]]:
        """One of the "teachers" or "groups" as a scope, with their events."""
        events_of: dict[int, list[int]] = {}
        for index, event in enumerate(self.project["events"]):
            for person in event.get(among, []):
                events_of.setdefault(person, []).append(index)
        choices = [({among: [person]}, events) for person, events in events_of.items() if suits(events)]
        return self.draw.choice(choices) if choices else ({}, [])

    def too_few_days(self) -> list[Json]:
        who, events = self.someone("teachers", lambda events: self.load(events) > self.periods)
        most = math.ceil(self.load(events) / self.periods) - 1
        return [{"kind": "most_days", "people": who, "most": most}] if events else []

    def too_short_days(self) -> list[Json]:
        who, events = self.someone("groups", lambda events: self.load(events) > 2 * self.days)
        most = math.ceil(self.load(events) / self.days) - 1
        return [{"kind": "most_periods_a_day", "people": who, "most": most}] if events else []

    def few_and_short_days(self) -> list[Json]:
        days = self.days - 1
        who, events = self.someone("teachers", lambda events: self.load(events) > 2 * days)
        most = math.ceil(self.load(events) / days) - 1
        rules = [{"kind": "most_days", "most": days}, {"kind": "most_periods_a_day", "most": most}]
        return [{**rule, "people": who} for rule in rules] if events else []

    def spread_wider_than_taught(self) -> list[Json]:
        who, events = self.someone("teachers", lambda events: len(events) > 3 and self.load(events) < 2 * self.periods)
        spread = {"kind": "least_days_used", "events": {"listed": events}, "least": 4}
        return [spread, {"kind": "most_days", "people": who, "most": 3}] if events else []

    def too_few_times(self) -> list[Json]:
        _, events = self.someone("teachers", lambda events: len(events) > 8)
        rule = {"kind": "most_times_used", "events": {"listed": events}, "most": self.load(events) - 1}
        return [{**rule, "times": list(range(self.days * self.periods))}] if events else []

    def together_and_apart(self) -> list[Json]:
        pair = {"listed": self.draw.sample(range(len(self.project["events"])), 2)}
        return [{"kind": "same_start", "events": pair, "when": "day"}, {"kind": "least_days_apart", "events": pair, "least": 1}]

    def against_its_own_spread(self) -> list[Json]:
        """Fewer days for a teacher than one of the file's own musts spreads their events over."""
        apart = [rule for rule in self.project["rules"] if rule["kind"] == "least_days_apart" and rule["must"]]
        sets = [set(rule["events"].get("listed", [])) for rule in apart if rule["least"] > 0 and rule.get("enabled", True)]

        def days_needed(events: list[int]) -> int:
            return max((len(chosen.intersection(events)) for chosen in sets), default=0)

        who, events = self.someone("teachers", lambda events: (days_needed(events) - 1) * self.periods >= self.load(events))
        return [{"kind": "most_days", "people": who, "most": days_needed(events) - 1}] if events else []


Spoiler = Callable[[Faculty], list[Json]]
# In turn, one for each file. A file that has nobody to suit one takes the next.
SPOILERS: list[list[Spoiler]] = [
    [Faculty.too_few_days],
    [Faculty.few_and_short_days],
    [Faculty.too_few_times],
    [Faculty.spread_wider_than_taught],
    [Faculty.too_short_days],
    [Faculty.together_and_apart],
    [Faculty.too_few_days, Faculty.too_few_times],
    [Faculty.against_its_own_spread],
    [Faculty.too_short_days, Faculty.against_its_own_spread],
]


def hide(faculty: Faculty, turn: int) -> tuple[str, set[int]]:
    """Puts the musts at random among the project's rules. Returns what was done, and where they are."""
    while not all(found := [spoil(faculty) for spoil in SPOILERS[turn % len(SPOILERS)]]):
        turn += 1
    hidden = [{**rule, "must": True} for rules in found for rule in rules]
    rules = faculty.project["rules"]
    for rule in hidden:
        rules.insert(faculty.draw.randint(0, len(rules)), rule)
    names = " + ".join(spoil.__name__.replace("_", " ") for spoil in SPOILERS[turn % len(SPOILERS)])
    return names, {index for index, rule in enumerate(rules) if any(rule is other for other in hidden)}


def run(cli: Path, *arguments: object) -> Json:
    done = subprocess.run([cli, *map(str, arguments), "--json", "--language", "en"], capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1):
        sys.exit(done.stderr)
    summary: Json = json.loads(done.stdout)
    return summary


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def try_file(file: Path, turn: int, options: argparse.Namespace, folder: Path) -> bool:
    spoiled, mended = folder / f"{file.stem}.slotwise", folder / f"{file.stem}-mended.slotwise"
    if not run(options.cli, "solve", file, "--until-complete", "--time", 30, "--threads", 1)["feasible"]:
        sys.exit(f"{file}: it must be complete before anything is hidden in it")
    run(options.cli, "export", file, "-o", spoiled)
    faculty = Faculty(json.loads(spoiled.read_text(encoding="utf-8")), random.Random(f"{options.seed} {file.name}"))
    names, hidden = hide(faculty, turn)
    spoiled.write_text(json.dumps(faculty.project), encoding="utf-8")

    found = run(options.cli, "why", spoiled, "--time", options.time, "-o", mended)
    first = found["details"][0] if found["details"] else {"changes": [], "sentence": "None found."}
    named = [change["of"] == "rule" and change["index"] in hidden for change in first["changes"]]
    hit = bool(named) and all(named) and run(options.cli, "check", mended)["feasible"]
    hiding = f"{len(hidden)} of {sum(rule['must'] for rule in faculty.project['rules'])}"
    proved = "yes" if "impossible" in found else "no"
    print_row(file.stem, found["events"], names, hiding, proved, f"{found['seconds']:.1f}", "yes" if hit else "NO", first["sentence"])
    return hit


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("files", nargs="*", default=FILES, help="other .fet files, absolute or within --examples")
    parser.add_argument("--examples", type=Path, default=Path("/usr/share/doc/fet-data/examples/FET-5-official"))
    parser.add_argument("--cli", type=Path, default=Path(__file__).resolve().parents[2] / "build" / "slotwise-cli")
    parser.add_argument("--time", type=float, default=30, help="seconds a file (default: 30)")
    parser.add_argument("--seed", type=int, default=1, help="picks what is hidden, and from whom (default: 1)")
    parser.add_argument("--keep", type=Path, help="a folder in which to leave the projects")
    options = parser.parse_args()

    print_row("File", "Events", "Contradiction", "Musts hidden", "A proof sees it", "Seconds", "Named first", "First remedy")
    print_row(*["---"] * 8)
    with tempfile.TemporaryDirectory() as scratch:
        folder = options.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        hits = [try_file(options.examples / name, options.seed - 1 + turn, options, folder) for turn, name in enumerate(options.files)]
    print(f"\nIn {sum(hits)} of {len(hits)}, the first remedy changes hidden musts and nothing else.")


if __name__ == "__main__":
    main()
