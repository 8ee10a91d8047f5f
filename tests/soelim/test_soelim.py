import support


class Soelim(support.TestCase):
    def test_includes_and_keeps_places(self):
        self.assertEqual(self.text("printf in >b; soelim | tail -n +2", "a\n.so b\nc\n"),
                         ".lf 1 -\na\n.lf 1 b\nin\n.lf 3 -\nc\n")

    def test_tex_comments(self):
        self.assertEqual(self.text("echo in >b; soelim -t", ".so b\n"),
                         "% file -, line 1\n% file b, line 1\nin\n% file -, line 2\n")

    def test_names(self):
        self.assertEqual(self.text("echo 1 >'a b'; echo 2 >c; soelim -r",
                                   '.so a\\ b\n.so a b\n.so c \\" remark\n'
                                   '.so \\*x\n. so c\n.soc\n'),
                         "1\n1\n2\n.so \\*x\n. so c\n.soc\n")

    def test_classic_and_search_order(self):
        self.assertEqual(self.text("mkdir d; echo 1 >d/c; echo 2 >c; soelim -rC -I d", ".soc\n"),
                         "1\n")

    def test_each_file_has_its_own_encoding(self):
        self.assertEqual(self.text("echo é | iconv -t utf-16 >b; soelim -r", "ü\n.so b\n"),
                         "ü\né\n")

    def test_missing_file(self):
        self.assertIn("-:2: error: cannot open 'b'",
                      self.messages("soelim", "a\n.so b\n", status=1))

    def test_file_that_includes_itself(self):
        self.assertIn("within one another", self.messages("echo .so a >a; soelim a", status=1))

    def test_untrusted_stays_in_its_directory(self):
        self.assertIn("--untrusted", self.messages(
            "mkdir d; echo x >b; echo .so b >d/a; soelim --untrusted d/a", status=1))
