"""Searching, labels, options, limits and confinement. Whole outputs are in cases/refer."""

import re
import shutil

import support


def cite(*keywords):
    return "Text\n" + "".join(f".[\n{words}\n.]\n" for words in keywords)


class Case(support.TestCase):
    def setUp(self):
        for name in ("works.ref", "works.bib"):
            shutil.copy(support.TESTS / "cases/refer" / name, self.scratch)

    def strings(self, name, document, options=""):
        output = self.text(f"refer -p works.ref -p works.bib {options}", document)
        return re.findall(rf'(?m)^\.ds \[{name} "?(.*)', output)

    def fault(self, document, options=""):
        return self.messages(f"refer -p works.ref {options}", document, status=1)


class Search(Case):
    def test_case_and_accents_do_not_matter(self):
        self.assertEqual(self.strings("L", cite("JAGER", "jäger", "J\\(:ager", "Ja\\*:ger")),
                         ["thesis"] * 4)
        self.assertEqual(self.strings("V", cite("KNUTH:1981")), ["11"])
        self.assertEqual(self.strings("B", cite("godel31", "erdős luk")), ["The Meeting"] * 2)
        self.assertEqual(self.strings("L", cite("strasse")), ["who"])

    def test_spelling_decides_between_records(self):
        self.write("db", "%A Müller\n\n%A Muller\n")
        self.assertEqual(self.strings("A", cite("müller", "muller"), "-p db"), ["Müller", "Muller"])

    def test_citation_key_beats_keywords(self):
        self.assertEqual(self.strings("T", cite("meeting")), ["The Meeting"])

    def test_truncation(self):
        self.assertEqual(self.strings("K", cite("typese", "typesett")), ["eqn"] * 2)
        self.assertIn("no reference", self.fault(cite("types")))
        self.assertIn("no reference", self.fault(cite("typesex")))
        self.assertEqual(self.strings("K", cite("typ"), "-t3"), ["eqn"])

    def test_ignored_fields(self):
        self.assertIn("no reference", self.fault(cite("lines")))
        self.assertEqual(self.strings("K", cite("two lines"), "-iK"), ["eqn"])

    def test_index_finds_what_the_first_searches_do(self):
        keywords = ["JAGER", "Stra\\(sse", "typesett", "UNIX", "emile 1943", "m4"]
        alone = [self.strings("T", cite(words))[0] for words in keywords]
        self.assertEqual(self.strings("T", cite(*keywords * 3)), alone * 3)

    def test_default_database(self):
        self.assertIn("Cherry", self.text("REFER=works.ref refer", cite("eqn")))
        self.messages("REFER=works.ref refer -n", cite("eqn"), status=1)

    def test_database_named_twice(self):
        self.assertEqual(self.strings("K", ".R1\ndatabase ./works.ref\n.R2\n" + cite("eqn")),
                         ["eqn"])

    def test_database_beside_the_document(self):
        self.assertIn("Cherry", self.text("mkdir d; mv works.ref d; cat >d/a; refer d/a",
                                          ".R1\ndatabase works.ref\n.R2\n" + cite("eqn")))

    def test_database_saved_on_windows(self):
        self.write("db", "%A Jäger\r\n%T One\r\n\r\n%T Two\r\n".encode("utf-16"))
        self.assertEqual(self.strings("T", cite("jager one"), "-p db"), ["One"])

    def test_many_records(self):
        self.write("db", "".join(f"%A Common Name\n%T Title n{n}x\n\n" for n in range(50000)))
        wanted = [f"Title n{n}x" for n in range(0, 50000, 50)]
        self.assertEqual(self.strings("T", cite(*(f"common {t}" for t in wanted)), "-p db"), wanted)


