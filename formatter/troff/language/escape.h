/* The escapes that copy mode leaves alone. Each reads its own argument. */
#ifndef FORMATTER_TROFF_LANGUAGE_ESCAPE_H
#define FORMATTER_TROFF_LANGUAGE_ESCAPE_H

#include "formatter/troff/items/item.h"

struct buffer;
struct name;
struct troff;

enum escape_result {
	ESCAPE_MADE_TOKEN,
	ESCAPE_DONE,    /* it has acted, or was faulty; either way there is no token */
	ESCAPE_UNKNOWN, /* the letter stands for itself */
};

enum escape_result escape_read(struct troff *t, int letter);

/* For the files that share the escapes between them. */
enum escape_result escape_yield(struct troff *t, struct item item);

/* Reads the opening delimiter into the current token; false after a mistake. */
bool escape_open(struct troff *t);

/* A number in delimiters. If `base` is not NULL, a sign makes it relative to that. */
bool escape_number(struct troff *t, char scale, const int32_t *base, int32_t *number);

/* escape_type.c: \f \F \s \H \S \m \M */
enum escape_result escape_change_type(struct troff *t, int letter);

/* escape_build.c: \b \o \l \L \z \Z \D \w */
enum escape_result escape_build(struct troff *t, int letter);

/* escape_device.c: \X \Y \O, and Heirloom's \A \T \W */
enum escape_result escape_tell_device(struct troff *t, int letter);

/* The item that sends stored text to the device, its escapes spelt as plain characters. */
struct item escape_device_text(struct troff *t, const struct buffer *text);

/* The item that sends a macro to the device as it stands. False after a mistake. */
bool escape_device_macro(struct troff *t, struct name *name, struct item *item);

/* Takes the rest of the line as a statement about structure (line/tags.h). */
void escape_state_structure(struct troff *t);

#endif
