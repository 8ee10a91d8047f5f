.\" run: roff -mm -ww -Tascii -P-cbou -rL40 $input | cat -s
.TL
No MT
.AU Writer
.H Heading with no level
.LI
No list.
.LE words
.DE
.GETPN nowhere
.AL
.DS
Left open.
