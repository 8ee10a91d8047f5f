/* roff --new: copies one of the starting points in share/troff/starters, each named for its kind.
 */
#ifndef FORMATTER_LAUNCH_STARTER_H
#define FORMATTER_LAUNCH_STARTER_H

/* Makes the file `path`, unless anything has that name already. Returns the exit status. */
int starter_write(const char *kind, const char *path);

#endif
