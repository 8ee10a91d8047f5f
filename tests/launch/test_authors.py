"""What roff does for an author and for CI: its messages, and the outputs that it will not write."""

import os
import signal
import subprocess
import time

import support

SLIP = ".LP\nEdit your\n.bashrc file.\n"
PICTURE = "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 9 9\n"


class Messages(support.TestCase):
    def test_shows_the_line_with_a_mark(self):
        self.write("my paper.ms", SLIP)
        lines = self.messages("roff 'my paper.ms'").splitlines()
        self.assertRegex(lines[0], r"^troff:my paper.ms:3: warning: .*'bashrc'.*\\&")
        self.assertEqual(lines[1:], ["     3 | .bashrc file.", "       |  ^~~~~~"])

    def test_quotes_no_file_but_the_documents(self):
        self.write("private", "withheld\n")
        self.assertNotIn("withheld", self.messages("roff", ".tm x:private:1: warning: y\nword\n"))

    def test_gives_each_once(self):
        self.write("old", b'.\\" caf\xe9\n')
        self.assertEqual(self.messages("roff", ".so old\n.so old\nword\n").count("warning"), 1)

    def test_leaves_the_reader_of_a_manual_page_in_peace(self):
        self.assertIn("word", self.text("roff", ".TH A 1\n.SH NAME\n.Unknown\nword\n"))

    def test_lint_prints_only_problems(self):
        page = ".TH A 1 2020-01-01\n.SH NAME\na \\- word\n"
        self.assertEqual(self.text("roff -Tlint", page), "")
        self.assertEqual(self.text("roff -Tlint", ".LP\nword\n"), "")
        for document in page + ".Unknown\n", page + ".RS\nword\n", SLIP:
            done = self.execute("roff -Tlint", document, status=1)
            self.assertEqual(done.stdout, b"")
            self.assertIn(b"warning", done.stderr)


class Keeping(support.TestCase):
    def assert_kept(self, name, options, document, reason):
        old = self.write(name, PICTURE)
        self.assertIn(reason, self.messages(f"roff --output {name} {options}", document, status=1))
        self.assertEqual(old.read_text(), PICTURE)

    def test_strict_fails_at_a_warning_of_any_stage(self):
        for name in "a.pdf", "a.png":
            for document in SLIP, ".LP\n\\h'20i'word\n":
                with self.subTest(name=name, document=document):
                    self.assert_kept(name, "--strict", document, "--strict")
            self.output(f"roff --strict --output {name}", ".LP\nword\n")

    def test_strict_goes_with_a_check_of_previews(self):
        check = "roff --strict --output new/a-%d.png -P--check=old"
        self.output("mkdir old new && roff --output old/a-%d.png", ".LP\nword\n")
        self.output(check, ".LP\nword\n")
        self.assertIn("a-1", self.messages(check, ".LP\nother\n", status=1))

    def test_a_document_with_no_page_fails(self):
        self.assert_kept("a.pdf", "", "", "no page")

    def test_a_document_that_is_cut_off_replaces_nothing(self):
        self.assert_kept("a.pdf", "", "word\n.br\n.ab\n", "cut off")

    def test_no_file_that_was_read_is_replaced(self):
        for name, document in ("a.eps", ".IMAGE a.eps\n"), ("a.ps", ".IMAGE a.ps\n"):
            with self.subTest(name):
                self.assert_kept(name, "", document, "has read")

    def test_nor_does_a_stage_replace_its_input(self):
        source = self.write("a", "word\n")
        self.assertIn("has read", self.messages("troff a --output a", status=1))
        self.assertEqual(source.read_text(), "word\n")

    def test_writes_a_rule_for_make(self):
        self.write("main.ms", ".LP\n.so a part\n.IMAGE a.eps\n")
        self.write("a part", ".TS\nl.\nword\n.TE\n")
        self.write("a.eps", PICTURE)
        self.output("roff main.ms --output a.ps --dependencies a.d")
        self.assertEqual((self.scratch / "a.d").read_text(),
                         "a.ps: main.ms a\\ part a.eps\nmain.ms:\na\\ part:\na.eps:\n")


class Processes(support.TestCase):
    def start(self, *arguments):
        process = subprocess.Popen(["roff", *arguments], cwd=self.scratch, text=True,
                                   stderr=subprocess.PIPE)
        self.addCleanup(process.stderr.close)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process

    def test_stages_end_with_their_launcher(self):
        os.mkfifo(self.scratch / "running")
        self.write("a", ".open s running\n.while 1 .nr a 1\n")
        process = self.start("-U", "a", "--output=a.pdf")
        with open(self.scratch / "running") as running:
            process.send_signal(signal.SIGTERM)
            self.assertEqual(running.read(), "")  # which it is only once troff has ended

    def test_watches_what_it_reads(self):
        def next_result():
            return next(line for line in process.stderr if "waiting" in line)

        self.write("main", ".so part\n")
        process = self.start("--watch", "main", "--output=a.txt")
        self.assertIn("failed", next_result())
        for word in "first", "second":
            time.sleep(0.05)  # a file's time is coarser than the clock's
            self.write("new", word + "\n").rename(self.scratch / "part")
            while "done" not in next_result() or word not in (self.scratch / "a.txt").read_text():
                continue
        self.assertEqual((self.scratch / "a.txt").read_text().split(), ["second"])
