"""What -ms does in type, and whole documents through roff to PDF."""

import json
import random
import re

import support

MARKDOWN = """---
title: Café (draft)
---
# First
A [link](https://example.org/a?b=1), one [within](#second-é), `code` and $a^2$.[^1]

[^1]: The footnote.

## Second é
| Left | Right |
|------|------:|
| cell |    12 |
"""


def outline(entries):
    return [(entry["title"], outline(entry["kids"])) for entry in entries]


class Type(support.TestCase):
    def test_restores_the_font_and_draws(self):
        done = self.execute("troff -ww -Tps -ms", ".LP\n.UL mm\n.BX mm\n.I a\\fBb\n.tm \\n[.fn]\n")
        output = done.stdout.decode()
        self.assertIn("Dl 15560 0", output)
        self.assertIn("Dp 19560 0 0 -11000 -19560 0", output)
        self.assertEqual(done.stderr, b"TR\n")

    def test_raises_and_lowers(self):
        output = self.text("troff -ww -Tps -ms", ".LP\na\\*{b\\*}c\\*<d\\*>e\n")
        self.assertEqual(re.findall(r"(?m)^s(\d+)", output)[-4:], ["7000", "10000"] * 2)

    def test_accents_take_no_room(self):
        before = "".join(f"\\*{accent}e" for accent in "'`^~:,C")
        after = "".join(f"e\\*{accent}" for accent in "'`^~:,v_o./")
        document = (f".LP\n.kern 0\n{before}\\k[a]\n.AM\n.br\n{after}\\k[b]\n"
                    ".tm \\n[a] \\n[b]\n")
        done = self.execute("troff -ww -Tps -ms", document)
        self.assertEqual(done.stderr.split(), [b"%d" % (4440 * 7), b"%d" % (4440 * 11)])
        self.assertEqual(done.stdout.count(b"Caa\n"), 2)

    def test_accents_clear_capitals(self):
        output = self.text("troff -ww -Tps -ms", ".AM\n.LP\nE\\*:\n")
        self.assertIn("V82180\n", output)  # raised by the 6.62 points of E, less 4.8

    def test_one_register_breaks_whole_paragraphs(self):
        choose = random.Random(1).choice
        words = " ".join(choose(["a", "the", "column", "straight", "through"]) for _ in range(200))
        first_fit, whole = (self.text(f"troff -ms -rLL=2i -rPADJ={on}", f".LP\n{words}\n")
                            for on in (0, 1))
        self.assertNotEqual(first_fit, whole)


class Pages(support.TestCase):
    def test_loses_no_word_among_notes_keeps_floats_and_columns(self):
        blocks = [("FS", "FE"), ("KS", "KE"), ("KF", "KE"), ("DS", "DE"), ("ID", "DE"),
                  ("B1", "B2"), ("SH", "LP"), ("PP", "LP"), ("2C", "LP"), ("1C", "LP")]
        for seed in range(40):
            chance = random.Random(seed)
            count = 0
            document = ".pl 24v\n.nr HM 3v\n.nr FM 3v\n.LP\n"
            for opener, closer in chance.choices(blocks, k=12):
                length = chance.choice([1, 2, 5, 12, 30])
                body = "".join(f"w{count + i}\n.br\n" for i in range(length))
                document += f".{opener}\n{body}.{closer}\nw{count + length}\n"
                count += length + 1
            with self.subTest(seed):
                found = re.findall(r"w(\d+)", self.text("nroff -ms -P-cbu", document))
                self.assertCountEqual(map(int, found), range(count))


class Documents(support.TestCase):
    def setUp(self):
        self.require("qpdf", "pdftotext")

    def describe(self, name):
        self.output(["qpdf", "--check", name])
        return json.loads(self.text(["qpdf", "--json", name]))

    def test_samples_format_without_a_warning(self):
        for sample in sorted((support.ROOT / "doc" / "samples").glob("*.ms")):
            for options in ["-Tpdf", "-Tutf", "-Tutf8"]:
                with self.subTest(sample=sample.name, options=options):
                    self.assertTrue(self.output(["roff", "-ww", options, sample]))

    def test_contents_at_the_front_allow_for_their_own_pages(self):
        parts = "".join(f".NH\nPart{i}\n.LP\nText.\n.sp 1i\n" for i in range(70))
        self.output("roff --output a.pdf", ".CONTENTS\n" + parts)
        pages = self.text("pdftotext -layout a.pdf -").split("\f")
        listed = re.findall(r"Part(\d+) [ .]+(\d+)\n", "".join(pages))
        self.assertEqual(len(listed), 70)
        for part, page in listed:
            self.assertRegex(pages[int(page) - 1], f"Part{part}\n")
        self.assertEqual(json.dumps(self.describe("a.pdf")).count('"/Subtype": "/Link"'), 70)

    def test_pandoc(self):
        self.require("pandoc", "eqn")
        self.output("pandoc -s --toc -t ms | roff --output a.pdf", MARKDOWN)
        description = self.describe("a.pdf")
        self.assertEqual(outline(description["outlines"]), [("First", [("Second é", [])])])
        objects = json.dumps(description, ensure_ascii=False)
        self.assertIn("https://example.org/a?b=1", objects)
        self.assertIn("Café (draft)", objects)
        self.assertEqual(objects.count('"/Subtype": "/Link"'), 4)
        text = self.text("pdftotext -layout a.pdf -")
        for words in ["The footnote.", r"cell +12", "code", "Table of Contents"]:
            self.assertRegex(text, words)
