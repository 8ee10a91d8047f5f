"""Where the painter's ink lands: the same through dpng, and through dcairo and a PDF reader."""

import support
from images import make_png, read_png, read_ppm
from painting import RED, at, block, document, picture

WHITE = (255, 255, 255)
EPS = """%!PS-Adobe-3.0 EPSF-3.0
%%BoundingBox: 100 200 140 220
0 0 1 setrgbcolor 100 210 20 10 rectfill
0 setgray 120 200 20 10 rectfill
showpage
"""


class Marks:
    """`paint` gives a page at a pixel to the point."""

    def assert_near(self, got, want, tolerance=1):
        self.assertIsNotNone(got)
        self.assertTrue(all(abs(a - b) <= tolerance for a, b in zip(got, want)), f"{got}, {want}")

    def assert_ink(self, page, box, tolerance=1):
        self.assert_near(self.paint(page).ink(), box, tolerance)

    def make_with_ghostscript(self, device, name):
        self.require("gs")
        self.write("source.eps", EPS)
        self.output(f"gs -q -dSAFER -dEPSCrop -r288 -sDEVICE={device} -o {name} source.eps")

    def test_a_glyph_stands_on_its_baseline(self):
        # Times's H is 662 high, and runs from 19 to 702.
        self.assert_ink("s100000\n" + at(100, 200) + "tH", (102, 134, 170, 200))

    def test_a_very_large_glyph_is_the_same_shape(self):
        self.assert_ink("s500000\n" + at(100, 500) + "tH", (110, 169, 451, 500), 2)

    def test_height_stretches_a_glyph_upwards_only(self):
        self.assert_ink("s100000\nx H 200000\n" + at(100, 200) + "tH", (102, 68, 170, 200))

    def test_slant_leans_a_glyph_to_the_right(self):
        self.assert_ink("s100000\nx S 45\n" + at(100, 200) + "tH", (102, 134, 235, 200), 2)

    def test_a_line_has_its_thickness_and_round_ends(self):
        self.assert_ink("Dt 10000\n" + at(100, 100) + "Dl 50000 0", (95, 95, 155, 105))

    def test_a_line_takes_the_cap_that_is_asked_for(self):
        self.assert_ink("x X ps: exec 0 setlinecap\nDt 10000\n" + at(100, 100) + "Dl 50000 0",
                        (100, 95, 150, 105))

    def test_the_thinnest_line_still_shows(self):
        image = self.paint("Dt 0\n" + at(100, 100.5) + "Dl 50000 0")
        self.assertLess(min(image.rgb(125, y)[0] for y in (99, 100, 101)), 240)

    def test_a_circle_is_hollow_and_a_disc_is_not(self):
        image = self.paint("Dt 2000\n" + at(100, 100) + "Dc 40000\n" + at(200, 100) + "DC 40000")
        self.assert_near(image.ink(), (99, 79, 240, 121))
        self.assertEqual((image.rgb(120, 100), image.rgb(220, 100)), (WHITE, (0, 0, 0)))

    def test_every_colour_scheme(self):
        fills = {f"r {RED}": (255, 0, 0), "c 65535 0 0": (0, 255, 255), "g 32768": (128,) * 3,
                 "k 0 65535 0 0": (255, 0, 255)}
        image = self.paint("".join(f"DF{fill}\n" + block(100 + 20 * n, 100, 10, 10)
                                   for n, fill in enumerate(fills)))
        for n, colour in enumerate(fills.values()):
            self.assert_near(image.rgb(105 + 20 * n, 105), colour)

    def test_later_marks_cover_earlier_ones(self):
        image = self.paint("s100000\n" + at(100, 200) + "tH\nDFg 65535\n" + block(90, 90, 99, 120)
                           + f"mr {RED}\n" + at(100, 200) + "tI")
        self.assert_near(image.ink(), (102, 134, 131, 200))
        self.assertEqual(image.rgb(116, 170), (255, 0, 0))

    def test_rotation_lasts_until_grestore(self):
        turn = ("x X ps: exec gsave currentpoint 2 copy translate 90 rotate"
                " neg exch neg exch translate\n")
        self.assert_ink(at(100, 100) + turn + block(100, 100, 50, 10) + "x X ps: exec grestore\n"
                        + block(100, 100, 20, 10), (90, 100, 120, 150))

    def test_what_lies_far_off_the_page_does_not_wrap_round_onto_it(self):
        source = document(block(1000000, 100, 50, 50) + at(100, 1000000) + "tH")
        done = self.execute(self.driver, source)
        self.assertIn(b"text runs off the bottom edge", done.stderr)
        self.assertIsNone(self.read(done.stdout).ink())

    def test_a_png_shows_what_is_behind_its_clear_parts(self):
        self.write("a.png", make_png([[(255, 0, 0, 255)] * 20 + [(0, 0, 255, 128)] * 20
                                      + [(0, 0, 0, 0)] * 40] * 40))
        image = self.paint("DFr 0 65535 0\n" + block(160, 100, 20, 40) + picture("a.png"))
        for x, colour in ((110, (255, 0, 0)), (130, (127, 127, 255)), (150, WHITE),
                          (170, (0, 255, 0))):
            self.assert_near(image.rgb(x, 120), colour, 2)

    def assert_shows_the_eps(self, name, tolerance):
        image = self.paint(picture(name))
        self.assert_near(image.ink(), (100, 100, 180, 140))
        self.assert_near(image.rgb(160, 110), WHITE, tolerance)
        self.assert_near(image.rgb(160, 130), (0, 0, 0), tolerance)
        self.assert_near(image.rgb(120, 110), (0, 0, 255), tolerance)

    def test_a_jpeg(self):
        self.make_with_ghostscript("jpeg", "a.jpg")
        self.assert_shows_the_eps("a.jpg", 8)

    def test_a_cmyk_jpeg_is_no_negative(self):
        self.make_with_ghostscript("jpegcmyk", "a.jpg")
        self.assert_shows_the_eps("a.jpg", 110)

    def test_an_eps_picture(self):
        self.require("gs")
        self.write("a.eps", EPS)
        self.assert_shows_the_eps("a.eps", 0)

    def test_a_pdf_picture(self):
        self.make_with_ghostscript("pdfwrite", "a.pdf")
        self.assert_shows_the_eps("a.pdf", 0)

    def test_a_picture_does_not_take_the_colour_of_the_text(self):
        self.require("gs")
        self.write("a.eps", "%!PS\n%%BoundingBox: 0 0 10 10\n0 0 10 10 rectfill\n")
        self.assertEqual(self.paint(f"mr {RED}\ntx\n" + picture("a.eps")).rgb(120, 120), (0, 0, 0))

    def test_a_picture_called_like_an_option_or_a_pipe_is_just_a_file(self):
        self.require("gs")
        for name in ("-dNOSAFER", "%pipe%true", "@a"):
            self.write(name, EPS)
            self.assert_shows_the_eps(name, 0)

    def assert_framed(self, name, pattern, status=1, env=None):
        done = self.execute(self.driver, document(picture(name)), status, env)
        self.assertRegex(done.stderr.decode(), pattern)
        image = self.read(done.stdout)
        self.assertLess(min(image.rgb(140, y)[0] for y in (99, 100)), 240)
        self.assertEqual(image.rgb(140, 104), WHITE)

    def test_a_damaged_png_is_a_frame(self):
        self.write("a.png", make_png([[(1, 2, 3, 4)] * 9] * 9)[:-30])
        self.assert_framed("a.png", r"error: .*'a.png'.*damaged PNG")

    def test_a_jpeg_that_is_cut_off_is_a_frame(self):
        self.make_with_ghostscript("jpeg", "a.jpg")
        self.write("a.jpg", (self.scratch / "a.jpg").read_bytes()[:-60])
        self.assert_framed("a.jpg", r"error: .*'a.jpg'.*damaged JPEG")

    def test_an_absurdly_large_picture_is_refused(self):
        self.write("a.png", make_png([[(0,)]], 0, (30000, 30000)))
        self.assert_framed("a.png", r"error: .*'a.png'.*limit")

    def test_faulty_postscript_is_a_frame(self):
        self.require("gs")
        self.write("a.eps", EPS.replace("rectfill", "nonsense"))
        self.assert_framed("a.eps", r"error: .*'a.eps'.*Ghostscript")
        self.assertEqual(self.messages(self.driver, document(picture("a.eps") * 3), 1).count("\n"),
                         1)

    def test_without_ghostscript_there_is_a_frame_and_a_warning(self):
        self.write("a.eps", EPS)
        self.assert_framed("a.eps", r"warning: .*'a.eps'.*not installed", 0,
                           {"PATH": str(support.build_folder())})

    def paint(self, page):
        return self.read(self.output(self.driver, document(page)))


class InPng(Marks, support.TestCase):
    driver = ["dpng", "--dpi=72"]

    def read(self, data):
        return read_png(data)


class InPdf(Marks, support.TestCase):
    driver = ["dcairo"]

    def read(self, data):
        self.require("pdftoppm", "qpdf")
        self.write("out.pdf", data)
        self.output("qpdf --check out.pdf")
        return read_ppm(self.output("pdftoppm -r 72 out.pdf"))
