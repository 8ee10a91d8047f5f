"""mkfontdesc."""

import support


class Describing(support.TestCase):
    def test_lists_each_face_once(self):
        rows = self.text("mkfontdesc --list 'NIMBUS roman'").splitlines()
        self.assertEqual([row.split("\t")[1] for row in rows],
                         ["Bold", "Bold Italic", "Italic", "Regular"])

    def test_gives_metrics_ligatures_and_kerning(self):
        text = self.text("mkfontdesc -Tps --name=X 'Nimbus Roman'")
        for line in ("name X", "spacewidth 250", "ligatures ff fi fl ffi ffl 0",
                     "A\t722,674\t2\t65\tA", 'hy\t"'):
            self.assertIn(f"\n{line}\n", text)
        self.assertRegex(text, r"(?s)\nkernpairs\n.*\nA V -1\d\d\n")
        self.assertRegex(text, r"\nu0418_0306\t\S+\t2\t1049\t")

    def test_an_italic_has_corrections(self):
        self.assertRegex(self.text("mkfontdesc -Tps --italic 'Nimbus Roman'"),
                         r"\nf\t278,678,207,196,197,100\t3\t")

    def test_type_1_has_its_slant(self):
        installed = self.text("mkfontdesc --list NimbusSans-Italic").split("\t")[-1].strip()
        type1 = installed.replace("/opentype/", "/type1/").replace(".otf", ".t1")
        self.assertIn("\nslant 12\n", self.text(["mkfontdesc", type1]))

    def test_a_fixed_width_face_has_no_ligatures_or_kerning(self):
        self.assertNotRegex(self.text("mkfontdesc Courier"), r"\n(ligatures|kernpairs)")

    def test_glyph_lists(self):
        self.write("list", "# Two glyphs.\nU+0041 7 --- first\n@500;box,0,200,500,300 200 thick\n")
        text = self.text("mkfontdesc --glyphs=list --listed Times-Roman")
        self.assertEqual(text.split("charset\n")[1],
                         "first\t72,67\t2\t7\tA\nthick\t50,30\t0\t200\t@500;box,0,200,500,300\n")

    def test_failures_leave_no_file(self):
        self.write("list", "@5;blot - x\n")
        for arguments, words in [("Nothing", "no font is called 'Nothing'"),
                                 ("--glyphs=list Courier", "cannot be drawn"),
                                 ("--glyphs=lost Courier", "lost"), ("-Tlp Courier", "terminal"),
                                 ("--list nothing-at-all", "no installed font matches")]:
            self.assertIn(words, self.messages(f"mkfontdesc --output=X {arguments}", status=1))
            self.assertFalse((self.scratch / "X").exists())

    def test_wrong_command_lines(self):
        for arguments in "", "Courier Symbol", "--ligatures=st Courier", "--name='a b' Courier":
            self.assertIn("mkfontdesc", self.messages(f"mkfontdesc {arguments}", status=2))
