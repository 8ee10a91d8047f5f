"""The examples in the manual pages, and in doc/fonts.md, work as they are printed."""

import gzip
import re

import support

PAGES = support.ROOT / "doc/man"
PAGER = "less() { cat; }; "
PAPER = ".LP\nFirst page\n.bp\nSecond page\n.bp\nThird page\n"

# The pages whose first example is input, with what reads it and something that it then gives.
INPUTS = {
    "tbl.1": ("tbl | nroff -Tascii", "|Callisto | 16.69  |"),
    "troff-man.7": ("nroff -man -P-cbou -Tascii", "greet - say hello"),
    "troff-mdoc.7": ("nroff -mdoc -P-cbou -Tascii", "greet [-n name]"),
    "troff-me.7": ("roff -P-cbou -Tascii", "[1]A footnote."),
    "troff-mm.7": ("roff -P-cbou -Tascii", "1. A footnote."),
    "troff-ms.7": ("roff -P-cbou -Tascii", "The footnote."),
    "troff-output.5": ("dterm", "hello, world"),
    "troff-pdf.7": ("roff -Tascii", "page 2,"),
    "troff-pictures.7": ("troff | dpost", "%%BeginDocument"),
    "mkfontdesc.1": ("cat >list; mkfontdesc --glyphs=list 'EB Garamond'", "\nthick\t"),
}


class Examples(support.TestCase):
    def examples(self, page):
        blocks = re.findall(r"(?ms)^\.EX\n(.*?)^\.EE", (PAGES / page).read_text())
        return [self.text("nroff -man -rLL=200n -Tascii", f".nf\n{block}").strip("\n") + "\n"
                for block in blocks]

    def setUp(self):
        self.require("gs", "pandoc")
        manual_page = (PAGES / "nroff.1").read_bytes()
        for name, content in {"paper.ms": PAPER, "paper.tr": ".ft GI\nitalic\n", "notes.md": "Hi\n",
                              "page.1": manual_page, "page.1.gz": gzip.compress(manual_page),
                              "figure.eps": (support.TESTS / "cases/device/box.eps").read_bytes(),
                              }.items():
            self.write(name, content)
        self.output("gs -q -sDEVICE=jpeg -g8x8 -o photograph.jpg -c showpage")

    def test_inputs_give_what_they_describe(self):
        for page, (command, result) in INPUTS.items():
            with self.subTest(page):
                self.assertIn(result, self.text(command, self.examples(page)[0]))

    def test_commands_succeed(self):
        shown = ""
        for page in sorted(path.name for path in PAGES.iterdir() if path.name != "troff.7"):
            for example in self.examples(page)[page in INPUTS:]:
                if not example.startswith("troff:"):
                    with self.subTest(example):
                        shown += self.output(["bash", "-eo", "pipefail", "-c", PAGER + example]
                                             ).decode(errors="replace")
        self.assertIn("EBGaramond", shown)
        for name in ("paper.pdf", "paper.ps", "figure.eps", "notes.pdf", "page-003.svg",
                     "sheet.png", "baseline/page-003.png", "font/devutf/GI"):
            self.assertGreater((self.scratch / name).stat().st_size, 200, name)

    def test_the_language_reference_prints_what_it_says(self):
        results = re.findall(r"(?m)^This prints \\\(lq(.*)\\\(rq", (PAGES / "troff.7").read_text())
        for example, result in zip(self.examples("troff.7"), results, strict=True):
            with self.subTest(example):
                printed = self.text("nroff -ww -Tutf8 -P-cbou", example)
                self.assertEqual(printed.split(), result.split())

    def test_the_message_is_one_that_troff_gives(self):
        self.write("a.ms", ".de B\n.fp 1 Foo\n..\n.B\n")
        self.assertEqual(self.messages("troff -z a.ms"), self.examples("troff.1")[-1])

    def test_the_installed_font_is_mounted(self):
        request = re.search(r"(?m)^    (\.fp .*\n)", (support.ROOT / "doc/fonts.md").read_text())[1]
        self.assertIn("EBGaramond", self.text("troff", request + "\\f5text\n"))
