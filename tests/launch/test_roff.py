"""roff works out what a document needs, reads it as it was saved, and runs the stages."""

import gzip
import re
import shutil

import support

TABLE = ".TS\nl l.\nleft\tright\n.TE\n"
PLAIN = "roff -Tutf8 -P-cbu"


class Survey(support.TestCase):
    def pipeline(self, document, options=""):
        printed = self.text(f"roff -V -Tascii {options}", document)
        return re.sub(r"\S*/| -w\S+| --places| -rroff:\S+", "", printed).strip()

    def package(self, document, options=""):
        return " ".join(re.findall(r" -m(\S+)", self.pipeline(document, options)))

    def test_tells_the_package(self):
        for document, package in [
            ("plain text\n", ""),
            (".TH LS 1\n.SH NAME\n.PP\n", "andoc"),
            (".Dd May 1, 2020\n.Sh NAME\n", "andoc"),
            (".TL\nTitle\n.SH\n.PP\n", "s"),
            (".LP\n.TS H\nl.\n.TH N\n.TE\n", "s"),
            (".MT 4\n.TL\n.H 1 Heading\n.P\n", "m"),
            (".sh 1 Heading\n.pp\n", "e"),
            (".PRINTSTYLE TYPESET\n.START\n.PP\n", "om"),
            (".BP a.eps\n.EP\n", "pictures"),
            (".de PP\n.sp\n..\n.PP\n", ""),
            (".ig\n.TH A 1\n..\n.PP\n", "s"),
            (".de heading\n.SH\n.LP\n..\n.heading\n", "s"),
            (".H 1 a\n.FS\n.FE\n.RS\n.RF\n.DS\n.DE\n.B1\n.B2\n.TC\n", "m"),
            (".mso s.tmac\n.PP\n", ""),
        ]:
            with self.subTest(document):
                self.assertEqual(self.package(document), package)

    def test_leaves_the_package_to_the_user(self):
        self.assertEqual(self.package(".PP\n", "-mmine"), "mine")
        self.assertEqual(self.package(".PP\n", "-mpictures"), "s pictures")

    def test_runs_preprocessors_in_order(self):
        self.require("grap")
        self.assertEqual(self.pipeline(".EQ\nx\n.EN\n" + TABLE + ".G1\n1 2\n.G2\n.[\nkey\n.]\n",
                                       "-G"),
                         "refer | grap | pic | tbl | eqn -Tascii | troff -Tascii | dterm")

    def test_counts_the_suffix(self):
        self.write("a.ms", ".EQ\n.EN\n")
        self.assertEqual(self.package("", "a.ms"), "s")

    def test_can_be_overruled(self):
        self.assertEqual(self.pipeline(".PP\n" + TABLE, "--no-tbl --no-package"),
                         "troff -Tascii | dterm")

    def test_reports_a_table_that_is_never_closed(self):
        self.assertIn("no .TE", self.messages("roff", ".TS\nl.\nword\n"))

    def test_leaves_a_table_that_is_made_already(self):
        self.assertEqual(self.text(f"tbl | {PLAIN} -t", TABLE).split(), ["left", "right"])

    def test_wants_both_macros_of_a_pair(self):
        self.assertNotIn("pic |", self.pipeline(".PRINTSTYLE TYPESET\n.PS 12\n"))

    def test_names_a_missing_preprocessor_and_goes_on(self):
        done = self.execute([shutil.which("roff"), "-G"], ".G1\n1\n.G2\nwords\n", status=1,
                            env={"PATH": str(self.scratch)})
        self.assertRegex(done.stderr.decode(), "'grap'.*package grap")
        self.assertIn(b"words", done.stdout)

    def test_lets_no_graph_run_a_command_unasked(self):
        self.require("grap", "pic")
        graph = ".G1\nsh { touch made }\n1 2\n.G2\n"
        self.assertIn("-G", self.messages("roff -z", graph, status=1))
        self.assertFalse((self.scratch / "made").exists())
        self.execute("roff -z -G -Tps", graph)
        self.assertTrue((self.scratch / "made").exists())

    def test_no_disguise_gets_a_command_past(self):
        self.require("grap", "pic")
        for disguise in (".G1\n. G2", "xG1", ".G1\nbullet(\n.G2\n) at 1,1"):
            with self.subTest(disguise):
                document = f".G1\n1 2\n.G2\n{disguise}\nsh {{touch made}}\n.G2\n"
                self.assertIn("-G", self.messages("roff -z", document, status=1))
                self.assertFalse((self.scratch / "made").exists())

    def test_draws_a_programmed_graph_unasked_where_grap_can_be_restrained(self):
        self.require("grap", "pic")
        graph = '.G1\ncoord x 0,4 y 0,4\nfor i from 1 to 3 do { "mark" at i, i }\n.G2\n'
        if support.has_fallbacks():
            self.assertIn("not running grap without -G", self.messages("roff -z", graph, status=1))
        command = "roff -Tascii" + " -G" * support.has_fallbacks()
        self.assertEqual(self.text(command, graph).count("mark"), 3)


