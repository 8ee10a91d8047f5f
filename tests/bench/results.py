"""How much of a document each kind of output holds, and the text at its end."""

import re
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import marks
import screen


class Result(NamedTuple):
    extent: int  # pages, or for text its letters
    ending: str


def output_of(command: str, data: bytes) -> str:
    done = subprocess.run(command, shell=True, input=data, capture_output=True)
    return done.stdout.decode(errors="replace")


def intermediate(path: Path) -> Result:
    """The last page may hold only its margins, so the ending is the last two."""
    data = path.read_bytes()
    starts = [page.start() for page in re.finditer(rb"(?m)^p\d+$", data)]
    pages = marks.read(data[starts[-2:][0]:]) if starts and b"x stop" in data[-20:] else []
    return Result(len(starts), "".join(mark.name for page in pages for mark in page.marks))


def postscript(path: Path) -> Result:
    data = path.read_bytes()
    reader = "psselect -p_2-_1 | gs -q -dSAFER -sDEVICE=txtwrite -o - -"
    return Result(data.count(b"\n%%Page:"), output_of(reader, data).replace(" ", ""))


def pdf(path: Path) -> Result:
    data = path.read_bytes()
    count = re.search(r"(?m)^Pages: +(\d+)", output_of("pdfinfo -", data))
    pages = int(count[1]) if count else 0
    return Result(pages, output_of(f"pdftotext -f {pages - 1} - -", data))


def text(path: Path) -> Result:
    shown = screen.plain(path.read_bytes())
    return Result(len(re.sub(r"[^A-Za-z]", "", shown)), shown.rstrip()[-10000:])


def html(path: Path) -> Result:
    """Any number of footnotes may follow the last word, so the ending is all of the text."""
    shown = re.sub(r"(?s)<head>.*?</head>|<[^>]*>|&\w+;", "", path.read_text())
    return Result(len(re.sub(r"[^A-Za-z]", "", shown)), shown)


def of_each_file(read: Callable[[Path], Result]) -> Callable[[Path], Result]:
    """For a command that writes several documents, each to a file of its own."""
    def read_all(path: Path) -> Result:
        extents = [read(file).extent for file in path.parent.glob(path.name + "-*.m?")]
        return Result(sum(extents) if all(extents) else 0, "")

    return read_all


def images(path: Path) -> Result:
    whole = [image for image in path.parent.glob(path.name + "-*.png")
             if b"IEND" in image.read_bytes()[-12:]]
    return Result(len(whole), "")
