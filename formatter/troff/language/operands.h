/* Reading what follows a request's name, from the current token on. */
#ifndef FORMATTER_TROFF_LANGUAGE_OPERANDS_H
#define FORMATTER_TROFF_LANGUAGE_OPERANDS_H

#include "formatter/troff/language/scan.h"

struct fast_input;

/* Whether the lack of an operand deserves a warning. */
enum need { OPTIONAL, REQUIRED };

/* Skips spaces, tabs and \}, and says whether the line has more. */
bool operand_follows(struct troff *t);

/* Skips to the end of the line, which should have no more words. */
void operands_end(struct troff *t);

/* NULL if there is none. In compatibility mode a name ends after two characters. */
struct name *operand_name(struct troff *t, enum need need);
struct name *operand_long_name(struct troff *t, enum need need);

/* A long name, or one in double quotes that may have spaces: of a file, a font or a family. */
struct name *operand_quotable_name(struct troff *t, enum need need);

/*
 * A file's name, which takes the rest of the line. Unquoted, it is all of that, spaces too, unless
 * `find` finds only the first word: older documents put remarks after the name. With no `find` it
 * is the first word.
 */
struct name *operand_file_name(struct troff *t, file_finder *find);

/* NULL if there is none. */
const struct character *operand_character(struct troff *t, enum need need);

/*
 * Each is false where the number is absent or faulty. Distances are rounded to the device's steps.
 */
bool operand_number(struct troff *t, char scale, int32_t *number);
bool operand_across(struct troff *t, char scale, units *distance);
bool operand_down(struct troff *t, char scale, units *distance);

/* A sign makes these relative to the value that they are given. */
bool operand_relative_number(struct troff *t, char scale, int32_t *number);
bool operand_relative_across(struct troff *t, char scale, units *distance);
bool operand_relative_down(struct troff *t, char scale, units *distance);

/* A number with no scale, or `otherwise`. */
int32_t operand_count(struct troff *t, int32_t otherwise);

/* On, unless the operand is zero. */
bool operand_switch(struct troff *t);

/*
 * The rest of the line in copy mode, without leading spaces and, if `quoted`, without one leading
 * double quote. Valid until the next call.
 */
struct buffer *operand_text(struct troff *t, bool quoted);

/*
 * The same, quoted, for a fast_request whose last name ends at `at`. It reads the newline; or else
 * returns NULL, having read nothing.
 */
struct buffer *operand_text_fast(const struct fast_input *in, const char *at);

/* The same, spelt out as a C string. */
const char *operand_string(struct troff *t, bool quoted);

/* The macro or string that a required name stands for, and that name; NULL after a mistake. */
struct macro *operand_macro(struct troff *t, struct name **name);

#endif
