#!/usr/bin/env python3
"""Writes the standard colour names as a sorted C table. Usage: make_colours.py RGB_TXT OUTPUT"""

import sys
from pathlib import Path


def read_colours(listing: str) -> dict[str, list[str]]:
    """X11 lists `navy blue` and `NavyBlue` alike; documents call it `navyblue`."""
    rows = (line.split() for line in listing.splitlines() if not line.startswith("!"))
    return {"".join(row[3:]).lower(): row[:3] for row in rows if len(row) > 3}


def main() -> None:
    colours = read_colours(Path(sys.argv[1]).read_text())
    Path(sys.argv[2]).write_text("".join(
        f'{{"{name}", {{{", ".join(colours[name])}}}}},\n' for name in sorted(colours)))


if __name__ == "__main__":
    main()
