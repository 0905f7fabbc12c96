#!/usr/bin/env python3
"""Checks C++ sources with the flags of the build in build/, and remembers those that pass.

  alone  parses each source file of the programs by itself, since unity batches hide a missing include
  tidy   runs clang-tidy on all sources, the tests too

A source is checked again only when it, a header that it reaches, or a tool has changed.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "slotwise" / "passed"
INCLUDE = re.compile(r'^#include "(.*)"', re.MULTILINE)

# These find what a linker would: a function that one file uses, and that only another file defines inline.
ALONE_WARNINGS = ["-Wall", "-Wextra", "-Wno-missing-field-initializers", "-Wundefined-func-template", "-Werror"]
# The headers that are precompiled for the sources of a folder. The first match counts.
PRECOMPILED = {
    "app/workbench/": "<QtWidgets> <QtCharts>",
    "app/": "<QtCore>",
    "core/io/": "<QtCore>",
    "core/text/": "<QtCore>",
    "ui/document/": "<QtCore>",
    "ui/print/": "",
    "ui/": "<QtWidgets> <QtCharts>",
}
# Most other sources reach this header through their first include, so precompiling it for them hides nothing.
COMMON_HEADER = "core/model/instance.h"

# clang-tidy spends most of its time in Qt's and the standard library's headers, so it reads the sources of each of
# these areas as one unit. An area has at most one main(). The first match counts.
TIDY_AREAS = [
    ("core/search/bitplane/kernels/kernels.cpp",),
    ("core/io/",),
    ("core/",),
    ("app/cli/",),
    ("ui/", "app/"),
    ("tests/bench/", "tests/fuzz/"),
    ("tests/core/", "tests/support/"),
    ("tests/",),
]


def sources_in(*folders: str) -> list[str]:
    return sorted(path.relative_to(ROOT).as_posix() for folder in folders for path in (ROOT / folder).rglob("*.cpp"))


@functools.cache
def text_of(name: str) -> str:
    return (ROOT / name).read_text()


@functools.cache
def reached_from(source: str) -> frozenset[str]:
    """The source, and the project's headers that it includes directly or through others."""
    reached, waiting = {source}, [source]
    while waiting:
        for header in INCLUDE.findall(text_of(waiting.pop())):
            if header not in reached and (ROOT / header).is_file():
                reached.add(header)
                waiting.append(header)
    return frozenset(reached)


@functools.cache
def flags() -> list[str]:
    """The definitions and include folders of all targets together. Assertions stay in, so that they are checked."""
    found: set[tuple[str, ...]] = set()
    for entry in json.loads(text_of("build/compile_commands.json")):
        words = shlex.split(entry["command"])
        found.update((word,) for word in words if word.startswith(("-D", "-I", "-std=")) and word != "-DNDEBUG")
        found.update((word, folder) for word, folder in zip(words, words[1:]) if word == "-isystem")
    return ["-fPIC", *(word for flag in sorted(found) for word in flag)]


@functools.cache
def setting() -> str:
    """All that a result depends on besides the sources. It is the same in any checkout."""
    versions = "clang++ --version; clang-tidy --version; dpkg-query --show '*-dev'"
    tools = subprocess.run(versions, shell=True, capture_output=True, text=True, check=False).stdout
    return tools + text_of(".clang-tidy") + text_of(".ci/check_sources.py") + " ".join(flags()).replace(str(ROOT), "")


def record_of(check: str, source: str) -> Path:
    """The file whose existence says that the source has passed as it is now."""
    texts = [check, setting(), source, *(name + text_of(name) for name in sorted(reached_from(source)))]
    return PASSED / hashlib.sha256("\0".join(texts).encode()).hexdigest()


def run(*command: str | Path) -> str | None:
    """Returns what the command printed if it failed."""
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    return None if done.returncode == 0 else done.stdout or f"{command[0]} ended with status {done.returncode}"


