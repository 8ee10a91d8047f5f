.\" An article in two columns. To set it: roff THIS-FILE --output article.pdf
.\" Lines like these are comments. troff-ms(7) describes the macros.
.
.\" The font family: T is Times, P Palatino, or name any installed one.
.ds FAM T
.\" Line length, left margin, and the indent of a paragraph.
.nr LL 6.6i
.nr PO 0.9i
.nr PI 1m
.\" Evener lines, curled quotation marks, and columns that end level.
.nr PADJ 1
.nr QUOTES 1
.nr BALANCE 1
.
.TL
.ps 22
.vs 26
The Title of the Article
.AU
First Author and Second Author
.AI
Institution
.AB
.ti +0
The title and the abstract run across the page.
Say here what the article shows, and why that matters to its readers.
.AE
.2C
.NH
Introduction
.LP
From here the text runs down the first column and goes on at the top of the second.
Type it as it comes, and start each sentence on a new line.
A word can be \fIitalic\fP or \fBbold\fP.
.PP
A second paragraph starts with an indent.
Use it to say what was known before, what was still missing,
and what the sections that follow will add.
.NH
Method
.LP
Describe the work closely enough for a reader to repeat it.
A list helps where there are several steps:
.IP 1. 3n
Say what was collected, and where it came from.
.IP 2.
Say how it was measured.
.IP 3.
Say what it was compared with.
.NH 2
A subsection
.LP
Equations, tables and pictures take the width of their column.
.EQ #
y = a x sup 2 + b x + c
.EN
.NH
Results
.LP
Give the main finding first.
The figures behind it are in
.REF results .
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
Third;8;0.75
_
.TE
.KE
.NH
Conclusion
.LP
Say what follows from the results, and what is left to do.
.\" Back to one column, which levels the two.
.1C
