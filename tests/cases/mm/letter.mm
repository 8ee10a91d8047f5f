.\" run: roff -mm -ww -Tascii -P-cbou -rL50 $input | cat -s
.ND "May 1"
.LT SB
.WA "A. Writer" Engineer
1 Street
.WE
.IA "B. Reader"
2 Road
.IE
.LO SA "Dear B.,"
.LO SJ Things
.P
Body.
.FC
.SG
