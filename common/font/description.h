/* What device and font descriptions share: a file read whole and cut into words where it lies. */
#ifndef COMMON_FONT_DESCRIPTION_H
#define COMMON_FONT_DESCRIPTION_H

#include "common/base/diag.h"
#include "common/system/search_path.h"

#include <stdbool.h>
#include <stdint.h>

struct description {
	char *text; /* the caller's to free */
	char *end;
	char *next_line;
	char *cursor; /* in the current line, which ends with a NUL */
	struct place place;
};

/* The path of the file `name` of a device, to be freed; or NULL. Neither name may hold a slash. */
char *description_find(const struct search_path *font_path, const char *device, const char *name);

/* False after an error. `path` must outlive the description. */
bool description_read(struct description *description, const char *path);

/* Moves to the next line. False at the end of the file. */
bool description_next_line(struct description *description);

/* The line's next word, or NULL. */
char *description_word(struct description *description);

/* The rest of the line, without the blanks around it. It can still be cut into words. */
char *description_rest(struct description *description);

/* Reads a decimal number at `*cursor`, which moves past it. False if there is none in range. */
bool description_decimal(const char **cursor, int32_t *number);

/* Whether all of `word`, which may be NULL, is a decimal number within bounds. */
bool description_number(const char *word, int32_t least, int32_t most, int32_t *number);

#endif
