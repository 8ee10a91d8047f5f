"""What the formatter says about a faulty document, and the status that it leaves."""

import support

# For each category, a line that draws one of its warnings.
FAULTS = {
    "char": "\\[nonesuch]",
    "number": ".nr a many",
    "break": ".ll 1n\nunbreakable",
    "delim": ".nr a \\w'open",
    "el": ".el text",
    "scale": ".ls 2i",
    "range": ".ll 0-1i",
    "syntax": ".nr a (1",
    "di": ".di",
    "mac": ".nonesuch",
    "reg": "\\n[nonesuch]",
    "tab": ".nr a 1+\t2",
    "right-brace": ".nr a 1+\\}",
    "missing": ".ds",
    "input": "a\x0eb",
    "escape": "\\q",
    "space": ".spread",
    "font": ".ft Nonesuch",
    "ig": ".ig\n\x0e\n..",
    "color": "\\m[nonesuch]",
    "file": ".mso nonesuch.tmac",
    "style": "\\s12",
    "dropped": ".br words",
}
BY_DEFAULT = {"char", "number", "break", "space", "font", "file"}


class Categories(support.TestCase):
    def warns(self, category, options):
        return f"[-w{category}]" in self.messages(f"troff -z {options}", FAULTS[category] + "\n")

    def test_each_can_be_turned_on_and_off(self):
        for category in FAULTS:
            with self.subTest(category):
                self.assertTrue(self.warns(category, f"-Ww -w{category}"))
                self.assertFalse(self.warns(category, f"-ww -W{category}"))

    def test_defaults(self):
        self.assertEqual({name for name in FAULTS if self.warns(name, "")}, BY_DEFAULT)

    def test_all_leaves_out_the_noisy(self):
        self.assertEqual({name for name in FAULTS if not self.warns(name, "-Ww -wall")},
                         {"di", "mac", "reg", "style", "dropped"})

    def test_each_has_its_bit(self):
        for bit, category in enumerate(FAULTS):
            self.assertEqual(self.messages(f"troff -z -Ww -w{category}", ".tm \\n[.warn]\n"),
                             f"{1 << bit}\n")


class Messages(support.TestCase):
    def test_place_name_category_and_chain_of_calls(self):
        self.write("macros/own.tmac", ".de inner\n.ft Foo\n..\n.de outer\n.inner\n..\n")
        self.write("paper.ms", "text\n.outer\n")
        for options, chain in ("", ".outer"), ("-b", ".inner, from .outer"):
            self.assertEqual(self.messages(f"troff -z {options} -M macros -mown paper.ms"),
                             "troff:paper.ms:2: warning: no font named 'Foo'; using R [-wfont]"
                             f" (in {chain})\n")

    def test_private_macros_and_the_files_that_they_load_are_not_named(self):
        self.write("macros/own.tmac", ".de own:load\n.mso late.tmac\n..\n.de PP\n.own:load\n..\n")
        self.write("macros/late.tmac", "\n\n.ft Foo\n")
        self.assertRegex(self.messages("troff -z -M macros -mown", ".PP\n"),
                         r"^troff:<standard input>:1: .* \(in \.PP\)\n$")
        self.assertRegex(self.messages("troff -z -M macros -mown", ".own:load\n"), r":1: .*\]\n$")
        self.assertRegex(self.messages("troff -z -M macros", ".mso late.tmac\n"), "late.tmac:3: ")

    def test_a_package_reports_a_fault(self):
        self.write("own.tmac", ".de XX\n.diagnose warning odd \\\\$1\n.diagnoseat 7 a b.ms\n"
                               ".diagnose error still open\n..\n")
        self.assertEqual(self.messages("troff -z -M. -mown", "\n.XX word\n", status=1),
                         "troff:<standard input>:2: warning: odd word (in .XX)\n"
                         "troff:a b.ms:7: error: still open\n")

    def test_an_unknown_category_does_not_stop_the_run(self):
        self.assertIn("'loud'", self.messages("troff -z -wloud"))

    def test_units_of_two_letters(self):
        for distance in "20mm", "2em", "9px", "1pc", "2cm+1cm":
            with self.subTest(distance):
                self.assertIn("[-wnumber]", self.messages("troff -z", f".sp {distance}\n"))
        self.assertEqual(self.messages("troff -z", ".sp 2cm\n.sp 1in\n.sp 9pt\n.in 2em\n"), "")

    def test_a_driver_gives_the_document_s_line(self):
        self.write("a b.roff", "one\n.di held\n\\[u4E2D]\n\\X'picture: 9 9 lost.png'\n.br\n.di\n"
                               ".held\n")
        self.assertRegex(self.messages("troff --places a*.roff | dpost", status=1),
                         r"dpost:a b\.roff:4: .*lost\.png")
        self.assertRegex(self.messages("troff --places -Wchar -Tlp a*.roff | dterm"),
                         r"dterm:a b\.roff:3: ")

    def test_groff_s_packages_find_their_own_version(self):
        self.write("groff/1.22.4/tmac/old.tmac", ".de VV\n.tm \\\\n[.y].\\\\n[.Y]\n..\n")
        self.assertEqual(self.messages("troff -z -M groff/1.22.4/tmac -mold", ".VV\n.tm \\n[.y]\n"),
                         "22.4\n23\n")

    def test_place_in_an_included_file(self):
        self.write("part", "\n\n.ft Foo\n")
        self.assertRegex(self.messages("troff -z", ".so part\n"), r"^troff:(\./)?part:3: ")

    def test_nearest_name(self):
        for document, nearest in [(".de heading\n..\n.haeding\n", "heading"), (".ft HBJ\n", "HB"),
                                  (".nr count 1\n\\n[cuont]\n", "count")]:
            with self.subTest(nearest):
                self.assertIn(f"did you mean '{nearest}", self.messages("troff -z -ww", document))

    def test_what_is_missing_is_named_with_where_it_was_sought(self):
        (self.scratch / "here").mkdir()
        for options, document in [("-F here -Tnonesuch", ""), ("-M here -mnonesuch", ""),
                                  ("-I here", ".so nonesuch\n"), ("-I here", ".cf nonesuch\n")]:
            with self.subTest(options=options, document=document):
                self.assertRegex(self.messages(f"troff {options}", document, status=1),
                                 r"nonesuch.*\bhere\b")

    def test_other_files_are_formatted_after_a_missing_one(self):
        done = self.execute("troff -a nonesuch -", "text\n", status=1)
        self.assertIn(b"nonesuch", done.stderr)
        self.assertIn(b"text", done.stdout)

    def test_silence_keeps_the_status_and_the_document_s_own_messages(self):
        self.assertEqual(self.messages("troff -z -E", ".ft Foo\n.so nonesuch\n.tm own\n", status=1),
                         "own\n")

    def test_full_disk(self):
        self.assertIn("space", self.messages("troff >/dev/full", "text\n", status=1))

    def test_requests_that_act_name_the_option_that_allows_them(self):
        for line in ".sy touch made", ".pso touch made", ".pi touch made", ".open s made":
            with self.subTest(line):
                self.assertIn("-U", self.messages("troff", f"{line}\ntext\n"))
                self.assertFalse((self.scratch / "made").exists())

    def test_arithmetic_faults_leave_the_register_alone(self):
        for expression, fault in ("1/0", "zero"), ("1%0", "zero"), ("2147483647+1", "overflow"):
            with self.subTest(expression):
                self.assertRegex(self.messages("troff -z", f".nr a 5\n.nr a {expression}\n"
                                               ".tm \\na\n"), rf":2: .*{fault}.*\n5\n")
