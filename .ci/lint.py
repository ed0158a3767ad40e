#!/usr/bin/env python3
"""Runs the slow checks on the source, and skips whatever has passed before with the same content.

Usage: lint.py BUILD_FOLDER [PART_OF_A_NAME ...]

tidy     clang-tidy, on each unit that the build compiles
header   each header compiles by itself, which units and precompiled headers would not show
windows  MinGW compiles the programs' source. It borrows this system's headers for Qt and the
         other libraries, so nothing is linked.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path

TIDY: str = "clang-tidy-16"
MINGW: str = "x86_64-w64-mingw32-g++-posix"
ROOT: Path = Path(__file__).resolve().parent.parent
CACHE: Path = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "t5studio-lint"
PROGRAM_FOLDERS: tuple[str, ...] = ("app", "engine", "ui")
INCLUDE: re.Pattern[str] = re.compile(r'^#include "(.+)"', re.MULTILINE)
PRECOMPILED: tuple[str, ...] = ("QMainWindow", "QWidget", "QImage", "QJsonObject", "QString")
WARNINGS: list[str] = ["-Wall", "-Wextra", "-Wconversion", "-Werror"]


@dataclass(frozen=True)
class Unit:
    path: Path
    #: Ours, which it includes or is.
    sources: list[Path]
    flags: list[str]


@dataclass(frozen=True)
class Check:
    name: str
    command: list[str]
    sources: list[Path]


@cache
def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@cache
def included_by(path: Path) -> list[Path]:
    return [ROOT / name for name in INCLUDE.findall(path.read_text()) if (ROOT / name).is_file()]


def closure_of(sources: list[Path]) -> list[Path]:
    found: set[Path] = set()
    pending = list(sources)
    while pending:
        if (path := pending.pop()) not in found:
            found.add(path)
            pending += included_by(path)
    return sorted(found)


def flags_in(command: str) -> list[str]:
    """Those that decide what the source means. Precompiled headers are not among them."""
    words = shlex.split(command.replace("-isystem ", "-isystem"))
    return [word for word in words if word.startswith(("-D", "-I", "-isystem", "-std", "-fPI"))]


def units_in(build: Path) -> Iterator[Unit]:
    for entry in json.loads((build / "compile_commands.json").read_text()):
        path = Path(entry["file"])
        sources = included_by(path) if path.is_relative_to(build) else [path]
        if sources := [source for source in sources if not source.is_relative_to(build)]:
            yield Unit(path, sources, flags_in(entry["command"]))


def name_of(path: Path) -> str:
    return path.relative_to(ROOT).as_posix()


def tidy_checks(units: list[Unit]) -> Iterator[Check]:
    tidy = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
    for unit in units:
        command = [*tidy, str(unit.path), "--", *unit.flags]
        yield Check(f"tidy {name_of(unit.sources[0])}", command, [*unit.sources, ROOT / ".clang-tidy"])
    for source in sorted(ROOT.glob("engine/platform/windows/*.cpp")):
        folders = re.findall(r"^ (/\S+include\S*)$", mingw_search_list(), re.MULTILINE)
        flags = ["--target=x86_64-w64-mingw32", "-std=c++20", f"-I{ROOT}"]
        flags += [f"-isystem{folder}" for folder in folders if "c++" in folder]
        yield Check(f"tidy {name_of(source)}", [*tidy, str(source), "--", *flags], [source, ROOT / ".clang-tidy"])


@cache
def mingw_search_list() -> str:
    command = [MINGW, "-xc++", "-E", "-v", os.devnull]
    return subprocess.run(command, check=True, capture_output=True, text=True).stderr


def heaviest_in(header: Path) -> str | None:
    """One of Qt's headers that it includes anyway, and so can have precompiled."""
    text = "".join(path.read_text() for path in closure_of([header]))
    return next((name for name in PRECOMPILED if f"#include <{name}>" in text), None)


def precompile(command: list[str], name: str, folder: Path) -> None:
    """GCC reads the plain header instead if this fails, or if other flags would make it differ."""
    (header := folder / f"{name}.h").write_text(f"#include <{name}>\n")
    subprocess.run([*command, "-xc++-header", str(header)], check=False, capture_output=True)


def header_checks(units: list[Unit], scratch: Path) -> Iterator[Check]:
    precompiled: set[str] = set()
    for folder in (*PROGRAM_FOLDERS, "tests"):
        for header in sorted((ROOT / folder).rglob("*.h")):
            # With the flags of the nearest source, and so with no library that it may not use.
            unit = max(units, key=lambda each: (len(os.path.commonpath([each.sources[0], header])), len(each.sources)))
            heaviest = heaviest_in(header)
            first = ["-include", str(scratch / f"{heaviest}.h")] if heaviest else []
            command = ["g++", *unit.flags, "-fsyntax-only", *first, "-include", str(header), "-xc++", os.devnull]
            check = Check(f"header {name_of(header)}", command, [header])
            if heaviest and heaviest not in precompiled and not stamp_of(check).exists():
                precompile(["g++", *unit.flags], heaviest, scratch)
                precompiled.add(heaviest)
            yield check


def windows_checks(units: list[Unit]) -> Iterator[Check]:
    machine = output_of("g++", "-dumpmachine").strip()
    # GLib's headers were configured for this system, which has uid_t.
    borrowed = ["-idirafter/usr/include", f"-idirafter/usr/include/{machine}", "-DUNICODE", "-Duid_t=int"]
    # A unit includes its sources, so GCC takes them for headers.
    mingw = [MINGW, *WARNINGS, "-Wno-subobject-linkage", "-fsyntax-only"]
    for unit in units:
        name = name_of(unit.sources[0])
        if name.startswith(PROGRAM_FOLDERS) and "/posix/" not in name:
            yield Check(f"windows {name}", [*mingw, *unit.flags, *borrowed, str(unit.path)], unit.sources)
    for source in sorted(ROOT.glob("engine/platform/windows/*.cpp")):
        yield Check(f"windows {name_of(source)}", [*mingw, "-std=c++20", f"-I{ROOT}", str(source)], [source])


def stamp_of(check: Check) -> Path:
    """The same in any checkout that would give the same result."""
    versions = output_of(check.command[0], "--version").splitlines()[0]
    versions += output_of("dpkg-query", "--show", "qt6-base-dev")
    key = hashlib.sha256((versions + shlex.join(check.command).replace(str(ROOT), "")).encode())
    for path in closure_of(check.sources):
        key.update(name_of(path).encode() + path.read_bytes())
    return CACHE / key.hexdigest()


def passes(check: Check) -> bool:
    result = subprocess.run(check.command, capture_output=True, text=True, timeout=900)
    if result.returncode == 0:
        stamp_of(check).touch()
    else:
        print(f"{check.name}:\n{result.stdout or result.stderr}", flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    units = list(units_in(build))
    (scratch := build / "lint").mkdir(exist_ok=True)
    wanted: list[str] = sys.argv[2:] or [""]
    CACHE.mkdir(parents=True, exist_ok=True)
    every = [*tidy_checks(units), *windows_checks(units), *header_checks(units, scratch)]
    checks = [check for check in every if any(part in check.name for part in wanted)]
    pending = [check for check in checks if not stamp_of(check).exists()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(passes, pending))
    print(
        f"lint: {len(checks)} checks, {len(checks) - len(pending)} unchanged, "
        f"{results.count(False)} with findings"
    )
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
