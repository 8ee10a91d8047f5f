"""eqn for terminals and as MathML, and what it does with bad input."""

from xml.etree import ElementTree

import support


def display(text):
    return f".EQ\n{text}\n.EN\n"


class Terminal(support.TestCase):
    def line(self, equation, command="neqn | troff -Tascii"):
        return self.text(command + " | dterm", display(equation)).strip()

    def test_forms(self):
        for equation, line in (
                ("{a+b} over 2", "(a+b)/2"),
                ("x sup 2 y", "x^2 y"),
                ("1 over 2x + 1 over 2 x", "1/(2x)+(1/2)x"),
                ("e sup {-1.5t} = 0.5", "e^(-1.5t) = 0.5"),
                ("sum from i=0 to inf x sub i", "sum_(i=0)^inf x_i"),
                ("sqrt {a+b} <= sin theta", "sqrt(a+b) <= sin theta"),
                ("left ( matrix { col {a above c} col {b above d} } right )", "(a, b; c, d)"),
                ("left { lpile {0 above 1}", "{0; 1}"),
                ("x hat + y bar + f'", "hat(x)+bar(y)+f'"),
                ("a back 90 fat up 50 b", "ab"),
                ("ndefine x %1% tdefine x %2% x", "1")):
            with self.subTest(equation):
                self.assertEqual(self.line(equation), line)

    def test_unicode(self):
        self.assertEqual(self.line("alpha <= sqrt x", "eqn -Tutf8 | troff -Tutf8"), "α ≤ √x")

    def test_code_for_a_typesetter_suits_a_terminal_too(self):
        self.assertEqual(self.line("1 over alpha", "eqn | troff -Tutf8 -ww"), "1/alpha")


class MathML(support.TestCase):
    def test_elements(self):
        for equation, markup in (
                ("x sub 12 sup 2", "<msubsup><mi>x</mi><mn>12</mn><mn>2</mn></msubsup>"),
                ("3.14 sup 2", "<msup><mn>3.14</mn><mn>2</mn></msup>"),
                ("a over sqrt b", "<mfrac><mi>a</mi><msqrt><mi>b</mi></msqrt></mfrac>"),
                ("sum from i", "<munder><mo>&#x2211;</mo><mi>i</mi></munder>"),
                ("bold x < GAMMA", '<mrow><mi>&#x1D431;</mi><mo>&#x3C;</mo>'
                 '<mi mathvariant="normal">&#x393;</mi></mrow>'),
                (r'roman "<\(em &"', "<mtext>&#x3C;&#x2014;&#xA0;&#x26;</mtext>"),
                ("matrix { col {1} col {2 above 3} }", "<mtable><mtr><mtd><mn>1</mn></mtd><mtd>"
                 "<mn>2</mn></mtd></mtr><mtr><mtd></mtd><mtd><mn>3</mn></mtd></mtr></mtable>")):
            with self.subTest(equation):
                self.assertIn(f'display="block">{markup}</math>\n',
                              self.text("eqn -TMathML", display(equation)))

    def test_within_a_line_it_is_well_formed(self):
        line = self.text("eqn -TMathML -d'$$'", "<p>a $left ( x hat bar up 5 size 8 y' right ) "
                         "sin ~ {} sub {} pile {1 above}$ b</p>\n").splitlines()[-1]
        (math,) = ElementTree.fromstring(line)
        self.assertEqual((math.tag, math.attrib, math.tail),
                         ("{http://www.w3.org/1998/Math/MathML}math", {}, " b"))

    def test_a_fault(self):
        self.assertIn(b"<merror><mtext>a&#xA0;over",
                      self.execute("eqn -TMathML", display("a over"), status=1).stdout)


class Faults(support.TestCase):
    def formatted(self, document, options=""):
        self.write("in", document)
        done = self.execute(f"neqn {options} in | troff -Tascii | dterm", status=1)
        return " ".join(done.stdout.decode().split()), done.stderr.decode()

    def test_the_source_stands_in_its_place(self):
        for equation, message in (
                ("a over", "'over' has nothing after it"),
                ("sup \\(*a", "'sup' has nothing before it"),
                ("{ a", "'{' has no '}' after it"),
                ("a }", "'}' has no '{' before it"),
                ("a right )", "'right' has no 'left' before it"),
                ("left x", "'left' needs a bracket after it, not 'x'"),
                ('"a', "quoted text has no closing '\"' on its line"),
                ("matrix { a }", "a matrix holds columns: 'lcol', 'ccol' or 'rcol'"),
                ("define a %b", "the text of 'define' has no closing '%'"),
                ("set x 1", "no parameter is named 'x'")):
            with self.subTest(equation):
                self.assertEqual(self.formatted("one\n" + display("\n" + equation) + "two\n"),
                                 (f"one {equation} two", f"neqn:in:4: error: {message}\n"))

    def test_commands_after_a_fault_still_act(self):
        text, _ = self.formatted(display("} delim $$") + "$x sup 2$ $y sup$.\n")
        self.assertEqual(text, "} delim $$ x^2 y sup.")

    def test_a_stray_delimiter_spoils_only_its_paragraph(self):
        for options, between in (("", ".br\n"), ("", "\n"), ("-N", "")):
            text, messages = self.formatted(f"costs $5\n{between}$x sup 2$\n", "-d'$$' " + options)
            self.assertEqual(text, "costs $5 x^2")
            self.assertIn("in:1: error: the equation that starts with '$' has no closing", messages)

    def test_a_missing_en(self):
        text, messages = self.formatted(".EQ\nx sup 2\n.br\nthe rest\n" + display("y sub 1"))
        self.assertEqual(text, "x^2 the rest y_1")
        self.assertIn("in:1: error: the equation that starts here has no .EN", messages)

    def test_troff_keeps_its_line_numbers(self):
        document = display("1 over\n2") + "$a\nb$ \\n[.c]\n.tm \\n[.c]\n"
        self.assertEqual(self.messages("eqn -d'$$' | troff -Tps", document), "7\n")

    def test_limits(self):
        doubling = "define a %x% " + " ".join(
            f"define {chr(98 + i)} %{chr(97 + i)} {chr(97 + i)}%" for i in range(22)) + " w"
        for equation, message in (("{" * 5000, "200 constructs"), ("x" + " bar" * 5000, "200 con"),
                                  ("1" + " over 1" * 5000, "200 constructs"),
                                  ("define x %x% x", "1000 macros"), (doubling, "bytes read")):
            self.assertIn(message, self.messages("eqn", display(equation), status=1))

    def test_untrusted_reads_only_beside_the_document(self):
        self.write("outside", "secret\n")
        self.write("folder/inside", "open\n")
        self.write("folder/in", display('copy "inside"') + display('copy "../outside"'))
        done = self.execute("neqn --untrusted folder/in", status=1)
        self.assertIn(b"open", done.stdout)
        self.assertNotIn(b"secret", done.stdout)
        self.assertIn(b"secret", self.output("neqn folder/in"))
