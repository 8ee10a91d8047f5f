"""What must hold of any document, tried on seeded random ones."""

import random

import marks
import support

FONTS = support.build_folder() / "share/troff/font"
MARGINS = """.pl 20v
.de header
'sp 2v
..
.de footer
'bp
..
.wh 0 header
.wh -3v footer
"""
REQUESTS = [".br", ".sp", ".ne 4", ".ti 3n", ".in 2n", ".in 0", ".ft B", ".ft I", ".ft R",
            ".ad l", ".ad b", ".ad r", ".ad c", ".ps 9", ".ps 12", ".hy 1", ".hy 14", ".nh",
            ".ls 2", ".ls 1"]
SYLLABLES = "a be con de er im ing ly ment o per pro re sion ta tion un ver y".split()


def random_word(chance):
    return "".join(chance.choices(SYLLABLES, k=chance.randint(1, 4)))


def random_text(seed):
    """Lines of input, and the words among them."""
    chance = random.Random(seed)
    lines, words = [], []
    for _ in range(120):
        if chance.random() < 0.25:
            lines.append(chance.choice(REQUESTS))
        line = [random_word(chance) for _ in range(chance.randint(1, 9))]
        lines.append(" ".join(line))
        words += line
    return f".ll {chance.randint(24, 60)}n\n" + "\n".join(lines) + "\n.br\n", words


TEXTS = [(seed, *random_text(seed)) for seed in range(8)]


class Properties(support.TestCase):
    def terminal(self, document):
        return self.text("troff -Tascii | dterm -cbou", document)

    def pages(self, document, options=""):
        return marks.read(self.output(f"troff -Tps {options}", document), FONTS)

    def test_every_word_comes_out_once_and_in_order(self):
        for seed, text, words in TEXTS:
            for breaking in ("", ".padj 1\n"):
                with self.subTest(seed=seed, breaking=breaking):
                    shown = " ".join(self.terminal(MARGINS + breaking + text).split())
                    self.assertEqual(shown.replace("- ", "").split(), words)

    def test_no_filled_line_is_too_long(self):
        for seed, text, _ in TEXTS:
            length = int(text.split()[1].rstrip("n"))
            for breaking in ("", ".padj 1\n"):
                with self.subTest(seed=seed, breaking=breaking):
                    lines = self.terminal(MARGINS + breaking + text).split("\n")
                    self.assertEqual(max(map(len, lines)), length)

    def test_the_parser_accepts_what_the_formatter_writes(self):
        for seed, text, _ in TEXTS:
            for device in ("utf", "ps"):
                with self.subTest(seed=seed, device=device):
                    postscript = self.output(f"troff -T{device} | dpost", MARGINS + text)
                    self.assertTrue(postscript.endswith(b"%%EOF\n"))

    def test_a_page_alone_equals_that_page_of_the_whole(self):
        for seed, text, _ in TEXTS:
            with self.subTest(seed=seed):
                whole = self.pages(MARGINS + text)
                page = whole[len(whole) // 2]
                self.assertEqual(self.pages(MARGINS + text, f"-o{page.number}"), [page])

    def test_diverted_text_is_placed_the_same(self):
        for seed, text, _ in TEXTS:
            with self.subTest(seed=seed):
                diverted = f".di all\n{text}.di\n.in 0\n.ls 1\n.nf\n.all\n"
                self.assertEqual(self.pages(".pl 1000v\n" + diverted),
                                 self.pages(".pl 1000v\n" + text))
