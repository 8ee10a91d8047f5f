"""What dpost's tests share: making its input, and looking at its output through Ghostscript."""

import json
import re

import support
from images import read_ppm

WHITE, BLACK = (255, 255, 255), (0, 0, 0)
RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
GHOSTSCRIPT = ["gs", "-q", "-dSAFER", "-dBATCH", "-dNOPAUSE"]


def document(*pages):
    """Output for device utf, ten units to the point, with each page starting at (100, 100)."""
    bodies = "".join(f"p{number}\nx font 1 R\nf1 s10 H1000 V1000\n{page}\n"
                     for number, page in enumerate(pages, 1))
    return f"x T utf\nx res 720 1 1\nx init\n{bodies}x trailer\nx stop\n"


class TestCase(support.TestCase):
    def setUp(self):
        self.require("gs")

    def dpost(self, source, *options):
        return self.output(["dpost", *options], source)

    def render(self, postscript):
        for old in self.scratch.glob("*.ppm"):
            old.unlink()
        self.assertEqual(self.output([*GHOSTSCRIPT, "-sDEVICE=ppmraw", "-r72",
                                      "-sOutputFile=%04d.ppm", "-"], postscript), b"")
        return [read_ppm(path.read_bytes()) for path in sorted(self.scratch.glob("*.ppm"))]

    def sheet(self, page, *options):
        sheet, = self.render(self.dpost(document(page), *options))
        return sheet

    def measure(self, postscript):
        """Ghostscript's box around the first sheet's ink, in PostScript's coordinates."""
        report = self.messages([*GHOSTSCRIPT, "-sDEVICE=bbox", "-"], postscript)
        return [float(side) for side in re.search(r"HiResBoundingBox:(.*)", report)[1].split()]

    def ink(self, page, *options):
        """The left, top, right and bottom of a page's ink, from the top of a letter sheet."""
        left, bottom, right, top = self.measure(self.dpost(document(page), *options))
        return [left, 792 - top, right, 792 - bottom]

    def assertNear(self, got, want, delta=0.3):
        self.assertEqual(len(got), len(want))
        for a, b in zip(got, want):
            self.assertAlmostEqual(a, b, delta=delta, msg=f"{got} is not {want}")

    def distil(self, postscript):
        """Makes out.pdf."""
        self.require("qpdf", "pdftotext", "pdfinfo")
        self.assertEqual(self.output([*GHOSTSCRIPT, "-sDEVICE=pdfwrite", "-sOutputFile=out.pdf",
                                      "-"], postscript), b"")

    def words(self, postscript):
        self.distil(postscript)
        # Whether a printer's own "fi" comes apart depends on the release of Ghostscript.
        return self.text("pdftotext out.pdf -").replace("\ufb01", "fi").split()

    def pdf_part(self, key):
        return json.loads(self.text(["qpdf", "--json", f"--json-key={key}", "out.pdf"]))[key]

    def links(self):
        """The annotations of out.pdf."""
        values = [entry.get("value") for entry in self.pdf_part("qpdf")[1].values()]
        return [value for value in values
                if isinstance(value, dict) and value.get("/Subtype") == "/Link"]
