"""The document's structure, its paper, and the options that place its pages."""

import re

import printing
from printing import BLACK, WHITE, document

SPOT = "DC 200"


class Structure(printing.TestCase):
    def test_pages_stand_alone(self):
        self.require("psselect", "psnup")
        source = document("x font 1 B\nmr 0 0 65536 cЖ\nDt 50", "cЖ h100cb\nDl 500 0", "cc")
        postscript = self.dpost(source)
        whole = self.render(postscript)
        chosen = self.render(self.output("psselect -q -p2", postscript))
        self.assertEqual([sheet.rows for sheet in chosen], [whole[1].rows])
        self.assertEqual(self.render(self.dpost(source, "-o2"))[0].rows, whole[1].rows)
        self.assertEqual(len(self.render(self.output("psnup -q -2 -pletter", postscript))), 2)

    def test_long_documents_pass_through_the_spool(self):
        pages = [f"c{n % 10}" + "\nH1000 v10 ca" + "00a" * 1000 for n in range(600)]
        postscript = self.dpost(document(*pages))
        self.assertEqual(re.findall(rb"%%Page: (\d+) \1\n", postscript),
                         [b"%d" % n for n in range(1, 601)])
        self.assertIn("temporary file in 'lost'",
                      self.messages("dpost", document(*pages), 1, {"TMPDIR": "lost"}))

    def test_date_is_reproducible(self):
        self.assertIn(b"%%CreationDate: 2023-11-14T22:13:20Z\n", self.dpost(document("ca")))

    def test_empty_input_gives_no_pages(self):
        self.assertEqual(self.render(self.dpost("")), [])


class Paper(printing.TestCase):
    def test_precedence(self):
        asking = f"x X ps: exec 0 pop\nx X papersize=200p,300p\n{SPOT}"
        self.assertEqual(self.sheet(SPOT).size, (612, 792))
        self.assertEqual(self.sheet(asking).size, (200, 300))
        self.assertEqual(self.sheet(asking, "--paper=a4").size, (595, 842))
        postscript = self.output("dpost", document(SPOT), {"PAPERSIZE": "a5"})
        self.assertEqual(self.render(postscript)[0].size, (420, 595))

    def test_landscape(self):
        for option in ("--landscape", "-pl", "--paper=letterl"):
            sheet = self.sheet(SPOT, option)
            self.assertEqual((sheet.size, sheet[110, 100]), ((792, 612), BLACK))

    def test_change_of_paper(self):
        source = document(f"{SPOT}\nx X PaperSize 2000 3000 1", SPOT,
                          f"x X papersize=letter\n{SPOT}")
        sheets = self.render(self.dpost(source))
        self.assertEqual([(sheet.size, sheet[110, 100]) for sheet in sheets],
                         [((612, 792), BLACK), ((200, 300), BLACK), ((612, 792), BLACK)])

    def test_absurd_paper(self):
        self.assertIn("--paper", self.messages("dpost --paper=1x9999in", status=2))
        self.assertIn("9999i", self.messages("dpost", document("x X papersize=9999i,1i"), 1))


class Options(printing.TestCase):
    def test_offsets_and_magnification(self):
        self.assertNear(self.ink(SPOT, "-x1", "-y-.5"), [172, 54, 192, 74])
        self.assertNear(self.ink(SPOT, "-m2"), [200, 180, 240, 220])

    def test_four_pages_on_a_sheet(self):
        sheets = self.render(self.dpost(document(SPOT, "H-1000\nDC 200", "", SPOT, SPOT), "-n4"))
        spots = [[sheet[x, y] == BLACK for y in (50, 446) for x in (55, 361)] for sheet in sheets]
        self.assertEqual(spots, [[True, False, False, True], [True, False, False, False]])
        self.assertEqual(sheets[0][261, 50], WHITE)

    def test_two_pages_lie_sideways(self):
        scale = 396 / 612
        margin = (612 - 792 * scale) / 2
        self.assertNear(self.ink(SPOT, "-n2"), [margin + 90 * scale, 792 - 120 * scale,
                                                margin + 110 * scale, 792 - 100 * scale])

    def test_copies(self):
        self.assertEqual(len(self.render(self.dpost(document(SPOT, SPOT), "-c3"))), 6)

    def test_wrong_options(self):
        for option in ("-n0", "-mx", "-pq", "-o1-x", "-z"):
            self.assertIn(option[:2], self.messages(["dpost", option], status=2))


