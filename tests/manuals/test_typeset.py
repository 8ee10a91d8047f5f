"""What shows only in typeset manual pages: faces, sizes, the outline, links and table headings."""

import re

import support

MAN = ".TH TEST 1\n"
MDOC = ".Dd May 1, 2020\n.Dt TEST 1\n.Os\n"


class Typeset(support.TestCase):
    def typeset(self, source, options=""):
        return self.text(f"tbl | troff -ww -mandoc -Tps {options}", source)

    def controls(self, kind, source, options=""):
        return re.findall(rf"^x X {kind}: (?!suspend|resume)(.*)", self.typeset(source, options),
                          re.M)

    def style(self, word, source, options=""):
        """The font and the size in which a word is set."""
        names, font, size = {}, None, None
        for line in self.typeset(source, options).splitlines():
            line = line.removeprefix("w")
            if line.startswith("x font"):
                names[line.split()[2]] = line.split()[3]
            elif line.startswith("f"):
                font = names[line[1:]]
            elif line.startswith("s"):
                size = int(line[1:]) / 1000
            elif line == f"t{word}":
                return font, size
        self.fail(f"{word} was not set")

    def test_man_sizes(self):
        source = MAN + ".SH 11\n.SM 22\n.SB 33\n44\n.ps 20\n\\*S55\n"
        self.assertEqual([self.style(word, source) for word in ("11", "22", "33", "44", "55")],
                         [("TB", 11), ("TR", 9), ("TB", 9), ("TR", 10), ("TR", 10)])
        self.assertEqual(self.style("44", source, "-rS12"), ("TR", 12))

    def test_an_example_is_fixed_width_in_every_style(self):
        source = MAN + ".EX\n11\n.B 22\n.EE\n33\n"
        self.assertEqual([self.style(word, source)[0] for word in ("11", "22", "33")],
                         ["CR", "CB", "TR"])

    def test_mdoc_faces(self):
        source = MDOC + ".Sh A\n.Cm 11 Ar 22 Li 33 Tn 44 No 55\n.Dl 66\n.Ql 777\n"
        self.assertEqual(
            [self.style(word, source) for word in ("11", "22", "33", "44", "55", "66", "777")],
            [("CB", 10), ("CI", 10), ("CR", 10), ("TR", 9), ("TR", 10), ("CR", 10), ("CR", 10)])

    def test_outline(self):
        source = (MAN + '.SH "SEE ALSO"\n.SS A \\fIb\\fP \\-c\n.SH\nNEXT LINE\ntext\n'
                  + MDOC + ".Sh NAME\n.Ss Two words\n")
        self.assertEqual(self.controls("outline", source),
                         ["1 TEST(1)", "2 SEE ALSO", "3 A b -c", "2 NEXT LINE",
                          "1 TEST(1)", "2 NAME", "3 Two words"])
        self.assertEqual(self.controls("info", source), ["Title TEST(1)"])

    def test_man_links(self):
        source = (MAN + ".UR https://\\:example.org/a\\-b\ntext\n.UE\n.MT a@example.org\n.ME\n"
                  ".MR ls 1\n.mso www.tmac\n.URL #here text\n.TAG here\n")
        targets = ["https://example.org/a-b", "mailto:a@example.org", "man:ls(1)", "#here"]
        self.assertEqual(self.controls("link", source),
                         [line for uri in targets for line in (f"open {uri}", "close")])
        self.assertEqual(self.controls("anchor", source), ["here"])

    def test_mdoc_links(self):
        source = (MDOC + ".Sh SEE ALSO\n.Lk https://example.org/ text\n.Mt a@example.org\n"
                  ".Xr ls 1\n.Sx SEE ALSO .\n.Tg term\n.Rs\n.%U https://example.org/u\n.Re\n")
        targets = ["https://example.org/", "mailto:a@example.org", "man:ls(1)", "#1.SEE ALSO",
                   "https://example.org/u"]
        self.assertEqual(self.controls("link", source),
                         [line for uri in targets for line in (f"open {uri}", "close")])
        self.assertEqual(self.controls("anchor", source), ["1.SEE ALSO", "term"])

    def test_register_u_switches_links(self):
        source = MAN + ".MR ls 1\n"
        self.assertEqual(self.controls("link", source, "-rU0"), [])
        self.assertNotIn("link:", self.text("troff -man -Tutf8", source))
        self.assertIn("link: open man:ls(1)", self.text("troff -man -Tutf8 -rU1", source))

    def test_page_labels(self):
        self.assertEqual(self.controls("pagelabel", MAN + "a\n.bp\nb\n.bp\nc\n", "-rX1"),
                         ["1", "1a", "1b"])

    def test_a_table_heading_repeats(self):
        table = ".TS H\nbox;\nl.\n111\n.TH\n" + "222\n" * 120 + ".TE\n.bp\n333\n"
        for prologue in MAN + ".SH A\n", MDOC + ".Sh A\n":
            pages = re.split(r"^p\d+$", self.typeset(prologue + table), flags=re.M)[1:]
            self.assertEqual([page.count("t111") for page in pages], [1, 1, 1, 0])
            self.assertEqual(sum(page.count("t222") for page in pages), 120)

    def test_an_equation_stays_in_the_text(self):
        self.require("eqn")
        source = MAN + "before\n.EQ\nx + 1\n.EN\nafter\n"
        self.assertRegex(self.text("eqn -Tascii | troff -man -Tascii | dterm -cbou", source),
                         r"before x *\+ *1 after")


class Names(support.TestCase):
    def test_every_name_takes_both_languages(self):
        for name in "an", "man", "doc", "mdoc", "andoc", "mandoc":
            page = self.text(f"troff -m{name} -Tascii | dterm -cbou",
                             MAN + ".SH ONE\n" + MDOC + ".Sh TWO\n")
            self.assertRegex(page, r"(?s)\nONE\n.*\nTWO\n")

    def test_local_changes_are_read(self):
        self.write("manual.local", ".ds HF I\n")
        self.assertIn("_\bA", self.text("troff -M. -man -Tascii | dterm -c", MAN + ".SH A\n"))
