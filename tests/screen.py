"""Reads a terminal's output as a person sees it, whether it is overstruck or uses escapes."""

import re
from typing import NamedTuple


class Cell(NamedTuple):
    character: str
    bold: bool
    italic: bool


LINK = re.compile(r"\x1b\]8;.*?\x1b\\")
RENDITION = re.compile(r"\x1b\[([\d;]*)m")
SWITCHES = {0: {"bold": False, "italic": False}, 1: {"bold": True}, 22: {"bold": False},
            3: {"italic": True}, 4: {"italic": True}, 23: {"italic": False}, 24: {"italic": False}}


def overstruck(strikes: str, bold: bool, italic: bool) -> Cell:
    letters = strikes.replace("_", "") or "_"
    return Cell(letters[-1], bold or letters.count(letters[-1]) > 1,
                italic or ("_" in strikes and letters != "_"))


def read(output: bytes) -> list[list[Cell]]:
    lines: list[list[Cell]] = [[]]
    emphasis = dict(SWITCHES[0])
    pieces = RENDITION.split(LINK.sub("", output.decode(errors="replace")))
    for codes, text in zip(["0", *pieces[1::2]], pieces[::2]):
        for code in codes.split(";"):
            emphasis.update(SWITCHES.get(int(code or 0), {}))
        for strikes in re.findall(r"\n|.(?:\x08.)*", text):
            if strikes == "\n":
                lines.append([])
            else:
                lines[-1].append(overstruck(strikes[::2], **emphasis))
    return lines


def plain(output: bytes) -> str:
    return re.sub(r".\x08", "", RENDITION.sub("", LINK.sub("", output.decode(errors="replace"))))