class Encapsulated(printing.TestCase):
    def test_box_fits_the_ink(self):
        for page in ("s40\nx S 20\ncf h200cЖ", "Dt 30\nD~ 500 1000 500 -1000",
                     "x X ps: exec 0 setlinejoin\nDt 50\nDp 1000 0 -500 300"):
            with self.subTest(page):
                eps = self.dpost(document(page), "--eps")
                box = re.search(rb"HiResBoundingBox:(.*)", eps)[1].split()
                self.assertTrue(eps.startswith(b"%!PS-Adobe-3.0 EPSF-3.0\n"))
                self.assertNear([float(side) for side in box], self.measure(eps))

    def test_one_page_only(self):
        self.assertIn("-o", self.messages("dpost --output=a.eps", document(SPOT, SPOT), 1))
        self.assertIn(b"%%BoundingBox: 100 682 120 702\n", (self.scratch / "a.eps").read_bytes())


class Faults(printing.TestCase):
    def test_cut_off_input_keeps_its_pages(self):
        done = self.execute("dpost", document("ca", "cb").removesuffix("x trailer\nx stop\n"), 1)
        self.assertIn(b"<standard input>:11: error: the input is cut off", done.stderr)
        self.assertEqual(self.words(done.stdout), ["a", "b"])

    def test_faults_name_their_line(self):
        for page, message in {
            "?": "unknown command '?'", "Dl 1": "'Dl' lacks a number",
            "H99999999999": "a number of 'H' is too large", "f7 ca": "no font is mounted",
            "mr 1 2 70000": "a colour's components", "x font 99999999 R": "'x font' needs",
            "x font 1 Lost\nca": "cannot read font 'Lost'",
        }.items():
            line = 7 + page.count("\n")
            self.assertIn(f":{line}: error: {message}", self.messages("dpost", document(page), 1))

    def test_stray_requests_are_passed_over(self):
        self.assertEqual(self.dpost(document(".sp 1\n'br\nca")), self.dpost(document("ca")))

    def test_output_is_kept_when_there_is_nothing_to_replace_it(self):
        self.write("out.ps", "old")
        self.assertIn("not troff's", self.messages("dpost --output=out.ps", ".PP\nText\n", 1))
        self.assertIn("lost", self.messages("dpost --output=out.ps", "x T lost\n", 1))
        self.assertIn("lost.tr", self.messages("dpost --output=out.ps lost.tr", status=1))
        self.assertEqual([(path.name, path.read_text()) for path in self.scratch.iterdir()],
                         [("out.ps", "old")])

    def test_output_through_a_link_keeps_link_and_mode(self):
        self.write("real.ps", "old").chmod(0o640)
        (self.scratch / "link.ps").symlink_to("real.ps")
        self.dpost(document("ca"), "--output=link.ps")
        self.assertEqual((self.scratch / "real.ps").read_bytes(), self.dpost(document("ca")))
        self.assertEqual((self.scratch / "real.ps").stat().st_mode & 0o777, 0o640)

    def test_limits(self):
        for page, limit in (
            ("C" + "a" * 5000, "bytes in a name"),
            ("Dp" + " 1" * (2 ** 21 + 2), "numbers in a drawing"),
            ("x X " + "a" * (2 ** 24 + 1), "bytes in a device control"),
            ("w" * (2 ** 26 + 2 ** 17), "bytes in a line"),
            ("".join(f"x font 2 F{n}\n" for n in range(10001)), "different fonts"),
        ):
            with self.subTest(limit):
                done = self.execute("dpost", document("ca", page), 1)
                self.assertRegex(done.stderr.decode(), rf"past the limit of \d+ {limit}\n\Z")
                self.assertEqual(self.words(done.stdout), ["a"])

    def test_full_disk(self):
        self.assertIn("No space left", self.messages("dpost >/dev/full", document("ca"), 1))
