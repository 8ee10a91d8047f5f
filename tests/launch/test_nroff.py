"""nroff starts the formatter and the terminal driver, and answers for both."""

import shutil
import signal
import subprocess

import support

PAGE = ".TH DEMO 1\n.SH NAME\ndemo \\- show a page\n"


class Nroff(support.TestCase):
    def test_formats_standard_input(self):
        self.assertEqual(self.text("nroff", ".pl 1\nhello, \\(em world\n"), "hello, — world\n")

    def test_takes_the_encoding_through_tbl(self):
        self.write("table", ".pl 1\n.TS\nl l.\nПривет\tмир\n.TE\n".encode("koi8-r"))
        self.assertEqual(self.text("nroff -t -K koi8-r table").split(), ["Привет", "мир"])

    def test_fails_when_the_formatter_does(self):
        self.assertIn("lost.ms", self.messages(["nroff", "lost.ms"], status=1))

    def test_fails_when_the_driver_does(self):
        self.assertIn("dterm", self.messages("nroff >/dev/full", "text\n", status=1))

    def test_rejects_an_unknown_option(self):
        self.assertIn("--colour", self.messages(["nroff", "--colour"], status=2))

    def test_names_a_program_that_is_missing(self):
        shutil.copy(shutil.which("nroff"), self.scratch)
        self.assertRegex(self.messages(["./nroff"], status=1), "cannot run .*/troff")

    def test_ends_quietly_when_its_reader_leaves(self):
        self.write("long", "line\n.br\n" * 200000)
        with subprocess.Popen(["nroff", self.scratch / "long"], stdout=subprocess.PIPE,
                              stderr=subprocess.PIPE) as process:
            process.stdout.close()
            self.assertEqual(process.stderr.read(), b"")
            self.assertEqual(process.wait(), -signal.SIGPIPE)

    def test_serves_man(self):
        self.require("man")
        self.write("demo.1", PAGE + ".if r .extended .PP\n.if r .extended by our formatter\n")
        # The leak checker cannot work inside man's sandbox.
        text = self.text("man ./demo.1", env={"MANWIDTH": "60", "ASAN_OPTIONS": "detect_leaks=0"})
        self.assertIn("demo - show a page", text)
        self.assertIn("by our formatter", text)
