"""With the register LINT set, man and mdoc report a page's faults, each at its own line."""

import re

import support

MAN = ".TH TEST 1 2020-01-02\n.SH NAME\ntest \\- a test\n.SH DESCRIPTION\n"
PROLOGUE = ".Dd May 1, 2020\n.Dt TEST 1\n.Os\n"
NAME = ".Sh NAME\n.Nm test\n.Nd a test\n"
MDOC = PROLOGUE + NAME + ".Sh DESCRIPTION\n"

# Each page has one fault, which is reported at the line that ends in the comment \"!
FAULTY = [
    ('.TH TEST 1\\"!\n.SH NAME\nx\n', "TH has no date"),
    ('.TH "" 1 2020-01-02\\"!\n.SH NAME\nx\n', "TH has no title"),
    ('.TH TEST "" 2020-01-02\\"!\n.SH NAME\nx\n', "TH has no section"),
    ('.SH NAME\\"!\nx\n', "no title"),
    ('.TH TEST 1 2020-01-02\\"!\nx\n', "no NAME section"),
    ('.TH TEST 1 2020-01-02\n.SH USAGE\\"!\nx\n', "should be NAME"),
    ('.TH TEST 1 2020-01-02\n.SH NAME\\"!\n.SH USAGE\nx\n', "NAME section is empty"),
    (MAN + '.RS\\"!\nx\n', "RS has no RE"),
    (MAN + 'x\n.RE\\"!\n', "RE without RS"),
    (MAN + '.RS\nx\n.RE 3\\"!\n.RE\n', "cannot go back to level 3"),
    (MAN + '.EX\\"!\nx\n.SH NEXT\ny\n', "EX has no EE before the next heading"),
    (MAN + '.UR a\\"!\nx\n.UR b\ny\n.UE\n', "UR has no UE before the next link"),
    (MAN + '.UR\\"!\nx\n.UE\n', "UR has no address"),
    (MAN + 'x\n.ME\\"!\n', "ME without MT"),
    (MAN + '.RS\n.UR a\nx\n.RE\\"!\n.UE\n', "while the UR of line 6"),
    (MAN + '.SY a\\"!\nx\n', "SY has no YS"),
    (MAN + '.LS dots\\"!\n.IP x\n.LE\n', "LS needs the type"),
    (MAN + '.TP\\"!\n.TP\na\nb\n', "TP has no text before TP"),
    (MAN + 'x\n.B\\"!\n', "B has no text before the end"),
    (MAN + 'x\n.PP words\\"!\ny\n', "surplus 'words'"),
    (MAN + '.OP\\"!\n', "OP has no option"),
    (MAN + '.RS\\"!\nx\n' + MDOC, "RS has no RE"),
    ('.Dd\\"!\n.Dt TEST 1\n.Os\n' + NAME, "Dd has no date"),
    ('.Dd May 1, 2020\\"!\n.Os\n' + NAME, "Dt is missing"),
    ('.Dd May 1, 2020\\"!\n.Dt TEST 1\n' + NAME, "Os is missing"),
    ('.Dd May 1, 2020\n.Dt TEST\\"!\n.Os\n' + NAME, "Dt has no section"),
    (PROLOGUE + '.Os\\"!\n' + NAME, "second Os"),
    (PROLOGUE + 'x\n.Sh NAME\\"!\n.Nm a\n.Nd b\n', "text before the first section"),
    (PROLOGUE + '.Sh USAGE\\"!\nx\n', "should be NAME"),
    (PROLOGUE + '.Sh NAME\\"!\n.Nm test\n', "Nd is missing"),
    (PROLOGUE + '.Sh NAME\\"!\n.Nm test\n.Nd\n', "Nd is empty"),
    (PROLOGUE + '.Sh NAME\\"!\n.Nd a test\n', "Nm is missing"),
    (MDOC + 'x\n.Os\\"!\ny\n', "Os must come before"),
    (MDOC + '.Nd again\\"!\n', "outside the NAME section"),
    (MDOC + '.Bl -dash\\"!\n.It\nx\n', "Bl has no El before the end"),
    (MDOC + '.Bd -literal\\"!\nx\n.Sh NEXT\ny\n', "Bd has no Ed before the next heading"),
    (MDOC + '.Bf Em\\"!\nx\n', "Bf has no Ef"),
    (MDOC + '.Fo f\\"!\n.Fa x\n', "Fo has no Fc"),
    (MDOC + '.Rs\\"!\n.%T x\n', "Rs has no Re"),
    (MDOC + '.Bl -tag -width Ds\n.It a Xo\\"!\n.It b\nx\n.El\n',
     "Xo has no Xc before the next item"),
    (MDOC + 'x\n.El\\"!\n', "El without Bl"),
    (MDOC + 'x\n.Ek\\"!\n', "Ek without Bk"),
    (MDOC + '.Ar x Oc\\"!\n', "Oc without Oo"),
    (MDOC + '.Ao a Bo b Ac\\"!\n.Bc\n', "Ac comes while the Bo"),
    (MDOC + '.Bl -dash\n.It\n.Bd -literal\nx\n.El\\"!\n.Ed\n', "El comes while the Bd"),
    (MDOC + '.It x\\"!\n', "It outside a list"),
    (MDOC + '.Bl\\"!\n.It\nx\n.El\n', "Bl has no type"),
    (MDOC + '.Bd\\"!\nx\n.Ed\n', "Bd has no type"),
    (MDOC + '.Bl -dash -enum\\"!\n.It\nx\n.El\n', "more than one type"),
    (MDOC + '.Bl -tag -width\\"!\n.It a\nx\n.El\n', "-width has no value"),
    (MDOC + '.Bl -dash odd\\"!\n.It\nx\n.El\n', "surplus 'odd'"),
    (MDOC + '.Bl -dash\\"!\nx\n.It\ny\n.El\n', "text before its first It"),
    (MDOC + '.Bl -dash\n.El\\"!\n', "nothing stands between"),
    (MDOC + '.Bl -tag -width Ds\n.It\\"!\nx\n.El\n', "It has no head"),
    (MDOC + '.Bl -dash\n.It head\\"!\nx\n.El\n', "surplus 'head'"),
    (MDOC + '.Bl -column a\n.It a Ta b Ta c\\"!\n.El\n', "more cells"),
    (MDOC + '.Ar a Ta b\\"!\n', "Ta is outside"),
    (MDOC + '.Xr ls ,\\"!\n', "no section number"),
    (MDOC + '.Op Cm\\"!\n', "Cm has no argument"),
    (MDOC + '.Sm maybe\\"!\n', "on or off"),
    (MDOC + '.Rs\n.%T x\n.Em y\\"!\n.Re\n', "inside a reference"),
    (MDOC + '.St -odd\\"!\n', "unknown standard"),
]

