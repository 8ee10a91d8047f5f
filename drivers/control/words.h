/* Takes the text of a device control apart. Each function skips white space before it reads. */
#ifndef DRIVERS_CONTROL_WORDS_H
#define DRIVERS_CONTROL_WORDS_H

#include <stdbool.h>
#include <stddef.h>

#define WORDS_SPACE " \t\r\n"

bool words_at_end(const char **cursor);

/* Moves past `keyword` if it comes next, and does not merely start a longer word. */
bool words_take(const char **cursor, const char *keyword);

/* Decimal numbers of a sane size, parted by white space or commas. Moves only if all are there. */
bool words_numbers(const char **cursor, double *numbers, size_t count);

/* The next word, which may be empty; to be freed. */
char *words_next(const char **cursor);

/* The same, or all that lies between double quotes if one comes next. */
char *words_next_quoted(const char **cursor);

/* The text without white space at either end; to be freed. */
char *words_trimmed(const char *text);

/* The same as UTF-8, with stray bytes read as Latin-1 and spaces for control characters. */
char *words_clean(const char *text);

#endif
