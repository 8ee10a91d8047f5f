"""Direction, shaping and breaks, held to FriBidi's and HarfBuzz's own programs."""

import json
import random
import re

import marks
import support

WORDS = {
    "Arabic": "العربية", "Persian": "می\u200cخواهم", "Hebrew": "עִבְרִית", "Hindi": "क्षत्रिय",
    "Bengali": "বাংলাদেশ", "Tamil": "வணக்கம்", "Telugu": "తెలుగు", "Malayalam": "മലയാളം",
    "Sinhala": "ශ්\u200dරී", "Thai": "น้ำ", "Khmer": "ខ្មែរ", "Burmese": "မြန်မာ",
    "polytonic Greek": "ἄνθρωπος", "Arabic that ends in a mark": "النّصّ",
}


class Case(support.TestCase):
    def pages(self, document):
        output = self.output("tbl | troff -Tps", f".po 0\n.ll 400p\n{document}\n")
        return marks.read(output, support.build_folder() / "share/troff/font")

    def glyphs(self, document):
        return sorted(mark for mark in self.pages(document)[0].marks if mark.kind == "glyph")

    def lines(self, document):
        """The characters of each line, from the left."""
        lines = {}
        for glyph in self.glyphs(document):
            lines[glyph.v] = lines.get(glyph.v, "") + glyph.name
        return list(lines.values())

    def place(self, document, name):
        return next(glyph.h for glyph in self.glyphs(document) if glyph.name == name) / 1000


class Order(Case):
    def test_random_text_agrees_with_fribidi(self):
        self.require("fribidi")
        chance = random.Random(1)
        pieces = ["אב", "גדה", "abc", "X", "12", "3.5", "(", ")", "[", "]", ",", "!", "+", "%", " ",
                  " ", " ", "\u200e", "\u200f", "\u2066", "\u2067", "\u2068", "\u2069"]
        texts = ["".join(chance.choices(pieces, k=14)) for _ in range(300)]
        texts = [text.strip() for text in texts if re.search("[אa]", text)]
        for request, option in (".>>", "--ltr"), (".<<", "--rtl"):
            expected = self.text(f"fribidi --nopad --nobreak --clean {option}", "\n".join(texts))
            found = self.lines(f"{request}\n.pl 100i\n.nf\n" + "\n".join(texts))
            self.assertEqual(found, re.sub("[ \u200e\u200f\u2066-\u2069]", "", expected).split())

    def test_lines_are_filled_in_reading_order(self):
        self.assertEqual(self.lines(".ll 30p\n.na\nab אב גד הו cd"), ["abבא", "והדג", "cd"])

    def test_an_isolate_lasts_across_lines(self):
        self.assertEqual(self.lines(".ll 20p\n.na\n\u2067אבג cd! דה\u2069")[1], "!cd")

    def test_forced_direction(self):
        self.assertEqual(self.lines(".>>\nab \\<cd\\> ef\n.br\n\\n[.td]\\n[.cd]\\<\\n[.cd]"),
                         ["abdcef", "001"])
        self.assertEqual(self.lines("\\<a\\>"), ["<a>"])

    def test_diverted_lines_are_turned_once_and_can_be_filled_again(self):
        diverted = ".di x\nאב גד\n.br\n.di\n"
        self.assertEqual(self.lines(diverted + ".nf\n.x"), ["דגבא"])
        self.assertEqual(self.lines(diverted + ".unformat x\n.ll 15p\n.na\n.x"), ["בא", "דג"])

    def test_colours_and_raised_text_follow_their_letters(self):
        glyphs = {glyph.name: glyph for glyph in self.glyphs("א\\m[red]ב\\m[]\\uג\\dד")}
        self.assertEqual([name for name in glyphs if "colour" in glyphs[name].look], ["ב"])
        self.assertEqual(glyphs["א"].v - glyphs["ג"].v, 5000)
        self.assertEqual(sorted(glyphs, key=lambda name: glyphs[name].h), list("דגבא"))

    def test_a_terminal_gets_the_reading_order(self):
        self.assertEqual(self.text("troff -Tutf8 | dterm", ".<<\nאב (ab) גד\n").strip(),
                         "אב (ab) גד")

    def test_copied_text_is_in_reading_order(self):
        for words in "שלום עולם", "السلام عليكم":
            self.assertIn(words, self.text("troff -Tpdf | dcairo | pdftotext - -", words + "\n"))


class Mirroring(Case):
    def test_short_lines_and_tabs_start_from_the_right(self):
        self.assertEqual(self.place(".<<\nn", "n"), 395)
        self.assertEqual(self.place(".<<\n.ta 100p\nx\tn", "n"), 295)

    def test_indents_keep_their_sides_unless_there_is_a_text_block(self):
        self.assertEqual(self.place(".<<\n.in 50p\n.in2 20p\nn", "n"), 375)
        self.assertEqual(self.place(".<<\n.rj\nn", "n"), 395)
        self.assertEqual(self.place(".<<\n.textblock 0 400p\n.in 50p\n.ll 300p\nn", "n"), 345)

    def test_the_choice_before_the_first_page_holds_in_every_environment(self):
        self.assertEqual(self.place(".<<\n.ev 1\n.ll 100p\nn\n.br", "n"), 95)
        self.assertEqual(self.place("x\n.<<\n.ev 1\nn\n.br", "n"), 0)

    def test_drawings(self):
        found = self.pages(".<<\n\\D'l 10p 5p'\\D'a 10p 0 0 10p'")[0].marks
        self.assertEqual([(mark.h, mark.v, mark.numbers) for mark in sorted(found)],
                         [(400000, 12000, (-10000, 5000)), (380000, 27000, (0, -10000, 10000, 0))])

    def test_table(self):
        table = ".<<\n.TS\ntab(;);\nl | n.\na;1.25\nb;33,4\\&.5\n.TE"
        points = [glyph.h for glyph in self.glyphs(table) if glyph.name == "."]
        rule, = [mark for mark in self.pages(table)[0].marks if mark.kind == "drawing"]
        self.assertEqual(points[0], points[1])
        self.assertLess(points[0], rule.h)
        self.assertLess(rule.h / 1000, self.place(table, "a"))


