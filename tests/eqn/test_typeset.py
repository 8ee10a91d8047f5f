"""eqn on a typesetter. Places are in hundredths of an em, from the first mark of an equation."""

import os
import shutil
import subprocess

import marks
import support

FONTS = support.build_folder() / "share/troff/font"
START = ".po 0\n.pl 5000p\n.nf\n.ps 100\n.sp 1000p\n"


def display(text):
    return f".EQ\n{text}\n.EN\n"


class Setting(support.TestCase):
    def marks(self, document, options="", troff=""):
        output = self.output(f"eqn {options} | troff -Tps -ww {troff}", START + document)
        return [mark for mark in marks.read(output, FONTS)[0].marks if mark.kind != "control"]

    def places(self, equation, options=""):
        """Each digit's place, from the 0, which the equation must hold."""
        digits = {mark.name: mark for mark in self.marks(display(equation), options)
                  if mark.name.isdigit()}
        origin = digits.pop("0")
        return {int(name): (round((mark.h - origin.h) / 1000), round((origin.v - mark.v) / 1000))
                for name, mark in digits.items()}

    def assert_same(self, one, other, options=""):
        self.assertEqual(self.marks(display(one), options), self.marks(display(other)))


class Shapes(Setting):
    """Digits are half an em wide. The figures are worked out from the parameters in eqn(1)."""

    def test_spacing(self):
        self.assertEqual(self.places("0 ~ 1 ^ 2 fwd 10 3 up 20 4"),
                         {1: (78, 0), 2: (145, 0), 3: (205, 0), 4: (255, 20)})
        self.assertEqual(self.places('0 type "binary" 1 2 type "relation" 3 type "binary" 4 5'),
                         {1: (72, 0), 2: (144, 0), 3: (222, 0), 4: (300, 0), 5: (350, 0)})

    def test_scripts(self):
        self.assertEqual(self.places("0 sup 1 2 sub 3 4 sub 5 sup 6"),
                         {1: (50, 42), 2: (90, 0), 3: (140, -20), 4: (180, 0), 5: (230, -23),
                          6: (230, 42)})

    def test_scripts_belong_to_the_end_of_a_word(self):
        self.assert_same("1 =x sup 2", "1 = x sup 2")

    def test_script_sizes(self):
        for options, second in (("", 85), ("-p20", 90), ("-m90", 95)):
            self.assertEqual(self.places("0 sup {1 2}", options)[2][0], second)
        self.assertEqual(self.places("0 sup 1 sup {2 3}", "-r")[3][0], 120)

    def test_fractions(self):
        self.assertEqual(self.places("0 1 over 2 3"), {1: (79, 70), 2: (79, -70), 3: (158, 0)})
        self.assertEqual(self.places("0 1 smallover 2"), {1: (79, 40), 2: (79, -36)})

    def test_parameters(self):
        self.assertEqual(self.places("set sup1 60 0 sup 1"), {1: (50, 60)})
        self.assertEqual(self.places("set sup1 60 reset sup1 0 sup 1"), {1: (50, 42)})
        self.assertEqual(self.places("set full_space 50 0 ~ 1"), {1: (100, 0)})
        self.assertNotEqual(self.marks(display("set draw_lines 0 1 over 2")),
                            self.marks(display("1 over 2")))

    def test_matrices(self):
        self.assertEqual(self.places("0 matrix { rcol {1 above 2 3} lcol {4 above 5} } 6"),
                         {1: (117, 70), 2: (67, -70), 3: (117, -70), 4: (267, 70), 5: (267, -70),
                          6: (334, 0)})

    def test_brackets_grow(self):
        def pieces(equation):
            found = self.marks(display(equation))
            return sum(mark.name.startswith("bracketleft") for mark in found)

        self.assertEqual(pieces("left [ 1 right ]"), 0)
        self.assertEqual(pieces("left [ pile {1 above 2 above 3 above 4} right ]"), 5)

    def test_lineup(self):
        found = self.marks(display("a+b+c mark = 1") + display("x lineup = 2"))
        self.assertEqual(len({mark.h for mark in found if mark.name in ("eq", "=")}), 1)

    def test_special(self):
        macro = ".de Wide\n.nr 0w +1m\n..\n"
        self.assertEqual(self.marks(macro + display("special Wide 0 1")),
                         self.marks(display("0 fwd 100 1")))

    def test_unicode_means_what_the_names_do(self):
        self.assert_same("α ≤ ∑ from 0 to ∞ x × y", "alpha <= sum from 0 to inf x times y")
        self.assert_same(r"\[u03B1] \[u2264] 1", "alpha <= 1")

    def test_a_new_keyword_with_no_operand_is_a_word(self):
        self.assert_same("x sub {big} roman special", 'x sub split "big" roman split "special"')

    def test_a_backslash_at_the_end_of_a_word(self):
        self.assert_same(r'1\\ over "2\\"', r'{1 "\e"} over "2\e"')

    def test_commands(self):
        self.assert_same("define sq % {$1 sup 2} % sq(a+b)", "a+b sup 2")
        self.assert_same("define f % g % f(x)", "g (x)")
        self.assert_same("ndefine x %1% tdefine x %2% ifdef ps %x% ifdef no %3% undef x x", "2 x")
        self.assert_same("gfont B gsize 50 x", "size 50 bold x")
        self.assert_same('chartype "relation" ! 1!2', '1 type "relation" ! 2')
        self.write("part", display("define x %3%"))
        self.assert_same('include "part" x', "3")
        self.write("eqnrc", display("define x %4%"))
        self.assert_same("x", "4", "-M.")

    def test_agrees_with_gnu_eqn_on_gnu_troff(self):
        gnu_eqn, gnu_troff = (shutil.which(name, path=os.defpath) for name in ("eqn", "troff"))
        if not gnu_eqn or not gnu_troff:
            self.skipTest("groff is not installed")
        document = START + "".join(map(display, (
            "x = {-b +- sqrt {b sup 2 - 4ac}} over 2a", "sum from i=0 to n f sub i sup 2 int x",
            "lim from {n -> 0} left ( 1 over n right ) sup n", "x hat y bar {ab} under f' sub 1")))

        def letters(eqn):
            output = self.execute(f"{eqn} -Tps | {gnu_troff} -Tps", document).stdout
            return sorted((mark.name, mark.v, mark.h) for mark in marks.read(output, FONTS)[0].marks
                          if mark.kind == "glyph" and len(mark.name) == 1 and mark.name.isalnum())

        for ours, theirs in zip(letters("eqn"), letters(gnu_eqn), strict=True):
            self.assertEqual(ours[0], theirs[0])
            self.assertLess(max(abs(ours[1] - theirs[1]), abs(ours[2] - theirs[2])), 2000, ours)


