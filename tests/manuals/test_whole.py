"""A careless manual page loses no text in silence, and a typeset one keeps it on the paper."""

import re

import support

MAN = ".TH TEST 1\n.SH A\n"
MDOC = ".Dd May 1, 2020\n.Dt TEST 1\n.Os\n.Sh A\n"
ADDRESS = "https://example.org/" + "/".join(["chapter"] * 30) + "?last"


class Whole(support.TestCase):
    def test_text_in_a_block_left_open_is_printed(self):
        for page in (MAN + ".UR kept\nx\n.UR b\n.UE\n", MAN + ".MT kept\nx\n", MAN + ".SH\nkept\n",
                     ".UR kept\nx\n", MAN + ".LS itemized\n.IP kept\n", MDOC + ".Po kept\n",
                     MDOC + ".Rs\n.%T kept\n.Sh B\n", ".Dd\n.Po kept\n"):
            for options in "", "-rU1":
                with self.subTest(page=page, options=options):
                    self.assertIn("kept", self.text(
                        f"troff -man -Tutf8 {options} 2>/dev/null | dterm", page))

    def test_surplus_arguments_are_named(self):
        calls = [(MAN, call) for call in (
            "PP", "TP 4", "TQ 4", "HP 4", "IP a 4", "RS 4", "RE", "RE 1", "PD 1", "DT", "EX", "EE",
            "SY a b", "OP a b", "UR a", "MT a", "MR a 1 ,", "LS itemized 0 4", "LE",
            "TH a 1 b c d")]
        calls += [(MDOC, call) for call in (
            "Pp", "El", "Ed", "Ef", "Ek", "Rs", "Re", "Bt", "Ud", "Bf Em", "Bl -enum\n.It")]
        for start, call in calls:
            with self.subTest(call=call):
                self.assertIn("surplus 'lost'", self.text(
                    "troff -mandoc -Tutf8 2>&1 >/dev/null", f"{start}.{call} lost\nx\n"))

    def test_a_long_address_is_broken(self):
        for page in (MAN + f".UR {ADDRESS}\n.UE\n", MDOC + f".Lk {ADDRESS}\n",
                     MDOC + f".Mt {ADDRESS}\n", MDOC + f".Rs\n.%U {ADDRESS}\n.Re\n"):
            with self.subTest(page=page):
                output = self.text("troff -mandoc -Tps -Wbreak", page)
                self.assertGreaterEqual(len(re.findall(r"^n\d", output, re.M)), 6)
                self.assertRegex(output, f"link: open (mailto:)?{re.escape(ADDRESS)}\n")

    def test_the_footer_may_stand_anywhere(self):
        for place in "0", "0.5i", "9i", "-2i", "-20i":
            with self.subTest(place=place):
                text = self.text(f"troff -man -Tascii -rcR=0 -rFT={place} 2>/dev/null | dterm",
                                 ".TH TEST 1 today\n.nf\n" + "word\n" * 80)
                self.assertEqual((text.count("word"), text.count("today")), (80, 2))

    def test_text_is_centred_on_a4(self):
        for paper, width in ("a4", 595276), ("letter", 612000):
            sizes = self.text(f"PAPERSIZE={paper} troff -man -Tps 2>&1 >/dev/null",
                              MAN + ".tm \\n[.o] \\n[.l]\n")
            offset, length = map(int, sizes.split())
            self.assertAlmostEqual(2 * offset + length, width, delta=10)

    def test_examples_keep_their_ascii(self):
        for page in (MAN + ".EX\n'`~^\n", MAN + ".EX\n.B '`~^\n", MAN + "\\f(CW'`~^\n",
                     MDOC + ".Dl '`~^\n", MDOC + ".Bd -literal\n'`~^\n"):
            with self.subTest(page=page):
                output = self.text("troff -mandoc -Tps", page.replace("\n'", "\n\\&'"))
                self.assertEqual(re.findall(r"^C(\w+)", output, re.M), ["aq", "ga", "ti", "ha"])
        self.assertNotIn("Caq", self.text("troff -man -Tps", MAN + "it's\n"))

    def test_a_flag_and_its_argument_are_a_fixed_width_space_apart(self):
        def width(line):
            return int(self.text("troff -mdoc -Tps 2>&1 >/dev/null",
                                 f"{MDOC}{line} Ns\n.tm \\n[.k]\n"))
        self.assertEqual(width(".Fl B Ar name"), 7 * 6000)

    def test_a_page_may_have_a_string_of_its_own_called_ad(self):
        for value in "Active Directory", "Active":
            self.assertRegex(
                self.text("troff -man -Tascii | dterm", f"{MAN}.ds AD {value}\n.PP\n\\*(AD\n"),
                f"A.*\n +{value}\n\n")
