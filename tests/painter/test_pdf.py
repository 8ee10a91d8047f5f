"""What a PDF from dcairo holds beside its ink, as qpdf and Poppler read it."""

import json
import re
from pathlib import Path

import support
from images import make_png
from painting import at, document, picture

AWKWARD = r"a) (b \) <</JS (c)>> endobj %d é 字 𝄞"
MOM_PDF = Path("/usr/share/doc/groff-base/examples/mom/mom-pdf.mom")


class Case(support.TestCase):
    def setUp(self):
        self.require("qpdf", "pdftotext", "pdffonts", "pdfinfo")

    def make(self, *pages, options="", numbers=None):
        self.output(f"dcairo {options} --output=out.pdf", document(*pages, numbers=numbers))
        self.load()

    def load(self):
        self.output("qpdf --check out.pdf")
        self.pdf = json.loads(self.output("qpdf --json=2 out.pdf"))
        self.pages = [page["object"] for page in self.pdf["pages"]]

    def value(self, reference):
        return self.pdf["qpdf"][1][f"obj:{reference}"]["value"]

    def links(self, page):
        return [self.value(link) for link in self.value(self.pages[page]).get("/Annots", [])]

    def words(self):
        return self.text("pdftotext -raw out.pdf -").split()


class Text(Case):
    def test_fonts_are_embedded_subsets_with_unicode(self):
        self.make("tone\nx font 2 HB\nf2\nttwo\nx font 3 S\nf3\nC*a")
        fonts = self.text("pdffonts out.pdf").splitlines()[2:]
        self.assertEqual(len(fonts), 3)
        for font in fonts:
            self.assertRegex(font, r"^[A-Z]{6}\+.* yes yes yes ")

    def test_ligatures_come_apart(self):
        self.make("Cfi\nh5560\ntne\nwh2500\nCfl\nh5560\ntow")
        self.assertEqual(self.words(), ["fine", "flow"])

    def test_words_keep_even_the_tightest_spaces(self):
        self.make("tone\nwh300\nttwo\nwh300\nx font 2 TI\nf2\ntthree")
        strings = re.findall(rb"^\[?\(.*T[Jj]$", self.output("qpdf --qdf out.pdf -"), re.M)
        self.assertEqual(re.sub(rb"T[Jj]|[^a-z ]", b"", b"".join(strings)), b"one two three")

    def test_letters_that_no_face_has_are_text_all_the_same(self):
        self.make("tVi\nCu1EC7\nh4440\ntt\nwh2500\nCu1EDF\nwh7500\ntng\nCu01B0\nh5000\n"
                  "Cu1EDD\nh5000\nti")
        self.assertEqual(self.text("pdftotext out.pdf -").split(), ["Việt", "ở", "người"])

    def test_greek_and_symbols_have_their_unicode(self):
        names = {"*a": "α", "*W": "Ω", "<=": "≤", "->": "→", "if": "∞", "em": "—", "'e": "é"}
        self.make("x font 2 S\nf2\n" + "".join(f"C{name}\nwh20000\n" for name in names))
        self.assertEqual(self.words(), list(names.values()))

    def test_each_page_keeps_its_text_when_many_are_compressed_at_once(self):
        # About 700 kB in all, on pages of many lengths, so that every batch is used again.
        pages = [[f"{page}.{line}." * 12 for line in range(page % 61)] for page in range(300)]
        self.make(*("".join(f"{at(20, 20 + 12 * row)}t{line}\n" for row, line in enumerate(lines))
                    for lines in pages))
        found = self.text("pdftotext -raw out.pdf -").split("\f")[:-1]
        self.assertEqual([page.split() for page in found], pages)


