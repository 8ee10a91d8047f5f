#!/usr/bin/env python3
"""usage: invent.py document|output FOLDER

Writes seeds that are dense with well-formed requests or commands and with extreme numbers, which
mutating bytes seldom arrives at. Each <rule> in a text is replaced by one of its choices.
"""

import random
import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SEED_COUNT = 300
DEEPEST = 12

# These end the document, or make nonsense of the rest of it.
DISRUPTIVE = {"ab", "c2", "cc", "cp", "ec", "eo", "ex", "ig", "nx", "while", "xflag"}


def names_in(pattern: str) -> list[str]:
    source = "".join(path.read_text() for path in sorted(ROOT.glob(pattern)))
    return [name for name in re.findall(r'\t\{"([^"]+)", ', source) if name not in DISRUPTIVE]


RULES = {
    "document": ["<line>\n" * 40, ".do xflag 3\n" + "<line>\n" * 40],
    "line": ["<text><text><text>", ".<request> <operands>", ".<request> <operands>", "<idiom>"],
    "idiom": [".<name>", ".de <name>\n<line>\n<line>\n..", ".di <name>", ".di", ".box <name>",
              ".box", ".wh <n> <name>", ".ev <name>", ".ev", ".padj", ".ll 1i", ".br", ".nf", ".fi",
              ".asciify <name>", ".unformat <name>", ".char <c> <text>", ".ds <name> <text>",
              ".tl '<text>'<text>'%'", ".fc # ^", ".sty <n> <font>", ".fp <n> <font>"],
    "request": names_in("formatter/troff/requests/*.c"),
    "operands": ["", "<n>", "<n>", "<n> <n>", "<n> <n> <n> <n> <n>", "<name>", "<name> <name>",
                 "<name> <n> <n>", "<n> <name>", "<font> <n>", "<font> <n> <n> <n> <n>",
                 "<font> <c> <n>", "<font> <c> <font> <c> <n>", "<c><c>", "<n> <c>",
                 "<name> <text>"],
    "text": ["<word><word>", "<word><escape>", "<escape><word><c>"],
    "word": ["office ", "AVATAR ", "hyphenation ", "well-being. ", "a", " ", "#", "^", "\t"],
    "escape": [*(f"\\{letter}'<n>'" for letter in "hvxsHSjN"),
               *(f"\\{letter}'<text>'" for letter in "wobZX"),
               *(f"\\{letter}<name>" for letter in "*nkgY"),
               *("\\" + letter for letter in "&%cp/,~:|ur!"),
               "\\f[<font>]", "\\n[<register>]", "\\D'<drawing>'", "\\l'1i<c>'", "\\L'-1i<c>'",
               "\\z<c>", "\\?<text>\\?", "\\@{", "\\@}", "\\P[<name>]", "\\$@", "\\O0", "\\m[red]"],
    "register": names_in("formatter/troff/language/predefined.c"),
    "name": list("abc"),
    "font": ["R", "I", "1", "5", "TR", "S", "CW", "P"],
    "c": [*"afiAV-.é", "\\(em", "\\(fi", "\\(ru", "\\[a]"],
    "n": ["<i>", "<i>u", "+<i>u", "|<i>u", "1", "2", "3p", "1i", "-1v", "0.0001"],
    "i": "0 1 1 2 10 50 720 3000 72000 -1 -5000 65536 1073741824 2147483647 -2147483647".split(),
    "drawing": [*(f"{kind} <i>" for kind in "cCtf"), *(f"{kind} <i> <i>" for kind in "leE"),
                *(f"{kind} <i> <i> <i> <i>" for kind in "apP~")],

    "output": ["x T <device>\nx init\np1\nx font 1 R\nx font 2 I\nf1\ns10\nV400\n"
               + "<command>\n" * 30 + "x stop\n"],
    "device": ["utf\nx res 720 1 1", "ps\nx res 72000 1 1", "utf8\nx res 240 24 40"],
    "command": [*(letter + "<i>" for letter in "HVhvsN"), "<mark>", "<mark>", "D<drawing>",
                "D<drawing>", "x X <control>", "x X <control>", "x H <i>", "x S <i>", "p<i>"],
    "mark": ["toffice", "50e44l", "Cem", "Cu0416", "Cg5:u0066", "u<i> ab", "n1 0", "w", "f2"],
    "control": ["link: open #a", "link: close", "link: suspend", "anchor: a", "outline: <i> a",
                "pagebox: trim <i> <i> <i> <i>", "PaperSize <i> <i>", "HorScale <i>", "pdf: xrev",
                "pdf: pagename a", "pdf: switchtopage before a", "Link <i>,<i>,<i>,<i> a",
                "picture: <i> <i> picture", "PI:<i>:<i>:<i>:<i>:picture:<i>,<i>:a<i>ow:"],
}


def expand(chance: random.Random, text: str, depth: int = 0) -> str:
    def choose(rule: re.Match[str]) -> str:
        return expand(chance, chance.choice(RULES[rule[1]]), depth + 1) if depth < DEEPEST else ""

    return re.sub(r"<([a-z]+)>", choose, text)


def main(rule: str, folder: str) -> None:
    for number in range(SEED_COUNT):
        Path(folder, f"invented-{number}").write_text(expand(random.Random(number), f"<{rule}>"))


if __name__ == "__main__":
    main(*sys.argv[1:])
