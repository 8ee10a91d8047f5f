"""dcairo -Tsvg."""

from xml.etree import ElementTree

import support
from painting import document

SVG = "{http://www.w3.org/2000/svg}"
HREF = "{http://www.w3.org/1999/xlink}href"


class Svg(support.TestCase):
    def make(self, page):
        return ElementTree.fromstring(self.output("dcairo -Tsvg", document(page)))

    def test_a_file_for_each_page(self):
        self.output("dcairo --paper=200px100p --output=%d.svg", document("tone", "ttwo"))
        for name, word in (("1.svg", "one"), ("2.svg", "two")):
            root = ElementTree.parse(self.scratch / name).getroot()
            self.assertEqual((root.get("width"), root.get("height")), ("200pt", "100pt"))
            self.assertEqual(root.find(f".//{SVG}text").text, word)

    def test_glyphs_are_shapes_in_their_places(self):
        uses = self.make("tHH").iter(f"{SVG}use")
        self.assertEqual([(float(use.get("x")), float(use.get("y"))) for use in uses],
                         [(72, 72), (79.22, 72)])

    def test_any_text_stays_text(self):
        root = self.make('x X info: Title </title><script>&"\n'
                         'x X link: open https://example.org/"><b>&\n'
                         "t</text>&amp;\nwh2500\nt]]>\nx X link: close")
        self.assertEqual(root.find(f"{SVG}title").text, '</title><script>&"')
        self.assertEqual(root.find(f".//{SVG}text").text, "</text>&amp; ]]>")
        self.assertEqual(root.find(f".//{SVG}a").get(HREF), 'https://example.org/"><b>&')

    def test_a_link_cannot_be_a_script(self):
        root = self.make("x X link: open JavaScript:alert(1)\ntx\nx X link: close")
        self.assertIsNone(root.find(f".//{SVG}a"))

    def test_a_second_page_needs_a_pattern(self):
        done = self.execute("dcairo -Tsvg", document("tone", "ttwo"), 1)
        self.assertIn(b"--output=page-%03d.svg", done.stderr)
        self.assertEqual(ElementTree.fromstring(done.stdout).find(f".//{SVG}text").text, "one")
