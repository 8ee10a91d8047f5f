"""The devices that the build describes."""

import support

TYPESETTERS = ["utf", "ps", "pdf"]
TERMINALS = ["utf8", "ascii", "latin1", "37", "lp", "think"]
NAMES = [name for line in (support.ROOT / "common/text/glyph_names.txt").read_text().splitlines()
         if not line.startswith("#") for name in line.split()[1:] if name != "-"]
NAMES += ["bs", "L1", "LH", "radicalex", "sqrtex"]


def folder(device):
    return support.build_folder() / "share/troff/font" / f"dev{device}"


def charset(device, font):
    """Name: (width, code)."""
    text = (folder(device) / font).read_text().split("\ncharset\n")[1].split("\nkernpairs\n")[0]
    glyphs = {}
    for name, metrics, *rest in map(str.split, text.splitlines()):
        if rest:
            last = int(metrics.split(",")[0]), int(rest[1])
        glyphs[name] = last
    return glyphs


def lines(device, keyword):
    rows = map(str.split, (folder(device) / "DESC").read_text().splitlines())
    return [row[1:] for row in rows if row[0] == keyword]


def on_terminal(device, commands):
    return (f"x T {device}\nx res 240 24 20\nx init\np1\nx font 1 R\nf1\ns10\nV40\nH0\n"
            f"{commands}\nx trailer\nV40\nx stop\n")


class Typesetters(support.TestCase):
    def test_every_name_has_a_glyph(self):
        for device in TYPESETTERS:
            mounted = [font for font in lines(device, "fonts")[0][1:] if font[0] in "SZ"]
            for font in ("R", "CW", "HX") if device == "utf" else ("TR", "CR", "HBI"):
                known = set().union(*(charset(device, name) for name in [font, *mounted]))
                self.assertEqual([name for name in NAMES if name not in known], [], (device, font))

    def test_utf_is_the_manuals(self):
        self.assertEqual(lines("utf", "fonts"), ["10 R I B BI CW H HB HX S1 S".split()])
        widths = [charset("utf", "R")[name][0] for name in "a b Q hy em".split()]
        self.assertEqual(widths, [44, 50, 72, 33, 100])

    def test_ps_has_groffs_codes(self):
        glyphs = charset("ps", "TR")
        codes = {"aq": 8, "'": 39, "-": 45, "ga": 146, "\\-": 173, "fi": 140, "ti": 1, "'e": 233}
        self.assertEqual({name: glyphs[name][1] for name in codes}, codes)

    def test_no_two_glyphs_share_a_code(self):
        for device, font in ("utf", "R"), ("ps", "TR"), ("ps", "S"), ("latin1", "R"):
            rows = (folder(device) / font).read_text().split("\ncharset\n")[1].splitlines()
            codes = [row.split()[3] for row in rows if len(row.split()) > 3]
            self.assertEqual(len(codes), len(set(codes)), (device, font))

    def test_font_names_work_everywhere(self):
        for device in TYPESETTERS + TERMINALS:
            aliases = dict(lines(device, "alias"))
            for name in "R TR H HR HX HBI C CW CR CBI PA S S1 LucidaSansI Jp JPM KOG U-NB".split():
                self.assertTrue((folder(device) / aliases.get(name, name)).exists(), (device, name))


class Terminals(support.TestCase):
    def shown(self, device, name):
        return self.output("dterm", on_terminal(device, f"C{name}")).strip(b"\n")

    def test_every_name_is_listed(self):
        for device in TERMINALS[1:]:
            glyphs = charset(device, "BI")
            self.assertEqual([name for name in NAMES if name not in glyphs], [], device)

    def test_spellings(self):
        self.assertEqual(self.shown("ascii", "em"), b"--")
        self.assertEqual(self.shown("ascii", "'e"), b"e")
        self.assertEqual(self.shown("latin1", "'e"), b"\xe9")
        self.assertEqual(self.shown("utf8", "Fi"), b"ffi")
        self.assertEqual(self.shown("lp", "bu"), b"+\bo")
        self.assertEqual(self.shown("37", "*a"), b"\x0eA\x0f")
        self.assertIn(b"\xf8", self.shown("think", "12"))

    def test_widths_follow_the_spellings(self):
        self.assertEqual(charset("ascii", "R")["te"][0], 24 * len("<there exists>"))
        self.assertEqual([charset("37", "R")[name][0] for name in ("*g", "de", "sr")], [24, 24, 48])

    def test_the_line_printer_has_no_escape_codes(self):
        self.assertNotRegex((folder("lp") / "R").read_text(), r"\\e|\\0[0-3]")
