"""Words from the installed message catalogues, set by troff and by hb-shape."""

import json
import random
import re
import shlex
import struct
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

import marks

from .trial import Trial

CATALOGUES = Path("/usr/share/locale")
SAMPLE_SIZE = 300
EM = 1_000_000  # units, at the size in which the words are set
BASELINE = 12000  # of a page's first line
REACH = EM // 2000

# Each language's script, as Unicode's names of its letters begin.
SCRIPTS: dict[str, str | tuple[str, ...]] = {
    "am": "ETHIOPIC", "ar": "ARABIC", "as": "BENGALI", "bn": "BENGALI", "de": "LATIN",
    "dz": "TIBETAN", "el": "GREEK", "fa": "ARABIC", "gu": "GUJARATI", "he": "HEBREW",
    "hi": "DEVANAGARI", "hy": "ARMENIAN", "ja": ("CJK", "HIRAGANA", "KATAKANA"), "ka": "GEORGIAN",
    "km": "KHMER", "kn": "KANNADA", "ko": "HANGUL", "lo": "LAO", "ml": "MALAYALAM",
    "mr": "DEVANAGARI", "my": "MYANMAR", "ne": "DEVANAGARI", "or": "ORIYA", "pa": "GURMUKHI",
    "ru": "CYRILLIC", "si": "SINHALA", "sr": "CYRILLIC", "ta": "TAMIL", "te": "TELUGU",
    "th": "THAI", "tr": "LATIN", "ug": "ARABIC", "ur": "ARABIC", "vi": "LATIN", "yi": "HEBREW",
    "zh_CN": "CJK",
}
# The standard fonts have these scripts, and are not shaped, so an installed font is asked for.
IN_STANDARD_FONTS = ("LATIN", "GREEK", "CYRILLIC")


def translations(catalogue: Path) -> Iterator[str]:
    data = catalogue.read_bytes()
    order = "<" if data[0] == 0xDE else ">"
    count, _, table = struct.unpack_from(order + "3I", data, 8)
    for length, start in struct.iter_unpack(order + "2I", data[table:table + 8 * count]):
        yield data[start:start + length].decode(errors="replace")


def words_of(language: str) -> list[str]:
    """Those that start with a letter, and hold only the script's own characters and joiners."""
    found = {word for path in sorted((CATALOGUES / language).glob("*/*.mo"))
             for text in translations(path) for word in text.split()}
    return sorted(word for word in found if word[0].isalpha() and len(word) <= 30 and all(
        letter in "\u200c\u200d" or unicodedata.category(letter)[0] in "LM"
        and unicodedata.name(letter, "").startswith(SCRIPTS[language]) for letter in word))


def write(folder: Path, whole: bool) -> list[Path]:
    """A document for each language, with a word on each page and its width in a message."""
    paths = []
    for language, script in SCRIPTS.items():
        words = words_of(language)
        if not whole and len(words) > SAMPLE_SIZE:
            words = random.Random(language).sample(words, SAMPLE_SIZE)
        font = '.fp 20 X "Noto Serif Italic"\n.ft X\n' if script in IN_STANDARD_FONTS else ""
        if words:
            paths.append(folder / language)
            paths[-1].write_text(
                f".fontlang {language.replace('_', '-')}\n{font}.ps 1000\n.ll 1000i\n.po 0\n.nf\n"
                + "".join(f"{word}\n.tm \\n[.n]\n.bp\n" for word in words))
    return paths


def faces_by_page(output: str) -> list[set[str]]:
    """The file and index of each installed face that a page uses, as hb-shape takes them."""
    pages: list[set[str]] = []
    described: dict[str, str] = {}
    mounted: dict[str, str] = {}
    position = ""
    for line in output.splitlines():
        if face := re.match(r"x X face: (\S+) .*index=(\d+) file=(.*)", line):
            described[face[1]] = f"{shlex.quote(face[3])} --face-index={face[2]}"
        elif font := re.match(r"x font (\d+) (\S+)", line):
            mounted[font[1]] = font[2]
        elif re.fullmatch(r"f\d+", line):
            position = line[1:]
        elif re.fullmatch(r"p\d+", line):
            pages.append(set())
        elif line[:1] in "CtcN":
            pages[-1].add(described.get(mounted[position], ""))
    return pages


def glyphs_differ(page: marks.Page, shaped: list[dict[str, int]]) -> bool:
    """A glyph is named by its number unless it is the one that the font has for its character."""
    ours = [mark for mark in page.marks if mark.kind == "glyph"]
    pen = 0
    for glyph in shaped:
        near = [mark for mark in ours if abs(mark.h - pen - glyph["dx"]) <= REACH
                and abs(mark.v - BASELINE + glyph["dy"]) <= REACH]
        fitting = [mark for mark in near if mark.name.split(":")[0] == f"g{glyph['g']}"]
        fitting += [mark for mark in near if not re.match(r"g\d+(:|$)", mark.name)]
        if not fitting:
            return True
        ours.remove(fitting[0])
        pen += glyph["ax"]
    return bool(ours)


def differences(trial: Trial) -> dict[str, list[str]]:
    """The words that differ in each way, and under `all`, every word."""
    lines = (trial.folder / "source").read_text().splitlines()
    words = [line for line in lines if line[0] != "."]
    # On a device that cannot take whole words, each glyph's place is written out.
    output = trial.ours('mkdir -p devps; find "$ours"/{,../}share/troff/font/devps/DESC -exec'
                        ' grep -v tcommand {} + >devps/DESC || test -s devps/DESC;'
                        ' "$ours"/troff -F. -Tps source 2>widths', "ours")
    widths = re.findall(r"(?m)^\d+$", (trial.folder / "widths").read_text())
    pages = marks.read(output, None)
    found: dict[str, list[str]] = {"all": words, "faces": [], "glyphs": [], "widths": []}
    by_face = defaultdict(list)
    for index, faces in enumerate(faces_by_page(output.decode())[:len(words)]):
        if len(faces) == 1 and all(faces):
            by_face[faces.pop()].append(index)
        else:
            found["faces"].append(words[index])
    for face, indices in by_face.items():
        (trial.folder / "words").write_text("".join(words[index] + "\n" for index in indices))
        shaped = trial.peer(f"hb-shape {face} --language={lines[0].split()[1]} --font-size={EM}"
                            " --no-glyph-names --remove-default-ignorables --output-format=json"
                            " --text-file=words", "peer")
        for index, glyphs in zip(indices, map(json.loads, shaped.splitlines()), strict=True):
            if glyphs_differ(pages[index], glyphs):
                found["glyphs"].append(words[index])
            if abs(int(widths[index]) - sum(glyph["ax"] for glyph in glyphs)) > REACH:
                found["widths"].append(words[index])
    return found


def describe(found: dict[str, list[str]], way: str) -> str:
    wrong = found[way]
    return f"{len(wrong)} of {len(found['all'])} words, such as {wrong[0]}" if wrong else ""
