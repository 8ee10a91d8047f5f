"""LANGUAGE and -mde: what each package then says, and which way things run."""

import re

import marks
import support

TAGS = "de fr es it pt nl sv pl cs ru uk el tr zh ja ko ar he".split()
PAPER = ".DA\n.TL\nT\n.AB\n\\*Qa\\*U\n.AE\n.LP\n\\*[TOC] \\*[MO]\n"
# A line that overflowed would be hyphenated, and the language's patterns may not be installed.
LONG_LINE = ".ll 200n\n"
MEMORANDUM = (f".P\n{LONG_LINE}"
              "\\*[DT] \\*[Licon] \\*[Lifg] \\*[Letfc] \\*[Letns!5] \\*[MO3]\n")
MDOC = (".Dd\n.Dt A 1\n.Os\n.Sh A\n.Dq q\n.Ex -std a b c\n.Rv -std f\n"
        ".Rs\n.%A X\n.%A Y\n.%A Z\n.Re\n")


class Case(support.TestCase):
    def said(self, options, document):
        return " ".join(self.text(f"troff -ww -Wbreak -Tutf8 {options} | dterm -cbu",
                                  document).split())

    def told(self, document, options=""):
        return self.messages(f"troff -ww -z -Tps {options}", document + "\n").strip()


class Words(Case):
    def test_ms_however_the_language_is_given(self):
        for options, start in (("-ms", ".LANGUAGE de\n"), ("-ms -mde", ""), ("-mde -ms", ""),
                               ("-droff:language=de_DE.UTF-8 -ms", ""), ("-C -ms -mden", ""),
                               ("", ".LANGUAGE German\n.mso s.tmac\n")):
            with self.subTest(options):
                paper = PAPER.replace("\\*[TOC] \\*[MO]", ".do nop \\*[TOC] \\*[MO]")
                self.assertEqual(self.said(options, start + paper),
                                 "T Zusammenfassung „a“ Inhaltsverzeichnis November"
                                 " 14. November 2023")

    def test_mm(self):
        for options in "-mm -mpl", "-mpl -mm":
            self.assertIn("14 listopada 2023 Spis treści Rysunek Z poważaniem Załącznik marzec",
                          self.said(options, MEMORANDUM))

    def test_mm_s_date_in_words_again(self):
        self.assertIn("2023年11月14日", self.said("-mm -mja", ".ISODATE\n.ISODATE 0\n.P\n\\*[DT]\n"))

    def test_me(self):
        document = (f"{LONG_LINE}.pp\n\\*(td \\*(dw \\*(wc \\*(lqa\\*(rq\n"
                    ".nr mo 3\n.ld\n\\*(td \\*(mo\n")
        for options in "-me -mit", "-mit -me":
            self.assertEqual(self.said(options, document),
                             "14 novembre 2023 martedì Capitolo «a» 14 marzo 2023 marzo")

    def test_manual_pages(self):
        for page in ".LANGUAGE nl\n.TH A 6\nx\n", ".TH A 6\n.LANGUAGE nl\nx\n":
            self.assertIn("A(6) Handleiding voor spellen A(6)", self.said("-mandoc", page))
        said = self.said("-mandoc -mde -rHY=0", MDOC)
        for words in ("BSD Handbuch der allgemeinen Befehle", "„q“", "14. November 2023",
                      "Der Exit-Status von a, b und c ist", "von f() ist", "Variable errno.",
                      "X, Y und Z."):
            self.assertIn(words, said)

    def test_references(self):
        citation = ".LP\na\n.[\n%A A B\n%A C D\n%A E F\n%T T\n%B U\n%V 2\n%P 3-4\n.]\n"
        self.assertIn("A B, C D y E F, «T», en U, vol. 2, pp. 3",
                      self.said("-ms -mes", self.text("refer", citation)))

    def test_typed_quotes(self):
        self.assertEqual(self.said("-ms", '.nr QUOTES 1\n.LANGUAGE fr\n.LP\n"a"\n.LANGUAGE de\n'
                                          '"b"\n'), "« a » „b“")

    def test_the_author_s_own_words_and_macros_stay(self):
        self.assertEqual(self.told(".ds TOC Mine\n.ND May\n.de FIGURE\n.tm one\n.tm two\n..\n"
                                   ".LANGUAGE fr\n.tm \\*[TOC] \\*[DY] \\*[TABLE]\n.FIGURE", "-ms"),
                         "Mine May Tableau\none\ntwo")

    def test_english_comes_back_as_it_was(self):
        for options, document in ("-ms", PAPER), ("-mm", MEMORANDUM), ("-mdoc", MDOC):
            self.assertEqual(self.text(f"troff -Tutf8 {options}", document),
                             self.text(f"troff -Tutf8 {options} -mru -mfr -men", document))

    def test_a_region_has_its_own_words_and_its_language_s(self):
        self.assertEqual(self.told(".LANGUAGE pt_BR\n.tm \\*[SECTION] \\*[TABLE]\n"
                                   ".LANGUAGE zh-TW\n.tm \\*[TOC] \\*[DY]", "-ms"),
                         "Seção Tabela\n目錄 2023年11月14日")

    def test_every_language_has_every_word(self):
        def keys(tag):
            path = support.build_folder() / f"share/troff/tmac/language/{tag}.tmac"
            return set(re.findall(r"(?m)^\.language:(?:word|list) ([a-z0-9-]+)\s",
                                  path.read_text())) - {"comma", "of-month"}

        wanted = keys("en") | {"exit-start", "exit-end", "return-start", "return-end"}
        for tag in TAGS:
            with self.subTest(tag):
                self.assertEqual(keys(tag), wanted)
                self.assertNotRegex(self.said(f"-mm -m{tag}", MEMORANDUM), "CONTENTS|November 14")

    def test_every_word_of_mm_is_found(self):
        names = ("App Index Rp Lf Lt Le Lx Litb Liec Liex Letapp Letdate LetAT LetCN LetRN LetSA"
                 " LetSJ mm:word-abstract mm:word-subject mm:word-date mm:word-from"
                 " mm:word-keywords").split() + [f"Letns!{number}" for number in range(15)]
        document = "".join(f".tm \\*[{name}]\n" for name in names)
        self.assertNotRegex(self.told(document, "-mm -mru"), "[A-Za-z]")
        self.assertIn("См. главу 1, с. 2.",
                      self.said("-mm -mru", ".ds Qrfh 1\n.ds Qrfp 2\n.P\n\\*[Qrf]\n"))


