"""The judges of agreement pass over spelling, and notice what matters."""

import marks
import support
from agree import differences

FONTS = support.TESTS / "cases"


def page(commands):
    return marks.read(b"x T test\np1\nx font 1 TR\nf1\ns100\nV10\nH0\n" + commands, FONTS)


def manual(body):
    return b"header\n\n" + body + b"\nfooter\n"


def image(*inked_columns):
    row = bytes(0 if column in inked_columns else 255 for column in range(20))
    return [b"P5\n20 3\n255\n" + row * 3]


class Differences(support.TestCase):
    def test_placement(self):
        words = page(b"tab-\n")
        self.assertEqual(differences.in_placement(words, page(b"N97 h490 10b h503 Chy\n"), 5), "")
        self.assertEqual(differences.in_placement(words, page(b"u6 ab-\n"), 10),
                         "page 1: ours lacks glyph - TR 100 at 1000,10")
        self.assertIn("TR 90", differences.in_placement(words, page(b"s90 tab-\n"), 500))
        self.assertIn("adds drawing l", differences.in_placement(words, page(b"tab-\nDl 1 1"), 5))
        self.assertIn("2 pages", differences.in_placement(words, page(b"tab-\np2\n"), 5))

    def test_text(self):
        struck = manual(b"a\ba _\bb c")
        self.assertEqual(differences.in_text(struck, manual(b"\33[1ma\n\33[0;4mb\33[24m c")), "")
        self.assertEqual(differences.in_text(struck, manual(b"a _\bb c")),
                         "ours lacks ['a bold'] and adds ['a']")

    def test_layout(self):
        self.assertEqual(differences.in_layout(manual(b" a  b"), manual(b" a b\n")), "")
        self.assertIn("line 1", differences.in_layout(manual(b" a b"), manual(b"a b")))

    def test_ink(self):
        self.assertEqual(differences.in_ink(image(5), image(7)), "")
        self.assertIn("lacks 100.0%", differences.in_ink(image(5), image(8)))
        self.assertIn("adds 50.0%", differences.in_ink(image(5), image(5, 15)))
