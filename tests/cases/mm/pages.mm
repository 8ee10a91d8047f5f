.\" run: roff -mm -ww -Tascii -P-cbou -rL24 $input | cat -s
.nr P 4
.PH "'head'%''"
.EH "'even'''"
.OF "'odd'''"
.PF "'''\\\\nP'"
.BS
bottom
.BE
.2C
left
.NCOL
right
.1C 1
.MULB 10 2 10
one
.MULN
two
.MULE
.po 0
.SK
moved
