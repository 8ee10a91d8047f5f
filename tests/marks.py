#!/usr/bin/env python3
"""Lists the marks that intermediate output puts on its pages, however its commands are spelt.

usage: marks.py [FONT-FOLDER] < OUTPUT

The folder holds the device's descriptions; only output with `t` or `u` words needs it. This shares
no code with the drivers' parser, so that it can judge the formatter on its own.
"""

import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import NamedTuple


class Mark(NamedTuple):
    v: int
    h: int
    kind: str  # "glyph", "drawing" or "control"
    name: str  # a glyph's, a drawing's letter, or a device control's text
    look: str
    numbers: tuple[int, ...] = ()

    def __str__(self) -> str:
        return " ".join(str(part) for part in
                        (f"{self.h},{self.v}", self.kind, self.name, *self.numbers, self.look)
                        if part != "")


@dataclass
class Page:
    number: int
    marks: list[Mark]


class Glyph(NamedTuple):
    width: int
    first_name: str


def code_of(text: str) -> str:
    octal = re.fullmatch(r"0[0-7]+", text)
    return str(int(text, 8 if octal else 0)) if re.fullmatch(r"\d+|0x\w+", text) else text


@cache
def glyphs_of(font: Path) -> dict[str, Glyph]:
    """By each of their names, and by code as `#65`."""
    glyphs: dict[str, Glyph] = {}
    text = font.read_text(errors="replace") if font.is_file() else ""
    charset = re.split(r"(?m)^kernpairs\s*$", re.split(r"(?m)^charset\s*$", text)[-1])[0]
    glyph = Glyph(0, "")
    for name, *fields in filter(None, (re.findall(r"[^ \t]+", row) for row in charset.split("\n"))):
        if len(fields) >= 3 and re.match(r"-?\d", fields[0]):
            code = "#" + code_of(fields[2])
            glyph = Glyph(int(fields[0].split(",")[0]), code if name == "---" else name)
            glyph = glyph._replace(first_name=glyphs.setdefault(code, glyph).first_name)
        glyphs[name] = glyph
    return glyphs


@cache
def unit_width_of(device: Path) -> int:
    return int(re.findall(r"(?m)^unitwidth\s+(\d+)", (device / "DESC").read_text("latin-1"))[-1])


class Typesetter:
    """Follows the commands of one document."""

    def __init__(self, font_folder: Path | None) -> None:
        self.font_folder = font_folder
        self.device: Path | None = None
        self.pages: list[Page] = []
        self.fonts: dict[int, str] = {}
        self.state = dict.fromkeys("HVfs", 0)
        self.styles = {"height": "", "slant": "", "colour": "", "fill": "", "thickness": ""}

    def put(self, kind: str, name: str, look: list[str], numbers: tuple[int, ...] = ()) -> None:
        if self.pages:
            self.pages[-1].marks.append(Mark(self.state["V"], self.state["H"], kind, name,
                                             " ".join(look), numbers))

    def styled(self, *names: str) -> list[str]:
        return [f"{name}={self.styles[name]}" for name in names if self.styles[name]]

    def glyph(self, name: str) -> int:
        font, size = self.fonts.get(self.state["f"], "?"), self.state["s"]
        known = glyphs_of(self.device / font).get(name) if self.device else None
        if name != " ":
            self.put("glyph", known.first_name if known else name,
                     [font, str(size), *self.styled("height", "slant", "colour")])
        if not known or not self.device:
            return 0
        return (2 * known.width * size // unit_width_of(self.device) + 1) // 2

    def word(self, tracking: str, letters: str) -> None:
        for letter in letters:
            width = self.glyph(letter)
            self.state["H"] += width + int(tracking or 0)

    def step_and_glyph(self, distance: str, name: str) -> None:
        self.state["H"] += int(distance or 0)
        self.glyph(name)

    def numbered(self, command: str, text: str) -> None:
        if command == "N":
            self.glyph("#" + text)
        elif command == "p":
            self.pages.append(Page(int(text), []))
            self.state["V"] = 0
        elif command in "hv":
            self.state[command.upper()] += int(text)
        else:
            self.state[command] = int(text)

    def colour(self, style: str, scheme: str, components: str) -> None:
        self.styles[style] = "" if scheme == "d" else ",".join([scheme, *components.split()])

    def draw(self, letter: str, arguments: str) -> None:
        numbers = tuple(int(word) for word in re.findall(r"-?\d+", arguments))
        if letter == "f":
            self.colour("fill", letter, str(numbers[0]))
            return
        if letter in "lcCt":
            numbers = numbers[:2 if letter == "l" else 1]
        if letter == "t":
            self.styles["thickness"] = str(numbers[0]) if numbers[0] >= 0 else ""
        else:
            look = self.styled("fill") if letter in "CEP" else self.styled("colour", "thickness")
            self.put("drawing", letter, look, numbers)
        self.state["H"] += sum(numbers[::2])
        self.state["V"] += 0 if letter in "eE" else sum(numbers[1::2])

    def control(self, letter: str, text: str) -> None:
        if letter == "T" and self.font_folder:
            self.device = self.font_folder / f"dev{text.strip()}"
        elif letter == "f":
            self.fonts[int(text.split()[0])] = text.split()[1]
        elif letter == "H":
            self.styles["height"] = "" if int(text) in (0, self.state["s"]) else text.strip()
        elif letter == "S":
            self.styles["slant"] = text.strip() if int(text) else ""
        elif letter == "X":
            self.put("control", text, [])

    def read(self, output: str) -> None:
        actions: dict[str, Callable[..., None]] = {
            r"([HVhvfspN]) *(-?\d+)": self.numbered,
            r"(\d\d)(.)": self.step_and_glyph,
            r"(?:u *(-?\d+)|t) *(\S+)": self.word,
            r"()c(.)": self.step_and_glyph,
            r"()C *(\S+)": self.step_and_glyph,
            r"m(\w)([ \d]*)": lambda *colour: self.colour("colour", *colour),
            r"D *F(\w)(.*)": lambda *colour: self.colour("fill", *colour),
            r"D *(\S)(.*)": self.draw,
            r"x *(\S)\S* ?(.*(?:\n\+.*)*)": self.control,
            # mom lets a request out through \!, which the drivers pass over too.
            r"[#F.].*|n *-?\d+ +-?\d+|[w\s]+": lambda: None,
        }
        commands = [(re.compile(pattern, re.ASCII), action) for pattern, action in actions.items()]
        commands.insert(0, commands.pop())
        position = 0
        while position < len(output):
            for pattern, action in commands:
                if found := pattern.match(output, position):
                    action(*found.groups(""))
                    position = found.end()
                    break
            else:
                raise ValueError(f"no such command: {output[position:position + 20]!r}")


def read(output: bytes, font_folder: Path | None = None) -> list[Page]:
    typesetter = Typesetter(font_folder)
    typesetter.read(output.decode(errors="replace"))
    return typesetter.pages


if __name__ == "__main__":
    for page in read(sys.stdin.buffer.read(), Path(sys.argv[1]) if sys.argv[1:] else None):
        print(f"page {page.number}", *sorted(page.marks), sep="\n")
