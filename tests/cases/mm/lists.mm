.\" run: roff -mm -ww -Tascii -P-cbou -rL60 $input | cat -s
.AL I
.LI
one
.BL 5 1
.LI
bullet
.LI + 1
prefixed
.LE
.LI
two
.LE
.VL 8 2
.LI tag
text
.LI "a long tag"
text
.LE 1
.BVL 4
.LI broken
text
.LE
.LB 6 0 1 3 a
.LI
lettered
.DL
.LI
dash
.H 1 "Ends the lists"
