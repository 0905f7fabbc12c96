#!/usr/bin/env python3
"""Fails if a folder includes from one that it may not know. Linking alone misses what is inline in a header."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# What each folder may include directly, and with that everything below those.
BELOW: dict[str, list[str]] = {
    "core/model": [],
    "core/rules": ["core/model"],
    "core/score": ["core/model"],
    "core/conflict": ["core/model"],
    "core/evaluator": ["core/conflict", "core/score"],
    "core/generate": ["core/rules"],
    "core/analysis": ["core/evaluator"],
    "core/search": ["core/evaluator", "core/rules"],
    "core/why": ["core/search", "core/text"],
    "core/text": ["core/analysis", "Qt"],
    "core/io": ["core/text", "core/rules"],
    "ui/print": ["core/io"],
    "ui/document": ["core/io", "core/why"],
    "ui/common": ["core/io"],
    "ui/grid": ["ui/document", "ui/common"],
    "ui/panels": ["ui/document", "ui/common"],
    "ui/editors": ["ui/document", "ui/common"],
    "ui/dialogs": ["ui/editors", "ui/panels", "ui/print"],
    "ui/charts": ["ui/dialogs"],
    "ui/window": ["ui/grid", "ui/charts", "core/generate"],
    "app/cli": ["core/why", "core/generate", "ui/print"],
    "app/workbench": ["ui/window"],
}
INCLUDE = re.compile(r'#include (?:"(\w+/\w+)/|<Q)')


def known_to(folder: str) -> set[str]:
    return {folder}.union(*(known_to(lower) for lower in BELOW.get(folder, [])))


def faults_in(path: Path) -> list[str]:
    name = path.relative_to(ROOT)
    folder = "/".join(name.parts[:2])
    if folder not in BELOW:
        return [f"{name}: {folder} has no place among the layers in .ci/layers.py"]
    includes = ((number, INCLUDE.match(line)) for number, line in enumerate(path.read_text().splitlines(), 1))
    return [
        f"{name}:{number}: {folder} may not include from {found[1] or 'Qt'}"
        for number, found in includes
        if found and (found[1] or "Qt") not in known_to(folder)
    ]


def main() -> int:
    sources = (path for top in ("app", "core", "ui") for path in sorted((ROOT / top).rglob("*")))
    faults = [fault for path in sources if path.suffix in (".cpp", ".h") for fault in faults_in(path)]
    print("\n".join(faults) or "Every include goes downwards.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
