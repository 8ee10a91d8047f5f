"""The README's examples run as they stand, and its links lead somewhere."""

import re

import support

README = (support.ROOT / "README.md").read_text()


class Readme(support.TestCase):
    def test_examples_run_and_give_what_they_name(self):
        (self.scratch / "doc").symlink_to(support.ROOT / "doc")
        shown = "".join(self.text(command)
                        for block in re.findall(r"(?s)```sh\n(.*?)```", README)
                        for command in block.splitlines())
        self.assertIn("Notes on setting narrow columns", re.sub(".\b", "", shown))
        for name, start in (("mine.pdf", b"%PDF"), ("mine.html", b"<!DO"),
                            ("newsletter.ps", b"%!PS"), ("newsletter.pdf", b"%PDF"),
                            ("page-1.png", b"\x89PNG")):
            self.assertEqual((self.scratch / name).read_bytes()[:4], start)

    def test_links_in_every_page_lead_to_files(self):
        for page in [support.ROOT / "README.md", *support.ROOT.glob("doc/*.md")]:
            for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text()):
                with self.subTest(f"{page.name}: {target}"):
                    self.assertTrue((page.parent / target).exists())
