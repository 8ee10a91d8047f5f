#!/usr/bin/env python3
"""Prints troff-char(7), from the list of glyph names that the programs are built with.

usage: doc/make_characters.py > doc/man/troff-char.7
"""

import unicodedata
from pathlib import Path

NAMES = Path(__file__).resolve().parent.parent / "common/text/glyph_names.txt"

HEAD = r"""'\" t
.\" Made by doc/make_characters.py; change that, not this.
.TH TROFF\-CHAR 7 2026-12-20 troff
.SH NAME
troff\-char \- the names of special characters
.SH DESCRIPTION
Any character may be typed as itself, or by its code point, as in \fB\e[u20AC]\fR.
Those below also have names: write \fB\e[em]\fR, or for a name of two characters \fB\e(em\fR.
\fB\e[e aa]\fR puts an accent on a letter.
.PP
The keyboard's \fB\(aq\fR, \fB\(ga\fR and \fB\-\fR are typeset as quotation marks and a hyphen;
for the characters that a program would want, write \fB\e[aq]\fR, \fB\e[ga]\fR and \fB\e\-\fR.
A backslash is \fB\e[rs]\fR.
A terminal spells what it lacks, as \fB<=\fR for \fB\e[<=]\fR."""

TAIL = r""".SH SEE ALSO
\fBtroff\fR(7), \fBtroff\-font\fR(5)"""

TITLES = ("Punctuation", "Signs", "Accents", "Latin letters", "Greek letters", "Arrows",
          "Mathematics", "Pieces of tall brackets and rules")


def title_of(character: str) -> str:
    category, description = unicodedata.category(character), unicodedata.name(character)
    tests = {
        "Pieces of tall brackets and rules": "\u239b" <= character <= "\u2502",
        "Arrows": "ARROW" in description,
        "Greek letters": description.startswith("GREEK"),
        "Latin letters": description.startswith("LATIN"),
        "Accents": category in ("Sk", "Lm"),
        "Mathematics": category in ("Sm", "No") or "\u2200" <= character <= "\u230b",
        "Punctuation": category.startswith("P"),
    }
    return next((title for title, holds in tests.items() if holds), "Signs")


def literal(name: str) -> str:
    """The name as troff input that prints just those ASCII characters."""
    escapes = {"\\": r"\e", "'": r"\(aq", "`": r"\(ga", "-": r"\-", "^": r"\(ha", "~": r"\(ti",
               '"': r"\(dq"}
    return "".join(escapes.get(character, character) for character in name)


def row(character: str, names: list[str]) -> str:
    # The minus sign's second name is an escape already.
    escapes = [name if name.startswith("\\") else f"\\[{name}]" for name in names]
    cells = [escapes[0], literal(escapes[0]), f"{ord(character):04X}",
             unicodedata.name(character).lower()]
    return "\n".join(["\t".join(cells), *(f"\\&\t{literal(other)}" for other in escapes[1:])])


def main() -> None:
    rows: dict[str, list[str]] = {title: [] for title in TITLES}
    for line in NAMES.read_text().splitlines():
        if not line.startswith("#"):
            code, *names = line.split()
            character = chr(int(code, 16))
            rows[title_of(character)].append(row(character, [n for n in names if n != "-"]))
    print(HEAD)
    for title, lines in rows.items():
        print(f".SS {title}", ".TS", "l2 lB2 l2 l.", *lines, ".TE", sep="\n")
    print(TAIL)


if __name__ == "__main__":
    main()
