"""What newer groff, Heirloom troff, neatroff and Plan 9 troff have beyond the manual."""

import support

GARAMOND = ".fp 1 R EBGaramond12-Regular\n.fp 2 I EBGaramond12-Italic\n.ft R\n"


class Case(support.TestCase):
    def told(self, document, options="-Tps"):
        """The words of the document's messages."""
        return self.messages(f"troff -z {options}", document + "\n").split()

    def widths(self, setting, *texts, options="-Tps"):
        measures = "".join(f".nr w \\w@{text}@\n.tm \\nw\n" for text in texts)
        return [int(width) for width in self.told(f"{setting}\n{measures}", options)]

    def lines(self, document, options="-Tascii"):
        text = self.text(f"troff {options} | dterm -cbou", document + "\n")
        return text.rstrip("\n").split("\n")

    def marks(self, document):
        return self.text("troff -Tps | marks", ".po 0\n" + document + "\n").splitlines()[1:]


class Blanks(Case):
    def test_tabs_and_closing_braces_are_no_operands(self):
        for blank in '\t\t\\" note', " \\}", "\t":
            with self.subTest(blank):
                self.assertEqual(self.told(f".ev 1\n.ev{blank}\n.nm 1\n.nm{blank}\n.cc{blank}\n"
                                           ".tm \\n[.ev] \\n[.nm]"), ["0", "0"])

    def test_tabs_part_operands(self):
        self.assertEqual(self.told(".nr\ta\t5\t2\n.ft\tB\n.ll\t2i\n.tm \\n+a \\n[.fn] \\n(.l"),
                         ["7", "TB", "144000"])

    def test_a_tab_may_follow_the_end_of_a_definition(self):
        self.assertEqual(self.told('.de xx\n.tm in\n..\t\\" end\n.xx'), ["in"])


class NewerGroff(Case):
    def test_default_hyphenation_mode(self):
        self.assertEqual(self.told(".hydefault 6\n.nh\n.hy\n.tm \\n[.hy] \\n[.hydefault]"),
                         ["6", "6"])

    def test_no_language_has_no_patterns(self):
        self.assertEqual(self.lines(".hla\n.ll 8n\n.na\na wonder\na wonder"), ["a wonder"] * 2)
        self.assertEqual(self.told(".hla\n.phw hyphenation\n.mso en.tmac\n.phw hyphenation"),
                         ["hyphenation", "hy-phen-ation"])

    def test_listed_words_can_be_shown_and_removed(self):
        self.assertEqual(self.told(".hw hyp-henation\n.phw\n.rhw hyphenation\n.phw\n"
                                   ".phw hyphenation"),
                         ["hyp-henation", "hy-phen-ation"])

    def test_registers(self):
        self.assertEqual(self.told(".nm 1\n.nn 3\n.itc 2 xx\n.ul 4\n.wh 1i foot\n"
                                   ".tm \\n[.nm] \\n[.nn] "
                                   "\\n[.it] \\n[.itc] \\n[.itm] \\n[.ul] \\n[.trap] \\*[locale]"),
                         "1 3 2 1 xx 4 foot english".split())

    def test_scaled_points_in_a_size(self):
        self.assertEqual(self.told(".ps 9500s\n.tm \\n(.s"), ["9.5"])

    def test_a_bar_starts_a_distance_or_two_strings(self):
        self.assertEqual(self.told(".if |1i>0 .tm far\n.if |a|a| .tm same\n.if |a|b| .tm no"),
                         ["far", "same"])

    def test_file_names_with_spaces(self):
        self.write("my part", ".tm whole\n")
        self.write("one", ".tm first\n")
        self.assertEqual(self.told('.so my part \\" note\n.so "my part\n.so one remark'),
                         ["whole", "whole", "first"])
        self.assertIn("'no such'", self.messages("troff -z", ".so no such\n", status=1))

    def test_reports(self):
        for document, shown in {
            ".char q xy\n.pchar q": "q U+0071 flags 0 defined as xy",
            ".defcolor tint rgb 1 0 0\n.pcolor": "tint r 65535 0 0",
            ".pcolor blue": "blue r 0 0 65535",
            ".pcomposite": "aa u0301",
            ".fp 30 X HB\n.pfp": "30 X HB",
            ".ftr A TB\n.pftr": "A TB",
            "two words\\c\n.pline": "two words",
            ".open log log\n.pstream": "log",
            ".wh 1i foot\n.pwh": "foot 72000",
        }.items():
            with self.subTest(document):
                self.assertIn(shown, " ".join(self.told(document, "-Tps -U")))
        self.assertEqual(self.told(".nr a 1\n.ds s four\n.pnr a\n.pm s"), ["a", "1", "s", "4"])

    def test_eight_bit_files(self):
        self.assertEqual(self.text("troff -Tutf8 | dterm", b".mso latin2.tmac\n\xb1\n").strip(),
                         "ą")
        self.assertEqual(self.text("troff -Tutf8 -mkoi8-r | dterm", b"\xd6\n").strip(), "ж")
        self.write("x.tmac", b'.ds c \xc8\n.\\" Local Variables:\n.\\" coding: latin-2\n')
        self.assertEqual(self.text("troff -Tutf8 -M. -mx | dterm", "\\*c\n").strip(), "Č")


