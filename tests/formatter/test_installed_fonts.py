"""Installed fonts: by name and path, as fallbacks, and shaped."""

import re
import shutil

import marks
import support

LANGUAGES = ["Voix ambiguë d’un cœur", "Größere Übungen", "Zażółć gęślą jaźń",
             "Tiếng Việt rất đẹp", "Ξεσκεπάζω την ψυχοφθόρα", "Съешь же ещё этих булок",
             "日本語の文章を組む"]
GARAMOND = ".fam EB Garamond\n"
# Only with whole stacks can leaks.txt tell cairo's own leak from one of ours.
DCAIRO = "ASAN_OPTIONS=fast_unwind_on_malloc=0 dcairo -Tpdf"


class InstalledFonts(support.TestCase):
    def setUp(self):
        self.require("fc-match", "pdffonts", "pdftotext", "gs")

    def faces(self, document, env=None):
        listing = self.text(f"troff | {DCAIRO} | pdffonts -", document, env)
        return set(re.findall(r"(?m)^[A-Z]{6}\+(\S+)", listing))

    def copied(self, document):
        return self.text(f"troff | {DCAIRO} | pdftotext - -", document).strip()

    def glyphs(self, document):
        [page] = marks.read(self.output("troff -Tps", document),
                            support.build_folder() / "share/troff/font")
        return [mark for mark in page.marks if mark.kind == "glyph"]

    def width(self, requests, text):
        return int(self.messages("troff -Tps -z", f"{requests}.nr w \\w'{text}'\n.tm \\nw\n"))

    def test_family_has_its_four_styles(self):
        self.assertEqual(self.faces(".fam DejaVu Serif\nr \\fIi \\fBb \\f(BIx\n"),
                         {"DejaVuSerif", "DejaVuSerif-Italic", "DejaVuSerif-Bold",
                          "DejaVuSerif-BoldItalic"})

    def test_mounted_by_name(self):
        self.assertRegex(" ".join(self.faces('.fp 5 G "EB Garamond"\n\\fGtext\n')),
                         r"^EBGaramond\d+-Regular$")

    def test_mounted_by_path(self):
        (self.scratch / "type").mkdir()
        shutil.copy(self.text(["fc-match", "-f%{file}", "DejaVu Sans Mono"]),
                    self.scratch / "type/Body.ttf")
        self.assertEqual(self.faces(".fp 5 G type/Body.ttf\n\\fGtext\n"), {"DejaVuSansMono"})
        self.assertEqual(self.faces(".fp 5 G Body\n\\fGtext\n", {"TROFFONTS": "none:type"}),
                         {"DejaVuSansMono"})

    def test_a_name_that_matches_nothing_is_a_warning(self):
        for request in '.fp 5 G "Nonesuch Serif"', ".fam Nonesuch Serif", '.ft "Nonesuch Serif"':
            with self.subTest(request):
                self.assertRegex(self.messages("troff", f"{request}\ntext\n"),
                                 r"\A.*warning: .*'Nonesuch Serif'.*\n\Z")

    def test_seven_languages_need_no_request(self):
        document = ".nf\n" + "\n".join(LANGUAGES) + "\n"
        self.assertEqual(self.copied(document).splitlines(), LANGUAGES)
        for device in "utf", "ps", "pdf":
            with self.subTest(device):
                self.assertTrue(self.output(f"troff -T{device} | dpost", document))

    def test_fallback_has_the_style_and_its_true_width(self):
        self.assertRegex(" ".join(self.faces("\\fB字\n")), r"^\S*Bold$")
        self.assertNotIn("Bold", " ".join(self.faces("字\n")))
        self.assertEqual(self.width("", "字"), 10000)
        self.assertEqual(self.width("", "ｱ"), 5000)

    def test_a_character_that_no_font_has(self):
        done = self.execute("troff -Tps", "\U00050000 \U00050000\n")
        self.assertRegex(done.stderr.decode(), r"\A.*:1: warning: .*U\+50000.*\n\Z")
        self.assertEqual(done.stdout.decode().count("\U00050000"), 2)

    def test_kerning(self):
        apart = self.width(GARAMOND, "A\\&V")
        self.assertLess(self.width(GARAMOND, "AV"), apart)
        self.assertEqual(self.width(GARAMOND + ".kern 0\n", "AV"), apart)
        self.assertEqual(self.width(GARAMOND + ".fkern R 0\n", "AV"), apart)

    def test_ligatures_copy_as_their_letters(self):
        self.assertEqual(len(self.glyphs(".fam DejaVu Serif\nfit\n")), 2)
        self.assertEqual(len(self.glyphs(".fam DejaVu Serif\n.lg 0\nfit\n")), 3)
        self.assertEqual(self.copied(".fam DejaVu Serif\noffice waffle\n"), "office waffle")

    def test_hyphenation_inside_a_ligature(self):
        font = ".fam DejaVu Serif\n.na\n"
        self.assertEqual(len(self.glyphs(f"{font}offer\n")), 4)
        self.assertEqual(self.glyphs(f"{font}.ll 2m\n.hw of-fer\noffer\n"),
                         self.glyphs(f"{font}of\\(hy\n.br\nfer\n"))

    def test_a_joining_form_does_not_stand_before_the_hyphen(self):
        self.assertEqual(self.glyphs(f"{GARAMOND}.na\n.ll 1.5m\n.hw of-fice\noffice\n")[:3],
                         self.glyphs(f"{GARAMOND}of\\(hy\n"))

    def test_combining_mark_takes_no_room(self):
        font = ".fam DejaVu Serif\n"
        self.assertEqual(self.width(font, "q\u0303"), self.width(font, "q"))
        self.assertEqual(len(self.glyphs(f"{font}q\u0303\n")), 2)
        self.assertEqual(self.copied(f"{font}aq\u0303\n"), "aq\u0303")

    def test_features_change_the_glyphs_and_not_the_text(self):
        def names(requests, text):
            return [glyph.name for glyph in self.glyphs(f"{GARAMOND}{requests}{text}\n")]

        for feature, text in ("smcp", "small"), ("lnum", "1984"):
            with self.subTest(feature):
                request = f".feature R +{feature}\n"
                self.assertFalse(set(names(request, text)) & set(names("", text)))
                self.assertEqual(names(f"{request}.feature R -{feature}\n", text), names("", text))
                self.assertEqual(self.copied(f"{GARAMOND}{request}{text}\n"), text)

    def test_a_feature_that_the_font_lacks_is_named(self):
        self.assertIn("'zzzz'", self.messages("troff", f"{GARAMOND}.feature R +zzzz\n"))

    def test_plain_documents_load_no_font_library(self):
        def loads(options, document):
            return "harfbuzz" in self.messages(f"troff -z {options}", document,
                                               env={"LD_DEBUG": "files"})

        self.assertTrue(loads("", GARAMOND + "text\n"))
        self.assertFalse(loads("-ms", ".PP\ncafé \\(*a — Ж\n"))
        self.assertFalse(loads("-Tutf8 -man", ".TH A 1\n字\n"))
