/* Nameless temporary files, which vanish when closed and which no stage inherits unasked. */
#ifndef FORMATTER_LAUNCH_SCRATCH_H
#define FORMATTER_LAUNCH_SCRATCH_H

#include <stdio.h>

/* In TMPDIR, or else /tmp. A failure here or in scratch_rewind ends the program. */
FILE *scratch_open(void);

/* Makes all that was written readable from the start, and returns the descriptor. */
int scratch_rewind(FILE *file);

#endif
