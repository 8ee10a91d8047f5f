"""One short document in each package, with the same parts."""

TABLE = ".TS\ntab(;);\ncB s\nl r.\nStock\nrope;12\nT{\ntar\nT};3\n.TE\n"
MS = (".TL\nTides\n.NH\nHarbour\n.PP\nBefore\\**\n.FS\nAside.\n.FE\nafter.\n.IP \\(bu\nfirst\n"
      ".IP \\(bu\nsecond\n.LP\n.DS\nkept   apart\n.DE\n" + TABLE)
ME = (".sh 1 Harbour\n.pp\nBefore\\**\n.(f\n\\**Aside.\n.)f\nafter.\n.bu\nfirst\n.bu\nsecond\n.lp\n"
      ".(l\nkept   apart\n.)l\n" + TABLE)
MM = (".H 1 Harbour\n.P\nBefore\\*F\n.FS\nAside.\n.FE\nafter.\n.BL\n.LI\nfirst\n.LI\nsecond\n.LE\n"
      ".DS\nkept   apart\n.DE\n" + TABLE)
MAN = (".TH TIDES 1\n.SH Harbour\nBefore\nafter.\n.IP \\(bu\nfirst\n.IP \\(bu\nsecond\n.PP\n"
       ".EX\nkept   apart\n.EE\n" + TABLE)
MDOC = (".Dd May 1, 2020\n.Dt TIDES 1\n.Os\n.Sh Harbour\nBefore\nafter.\n.Bl -bullet\n.It\nfirst\n"
        ".It\nsecond\n.El\n.Bd -literal\nkept   apart\n.Ed\n" + TABLE)
PAPERS = {"s": MS, "e": ME, "m": MM}
ALL = {**PAPERS, "an": MAN, "doc": MDOC}
