"""Text, drawings and colours."""

import re

import printing
from printing import BLACK, BLUE, RED, WHITE, document


class Text(printing.TestCase):
    def test_words_come_back_from_a_pdf(self):
        page = "ch50e44l28l28o50,w50w72o50r33l28d wh75c( h33c\\ h28c% h83c) wh60Cfi h56cn"
        self.assertEqual(self.words(self.dpost(document(page))),
                         ["hello,", "world", "(\\%)", "fin"])

    def test_glyphs_stand_where_they_are_put(self):
        alone = self.ink("H5000 cI")
        for step in (33, 34, 41):
            with self.subTest(step=step):
                line = f"H{5000 - 121 * step} cI" + f"{step}Iw{step}I" * 60 + f"{step}I"
                self.assertAlmostEqual(self.ink(line)[2], alone[2], delta=0.2)

    def test_height_and_slant(self):
        left, top, right, bottom = self.ink("s100 cI")
        height = bottom - top
        self.assertNear(self.ink("s100\nx H 50\ncI"), [left, 100 - height / 2, right, 100])
        self.assertNear(self.ink("s100\nx S 45\ncI"), [left, top, right + height, 100], 1)

    def test_widened_and_mirrored_glyphs(self):
        left, top, right, bottom = self.ink("s100 cF")
        self.assertNear(self.ink("s100\nx X HorScale 2\ncF"),
                        [2 * left - 100, top, 2 * right - 100, bottom])
        self.assertNear(self.ink("s100\nx X pdf: xrev\ncF"),
                        [255.6 - right, top, 255.6 - left, bottom])

    def test_only_what_printers_lack_is_embedded(self):
        self.assertNotIn(b"BeginResource: font", self.dpost(document("ca h50cé h50Cem")))
        postscript = self.dpost(document("cЖ h90cу h50cк"))
        self.assertEqual(postscript.count(b"BeginResource: font"), 1)
        self.assertLess(len(postscript), 5000)
        self.assertEqual(self.words(postscript), ["Жук"])

    def test_more_glyphs_than_one_font_holds(self):
        letters = [chr(code) for code in (*range(0x410, 0x450), *range(0x100, 0x130),
                                          *range(0x14A, 0x17F), *range(0xC0, 0x100),
                                          *range(0x3B1, 0x3CA), *range(0x1E80, 0x1E86))]
        letters += map(chr, range(0x4E00, 0x4F40))
        page = "".join(f"H{500 + i % 25 * 200} V{500 + i // 25 * 200} c{letter}\n"
                       for i, letter in enumerate(letters))
        done = self.execute(["dpost"], document(page))
        if done.stderr:
            self.skipTest("no installed font has Chinese characters")
        self.assertCountEqual("".join(self.words(done.stdout)), letters)

    def test_terminal_output_is_fixed_width_and_runs_on(self):
        lines = "".join(f"V{40 * n} H240 tiW{n}\nn40 0\n" for n in range(1, 101))
        postscript = self.dpost("x T ascii\nx res 240 24 40\nx init\np1\nx font 1 R\nf1 s10\n"
                                f"{lines}x stop\n")
        self.assertRegex(postscript, rb"NeededResources: font Courier\n")
        self.assertIn(b"%%Pages: 2\n", postscript)
        self.assertEqual(self.words(postscript), [f"iW{n}" for n in range(1, 101)])

    def test_lines_are_short_and_no_text_starts_a_comment(self):
        postscript = self.dpost(document("c%" + "00%" * 3000 + "\nx X info: Title " + "%\n+" * 300))
        lines = postscript.split(b"\n")
        self.assertLess(max(map(len, lines)), 256)
        for line in lines[1:]:
            self.assertTrue(re.match(rb"%%[A-Z+]|(?!%)", line), line)


class Drawings(printing.TestCase):
    def test_extent_of_each(self):
        for drawing, box in {
            "Dl 1000 500": [99, 99, 201, 151],
            "Dc 1000": [99, 49, 201, 151],
            "DC 1000": [100, 50, 200, 150],
            "De 1000 400": [99, 79, 201, 121],
            "DE 1000 400": [100, 80, 200, 120],
            "De 1000 0": [99, 99, 201, 101],
            "Da 500 0 500 0": [99, 99, 201, 151],
            "Da -500 0 -500 0": [-1, 49, 101, 101],
            "Da 400 0 600 0": [99, 99, 201, 151],
            "D~ 500 1000 500 -1000": [99, 99, 201, 176],
            "Dp 1000 0 0 500": [99, 99, 201, 151],
            "DP 1000 0 0 500": [100, 100, 200, 150],
        }.items():
            with self.subTest(drawing):
                moved = [box[0] + 100, box[1], box[2] + 100, box[3]]
                self.assertNear(self.ink(f"Dt 20\nH2000\n{drawing}"), moved)

    def test_thickness_follows_the_size(self):
        self.assertNear(self.ink("s100\nDl 1000 0"), [98, 98, 202, 102])

    def test_caps_and_joins(self):
        corner = "Dt 200\nH1000\nDp 1000 0 0 1000"
        self.assertEqual(self.sheet(corner)[208, 91], WHITE)
        self.assertEqual(self.sheet(f"x X ps: exec 0 setlinejoin\n{corner}")[208, 91], BLACK)
        self.assertNear(self.ink("x X ps: exec 0 setlinecap\nDt 200\nH1000\nDl 1000 0"),
                        [100, 90, 200, 110])

    def test_rotation_ends(self):
        turn = "x X ps: exec gsave currentpoint 2 copy translate 90 rotate neg exch neg exch " \
            "translate"
        page = f"{turn}\nDP 1000 0 0 100 -1000 0\nx X ps: exec grestore\nH1000 V1000\nDC 200"
        self.assertNear(self.ink(page, "--untrusted", "--paper=letter"), [90, 90, 120, 200])

    def test_invisible_marks(self):
        page = "x X ps: invis\ncM\nDC 3000\nx X ps: endinvis\nH1000\nDC 200"
        self.assertNear(self.ink(page), [100, 90, 120, 110])


class Colours(printing.TestCase):
    def test_fills(self):
        for command, colour in {
            "DFr 65536 0 0": RED, "DFg 32768": (128, 128, 128), "DFd": BLACK,
            "Df 250": (191, 191, 191), "mr 0 0 65535\nDf -1": BLUE,
            "x X SetColor: red": RED, "x X SetColor .6667 1 1 hsb": BLUE,
        }.items():
            with self.subTest(command):
                self.assertNear(self.sheet(f"{command}\nDC 200")[110, 100], colour, 1)

    def test_inks_stay_inks(self):
        postscript = self.dpost(document("mc 65536 0 0 ca mk 0 0 32768 65536 cb"))
        self.assertRegex(postscript, rb"(?s)\s1 0 0 0 k.*\s0 0 \.5 1 k")

    def test_colour_lasts_into_the_next_page(self):
        sheets = self.render(self.dpost(document("mr 65536 0 0", "Dt 100\nDl 500 0")))
        self.assertEqual(sheets[1][130, 100], RED)

    def test_background_of_text(self):
        self.assertEqual(self.sheet("x X SetColor: white on blue\ns100 c.")[110, 60], BLUE)
