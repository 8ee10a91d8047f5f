"""roff's PDFs are tagged, by the rules of PDF/UA-1 that can be checked here."""

import json
import re

import samples
import support

FILLER = "".join(f".PP\nword{n} " + "and so on " * 40 + "\n" for n in range(40))


class Tags(support.TestCase):
    def setUp(self):
        self.require("qpdf", "pdfinfo", "pdftoppm")

    def tree(self, document, options=""):
        self.output(f"roff --output a.pdf {options}", document)
        return self.text("pdfinfo -struct-text a.pdf")

    def objects(self):
        listed = json.loads(self.text("qpdf --json --json-key=qpdf a.pdf"))["qpdf"][1]
        return [entry["value"] for entry in listed.values() if isinstance(entry.get("value"), dict)]

    def test_each_package_gives_its_parts(self):
        for package, document in samples.ALL.items():
            with self.subTest(package):
                roles = re.findall(r"(?m)^ *([A-Z]\w*)", self.tree(document, f"-m{package}"))
                self.assertRegex(" ".join(roles), "H1 P .*L LI Lbl LBody .*Table TR TH .*TR TD")

    def test_reading_order_crosses_columns_floats_and_notes(self):
        tree = self.tree(".ds CH running\n.2C\n" + FILLER + ".LP\nword40\n.FS\nword41\n.FE\n"
                         "word42\n"
                         ".KF\n.sp 7i\nword43\n.KE\n.LP\nword44\n")
        self.assertEqual(re.findall(r"word(\d+)", tree), [str(n) for n in range(45)])
        self.assertNotIn("running", tree)

    def test_a_repeated_table_heading_is_read_once(self):
        tree = self.tree(".LP\n.TS H\nl.\nHeading\n.TH\n" + "row\n" * 100 + ".TE\n")
        self.assertEqual(tree.count("Heading"), 1)

    def test_all_ink_is_content_or_an_artifact(self):
        self.tree(samples.MS + ".PS\nbox\n.PE\n")
        page = self.text("qpdf --qdf a.pdf - | sed -n '/^%% Contents for page 1/,/^endstream/p'")
        self.assertIn("/Artifact BMC", page)
        depth = 0
        for operator in re.findall(r"(?m)\b(B[DM]C|EMC|T[jJ]|S|f|Do)$", page):
            depth += {"BDC": 1, "BMC": 1, "EMC": -1}.get(operator, 0)
            self.assertTrue(depth > 0 or operator == "EMC", operator)

    def test_has_what_a_reader_needs(self):
        self.tree(".TL\nTides\n.NH 1\nA\n.SH 3\nB\n.LP\n.pdfhref W http://a.example\n.EQ\nx sup 2\n"
                  ".EN\n.ALT One box\n.PS\nbox\n.PE\n", "--language=de")
        objects = self.objects()
        catalogue, = (entry for entry in objects if entry.get("/Type") == "/Catalog")
        elements = {entry["/S"]: entry for entry in objects if "/P" in entry and "/S" in entry}
        link, = (entry for entry in objects if entry.get("/Subtype") == "/Link")
        self.assertEqual((catalogue["/Lang"], catalogue["/MarkInfo"],
                          catalogue["/ViewerPreferences"]),
                         ("u:de", {"/Marked": True}, {"/DisplayDocTitle": True}))
        self.assertEqual((elements["/Figure"]["/Alt"], elements["/Formula"]["/Alt"]),
                         ("u:One box", "u:x^2"))
        self.assertLessEqual({"/H1", "/H2", "/Link"}, elements.keys())
        self.assertLessEqual({"/StructParent", "/Contents"}, link.keys())
        self.assertIn(">Tides</rdf:li>", self.text("pdfinfo -meta a.pdf"))

    def test_each_word_is_in_the_same_place_without(self):
        for package, document in samples.ALL.items():
            with self.subTest(package):
                tagged, plain = (self.text(f"roff -Tpdf -m{package} {option} | pdftotext -bbox - - "
                                           "| grep '<word'",
                                           document + FILLER.replace(".PP", ".sp"))
                                 for option in ("", "--untagged"))
                place = r'"([\d.]+)"'
                self.assertEqual(re.sub(place, "", tagged), re.sub(place, "", plain))
                for one, other in zip(re.findall(place, tagged), re.findall(place, plain)):
                    self.assertAlmostEqual(float(one), float(other), delta=0.05)
        self.assertEqual(self.tree(samples.MS, "--untagged").strip(), "")
