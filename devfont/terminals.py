"""Writes the terminals' fonts: each character as its own code, or else as its best spelling."""

import re
import unicodedata
from pathlib import Path

# Python's name for each terminal's character set; None where it has every character.
REPERTOIRES = {"utf8": None, "ascii": "ascii", "latin1": "latin-1", "37": "ascii", "lp": "ascii",
               "think": "hp-roman8"}
STYLES = {"R": "", "I": ",italic", "B": ",bold", "BI": ",bold,italic"}
ACCENTS = {"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"',
           "\u0327": ",", "\u0328": ","}
LETTERS = range(0xC0, 0x180)
FIRST_SPARE_CODE = 0x110000
HTML_CELL = 500

# A glyph is known by its character's code, or by its name if it stands for no character.
Key = int | str


def read_rows(path: Path) -> list[list[str]]:
    lines = path.read_text("utf-8").splitlines() if path.exists() else []
    return [line.split() for line in lines if line and not line.startswith("# ")]


def cells(spelling: str) -> int:
    pieces = re.findall(r"\\e.|\\[0-7]{3}|\\?.", spelling)
    motions = {r"\b": -1, r"\016": 0, r"\017": 0}
    return sum(0 if piece.startswith(r"\e") else motions.get(piece, 1) for piece in pieces)


def accented_letters(overstrikes: bool) -> dict[Key, str]:
    parts = {code: unicodedata.normalize("NFD", chr(code)) for code in LETTERS}
    return {code: text[0] + (rf"\b{ACCENTS[text[1]]}" if overstrikes and text[1] in ACCENTS else "")
            for code, text in parts.items() if len(text) == 2}


def own_characters(codec: str) -> dict[Key, str]:
    codes = [*range(0x21, 0x7F), *range(0xA1, 0xFF + 1)]
    decoded = ((bytes([code]).decode(codec, "ignore"), code) for code in codes)
    return {ord(text): f"\\{code:03o}" if code > 0x7F else text.replace("\\", "\\\\")
            for text, code in decoded if text}


def charset(spellings: dict[Key, str], names: dict[int, list[str]], cell: int) -> str:
    lines = [f"---\t{cell}\t0\t32"]
    for number, (key, spelling) in enumerate(spellings.items()):
        if isinstance(key, str):
            code, own = FIRST_SPARE_CODE + number, [key]
        else:
            code, own = key, [chr(key)] * (key < 0x7F) + names.get(key, [])
        first, *others = own or [f"u{code:04X}"]
        entity = "" if code < 0x7F else "\t" + (r"-\055" if spelling == "--" else spelling)
        lines.append(f"{first}\t{cells(spelling) * cell}\t0\t{code}{entity}")
        lines += [f'{name}\t"' for name in others]
    return "\n".join(lines) + "\n"


def glyphs_of(source: Path, glyph_names: Path, folder: Path, cell: int) -> str:
    """The `charset` of every font of the terminal in `folder`."""
    names = {int(code, 16): [name for name in row if name != "-"]
             for code, *row in read_rows(glyph_names)}
    codes = {name: code for code, row in names.items() for name in row}

    def key_of(name: str) -> Key:
        if re.fullmatch("u[0-9A-F]{4}", name):
            return int(name[1:], 16)
        return codes[name] if name in codes else name

    def read_spellings(path: Path, column: int) -> dict[Key, str]:
        return {key_of(row[0]): row[column] for row in read_rows(path)}

    settings = {row[0]: row[-1] for row in read_rows(folder / "DESC")}
    overstrikes = settings["emphasis"] != "sgr"
    spellings: dict[Key, str] = {}
    if codec := REPERTOIRES[folder.name[3:]]:
        own = own_characters(codec)
        spellings = (own | accented_letters(overstrikes)
                     | read_spellings(source / "glyphs/terminal", -1 if overstrikes else 1) | own)
    spellings |= read_spellings(source / folder.name / "glyphs", 1)
    return charset(spellings, names, cell)


def write_font(path: Path, style: str, cell: int, glyphs: str) -> None:
    path.write_text(f"name {path.name}\nstyle {style}\nspacewidth {cell}\ncharset\n{glyphs}",
                    "utf-8")


def write_fonts(source: Path, glyph_names: Path, folder: Path) -> None:
    cell = next(int(row[1]) for row in read_rows(folder / "DESC") if row[0] == "hor")
    glyphs = glyphs_of(source, glyph_names, folder, cell)
    for name, style in STYLES.items():
        write_font(folder / name, "monospaced" + style, cell, glyphs)


def write_html_fonts(source: Path, glyph_names: Path, folder: Path) -> None:
    """They have the characters of the UTF-8 terminal, in two families."""
    glyphs = glyphs_of(source, glyph_names, folder.with_name("devutf8"), HTML_CELL)
    for family, kind in ("T", "serif"), ("C", "monospaced"):
        for name, style in STYLES.items():
            write_font(folder / (family + name), kind + style, HTML_CELL, glyphs)
