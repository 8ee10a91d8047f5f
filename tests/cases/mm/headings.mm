.\" run: roff -mm -ww -Tascii -P-cbou -rL24 $input | cat -s
.nr Cl 3
.nr Pt 2
.H 1 "A first heading, which is so long that it must run on to a second line"
.P
Flush after a heading.
.P
Indented.
.H 2 Second
.H 3 Third.
Runs in.
.HU Unnumbered
.HM I a
.nr Hc 1
.H 1 Centred
.de HX
.ds }0 \\$1/\\$2:\ \"
..
.H 2 Hooked
.APP "" Data
.H 2 Within
.TC
