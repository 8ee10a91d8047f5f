"""A document's own requests work between any two -ms macros; and what -ms adds to groff's."""

import re

import support


class Case(support.TestCase):
    def lines(self, document, options="-Tascii -P-cbou"):
        text = self.text(f"roff -ms {options}", document)
        return [line for line in text.splitlines() if line.strip()]

    def words(self, document, options="-Tascii -P-cbou"):
        return " ".join(" ".join(self.lines(document, options)).split())

    def notes(self, document):
        return self.messages("troff -ms -Tps -z", document).split()


class Requests(Case):
    def test_those_before_the_first_macro_hold(self):
        self.assertEqual(self.notes(".po 2i\n.ps 20\n.in 1i\n.nf\nword\n"
                                    ".tm \\n[.o] \\n[.s] \\n[.i] \\n[.u]\n"),
                         ["144000", "20", "72000", "0"])

    def test_those_within_a_heading_act_at_once(self):
        self.assertEqual(self.notes(".SH\nPart\n.ad r\n.bp\n.LP\n.tm \\n% \\n[.j]\n"), ["2", "5"])

    def test_a_heading_may_be_diverted(self):
        self.assertEqual(self.words(".LP\none\n.br\n.di x\n.NH\nhidden\n.br\n.di\n.LP\ntwo\n"),
                         "one two")

    def test_a_long_heading_hangs_and_is_ragged(self):
        self.assertEqual(self.lines(".nr LL 20n\n.NH\nA heading of hyphenation\n.LP\nx\n")[:2],
                         ["1.  A heading of", "    hyphenation"])

    def test_a_paragraph_ends_a_display(self):
        done = self.execute("roff -ms", ".LP\n.DS\nshown\n.LP\n.bp\n.tm \\n%\nword\n")
        self.assertRegex(done.stderr.decode(), r"^2\ntroff:-:2: warning: DS has no DE")

    def test_words_on_a_macros_line_are_not_lost(self):
        self.assertEqual(self.words(".TL one\n.AU two\n.SH three\n.NH 1 four\n.PP five\n"),
                         "one two three 1. four five")
        self.assertEqual(self.words(".NH 1 one\n.SH 1 name\ntwo\n.LP\n"), "1. one two")
        self.assertIn("'six'", self.messages("roff -ms", ".LP\n.KS six\nword\n.KE\n"))

    def test_a_footnote_in_a_table_is_counted_once(self):
        self.assertEqual(self.words(".LP\n.TS\nl.\na\\**\n.TE\n.FS\nb\n.FE\n"),
                         "a[1] ----------- [1] b")

    def test_a_footnote_stays_on_its_page_whatever_the_margin(self):
        for margin in 0, 1, 12, *range(60, 74):
            with self.subTest(margin):
                output = self.text("troff -ms -Tps", f".nr VS 13\n.nr FM {margin}p\n.LP\na\n"
                                   ".FS\n@\n.FE\n.nf\n" + "x\n" * 70)
                self.assertLess(output.index("@"), output.index("\np2\n"))

    def test_a_picture_is_centred_whole_in_a_centred_display(self):
        picture = '.PS\nbox "a"; arrow; box "b"\n.PE\n'
        for kind in "CB":
            self.assertEqual(self.lines(f".LP\n.DS {kind}\n{picture}.DE\n"),
                             self.lines(".LP\n" + picture))

    def test_a_keep_passes_a_page_that_a_float_has_filled(self):
        block = "x\n" * 40
        self.assertEqual(self.notes(f".LP\n.nf\n{block}.KF\n.nf\n{block}.KE\n.KS\n"
                                    f"\\!.tm \\\\n%\n{block}.KE\n.tm \\n%\n"), ["3", "3"])

    def test_groffs_private_names_have_their_meaning(self):
        self.assertEqual(self.notes(".LP\n.ps 20\n.nr 0:li 1i\n.par@reset\n.tm \\n[.s] \\n[.i]\n"
                                    ".ev nf\n.tm \\n[.u]\n"),
                         ["10", "72000", "0"])

    def test_ideographs_take_no_space_before_a_font_macro(self):
        self.assertEqual(self.words(".LP\n島の\n.B 雨\nです\n", "-Tutf8 -P-cbou"), "島の雨です")


class Extras(Case):
    def test_references_look_ahead(self):
        self.assertEqual(
            self.words(".LP\n.REF map ,\n.REF sum\n.REF end\n.XR end .\n"
                       ".CAPTION figure -N map A map\n"
                       ".EQ C #sum\nx\n.EN\n.NH 1 end\nThe end\n.LP\n"),
            'Figure 1, (1) Section 1 see: "The end". Figure 1. A map x (1) 1. The end')

    def test_columns_are_balanced_and_the_page_goes_on(self):
        items = "".join(f"w{n}\n.br\n" for n in range(6))
        self.assertEqual(self.words(f".nr BALANCE 1\n.2C\n{items}.1C\nafter\n"),
                         "w0 w3 w1 w4 w2 w5 after")

    def test_quotes_are_curled_when_asked(self):
        self.assertEqual(self.words(".nr QUOTES 1\n.LP\n\"a\" ('b's')\n", "-Tutf8"), "“a” (‘b’s’)")

    def test_addresses_break_at_slashes_when_asked(self):
        self.assertEqual(self.lines(".nr URLBREAKS 1\n.nr LL 20n\n.LP\n.na\n"
                                    "http://a.example/documentation/b\n"),
                         ["http://a.example/", "documentation/b"])

    def test_contents_keep_fonts_when_asked(self):
        text = self.text("roff -ms -Tascii -P-cb",
                         ".CONTENTS no fonts\n.NH\nOn \\fIa\\fP b\n.LP\nx\n")
        self.assertRegex(text, r"1\. +On _\x08a b *\.")

    def test_lists_and_drop_capitals_of_the_web_macros(self):
        self.assertEqual(self.words(".LP\n.DC O nce\n.OLS\n.LI\na\n.LI\nb\n.OLE\n",
                                    "-mwww -Tascii"),
                         "Once 1. a 2. b")

    def test_a_box_runs_over_pages(self):
        output = self.text("troff -msboxes -Tpdf",
                           ".LP\n.BOXSTART SHADED red\n.nf\n" + "x\n" * 80 + ".BOXSTOP\n")
        self.assertEqual(re.findall(r"pdf: background (\w+)", output), ["fill", "footnote", "off"])
