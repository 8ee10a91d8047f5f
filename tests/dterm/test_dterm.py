"""dterm, fed intermediate output. Escape sequences are grotty's, and classic codes Plan 9's."""

import subprocess

import support

FONTS = "x font 1 R\nx font 2 I\nx font 3 B\nx font 4 BI\n"
STYLES = "ta\nh24\nf3\ntb\nh24\ntc\nh24\nf2\ntd\nh24\nte\n"
BOX = "Dl 48 0\nDl 0 80\nDl -48 0\nDl 0 -80\nH0\nV80\nDl 48 0\nV120\n"


def start(device="utf8"):
    vertical = 20 if device == "37" else 40
    return f"x T {device}\nx res 240 24 {vertical}\nx init\np1\n{FONTS}f1\ns10\nV40\nH0\n"


def page(body, device="utf8"):
    return f"{start(device)}{body}n40 0\nx stop\n"


class Case(support.TestCase):
    def shown(self, body, options="", device="utf8", env=None):
        return self.text(f"dterm {options}", page(body, device), env)


class Emphasis(Case):
    def test_escape_sequences(self):
        self.assertEqual(self.shown(STYLES),
                         "a \033[1mb c \033[4m\033[22md\033[24m \033[4me\033[0m\n")

    def test_every_way_to_ask_for_overstriking(self):
        struck = "a b\bb c\bc _\bd _\be\n"
        self.assertEqual(self.shown(STYLES, "-c"), struck)
        self.assertEqual(self.shown(STYLES, env={"GROFF_NO_SGR": ""}), struck)
        self.assertEqual(self.shown("x X tty: sgr 0\n" + STYLES), struck)
        self.assertEqual(self.shown("x X tty: sgr 1\n" + STYLES, "-c"), struck)

    def test_options(self):
        for options, expected in (("-c", "_\bx\bx"), ("-cb", "_\bx"), ("-cu", "x\bx"),
                                  ("-cB", "x\bx"), ("-cU", "_\bx"), ("-cbou", "x"),
                                  ("-i", "\033[3m\033[1mx\033[0m"),
                                  ("-r", "\033[7m\033[1mx\033[0m")):
            self.assertEqual(self.shown("f4\ntx\n", options), expected + "\n", options)

    def test_underlined_spaces(self):
        self.assertEqual(self.shown("x u 1\nf2\nta\nh24\ntb\n"), "\033[4ma b\033[0m\n")

    def test_colours(self):
        body = "mr 65535 0 0\nta\nmd\nDFr 0 65535 0\ntb\n"
        self.assertEqual(self.shown(body), "\033[31ma\033[0m\033[42mb\033[0m\n")
        self.assertEqual(self.shown(body, env={"NO_COLOR": "1"}), "ab\n")

    def test_links_close_at_each_line(self):
        link = "\033]8;;https://a.example/\033\\{}\033]8;;\033\\"
        body = "x X link: open https://a.example/\nta\nV80\nH0\ntb\nx X link: close\ntc\n"
        self.assertEqual(self.shown(body), f"{link.format('a')}\n{link.format('b')}c\n")

    def test_direct_colour(self):
        body = "mr 47031 16705 3598\nta\nmd\nDFr 0 0 32896\ntb\n"
        self.assertEqual(self.shown(body, "-t"),
                         "\033[38;2;183;65;14ma\033[0m\033[48;2;0;0;128mb\033[0m\n")

    def test_the_fill_of_an_arrowhead_is_no_ground(self):
        body = "DFg 0\nDP 24 0 0 40 -24 -40\nta\nDFr 0 65535 0\ntb\n"
        self.assertEqual(self.shown(body), "a\033[42mb\033[0m\n")

    def test_link_parameters(self):
        self.assertEqual(self.shown("x X tty: link u: id=1 x;y=2 k=v\nta\n"),
                         "\033]8;id=1:k=v;u:\033\\a\033]8;;\033\\\n")

    def test_a_footer_has_links_of_its_own(self):
        body = ("x X link: open u:\nx X link: suspend\nx X link: suspend\nx X link: open f:\nta\n"
                "x X link: close\nx X link: resume\ntb\n")
        self.assertEqual(self.shown(body), "\033]8;;f:\033\\a\033]8;;u:\033\\b\033]8;;\033\\\n")

    def test_suspended_link(self):
        body = "x X tty: link u:\nx X link: suspend\nta\nx X link: resume\ntb\n"
        self.assertEqual(self.shown(body), "a\033]8;;u:\033\\b\033]8;;\033\\\n")


