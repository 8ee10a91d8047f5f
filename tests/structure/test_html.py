"""dhtml makes elements of what the packages mark, and no markup of a document's text."""

import base64
import re

import samples
import support

PIXEL = base64.b64decode("iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGP4z8AAAAMBAQDJ"
                         "/pLvAAAAAElFTkSuQmCC")


class Case(support.TestCase):
    def html(self, document, options=""):
        return self.text(f"roff -Thtml --fragment {options}", document).replace("\n", " ").strip()


class Packages(Case):
    def test_each_marks_its_parts(self):
        for package, document in samples.ALL.items():
            with self.subTest(package):
                page = self.html(document, f"-m{package}")
                self.assertRegex(page, r'<h2 id="Harbour">(<i>)?[^<]*Harbour *(</i>)?</h2>')
                self.assertRegex(page, r"<p>Before.* after\.</p>")
                self.assertIn("<ul> <li>first</li> <li>second</li> </ul>", page)
                self.assertIn("<pre>kept   apart</pre>", page)
                self.assertIn('<tr><th colspan="2" class="centred"><b>Stock</b></th></tr> '
                              '<tr><td>rope</td><td class="right">12</td></tr> '
                              '<tr><td>tar</td>', page)

    def test_footnotes_are_linked_both_ways(self):
        for package, document in samples.PAPERS.items():
            with self.subTest(package):
                self.assertRegex(self.html(document, f"-m{package}"),
                                 r'<a id="mark=1" href="#note=1"[^>]*><sup>1</sup></a>.*</table>.*'
                                 r'<div id="note=1"><a href="#mark=1".*Aside')

    def test_contents_lead_to_headings(self):
        for document in ".CONTENTS\n.NH\nQuay\n.LP\nText.\n", ".NH\n.XN Quay\n.LP\nText.\n.TC\n":
            page = self.html(document, "-ms")
            target, = re.findall(r'<p class="entry"[^>]*><a href="#([^"]*)">1\.\s+Quay</a></p>',
                                 page)
            self.assertIn(f'id="{target}"', page)

    def test_what_is_printed_later_is_read_later(self):
        page = self.html(".TL\nTitle\n.AS\nsummary\n.AE\n.MT 4\n.P\none\\*(Rf\n.RS\nwork\n.RF\n"
                         "two\n.P\nthree\n", "-mm")
        self.assertRegex(page, 'ABSTRACT.*summary.*one<a href="#(.*?)".* two</p>.*three.*'
                               r'id="\1".*work')

    def test_running_heads_of_later_pages_are_kept(self):
        self.assertRegex(self.html(".EH ''Even''\n.OH ''Odd''\n.LP\nText.\n", "-ms"),
                         "<footer>Even.*Odd</footer>")

    def test_manual_pages_have_anchors_and_references(self):
        page = self.html(".TH A 1\n.SH OPTIONS\n.TP\n\\-a, \\-\\-all=WHEN\nSee\n.BR ls (1).\n",
                         "--manual-url=/man%S/%N.html")
        self.assertIn('<dt><span id="-a"></span><span id="--all"></span>-a, --all=WHEN</dt>', page)
        self.assertIn('<a href="/man1/ls.html">ls</a></b>(1).', page)

    def test_columns_of_mdoc_are_a_table(self):
        page = self.html(".Dd\n.Dt A 1\n.Sh B\n.Bl -column a b\n.It one Ta two\n.El\n")
        self.assertIn("<tr><td>one</td><td>two</td></tr>", page)

    def test_equations_pictures_and_images(self):
        self.write("a.png", PIXEL)
        page = self.html('.LP\n.EQ\nx sup 2\n.EN\n.PS\nbox "in"\n.PE\n.ALT A red dot\n'
                         '.IMAGE a.png\n')
        self.assertIn('<math display="block"><msup><mi>x</mi><mn>2</mn></msup></math>', page)
        self.assertRegex(page, r"<svg .*<path .*>in</text>")
        self.assertRegex(page, '<img alt="A red dot" [^>]*base64,'
                         + re.escape(base64.b64encode(PIXEL).decode()))


