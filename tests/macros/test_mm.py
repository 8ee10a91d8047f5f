"""What -mm does in type, and its outline and links in a PDF."""

import json
import re

import support


class Type(support.TestCase):
    def report(self, document, options=""):
        return self.messages(f"troff -ww -z -Tps -mm {options}", document).split()

    def test_font_macros_restore_the_font(self):
        self.assertEqual(self.report(".B\n.I a b c\n.tm \\n[.fn]\n.R\n.BI a b\n.tm \\n[.fn]\n"),
                         ["TB", "TR"])

    def test_sizes(self):
        steps = ["12", "+2 20", "P", "9 C", "D D"]
        document = "".join(f".S {step}\n.tm \\n[.s]/\\n[.v]\n" for step in steps)
        self.assertEqual(self.report(document),
                         ["12/14000", "14/20000", "12/14000", "9/14000", "10/12000"])

    def test_measures_from_the_command_line_with_or_without_units(self):
        for options in ("-rS12 -rW5i -rO1i", "-rS12p -rW72 -rO1i"):
            self.assertEqual(self.report(".tm \\n[.s] \\n[.v] \\n[.l] \\n[.o]\n", options),
                             ["12", "14000", "360000", "72000"])

    def test_spaces_merge_as_in_groff(self):
        document = "a\n.SP\n.SP 2\n.P\nb\n.H 1 c\n.P\nd\n.br\n.tm \\n[nl]\n"
        self.assertEqual(self.report(document), ["174000"])

    def test_displays_are_single_spaced(self):
        self.assertEqual(self.report(".ls 2\n.DS\n.tm \\n[.L]\n.DE\n.tm \\n[.L]\n"), ["1", "2"])


class Pdf(support.TestCase):
    def test_outline_title_and_links(self):
        self.require("qpdf")
        self.write("a.mm", ".TL\nThe \\fItitle\\fP\n.AU Writer\n.MT 4\n.H 1 One *\nCited.\\*(Rf\n"
                   ".RS\nA book.\n.RF\n.GETPN two\n.H 2 Two\n.SETR two\n.TC\n")
        self.output("roff a.mm --output a.pdf")
        pdf = self.text("qpdf --json a.pdf")
        outline = json.loads(pdf)["outlines"]
        self.assertEqual([entry["title"] for entry in outline + outline[0]["kids"]],
                         ["1. One", "REFERENCES", "CONTENTS", "1.1 Two"])
        self.assertIn("The title", pdf)
        # The reference mark, the page number, and three lines of the contents.
        self.assertEqual(len(re.findall('"/Subtype": "/Link"', pdf)), 5)
