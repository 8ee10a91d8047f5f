"""Faulty and hostile descriptions get a message that gives the place."""

import os

import support

DEVICE = ("terminal\npostpro dterm\nres 240\nhor 24\nvert 40\nunitwidth 10\nsizes 10 0\n"
          "fonts 1 R\n")
FONT = "name R\ncharset\na 24 0 97\n"
PAGE = "x T own\nx res 240 24 40\nx init\np1\nx font 1 R\nf1\ns10\nV40\nca\nx trailer\nx stop\n"


class Faults(support.TestCase):
    def complaint(self, device=DEVICE, font=FONT):
        self.write("devown/DESC", device)
        self.write("devown/R", font)
        return self.messages("dterm -F.", PAGE, status=1)

    def test_faulty_devices(self):
        for line, words in [("res 0", "'res' needs a number"), ("unitwidth", "'unitwidth'"),
                            ("hor 99999999999", "'hor'"), ("sizes 9-3 0", "'9-3'"),
                            ("sizes 0", "'sizes'"), ("sizes 10", "'sizes'"),
                            ("fonts 2000000000", "'fonts'"), ("fonts 3 R", "ends inside"),
                            ("alias R", "'alias'"), ("papersize none", "'papersize'")]:
            self.assertRegex(self.complaint(device=DEVICE + line), f"DESC:9: error: .*{words}")
        self.assertIn("no 'res' line", self.complaint(device=""))

    def test_faulty_fonts(self):
        for font, words in [(FONT + "b 24\n", "R:4: error: the glyph 'b' has no valid type"),
                            (FONT + "b 99999999999 0 98\n", "no valid width"),
                            (FONT + "b 24 0 0xFFFFFFFFFFFFFFFFF\n", "no valid code"),
                            ('charset\nb "\n', "R:2: error: the glyph 'b'"),
                            ("kernpairs\na a 1\ncharset\nb\n", "R:4: error: the glyph 'b'"),
                            ("ligatures st\n" + FONT, "R:1: error: 'st'"),
                            ("slant nan\n" + FONT, "'slant'"),
                            ("spacewidth -1\n" + FONT, "'spacewidth'"),
                            ("kernpairs", "no 'charset'"), ("\0" * 99, "no 'charset'"),
                            ("#" * (17 << 20), "16 MiB")]:
            self.assertIn(words, self.complaint(font=font))

    def test_a_pipe_is_not_waited_for(self):
        self.write("devown/DESC", DEVICE)
        os.mkfifo(self.scratch / "devown/R")
        self.assertIn("not a regular file", self.messages("dterm -F.", PAGE, status=1))

    def test_a_missing_device_says_where_it_was_looked_for(self):
        self.assertRegex(self.messages("dterm -Fhere", PAGE, status=1), "devown/DESC in here, ")
