#!/usr/bin/env python3
"""Brings the catalogues up to date with the source, and lists what is left to translate.

Usage: update.py [--check]

With --check, no file is changed, and a catalogue that is out of date is a fault too.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

FOLDER: Path = Path(__file__).resolve().parent
ROOT: Path = FOLDER.parent
LUPDATE: str = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
CALL: re.Pattern[bytes] = re.compile(rb"(?:t5::)?\bTr::tr\(")
MARKS: re.Pattern[str] = re.compile(r"%\d+|</?(?:a|b|h3|p)\b|\*\.\w+|(?<!&)&(?=\w)")


def copy_sources(target: Path) -> None:
    """With the context spelled out, since lupdate loses track of `Tr` in some files."""
    for folder in ("app", "engine", "ui"):
        for source in [*(ROOT / folder).rglob("*.cpp"), *(ROOT / folder).rglob("*.h")]:
            copy = target / source.relative_to(ROOT)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(CALL.sub(b'QT_TRANSLATE_NOOP("t5", ', source.read_bytes()))


def refresh(catalogue: Path, sources: Path) -> None:
    options = ["-silent", "-no-obsolete", "-locations", "none", "-disable-heuristic", "number"]
    command = [LUPDATE, *options, str(sources), "-ts", str(catalogue)]
    subprocess.run(command, check=True, stderr=subprocess.DEVNULL)


def faults_in(catalogue: Path) -> Iterator[str]:
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            source = message.findtext("source", "")
            translation = message.find("translation")
            if context.findtext("name") != "t5":
                yield f"not through Tr::tr(): {source}"
            elif translation is None or translation.get("type") or not translation.text:
                yield f"not translated: {source}"
            elif set(MARKS.findall(source)) != set(MARKS.findall(translation.text)):
                yield f"other placeholders, tags, patterns or access keys: {source}"


def sources_in(catalogue: Path) -> set[str]:
    return {source.text or "" for source in ElementTree.parse(catalogue).iter("source")}


def main() -> int:
    only_checks = sys.argv[1:] == ["--check"]
    if sys.argv[1:] and not only_checks:
        print(__doc__, file=sys.stderr)
        return 2
    faults: list[str] = []
    with tempfile.TemporaryDirectory() as scratch:
        sources = Path(scratch, "sources")
        copy_sources(sources)
        for catalogue in sorted(FOLDER.glob("*.ts")):
            current = Path(shutil.copy(catalogue, scratch)) if only_checks else catalogue
            refresh(current, sources)
            gone = sources_in(catalogue) - sources_in(current)
            unused = [f"no longer used: {text}" for text in gone]
            faults += [f"{catalogue.name}: {fault}" for fault in [*faults_in(current), *unused]]
    print(*faults, f"translations: {len(faults)} to put right", sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
