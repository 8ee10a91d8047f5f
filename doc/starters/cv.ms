.\" A curriculum vitae. To set it: roff THIS-FILE --output cv.pdf
.\" Lines like these are comments. troff-ms(7) describes the macros.
.
.\" The font family: H is Helvetica, P Palatino, or name any installed one.
.ds FAM H
.\" Line spacing, space between items, line length, left margin, no hyphens.
.nr VS 14
.nr PD 1p
.nr LL 6.3i
.nr PO 1.05i
.nr HY 0
.defcolor accent rgb #2a4d7a
.
.\" PART "heading": a heading with a rule under it.
.de PART
.sp
.SH 1
\m[accent]\s+2\\$*\s0\m[]
.LP
.if t \m[accent]\v'-.8v'\D'l \\n[.l]u 0'\m[]
.if t .sp -1
..
.\" ENTRY "what" "where" "when": one line, with the dates at the right.
.de ENTRY
.sp 0.4
.LP
.ne 3
.ta \\n[.l]uR
\fB\\$1\fP, \\$2\t\\$3
..
.
.LP
.ps 26
.vs 30
\m[accent]\fBYour Name\fP\m[]
.LP
Town \[bu] Telephone \[bu]
.pdfhref W -D mailto:you@example.org you@example.org
\[bu]
.pdfhref W -D https://example.org example.org
.
.PART Profile
.sp 0.4
Say in two or three lines what you do, what you are good at,
and what kind of work you are looking for.
.
.PART Experience
.ENTRY "Present Position" "Employer" "Year\[en]present"
.IP \[bu] 2n
Something that you achieved, with a figure that shows its size.
.IP \[bu]
Something that you were responsible for.
.ENTRY "Earlier Position" "Employer" "Year\[en]Year"
.IP \[bu] 2n
What you did there, and what came of it.
.
.PART Education
.ENTRY "Degree and Subject" "University" "Year\[en]Year"
.LP
The title of a thesis, or an award.
.ENTRY "Earlier Qualification" "School" "Year"
.
.PART Skills
.sp 0.4
.IP \fBLanguages\fP 1i
Those that you speak, and how well.
.IP \fBTools\fP
Those that you work with.
