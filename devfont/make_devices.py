#!/usr/bin/env python3
"""Builds the font directory from the descriptions and glyph lists beside this script.

usage: make_devices.py glyph_names.txt DIRECTORY DEPFILE [MKFONTDESC FONT-DIGEST [EMULATOR...]]

Without those two programs, it builds only the terminals.
"""

import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

sys.dont_write_bytecode = True

import terminals  # noqa: E402

SOURCE = Path(__file__).resolve().parent
GNU, CLASSIC = 1, 2  # the columns of fonts.txt

# A digest is as large as its description, so only the faces that most documents use get one.
DIGESTED_FACES = re.compile("Times|Courier|Helvetica(?!-Narrow)")

# Name: the face, mkfontdesc's options and the glyph lists.
Recipes = dict[str, tuple[str, str, str]]
SYMBOL_FONTS: dict[int, Recipes] = {
    GNU: {
        "S": ("Symbol", "--symbols --special", "small-greek symbols gnu-symbols marks"),
        "SS": ("Symbol-Slanted", "--symbols --special", "small-greek"),
        "ZD": ("ZapfDingbats", "--symbols --special", "dingbats"),
        "ZDR": ("ZapfDingbats-Reverse", "--symbols --special", "mirrored-dingbats"),
        "EURO": ("Helvetica", "--listed", "euro"),
    },
    CLASSIC: {
        "S": ("Symbol", "--symbols --special", "small-greek symbols classic-symbols"),
        "S1": ("Times-Roman", "--listed --special", "punctuation marks"),
        "ZD": ("ZapfDingbats", "--symbols", "dingbats"),
    },
}


def text_recipe(face: str, column: int) -> tuple[str, str, str]:
    if column == GNU:
        # Printers have only these two ligatures, and groff's documents expect no others.
        return face, "--ligatures=fi,fl", "gnu-codes small-accents"
    return face, "", "classic-text " + ("large" if "Courier" in face else "small") + "-accents"


def plain_style(face: str) -> str:
    bold = "Bold" in face or "Demi" in face
    italic = "Italic" in face or "Oblique" in face
    return "B" * bold + "I" * italic or "R"


def write_device(folder: Path, aliases: dict[str, str]) -> None:
    folder.mkdir(parents=True)
    lines = "".join(f"alias {name} {font}\n" for name, font in aliases.items() if name != font)
    (folder / "DESC").write_text((SOURCE / folder.name / "DESC").read_text() + lines)


def typesetter_commands(tool: list[str], folder: Path, rows: list[list[str]],
                        column: int) -> list[list[str]]:
    recipes = {row[column]: text_recipe(row[0], column) for row in rows} | SYMBOL_FONTS[column]
    return [[*tool, f"-F{folder.parent}", f"-T{folder.name[3:]}", f"--name={name}",
             f"--output={folder / name}", *options.split(),
             *(f"--glyphs={SOURCE / 'glyphs' / glyphs}" for glyphs in lists.split()), face]
            for name, (face, options, lists) in recipes.items()]


def build_typesetters(tools: list[str], rows: list[list[str]], output: Path) -> None:
    tool, digester = ([*tools[2:], program] for program in tools[:2])
    for device, column in ("utf", CLASSIC), ("ps", GNU), ("pdf", GNU):
        write_device(output / f"dev{device}", {name: row[column] for row in rows for name in row})
    commands = (typesetter_commands(tool, output / "devutf", rows, CLASSIC)
                + typesetter_commands(tool, output / "devps", rows, GNU))
    subprocess.run(commands[0], check=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(subprocess.check_call, commands[1:]))
    for device, column in ("utf", CLASSIC), ("ps", GNU):
        fonts = [row[column] for row in rows if DIGESTED_FACES.match(row[0])]
        subprocess.run([*digester, output, device, *fonts], check=True)
    for font in (output / "devps").iterdir():
        if font.name != "DESC":
            shutil.copy(font, output / "devpdf")

    # Heirloom troff and neatroff call the classic typesetter `post`.
    shutil.copytree(output / "devutf", output / "devpost")


def build(tools: list[str], glyph_names: Path, output: Path) -> None:
    # gropdf puts U- before a name to ask for URW's version of the face, which ours always is.
    rows = [[*row, "U-" + row[GNU]] for row in terminals.read_rows(SOURCE / "fonts.txt")]
    if tools:
        build_typesetters(tools, rows, output)
    aliases = {name: plain_style(row[0]) for row in rows for name in row} | {"S": "R", "S1": "R"}
    # groff's terminals show its Chinese, Japanese and Korean sans faces as bold.
    aliases |= dict.fromkeys(("JPG", "CSH", "CTH", "KOG"), "B")
    for device in terminals.REPERTOIRES:
        write_device(output / f"dev{device}", aliases)
        terminals.write_fonts(SOURCE, glyph_names, output / f"dev{device}")

    write_device(output / "devhtml", {name: ("C" if "Courier" in row[0] else "T")
                                      + plain_style(row[0]) for row in rows for name in row}
                 | {"S": "TR", "S1": "TR"})
    terminals.write_html_fonts(SOURCE, glyph_names, output / "devhtml")


def main(glyph_names: str, directory: str, depfile: str, *tools: str) -> None:
    shutil.rmtree(directory, ignore_errors=True)
    try:
        build(list(tools), Path(glyph_names), Path(directory))
    except subprocess.CalledProcessError:
        shutil.rmtree(directory)
        sys.exit("The typesetters' fonts are described from the faces of fonts-urw-base35.")
    inputs = [path for pattern in ("*.py", "*.txt", "glyphs/*", "dev*/*")
              for path in SOURCE.glob(pattern)]
    escaped = (str(path).replace(" ", "\\ ") for path in inputs)
    Path(depfile).write_text(f"{directory}: {' '.join(escaped)}\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