class Shaping(Case):
    def shaped(self, text, setting=""):
        """The one face's file, and the index and place of each glyph, from the left."""
        output = self.text("troff -Tps", f"{setting}\n.ps 1000\n.ll 1000i\n.po 0\n{text}\n")
        (index, file), = set(re.findall(r"x X face: .* index=(\d+) file=(.*)", output))
        glyphs = sorted((mark.h, mark.name) for mark in marks.read(output.encode(), None)[0].marks
                        if mark.kind == "glyph")
        return file, index, glyphs

    def expected(self, file, index, text, options=""):
        shaped = json.loads(self.text(["hb-shape", file, f"--face-index={index}",
                                       "--no-glyph-names",
                                       "--font-size=1000000", "--remove-default-ignorables",
                                       "--output-format=json", f"--text={text}", *options.split()]))
        pen, glyphs = 0, []
        for glyph in shaped:
            glyphs.append((pen + glyph["dx"], glyph["g"]))
            pen += glyph["ax"]
        return sorted(glyphs)

    def check(self, text, setting="", options=""):
        self.require("hb-shape")
        file, index, glyphs = self.shaped(text, setting)
        expected = self.expected(file, index, text, options)
        self.assertEqual(len(glyphs), len(expected))
        for (h, name), (wanted, number) in zip(glyphs, expected):
            self.assertAlmostEqual(h, wanted, delta=20)
            if re.match(r"g\d+:", name) and [place for place, _ in expected].count(wanted) == 1:
                self.assertEqual(name.split(":")[0], f"g{number}")
        return glyphs

    def test_a_word_gets_one_face_and_the_glyphs_that_harfbuzz_gives(self):
        for language, word in WORDS.items():
            with self.subTest(language):
                self.check(word)

    def test_a_word_is_cut_where_its_script_changes(self):
        mount = '.fp 20 X "DejaVu Sans"\n.ft X'
        alone, joined = (re.findall(r"Cg\d+", self.text("troff -Tps", f"{mount}\n{text}\n"))
                         for text in ("ນ້ຳ", "x-ນ້ຳ"))
        self.assertEqual(len(alone), 4)
        self.assertEqual(alone, joined)

    def test_both_kinds_of_kana_are_one_script(self):
        self.check("ドする", ".nf")

    def test_letter_forms_of_a_language(self):
        mount = '.fp 20 X "Noto Serif Italic"\n.ft X\n'
        serbian = self.check("бгдпт", mount + ".fontlang sr", "--language=sr")
        self.assertNotEqual(serbian, self.check("бгдпт", mount))
        self.assertEqual(serbian, self.shaped("бгдпт", mount + ".ffsc X cyrl SRB")[2])

    def test_invisible_characters_take_no_room(self):
        for text in "葛\U000E0100", "a\u200cb", "a\ufe0f", "a\u200eb":
            with self.subTest(text):
                bare = re.sub("[\U000E0100\u200c\ufe0f\u200e]", "", text)
                self.assertEqual(self.messages("troff -z -Tps", f".nr a \\w'{text}'-\\w'{bare}'\n"
                                                                ".tm \\na\n"), "0\n")

    def test_an_instance_of_a_variable_font(self):
        family = "Inter Variable" if "Inter Variable" in self.text("fc-list : family") else "Inter"
        widths = self.messages("troff -z -Tps",
                               f'.fp 20 X "{family} Thin"\n.fp 21 Y "{family} Black"\n'
                               ".nr a \\w'\\fXHamburg'\n.nr b \\w'\\fYHamburg'\n.tm \\na \\nb\n")
        thin, black = map(int, widths.split())
        self.assertGreater(black, thin * 1.05)

    def test_both_halves_of_a_hyphenated_word_are_shaped_again(self):
        mount = '.fp 20 X "DejaVu Serif"\n.ft X\n.na\n.warn 0\n'
        self.assertEqual(self.glyphs(mount + ".ll 20p\nof\\%fice"),
                         self.glyphs(mount + "of\\(hy\n.br\nfice"))


class Breaks(Case):
    def words(self, document):
        return self.text("troff -Tutf8 -Wbreak -M. | dterm", f".ll 1n\n.na\n{document}\n").split()

    def test_thai_breaks_between_words(self):
        self.assertEqual(self.words("ฉันกินข้าว"), ["ฉัน", "กิน", "ข้าว"])

    def test_vowel_signs_are_letters_but_start_no_line(self):
        self.write("signs.tex", "\\patterns{1ा1}\n")
        self.assertEqual(self.words(".hpfa signs.tex\n.shc =\nसमाचारपत्र"),
                         ["समा=", "चा=", "रपत्र"])

    def test_a_region_without_a_dictionary_uses_its_language_s(self):
        self.assertEqual(self.words(".hla de-IT\n.shc =\nSilbentrennung"),
                         ["Sil=", "ben=", "tren=", "nung"])
