"""pic: where marks land, what is left alone, faults and limits."""

import re

import support


def picture(body, arguments=""):
    return f".PS{arguments}\n{body}\n.PE\n"


class Drawing(support.TestCase):
    def drawn(self, body, options=""):
        return self.text(f"pic {options} | troff -Tps -ww -wdropped",
                         ".de PS\n..\n.de PE\n..\n" + picture(body))

    def test_the_size_is_passed_to_the_macro(self):
        self.assertIn(".PS 0.500i 1.500i\n", self.text("pic", picture("box; box")))
        self.assertIn(".PS 1.000i 3.000i\n", self.text("pic", picture("box; box", " 3")))
        self.assertIn(".PS 4.250i 8.500i\n", self.text("pic", picture("box wid 20 ht 10")))

    def test_shapes_have_their_sizes(self):
        self.assertRegex(self.drawn("circle rad 1"), r"Dc ?144000")
        self.assertRegex(self.drawn("ellipse fill"), r"DE ?54000 36000")
        self.assertRegex(self.drawn("line right 1 down 2 thick 3"),
                         r"(?s)Dt ?3000.*Dl ?72000 144000")

    def test_a_dashed_line_starts_and_ends_with_a_dash(self):
        self.assertEqual(3, len(re.findall(r"Dl ?7200 0", self.drawn("line dashed 0.1"))))

    def test_classic_commands_only(self):
        self.assertNotRegex(self.drawn("box fill; arrow thick 2", "-n"), r"D[pPt]")

    def test_an_aligned_label_is_turned(self):
        self.assertIn("-90.0000 rotate", self.drawn('line up "x" aligned'))

    def test_tex(self):
        code = self.text("pic -t", picture("figname = f; line right 1"))
        self.assertIn("\\special{pa 1000 0}", code)
        self.assertIn("\\csname f\\endcsname", code)
        self.assertNotIn(".lf", code)


class Files(support.TestCase):
    def test_both_ways_to_name_a_file(self):
        for document in (".PS <f.pic\n", picture('copy "f.pic"')):
            code = self.text("printf '.PS\\nbox wid 2\\n.PE\\n' >f.pic; pic", document)
            self.assertIn(".PS 0.500i 2.000i\n", code)

    def test_untrusted_reads_nothing_above_the_document(self):
        command = "echo box >f.pic; mkdir d; cd d; pic --untrusted"
        self.assertIn("--untrusted", self.messages(command, picture('copy "../f.pic"'), status=1))

    def test_sh_needs_permission(self):
        document = picture("sh { echo box wid 3 >made }\ncopy \"made\"")
        for command in ("pic", "pic -U --untrusted"):
            self.assertIn("only under -U", self.messages(command, document, status=1))
        self.assertIn("3.000i", self.text("pic -U", document))


class NotPictures(support.TestCase):
    def test_a_documents_own_macro(self):
        block = ".PS wide\ntake all of them.\n.PE\n"
        self.assertIn(block, self.text("pic", ".de PS\n..\n" + block))

    def test_a_picture_that_is_already_drawn(self):
        document = picture('box "a"; arrow')
        self.assertEqual(self.text("pic | troff -Tps", document),
                         self.text("pic | pic | troff -Tps", document))


class Faults(support.TestCase):
    def test_the_source_is_printed_and_the_rest_follows(self):
        document = picture("box\nbox at Lost") + "after\n"
        self.assertRegex(self.messages("pic", document, status=1), ":3: error: .*'Lost'")
        shown = self.text("{ pic 2>/dev/null || true; } | troff -Tutf8 | dterm", document)
        self.assertRegex(shown, "box at Lost\nafter")

    def test_each_has_a_message(self):
        for body, message in (
            ("define a { a; a }\na", "limit of 1000"),
            ("x = " + "(" * 300, "limit of 250"),
            ("[" * 300, "limit of 250"),
            ("for i = 1 to 1e18 do { }", "past the limit"),
            ("x = 1 / 0", "division by zero"),
            ('sprintf("%s", 1)', "sprintf takes"),
            ('box "open', "no closing quote"),
            ("line to 2nd box", "no box number 2"),
        ):
            with self.subTest(body[:20]):
                self.assertIn(message, self.messages("pic --untrusted", picture(body), status=1))

    def test_no_end(self):
        self.assertIn("no .PE", self.messages("pic", ".PS\nbox\n", status=1))
