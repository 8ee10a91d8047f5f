"""Figures and photographs in all three page drivers, and the guards around their converters."""

import struct
from pathlib import Path

import support
from images import make_png, read_png, read_ppm
from painting import document, picture

RED, BLUE, WHITE = (255, 0, 0), (0, 0, 255), (255, 255, 255)
EPS = "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 80 40\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="2in" height="1in">{}</svg>'

# In the picture's top left, top right, bottom left and bottom right quarters, then around it.
QUARTERS = [(120, 110), (160, 110), (120, 130), (160, 130)]
AROUND = [(95, 120), (185, 120), (140, 95), (140, 145)]


def stream(text):
    return f"<</Length {len(text)}>>\nstream\n{text}\nendstream"


def append(file, objects, trailer=""):
    """Adds objects, by their numbers, and a table of them."""
    rows = ""
    for number, body in objects.items():
        rows += f"{number} 1\n{len(file):010} 00000 n \n"
        file += f"{number} 0 obj\n{body}\nendobj\n"
    return (f"{file}xref\n0 1\n0000000000 65535 f \n{rows}trailer\n"
            f"<</Size 6/Root 1 0 R{trailer}>>\nstartxref\n{len(file)}\n%%EOF\n")


def figure(entries=""):
    """A green page, cropped to a blue part whose top left quarter is red."""
    return append("%PDF-1.4\n", {
        1: "<</Type/Catalog/Pages 2 0 R>>",
        2: "<</Type/Pages/Count 1/Kids[3 0 R]/MediaBox[0 0 612 792]/Resources<<>>>>",
        3: f"<</Type/Page/Parent 2 0 R/Contents[4 0 R 5 0 R]/CropBox[200 400 400 500]{entries}>>",
        4: stream("0 1 0 rg 0 0 612 792 re f 0 0 1 rg 200 400 200 100 re f"),
        5: stream("1 0 0 rg 200 450 100 50 re f")})


def red_in(quarter):
    return [RED if n == quarter else BLUE for n in range(4)] + [WHITE] * 4


class Case(support.TestCase):
    def setUp(self):
        self.require("gs", "qpdf", "pdftoppm")

    def assert_shown(self, name, expected, drivers=("dcairo", "dpost", "dpng")):
        commands = {"dcairo": "dcairo >out.pdf; qpdf --check out.pdf >log; pdftoppm -r 72 out.pdf",
                    "dpost": "dpost | gs -q -dSAFER -r72 -sDEVICE=ppmraw -o - -",
                    "dpng": "dpng --dpi=72"}
        for driver in drivers:
            data = self.output(commands[driver], document(picture(name)))
            image = read_png(data) if driver == "dpng" else read_ppm(data)
            self.assertEqual([tuple(255 * (value > 127) for value in image.rgb(*at))
                              for at in QUARTERS + AROUND], expected, f"{name} in {driver}")


class Pdf(Case):
    def test_only_the_cropped_part_shows_turned_as_the_page_asks(self):
        for degrees, quarter in ((0, 0), (90, 1), (180, 3), (270, 2)):
            self.write(f"{degrees}.pdf", figure(f"/Rotate {degrees}"))
            self.assert_shown(f"{degrees}.pdf", red_in(quarter))

    def test_every_way_of_listing_objects(self):
        plain = figure()
        previous = plain.split()[-2]
        self.write("plain.pdf", plain)
        self.write("damaged.pdf", plain.replace("\n", "\n% moves every object\n", 1))
        self.write("updated.pdf", append(plain, {5: stream("1 0 0 rg 300 400 100 50 re f")},
                                         f"/Prev {previous}"))
        self.output("qpdf --object-streams=generate --linearize plain.pdf packed.pdf")
        for name, quarter in (("damaged.pdf", 0), ("updated.pdf", 3), ("packed.pdf", 0)):
            self.assert_shown(name, red_in(quarter), ["dcairo"])
            self.output(["dcairo"], document(picture(name)), {"PATH": str(support.build_folder())})

    def test_an_encrypted_figure_goes_through_ghostscript(self):
        self.write("plain.pdf", figure())
        self.output("qpdf --encrypt '' owner 256 -- plain.pdf locked.pdf")
        self.assert_shown("locked.pdf", red_in(0), ["dcairo"])


