import support


class Preconv(support.TestCase):
    def test_escapes(self):
        self.assertEqual(self.text("preconv -e UTF-8", "aé\u00a0\u00ad日\U0001F600\n"),
                         ".lf 1 -\na\\[u00E9]\\~\\%\\[u65E5]\\[u1F600]\n")

    def test_named_encoding(self):
        self.assertEqual(self.text("iconv -t koi8-r | preconv -r -e KOI8-R", "я\n"), "\\[u044F]\n")

    def test_default_is_the_last_resort(self):
        self.assertEqual(self.text("iconv -t latin2 | preconv -r -D latin2", "ł\n"), "\\[u0142]\n")
        self.assertEqual(self.text("preconv -r -D latin2", "ł\n"), "\\[u0142]\n")
        self.assertIn("\\[u044F]", self.text("iconv -t koi8-r | preconv -D latin2",
                                             '.\\" -*- coding: koi8-r -*-\nя\n'))

    def test_tells_the_encoding(self):
        self.assertIn("utf-16", self.text("iconv -t utf-16 | preconv -d 2>&1", "a\n"))

    def test_unknown_encoding(self):
        self.assertIn("nonesuch", self.messages("preconv -e nonesuch", status=2))
