#!/usr/bin/env python3
"""Sets the tutorial's examples and the starting points as the images that the docs show.

usage: PATH=$PWD/build:$PATH doc/make_pictures.py doc/pictures
"""

import os
import re
import struct
import subprocess
import sys
import tempfile
import zlib
from pathlib import Path

DOC = Path(__file__).resolve().parent
SETTINGS = {"PAPERSIZE": "letter", "SOURCE_DATE_EPOCH": "1700000000"}

# The page that stands for each kind but the slides, which have a cell of their own at the end.
PAGES = [("paper", 1), ("article", 1), ("letter", 1), ("cv", 1), ("book", 1), ("book", 3),
         ("man", 1)]
CELLS_IN_A_ROW = 4
MARGIN_PIXELS = 16


def roff(folder: str, *arguments: str, document: str = "") -> None:
    subprocess.run(["roff", "--strict", *arguments], input=document.encode(), cwd=folder,
                   env={**os.environ, **SETTINGS}, check=True)


def examples(label: str) -> list[str]:
    """The tutorial's blocks that have this label after their opening fence."""
    return re.findall(rf"(?ms)^```{label}\n(.*?)^```", (DOC / "tutorial.md").read_text())


def set_tutorial(folder: str, pictures: Path) -> None:
    steps = examples("roff")
    Path(folder, "works.bib").write_text("".join(examples("bibtex")))
    # Each step has a page to itself, with no number, and that is cut down to its ink.
    roff(folder, "--dpi=110", "-P--crop", f"--output={pictures}/tutorial-%d.png",
         document=".ds CH\n" + ".bp\n".join(steps))
    roff(folder, "--dpi=70", "-P--crop", f"--output={pictures}/tutorial-{len(steps) + 1}.png",
         document="".join(examples("roff top") + steps))


def frame(cell: int, image: str, height: float, down: float = 0, label: str = "") -> str:
    """Input that frames the image in that cell and puts the label below it. Lengths are inches."""
    row, column = divmod(cell, CELLS_IN_A_ROW)
    top, left = 0.1 + 3.1 * row, 2.2 * column
    return (f".sp |{top:.1f}i\n.PI {image} {height},2.1,{down},{left:.1f} o\n"
            f".sp |{top + 2.75:.2f}i\n\\h'{left:.1f}i'{label}\n")


def set_starters(folder: str, pictures: Path) -> None:
    for kind in [*dict(PAGES), "slides"]:
        roff(folder, f"--new={kind}", kind)
        roff(folder, kind, "--dpi=100", f"--output={kind}-%d.png")
    frames = [frame(cell, f"{kind}-{page}.png", 2.72, label=kind)
              for cell, (kind, page) in enumerate(PAGES)]
    frames += [frame(len(PAGES), "slides-1.png", 1.18, label="slides"),
               frame(len(PAGES), "slides-2.png", 1.18, down=1.54)]
    roff(folder, "-mpictures", "--dpi=100", "-P--crop", f"--output={pictures}/starters.png",
         document=".papersize 9i 6.5i\n.po 0.1i\n.nf\n.ft HR\n" + "".join(frames))


def with_margin(png: bytes) -> bytes:
    """Puts white around one of dpng's images, whose rows are opaque and unfiltered."""
    width, height = struct.unpack(">II", png[16:24])
    compressed, at = b"", 8
    while at < len(png):
        length, name = struct.unpack_from(">I4s", png, at)
        compressed += png[at + 8:at + 8 + length] if name == b"IDAT" else b""
        at += length + 12
    samples = zlib.decompress(compressed)
    stride = len(samples) // height
    rows = [samples[start + 1:start + stride] for start in range(0, len(samples), stride)]
    side = b"\xff" * (len(rows[0]) // width * MARGIN_PIXELS)
    blank = [b"\xff" * len(rows[0])] * MARGIN_PIXELS
    size = struct.pack(">II", width + 2 * MARGIN_PIXELS, height + 2 * MARGIN_PIXELS)
    image = b"".join(b"\0" + side + row + side for row in blank + rows + blank)
    chunks = [b"IHDR" + size + png[24:29], b"IDAT" + zlib.compress(image, 9), b"IEND"]
    return png[:8] + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
        for chunk in chunks)


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    Path(sys.argv[1]).mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryDirectory() as pictures:
        set_tutorial(folder, Path(pictures))
        set_starters(folder, Path(pictures))
        for picture in Path(pictures).iterdir():
            Path(sys.argv[1], picture.name).write_bytes(with_margin(picture.read_bytes()))


if __name__ == "__main__":
    main()
