"""What it takes for two outputs to agree. Each function describes a difference, or gives ""."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, groupby, zip_longest
from typing import TypeVar

import screen
from marks import Mark, Page

Item = TypeVar("Item")
Point = tuple[int, int]

INK_REACH_PIXELS = 2
MOST_STRAY_INK = 0.005
LOOKALIKES = str.maketrans({"‐": "-", "−": "-", "–": "—", "’": "'", "‘": "`", "\xa0": " "})


def first_of(unit: str, differ: Callable[[Item, Item], str], peer: Sequence[Item],
             ours: Sequence[Item]) -> str:
    for index in range(min(len(peer), len(ours))):
        if difference := differ(peer[index], ours[index]):
            return f"{unit} {index + 1}: {difference}"
    return "" if len(peer) == len(ours) else f"{len(ours)} {unit}s for the peer's {len(peer)}"


def in_lines(peer: Sequence[Item], ours: Sequence[Item]) -> str:
    return first_of("line", lambda a, b: "" if a == b else f"{b!r} for {a!r}", peer, ours)


def points_of(mark: Mark) -> Iterator[Point]:
    """A glyph's place, or every point that a drawing names."""
    return zip(accumulate(mark.numbers[::2], initial=mark.h),
               accumulate((mark.numbers + (0,))[1::2], initial=mark.v))


def places(page: Page) -> dict[str, Counter[Point]]:
    found: dict[str, Counter[Point]] = defaultdict(Counter)
    for mark in page.marks:
        if mark.kind != "control":
            found[f"{mark.kind} {mark.name} {mark.look}".rstrip()].update(points_of(mark))
    return found


def unpaired(peer: Counter[Point], ours: Counter[Point], reach: int) -> Iterator[tuple[Point, str]]:
    spare = list((ours - peer).elements())
    for h, v in (peer - ours).elements():
        near = [point for point in spare if max(abs(point[0] - h), abs(point[1] - v)) <= reach]
        if near:
            spare.remove(near[0])
        else:
            yield (h, v), "lacks"
    yield from ((point, "adds") for point in spare)


def in_placement(peer: list[Page], ours: list[Page], reach: int) -> str:
    """Every glyph and drawing is on the same page and within `reach` units."""
    def on_page(peer_page: Page, our_page: Page) -> str:
        theirs, mine = places(peer_page), places(our_page)
        faults = [(v, h, f"ours {fault} {what} at {h},{v}") for what in {*theirs, *mine}
                  for (h, v), fault in unpaired(theirs[what], mine[what], reach)]
        return min(faults)[2] if faults else ""

    return first_of("page", on_page, peer, ours)


def lines_of(page: Page) -> list[list[Mark]]:
    glyphs = sorted(mark for mark in page.marks if mark.kind == "glyph")
    return [list(line) for _, line in groupby(glyphs, key=lambda mark: mark.v)]


def in_glyphs(peer: list[Page], ours: list[Page]) -> str:
    """The same letters in the same order, wherever lines and pages break."""
    def letters(pages: list[Page]) -> str:
        return "".join(mark.name for page in pages for line in lines_of(page) for mark in line
                       if mark.name.isalpha())

    return first_of("letter", lambda a, b: "" if a == b else f"{b} for {a}",
                    letters(peer), letters(ours))


def in_line_starts(peer: list[Page], ours: list[Page], reach: int) -> str:
    """Each line has the same glyphs in the same fonts, and starts within `reach` units."""
    def on_line(theirs: list[Mark], mine: list[Mark]) -> str:
        is_near = max(abs(theirs[0].h - mine[0].h), abs(theirs[0].v - mine[0].v)) <= reach
        is_alike = [mark[3:] for mark in theirs] == [mark[3:] for mark in mine]
        return "" if is_near and is_alike else f"{mine[0]} for {theirs[0]}"

    return first_of("page", lambda a, b: first_of("line", on_line, lines_of(a), lines_of(b)),
                    peer, ours)


def body_of(output: bytes) -> list[list[screen.Cell]]:
    """A manual page without its blank lines, its header and its footer."""
    lines = [[cell._replace(character=cell.character.translate(LOOKALIKES)) for cell in line]
             for line in screen.read(output)]
    return [line for line in lines if any(cell.character != " " for cell in line)][1:-1]


def characters_of(output: bytes) -> Counter[str]:
    """Without the rules of tables. Only letters and digits keep their emphasis."""
    return Counter(character + (" bold" * bold + " italic" * italic) * character.isalnum()
                   for line in body_of(output) for character, bold, italic in line
                   if character != " " and not "─" <= character <= "╿")


def in_text(peer: bytes, ours: bytes) -> str:
    """No character is lost, added or emphasised otherwise, wherever the lines break."""
    theirs, mine = characters_of(peer), characters_of(ours)
    if theirs == mine:
        return ""
    return f"ours lacks {list(theirs - mine)[:5]} and adds {list(mine - theirs)[:5]}"


def in_layout(peer: bytes, ours: bytes) -> str:
    """Each line has the same indent and words."""
    def shapes(output: bytes) -> list[tuple[int, str]]:
        lines = ("".join(cell.character for cell in line) for line in body_of(output))
        return [(len(line) - len(line.lstrip()), " ".join(line.split())) for line in lines]

    return in_lines(shapes(peer), shapes(ours))


class Image:
    """A raw PGM, whose rows become numbers with a bit for each pixel."""

    def __init__(self, data: bytes) -> None:
        header = re.match(rb"P5\s(?:#.*\s)*(\d+)\s(\d+)\s255\s", data)
        assert header, "not a raw PGM"
        self.size = int(header[1]), int(header[2])
        self.pixels = data[header.end():]

    def rows(self, lightest: int) -> list[int]:
        digits = self.pixels.translate(b"1" * (lightest + 1) + b"0" * (255 - lightest))
        width = self.size[0]
        return [int(digits[start:start + width], 2) for start in range(0, len(digits), width)]

    def share_far_from(self, other: "Image") -> float:
        """Of this image's solid ink, how much has not even faint ink of the other's near it."""
        near = other.rows(223)
        for _ in range(INK_REACH_PIXELS):
            wide = [row << 1 | row | row >> 1 for row in near]
            near = [above | row | below for above, row, below
                    in zip_longest([0] + wide[:-1], wide, wide[1:], fillvalue=0)]
        solid = self.rows(127)
        stray = sum((row & ~cover).bit_count() for row, cover in zip(solid, near))
        return stray / max(sum(row.bit_count() for row in solid), 1)


def in_ink(peer: list[bytes], ours: list[bytes]) -> str:
    def on_page(peer_page: bytes, our_page: bytes) -> str:
        theirs, mine = Image(peer_page), Image(our_page)
        if theirs.size != mine.size:
            return f"{mine.size} pixels for the peer's {theirs.size}"
        lacking, added = theirs.share_far_from(mine), mine.share_far_from(theirs)
        if max(lacking, added) <= MOST_STRAY_INK:
            return ""
        return f"ours lacks {lacking:.1%} of the ink and adds {added:.1%}"

    return first_of("page", on_page, peer, ours)
