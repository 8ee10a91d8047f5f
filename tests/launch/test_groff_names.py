"""With libexec/troff first in PATH and no groff, the programs that call groff still work."""

import shutil

import support

PAGE = ".TH DEMO 1\n.SH NAME\ndemo \\- a harbour\n.TS\nl l.\nleft\tright\n.TE\n"


class Names(support.TestCase):
    def setUp(self):
        if support.program_prefix():
            self.skipTest("man-db calls the programs by their plain names")
        self.execute(["meson", "install", "--no-rebuild", "--quiet", "-C", support.build_folder(),
                      "--destdir", self.scratch / "root"])
        prefix = next(self.scratch.glob("root/**/bin")).parent
        (self.scratch / "tools").mkdir()
        for tool in "bash man col iconv cat sed gzip locale pandoc".split():
            if shutil.which(tool):
                (self.scratch / "tools" / tool).symlink_to(shutil.which(tool))
        self.path = {"PATH": f"{prefix}/libexec/troff:{prefix}/bin:{self.scratch}/tools"}

    def call(self, command, document=""):
        return self.output(command, document, self.path)

    def test_have_groffs_defaults(self):
        self.assertTrue(self.call("groff", "word\n").startswith(b"%!PS"))
        self.assertIn(b"l l.", self.call("groff -Tascii -man", PAGE))
        self.assertNotIn(b"l l.", self.call("groff -t -Tascii -man", PAGE))
        self.assertEqual(self.call("grog -ww", PAGE), b"groff -ww -t -mandoc -\n")
        for driver, device, mark in [("grops -m", "ps", b"%!PS"), ("gropdf -pa4", "pdf", b"%PDF"),
                                     ("grotty -c", "ascii", b"word")]:
            self.assertIn(mark, self.call(f"groff -Z -T{device} | {driver}", "word\n"))

    def test_serve_man(self):
        self.require("man")
        self.write("demo.1", PAGE)
        for options, mark in [("", b"harbour"), ("-t", b"%!PS"), ("-Tpdf", b"%PDF"),
                              ("--warnings -E UTF-8 -Tutf8 -Z", b"x T utf8")]:
            with self.subTest(options):
                # man's sandbox forbids the calls by which the sanitizer looks for leaks.
                command = f"ASAN_OPTIONS=detect_leaks=0 man {options} -l demo.1"
                self.assertIn(mark, self.call(command))

    def test_serve_pandoc(self):
        self.require("pandoc", "pdftotext")
        self.call("pandoc -t ms --toc --pdf-engine=pdfroff -o a.pdf", "# Alpha\n\nOpening words\n")
        self.assertRegex(self.text("pdftotext a.pdf -"), "(?s)Contents.*Opening words")
