.\" run: roff -mm -ww -Tascii -P-cbou -rL24 $input | cat -s
.INITR places
.GETR later
.IND pear
.IND Zoo
.H 1 First
.bp
.H 2 Second
.SETR later saved
.IND pear
.IND apple tree
.GETST later
.INDP
