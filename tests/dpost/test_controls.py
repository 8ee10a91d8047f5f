"""Links, outlines, page boxes and raw PostScript, in each dialect."""

import printing
from printing import BLACK, BLUE, RED, WHITE, document

SPOT = "DC 200"


def controls(*texts):
    return "".join(f"x X {text}\n" for text in texts)


class Navigation(printing.TestCase):
    def outline(self, *pages):
        def page(destination):
            """Newer releases of qpdf take the array out of its dictionary."""
            return page_of[(destination["/D"] if "/D" in destination else destination)[0]]

        def shape(entries):
            return [(entry["title"], page(entry["dest"]), *shape(entry["kids"]))
                    for entry in entries]

        self.distil(self.dpost(document(*pages)))
        page_of = {page["object"]: page["pageposfrom1"] for page in self.pdf_part("pages")}
        return shape(self.pdf_part("outlines"))

    def test_link_spans_lines_and_pages_but_not_footers(self):
        self.distil(self.dpost(document(
            controls("link: open https://example.org/a b(é") + "ca44an0 0 V1200 H1000 ca\n"
            + controls("link: suspend") + "V7000 c1",
            "V500 c2\n" + controls("link: resume") + "V1000 ca\n" + controls("link: close")
            + "44a")))
        links = self.links()
        self.assertEqual({link["/A"]["/URI"] for link in links},
                         {"u:https://example.org/a%20b(%C3%A9"})
        self.assertNear([side for link in links for side in link["/Rect"]],
                        [100, 689.5, 108.8, 700, 100, 669.5, 104.4, 680, 100, 689.5, 104.4, 700])

    def test_internal_links_in_each_dialect(self):
        for link, anchor in (
            ("link: open #there", "anchor: there"),
            ("pdf: markstart 70 -20 20 /Subtype /Link /Dest /there /Border [0 0 0]",
             "ps:exec [/Dest /there /View [/FitH -1000 u] /DEST pdfmark"),
            ("ps: exec [/Rect [10 u 20 u 30 u 40 u] /Dest /there /Subtype /Link /ANN pdfmark",
             "ps: exec [/Dest /there /View [/XYZ 0 692 null] /DEST pdfmark"),
            ("Link 10,20,30,40 there", "Anchor 1000,1000 there"),
        ):
            with self.subTest(link):
                self.distil(self.dpost(document(controls(link) + "ca", controls(anchor)),
                                       "--untrusted", "--paper=letter"))
                self.assertIn("there", self.links()[0]["/Dest"])
                self.assertRegex(self.text("pdfinfo -dests out.pdf"),
                                 r'2 \[ XYZ +\d+ +692 .*"there"')

    def test_outline_in_each_dialect(self):
        for first, second in (
            (["outline: 1 Aé", "outline: 3 B"], ["outline: 3 C (", "outline: 1 D"]),
            (["PDFMark: BookmarkClosed 0 Aé", "PDFMark: Bookmark 1 B"],
             ["PDFMark: Bookmark 1 C (", "PDFMark: Bookmark 0 D"]),
            (["ps: exec [/Title <FEFF004100E9> /Count 2 /OUT pdfmark [/Title (\\102) /OUT pdfmark"],
             ["ps: exec [/Title (C \\() /OUT pdfmark", "ps: exec [/Title (D) /OUT pdfmark"]),
            (["ps:exec [/Title (A\\[u00E9]) /Level -1 /OUT pdfmark",
              "ps:exec [/Title (B) /Level 2 /OUT pdfmark"],
             ["ps:exec [/Title (C () /Level 2 /OUT pdfmark",
              "ps:exec [/Title (D) /Level 1 /OUT pdfmark"]),
        ):
            with self.subTest(first[0]):
                self.assertEqual(self.outline(controls(*first), controls(*second)),
                                 [("Aé", 1, ("B", 1), ("C (", 2)), ("D", 2)])

    def test_information_stays_text(self):
        self.distil(self.dpost(document(controls(
            "info: Title ) quit (\\", "PDFMark: Subject 字𝔸",
            "ps: exec [/Author (\\376\\377\\004\\026) /DOCINFO pdfmark", "pagelabel: iv)"))))
        self.assertRegex(self.text("pdfinfo out.pdf"),
                         r"Title: +\) quit \(\\\nSubject: +字𝔸\n(.*\n)*Author: +Ж\n")
        self.assertEqual(self.pdf_part("pagelabels")[0]["label"]["/P"], "u:iv)")

    def test_page_boxes_hold_for_later_pages(self):
        self.distil(self.dpost(document(controls(
            "pagebox: trim 300 400 5000 7000", "BleedAt 200 300 5200 7200",
            "CropAt 100 200 5400 7400"), SPOT)))
        self.assertRegex(self.text("pdfinfo -box -f 2 -l 2 out.pdf").replace(".00", ""),
                         r"CropBox: +10 +32 +550 +772\n.*BleedBox: +20 +42 +540 +762\n"
                         r".*TrimBox: +30 +52 +530 +752\n")

    def test_untrusted_links(self):
        page = "".join(controls(f"link: open {uri}") + "h100 ca\n"
                       for uri in ("javascript:x", "file:///x", "mailto:a@example.org"))
        done = self.execute("dpost --untrusted", document(page))
        self.assertEqual(done.stderr.count(b"warning"), 1)
        self.distil(done.stdout)
        self.assertEqual([link["/A"]["/URI"] for link in self.links()], ["u:mailto:a@example.org"])

    def test_unknown_and_malformed_controls(self):
        self.assertEqual(self.dpost(document(controls("html: <p>", "PSPIC", "remember: x"))),
                         self.dpost(document("")))
        self.assertIn(":7: warning: ignoring a malformed device control 'outline: x'",
                      self.messages("dpost", document(controls("outline: x"))))


