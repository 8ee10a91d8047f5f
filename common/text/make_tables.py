#!/usr/bin/env python3
"""Writes the static tables behind unicode.c and glyph_name.c.

usage: make_tables.py glyph_names.txt unicode_tables.h glyph_name_tables.h
"""

import sys
import unicodedata
from pathlib import Path
from typing import Iterable

BLOCK = 128
LAST = 0x10FFFF
FLAGS = ("NO_CELL", "TWO_CELLS", "LETTER", "MARK", "RIGHT_TO_LEFT", "BREAKS_BETWEEN",
         "INVISIBLE")
SOFT_HYPHEN = 0xAD
JOINING_JAMO = (range(0x1160, 0x1200), range(0xD7B0, 0xD800))
# Unicode's default ignorable code points, but for the soft hyphen and the fillers of Hangul.
IGNORABLE = (range(0x34F, 0x350), range(0x61C, 0x61D), range(0x17B4, 0x17B6), range(0x180B, 0x1810),
             range(0x200B, 0x2010), range(0x202A, 0x202F), range(0x2060, 0x2070),
             range(0xFE00, 0xFE10), range(0xFEFF, 0xFF00), range(0xE0000, 0xE01F0))
IDEOGRAPHIC_PLANES = range(0x20000, 0x3FFFE)
# Korean is left out: it has spaces between its words.
UNSPACED_SCRIPTS = (range(0x2E80, 0x3130), range(0x3190, 0xA4D0), range(0xF900, 0xFB00),
                    range(0xFE10, 0xFE20), range(0xFE30, 0xFE70), range(0xFF01, 0xFFA0),
                    range(0xFFE0, 0xFFE7), range(0x1B000, 0x1B170), IDEOGRAPHIC_PLANES)


def properties(code: int) -> int:
    """The bits of FLAGS, lowest first."""
    character = chr(code)
    category = unicodedata.category(character)
    if category in ("Cn", "Co"):
        newer_ideograph = ("TWO_CELLS", "LETTER", "BREAKS_BETWEEN")
        return sum(1 << FLAGS.index(flag) for flag in newer_ideograph if code in IDEOGRAPHIC_PLANES)
    no_cell = (category in ("Mn", "Me", "Cf") and code != SOFT_HYPHEN
               or any(code in block for block in JOINING_JAMO))
    holds = (no_cell,
             not no_cell and unicodedata.east_asian_width(character) in ("W", "F"),
             category[0] == "L",
             category[0] == "M",
             unicodedata.bidirectional(character) in ("R", "AL"),
             not no_cell and any(code in block for block in UNSPACED_SCRIPTS),
             any(code in block for block in IGNORABLE))
    return sum(1 << bit for bit, held in enumerate(holds) if held)


def array(declaration: str, rows: Iterable[object]) -> str:
    return f"static const {declaration} = {{\n" + "".join(f"\t{row},\n" for row in rows) + "};\n"


def braced(values: Iterable[object]) -> str:
    return "{" + ", ".join(map(str, values)) + "}"


def property_tables() -> str:
    blocks: dict[bytes, int] = {}
    index = [blocks.setdefault(bytes(map(properties, range(start, start + BLOCK))), len(blocks))
             for start in range(0, LAST, BLOCK)]
    flags = braced(f"IS_{flag} = {1 << bit}" for bit, flag in enumerate(FLAGS))
    return (f"enum {flags};\nenum {{ BLOCK = {BLOCK} }};\n"
            + array("uint16_t block_of[]", index)
            + array("uint8_t blocks[][BLOCK]", map(braced, blocks)))


def mapping_tables() -> str:
    characters = [chr(code) for code in range(0x30000)]
    lower = [(ord(c), ord(c.lower()[0]), 0) for c in characters if c.lower() != c]
    upper = [(ord(c), ord(c.upper()), 0) for c in characters
             if c.upper() != c and len(c.upper()) == 1]
    decomposed, composed = [], []
    for character in characters:
        words = unicodedata.decomposition(character).split()
        if words and not words[0].startswith("<"):
            base, mark = [int(word, 16) for word in words + ["0"]][:2]
            decomposed.append((ord(character), base, mark))
            if unicodedata.normalize("NFC", character) == character:
                composed.append((base, mark, ord(character)))
    tables = {"to_lower": lower, "to_upper": upper, "decompositions": decomposed,
              "compositions": composed}
    return "".join(array(f"uint32_t {name}[][3]", map(braced, sorted(rows)))
                   for name, rows in tables.items())


def name_tables(source: str) -> str:
    rows = [line.split() for line in source.splitlines() if not line.startswith("#")]
    named = sorted((name, int(row[0], 16)) for row in rows for name in row[1:] if name != "-")
    preferred = sorted((int(row[0], 16), row[1]) for row in rows if row[1] != "-")
    quoted = ((name.replace("\\", "\\\\").replace('"', '\\"'), code) for name, code in named)
    return (array("struct glyph_name by_name[]", (f'{{"{n}", {code}}}' for n, code in quoted))
            + array("uint16_t by_character[]", (named.index((n, code)) for code, n in preferred)))


def main(names: str, unicode_output: str, name_output: str) -> None:
    banner = "/* Written by common/text/make_tables.py. */\n"
    Path(unicode_output).write_text(banner + property_tables() + mapping_tables())
    Path(name_output).write_text(banner + name_tables(Path(names).read_text()))


if __name__ == "__main__":
    main(*sys.argv[1:])
