.\" A letter. To set it: roff THIS-FILE --output letter.pdf
.\" Lines like these are comments. troff-ms(7) describes the macros.
.
.\" The font family: P is Palatino, T Times, or name any installed one.
.ds FAM P
.\" Type size and line spacing, in points; line length and left margin.
.nr PS 11
.nr VS 15
.nr LL 5.8i
.nr PO 1.3i
.\" Space between paragraphs, no hyphens, and curled quotation marks.
.nr PD 9p
.nr HY 0
.nr QUOTES 1
.
.\" Lines from DS to DE stay as they are typed: R at the right, L at the left.
.DS R
\fB\s+4Your Name\s0\fP
Street and Number
Town and Postcode
you@example.org
.DE
.sp 3
.DS L
Recipient's Name
Organisation
Street and Number
Town and Postcode
.DE
.sp 2
.LP
.\" Today's date. Type one in its place to fix it.
\*[DY]
.LP
.B "The subject of the letter"
.LP
Dear Recipient,
.LP
Say in the first paragraph why you are writing.
Type the text as it comes, and start each sentence on a new line:
the lines are joined and filled for you.
.LP
Give the details in the second.
End with what you would like to happen next, and by when.
.LP
Yours sincerely,
.\" Room to sign.
.sp 3
.LP
Your Name
