"""What -me does in type, and its outline and links in a PDF."""

import json
import re

import support


class Type(support.TestCase):
    def report(self, document, options=""):
        return self.messages(f"troff -ww -z -Tps -me {options}", document).split()

    def test_spaces_are_those_of_groff(self):
        steps = [".pp\na", ".sh 1 b", ".ip c\nd", ".bu\ne\n.bu\nf", ".(l\ng\n.)l", ".(q\nh\n.)q"]
        document = "".join(f"{step}\n.br\n.tm \\n[nl]\n" for step in steps)
        self.assertEqual(self.report(document),
                         ["96000", "120000", "136200", "164400", "184800", "204000"])

    def test_line_spacing_follows_the_size(self):
        steps = [".sz 14", ".nr tv 150\n.lp", ".nr pp 12p\n.lp", ".nr $r 2p\n.lp", ".(q"]
        document = "".join(f"{step}\n.tm \\n[.s]/\\n[.v]\n" for step in steps)
        self.assertEqual(self.report(document + ".)q\n"),
                         ["14/16800", "10/15000", "12/18000", "12/24000", "11/13200"])

    def test_displays_are_single_spaced_and_keep_their_changes(self):
        state = ".tm \\n[.L]/\\n[.fn]/\\n[.l]\n"
        self.assertEqual(self.report(f".ls 2\n.(b\n.b\n.ll 3i\n{state}.)b\n{state}"),
                         ["1/TB/216000", "2/TR/432000"])

    def test_margins_of_old_roff(self):
        document = ".m1 +1\n.m2 1\n.m4 2\n.m3 -1\n.tm \\n(hm \\n(tm \\n(fm \\n(bm\n"
        self.assertEqual(self.report(document), ["60000", "84000", "24000", "48000"])

    def test_the_left_margin_lasts_through_columns_and_pages(self):
        offset = ".tm \\n[.o]\n"
        self.assertEqual(self.report(f".po 2i\n.2c 1i\na\n.bc\n{offset}b\n.bc\n{offset}"),
                         ["396000", "144000"])

    def test_dates(self):
        self.assertEqual(self.report(".nr yr 105\n.nr mo 2\n.ld\n.tm \\*(dw \\*(td \\n(y2\n"),
                         ["Tuesday", "February", "14,", "2005", "05"])

    def test_marks_and_accents_do_not_divide_an_argument(self):
        document = ".de N\n.tm \\\\n(.$\n..\n.N a\\** b\\*# e\\*' c\\*([.1\\*(.]\n"
        self.assertEqual(self.report(document), ["4"])

    def test_an_apostrophe_may_be_boxed_or_underlined(self):
        width = "\n.tm \\n[.k]\n.br\n"
        plain, underlined, boxed = map(int, self.report(
            f"o'o{width}.u o'o{width}.bx o'o{width}"))
        self.assertEqual([underlined, boxed], [plain, plain + 4000])

    def test_compatibility_mode(self):
        document = ".sh 2 a\n.pp\nb\\**\n.(f\nc\n.)f\n.(x\nd\n.)x\n.xp\n.tm \\*($n \\n($f \\n(.C\n"
        self.assertEqual(self.report(document, "-C"), ["1.1", "2", "1"])


class Pdf(support.TestCase):
    def test_outline_and_links(self):
        self.require("qpdf")
        self.write("a.me", ".de $0\n.(x\n\\\\$1\n.)x\n..\n.+c First\n.sh 1 \"An \\fIidea\\fP\"\n"
                   ".de $p\n.lp\n\\\\$1\n..\n.sh 1 Own\n.++ P\n.+c Contents\n.xp\n")
        self.output("roff a.me --output a.pdf")
        pdf = self.text("qpdf --json a.pdf")
        outline = json.loads(pdf)["outlines"]
        self.assertEqual([entry["title"] for entry in outline + outline[0]["kids"]],
                         ["1. First", "Contents", "1. An idea", "2 Own"])
        self.assertEqual(len(re.findall('"/Subtype": "/Link"', pdf)), 2)

    def test_citations_are_links(self):
        self.require("qpdf")
        citation = "text\n.[\n%A A. Writer\n%T Title\n.]\n"
        for name, start in {"notes": "", "list": ".R1\naccumulate\n.R2\n"}.items():
            with self.subTest(name):
                self.write("a.me", f"{start}.pp\n{citation}.pp\n{citation}")
                self.assertEqual(self.messages("roff -me a.me --output a.pdf"), "")
                self.assertEqual(self.text("qpdf --json a.pdf").count('"/Subtype": "/Link"'), 2)
