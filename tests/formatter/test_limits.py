"""Hostile documents stop with a message that names the limit, and keep the pages that are done."""

import os

import support

DEEP = 200_000
FIRST_PAGE = "kept\n.bp\n"

RUNAWAYS = {
    "nested escapes and parentheses": [
        ".nr x " + "(" * DEEP + "1", "\\w'" * DEEP, "\\n[" * DEEP, "\\h'" * DEEP,
        ".do " + "do " * DEEP, ".nr x " + "|" * DEEP + "1"],
    "nested macros, strings and files": [
        ".de a\n.a\n..\n.a", ".ds a \\\\*a\\\\*a\n\\*a",
        ".de x\n.sp -1\nx\n.br\n..\n.wh 1 x\nx\n.br"],
    "nested files": [".so input"],
    "nested diversions": [".while 1 .di a"],
    "nested environments": [".while 1 .ev 1", ".while 1 \\@{\\c"],
    "the bytes in a string, macro or diversion": [
        ".ds a xx\n.while 1 .as a \\*a", ".di a\n.while 1 hello, world"],
    "the glyphs in a line": [".nf\n.while 1 abcdefghijklmnopqrstuvwxyz\\c"],
    "the glyphs in a rule or leader": ["\\l'2000000000u'", ".ta 2000000000u\n\x01"],
    "the bytes in a name": ["." + "x" * DEEP],
    "font positions": [".fp 2000000000 R"],
    "tail calls": [".recursionlimit 0 50\n.de a\n.a\n..\n.a"],
}

ENDLESS = [
    ".while 1 .nr a 1", ".while 1 .bp", ".nx input", ".while 1 .ft X\\n+a",
    "".join(f".ds a{n + 1} \\\\*[a{n}]\\\\*[a{n}]\n" for n in range(60)) + "\\*[a60]",
]


class Limits(support.TestCase):
    def stopped(self, document, *options):
        self.write("input", FIRST_PAGE + document + "\n")
        done = self.execute(["troff", "-Tutf8", *options, "input"], status=1)
        self.assertIn("kept", self.text("dterm", done.stdout))
        return done.stderr.decode().splitlines()[-1]

    def test_each_limit_is_named_with_its_place(self):
        for limit, documents in RUNAWAYS.items():
            for document in documents:
                with self.subTest(document[:30]):
                    self.assertRegex(self.stopped(document),
                                     rf"^troff:input:\d+: error: the limit on {limit} \(\d+\)")

    def test_the_message_names_the_macro_being_run(self):
        message = self.stopped(".de inner\n.inner\n..\n.inner")
        self.assertIn("(in .inner)", message)

    def test_an_untrusted_document_cannot_run_for_ever(self):
        for document in ENDLESS:
            with self.subTest(document[:30]):
                self.assertIn("the steps of an untrusted document",
                              self.stopped(document, "--untrusted"))

    def test_arithmetic_faults_are_diagnosed_and_change_nothing(self):
        for expression, fault in (("2147483647+1", "overflows"), ("99999999999", "overflows"),
                                  ("65536*65536", "overflows"), ("20000000i", "overflows"),
                                  ("(0-2147483647-1)/-1", "overflows"),
                                  ("1/0", "divided by zero"), ("1%0", "divided by zero")):
            with self.subTest(expression):
                messages = self.messages("troff -z", f".nr a 7\n.nr a {expression}\n.tm \\na\n")
                self.assertRegex(messages, f"^troff:<standard input>:2: warning: .*{fault}\n7\n$")

    def test_widths_at_both_extremes_do_not_overflow(self):
        """It is the sanitizer that would object."""
        document = ".fc # ^\n.fspacewidth R 2147483647\n\\u#\\(fi\\uoffice -office a\n"
        self.assertIn(b"ta\n", self.execute("troff -Tps", document).stdout)


class Untrusted(support.TestCase):
    def setUp(self):
        self.write("secret", "classified\n")
        self.write("tree/part", "included\n")
        os.symlink("../secret", self.scratch / "tree/link")

    def run_in_tree(self, document, status):
        self.write("tree/input", document)
        done = self.execute("cd tree && troff --untrusted -Tutf8 input", status=status,
                            env={"SECRET": "classified"})
        self.assertNotIn(b"classified", done.stdout + done.stderr)
        return done

    def test_reads_files_in_its_own_tree(self):
        self.assertIn(b"included", self.run_in_tree(".so part\n", 0).stdout)

    def test_reads_no_file_outside(self):
        for request in ("so", "nx", "cf", "trf", "hpf"):
            for path in ("../secret", "link", self.scratch / "secret"):
                with self.subTest(f"{request} {path}"):
                    done = self.run_in_tree(f".{request} {path}\n", 1)
                    self.assertIn(b"with --untrusted", done.stderr)

    def test_finds_no_package_outside(self):
        done = self.run_in_tree(f".mso {self.scratch / 'secret'}\n", 0)
        self.assertIn(b"cannot find the macro file", done.stderr)

    def test_has_no_environment_variables(self):
        self.assertIn(b"t<>", self.run_in_tree("<\\V[SECRET]>\n", 0).stdout)

    def test_excludes_the_unsafe_option(self):
        self.assertIn("exclude", self.messages("troff -U --untrusted", status=2))


class Messages(support.TestCase):
    def test_no_control_character_reaches_the_terminal(self):
        document = ".tm a\x07b\n.tm \x08\x0c\x7f\n.\x07\n.lf 1 \x07\n.ft \x07x\n.ab \x07\n"
        messages = self.messages("troff -ww -z", document, status=1)
        self.assertIn("a\\x07b", messages)
        self.assertNotRegex(messages, r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
