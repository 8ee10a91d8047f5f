"""Absurd but well-formed input must not upset cairo, which would then drop the rest of the page."""

from xml.etree import ElementTree

import support
from images import make_png, read_png, read_ppm
from painting import at, block, document, picture

FAR = 1000000000
TURN = "x X ps: exec gsave currentpoint 2 copy translate 33 rotate neg exch neg exch translate\n"
UNTURN = "x X ps: exec grestore\n"
RESET = "s10000\nx H 10000\nx S 0\nDt -1\n"
GLYPHS = "tHo\nCu1EC7\nCru\n"
MARKS = {
    "tiny text": "s1\n" + GLYPHS,
    "small text": "s20\n" + GLYPHS,
    "large text": "s1999000\n" + GLYPHS,
    "huge text": f"s{FAR}\n" + GLYPHS,
    "tall thin text": "s10\nx H 1900000\n" + GLYPHS,
    "wide flat text": "s1900000\nx H 10\n" + GLYPHS,
    "sliver text": "x H 10\nx S 89\n" + GLYPHS,
    "steep text": "x S 89\n" + GLYPHS + "x S -89\n" + GLYPHS,
    "far text": f"H{FAR}\nV{FAR}\n" + GLYPHS + f"H-{FAR}\n" + GLYPHS,
    "thick lines": f"Dt {FAR}\nH0\nDc 100000\nDl 0 0\nD~ 1 1 -1 1 1 1\n",
    "huge shapes": f"Dc {FAR}\nH0\nDE {FAR} 1\nH0\nDa {FAR // 2} 0 0 {FAR // 2}\n",
    "empty shapes": "Dc 0\nDE 0 0\nDa 0 0 0 0\nDP 0 0\nD~ 0 0\n",
    "huge picture": picture("dot.png", -9000, -9000, 100000, 100000),
    "tiny picture": picture("strip.png", 99, 99, 1, 1) + picture("dot.png", 9, 9, 0.02, 0.02),
    "stretched picture": picture("strip.png", 99, 99, 0.5, 20000),
    "far picture": picture("dot.png", 900000, 900000),
}


class Extremes(support.TestCase):
    def setUp(self):
        self.write("dot.png", make_png([[(0, 0, 0, 128)]]))
        self.write("strip.png", make_png([[(0,)] * 32767], 0))
        cover = RESET + "DFg 65535\n" + block(0, 0, 612, 792) + "DFd\n" + block(10, 20, 30, 40)
        self.pages = [f"{before}{marks}{after}{cover}" for marks in MARKS.values()
                      for before, after in (("", ""), (at(300, 300) + TURN, UNTURN))]

    def assert_all_end_well(self, images):
        self.assertEqual([image.ink() for image in images], [(5, 10, 20, 30)] * len(self.pages))

    def files(self, pattern):
        return [path.read_bytes() for path in sorted(self.scratch.glob(pattern))]

    def paint(self, command):
        for message in self.messages(command, document(*self.pages)).splitlines():
            self.assertIn("edge of the paper", message)

    def test_png(self):
        self.paint("dpng --dpi=36 --output=out-%02d.png")
        self.assert_all_end_well(map(read_png, self.files("out-*")))

    def test_pdf(self):
        self.require("qpdf", "gs")
        self.paint("dcairo --output=all.pdf")
        self.output("qpdf --check all.pdf")
        self.output("gs -q -r36 -sDEVICE=ppmraw -o out-%02d.ppm all.pdf")
        self.assert_all_end_well(map(read_ppm, self.files("out-*")))

    def test_svg(self):
        self.paint("dcairo --output=out-%02d.svg")
        for file in self.files("out-*"):
            self.assertIn(b"M 10 20 L 40 20 L 40 60", file)
            ElementTree.fromstring(file)
        self.assertEqual(len(self.files("out-*")), len(self.pages))
