"""Each fast path gives what the general one does. A request that the fast path cannot serve turns
it off, and must change nothing else."""

import itertools
import random

import support

PIECES = ["office", "AVATAR", "waffle", "a", "To", "x.", "why?)", "well-being", "hyphenation",
          "\\fBbold\\fP", "\\fIfi", "\\fR", "\\s+2big\\s0", "\\(em", "\\-", "é", "\\&", "\\~",
          "\\*[word]", "\\n[count]", "\\h'1m'", '"quoted"', "]", "\\%", "  ", "\t"]
PRELUDE = (".ds word supercalifragilisticexpialidocious\n.nr count 12\n.ll 2.5i\n.kern\n"
           ".de echo\n\\\\$1 \\\\$2 \\\\$3\n..\n")
DEVICES = ["utf", "ps", "utf8"]


def document(seed):
    chance = random.Random(seed)
    starts = ["\\&"] * 6 + [".echo ", ".if 1 \\&", ".if 0 ", ".as word "]
    return "".join(chance.choice(starts) + " ".join(chance.choices(PIECES[:-8], k=5) +
                                                    chance.choices(PIECES, k=4))
                   .replace("\\*[word]", "\\*[word]" * (line < 5)) + "\n" for line in range(60))


class FastPaths(support.TestCase):
    def check(self, slowed):
        for seed, device in enumerate(DEVICES * 2):
            with self.subTest(f"{device} {seed}"):
                text = PRELUDE + document(seed)
                self.assertEqual(self.text(["troff", "-Wbreak", f"-T{device}"], slowed(text)),
                                 self.text(["troff", "-Wbreak", f"-T{device}"], text))

    def test_runs_of_text_are_set_as_single_characters_are(self):
        self.check(lambda text: ".fc \x03\n" + text)

    def test_runs_of_a_diversion_are_read_again_as_single_items_are(self):
        for device, mode in itertools.product(DEVICES, [".nf", ".ll 1i", ".ll 4i", ".unformat d"]):
            with self.subTest(f"{device} {mode}"):
                text = f"{PRELUDE}.di d\n{document(0)}.br\n.di\n{mode}\n"
                command = ["troff", "-Wbreak", f"-T{device}"]
                self.assertEqual(self.text(command, text + ".fc \x03\n.d\n"),
                                 self.text(command, text + ".d\n"))

    def test_known_pairs_follow_changes_of_kerning(self):
        changes = [".kern 0", ".kern", ".fkern R 60", ".cflags 4 A", ".ps 200", ".ps 9", ".lg 0",
                   ".tr VT", ".kernpair R A R T -200", ".fkern R 0"]
        text = ".ll 100i\n" + "".join(f"AVATAR \\,AVA office\\/ To.\n{change}\n" * 2
                                      for change in changes)
        self.assertEqual(self.text(["troff", "-Tps"], ".fc \x03\n" + text),
                         self.text(["troff", "-Tps"], text))

    def test_runs_of_input_are_copied_as_single_characters_are(self):
        self.check(lambda text: ".ec §\n" + text.replace("\\", "§"))

    def test_runs_of_glyphs_are_written_as_single_glyphs_are(self):
        self.check(lambda text: text.replace(".de echo", "\\O1\\c\n.de echo", 1))

    def test_words_too_far_along_to_hyphenate_move_as_others_do(self):
        self.check(lambda text: ".hw un-used\n" + text)

    def test_more_characters_than_a_type_remembers_are_all_set(self):
        lines = ["".join(map(chr, range(first, first + 20))) for first in range(0x4E00, 0x7600, 20)]
        self.assertEqual(self.text("troff -Tutf8 | dterm", ".nf\n" + "\n".join(lines * 2)).split(),
                         lines * 2)