class Settings(Case):
    def test_hyphenation_direction_and_sentence_space(self):
        for tag, expected in (("de-CH", "german de-CH 0 0"), ("he", "hebrew  1 0"),
                              ("es-AR", "spanish es-AR 0 0"), ("ja", "japanese us 0 12"),
                              ("tr-Arab", "turkish  1 0"), ("en", "english us 0 12")):
            self.assertEqual(self.told(f".LANGUAGE ar\n.LANGUAGE en\n.LANGUAGE {tag}\n"
                                       ".tm \\*[locale] \\n[.hla] \\n[.td] \\n[.sss]"), expected)

    def test_a_later_choice_of_direction_reaches_other_environments(self):
        self.assertEqual(self.told("x\n.LANGUAGE he\n.ev 1\n.tm \\n[.td]\n.ev"), "1")

    def test_a_language_without_words_still_has_its_letter_forms(self):
        text = '.fp 20 X "Noto Serif Italic"\n.ft X\nбгдпт\n'
        serbian, forms, plain = (re.findall(r"(?m)^C.*", self.text("troff -E -Tps", start + text))
                                 for start in (".LANGUAGE sr\n", ".fontlang sr\n", ""))
        self.assertEqual(serbian, forms)
        self.assertNotEqual(serbian, plain)
        self.assertIn("there are none for 'sr'", self.told(".LANGUAGE sr"))

    def test_bad_tags(self):
        for tag in "", "d", "macros", "de/../x", "de-", "de fr", "\\fBde", "de'", "de-" + "x" * 50:
            with self.subTest(tag):
                self.assertRegex(self.messages("troff -z", f".LANGUAGE {tag}\n", status=1),
                                 r"\A[^\n]*:1: error: LANGUAGE needs a tag[^\n]*\n\Z")

    def test_the_packages_choose_an_encoding(self):
        for tag, expected in ("de", "¤¼“"), ("fr", "€Œ“"), ("cs", "¤ź“"):
            self.assertEqual(self.said(f"-m{tag} <(printf '\\244\\274\\223\\n')", ""), expected)

    def test_the_packages_use_groff_s_patterns_if_there_are_any(self):
        self.write("hyphen.fr", "\\patterns{a1a}\n")
        self.assertEqual(self.told(".hy 1\n.phw éaaaé", "-M. -mfr"), "éa-a-aé")
        self.assertEqual(self.told(".hpfquiet none\n.phw hyphenation"), "hy-phen-ation")

    def test_the_pdf_s_language_is_that_of_its_start(self):
        self.require("qpdf", "ps2pdf")
        document = ".LANGUAGE pt_BR\n.LP\na\n.bp\n.LANGUAGE en\nb\n"
        for driver in "dcairo", "dpost | ps2pdf -":
            self.assertRegex(self.output(f"troff -Tps -ms | {driver} >a.pdf; qpdf --qdf a.pdf -",
                                         document), rb"/Lang \(pt-BR\)")