class RawPostScript(printing.TestCase):
    def test_exec_runs_from_the_current_point_with_definitions(self):
        page = controls("ps: exec\n+%%Page: 9 9\n+200 u square",
                        "ps: mdef 2 /square {currentpoint 3 -1 roll dup rectfill} def /T {} def")
        self.assertNear(self.ink(page), [100, 100, 120, 120])
        self.assertEqual(self.words(self.dpost(document(page + "ca"))), ["a"])
        self.assertNotIn(b"\n%%Page: 9", self.dpost(document(page)))

    def test_file(self):
        self.write("code.ps", "currentpoint 20 20 rectfill")
        self.assertNear(self.ink(controls("ps: file code.ps")), [100, 100, 120, 120])

    def test_hook_and_setup(self):
        page = controls("ps: def /BPhook {0 0 side side rectfill} def", "PSSetup: /side 20 def")
        self.assertNear(self.ink(page), [0, 772, 20, 792])

    def test_colour_lasts_for_the_page(self):
        source = document(controls("PS: 1 0 0 setrgbcolor") + SPOT, SPOT)
        self.assertEqual([sheet[110, 100] for sheet in self.render(self.dpost(source))],
                         [RED, BLACK])

    def test_our_colour_survives_a_restore(self):
        page = f"x X ps: exec gsave\nDFr 0 0 65536\n{SPOT}\nx X ps: exec grestore\n{SPOT}"
        self.assertEqual(self.sheet(page)[130, 100], BLUE)

    def test_untrusted_ignores_it_with_one_warning(self):
        code = "100 100 20 20 rectfill"
        done = self.execute("dpost --untrusted", document(controls(
            f"ps: exec {code}", f"ps: def {code}", f"PS: {code}", f"PSSetup: {code}",
            f"ps: exec [/Title (a) {code} /DOCINFO pdfmark", "ps: file code.ps")))
        self.assertEqual(done.stderr.count(b"\n"), 1)
        self.assertNotIn(code.encode(), done.stdout)
        self.assertEqual(self.render(done.stdout)[0][110, 110], WHITE)