class Reading(support.TestCase):
    def words(self, arguments, stdin=""):
        return self.text(f"{PLAIN} {arguments}", stdin).split()

    def test_reads_compressed_files_and_pipes(self):
        packed = gzip.compress(b"packed\n")
        self.write("a.gz", packed)
        self.assertEqual(self.words("a.gz -", packed), ["packed", "packed"])

    def test_reports_damaged_compression(self):
        self.write("a.gz", gzip.compress(b"packed\n" * 100)[:-12])
        self.assertIn("cut short", self.messages("roff a.gz", status=1))

    def test_decodes_once(self):
        self.write("tagged", '.\\" -*- coding: koi8-r -*-\r\nмир\r\n'.encode("koi8-r"))
        self.write("wide", TABLE.encode("utf-16"))
        self.write("bare", "мир".encode("koi8-r"))
        self.assertEqual(self.words("tagged wide"), ["мир", "left", "right"])
        self.assertEqual(self.words("-K koi8-r bare"), ["мир"])

    def test_keeps_all_characters_through_eqn(self):
        self.require("eqn")
        self.assertEqual(self.words("", ".EQ\n.EN\n“Привет”\n"), ["“Привет”"])

    def test_finds_tables_in_included_files(self):
        self.write("book/main", ".so parts/one\nafter\n")
        self.write("book/parts/one.gz", gzip.compress(TABLE.encode()))
        self.assertEqual(self.words("book/main"), ["left", "right", "after"])

    def test_lets_troff_decide_what_is_included(self):
        self.write("once", ".if d seen .nx\n.ds seen\n" + TABLE)
        self.write("never", ".TS\nl.\nunwanted\n.TE\n")
        self.write("main", ".de get\n.so once\n..\n.if 0 .so never\n.if 1 .get\n.so once\nend\n")
        self.write("more", "more\n")
        self.assertEqual(self.words("main more"), ["left", "right", "end", "more"])

    def test_puts_a_file_in_place_within_a_table(self):
        self.write("rows", "left\tright\n")
        self.assertEqual(self.words("", ".TS\nl l.\n.so rows\n.TE\n"), ["left", "right"])

    def test_leaves_no_temporary_file_and_needs_no_tmpdir(self):
        self.write("part", TABLE)
        self.write("tmp/kept", "")
        for folder in "tmp", "gone":
            self.assertIn("left", self.text(PLAIN, ".so part\n", {"TMPDIR": folder}))
        self.assertEqual([path.name for path in (self.scratch / "tmp").iterdir()], ["kept"])

    def test_falls_back_on_an_encoding(self):
        for options in "-Dlatin2", "-mlatin2 -t":
            self.assertEqual(self.words(options, "ąę\n".encode("latin2")), ["ąę"])

    def test_follows_a_manual_page_to_another(self):
        self.write("man1/alias.1", ".so man1/real.1\n")
        self.write("man1/real.1.gz", gzip.compress(b".TH REAL 1\n.SH NAME\nreal\n"))
        self.assertIn("REAL(1)", self.words("man1/alias.1"))

    def test_keeps_places_for_messages(self):
        self.write("main", "text\n.so part\n.tm \\n[.F]:\\n[.c]\n")
        self.write("part", "\n\n\n.tm \\n[.F]:\\n[.c]\n")
        self.assertEqual(self.messages("roff main").split(), ["part:4", "main:3"])

    def test_leaves_a_file_that_includes_itself_to_troff(self):
        self.write("self", "word\n.if !r seen \\{\\\n.nr seen 1\n.so self\n.\\}\n")
        self.assertEqual(self.words("self"), ["word", "word"])

    def test_keeps_the_text_after_a_missing_picture(self):
        done = self.execute("roff", ".PS <lost.pic\nafter\n", status=1)
        self.assertIn(b":1: ", done.stderr)
        self.assertIn(b"after", done.stdout)

    def test_names_a_missing_file_and_keeps_the_old_output(self):
        old = self.write("a.pdf", "old")
        self.assertIn("lost.ms", self.messages("roff lost.ms --output a.pdf", status=1))
        self.assertIn("lost", self.messages("roff -mlost --output a.pdf", "x\n", status=1))
        self.assertEqual(old.read_text(), "old")


