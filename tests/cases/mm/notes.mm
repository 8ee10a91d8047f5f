.\" run: roff -mm -ww -Tascii -P-cbou -rL24 $input | cat -s
.B Text \*F
.FS
Numbered.
.FE
cites\*(Rf
.RS Again
A book.
.RF
twice.\*[Again]
.DS
shown*
.FS *
From a display.
.FE
.DE