SOUND = [
    MAN + ".RS\n.RS\nx\n.RE 1\n.SY a\n.SY b\n.YS\n.TP\n.B\nx\ny\n.IP a 4\nx\n.SS\nNext\nx\n",
    MAN + ".TS H\nl.\na\n.TH\nb\n.TE\n.LS itemized\n.IP x\ny\n.SH NEXT\nx\n",
    ".TH TEST 1 2020-01-02\n.SH Bezeichnung\n.B test\n",
    MDOC + ".Bl -tag -width Ds\n.It Xo\n.Oo a Oc\n.Xc\nx\n.El\n.Pf Oo x\n",
    MDOC + ".Ex -std\n.Rs\n.%A a\n.Re\n",
    MDOC + ".Bl -diag\n.It No Xo\nx\n.El\n.Bl -column a b\n.It a Ta b\n.It c Ta d\n.El\n",
    MDOC + "x\n" + MDOC + "y\n" + MAN + "z\n" + MDOC + "w\n",
]


class Lint(support.TestCase):
    def problems(self, page, options="-rLINT=1"):
        package = "-mdoc" if page.startswith(".D") else "-man"
        return self.text(f"tbl | troff {package} {options} 2>&1 >/dev/null", page).splitlines()

    def test_each_fault_is_reported_once_at_its_line(self):
        for page, message in FAULTY:
            for device in "utf8", "ps":
                with self.subTest(page=page, device=device):
                    line = page[:page.index('\\"!')].count("\n") + 1
                    problems = self.problems(page, f"-rLINT=1 -T{device}")
                    self.assertEqual(len(problems), 1, problems)
                    self.assertRegex(problems[0], f":{line}: warning: .*{re.escape(message)}")

    def test_sound_pages_pass(self):
        for page in SOUND:
            with self.subTest(page=page):
                self.assertEqual(self.problems(page, "-rLINT=1 -Tutf8"), [])

    def test_the_checks_leave_the_output_alone(self):
        for page in SOUND:
            with self.subTest(page=page):
                self.assertEqual(self.text("tbl | troff -mandoc -Tutf8 -rLINT=1", page),
                                 self.text("tbl | troff -mandoc -Tutf8", page))

    def test_a_reader_is_spared_them(self):
        self.assertEqual(self.problems(".TH TEST 1\n.RS\nx\n", "-Tutf8"), [])
