"""The fast paths for names, expressions, conditions and copy mode give what the general code does,
messages and all. They know only the usual escape character, so another one turns them off."""

import random

import support

PRELUDE = r""".nr a 7
.nr bb -3
.nr zero 0
.nr long-name 2147483647
.nr least 0-2147483647-1
.nr roman 4
.af roman i
.nr step 1 2
.ds s word
.ds empty
.ds spaced " two words
.ds quoted ""it's"
.ds fancy \fBbold\&\-\\\\n[a]
.ds which a
.ds sum 1+2
.ds half (3*
.ds nest \\*[which]\\n[\\*[which]]
.ds itself-a \\*s
.als another if
.de lines
.tm in lines \\n(.$ \\$1|\\$2|\\$3
..
.de relay
.lines \\$@
.shift
.lines \\$@ x\\$@ \\$*
..
.tr xy
word worx wory 7
"""
TERMS = ["1", "0", "12", "1234567", "1.5", ".25", "3.", r"\na", r"\n(bb", r"\n[zero]", r"\n[.$]",
         r"\n[long-name]", r"\n[least]", r"\n[roman]", r"\n+[step]", r"\n[\*[which]]", r"\$2",
         r"\n[.l]", r"\n[unset]", r"\w'a'", r"1\na", "|2", r"\*[sum]", r"\*[half]2)",
         r"\n[b\*[empty]b]", r"\n[\$1]", "2147483647", "2147483648", "0.0000001"]
OPERATORS = "+ - * / % & : = == < > <= >= <? >? <> +- --".split()
WORDS = ["word", "worx", "wory", "7", "", " ", '"', "]", "é", r"\*s", r"\*[empty]", r"\*[spaced]",
         r"\*[quoted]", r"\*[fancy]", r"\*[unset]", r"\*[br]", r"\$1", r"\$3", r"\$9", r"\na",
         r"\n(bb", r"\n[roman]", r"\fI", r"\&", r"\\", r"\(em", r"\*[nest]", "\t", r"\-", r"\e",
         r"\*[itself-\*[which]]", r"\n[.fam]", r"\c", r"\%", "a", "'"]


def expression(chance, depth=0):
    def term():
        if depth < 2 and chance.random() < 0.2:
            return chance.choice(["(", "(", "(u;", "(n;"]) + expression(chance, depth + 1) + ")"
        return (chance.choice(["", "", "", "-", "+"]) + chance.choice(TERMS)
                + chance.choice([""] * 8 + list("uuimnvpcPz")))

    gap = " " * (depth > 0 and chance.random() < 0.3)
    return term() + "".join(gap + chance.choice(OPERATORS) + gap + term()
                            for _ in range(chance.randrange(3)))


def statement(chance):
    def words(most):
        return "".join(chance.choices(WORDS, k=chance.randint(0, most)))

    test = chance.choice(["", "!"]) + chance.choice([
        f"({expression(chance)})", expression(chance), f"'{words(1)}'{words(1)}'",
        f'"{words(2)}"{words(1)}"', f"'\\?{words(2)}\\?'\\?{words(1)}\\?'", "n", "t",
        f"d {words(1)}", f"r {words(1)}", f"d itself-{words(1)}", f"\\A'{words(2)}'"])
    return chance.choice([
        f".nr r 5\n.nr r {expression(chance)}\n.tm \\nr",
        f".in 1i\n.in {expression(chance)}\n.tm \\n(.i\n.in 0",
        f".tm \\w@\\h'{expression(chance)}'@\n.nr r \\w@\\h'{expression(chance)}'@\n.tm \\nr",
        f".ie {test} .tm yes\n.el .tm no",
        f".if {test} \\{{\\\n.  tm in\n.  if {test} \\{{ .tm deeper\n.\\}}\\}}",
        f".ds t {words(4)}\n.length r \\*t\n.tm \\nr \\*t",
        f".lines {words(3)} {words(2)}",
        f'.relay {words(2)} "{words(3)}" {words(1)}',
        f".ds t{words(1)} {words(2)}\n.as t {words(3)}\n.\n.\tas t\n.nop .tm \\*t",
        f".another {test} .nr r +1\n.ie {test} \\{{\\\n.nr r -2\n.\\}}\n"
        ".el\\{.nr r 9\n.\\}\n.tm \\nr",
        f".ps 10\n.ps {expression(chance)}\n.tm \\n[.ps]\n.ps 10",
        f".nr n{words(1)} 3\n.nr i 0\n.while \\ni<3 \\{{\\\n.nr i +1\n.tm \\ni {words(2)}\n.\\}}",
    ]) + "\n"


class FastLanguage(support.TestCase):
    def said(self, text):
        return self.text("troff -Tps -ww -z 2>&1 || true", text)

    def test_random_statements_in_a_file_and_in_a_macro_that_runs_again(self):
        for seed in range(30):
            with self.subTest(seed):
                chance = random.Random(seed)
                body = "".join(statement(chance) for _ in range(40))
                text = (PRELUDE + body + ".de m\n" + body.replace("\\", "\\\\") + "..\n"
                        + '.m word 2 "a b"\n.nr a -9\n.ds which bb\n.m worx -1\n.m\n.tm the end\n')
                fast = self.said(".\n" + text)
                self.assertTrue(fast.endswith("the end\n"))
                self.assertEqual(self.said(".ec §\n" + text.replace("\\", "§")).replace("§", "\\"),
                                 fast)

    def test_a_changed_macro_is_read_afresh(self):
        text = "".join(f".de m\n.if 0 {skipped}\n.tm \\\\n[{name}]\n..\n.m\n.m\n"
                       for skipped, name in (("a", "one"), ("b", "two"), ("long", "one")))
        self.assertEqual(self.said(".nr one 1\n.nr two 2\n" + text).split(), list("112211"))

    def test_a_loop_outlasts_a_change_to_its_macro(self):
        text = (".de m\n.nr i 0\n.while \\\\ni<2 \\{\\\n.nr i +1\n.if \\\\$1 .ds m\n.tm \\\\ni\n"
                ".\\}\n.tm after\n..\n.m 0\n.m 1\n.m 0\n")
        self.assertEqual(self.said(text).split(), ["1", "2", "after"] * 2)

    def test_a_request_that_is_redefined_loses_its_fast_path(self):
        text = ".de m\n.nr a 5\n.tm \\\\na\n..\n.m\n.rn nr set\n.set a 1\n.de nr\n.tm own\n..\n.m\n"
        self.assertEqual(self.said(text).split(), ["5", "own", "1"])

    def test_a_condition_hides_no_warning_about_the_text_after_it(self):
        for start in "", ".if 1 ", ".nop ", ".ie 0 x\n.el ":
            self.assertIn("nonesuch", self.said(start + "a \\[nonesuch]\n"))
