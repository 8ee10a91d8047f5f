#!/usr/bin/env python3
"""Writes a macro file as the C array `runtime_lines`, without its comments and indentation."""

import json
import re
import sys
from pathlib import Path


def main(source: str, target: str) -> None:
    lines = [re.sub(r"^(\.?)\s+", r"\1", line) for line in Path(source).read_text().splitlines()
             if line != "." and not line.startswith('.\\"')]
    strings = "".join(f"\t{json.dumps(line)},\n" for line in lines)
    Path(target).write_text(f"static const char *const runtime_lines[] = {{\n{strings}}};\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
