#!/usr/bin/env python3
"""Runs clang-tidy on every source file, skipping those that passed before with the same content.

Usage: tidy.py BUILD_FOLDER [PART_OF_A_PATH ...]
"""

import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

TIDY: str = "clang-tidy-16"
ROOT: Path = Path(__file__).resolve().parent.parent
CACHE: Path = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "t5studio-tidy"


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


@cache
def digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


def inputs_by_source(build: Path) -> dict[Path, list[Path]]:
    """Every file that each source includes, as the last build recorded it."""
    inputs: dict[Path, list[Path]] = {}
    for record in output_of("ninja", "-C", str(build), "-t", "deps").split("\n\n"):
        paths = [Path(os.path.normpath(build / line.strip())) for line in record.splitlines()[1:]]
        if paths:
            inputs[paths[0]] = paths
    return inputs


def key_of(command: str, inputs: list[Path], version: str) -> str:
    """The same in any checkout that would give the same result."""
    key = hashlib.sha256((version + command.replace(str(ROOT), "")).encode())
    for path in [*inputs, ROOT / ".clang-tidy"]:
        key.update(digest(path))
    return key.hexdigest()


def passes(source: Path, stamp: Path, build: Path) -> bool:
    command = [TIDY, "--quiet", "-p", str(build), str(source)]
    result = subprocess.run(command, capture_output=True, text=True, timeout=600)
    if result.returncode == 0:
        stamp.touch()
    else:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    wanted: list[str] = sys.argv[2:] or [""]
    version = output_of(TIDY, "--version").splitlines()[0]
    inputs = inputs_by_source(build)
    CACHE.mkdir(parents=True, exist_ok=True)

    stamps: dict[Path, Path] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if not source.is_relative_to(build) and any(part in str(source) for part in wanted):
            stamps[source] = CACHE / key_of(entry["command"], inputs[source], version)

    pending = [source for source, stamp in stamps.items() if not stamp.exists()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda source: passes(source, stamps[source], build), pending))
    print(
        f"clang-tidy: {len(stamps)} files, {len(stamps) - len(pending)} unchanged, "
        f"{results.count(False)} with findings"
    )
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
