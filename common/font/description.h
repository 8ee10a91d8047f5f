/* What device and font descriptions share: a file read whole and cut into words where it lies. */
#ifndef COMMON_FONT_DESCRIPTION_H
#define COMMON_FONT_DESCRIPTION_H

#include "common/base/diag.h"
#include "common/system/search_path.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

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

/* The same with no message: returns what went wrong, or NULL. */
const char *description_try(struct description *description, const char *path);

/* Moves to the next line. False at the end of the file. */
static inline bool description_next_line(struct description *description)
{
	char *line = description->next_line;

	if (line == description->end)
		return false;
	char *newline = memchr(line, '\n', (size_t)(description->end - line));

	if (newline)
		*newline = '\0';
	description->next_line = newline ? newline + 1 : description->end;
	description->cursor = line;
	description->place.line++;
	return true;
}

static inline bool description_is_blank(char byte)
{
	return (unsigned char)byte <= ' ' && (byte == ' ' || byte == '\t' || byte == '\r');
}

/* The line's next word, or NULL. */
static inline char *description_word(struct description *description)
{
	char *word = description->cursor;

	while (description_is_blank(*word))
		word++;
	char *after = word;

	while ((unsigned char)*after > ' ' || (*after && !description_is_blank(*after)))
		after++;
	description->cursor = *after ? after + 1 : after;
	*after = '\0';
	return after == word ? NULL : word;
}

/* The rest of the line, without the blanks around it. It can still be cut into words. */
char *description_rest(struct description *description);

/* Reads a decimal number at `*cursor`, which moves past it. False if there is none in range. */
static inline bool description_decimal(const char **cursor, int32_t *number)
{
	const char *first = *cursor + (**cursor == '-' || **cursor == '+');
	const char *digit = first;
	int64_t value = 0;

	for (; *digit >= '0' && *digit <= '9'; digit++) {
		value = value * 10 + (*digit - '0');
		if (value > INT32_MAX)
			return false;
	}
	if (digit == first)
		return false;
	*number = (int32_t)(**cursor == '-' ? -value : value);
	*cursor = digit;
	return true;
}

/* Whether all of `word`, which may be NULL, is a decimal number within bounds. */
static inline bool description_number(const char *word, int32_t least, int32_t most,
				      int32_t *number)
{
	return word && description_decimal(&word, number) && !*word && *number >= least &&
	       *number <= most;
}

#endif