class Output(support.TestCase):
    def test_takes_the_format_from_the_suffix(self):
        for name, mark in [("a.pdf", b"%PDF"), ("a.ps", b"%!PS"), ("a.eps", b"EPSF"),
                           ("a.svg", b"<svg"), ("a.png", b"PNG"), ("a.txt", b"word")]:
            with self.subTest(name):
                self.output(["roff", "--output", name], "word\n")
                self.assertIn(mark, (self.scratch / name).read_bytes()[:200])

    def test_gives_the_paper_to_both_ends(self):
        done = self.execute("roff -Tps --paper=a5", ".nr a \\n[.p]/1p\n.tm \\na\nword\n")
        self.assertEqual(done.stderr, b"595\n")
        self.assertRegex(done.stdout.decode(), r"%%BoundingBox: 0 0 4(19|20) 59[56]")

    def test_learns_devices_and_formats_from_their_descriptions(self):
        self.execute(f"mkdir font; cp -RL {support.build_folder()}/share/troff/font/devlp "
                     "font/devown; echo 'format plain dterm -cbou' >>font/devown/DESC")
        self.assertEqual(self.text("roff -Ffont -Town", "word\n").split(), ["word"])
        self.output("roff -Ffont --output a.plain", "\\fBword\n")
        self.assertEqual((self.scratch / "a.plain").read_text().split(), ["word"])

    def test_writes_a_text_file_with_no_codes(self):
        self.output("roff --output a.txt", "\\fBbold \\m[red]red\n")
        self.assertEqual((self.scratch / "a.txt").read_text().split(), ["bold", "red"])

    def test_picks_pages_with_no_driver(self):
        self.assertEqual(re.findall(r"(?m)^p\d", self.text("roff -Z -o2", "a\n.bp\nb\n")), ["p2"])

    def test_rejects_what_cannot_be_meant(self):
        self.write("a.txt", "word\n")
        for options in ["--output a.doc", "-Tpdf --output b.txt", "a.txt --output a.txt",
                        "-K nonsense", "--paper=vast", "-U --untrusted", "-Z --output a.ps",
                        "-o a.pdf", "--watch", "--dependencies=a.d"]:
            with self.subTest(options):
                self.assertIn("--help", self.messages(f"roff {options}", status=2))


class Passes(support.TestCase):
    def test_hands_text_back_as_text(self):
        document = ('.if d roff:a \\*[roff:a]\n'
                    "\\X'remember: a \"b\" \\[rs]n[x] é'\\X'recall:'\n.tm pass \\n[roff:pass]\n")
        done = self.execute(PLAIN, document)
        self.assertEqual(done.stdout.decode().strip(), '"b" \\n[x] é')
        self.assertEqual(done.stderr, b"pass 2\n")

    def test_makes_one_pass_unless_asked(self):
        self.assertEqual(self.messages("roff", "\\X'remember: a b'\n.tm \\n[roff:pass]\n"), "1\n")

    def test_gives_up_on_references_that_never_settle(self):
        document = "\\X'remember: a \\n[roff:pass]'\\X'recall:'\n"
        self.assertIn("still change", self.messages("roff", document, status=1))

    def test_sees_pages_that_are_not_printed(self):
        document = ".pdfhref L -D end\n.bp\n.pdfhref M end\nlast\n"
        self.assertEqual(self.text(f"{PLAIN} -o1", document).split(), ["page", "2,", "end"])


class Untrusted(support.TestCase):
    def test_reads_only_the_documents_tree(self):
        self.write("private", "withheld\n")
        self.write("tree/part", "allowed\n")
        self.write("tree/main", ".so part\n.if 1 .so part\n.so ../private\n.so private\n")
        self.execute("roff --untrusted tree/main --output out.txt", status=1)
        self.assertEqual((self.scratch / "out.txt").read_text().split(), ["allowed", "allowed"])

    def test_runs_no_other_projects_preprocessor(self):
        messages = self.messages("roff --untrusted", ".G1\n1\n.G2\n", status=1)
        self.assertIn("not running grap", messages)