class Navigation(Case):
    def test_a_web_link_covers_its_words(self):
        self.make("x X link: open https://example.org/é(1)\ntHHHH\nx X link: close")
        (link,) = self.links(0)
        self.assertEqual(link["/A"], {"/S": "/URI", "/URI": "u:https://example.org/%C3%A9(1)"})
        left, bottom, right, top = link["/Rect"]
        self.assertTrue(70 <= left <= 72 and 100.8 <= right <= 103, link)
        self.assertTrue(715 < bottom < 720 and 726 < top < 732, link)

    def test_links_lead_forwards_and_back(self):
        link = "x X link: open #{}\ntthere\nx X link: close\n"
        self.make("x X anchor: start\n" + link.format("end"), "tx",
                  link.format("start") + at(100, 500) + "x X anchor: end")
        self.assertEqual(self.links(0)[0]["/Dest"][:3], [self.pages[2], "/XYZ", 100])
        self.assertAlmostEqual(self.links(0)[0]["/Dest"][3], 292, delta=12)
        self.assertEqual(self.links(2)[0]["/Dest"][0], self.pages[0])
        self.assertRegex(self.text("pdfinfo -dests out.pdf"), r'(?s) 1 .*"start".* 3 .*"end"')

    def test_a_link_to_nowhere_is_left_out_with_one_warning(self):
        page = "x X link: open #lost\ntthere\nx X link: close"
        self.assertEqual(self.messages("dcairo --output=out.pdf", document(page, page)),
                         "dcairo: warning: page 1 links to 'lost', which is no anchor\n")
        self.load()
        self.assertEqual(self.links(0), [])

    def test_the_outline_is_a_tree(self):
        def tree(entries):
            return [(entry["title"], entry["destpageposfrom1"], tree(entry["kids"]))
                    for entry in entries]
        self.make("x X outline: 1 A\nx X outline: 2 B\nx X outline: 3 C",
                  "x X outline: 2 D\nx X outline: 1 E")
        self.assertEqual(tree(self.pdf["outlines"]),
                         [("A", 1, [("B", 1, [("C", 1, [])]), ("D", 2, [])]), ("E", 2, [])])
        self.assertEqual(self.value(self.pdf["outlines"][0]["object"])["/Count"], 3)

    def test_a_closed_entry_counts_its_children_below_zero(self):
        self.make("x X PDFMark: BookmarkClosed 0 A\nx X PDFMark: Bookmark 1 B")
        entry = self.value(self.pdf["outlines"][0]["object"])
        self.assertEqual((entry["/Count"], self.value(entry["/Parent"])["/Count"]), (-1, 1))

    def test_pages_are_labelled_as_they_are_numbered(self):
        self.make("x X pagelabel: ii", "tx", "tx", "tx", "tx", numbers=[2, 1, 2, 9, 0])
        self.assertEqual([(entry["index"], entry["label"]) for entry in self.pdf["pagelabels"]], [
            (0, {"/P": "u:ii", "/St": 1}), (1, {"/S": "/D", "/St": 1}),
            (3, {"/S": "/D", "/St": 9}), (4, {"/P": "u:0", "/St": 1})])

    def test_pages_move_with_their_outline_and_links(self):
        control = "\nx X pdf: "
        self.make("x X outline: 1 A\nx X link: open #c\nta\nx X link: close",
                  f"x X outline: 1 B\ntb{control}pagename B{control}switchtopage before B",
                  "x X outline: 1 C\nx X anchor: c\ntc", f"td{control}switchtopage top",
                  f"te{control}switchtopage after B", "tf")
        self.assertEqual(self.words(), list("eacdbf"))
        self.assertEqual([(entry["title"], entry["destpageposfrom1"])
                          for entry in self.pdf["outlines"]], [("A", 2), ("C", 3), ("B", 5)])
        self.assertEqual(self.links(1)[0]["/Dest"][0], self.pages[2])

    def test_any_text_stays_text(self):
        self.make(f"x X info: Title {AWKWARD}\nx X info: Author {AWKWARD[:20]}\n"
                  f"x X outline: 1 {AWKWARD}\nx X pagelabel: {AWKWARD}")
        information = self.value(self.pdf["qpdf"][1]["trailer"]["value"]["/Info"])
        self.assertEqual(information["/Title"], f"u:{AWKWARD}")
        self.assertEqual(information["/Author"], f"u:{AWKWARD[:20]}")
        self.assertEqual(self.pdf["outlines"][0]["title"], AWKWARD)
        self.assertEqual(self.pdf["pagelabels"][0]["label"]["/P"], f"u:{AWKWARD}")

    def test_the_manual_of_mom_has_its_outline_and_links(self):
        if not MOM_PDF.exists():
            self.skipTest("groff's examples are not installed")
        self.execute(f"groff -k -Z -Tpdf -mom {MOM_PDF} >pages", env={"PATH": "/usr/bin:/bin"})
        self.assertNotIn("link", self.messages("dcairo --output=out.pdf pages"))
        self.load()
        titles = [entry["title"] for entry in self.pdf["outlines"]]
        self.assertEqual(titles[1:], ["Contents", "Producing PDFs with groff and mom"])
        links = [link for page in range(len(self.pages)) for link in self.links(page)]
        self.assertGreater(len({link["/Dest"][0] for link in links if "/Dest" in link}), 3)
        self.assertTrue(any("/A" in link for link in links))


