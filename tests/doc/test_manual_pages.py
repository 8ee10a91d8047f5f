"""Our manual pages go through our own programs with no warning."""

import support

PAGES = sorted((support.ROOT / "doc/man").glob("*.[1-9]"))


class ManualPages(support.TestCase):
    def test_every_program_has_a_page(self):
        programs = {path.name for path in support.build_folder().iterdir()
                    if path.is_file() and path.stat().st_mode & 0o100}
        pages = tuple(page.stem for page in PAGES if page.suffix == ".1")
        self.assertEqual([name for name in programs if not name.endswith(pages)], [])

    def test_pages_format_for_a_terminal(self):
        for page in PAGES:
            with self.subTest(page.name):
                text = self.text("tbl | troff -mandoc -ww -Tutf8 | dterm", page.read_bytes(),
                                 env={"GROFF_NO_SGR": "1"})
                self.assertIn("N\bNA\bAM\bME\bE", text)

    def test_pages_format_for_print(self):
        for page in PAGES:
            with self.subTest(page.name):
                document = self.output("tbl | troff -mandoc -ww | dcairo -Tpdf", page.read_bytes())
                self.assertTrue(document.startswith(b"%PDF-"))
