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
    "core/search/api": ["core/score"],
    "core/search/fitted": [],
    "core/search/run": ["core/search/api", "core/search/fitted", "core/evaluator", "core/rules"],
    "core/search/path": ["core/search/run"],
    "core/search/tabu": ["core/search/path"],
    "core/search/repair": ["core/search/path"],
    "core/search/anneal": ["core/search/path"],
    "core/search/bitplane": ["core/search/path"],
    "core/search/general": ["core/search/path"],
    "core/search/gentle": ["core/search/general", "core/search/anneal"],
    "core/search": ["core/search/tabu", "core/search/repair", "core/search/bitplane", "core/search/gentle"],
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
# All that the rest of the program may include of the search.
SEARCH_INTERFACE = ("core/search/solve.h", "core/search/completion.h", "core/search/api/")
INCLUDE = re.compile(r'#include (?:"(\w+/\w+/.*)"|<Q)')


def layer_of(path: str) -> str | None:
    """The innermost of the folders above that holds the file."""
    return next((folder.as_posix() for folder in Path(path).parents if folder.as_posix() in BELOW), None)


def known_to(folder: str) -> set[str]:
    return {folder}.union(*(known_to(lower) for lower in BELOW.get(folder, [])))


def may_include(folder: str, header: str | None) -> bool:
    """None stands for any of Qt's headers."""
    if header is None:
        return "Qt" in known_to(folder)
    if header.startswith("core/search/") and not folder.startswith("core/search") and not header.startswith(SEARCH_INTERFACE):
        return False
    return layer_of(header) in known_to(folder)


def faults_in(path: Path) -> list[str]:
    name = path.relative_to(ROOT).as_posix()
    folder = layer_of(name)
    if folder is None:
        return [f"{name}: its folder has no place among the layers in .ci/layers.py"]
    includes = ((number, INCLUDE.match(line)) for number, line in enumerate(path.read_text().splitlines(), 1))
    return [
        f"{name}:{number}: {folder} may not include {found[1] or 'Qt'}"
        for number, found in includes
        if found and not may_include(folder, found[1])
    ]


def main() -> int:
    sources = (path for top in ("app", "core", "ui") for path in sorted((ROOT / top).rglob("*")))
    faults = [fault for path in sources if path.suffix in (".cpp", ".h") for fault in faults_in(path)]
    print("\n".join(faults) or "Every include goes downwards.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
