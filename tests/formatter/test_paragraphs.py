"""Whole-paragraph breaking on prose, where what counts is a property and not each break."""

import random
import re

import support

WORDS = """a an the of to in is it by on for and with from that which every page line type word
margin office printer measure justify spacing between paragraph difficult efficient compositor
hyphenation arrangement traditional considerable information typographical""".split()
MEASURE = 34
SETUP = f".pl 100000v\n.ll {MEASURE}n\n.shc -\n"


def prose(count, seed=1):
    return random.Random(seed).choices(WORDS, k=count)


def words_of(lines):
    return "\n".join(line.strip() for line in lines).replace("-\n", "").split()


class Paragraphs(support.TestCase):
    def lines(self, requests, words, ending=""):
        document = SETUP + requests + "\n".join(words) + f"\n{ending}.br\n.pl \\n(nlu\n"
        return self.text("troff -Tascii -Wbreak | dterm", document).rstrip().split("\n")

    def test_is_evener_than_first_fit(self):
        def looseness_and_hyphens(requests):
            body = "\n.br\n".join(" ".join(prose(90, seed)) for seed in range(40))
            output = self.text("troff -Tps", f".ll 3i\n.kern 0\n{requests}{body}\n")
            spaces = [int(width) for width in re.findall(r"(?m)^wh(\d+)", output)]
            return sum((width - 2500)**2 for width in spaces) / len(spaces), output.count("Chy")

        first_fit, whole = looseness_and_hyphens(""), looseness_and_hyphens(".padj\n")
        self.assertLess(whole[0], 0.8 * first_fit[0])
        self.assertLessEqual(whole[1], first_fit[1])

    def test_long_paragraph_keeps_every_word_and_the_measure(self):
        words = prose(6000)
        lines = self.lines(".padj\n", words)
        self.assertEqual(words_of(lines), words)
        self.assertEqual({len(line) for line in lines[:-1] if " " in line}, {MEASURE})

    def test_limit_on_hyphens_in_a_row(self):
        def pattern(requests):
            lines = self.lines(".padj\n" + requests, prose(900))
            return "".join("-" if line.endswith("-") else "." for line in lines)

        self.assertIn("--", pattern(""))
        self.assertNotIn("--", pattern(".hlm 1\n"))
        self.assertIn("-", pattern(".hlm 1\n"))

    def test_diverting_changes_nothing(self):
        words = prose(300)
        self.assertEqual(self.lines(".padj\n.di kept\n", words, ".br\n.di\n.nf\n.kept\n"),
                         self.lines(".padj\n", words))

    def test_headers_and_footers_interrupt_it(self):
        words = prose(2500)
        lines = self.lines(".de head\n.tl 'HEAD'''\n..\n.de foot\n.tl 'FOOT'''\n'bp\n..\n"
                           ".pl 12v\n.wh 0 head\n.wh 10v foot\n.padj\n", words)
        pages = len(lines) // 12
        self.assertGreater(pages, 20)
        self.assertEqual(lines[0::12][:pages], ["HEAD"] * pages)
        self.assertEqual(lines[10::12][:pages], ["FOOT"] * pages)
        self.assertEqual(words_of(line for line in lines if line not in ("HEAD", "FOOT", "")),
                         words)

    def test_each_line_has_its_number(self):
        lines = self.lines(".padj\n.nm 1\n", prose(300))
        self.assertEqual([int(line[:3]) for line in lines], list(range(1, len(lines) + 1)))

    def test_measure_changes_where_the_request_stands(self):
        before, after = prose(80), [word.upper() for word in prose(80, seed=2)]
        lines = self.lines(".padj\n", [*before, ".ll 50n", *after])
        self.assertEqual(words_of(lines), before + after)
        self.assertEqual({len(line) for line in lines if line.islower()}, {MEASURE})
        self.assertEqual({len(line) for line in lines[:-1] if line.isupper()}, {50})

    def test_footnotes_stay_on_the_page_of_their_marks(self):
        body = "".join(" ".join(prose(45, seed)) + f" MARK{seed}\n.FS\nNOTE{seed} is brief.\n.FE\n"
                       for seed in range(40))
        output = self.text("troff -a -ms -rPADJ=1", f".nr LL 3i\n.PP\n{body}")
        pages = output.split("<beginning of page>")[1:]
        self.assertGreater(len(pages), 3)
        self.assertEqual(re.findall(r"NOTE(\d+)", output), [str(seed) for seed in range(40)])
        for page in pages:
            # Only the note of a page's last line may have to wait for the next.
            marks, notes = re.findall(r"MARK(\d+)", page), re.findall(r"NOTE(\d+)", page)
            self.assertLessEqual(set(marks[:-1]), set(notes))
            self.assertLessEqual(int(notes[-1]), int(marks[-1]) if marks else 39)

    def test_ligatures_come_apart_and_lose_no_letter(self):
        words = prose(400)
        for font in ".fam T", ".fam EB Garamond":
            with self.subTest(font):
                document = f"{font}\n.padj\n.ll 1i\n.pl 100i\n.hw of-fice\n{' '.join(words)}\n"
                text = self.text("troff -a -Tps -Wbreak", document).replace("<hy>", "-")
                self.assertIn("f-\nf", text)
                self.assertEqual(words_of(text.splitlines()[1:]), words)
