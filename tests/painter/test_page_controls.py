"""Device controls that act on whole pages: backgrounds, slides, labels, notes and moved pages."""

import json
import re

import support
from images import read_ppm
from painting import RED, at, block, document

PAUSE = "x X ps: exec %%%%PAUSE\n"
WHITE, BLACK = (255, 255, 255), (0, 0, 0)


class Case(support.TestCase):
    def setUp(self):
        self.require("qpdf", "pdftotext", "gs")

    def pdf(self, *pages, options="", env=None):
        self.output(f"dcairo --output=out.pdf {options}", document(*pages), env)

    def words(self):
        return [page.split() for page in self.text("pdftotext -raw out.pdf -").split("\f")[:-1]]

    def objects(self):
        return " ".join(self.output("qpdf --qdf out.pdf -").decode("latin-1").split())


class Backgrounds(Case):
    def colours(self, pages, points, driver="dcairo"):
        """The colour at each (page, x, y)."""
        self.output(f"{driver} >out; gs -q -r72 -sDEVICE=ppmraw -o %d.ppm out", document(*pages))
        return [read_ppm((self.scratch / f"{page}.ppm").read_bytes()).rgb(x, y)
                for page, x, y in points]

    def test_a_page_colour_lies_under_earlier_ink_and_lasts(self):
        pages = [block(10, 10, 20, 20) + f"DFr {RED}\nx X pdf: background pagefill",
                 "x X pdf: background off", ""]
        for driver in ("dcairo", "dpost"):
            self.assertEqual(
                self.colours(pages, [(1, 20, 20), (1, 600, 780), (2, 5, 5), (3, 5, 5)], driver),
                [BLACK, (255, 0, 0), (255, 0, 0), WHITE])

    def test_boxes_nest_and_go_on_over_pages(self):
        pages = [at(0, 300) + f"DFr {RED}\nx X pdf: background fill 100000z 50000z 4i 700p 0\n"
                 + at(0, 400) + "DFd\nx X pdf: background fill 150 0 200 0 0\n"
                 + at(0, 450) + "x X pdf: background off\nx X pdf: background footnote -192",
                 at(0, 200) + "x X pdf: background off"]
        inside = [(1, 110, 310), (1, 280, 590), (1, 160, 460), (2, 110, 60), (2, 110, 190)]
        outside = [(1, 110, 290), (1, 110, 610), (1, 295, 310), (2, 110, 40), (2, 110, 210)]
        self.assertEqual(self.colours(pages, inside + outside + [(1, 160, 420)]),
                         [(255, 0, 0)] * 5 + [WHITE] * 5 + [BLACK])

    def test_a_box_without_measures_is_reported(self):
        self.assertIn("malformed", self.messages("dpost", document("x X pdf: background fill")))


class Slides(Case):
    slide = ("x X pdf: transition SLIDE Box 2 . O\nx X pdf: transition BLOCK Wipe\n"
             "x X outline: 1 Once\ntone\n" + PAUSE + "x X ps: exec %%%%BEGINONCE\n"
             + at(72, 100) + "ttwo\nx X ps: exec %%%%ENDONCE\n" + PAUSE + at(72, 130) + "tthree")

    def test_each_pause_makes_a_page(self):
        self.pdf(self.slide)
        self.assertEqual(self.words(), [["one"], ["one", "two"], ["one", "three"]])
        objects = self.objects()
        self.assertEqual(re.findall(r"/M /(.) /S /(\w+)", objects),
                         [("O", "Box"), ("I", "Wipe"), ("I", "Wipe")])
        self.assertEqual(objects.count("/Title"), 1)

    def test_a_handout_has_each_slide_once(self):
        self.pdf(self.slide, env={"GROPDF_NOSLIDE": "1"})
        self.assertEqual(self.words(), [["one", "three"]])
        self.assertIn("%%Pages: 1\n", self.text("dpost", document(self.slide)))


