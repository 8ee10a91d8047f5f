.\" run: roff -mm -ww -Tascii -P-cbou -rL24 $input | cat -s
.DS I
indented
.DS I
nested
.DE
.FG "Centred on the line"
.DE
.DS CB
a
block
.DE
.DF R
floats
to
the
next
page
.DE
The text goes on.
.bp
.B1
boxed
.B2
.VERBON 17
a \fB b
.VERBOFF
.EQ (1)
x
.EN
.TC
