/* The images that --check writes, and the removal of those that an earlier run has left behind. */
#ifndef DRIVERS_DPNG_LEFTOVERS_H
#define DRIVERS_DPNG_LEFTOVERS_H

#include <stdbool.h>

/* The output pattern with -diff before its suffix, which names the images of changes; to be freed.
 */
char *leftovers_highlight_pattern(const char *pattern);

/* Removes the pattern's file for this page. False if there is none, or dpng did not write it. */
bool leftovers_remove(const char *pattern, long ordinal);

/* Removes the files for the pages that follow `last`, up to the first number that has none. */
void leftovers_remove_following(const char *pattern, long last);

/* Removes the files for all pages past `last`, whatever gaps there are between their numbers. */
void leftovers_remove_all_past(const char *pattern, long last);

#endif