class Labels(Case):
    def test_expressions(self):
        for expression, label in {
            "A.n.u+3 D.y-2": "SAM43", "A.n.c": "S\\s-2AMPLE\\s+2", "A.l+5": "jean\\('e",
            "A.a.r": "Sample, J.-\\('E. van der, Jr.", "E2.n": "Second", "Q|T": "Why?",
            "Q&T": "", "B&P": "12", "Q?'a':'b'": "b", "'x-'~%I": "xI", "'x'~%a": "x", "%007": "007",
        }.items():
            with self.subTest(expression):
                document = f'.R1\nlabel "{expression}"\n.R2\n' + cite("sample")
                self.assertEqual(self.strings("F", document), [label])

    def test_options(self):
        for options, labels in {
            "-f9": ["9", "10"], "-k": ["KRa", ""], "-l3,2": ["Ker78a", "Ker78b"], "-b": [],
            "-S": ["Kernighan, 1978"] * 2, "-sT -kI": ["Prentice-Hall", ""],
        }.items():
            with self.subTest(options):
                self.assertEqual(self.strings("F", cite("macro", "language"), options), labels)

    def test_authors_are_shortened_as_far_as_they_stay_apart(self):
        works = ["Al X,Bo Y,Cy Z,Di W", "Al X,Ed V,Cy Z,Di W", "Fa U,Bo Y,Cy Z", "Gu T", "Hy T"]
        document = ".R1\nsort A+; label @\n.R2\n" + cite(
            *("%A " + work.replace(",", "\n%A ") for work in works))
        self.assertEqual(self.strings("F", document),
                         ["Gu T", "Hy T", "U et al", "X, V et al", "X, Y et al"])

    def test_dates_sort_by_year_and_month(self):
        dates = ["999", "1978", "2 Feb 1978", "11 February 1978", "April 1978", "in press"]
        self.assertEqual(self.strings("D", cite(*(f"%D {d}" for d in dates[::-1])), "-sD"), dates)

    def test_list_spans_files(self):
        self.write("a", cite("eqn"))
        self.write("b", cite("why", "eqn"))
        self.assertEqual(re.findall(r"Text.*", self.text("refer -e -p works.ref a b")),
                         ["Text\\*([.1\\*(.]", "Text\\*([.2, 1\\*(.]"])

    def test_example_in_the_manual(self):
        page = (support.ROOT / "doc/man/refer.1").read_text()
        example = re.search(r"(?ms)^\.nf\n(.*?)^\.fi", page)[1].replace("\\&", "")
        self.assertEqual(self.strings("T", example), ["Breaking Paragraphs into Lines"])

    def test_stray_spaces_keep_the_brackets(self):
        self.assertIn("Text\\*([.1\\*(.]\n", self.text("refer", "Text\n.[ \n%T A\n.] \n"))

    def test_listing(self):
        self.assertIn(".][ 1 journal-article\n.QP\nAn annotation\nof two lines.\n",
                      self.text("refer -BX.QP works.ref"))


class Faults(Case):
    def test_damaged_entry_is_an_error_only_when_cited(self):
        self.write("db", "@book{a,\ntitle = {Open {x},\n@book{b, title = {Whole}}\n")
        self.assertIn("db:2: warning", self.messages("refer -p db", cite("b")))
        self.assertIn("could not be read whole", self.fault(cite("a"), "-p db"))

    def test_strings_that_double(self):
        self.write("db", '@string{a = "xx"}\n' + "@string{a = a # a}\n" * 40)
        self.assertIn("bytes in a field", self.fault("", "-p db"))

    def test_commands_that_include_themselves(self):
        self.write("c", "include c\n")
        self.assertIn("within one another", self.fault(".R1\ninclude c\n.R2\n"))

    def test_untrusted_stays_in_its_directory(self):
        for command in ("database", "bibliography", "include"):
            self.assertIn("--untrusted", self.messages(
                "mkdir -p d; cat >d/a; refer --untrusted d/a", f".R1\n{command} works.ref\n.R2\n",
                status=1))

    def test_untrusted_is_bounded(self):
        self.write("c", "# " + "x" * 100000)
        self.assertIn("steps of work",
                      self.fault(".R1\n" + "include c\n" * 3000 + ".R2\n", "--untrusted"))

    def test_wrong_options(self):
        for option in ("-lx", "-fx", "-kAB", "-BX", "-tx", "-ax"):
            self.assertIn(option[:2], self.messages(["refer", option], status=2))
