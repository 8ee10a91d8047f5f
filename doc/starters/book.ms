.\" A book. To set it: roff THIS-FILE --output book.pdf
.\" Lines like these are comments. troff-ms(7) describes the macros.
.
.ds TITLE The Title of the Book
.\" The font family: P is Palatino, T Times, or name any installed one.
.ds FAM P
.\" Type size and line spacing, in points; line length and margins.
.nr PS 12
.nr VS 16
.nr LL 5.2i
.nr PO 1.6i
.nr HM 1.3i
.nr FM 1.4i
.\" Paragraphs with an indent and no gap, evener lines, curled quotation marks.
.nr PI 1.5m
.nr PD 0
.nr PADJ 1
.nr QUOTES 1
.\" Each level of heading above the third is 3 points larger.
.nr GROWPS 3
.nr PSINCR 3p
.ds CH
.
.\" CHAPTER "title": starts a page with no header, and sets those of the next.
.de CHAPTER
.EH ''''
.OH ''''
.bp
.ds CF %
.rs
.sp 1i
.NH 1
\\$*
.LP
.sp
.ds HEADING \\$*
.EH ''\fI\E*[TITLE]\fP''
.OH ''\fI\E*[HEADING]\fP''
..
.
.\" The title page.
.RP no
.TL
.ps 30
.vs 36
\*[TITLE]
.AU
.ps 16
Author's Name
.ND "Publisher, Year"
.
.CONTENTS
.
.\" A long chapter can have a file of its own, read here with .so FILE
.CHAPTER "The First Chapter"
The first paragraph of a chapter starts at the margin.
Type the text as it comes, and start each sentence on a new line.
A word can be \fIitalic\fP, and can have a footnote.\**
.FS
This is the footnote.
.FE
.PP
Later paragraphs are indented.
"Quotation marks," typed straight, come out curled\[em]and that was a dash.
.NH 2
A section
.LP
Chapters and sections are numbered, and listed in the contents with their pages.
.QP
A long quotation is set in from both margins,
and so needs no quotation marks of its own.
.
.CHAPTER "The Second Chapter"
Each chapter starts a new page.
When one runs on, its pages are headed by its title and that of the book in turn.
