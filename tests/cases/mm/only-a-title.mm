.\" run: troff -mm -Tascii $input
.TL
Nothing follows