class FromTheRight(support.TestCase):
    def marks(self, tag, document):
        output = self.output("pic | troff -Tps -ms", f".LANGUAGE {tag}\n.LP\n{document}\n")
        return sorted(marks.read(output, support.build_folder() / "share/troff/font")[0].marks)

    def shown(self, tag, document):
        return [mark for mark in self.marks(tag, document) if mark.kind in ("glyph", "drawing")]

    def test_a_drawing_is_not_mirrored(self):
        picture = '.PS\nbox "f(x)."; arrow; circle "אב!"; arc; "z" ljust\n.PE'
        turned, plain = self.shown("he", picture), self.shown("en", picture)
        self.assertEqual([(mark.name, mark.numbers) for mark in turned if mark.name != "!"],
                         [(mark.name, mark.numbers) for mark in plain if mark.name != "!"])
        for one, other in zip(*([m for m in side if m.kind == "drawing"]
                                for side in (turned, plain))):
            self.assertAlmostEqual(one.h, other.h, delta=10)
        self.assertIn("!בא", "".join(mark.name for mark in turned if mark.kind == "glyph"))

    def test_columns_start_from_the_right_on_every_page(self):
        for package, start in ("s", ".LP\n.2C"), ("m", ".P\n.2C"), ("e", ".lp\n.2c"):
            document = f"{start}\n.nf\n" + "q\n" * 170
            first, second = (list(dict.fromkeys(mark.h for mark in page.marks if mark.name == "q"))
                             for page in marks.read(self.output(f"troff -Tps -m{package} -mhe",
                                                                document)))
            self.assertEqual(first, second)
            self.assertGreater(first[0], first[1] + 200000)

    def test_a_manual_page_is_indented_from_the_right(self):
        output = self.output("troff -Tps -man -mhe", ".TH A 1\n.RS 0\nq\n.RS 1i\nq\n")
        outer, inner = (mark.h for mark in marks.read(output)[0].marks if mark.name == "q")
        self.assertEqual(outer - inner, 72000)

    def test_an_image_stays_within_the_margins(self):
        self.write("a.eps", "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 0 0 144 72\n")
        for option, left in ("-L", 360000), ("-C", 216000), ("-R", 72000):
            self.assertEqual([mark.h for mark in self.marks("he", f".IMAGE {option} a.eps")
                              if "picture:" in mark.name], [left])

    def test_a_paragraph_from_the_left_stays_in_its_column(self):
        places = {mark.name: mark.h for mark in self.shown("he", ".2C\nn\n.>>\nx\n.<<\n.bp\nu")}
        self.assertEqual((places["n"], places["x"]), (499000, 302400))
