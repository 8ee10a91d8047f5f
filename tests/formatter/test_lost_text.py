"""Text that does not come out is never lost in silence."""

import support


class LeftOpen(support.TestCase):
    def check(self, opening, status, rest="The rest.\n.br\n"):
        """The opening stands on line 3, and that is the only line named."""
        messages = self.messages("troff", f"First.\n.br\n{opening}\n{rest}", status=status)
        self.assertRegex(messages, r"^troff:<standard input>:3: [^\n]*\n$")
        return messages

    def test_what_swallows_the_rest_is_an_error_at_its_start(self):
        for opening in (".ig", ".ig EN", ".de xx", ".di held", ".box held", ".if 0 \\{\\\nDraft.",
                        ".if 0 \\{", ".ie 0 \\{ Draft.", ".while 1 \\{\\\nAgain."):
            with self.subTest(opening):
                self.check(opening, 1)

    def test_what_loses_nothing_is_a_warning(self):
        self.check(".if 1 \\{\\\nShown.", 0)
        self.check(".ig", 0, rest="\n")
        self.check(".di held", 0, rest=".sp\n")

    def test_a_diversion_is_blamed_on_the_macro_that_began_it(self):
        self.write("own.tmac", ".de KS\n.di own:keep\n..\n")
        self.assertRegex(self.messages("troff -M. -mown", "\n.KS\nKept.\n", status=1),
                         r":2: error: what this \.KS began")

    def test_a_line_left_in_another_environment(self):
        self.assertRegex(self.messages("troff", ".ev 1\nAside here\n.ev\nMain.\n", status=1),
                         r":3: error: the line 'Aside here' .* environment '1'")

    def test_braces_that_match_draw_no_message(self):
        for document in (".de xx\n.if 1 \\{\\\n.return\n.\\}\n..\n.xx\n",
                         ".de xx\n..\n.if 1 \\{\\\n.xx word \\}\n", ".ig\n\\{\n..\n",
                         ".if 1 \\{\\\n.if 0 text \\}\n", ".if 1 \\{\\\n.ex\n.\\}\n"):
            with self.subTest(document):
                self.assertEqual(self.messages("troff", document), "")


class Slips(support.TestCase):
    def test_each_is_reported_with_its_line(self):
        for line, advice in {
            ".bashrc is a file": "starts with a dot needs \\&",
            "'Tis the season": "starts with an apostrophe needs \\&",
            "'em all day": "the end of this .em",
            ".br and more": "the end of this .br",
            ".ft B Bold words": "the end of this .ft",
            ".tl 'a'b'c'd e": "the end of this .tl",
            "C:\\Users": "no escape \\U",
            "C:\\new": "no register named 'e'",
            "C:\\temp": "\\t prints nothing",
            "C:\\code": "after \\c",
            "C:\\work": "closing 'o' is missing",
            "2\\*3": "no string named '3'",
            'say \\"yes\\" now': "starts a comment",
            "C\\# code": "starts a comment",
            ".if 0": "next line is skipped",
        }.items():
            with self.subTest(line):
                messages = self.messages("troff -z -wdropped", f"First.\n{line}\n")
                self.assertIn(":2: warning: ", messages)
                self.assertIn(advice, messages)
                self.assertEqual(self.messages("troff -z", f"First.\n{line}\n"), "")

    def test_a_misspelt_macro_is_reported_once_with_the_nearest(self):
        self.assertRegex(self.messages("troff -z -wdropped", ".IMGAE a\n.IMGAE b\n"),
                         r"^[^\n]*:1: [^\n]*did you mean 'IMAGE'[^\n]*\n$")

    def test_an_argument_is_the_author_s_even_within_a_package(self):
        self.write("own.tmac", ".de XX\n\\\\$1\n..\n")
        self.assertIn("no escape", self.messages("troff -z -wdropped -M. -mown", ".XX C:\\Users\n"))

    def test_what_is_meant_draws_no_message(self):
        self.write("own.tmac", ".de XX\n.own:hook\n\\\\*[own:mark]\n.br words\n..\n")
        document = '.XX\n..\n.TS\n.TE\n.ad left\n.if \\nZ no\nText \\" note\n\\# note\n.br \\" x\n'
        self.assertEqual(self.messages("troff -z -wdropped -M. -mown", document), "")
