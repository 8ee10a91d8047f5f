.\" run: roff -mm -ww -Tascii -P-cbou -rL66 $input | cat -s
.ND "May 1"
.TL 12 34
The subject
.AF "The Firm"
.AU "A. Writer" AW MH 127 555 2C-1
.AT Engineer
.MT 2
.AS
An abstract that comes late.
.AE
.P
Body.
.FC
.SG ty
.NS 5
A list
.NE
.AV "B. Approver"
