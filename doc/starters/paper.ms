.\" A paper. To set it: roff THIS-FILE --output paper.pdf
.\" Lines like these are comments. troff-ms(7) describes the macros.
.
.\" The font family: P is Palatino, T Times, or name any installed one.
.ds FAM P
.\" Type size and line spacing, in points; line length and left margin.
.nr PS 10
.nr VS 12
.nr LL 5.8i
.nr PO 1.3i
.\" Larger headings, evener lines, and curled quotation marks.
.nr GROWPS 2
.nr PSINCR 2p
.nr PADJ 1
.nr QUOTES 1
.\" List the references at the end. Add "database FILE.bib" to cite by key.
.R1
accumulate
bracket-label " [" ] ", "
.R2
.
.TL
.ps 20
.vs 24
The Title of the Paper
.AU
Author's Name
.AI
Institution
.AB
.ti +0
Say in a few sentences what the question is, how you went about it,
and what you found.
Many readers will go no further than this.
.AE
.NH
Introduction
.LP
Type the text as it comes, and start each sentence on a new line.
A word can be \fIitalic\fP or \fBbold\fP, and can have a footnote.\**
.FS
This is the footnote.
.FE
Earlier work is cited where it is used
.[
%A First Author
%A Second Author
%T The title of an article
%J Name of the Journal
%V 1
%P 10-20
%D 2000
.]
and listed at the end.
.PP
A second paragraph starts with an indent.
.NH
Method
.LP
The steps are those of
.REF steps ,
and the mean is given by
.REF mean .
.KS
.PS
boxht = 0.35
box "collect"; arrow; box "measure"; arrow; box "compare"
.PE
.\" For a picture from a file, put .IMAGE photo.jpg 50% in place of PS to PE.
.CAPTION figure -N steps The three steps.
.KE
.EQ #mean
x bar = 1 over n sum from {i = 1} to n x sub i
.EN
.NH
Results
.LP
.REF results
has the measurements.
.KS
.CAPTION table -N results What was measured.
.TS
center tab(;);
lB cB cB
l n n.
_
Sample;Count;Mean
_
First;12;3.5
Second;140;12.25
_
.TE
.KE