class Fonts(Case):
    def test_a_definition_follows_later_changes(self):
        self.assertEqual(self.widths(".char \\[x] \\f[XX]i\n.ftr XX TR\n.nr w \\w'\\[x]'\n"
                                     ".ftr XX CR",
                                     "\\[x]"), [6000])

    def test_a_font_may_be_measured_within_the_request_that_changes_it(self):
        self.assertEqual(self.widths(".fzoom TR \\w'i'*0+2000", "i"), [5560])

    def test_mounting_by_translated_name_and_anywhere(self):
        self.assertEqual(self.widths(".ftr Code CR\n.fp 20 Code\n.fp - X CB", "\\f[20]i", "\\fXi"),
                         [6000, 6000])

    def test_a_named_file_is_not_its_stand_in(self):
        stand_in, installed, by_family = self.widths(
            ".fp 20 A DejaVuSans\n.fp 21 B DejaVuSans ttf\n.fp 22 C \"DejaVu Sans\"",
            "\\f[20]Ham", "\\f[21]Ham", "\\f[22]Ham")
        self.assertEqual(installed, by_family)
        self.assertNotEqual(installed, stand_in)

    def test_several_maps(self):
        self.assertEqual(self.widths(".fps math,greek 20 X CR", "\\fXi", "\\(if"), [6000, 6000])

    def test_glyphs_by_their_postscript_names(self):
        for setting in "", GARAMOND:
            named = self.widths(setting, "\\[ampersand]", "\\N'eacute'", "\\[uni00E9]", "\\[u00e9]")
            self.assertEqual(named, self.widths(setting, "&", "é", "é", "é"))
        self.assertEqual(self.widths(GARAMOND, "\\[a.sc]"),
                         self.widths(GARAMOND + ".ff R +smcp", "a"))

    def test_a_character_mapped_or_defined_in_one_font(self):
        self.assertEqual(self.widths(".fmap R i W\n.ochar B i mm", "i", "\\fBi", "\\fIi"),
                         [9440, 16660, 2780])
        self.assertEqual(self.widths(".fmap R i W\n.fmap R i\n.ochar B i WW\n.ochar B i", "i\\fBi"),
                         [5560])
        self.assertIn("W", self.text("troff -Tpdf | dcairo | pdftotext - -", ".fmap R i W\ni\n"))

    def test_a_kerning_pair_replaces_the_font_s(self):
        for setting in "", GARAMOND:
            apart, paired = self.widths(setting + ".kernpair R A R V 100", "A\\&V", "AV")
            self.assertEqual(paired - apart, 1000)

    def test_kerning_to_a_space_in_another_font(self):
        plain, = self.widths("", "\\fIf\\fR n")
        self.assertEqual(self.widths(".kernpair I f R \\  200", "\\fIf\\fR n"), [plain + 2000])
        self.assertEqual(self.widths(".kernpair R \\  I n 200", "\\fIf\\fR \\fIn"), [plain + 2000])

    def test_a_ligature_stop_keeps_an_installed_font_s_kerning(self):
        stopped, kerned, apart = self.widths(".xflag 3\n" + GARAMOND, "A\\;V", "AV", "A\\&V")
        self.assertEqual(stopped, kerned)
        self.assertLess(stopped, apart)

    def test_tracking_widens_spaces_and_spares_the_last_glyph(self):
        self.assertEqual(self.widths(".track R 1 2 1 2", "n n"), [5000 + 2500 + 5000 + 6000])
        self.assertEqual(self.marks(".track R 1 2 1 2\n.ll 100p\n.rj\nn")[0].split(",")[0], "95000")

    def test_kerning_switch(self):
        self.assertEqual(self.told(".kn 0\n.kn\n.tm \\n[.kn]\n.kn 1\n.tm \\n[.kn]"), ["0", "1"])


