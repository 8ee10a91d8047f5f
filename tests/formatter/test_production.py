"""Paper, page boxes, links, bookmarks and colours, from Heirloom's forms to the finished file."""

import json
import re

import support

BOXES = """.mediasize 500 700
.cropat 10 20 480 660
.bleedat 30 40 440 600
.trimat 1i 50 5i 580
one
.bp
two
"""
NAVIGATION = """.xflag 3
\\X'PDFMark: Title Café society'\\X'PDFMark: Bookmark 0 Chapter'
\\T'later'see below\\T or \\W'https://example.org/a'elsewhere\\W
.bp
\\A'later'\\X'PDFMark: Bookmark 1 Section'here
"""
TO_PDF = {"dcairo": "troff | dcairo -Tpdf >out.pdf",
          "dpost": "troff | dpost | gs -q -dSAFER -dBATCH -sDEVICE=pdfwrite -o out.pdf -"}


class Production(support.TestCase):
    def setUp(self):
        self.require("gs", "pdfinfo", "qpdf")

    def boxes(self, page):
        listing = self.text(f"pdfinfo -box -f {page} -l {page} out.pdf")
        return {name: [round(float(side)) for side in sides.split()]
                for name, sides in re.findall(r"(Media|Crop|Bleed|Trim)Box:(.*)", listing)}

    def test_boxes_reach_every_page(self):
        for driver, command in TO_PDF.items():
            self.output(command, BOXES)
            for page in 1, 2:
                with self.subTest(driver=driver, page=page):
                    self.assertEqual(self.boxes(page),
                                     {"Media": [0, 0, 500, 700], "Crop": [10, 20, 490, 680],
                                      "Bleed": [30, 60, 470, 660], "Trim": [72, 70, 432, 650]})

    def test_named_paper(self):
        for driver, command in TO_PDF.items():
            with self.subTest(driver):
                self.output(command, ".papersize a5\ntext\n")
                self.assertEqual(self.boxes(1)["Media"], [0, 0, 420, 595])

    def test_selected_page_keeps_paper_and_boxes(self):
        self.output("troff -o2 | dcairo -Tpdf >out.pdf", BOXES)
        self.assertEqual(self.boxes(1)["Trim"], [72, 70, 432, 650])

    def test_links_bookmarks_and_title(self):
        for driver, command in TO_PDF.items():
            with self.subTest(driver):
                self.output(command, NAVIGATION)
                self.assertIn("Café society", self.text("pdfinfo out.pdf"))
                self.assertIn("https://example.org/a", self.text("pdfinfo -url out.pdf"))
                self.assertRegex(self.text("pdfinfo -dests out.pdf"), r'(?m)^ +2 .*"later"')
                structure = self.text("qpdf --json out.pdf")
                self.assertEqual(len(re.findall(r'"/Subtype": "/Link"', structure)), 2)
                [chapter] = json.loads(structure)["outlines"]
                self.assertEqual([chapter["title"], *(kid["title"] for kid in chapter["kids"])],
                                 ["Chapter", "Section"])

    def test_colour(self):
        for driver, command in TO_PDF.items():
            for colour in "red", "1 0 0 rgb", "0 1 1 hsb":
                with self.subTest(driver=driver, colour=colour):
                    self.output(command, f".ps 72\n.sp 1i\n\\X'SetColor: {colour}'H\n")
                    self.assertIn(b"\xff\x00\x00" * 4, self.output("pdftoppm -r 72 out.pdf"))
