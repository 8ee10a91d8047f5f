"""roff --new writes starting points that format cleanly, and never replaces a file."""

import support

# Something that each kind must print.
KINDS = {"article": "are in Table 1.", "book": "2. The Second Chapter", "cv": "Present Position",
         "letter": "14 November 2023", "man": "PROGRAM(1)", "slides": "One idea to a slide",
         "paper": "those of Figure 1, and the mean is given by (1)."}


class New(support.TestCase):
    def test_each_kind_formats_with_no_warning_on_both_papers(self):
        self.require("pdftotext")
        for kind, words in KINDS.items():
            self.assertEqual(self.output(f"roff --new={kind} {kind}"), b"")
            for paper in ("letter", "a4"):
                with self.subTest(kind=kind, paper=paper):
                    text = self.text(f"roff --strict {kind} -Tpdf | pdftotext -raw - -",
                                     env={"PAPERSIZE": paper})
                    self.assertIn(words, " ".join(text.split()))

    def test_each_kind_formats_for_a_terminal(self):
        for kind in KINDS:
            with self.subTest(kind):
                self.assertRegex(self.text(f"roff --new={kind} {kind}; roff -Tutf8 {kind}"),
                                 "The Title|Your Name|PROGRAM")

    def test_each_kind_formats_as_html(self):
        for kind in KINDS:
            with self.subTest(kind):
                self.assertRegex(self.text(f"roff --new={kind} {kind}; roff -Thtml {kind}"),
                                 "The Title|Your Name|PROGRAM")

    def test_nothing_is_replaced(self):
        mine = self.write("mine.ms", "my work\n")
        (self.scratch / "link.ms").symlink_to("nowhere")
        for name in ("mine.ms", "link.ms"):
            self.assertIn(f"{name} exists", self.messages(f"roff --new=cv {name}", status=1))
        self.assertEqual(mine.read_text(), "my work\n")
        self.assertFalse((self.scratch / "nowhere").exists())

    def test_an_unknown_kind_brings_the_list(self):
        self.assertIn(f"one of {', '.join(sorted(KINDS))}, not '../cv'",
                      self.messages("roff --new=../cv a.ms", status=2))

    def test_just_one_file_is_named(self):
        for rest in ("", "-", "a b", "a --output=b.pdf"):
            self.assertIn("one file", self.messages(f"roff --new=cv {rest}", status=2))
        self.assertEqual(list(self.scratch.iterdir()), [])

    def test_a_missing_folder(self):
        self.assertIn("cannot write lost/a.ms", self.messages("roff --new=cv lost/a.ms", status=1))
