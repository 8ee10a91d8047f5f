.\" run: roff -mm -ww -Tascii -P-cbou -rL30 $input | cat -s
.COVER
.ND "May 1"
.TL
A title
.br
in two lines
.AF "The Firm"
.AU "A. Writer"
.COVEND
Body.
