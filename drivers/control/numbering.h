/* The series of page labels that `pdf: pagenumbering` starts, such as i, ii, iii or. */
#ifndef DRIVERS_CONTROL_NUMBERING_H
#define DRIVERS_CONTROL_NUMBERING_H

#include <stdbool.h>

/* Zeroed, it gives no labels. */
struct numbering {
	char style; /* D, R, r, A or a; or `.` for the prefix alone */
	char *prefix;
	long next;
};

/* Reads `style prefix start`, or nothing to end the series. False if they are malformed. */
bool numbering_read(struct numbering *numbering, const char *arguments);

/* The label of the next page, to be freed; or NULL. */
char *numbering_next(struct numbering *numbering);

void numbering_end(struct numbering *numbering);

#endif
