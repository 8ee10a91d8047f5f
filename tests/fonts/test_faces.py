"""What a page driver does about faces that are missing, different or out of bounds."""

import shutil

import support

GARAMOND = "EBGaramond12-Regular"


def page(font, glyphs, control=""):
    return (f"x T utf\nx res 720 1 1\nx init\np1\n{control and f'x X face: {control}'}\n"
            f"x font 1 {font}\nf1\ns10\nV720\nH720\n{glyphs}\nx trailer\nV7920\nx stop\n")


class Faces(support.TestCase):
    def test_a_face_that_has_moved_is_found_by_its_name(self):
        control = f"{GARAMOND} style=serif check=0 index=0 later=key file=/no such/file.otf"
        done = self.execute("dpost", page(GARAMOND, "ca", control))
        self.assertIn(GARAMOND.encode(), done.stdout)
        self.assertRegex(done.stderr, b"warning: .* is another version of 'EBGaramond12-Regular'")

    def test_an_absent_face_is_named_once_and_its_text_is_kept(self):
        control = "Gone-Bold style=sans,bold check=1 index=0 file=/gone.otf"
        glyphs = f"Cg9:u0066_0069\nx X face: {control}\nca"
        done = self.execute("dpost", page("Gone-Bold", glyphs, control), status=1)
        self.assertEqual(done.stderr.count(b"\n"), 1)
        self.assertRegex(done.stderr, b":5: error: the face 'Gone-Bold' .*; using HB")
        self.assertIn(b"Helvetica-Bold", done.stdout)

    def test_malformed_controls(self):
        for control in "X index=-1 file=a", "X stray":
            self.assertIn("malformed 'face:'", self.messages("dpost", page("R", "ca", control), 1))

    def test_untrusted_input_may_name_only_installed_files_and_its_own(self):
        installed = self.text(f"mkfontdesc --list {GARAMOND}").split("\t")[-1].strip()
        copy = shutil.copy(installed, self.scratch / "outside.otf")
        self.write("tree/page", page(GARAMOND, "ca", f"{GARAMOND} check=0 file={copy}"))
        self.assertIn("outside.otf is another", self.messages("dpost tree/page"))
        self.assertIn(f"{installed} is another", self.messages("dpost --untrusted tree/page"))

    def test_a_character_that_no_face_has_is_a_box_with_one_warning(self):
        glyphs = "Cu10FFFD\nx font 2 B\nf2\nCu10FFFD"
        self.assertRegex(self.messages("dpost", page("R", glyphs)),
                         r"^[^\n]*warning: no installed font has U\+10FFFD; drawing a box\n$")

    def test_a_description_of_an_installed_face(self):
        (self.scratch / "devutf").mkdir()
        self.output("mkfontdesc --name=G --output=devutf/G 'EB Garamond'")
        self.assertIn(GARAMOND, self.text("dpost -F.", page("G", "ca")))
