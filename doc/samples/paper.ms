.\" roff paper.ms --output paper.pdf
.ds FAM P
.nr PS 10
.nr VS 13
.nr LL 5.8i
.nr PO 1.3i
.nr FL \n[LL]
.nr PI 1.5m
.nr FI 0
.nr PD 2p
.nr DD 6p
.nr GROWPS 2
.nr PSINCR 2p
.nr HORPHANS 2
.nr PORPHANS 2
.nr HM .9i
.nr FM .8i
.nr PADJ 1
.if n .nr PO 0
.if n .nr LL 72n
.if n .nr FL 72n
.if n .nr PI 3n
.als SN-STYLE SN-NO-DOT
.ds TOC Contents
.ds ABSTRACT Abstract
.ds LH \fIFrom Text to Ink\fP
.ds CH
.ds RH %
.defcolor rule rgb #2a4d7a
.defcolor tint rgb #e4ecf6
.R1
database works.bib
accumulate
bracket-label " [" ] ", "
move-punctuation
.R2
.
.TL
.ps 22
.vs 26
From Text to Ink
.AU
A short tour of troff, set by troff
.AB
.ti +0
A document is plain text with a few requests among its lines.
One command turns it into PDF, PostScript, pictures of its pages, or text for a terminal.
This paper follows that path, and shows on the way what the
.CW -ms
macros can do.
.AE
.CONTENTS
.NH
One formatter, several drivers
.LP
The formatter decides where every letter goes, and does nothing else.
It fills lines, hyphenates words, breaks pages,
and writes the result in a small language that says
\*Qthis glyph, in this font, at this place\*U.\**
.FS
The language dates from about 1979, when troff was freed from the one typesetter it had known.
.FE
A
.I driver
reads that language and makes marks of its own kind, as
.REF pipeline
shows.
They all read the same page, so a preview has the line breaks of the print.
.KS
.PS
boxwid = 0.9; boxht = 1/3
define stage { box "\f(CW$1\fP" shaded "tint" outlined "rule" }
define driver {
	line from Troff.e right 0.2 then up $1 outlined "rule"
	arrow right 0.25 outlined "rule"
	stage($2); move right 0.1; "\fI$3\fP" ljust
}
stage(pic); arrow right 0.3 outlined "rule"
Troff: stage(troff)
driver(0.6,dcairo,PDF and SVG)
driver(0.2,dpost,PostScript)
driver(-0.2,dpng,PNG)
driver(-0.6,dterm,text for a terminal)
move right 1.2
.PE
.CAPTION figure -N pipeline The pipeline, drawn by pic.
.KE
.NH 2
One command for it all
.LP
Nobody has to remember the pipeline.
The
.CW roff
command reads the document, sees which macros and preprocessors it needs,
and takes the format from the output's name:
.P1
roff paper.ms --output paper.pdf
roff paper.ms --output page-%d.png
.P2
It also formats the document again when a page number is wanted before its page is reached.
That is how the contents come to stand at the front,
and how this sentence can send you to the table on
.pdfhref L -D macros -A .
.NH
Writing a paper
.LP
A line that starts with a full stop calls a macro; all else is text.
Where the input lines end makes no difference to the page,
so it is good practice to give each sentence a line of its own.
.NH 2
The macros that matter
.LP
A dozen macros are enough for most papers.
Table\~1 lists them, and is itself the work of
.CW tbl ,
which measures the columns and draws the rules.
.KS
.pdfhref M -N macros
.CAPTION table The common macros.
.TS
center tab(;);
lB lB lB
l lf(CW) l.
_
Part;Macros;Notes
_
Title, authors;TL AU AI;also name the PDF
Contents;CONTENTS;every line is a link
Headings;NH SH;also make the outline
Paragraphs;LP PP IP;flush, indented, or a list item
Footnotes;FS FE;run on to the next page if long
Figures;KF KE;float to where there is room
_
.TE
.KE
.NH 2
Letters and lines
.LP
Input is UTF-8, so a word is typed as it is spelt:
naïve, façade, Straße, Łódź, ½, 20\~°C.
Pairs of letters are kerned, as in AVATAR and \*QTo\*U,
and the letters in \*Qfine\*U and \*Qflow\*U are joined.
.PP
Most formatters fill each line as full as they can and hope for the best with the next.
This paper sets the register
.CW PADJ ,
which has the breaks of a whole paragraph chosen together,
by the method of Knuth and Plass.
.[
knuth-plass
.]
It looks for the breaks that make the least of a sum such as
.EQ #
sum from {i = 1} to n left ( 1 + 100 left | {l - w sub i} over s sub i right | sup 3 right ) sup 2
.EN
where
.I l
is the measure, and each line has the natural width
.I w
and the stretch
.I s .
A tighter line early on can then spare the reader a very loose one later.
.NH
Where to go next
.IP \(bu 2n
The source of this paper is
.CW doc/samples/paper.ms .
For a shorter one to start from, run
.CW "roff --new=paper mine.ms" .
.IP \(bu
The manual pages
.I troff-ms (7),
.I troff-pictures (7)
and
.I troff-pdf (7)
describe the macros.
.IP \(bu
The history of the language, and the papers that defined it, are collected at
.pdfhref W -D https://www.troff.org/ -A . troff.org
