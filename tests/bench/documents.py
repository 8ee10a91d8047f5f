"""The documents that are timed. They come from a fixed seed, and each ends in LAST_WORD."""

import random
import re
import textwrap
from collections.abc import Callable, Iterator
from functools import cache
from itertools import accumulate

import peers

BOOK_BYTES = 4_400_000
LAST_WORD = "Thend"

COMMONEST = """the of and to a in that is was it for as with be by on not he this are or his from at
    which but have an had they you were their one all we can her has there been if more when will
    would who so no she other its may these what them than some him time into only do such then
    now any my over about new our could first like most after also made did many before""".split()

# In the manual's language alone, so that every troff reads it.
BOOK_MACROS = r""".de hd
'sp 0.5i
.tl 'A Book''%'
'sp |1i
.ns
..
.de fo
'sp 0.4i
.tl ''- % -''
'bp
..
.de PP
.br
.ne 2
.ti 2m
..
.wh 0 hd
.wh -1i fo
.hy 14
"""


@cache
def vocabulary() -> tuple[list[str], list[float]]:
    """Words, and their running weights by Zipf's law. As in English, long words are the rarer."""
    chance = random.Random(0)
    listed = peers.locate("wamerican", "dict/american-english").read_text()
    rest = sorted(re.findall(r"(?m)^[a-z]{3,}$", listed),
                  key=lambda word: len(word) ** 2 * chance.random())
    words = COMMONEST + rest
    return words, list(accumulate(1 / (rank + 2.7) for rank in range(len(words))))


def sentence(chance: random.Random) -> str:
    known, weights = vocabulary()
    words = chance.choices(known, cum_weights=weights, k=chance.randint(6, 30))
    if chance.random() < 0.6:
        words[chance.randrange(len(words) - 1)] += ","
    if chance.random() < 0.2:
        stressed = chance.randrange(1, len(words))
        words[stressed] = rf"\fI{words[stressed]}\fP"
    text = " ".join(words)
    return textwrap.fill(text[0].upper() + text[1:] + ".", 72) + "\n"


def paragraphs(size: int) -> Iterator[str]:
    chance = random.Random(1)
    while size > 0:
        paragraph = "".join(sentence(chance) for _ in range(chance.randint(2, 9)))
        size -= len(paragraph)
        yield paragraph


def prose(size: int, macro: str = ".PP\n") -> str:
    return "".join(macro + paragraph for paragraph in paragraphs(size)) + LAST_WORD + "\n"


def book(size: int) -> str:
    return BOOK_MACROS + prose(size)


def one_paragraph(size: int) -> str:
    return BOOK_MACROS + prose(size, "")


def one_word(size: int) -> str:
    return BOOK_MACROS + re.sub(r"\\f.|[^a-z]", "", prose(size, "")) + f"\n{LAST_WORD}\n"


def one_diversion(size: int) -> str:
    return BOOK_MACROS + f".di xx\n{prose(size)}.br\n.di\n.nf\n.xx\n"


