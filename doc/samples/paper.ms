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
.nr FM .9i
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
.
.\" stage X Y NAME: a box with a name in it, at that place in the figure.
.de stage
\h'\\$1'\v'\\$2-.15i'\M[tint]\Z@\D'P .9i 0 0 .3i -.9i 0'@\M[]\
\m[rule]\Z@\D'p .9i 0 0 .3i -.9i 0'@\m[]\
\v'.15i+.25m'\h'.45i-(\w'\f(CW\\$3\fP'u/2u)'\f(CW\\$3\fP\fI\h'|\\$1+1i'\\$4\fP
.	sp -1
..
.\" arrow X Y DOWN: from that place, a line with a step in it and a head.
.de arrow
\h'\\$1'\v'\\$2'\m[rule]\D'l .2i 0'\D'l 0 \\$3'\D'l .2i 0'\
\M[rule]\D'P -6p -2p 0 4p'\M[]\m[]
.	sp -1
..
.\" caption LABEL TEXT...
.de caption
.	ce
.	ds label \\$1
.	shift
\s-1\fB\\*[label].\fP\0\\$*\s0
..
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
One formatter, four drivers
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
reads that language and makes marks of its own kind, as Figure\~1 shows.
They all read the same page, so a preview has the line breaks of the print.
.KS
.ie t \{\
.	sp .8
.	nf
.	in +.35i
.	ps 9
.	stage 0 .65i tbl
.	arrow .9i .65i 0
.	stage 1.3i .65i troff
.	arrow 2.2i .65i -.6i
.	arrow 2.2i .65i -.2i
.	arrow 2.2i .65i .2i
.	arrow 2.2i .65i .6i
.	stage 2.6i .05i dcairo "PDF with links, and SVG"
.	stage 2.6i .45i dpost "PostScript, for a printer"
.	stage 2.6i .85i dpng "PNG, one picture for each page"
.	stage 2.6i 1.25i dterm "text, for a terminal or a pager"
.	sp 1.65i
.	ps
.	in
.	fi
.\}
.el \{\
.	DS C
tbl \(-> troff \(-> dcairo, dpost, dpng or dterm
.	DE
.\}
.caption "Figure 1" The pipeline, drawn by troff itself.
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
roff paper.ms | less -R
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
Changes are then easy to make, and easy to see in version control.
.P1
\&.NH
Writing a paper
\&.LP
A line that starts with a full stop calls a macro.\e**
\&.FS
This is its footnote.
\&.FE
.P2
.NH 2
The macros that matter
.LP
A dozen macros are enough for most papers.
Table\~1 lists them, and is itself the work of
.CW tbl ,
which measures the columns and draws the rules.
.KS
.pdfhref M -N macros
.TS
center tab(;);
lB lB lB
l lf(CW) l.
_
Part;Macros;Notes
_
Title, authors;TL AU AI;also name the PDF
Abstract;AB AE;set to a narrower measure
Contents;CONTENTS;every line is a link
Headings;NH SH;also make the outline
Paragraphs;LP PP IP;flush, indented, or a list item
Footnotes;FS FE;run on to the next page if long
Programs;P1 P2;set as typed
Figures;KF KE;float to where there is room
_
.TE
.caption "Table 1" The common macros.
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
by the method of Knuth and Plass.\**
.FS
D.\~E. Knuth and M.\~F. Plass, \*QBreaking paragraphs into lines\*U,
.I "Software: Practice and Experience"
11 (1981).
.FE
A slightly tighter line early on can then spare the reader a very loose one later,
and the page has a more even grey.
.NH
Where to go next
.IP \(bu 2n
The source of this paper is
.CW doc/samples/paper.ms .
Copy it, and replace the words.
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
