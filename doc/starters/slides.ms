.\" Slides. To set them: roff THIS-FILE --output slides.pdf
.\" Lines like these are comments. troff-ms(7) describes the macros.
.
.\" A 16:9 page, which a viewer enlarges to fill the screen, and its margins.
.papersize 16c 9c
.nr PO 1.2c
.nr LL 13.6c
.nr HM 0.9c
.nr FM 1.8c
.\" The font family: H is Helvetica, or name any installed one.
.ds FAM H
.\" Type size and line spacing, in points; space between items; no hyphens.
.nr PS 13
.nr VS 17
.nr PD 6p
.nr HY 0
.defcolor accent rgb #2a4d7a
.ds CH
.
.\" SLIDE "title": starts a slide, with its number at the foot.
.de SLIDE
.LP
.bp
.ds RF \s8\m[accent]%\m[]\s0
.SH 1
\m[accent]\s+6\\$*\s0\m[]
.LP
.na
..
.
.TL
.ps 26
.vs 32
\m[accent]The Title of the Talk\m[]
.AU
Speaker's Name
.AI
Occasion and Date
.
.SLIDE "One idea to a slide"
.IP \[bu] 2n
Make the first point in a few words
.IP \[bu]
Give the \fBevidence\fP for it
.RS
.IP \[en] 2n
with a detail, if one is needed
.RE
.\" To show what follows only at the next key, put .br and .pdfpause here.
.IP \[bu] 2n
Say what follows from it
.
.SLIDE "A picture says it faster"
.sp
.\" For a picture from a file, put .IMAGE photo.jpg 60% in place of PS to PE.
.PS
boxwid = 1.1; boxht = 0.6
box "question"; arrow; box "method"; arrow; box "answer"
.PE