class WithinLines(Setting):
    def assert_like(self, document, plain, troff=""):
        self.assertEqual(self.marks(document, "-d'$$' " + troff, troff), self.marks(plain))

    def test_keeps_the_font_and_size_and_the_previous_ones(self):
        self.assert_like("\\fB\\s[50]a$1$b\\fP\\s0c\n", "\\fB\\s[50]a\\fR\\s[100]1\\fB\\s[50]b"
                         "\\fR\\s[100]c\n")

    def test_runs_over_lines(self):
        self.assert_like("a$1\n2$b\\\n$3$\n", "a12b3\n")

    def test_is_one_argument(self):
        self.assertEqual(self.marks(".de M\n\\\\$1\n..\n.M $1 over 2$\n", "-d'$$'"),
                         self.marks("$1 over 2$\n", "-d'$$'"))

    def test_in_a_macro(self):
        body = "$1 sup 2$\n" + display("3 over 4")
        self.assertEqual(self.marks(f".de M\n{body}..\n.M\n", "-d'$$'"), self.marks(body, "-d'$$'"))

    def test_delimiters_in_comments_are_not_equations(self):
        self.assert_like('.\\" $5\na\\" $6\n', "a\n")

    def test_delim_off_and_on(self):
        self.assert_like(display("delim off") + "$1$\n" + display("delim on") + "$2$\n", "$1$\n2\n")

    def test_compatibility_mode(self):
        output = self.text("eqn -C -d'$$' | troff -C -Tps", "a $1 over 2$\n" + display("3 sup 4"))
        names = [mark.name for mark in marks.read(output.encode(), FONTS)[0].marks]
        self.assertEqual(sorted(names), list("1234al"))

    def test_a_line_from_the_right_keeps_the_equation_from_the_left(self):
        def order(start):
            found = self.marks(start + "$x sup 2 + 1 = 3$\n", "-d'$$'")
            return [mark.name for mark in sorted(found, key=lambda mark: mark.h)]

        self.assertEqual(order(".ll 1000p\n.<<\n"), order(""))

    def test_a_second_eqn_changes_nothing(self):
        self.assertEqual(self.marks(display("1 over 2"), "| eqn"), self.marks(display("1 over 2")))

    def test_the_typesetter_without_fractional_sizes(self):
        self.assertIn("s7\n", self.text("eqn -Tutf | troff -Tutf -ww",
                                        display("left ( sqrt {x sup 2 over 2} right ) sum")))


class MathFont(Setting):
    FONT = 'mathfont "Latin Modern Math" '

    def setUp(self):
        self.require("fc-list")
        if not subprocess.run(["fc-list", "Latin Modern Math"], capture_output=True).stdout:
            self.skipTest("Latin Modern Math is not installed")

    def test_takes_the_constants_of_the_font(self):
        numerator, denominator, _ = self.marks(display(self.FONT + "1 over 2"))
        self.assertAlmostEqual(denominator.v - numerator.v, 67700 + 68600, delta=100)

    def test_a_fraction_within_a_line_is_small(self):
        found = self.marks(display(self.FONT) + "$1 over 2$\n", "-d'$$'")
        self.assertIn("70000", found[0].look)

    def test_brackets_and_operators_take_larger_glyphs(self):
        def first(equation):
            return self.marks(display(self.FONT + equation))[0].name

        self.assertEqual(len({first("left ( 1"), first("left ( 1 over 2"),
                              first("left ( pile {1 above 2 above 3 above 4}")}), 3)
        self.assertNotEqual(first("sum"), self.marks(f"${self.FONT} sum$\n", "-d'$$'")[0].name)

    def test_copied_text(self):
        self.require("pdftotext")
        text = self.text("eqn -Tpdf | troff -Tpdf | dcairo -Tpdf | pdftotext - -",
                         display(self.FONT + "sum x sup 2 <= alpha"))
        self.assertEqual(sorted("".join(text.split())), sorted("∑𝑥2≤𝛼"))

    def test_off(self):
        self.assert_same(self.FONT + "mathfont off x", "x")

    def test_a_font_that_is_not_one(self):
        self.assertIn("no installed font is named 'Nonesuch'",
                      self.messages("eqn", display("mathfont Nonesuch x"), status=1))
