"""dcairo writes most text itself, and must put it where cairo does in dpng's pages."""

import re

import support
from images import read_ppm
from painting import at, block, document


class Text(support.TestCase):
    def setUp(self):
        self.require("pdftotext", "pdftoppm")

    def ink(self, *pages):
        return read_ppm(self.output("dcairo | pdftoppm -r 72", document(*pages))).ink()

    def test_a_shape_covers_only_the_text_before_it(self):
        word = at(100, 100) + "tword\n"
        for cover in block(90, 80, 99, 40), block(0, 0, 612, 792):
            white = f"DFg 65535\n{cover}"
            dot = "DFd\n" + block(300, 300, 5, 5)
            self.assertEqual(self.ink(word + white + dot), self.ink(dot))
            self.assertEqual(self.ink(word + white + word), self.ink(word))

    def test_a_colour_ends_with_its_text(self):
        page = "mg 65535\ntword\nmd\n" + block(300, 300, 5, 5)
        self.assertEqual(self.ink(page), self.ink(block(300, 300, 5, 5)))

    def test_rounded_widths_do_not_add_up(self):
        word = "l" * 140
        line = f".fam \"DejaVu Sans\"\n.nf\n{word} end\n\\h'\\w'{word} 'u'end\n"
        places = re.findall(r'xMin="([\d.]+)"[^>]*>end',
                            self.text("troff -Tpdf | dcairo | pdftotext -bbox - -", line))
        self.assertAlmostEqual(float(places[0]), float(places[1]), delta=0.02)

    def test_every_byte_can_be_a_code(self):
        letters = "()\\" + "".join(map(chr, [*range(0xC0, 0x130), *range(0x410, 0x450)]))
        text = self.text("troff -Tpdf | dcairo | pdftotext -raw - -",
                         ".eo\n" + " ".join(letters) + "\n")
        self.assertEqual("".join(text.split()), letters)
