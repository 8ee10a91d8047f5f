"""tbl's command line, its input, and what only a typesetter shows."""

import os
import re
import shutil

import support

TABLE = ".TS\nl l.\ncaf\u00e9\t\u20ac1\n.TE\n"


class Input(support.TestCase):
    def test_copies_what_is_no_table(self):
        text = ".TSX\n.TE\n" + "long " * 50000 + "\n"
        self.assertTrue(self.text("tbl", text).endswith(text))

    def test_classic_mode_takes_anything_after_the_name(self):
        self.assertNotIn("l l.\n", self.text("tbl -C", ".TSH\nl l.\na\tb\n.TEx\n"))

    def test_files_as_people_save_them(self):
        clean = self.output("tbl", TABLE)
        for saved in (TABLE.encode("utf-8-sig"), TABLE.encode("utf-16"), TABLE.encode("utf-32"),
                      TABLE.replace("\n", "\r\n"), TABLE.replace("\n", "\r"), TABLE[:-1],
                      TABLE.replace("\u00e9", "e\u0301"), TABLE.encode("utf-16-be")):
            with self.subTest(saved):
                self.assertEqual(self.output("tbl", saved), clean)
        self.assertEqual(self.output("tbl -K latin-9", TABLE.encode("iso-8859-15")), clean)

    def test_windows_1252_is_named_once(self):
        done = self.execute("tbl", TABLE.encode("cp1252"))
        self.assertEqual(done.stdout, self.output("tbl", TABLE))
        self.assertRegex(done.stderr.decode(), r"\Atbl:-:3: warning: .*-K.*\n\Z")

    def test_nothing_is_decoded_twice(self):
        tagged = '.\\" -*- coding: latin-2-dos -*-\n\u0142\n'.encode("iso-8859-2")
        self.assertIn("\n\u0142\n", self.text("tbl | tbl | tbl -K latin2", tagged))

    def test_tables_without_rows(self):
        self.assertEqual(self.text("tbl | troff -Tutf8 | dterm",
                                   ".TS\n.TE\n.TS\nl.\n.TE\n.TS\nl.\n.sp\n.TE\nx\n").split(), ["x"])

    def test_messages_follow_line_requests(self):
        self.assertIn("tbl:paper.ms:41: warning: 'q'",
                      self.messages("tbl", ".lf 40 paper.ms\n.TS\nlq.\n.TE\n"))

    def test_bad_command_lines_and_files(self):
        self.assertIn("klingon", self.messages("tbl -K klingon", status=2))
        self.assertIn("lost.ms", self.messages("tbl lost.ms", status=1))
        self.assertIn("cannot write", self.messages("tbl > /dev/full", TABLE, status=1))


class Size(support.TestCase):
    def test_limits_keep_the_text_before(self):
        for table, limit in (("l" * 10001 + ".\n", "columns"),
                             ("l" * 5000 + ".\n" + "\n" * 1000, "cells")):
            done = self.execute("tbl", f"before\n.TS\n{table}.TE\n", status=1)
            self.assertRegex(done.stderr.decode(), rf"tbl:-:\d+: error: past the limit .* {limit}")
            self.assertIn(b"before\n", done.stdout)

    def test_code_grows_with_the_table(self):
        def size(rows):
            data = "span\tT{\nblock\nT}\t1.5\n" + "\\^\tT{\nblock\nT}\t1.5\n" * rows
            return len(self.output("tbl", f".TS\nallbox;\nl lx n.\n{data}.TE\n"))
        self.assertLess(size(5000), 12 * size(500))

    def test_a_box_of_many_pages_loses_nothing(self):
        rows = "".join(f"row{n}\tT{{\nblock{n}\nT}}\n" for n in range(1500))
        for length in ("11i", "9000v"):
            shown = self.text("tbl | troff -Tutf8 | dterm",
                              f".pl {length}\n.TS\nallbox;\nl l.\n{rows}.TE\n")
            self.assertEqual(re.findall(r"│row(\d+) +│ block\1 +│", shown),
                             [str(n) for n in range(1500)])


class Typeset(support.TestCase):
    def typeset(self, table):
        return self.text("tbl | troff -Tps", f".TS\n{table}\n.TE\n")

    def height_of(self, word, table):
        before = self.typeset(table).split(f"t{word}\n")[0]
        return int(re.findall(r"^V(\d+)$", before, re.M)[-1])

    def test_point_size(self):
        self.assertRegex(self.typeset("lp+4 l.\nx\ty"), r"(?s)s14000\n.*tx\n.*s10000\n.*ty\n")

    def test_rule_size(self):
        self.assertRegex(self.typeset("linesize(24);\nl.\n_\nx"), r"(?s)s24000\n.*Dl.*s10000\n")

    def test_double_rule_is_two(self):
        self.assertEqual(self.typeset("l.\nx\n=").count("Dl"), 2)

    def test_vertical_rule_meets_a_rule_entry(self):
        def rise(first):
            return int(re.search(r"Dl 0 -(\d+)", self.typeset(f"l l s,l l|l.\nx\t{first}\ny"))[1])
        self.assertEqual((rise("z"), rise("_")), (12000, 17000))

    def test_raised_entry(self):
        self.assertEqual(self.height_of("x", "l.\nx") - self.height_of("x", "lu.\nx"), 6000)

    def test_line_spacing_of_a_block(self):
        table = "lv20.\nT{\nx\n.br\ny\nT}"
        self.assertEqual(self.height_of("y", table) - self.height_of("x", table), 20000)


class Surroundings(support.TestCase):
    def lines(self, document, between="cat"):
        return self.text(f"tbl | {between} | troff -Tascii | dterm",
                         document).strip("\n").split("\n")

    def test_centring_in_force_centres_the_table(self):
        self.assertEqual(self.lines(".ll 11n\n.ce 9\n.TS\nl.\nabc\n.TE\n"), ["    abc"])

    def test_the_separator_may_part_the_keys(self):
        self.assertEqual(self.lines(".TS\ntab(;);\nr;l.\na;b\nlong;c\n.TE\n"),
                         ["   a   b", "long   c"])

    def test_a_table_leaves_the_count_of_unnumbered_lines(self):
        self.assertEqual(self.lines(".nf\n.nm 1\n.nn\n.TS\nl.\nrow\n.TE\nbare\nlast\n"),
                         ["row", "bare", "  1 last"])

    def test_a_classic_eqn_keeps_its_delimiters(self):
        gnu_eqn = shutil.which("eqn", path=os.defpath)
        if not gnu_eqn:
            self.skipTest("GNU eqn is not installed")
        table = ".TS\nl.\nstone\n.TE\nnow $x$\n"
        self.assertEqual(self.lines(table, f"{gnu_eqn} -C -Tascii"), ["stone", "now $x$"])
        for document, option in (table, "'-d$$'"), (".EQ\ndelim $$\n.EN\n" + table, "-C"):
            self.assertNotIn("$", self.lines(document, f"{gnu_eqn} {option} -Tascii")[-1])
