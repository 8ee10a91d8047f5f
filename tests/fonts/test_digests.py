"""A font's digest changes nothing but the time that the font takes to read."""

import random

import support

FONTS = (support.build_folder() / "share/troff/font").resolve()
LETTERS = [chr(code) for code in [*range(33, 127), *range(161, 256)] if chr(code) not in "\\\xad"]
EVERY_PAIR = "".join("\\&" + "".join(left + right for right in LETTERS) + "\n.br\n"
                     for left in LETTERS)
SAMPLE = "AVATAR office \\(em \\N'200' \\fIf\\/\\fP \\w'gy' \\n[rst] \\n[rsb] \\n[ct] \\n[ssc]\n"


class Digests(support.TestCase):
    def copy(self, device, *names):
        for name in "DESC", *names:
            self.write(f"dev{device}/{name}", (FONTS / f"dev{device}" / name).read_bytes())

    def test_each_gives_what_its_description_does(self):
        for device in "ps", "utf":
            names = sorted(path.stem for path in (FONTS / f"dev{device}").glob("*.digest"))
            self.assertEqual(len(names), 12)
            self.copy(device, *names)
            text = ".nf\n.kern\n.ps 1\n" + "".join(f".ft {name}\n{SAMPLE}{EVERY_PAIR}"
                                                   for name in names)
            command = f"troff -T{device} {{0}} >pages; cksum pages; dpost {{0}} pages | cksum"
            self.assertEqual(self.text(command.format("-F."), text),
                             self.text(command.format(""), text))

    def test_that_of_an_edited_description_is_passed_over(self):
        self.copy("ps", "TR", "TR.digest")
        font = self.scratch / "devps/TR"
        width = "troff -Tps -F. 2>&1 >/dev/null", ".nr w \\w'a'\n.tm \\nw\n"
        self.assertEqual(self.text(*width), "4440\n")
        font.write_bytes(font.read_bytes().replace(b"\na\t444,", b"\na\t999,"))
        self.assertEqual(self.text(*width), "9990\n")

    def test_one_that_is_cut_short_is_passed_over(self):
        self.copy("ps", "TR")
        expected = self.text("troff -Tps -F.", SAMPLE)
        for length in 0, 11, 24, 1000, -1:
            self.write("devps/TR.digest", (FONTS / "devps/TR.digest").read_bytes()[:length])
            self.assertEqual(self.text("troff -Tps -F.", SAMPLE), expected)

    def test_a_damaged_one_causes_no_crash(self):
        self.copy("ps", "TR")
        chance = random.Random(1)
        for _ in range(30):
            digest = bytearray((FONTS / "devps/TR.digest").read_bytes())
            for _ in range(20):
                digest[chance.randrange(12, len(digest))] = chance.choice([0, 1, 127, 128, 255])
            self.write("devps/TR.digest", bytes(digest))
            done = support.execute("troff -Tps -F. --untrusted", SAMPLE, self.scratch)
            self.assertIn(done.returncode, (0, 1))
            self.assertIn(b"x stop", done.stdout)