class Layout(Case):
    def test_sorts_the_page(self):
        self.assertEqual(self.shown("H96\nV80\ntd\nV40\nH96\ntb\nH0\nta\nV120\n"),
                         "a   b\n    d\n\n")

    def test_rules_join(self):
        self.assertEqual(self.shown(BOX), "┌─┐\n├─┤\n└─┘\n")
        self.assertEqual(self.shown(BOX, "-Tascii"), "+-+\n+-+\n+-+\n")
        self.assertEqual(self.shown(BOX, "-d"), "\n\n\n")
        self.assertEqual(self.shown("Dp 48 0 0 40 -48 0\n"), "┌─┐\n└─┘\n")

    def test_wide_and_combining_characters(self):
        self.assertEqual(self.shown("c字\nh48\ncq\nh24\nCu0301\ncx\nH120\ncy\n"), "字q\u0301x y\n")

    def test_overstruck_characters(self):
        self.assertEqual(self.shown("c+\nco\n"), "+\bo\n")
        self.assertEqual(self.shown("c+\nco\n", "--no-overstrike"), "o\n")

    def test_tabs_form_feeds_and_page_lists(self):
        self.assertEqual(self.shown("ta\nH432\ntb\n", "-h"), "a\t\t  b\n")
        self.assertEqual(self.shown("x X tty: tabs\nta\nH432\ntb\n"), "a\t\t  b\n")
        self.assertEqual(self.shown("ta\nV400\n", "-f"), "a\n\f")
        for options in ("-o2", "-o 2"):
            self.assertEqual(self.shown("ta\np2\nV40\nH0\ntb\n", options), "b\n")

    def test_starts_before_a_long_page_ends(self):
        lines = "".join(f"V{40 * n}\nH0\ntline{n}\nn40 0\n" for n in range(1, 1300))
        with subprocess.Popen(["timeout", str(support.PATIENCE_SECONDS), "dterm"],
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
            process.stdin.write((start() + lines).encode())
            process.stdin.flush()
            self.assertEqual(process.stdout.readline(), b"line1\n")
            process.communicate(b"x stop\n")

    def test_text_too_far_back_is_kept(self):
        lines = "".join(f"V{40 * n}\nH0\ntx\nn40 0\n" for n in range(1, 1300))
        done = self.execute("dterm", page(lines + "V40\nH0\ntlate\n"))
        self.assertEqual(done.stdout.split()[-2:], [b"x", b"late"])
        self.assertIn(b"goes back", done.stderr)


class Classic(Case):
    SCRIPTS = "cx\nh24\nV20\nc2\nh24\nV60\nci\nh24\nV40\ncy\n"

    def classic(self, body, options=""):
        return self.shown(body, options, "37")

    def test_half_lines(self):
        self.assertEqual(self.classic(self.SCRIPTS), "x\03382\0339\0339i\0338y\n")
        self.assertEqual(self.classic(self.SCRIPTS, "-Tthink"), "\033Nx\033<2\033=\033=i\033<y\n")
        self.assertEqual(self.classic(self.SCRIPTS, "-Tlp"), "x2iy\n")

    def test_reverse_motion(self):
        body = "ca\nn40 0\nH48\ncb\n"
        self.assertEqual(self.classic(body), "a\n\0337  b\n")
        self.assertEqual(self.classic(body, "-Tlp"), "a b\n")

    def test_emphasis(self):
        body = "f3\ncb\nf2\n24i24,"
        self.assertEqual(self.classic(body), "b\bb\bb\bb_\bi,\n")
        self.assertEqual(self.classic(body, "-Tthink"), "\033N\016b\033&dD\017i,\033&d@\n")

    def test_greek_of_another_width(self):
        self.assertEqual(self.classic("C*a\n"), "\016A\017\n")
        self.assertEqual(self.classic("C->\n48x48y", "-Tutf8"), "→x y\n")
        self.assertEqual(self.shown("C->\nh24\ntx\nH144\nty\n", "-Tascii"), "->x   y\n")

    def test_half_lines_that_would_hide_each_other(self):
        body = "V80\ncx\nh24\nV60\nca\nV100\ncb\n"
        self.assertEqual(self.classic(body, "-Tlp").split(), ["xa", "b"])

    def test_typeset_input(self):
        source = ("x T utf\nx res 720 1 1\nx init\np1\nx font 1 R\ns10\nf1\nH0\nV120\n"
                  "ch\n50e44l28l28o50,w50w72o50r33l28dn120 0\nx stop\n")
        self.assertEqual(self.text("dterm", source), "hello, world\n")


class Safety(Case):
    def test_no_control_character_passes(self):
        body = ("N27\nh24\nc\033\nh24\nCu009B\nh24\nCchar7\nh24\ntz\177\n"
                "x X link: open a\033]\007b\ntq\n")
        for device in ("utf8", "latin1", "ascii", "lp"):
            done = self.execute(f"dterm -T{device}", page(body))
            shown = done.stdout.replace(b"\033]8;;", b"").replace(b"\033\\", b"")
            self.assertRegex(shown + done.stderr, rb"\A[ -~\n]*\Z")
            self.assertIn(b"q", shown)

    def test_untrusted_links(self):
        self.assertEqual(self.shown("x X link: open file:///x\nta\n", "--untrusted"), "a\n")

    def test_vast_distances(self):
        shown = self.shown("ta\nH1000000000\ntb\nDl -1000000000 0\nV1000000000\ntc\n")
        self.assertLess(len(shown), 100000)
        self.assertEqual([c for c in shown if c.isalpha()], ["a", "b", "c"])

    def test_untrusted_budget(self):
        source = page("V400000\np1\n" * 10000)
        self.assertIn("limit", self.messages("dterm --untrusted > /dev/null", source, status=1))

    def test_cut_off_input_keeps_its_text(self):
        self.assertEqual(self.execute("dterm", start() + "ta\n", status=1).stdout, b"a\n")

    def test_wrong_devices_and_a_full_disk(self):
        self.assertIn("vt52", self.messages("dterm -Tvt52", page(""), status=1))
        self.assertIn("not a terminal", self.messages("dterm -Tps", page(""), status=1))
        self.assertIn("cannot write", self.messages("dterm > /dev/full", page("ta\n"), status=1))