class Others(Case):
    def test_each_exif_orientation(self):
        self.output("gs -q -sDEVICE=jpeg -r72 -g64x64 -o plain.jpg -c '0 0 1 setrgbcolor "
                    "0 0 64 64 rectfill 1 0 0 setrgbcolor 32 32 32 32 rectfill showpage'")
        jpeg = (self.scratch / "plain.jpg").read_bytes()
        for orientation, quarter in enumerate([1, 0, 2, 3, 2, 3, 1, 0], 1):
            exif = b"Exif\0\0II*\0" + struct.pack("<IHHHIHHI", 8, 1, 274, 3, 1, orientation, 0, 0)
            self.write(f"{orientation}.jpg",
                       jpeg[:2] + b"\xff\xe1" + struct.pack(">H", len(exif) + 2) + exif + jpeg[2:])
            self.assert_shown(f"{orientation}.jpg", red_in(quarter))

    def test_svg(self):
        self.require("rsvg-convert")
        self.write("a.svg", SVG.format('<rect width="999" height="999" fill="blue"/>'
                                       '<rect width="96" height="48" fill="red"/>'))
        self.assert_shown("a.svg", red_in(0))

    def test_svg_reads_no_other_file(self):
        self.require("rsvg-convert")
        path = self.write("red.png", make_png([[(255, 0, 0, 255)]]))
        self.write("a.svg", SVG.format(f'<image href="file://{path}" width="192" height="96" '
                                       'preserveAspectRatio="none"/>'))
        self.assert_shown("a.svg", [WHITE] * 8, ["dpng"])

    def test_a_png_is_not_blurred(self):
        self.write("a.png", make_png([[(255, 0, 0, 255), (0, 0, 255, 255)]]))
        source = document(picture("a.png"))
        image = read_png(self.output("dpng --dpi=72", source))
        self.assertEqual([image.rgb(138, 120), image.rgb(142, 120)], [RED, BLUE])
        self.assertNotIn(b"/Interpolate true", self.output("dcairo", source))

    def test_eps_cannot_wipe_its_page(self):
        self.write("a.eps", EPS + "<</PageSize[9 9]>>setpagedevice a4 erasepage initgraphics\n"
                   "1 0 0 setrgbcolor 0 20 40 20 rectfill showpage\n")
        self.assert_shown("a.eps", [RED] + [WHITE] * 7, ["dpost"])

    def test_dpost_states_what_figures_need(self):
        self.write("a.eps", EPS + "%%LanguageLevel: 3\n%%DocumentNeededResources: font A B\n"
                   "%%+ procset P 1 0\n%%DocumentNeededFonts: B\n")
        header = self.text("dpost", document(picture("a.eps"))).split("%%EndComments")[0]
        self.assertIn("%%LanguageLevel: 3\n", header)
        self.assertIn("NeededResources: font A\n%%+ font B\n%%+ procset P 1 0\n%%Doc", header)

    def test_a_width_may_be_a_percentage(self):
        self.write("a.png", make_png([[(0, 0, 0, 255)]]))
        self.assertIn("picture: 36000 36000 a.png",
                      self.text("troff -Tpdf", ".ll 4i\n.IMAGE a.png 12.5%\n"))

    def test_percent_signs_in_the_output_name(self):
        self.write("5%d/old", "")
        self.output(["dpng", "--dpi=9", "--output=5%d/9% off-%d.png"], document(""))
        self.assertTrue((self.scratch / "5%d/9% off-1.png").exists())


class Guards(Case):
    def test_eps_writes_nothing_in_the_temporary_directory(self):
        notes = self.write("tmp/notes", "kept")
        self.write("a.eps", EPS + "null (w) .tempfile pop pop\n")
        self.write("b.eps", EPS + f"({notes}) (w) file closefile\n")
        self.messages("dcairo", document(picture("a.eps") + picture("b.eps")), 1,
                      {"TMPDIR": str(notes.parent), "GS_OPTIONS": "-dNOSAFER"})
        self.assertEqual((list(notes.parent.iterdir()), notes.read_text()), ([notes], "kept"))

    def test_a_refused_picture_does_not_reach_the_driver(self):
        self.write("private.png", make_png([[(0, 0, 0, 255)]]))
        self.write("stranger/in.roff", ".IMAGE private.png\n")
        done = self.execute("troff --untrusted -Tpdf stranger/in.roff", status=1)
        self.assertNotIn(b"private", done.stdout)

    def test_untrusted_pages_are_limited(self):
        self.assertIn("limit of 10000 pages",
                      self.messages("dcairo --untrusted", document(*[""] * 10001), 1))


class Fonts(support.TestCase):
    def test_a_licence_that_forbids_embedding_draws_one_warning(self):
        self.require("fc-match")
        font = bytearray(Path(self.text("fc-match -f '%{file}' 'DejaVu Sans'")).read_bytes())
        table, = struct.unpack_from(">I", font, font.index(b"OS/2") + 8)
        struct.pack_into(">H", font, table + 8, 2)
        source = document(f"x font 1 G {self.write('locked.ttf', bytes(font))} 4\nf1\ns10\ncH\nci")
        for driver in ("dcairo", "dpost"):
            self.assertEqual(self.messages(driver, source).count("licence"), 1)
