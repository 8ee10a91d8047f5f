/* Temporary files with no name, which no other program inherits unasked; and private folders. */
#ifndef COMMON_SYSTEM_SCRATCH_H
#define COMMON_SYSTEM_SCRATCH_H

#include <stdio.h>

/* In memory where the system allows. A failure here or in scratch_rewind ends the program. */
FILE *scratch_open(void);

/* Makes all that was written readable from the start, and returns the descriptor. */
int scratch_rewind(FILE *file);

/* A new folder, to be freed: in GROFF_TMPDIR, TMPDIR or /tmp, whichever can be written first. */
char *scratch_folder(void);

/* Removes it with the files in it. */
void scratch_remove_folder(const char *folder);

#endif