class Paper(Case):
    def test_each_page_has_its_own_size(self):
        self.make("tx", "x X papersize=300p,200p\ntx")
        self.assertEqual([self.value(page)["/MediaBox"] for page in self.pages],
                         [[0, 0, 612, 792], [0, 0, 300, 200]])

    def test_trim_bleed_and_crop_boxes(self):
        self.make("x X pagebox: trim 30000 40000 500000 700000\n"
                  "x X pagebox: bleed 20000 30000 520000 720000\n"
                  "x X pagebox: crop 10000 20000 540000 740000\ntx", "tx")
        for page in map(self.value, self.pages):
            self.assertEqual([page[box] for box in ("/TrimBox", "/BleedBox", "/CropBox")],
                             [[30, 52, 530, 752], [20, 42, 540, 762], [10, 32, 550, 772]])


class Pictures(Case):
    def test_a_jpeg_is_not_compressed_again(self):
        self.require("gs")
        self.output("gs -q -g40x30 -sDEVICE=jpeg -o a.jpg -c 0 0 9 9 rectfill showpage")
        self.make(picture("a.jpg"), picture("a.jpg"))
        self.assertEqual((self.scratch / "out.pdf").read_bytes().count(
            (self.scratch / "a.jpg").read_bytes()), 1)

    def test_a_png_on_every_page_is_stored_once(self):
        self.write("a.png", make_png([[(1, 2, 3), (4, 5, 6)]] * 2, 2))
        self.make(*[picture("a.png") + picture("a.png", y=200)] * 3)
        self.assertEqual(len({page["images"][0]["object"] for page in self.pdf["pages"]}), 1)

    def test_eps_pictures_keep_their_curves_and_text(self):
        self.require("gs", "pdfimages")
        for word in ("first", "second"):
            self.write(f"{word}.eps", "%!PS\n%%BoundingBox: 0 0 80 40\n"
                       f"/Times-Roman 12 selectfont 9 9 moveto ({word}) show\n")
        self.make(picture("first.eps") + picture("second.eps", y=200), picture("first.eps"))
        self.assertEqual(self.words(), ["first", "second", "first"])
        self.assertEqual(self.text("pdfimages -list out.pdf").splitlines()[2:], [])
        for font in self.text("pdffonts out.pdf").splitlines()[2:]:
            self.assertRegex(font, " yes yes ")


class Files(Case):
    def test_the_same_input_gives_the_same_bytes(self):
        fonts = "".join(f"x font 2 {font}\nf2\ntx\nCfi\n" for font in "TB TI HR HB PR NR".split())
        self.assertEqual(len({self.output("dcairo", document(fonts)) for _ in range(5)}), 1)
        self.make("tx")
        self.assertIn("2023-11-14T22:13:20", self.text("pdfinfo -isodates out.pdf"))

    def test_input_that_is_cut_off_still_gives_its_pages(self):
        self.messages("dcairo --output=out.pdf", document("tone", "ttwo").split("x trailer")[0], 1)
        self.load()
        self.assertEqual(self.words(), ["one", "two"])

    def test_an_older_file_outlives_input_with_no_pages(self):
        old = self.write("out.pdf", "old")
        self.messages("dcairo --output=out.pdf", "nonsense\n", 1)
        self.assertEqual((old.read_text(), list(self.scratch.iterdir())), ("old", [old]))

    def test_a_full_disk_is_an_error(self):
        self.assertIn("No space left", self.messages("dcairo >/dev/full", document("tx"), 1))

    def test_png_is_for_dpng(self):
        for options in ("-Tpng", "--output=a.png"):
            self.assertIn("use dpng", self.messages(f"dcairo {options}", document("tx"), 2))