def table(size: int) -> str:
    words = prose(size // 8, "").split()
    rows = (f"{word}\t{number * 7.31:.2f}\t{number}\n" for number, word in enumerate(words))
    return BOOK_MACROS + f".TS\nbox;\nl | n r.\n{''.join(rows)}.TE\n{LAST_WORD}\n"


def appended_string(size: int) -> str:
    lines = prose(size, "").splitlines()
    return BOOK_MACROS + "".join(f".as xx {line} \n" for line in lines) + "\\*(xx\n"


def defined_then_used(count: int, definition: str, use: str) -> str:
    return "".join(form.replace("#", str(number)) for form in (definition, use)
                   for number in range(1, count + 1)) + LAST_WORD + "\n"


def many_registers(size: int) -> str:
    return defined_then_used(size // 30, ".nr r# #\n", "\\n[r#]\n")


def many_macros(size: int) -> str:
    return defined_then_used(size // 30, ".de m#\nword\n..\n", ".m#\n")


def many_traps(size: int) -> str:
    count = size // 60
    return (f".pl {count + 2}v\n.de xx\n.nr sprung +1\n..\n.nf\n"
            + defined_then_used(count, ".wh #v xx\n", "line #\n"))


def manual_page(size: int) -> str:
    items = (f".TP\n.BI \\-\\-option{number}= value\n{paragraph}" if number % 20 else
             f".SH SECTION {number}\n{paragraph}"
             for number, paragraph in enumerate(paragraphs(size)))
    return f".TH LONG 1 2020-01-01\n.SH NAME\nlong \\- a long page\n{''.join(items)}{LAST_WORD}\n"


def mom_book(size: int) -> str:
    return '.TITLE "A Book"\n.PRINTSTYLE TYPESET\n.START\n' + prose(size)


def with_inserts(size: int, insert: Callable[[random.Random, int], str], opening: str = "") -> str:
    """A paper in -ms, with something after each paragraph."""
    chance = random.Random(3)
    parts = (f".PP\n{paragraph}{insert(chance, number)}"
             for number, paragraph in enumerate(paragraphs(size), 1))
    return f"{opening}{''.join(parts)}.PP\n{LAST_WORD}\n"


def some_words(chance: random.Random, count: int) -> str:
    return " ".join(chance.choices(vocabulary()[0][:3000], k=count))


def equation(chance: random.Random, number: int) -> str:
    return (f".EQ\nsum from i=1 to {number} x sub i sup {chance.randint(2, 9)} = "
            f"{{alpha + {number}}} over sqrt {{1 - beta sup 2}}\n.EN\n")


def picture(chance: random.Random, number: int) -> str:
    return (f'.PS\nbox "{some_words(chance, 1)}"; arrow; circle "{number}"; arrow; '
            f'ellipse "{some_words(chance, 1)}"\n.PE\n')


def small_table(chance: random.Random, number: int) -> str:
    rows = "".join(f"{some_words(chance, 2)}\t{chance.random() * number:.2f}\t{row}\n"
                   for row in range(chance.randint(3, 12)))
    return f".TS\ncenter box;\nc s s\nl | n r.\n{some_words(chance, 3)}\n_\n{rows}.TE\n"


def citation(chance: random.Random, number: int) -> str:
    return (f".[\n%A {some_words(chance, 2).title()}\n%T {some_words(chance, 6)}\n"
            f"%J Journal {number}\n%D {chance.randint(1950, 2020)}\n.]\n")


def cross_reference(chance: random.Random, number: int) -> str:
    """Each but the first points back; the first points forward, and so needs a second pass."""
    target = chance.randrange(1, number) if number > 1 else 2
    return f".REF figure{target}\n.CAPTION figure -N figure{number} {some_words(chance, 4)}\n"


def paper(size: int) -> str:
    """Of the usual parts, in what groff's -ms also has."""
    def part(chance: random.Random, number: int) -> str:
        return chance.choice([
            "", "", "", f".NH {min(number, chance.randint(1, 2))}\n{some_words(chance, 3)}\n",
            f".FS\n{sentence(chance)}.FE\n", f".IP ({number})\n{sentence(chance)}",
            f".DS\n{some_words(chance, 5)}\n{some_words(chance, 4)}\n.DE\n",
            f".I {some_words(chance, 1)} ,\n{sentence(chance)}",
            small_table(chance, number), equation(chance, number), picture(chance, number)])

    return with_inserts(size, part, ".TL\nA Paper\n.AU\nIts Author\n")


def right_to_left(size: int) -> str:
    hebrew = str.maketrans("abcdefghijklmnopqrstuvwxyz", "אבגדהוזחטיךכלםמןנסעףפץצקרש")
    text = re.sub(r"\\f.", "", prose(size, "\n")).removesuffix(LAST_WORD + "\n")
    return BOOK_MACROS + text.lower().translate(hebrew) + f"\n{LAST_WORD}\n"


def real_papers() -> dict[str, bytes]:
    names = ["pic.ms.gz", "meintro.me.gz", "meintro_fr.me.gz", "meref.me.gz", "mm/letter.mm"]
    paths = [peers.locate("groff", name) for name in names]
    return {path.name.removesuffix(".gz"): peers.read(path) for path in paths}


def assorted_pages(count: int, *packages: str) -> list[bytes]:
    """As many from each package."""
    chance = random.Random(2)
    return [peers.read(page) for package in packages
            for page in chance.sample(peers.manual_pages(package), max(count // len(packages), 1))]