class Unmarked(Case):
    def test_keeps_paragraphs_lines_and_fonts(self):
        self.assertEqual(self.html("one \\fBtwo\\fP\nthree\\u2\\d\n.br\nfour\n.sp\n.ce\nfive\n"
                                   ".nf\n a  b\nc\n"),
                         '<p>one <b>two</b> three<sup>2</sup><br> four</p> '
                         '<p class="centred">five</p> <pre> a  b c</pre>')

    def test_runs_of_glyphs_are_read_as_single_glyphs_are(self):
        text = ("One two.  Three   <four> \\fBbold\\fP é \\z_a b\\h'-1n'b\\h'.4n'c \\(fi x\n"
                ".nf\n a\tb  c d\n")
        pages = self.text("troff -Thtml", text * 2)
        # A run ends at any change of size, even one that is undone at once.
        size = re.search(r"^s\d+$", pages, re.M)[0]
        apart = re.sub(r"^(w?)t(.+)$", lambda word: word[1] + "\n".join(
            f"s1\n{size}\nt{letter}" for letter in word[2]), pages, flags=re.M)
        self.assertGreater(len(apart), len(pages) + 200)
        self.assertEqual(self.text("dhtml", apart), self.text("dhtml", pages))

    def test_neither_breaks_nor_hyphenates(self):
        words = " ".join(["hyphenation"] * 500)
        for mode in "", ".padj\n":
            self.assertEqual(self.html(f"{mode}.ll 1i\n{words}\n"), f"<p>{words}</p>")

    def test_keeps_the_words_of_a_running_head(self):
        self.assertEqual(self.html(".de h\n.tl 'Head'%''\n..\n.wh 0 h\nbody\n"),
                         "<p>body</p> <footer>Head</footer>")

    def test_refuses_another_devices_output(self):
        self.assertIn("-Thtml", self.messages("troff -Tps | dhtml", "word\n", status=1))


class Safety(Case):
    def test_text_stays_text(self):
        page = self.text("roff -Thtml", '.TL\n</title><x>\n.SH\n"><x>\n.LP\n<x>&amp;\n'
                         "\\X'anchor: \"><x>'\\X'link: open http://a/\"><x>'a\\X'link: close'\n")
        self.assertNotIn("<x>", page)
        self.assertIn("&lt;x&gt;&amp;amp;", page)

    def test_mathml_is_only_mathml(self):
        page = self.html('.structure begin formula\n'
                         '.structure mathml <math href="a"><script>b</script>'
                         '<mi onclick="c" style="background:url(d)" mathvariant="normal">e\nx\n')
        self.assertEqual(page, '<p><math>b<mi mathvariant="normal">e</mi></math></p>')

    def test_links_are_limited(self):
        for options, target in ("", "javascript:a"), ("--untrusted", "file:///a"):
            done = self.execute(f"roff -Thtml {options}", f"\\X'link: open {target}'word\n")
            self.assertNotIn(b"href", done.stdout)
            self.assertIn(b"warning", done.stderr)

    def test_depth_is_limited(self):
        done = self.execute("roff -Thtml", ".structure begin quote\n" * 5000 + "word\n")
        self.assertIn(b"word", done.stdout)
        self.assertIn(b"100 deep", done.stderr)


class Browsers(support.TestCase):
    def test_tidy_finds_no_error(self):
        self.require("tidy")
        for package, document in samples.ALL.items():
            self.output(f"roff -m{package} --output a.html", document)
            self.assertEqual(self.text("tidy -q -e --show-warnings no a.html 2>&1 || true"), "")

    def test_a_page_fits_a_phone(self):
        self.require("chromium")
        page = self.text("roff -Thtml", samples.MS + ".DS\n" + "wide " * 80 + "\n.DE\n")
        probe = "<script>document.title = document.body.scrollWidth <= innerWidth</script></body>"
        self.write("a.html", page.replace("</body>", probe))
        shown = self.execute('chromium --headless --no-sandbox --disable-gpu --window-size=500,800 '
                             '--disable-background-networking --user-data-dir="$PWD/profile" '
                             '--dump-dom "file://$PWD/a.html"')
        self.assertIn(b"<title>true</title>", shown.stdout)