def settle(check: str, sources: list[str], findings: str | None) -> bool:
    if findings is None:
        for source in sources:
            record_of(check, source).touch()
    else:
        print(findings, flush=True)
    return findings is None


def precompiled_for(source: str) -> str:
    headers = next((headers for folder, headers in PRECOMPILED.items() if source.startswith(folder)), "")
    first = INCLUDE.search(text_of(source))
    return headers or (f'"{COMMON_HEADER}"' if first and COMMON_HEADER in reached_from(first[1]) else "")


def check_alone(sources: list[str], pool: ThreadPoolExecutor, scratch: Path) -> bool:
    def precompile(headers: str) -> list[str]:
        header = scratch / (re.sub(r"\W", "_", headers) + ".h")
        header.write_text("".join(f"#include {name}\n" for name in headers.split()))
        failure = run("clang++", *flags(), "-fpch-instantiate-templates", "-xc++-header", header, "-o", f"{header}.pch")
        # Without the precompiled header, each source that reaches the fault reports it.
        return [] if failure else ["-include-pch", f"{header}.pch"]

    def check(source: str) -> bool:
        options = [*flags(), *ALONE_WARNINGS, *precompiled[precompiled_for(source)]]
        return settle("alone", [source], run("clang++", *options, "-fsyntax-only", source))

    needed = sorted({precompiled_for(source) for source in sources})
    precompiled = dict(zip(needed, pool.map(precompile, needed)))
    return all(list(pool.map(check, sources)))


def check_tidy(sources: list[str], pool: ThreadPoolExecutor, scratch: Path) -> bool:
    def check(batch: list[str]) -> bool:
        unit = scratch / batch[0].replace("/", "-")
        unit.write_text("".join(f'#include "{source}"\n' for source in batch))
        findings = run("clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", unit, "--", f"-I{scratch}", *flags())
        if findings and "[clang-diagnostic-error]" in findings and len(batch) > 1:
            # Two libraries may use the same private name. That is no fault, but it makes this check slower.
            print(f"Reading {batch[0]} to {batch[-1]} in halves:", re.findall(r".*\[clang-diagnostic-error]", findings)[0])
            return all([check(batch[: len(batch) // 2]), check(batch[len(batch) // 2 :])])
        return settle("tidy", batch, findings)

    # clang-tidy drops its findings within a system's macro, which would hide every side effect in an assert().
    (scratch / "cassert").write_text("#undef assert\n#define assert(condition) ((condition) ? void() : __builtin_abort())\n")
    batches: dict[tuple[str, ...], list[str]] = {}
    for source in sources:
        batches.setdefault(next(area for area in TIDY_AREAS if source.startswith(area)), []).append(source)
    return all(list(pool.map(check, sorted(batches.values(), key=len, reverse=True))))


def standing_for(files: list[str], sources: list[str]) -> list[str]:
    """The sources among the files, and for each header one that reaches it: its own, if it has one."""
    chosen = set()
    for file in files:
        reaching = [source for source in sources if file in reached_from(source)]
        own = str(Path(file).with_suffix(".cpp"))
        chosen.update([own] if own in reaching else reaching[:1])
    return sorted(chosen)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("check", choices=["alone", "tidy"])
    parser.add_argument("files", nargs="*", help="check only for these changed files, given from the project's root")
    options = parser.parse_args()
    sources = sources_in("app", "core", "ui", *(["tests"] if options.check == "tidy" else []))
    if options.files:
        sources = standing_for(options.files, sources)
    PASSED.mkdir(parents=True, exist_ok=True)
    due = [source for source in sources if not record_of(options.check, source).exists()]
    print(f"Checking {len(due)} sources; {len(sources) - len(due)} have passed as they are.", flush=True)
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool, tempfile.TemporaryDirectory() as scratch:
        passed = (check_alone if options.check == "alone" else check_tidy)(due, pool, Path(scratch))
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
