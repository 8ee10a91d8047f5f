"""Where the picture macros put a picture, and how large. Distances are in points."""

import re
from collections import namedtuple

import support

Picture = namedtuple("Picture", "page left top width height")
EPS = "%!PS-Adobe-3.0 EPSF-3.0\n%%BoundingBox: 10 10 154 82\n"  # two inches by one
PAGE = ".po 0\n.ll 6i\n.pl 11i\n"


def marks(output):
    """Each command of ps output that shows something, with its page and position."""
    page = across = down = 0
    for line in output.splitlines():
        line = line.lstrip("w")
        if re.fullmatch(r"[pHhVv]-?\d+", line):
            number = int(line[1:])
            page = number if line[0] == "p" else page
            across = {"H": number, "h": across + number}.get(line[0], across)
            down = {"V": number, "v": down + number}.get(line[0], down)
        elif line.startswith(("t", "D", "x X picture:")):
            yield line, page, round(across / 1000), round(down / 1000)


class Pictures(support.TestCase):
    def format(self, document, options="-mpictures"):
        self.write("a.eps", EPS)
        return self.text(f"troff -ww -Tps {options}", PAGE + document)

    def picture(self, document, options="-mpictures"):
        for command, page, left, bottom in marks(self.format(document, options)):
            if command.startswith("x"):
                width, height = (round(int(side) / 1000) for side in command.split()[3:5])
                return Picture(page, left, bottom - height, width, height)
        self.fail("no picture")

    def words(self, document, options="-mpictures"):
        return {command[1:]: (left, down)
                for command, _, left, down in marks(self.format(document, options))}

    def test_aligns(self):
        for call, left in [("IMAGE", 144), ("PSPIC -C", 144), ("PDFPIC -L", 0), ("IMAGE -R", 288),
                           ("IMAGE -I 3", 30), ("in 1i\n.IMAGE", 180)]:
            with self.subTest(call):
                self.assertEqual(self.picture(f".{call} a.eps\n", ""), (1, left, 4, 144, 72))

    def test_scales_and_keeps_the_shape(self):
        for size, expected in [("4", (288, 144)), ("4i 1i", (144, 72)), ("1 5", (72, 36)),
                               ('"" 2', (288, 144))]:
            with self.subTest(size):
                self.assertEqual(self.picture(f".IMAGE a.eps {size}\n")[3:], expected)
        self.assertEqual(self.picture(".ll 1i\n.IMAGE a.eps\n")[3:], (72, 36))

    def test_takes_up_its_height(self):
        self.assertEqual(self.words(".IMAGE a.eps\nm\n")["m"], (0, 88))

    def test_moves_to_a_page_with_room(self):
        self.assertEqual(self.picture(".LP\nm\n.sp 8.5i\n.IMAGE a.eps\n", "-ms").page, 2)

    def test_frames_a_missing_file(self):
        done = self.execute("roff -Tps", ".IMAGE lost.png\n", status=1)
        self.assertIn(b"lost.png", done.stderr)
        self.assertIn(b"%%Pages: 1", done.stdout)

    def test_fits_a_frame(self):
        for arguments, expected in [
            ("", (0, 6, 432, 216)),
            ("2 2", (144, 42, 144, 72)),
            ("2 2 l .5 t", (36, 6, 144, 72)),
            ("2 2 r 0 b", (288, 78, 144, 72)),
            ("1 4 l 0 r", (144, 6, 144, 72)),
            ("2 2 c 0 s", (144, 6, 144, 144)),
        ]:
            with self.subTest(arguments):
                self.assertEqual(self.picture(f".BP a.eps {arguments}\n")[1:], expected)

    def test_turns_about_the_middle_of_the_frame(self):
        for flags, degrees, width in ("a", 90, 72), ("a180", 180, 144), ("a30", 30, 50):
            with self.subTest(flags):
                document = f".BP a.eps 1 2 c 0 {flags}\n"
                self.assertRegex(self.format(document), f"H216000\nV42000\n.* {degrees} rotate")
                self.assertEqual(self.picture(document).width, width)

    def test_draws_whitens_and_labels_a_frame(self):
        output = self.format(".BP a.eps 1 2 c 0 ow mm\n")
        self.assertIn("Dp 144000 0 0 -72000 -144000 0", output)
        self.assertIn("DP 144000 0 0 -72000 -144000 0", output)
        self.assertIn(("tmm", 1, 208, 96), list(marks(output)))

    def test_runs_text_beside_a_frame(self):
        lines = "".join(f"m{i}\n.br\n" for i in range(9))
        words = self.words(".BP a.eps 1 2 l\n" + lines)
        self.assertEqual([words[f"m{i}"][0] for i in range(9)], [154] * 7 + [0] * 2)

    def test_ends_the_text_beside_a_frame(self):
        words = self.words(".BP a.eps 1 2 l\nm\n.EP\nn\n")
        self.assertEqual((words["m"], words["n"]), ((154, 12), (0, 90)))

    def test_keeps_paragraphs_beside_a_frame(self):
        words = self.words(".LP\n.BP a.eps 1 2 l\n.LP\nm\n.EP\n.LP\nn\n", "-ms -mpictures")
        self.assertEqual((words["m"][0], words["n"][0]), (154, 0))

    def test_places_without_taking_room(self):
        document = ".PI a.eps .5,1,2,3\nm\n"
        self.assertEqual(self.picture(document), (1, 216, 144, 72, 36))
        self.assertEqual(self.words(document)["m"], (0, 12))
