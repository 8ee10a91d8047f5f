"""Pictures of each format, placed by each dialect."""

import printing
from images import make_png
from printing import BLUE, GHOSTSCRIPT, GREEN, RED, WHITE, document

# Red over blue, twice as wide as it is high. It leaves both stacks untidy, as EPS may.
EPS = """%!PS-Adobe-3.0 EPSF-3.0
%%BoundingBox: 10 20 90 60
5 dict begin /leave {} def 1 2 3
1 0 0 setrgbcolor 10 40 80 20 rectfill 0 0 1 setrgbcolor 10 20 80 20 rectfill showpage
%%EOF
"""


class Pictures(printing.TestCase):
    def setUp(self):
        super().setUp()
        self.write("a.eps", EPS)
        self.write("a.png", make_png([[RED] * 4, [BLUE] * 4], 2))

    def convert(self, device, name):
        self.output([*GHOSTSCRIPT, "-dEPSCrop", f"-sDEVICE={device}", f"-sOutputFile={name}",
                     "a.eps"])

    def test_each_format(self):
        self.require("qpdf")
        self.convert("jpeg", "a.jpg")
        self.convert("pdfwrite", "a.pdf")
        self.output("qpdf --object-streams=generate a.pdf packed.pdf")
        for name in ("a.eps", "a.png", "a.jpg", "a.pdf", "packed.pdf"):
            with self.subTest(name):
                sheet = self.sheet(f"x X picture: 800 0 {name}\nDFr 0 65536 0\nv500\nDC 200")
                self.assertNear(sheet[140, 65] + sheet[140, 95], RED + BLUE, 20)
                self.assertEqual([sheet[140, 58], sheet[182, 90], sheet[110, 150]],
                                 [WHITE, WHITE, GREEN])

    def test_jpeg_is_passed_on(self):
        self.convert("jpeg", "a.jpg")
        self.assertIn(b"/DCTDecode", self.dpost(document("x X picture: 0 0 a.jpg")))

    def test_transparency(self):
        self.write("b.png", make_png([[(*RED, 255), (*RED, 0), (*RED, 128)]]))
        sheet = self.sheet("DFr 0 65536 0\nDC 400\nH1000 V1100\nx X picture: 600 200 b.png")
        self.assertEqual([sheet[x, 100] for x in (110, 130, 150)], [RED, GREEN, (255, 127, 127)])

    def test_each_dialect(self):
        for control, box in {
            "picture: 0 0 a.eps": [100, 60, 180, 100],
            "ps: import a.eps 10 20 90 60 400": [100, 80, 140, 100],
            "ps: import a.eps 10 20 90 60 400 400": [100, 60, 140, 100],
            "pdf: pdfpic a.eps -L 1i": [100, 100, 172, 136],
            "pdf: pdfpic a.eps -C 0 20p 100p": [130, 100, 170, 120],
            "PI:720:280:4000:5000:a.eps:1,1,0,0::": [100, 118, 172, 154],
            "PI:720:280:4000:5000:a.eps(1):200u,1000u,100u,100u:r:": [170, 110, 210, 130],
            "PI:720:280:4000:5000:a.eps:1,1:s:": [100, 100, 172, 172],
            "PI:720:280:4000:5000:a.eps:1,1:la:": [100, 100, 136, 172],
        }.items():
            with self.subTest(control):
                self.assertNear(self.ink(f"x X {control}"), box)

    def test_frame_stands_in(self):
        self.write("cut.png", make_png([[RED] * 4] * 4, 2)[:-25])
        self.write("text.png", "text")
        for name in ("lost.png", "cut.png", "text.png"):
            with self.subTest(name):
                done = self.execute("dpost", document(f"x X picture: 800 400 {name}"), 1)
                self.assertRegex(done.stderr.decode(), f":7: error: .*'{name}'")
                self.assertNear(self.measure(done.stdout), [100, 692, 180, 732])
                self.assertEqual(self.words(done.stdout), [name])

    def test_where_pictures_are_looked_for(self):
        self.write("paper/b.png", make_png([[GREEN]], 2))
        source = self.write("paper/in.tr", document("x X picture: 200 200 b.png"))
        self.assertEqual(self.render(self.dpost("", source))[0][110, 90], GREEN)
        self.assertEqual(self.render(self.dpost(source.read_text(), "-Ipaper"))[0][110, 90], GREEN)

    def test_untrusted_keeps_to_the_documents_tree(self):
        self.write("paper/b.png", make_png([[GREEN]], 2))
        self.write("paper/b.eps", EPS)
        self.write("paper2/b.png", make_png([[GREEN]], 2))
        (self.scratch / "paper/link.png").symlink_to("../a.png")
        for name in ("b.png", "a.png", "../a.png", "link.png", "../paper2/b.png", "b.eps"):
            with self.subTest(name):
                self.write("paper/in.tr", document(f"x X picture: 200 200 {name}"))
                refused = name != "b.png"
                messages = self.messages("dpost --untrusted paper/in.tr", status=int(refused))
                self.assertEqual("--untrusted forbids" in messages, refused)