class Pages(Case):
    def test_labels(self):
        self.pdf("x X pdf: pagenumbering r . 4", "", "x X pdf: pagenumbering Alpha X- 27",
                 "x X pdf: pagenumbering", "")
        labels = [page["label"] for page in json.loads(self.text("qpdf --json out.pdf"))["pages"]]
        self.assertEqual([label.get("/P", "").removeprefix("u:") or label["/St"]
                          for label in labels], [1, "iv", "v", "X-AA", 5])

    def test_dpost_moves_pages(self):
        source = document("", "x X pdf: pagename body", "x X pdf: switchtopage body",
                          "x X pdf: switchtopage before top", "x X pdf: switchtopage bottom", "")
        self.assertEqual(re.findall(r"%%Page: (\d)", self.text("dpost", source)), list("514236"))

    def test_dpost_moves_the_pages_of_a_long_document_with_their_outline(self):
        filler = "tabcdefghij\nH0\n" * 3000
        pages = [f"x X outline: 1 {name}\nt{name}\n{at(72, 200)}{filler}" for name in
                 [f"body{number}" for number in range(200)] + ["contents"]]
        pages[-2] += "x X pdf: switchtopage top"
        printed = self.text("dpost", document(*pages))
        self.assertEqual(re.findall(r"%%Page: (\d+) (\d+)", printed)[:2],
                         [("201", "1"), ("1", "2")])
        self.assertEqual(re.findall(r"/Title ?\((\w+)", printed)[:2], ["contents", "body0"])

    def test_dpost_moves_pages_that_share_a_sheet_or_are_chosen(self):
        first, second, third = (block(100 * place, 0, 99, 99) for place in range(3))
        moved = document(first, second + "x X pdf: switchtopage top", third)
        self.assertEqual(self.text("dpost -n4 | grep -v ^%", moved),
                         self.text("dpost -n4 | grep -v ^%", document(third, first, second)))
        self.assertEqual(re.findall(r"%%Page: (\d)", self.text("dpost -o1,3", moved)), list("31"))

    def test_dpng_moves_pages(self):
        first, second = block(0, 0, 99, 99), block(200, 0, 99, 99)
        moved = document(first + "x X pdf: switchtopage top", second)
        self.assertEqual(self.output("dpng --dpi=9 --sheet", moved),
                         self.output("dpng --dpi=9 --sheet", document(second, first)))

    def test_a_page_too_long_to_hold_is_whole(self):
        self.pdf("tfirst\n" + "n1 0\n" * 200000 + at(72, 200) + "tlast", "tnext")
        self.assertEqual(self.words(), [["first", "last"], ["next"]])

    def test_paper_may_follow_a_drawing_but_not_text(self):
        self.pdf(block(0, 0, 9, 9) + "x X papersize=300p,200p\nV72000\nta\nx X papersize=4i,5i", "")
        self.assertEqual(re.findall(r"MediaBox \[ 0 0 (\d+ \d+)", self.objects()),
                         ["300 200", "288 360"])

    def test_groffs_options(self):
        self.pdf("ta", options="-pa5 -l -e -d -yU")
        self.assertRegex(self.objects(), r"MediaBox \[ 0 0 595\S* 4(19|20)")
        postscript = self.text("dpost -pa5 -b16 -g -w300 --manual-feed", document("Dl 9000 0"))
        self.assertRegex(postscript, r"(?s)DocumentMedia: Default 420 595.*ManualFeed.*\b3 w\b")

    def test_ink_beyond_the_paper_is_reported_once_a_page(self):
        source = document(at(600, 100) + "twide\n" + at(600, 200) + "twide", "tfine",
                          at(72, 700) + "Dl 0 200000", block(-9, -9, 999, 999))
        self.assertEqual(re.findall("warning: (.*)", self.messages("dpost", source)),
                         ["text runs off the right edge of the paper on page 1",
                          "a drawing runs off the bottom edge of the paper on page 3"])


class Dialects(Case):
    def test_heirloom_glyph_names(self):
        self.pdf("CPSampersand")
        self.assertEqual(self.words(), [["&"]])

    def test_heirloom_font_files(self):
        self.require("fc-match", "pdffonts")
        path = self.text("fc-match -f '%{file}' 'DejaVu Sans'")
        self.pdf(f"x font 1 G {path} 4\nf1\ns10\ncH")
        self.assertIn("DejaVuSans", self.text("pdffonts out.pdf"))

    def test_neatroff_navigation(self):
        self.pdf('x X mark "A b" 1 92000 0\nx X name here 1 192000\nx X info Author "C d"\n'
                 'x X link "#here" 10000 -5000')
        for expected in (r"/Title \(A b\)", r"/Author \(C d\)", r"/XYZ 0\S* 600",
                         r"/Rect \[ 72\S* 720\S* 82\S* 725"):
            self.assertRegex(self.objects(), expected)

    def test_escapes_leave_the_information(self):
        self.pdf(r"x X ps:exec [/Author (A\v'-1p'b \f[B]\(c\)) /DOCINFO pdfmark")
        self.assertRegex(self.objects(), r"/Author \(Ab \\?\(c")


class Macros(Case):
    def roff(self, source):
        self.write("in.roff", source)
        self.output("roff in.roff --output out.pdf")

    def test_notes(self):
        self.roff('Text\n.pdfnote -T "An editor" look here\n.br\n.pdfnote and here\n')
        self.assertEqual(re.findall(r"/Contents \((.*?)\).*?/T \((.*?)\)", self.objects()),
                         [("look here", "An editor"), ("and here", "")])

    def test_lookup_finds_later_marks(self):
        self.roff(".pdf:lookup end\n\\*[pdf:lookup-value]\n.bp\n.pdfbookmark -T end 1 Last\nx\n")
        self.assertEqual(self.words(), [["Last"], ["x"]])

    def test_a_bookmark_can_be_linked_to(self):
        self.roff(".pdfbookmark 1 One\n.pdfhref L -D \\*[PDFBOOKMARK.NAME] back\n")
        self.assertIn("/Subtype /Link", self.objects())

    def test_pauses_and_moves_take_no_room(self):
        plain = self.text("troff -Tpdf", "a\n.br\nb\n")
        marked = self.text("troff -Tpdf", "a\n.br\n.pdfpause\n.pdfpagename x\n.br\nb\n")
        self.assertEqual(re.findall("V.*", marked), re.findall("V.*", plain))
        self.assertIn("PAUSE\nx X pdf: pagename x\n", marked)