class Heirloom(Case):
    def test_spaces_are_a_third_of_an_em_until_spacewidth(self):
        self.assertEqual(self.widths(".xflag 3", "\\ "), [3333])
        self.assertEqual(self.widths(".spacewidth\n.xflag 3", "\\ "), [2500])

    def test_year(self):
        self.assertEqual(self.told(".tm \\n(yr\n.xflag 3\n.tm \\n(yr", "-Tpost"), ["23", "123"])

    def test_tables_and_packages_leave_its_meanings_in_force(self):
        self.assertEqual(self.messages("tbl | troff -z", ".xflag 3\n.TS\nl.\na\n.TE\n"
                                       ".if d padj .tm still\n"), "still\n")

    def test_a_diversion_trap_springs_once(self):
        document = ".de up\n.tm up\n'sp -1\n..\n.di x\n.dt 2v up\n.nf\na\nb\nc\n.di"
        self.assertEqual(self.told(document), ["up", "up"])
        self.assertEqual(self.told(".xflag 3\n" + document), ["up"])
        self.assertEqual(self.told(document, "-C"), ["up"])

    def test_a_paragraph_within_a_trap_is_finished_there(self):
        self.assertEqual(self.told(".de cut\n.di rest\n..\n.de inset\n.ev 1\n.ad p\n.ll 2n\n"
                                   ".di kept\n"
                                   ".dt 1v cut\naa bb cc dd\n.br\n.di\n.tm \\\\n(dn\n.di\n.ev\n..\n"
                                   ".wh 0 inset\nx", "-Tascii -Wbreak"), ["120"])


class Classic(Case):
    def test_gnu_s_escapes_print_their_letters(self):
        self.assertEqual(self.text("troff -C -a", "a\\:\\~\\)\\/\\,\\#\\R\\Z\\E\n").splitlines()[1],
                         "a:~)/,#RZE")

    def test_a_diverted_backslash_starts_an_escape(self):
        document = ".ds s word\n.di x\na \\\\*s \\efB\n.br\n.di\n.x\n"
        self.assertEqual(self.text("troff -C -a", document).splitlines()[1], "a word \\fB")

    def test_underlining_ends_with_a_continued_line(self):
        self.assertIn(" c d", self.text("troff -Tlp | dterm", ".cu\na b\\c\n\\& c d\n"))


