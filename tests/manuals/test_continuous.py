"""A continuous page is made of many sheets, and no seam shows."""

import support

MAN = ".TH LONG 1\n.SH LONG\n" + "".join(f".TP\n{n}\nbody\n" for n in range(1000))
MDOC = (".Dd May 1, 2020\n.Dt LONG 1\n.Os\n.Sh LONG\n.Bl -tag -width 5n\n"
        + "".join(f".It {n}\nbody\n" for n in range(1000)) + ".El\n")


class Continuous(support.TestCase):
    def test_a_long_page_goes_out_in_pieces(self):
        for source in MAN, MDOC:
            self.assertGreater(self.text("troff -mandoc -Tascii", source).count("\np"), 5)

    def test_the_pieces_join_without_a_seam(self):
        for source in MAN, MDOC:
            lines = self.text("troff -mandoc -Tascii | dterm", source).splitlines()
            body = [line.split() for line in lines[3:-1]]
            self.assertEqual(body, [part for n in range(1000) for part in ([str(n), "body"], [])])

    def test_a_long_box_is_whole(self):
        source = ".TH BOX 1\n.SH BOX\n.TS\nbox;\nl.\n" + "row\n" * 500 + ".TE\n.PP\nafter\n"
        lines = self.text("tbl | troff -man -Tutf8 | dterm", source).splitlines()
        inside = [line.replace(" ", "") for line in lines if "│" in line]
        self.assertEqual(inside, ["│row│"] * 500)
        self.assertEqual(sum("┌" in line for line in lines), 1)
