#!/usr/bin/env python3
"""Checks that each folder of C includes only the folders below it; ./dev lint runs this."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

# Each stack runs from the top down. Folders joined by `|` are level, and do not include each other.
STACKS = {
    "common": "parser picture font text system base",
    "formatter/troff": ". requests language line hyphen page output input store fonts items core",
    "formatter/preprocessors": "tbl|eqn|pic|refer|soelim|preconv library",
    "formatter/launch": ".",
    "drivers": "dcairo|dpng|dpost|dhtml|dterm painter page face|picture control",
    "devfont": "mkfontdesc|digest",
}
# What a stack may include besides common/ and itself.
BORROWED = {
    "formatter/launch": "formatter/preprocessors/library",
    "devfont": "drivers/face",
}


def levels() -> dict[Path, tuple[str, int]]:
    """Each folder's stack, and how far down in it the folder is."""
    return {Path(stack, folder): (stack, depth)
            for stack, rows in STACKS.items()
            for depth, row in enumerate(rows.split())
            for folder in row.split("|")}


def may_include(folder: Path, other: Path) -> bool:
    known = levels()
    if folder not in known or other not in known:
        return False
    (stack, depth), (other_stack, other_depth) = known[folder], known[other]
    if stack == other_stack:
        return folder == other or depth < other_depth
    return other_stack == "common" or str(other) == BORROWED.get(stack)


def faults_in(source: Path, text: str) -> list[str]:
    return [f"{source}:{number}: {source.parent}/ may not include {found[1]}; see tests/layers.py"
            for number, line in enumerate(text.splitlines(), 1)
            if (found := re.match(r'#include "(.*/.*)"', line))
            and not may_include(source.parent, Path(found[1]).parent)]


def main() -> int:
    tops = {stack.split("/")[0] for stack in STACKS}
    faults = [fault for top in sorted(tops) for path in sorted((ROOT / top).rglob("*.[ch]"))
              for fault in faults_in(path.relative_to(ROOT), path.read_text())]
    for fault in faults:
        print(fault, file=sys.stderr)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
