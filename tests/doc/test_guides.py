"""The tutorial and the guides work as they are printed."""

import re

import support

DOC = support.ROOT / "doc"


def blocks(page, label):
    return re.findall(rf"(?ms)^```{label}\n(.*?)^```", (DOC / page).read_text())


class Tutorial(support.TestCase):
    def test_the_paper_has_all_its_parts(self):
        self.require("pdftotext", "pdffonts")
        self.write("works.bib", *blocks("tutorial.md", "bibtex"))
        self.write("pendulum.ms", "".join(blocks("tutorial.md", "roff top")
                                          + blocks("tutorial.md", "roff")))
        for commands in blocks("tutorial.md", "sh"):
            self.output(commands)
        text = " ".join(self.text("pdftotext -layout pendulum.pdf -").split())
        for words in ("1. The idea", "½ kg", ".5 seconds", r"C:\data\swings", "12.5 7.09", "(1)",
                      "count 20", "Figure 1 shows", "Huygens, Horologium Oscillatorium"):
            self.assertIn(words, text)
        self.assertIn("EBGaramond", self.text("pdffonts pendulum.pdf"))
        self.assertIn("Your Name", self.text("pdftotext cv.pdf -"))

    def test_the_slips_go_wrong_as_it_says(self):
        done = self.execute("roff -Tascii", ".LP\n.5 seconds\nC:\\new\n")
        self.assertEqual(done.stdout.split(), [b"C:0w"])
        self.assertRegex(done.stderr.decode(), r":2: warning: .*'\.?5'")

    def test_the_script_makes_just_the_pictures_that_are_shown(self):
        self.output([DOC / "make_pictures.py", "pictures"])
        shown = re.findall(r"\]\(pictures/(.*)\)", (DOC / "tutorial.md").read_text())
        for folder in (self.scratch, DOC):
            self.assertCountEqual([path.name for path in folder.glob("pictures/*")], shown)


class Previews(support.TestCase):
    def names(self, folder):
        return sorted(path.name for path in (self.scratch / folder).iterdir())

    def setUp(self):
        self.require("make")
        self.write("Makefile", *blocks("previews.md", "make"))
        self.write("paper.ms", ".LP\nFirst page\n.so rest.ms\n")
        self.write("rest.ms", ".bp\nSecond page\n")

    def test_a_change_fails_until_it_is_accepted(self):
        self.output("make accept check")
        self.write("rest.ms", "")
        self.assertIn("no longer has this page", self.messages("make check", status=2))
        self.assertEqual(self.names("changes"), ["page-2-diff.png"])
        self.output("make accept check")
        self.assertEqual((self.names("previews"), self.names("changes")), (["page-1.png"], []))

    def test_an_included_file_outdates_the_pdf(self):
        self.output("make; make -q")
        self.execute("make -q -W rest.ms", status=1)

    def test_a_warning_fails_and_keeps_the_pdf(self):
        good = self.output("make -s; cat paper.pdf")
        self.write("rest.ms", ".Pp\n")
        self.messages("make -B", status=2)
        self.assertEqual((self.scratch / "paper.pdf").read_bytes(), good)


class FromGroff(support.TestCase):
    PAGE = (DOC / "from-groff.md").read_text()

    def test_the_commands_run(self):
        self.output("roff --new=letter a.ms; roff --new=man a.1")
        commands = re.findall(r"\| `(roff .*)` \|", self.PAGE)
        self.assertGreater(len(commands), 5)
        self.assertIn("PROGRAM(1)", "".join(self.text(command) for command in commands))
        for name, start in (("a.pdf", b"%PDF"), ("a.ps", b"%!PS"), ("a.png", b"\x89PNG")):
            self.assertEqual((self.scratch / name).read_bytes()[:4], start)

    def test_each_option_for_groffs_look_changes_ours(self):
        note = ".LP\nText\n.FS\n" + "A long note. " * 30 + "\n.FE\n"
        page = ".TH A 1\n.SH B\n.TP 4\ntag\ntext\n.UR https://example.org\nlink\n.UE\n"
        rows = re.findall(r"\| (ms|Manual pages):.*\| `(-.*)`,", self.PAGE)
        self.assertEqual(len(rows), 3)
        for package, options in rows:
            document = note if package == "ms" else page
            for option in options.split():
                with self.subTest(option):
                    self.assertNotEqual(self.text(f"roff -Tutf8 {option}", document),
                                        self.text("roff -Tutf8", document))