class Neatroff(Case):
    def test_indent_from_the_right(self):
        self.assertEqual(self.lines(".ll 10n\n.in2 2n\n.ad r\n.ti2 +2n\na\n.br\n\\n(.I"),
                         ["     a", "      48"])

    def test_unfilled_lines_are_placed(self):
        self.assertEqual(self.lines(".ll 5n\n.nf\n.ad C\na\n.ad R\nb\n.ad L\nc"),
                         ["  a", "    b", "c"])

    def test_spaces_shrink_by_a_percentage(self):
        document = ".ll \\w'aaa aaa aaa'u-400u\n.nh\naaa aaa aaa aaa\n"
        self.assertEqual(self.text("troff -Tps -a", document).splitlines()[1], "aaa aaa")
        self.assertEqual(self.text("troff -Tps -a", ".ssh 10\n" + document).splitlines()[1],
                         "aaa aaa aaa")

    def test_cost_of_hyphens(self):
        text = ".ll 14n\n.ad p\na b c d hyphenation e"
        self.assertIn("-", "".join(self.lines(text)))
        self.assertNotIn("-", "".join(self.lines(".hycost 5000\n" + text)))

    def test_cost_of_a_short_last_line(self):
        text = ".ll 20n\n.ad p\n.nh\naa bb cc dd ee ff gg hh"
        self.assertEqual(self.lines(text)[-1], "hh")
        self.assertEqual(self.lines(".pmll 25 2000\n" + text)[-1], "gg hh")

    def test_lists_of_characters_hold_in_every_environment(self):
        self.assertEqual(self.lines(".eos : ]\n.ev 1\na:]\nb.\nc"), ["a:]  b. c"])
        self.assertEqual(self.lines(".hydash \\: /\n.ev 1\n.na\n.ll 6n\na bb/cccc"),
                         ["a bb/", "cccc"])
        self.assertEqual(self.lines(".hystop y\n.ev 1\n.na\n.ll 12n\na hyphenation"),
                         ["a", "hyphenation"])

    def test_colours_need_no_definition(self):
        for name, colour in {"#f80": "65535 34952 0", "#102030": "4112 8224 12336",
                             "#8": "34952 34952 34952", "3": "65535 65535 0"}.items():
            output = self.text("troff -Tps", f".cl {name}\na\n")
            self.assertIn(f"\nmr {colour}\n", output)
            self.assertIn(f"\nDFr {colour}\n", output)

    def test_copying_strings(self):
        self.assertEqual(self.told(".ds a x\n.co a b\n.as a y\n.co+ a b\n.co+ b b\n.tm \\*a \\*b"),
                         ["xy", "xxyxxy"])

    def test_strings_to_and_from_files(self):
        self.assertEqual(self.told(".ds a text\n.co> a kept\n.co< b kept\n.tm \\*b", "-U"),
                         ["text"])
        self.assertIn("-U", self.messages("troff -z", ".ds a text\n.co> a other\n"))
        self.assertFalse((self.scratch / "other").exists())

    def test_a_control_goes_out_at_once(self):
        self.assertIn("\nx X now\n", self.text("troff", "a\n.br\n.di x\n.dv now\n.di\n"))

    def test_registers(self):
        self.write("in/part", ".tm \\n(.D\n")
        self.assertEqual(self.told(".so in/part\n.bp 7\n.nr w \\w'\\h@1p@nn'\n"
                                   ".tm \\n(.% \\n[bbllx] \\n[bburx]")[1:], ["2", "1000", "11000"])
        self.assertRegex(self.told(".so in/part")[0], r"^(\./)?in$")

    def test_polygons_with_curved_edges(self):
        def corners(edges):
            numbers = [int(word) for word in self.marks(f"\\D'p {edges}'")[0].split()[3:]]
            return [(sum(numbers[0:i:2]), sum(numbers[1:i:2])) for i in range(2, len(numbers) + 1,
                                                                              2)]

        arc = corners("a 10p 0 10p 0")
        self.assertEqual(arc[-1], (20000, 0))
        self.assertEqual(max(v for _, v in arc), 10000)
        for h, v in arc:
            self.assertAlmostEqual(abs(complex(h - 10000, v)), 10000, delta=2)
        spline = corners("~ 10p 10p 10p -10p l 0 5p")
        self.assertIn((10000, 7500), spline)
        self.assertEqual(spline[-2:], [(20000, 0), (20000, 5000)])
