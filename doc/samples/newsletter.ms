.\" roff newsletter.ms --output newsletter.pdf
.ds FAM N
.nr LL 6.5i
.nr PI 1m
.nr PD 2p
.nr PADJ 1
.ds CF \s-2Set in two columns with \-ms\s0
.TL
.ps 28
.vs 32
The Galley
.AU
Notes on setting narrow columns
.2C
.SH
Why columns
.LP
The eye finds the start of the next line most easily when lines are short.
On a wide page, small type therefore wants two columns, and one macro gives them:
.CW 2C .
Text runs down the first column and goes on at the top of the second.
.PP
A narrow measure has its price.
With fewer spaces in a line, each must stretch further to fill it,
so hyphenation and the choice of breaks matter more than they do in a book.\**
.FS
A footnote stays at the foot of its own column.
.FE
.B1
.B "A rule of thumb."
Between forty and seventy characters make a comfortable line.
.B2
.SH
Measures
.LP
Printers count in points and picas, and troff knows both.
.TS
center tab(;);
lB cB rB
l cf(CW) n.
Unit;Letter;Points
_
inch;i;72
centimetre;c;28.35
pica;P;12
point;p;1
.TE
.ne 9i
.SH
Keeping together
.LP
What stands between
.CW KS
and
.CW KE
is never divided between columns.
With
.CW KF
it floats instead: if it does not fit, the text goes on and the block waits for the next column.
.QP
.I
A quotation is indented on both sides, whatever the width of its column.
.LP
Lists keep their shape as well:
.IP 1. 3n
Choose the measure first.
.IP 2.
Choose a size that puts eight or ten words on a line.
.IP 3.
Add space between the lines until the page stops looking dark.
