/* As much of troff's syntax as a preprocessor must know to pass over it. */
#ifndef FORMATTER_PREPROCESSORS_LIBRARY_SYNTAX_H
#define FORMATTER_PREPROCESSORS_LIBRARY_SYNTAX_H

#include <stdbool.h>

/*
 * Whether a line, ended by a newline or a NUL, calls the macro `name`. If `classic`, anything may
 * follow the name, as under troff -C.
 */
bool line_calls(const char *line, const char *name, bool classic);

/* These two take a string and return what follows its first character, or its first escape. */
const char *skip_character(const char *text);
const char *skip_escape(const char *text);

/* Whether the text ends in a backslash that escapes whatever comes next. */
bool ends_in_escape(const char *text, const char *end);

#endif
