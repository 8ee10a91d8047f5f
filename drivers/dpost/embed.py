#!/usr/bin/env python3
"""Turns a PostScript file into a C string literal, without its comment lines and blank lines."""

import json
import sys
from pathlib import Path


def main(source: str, target: str) -> None:
    lines = Path(source).read_text(encoding="ascii").splitlines()
    literals = [json.dumps(line + "\n") for line in lines if line and not line.startswith("%")]
    Path(target).write_text("\n".join(literals) + "\n", encoding="ascii")


if __name__ == "__main__":
    main(*sys.argv[1:])
