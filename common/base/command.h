/* A program and its arguments, or arguments alone. A zeroed struct is an empty list. */
#ifndef COMMON_BASE_COMMAND_H
#define COMMON_BASE_COMMAND_H

#include <stddef.h>

struct command {
	char **words; /* owned, with a NULL after the last */
	size_t count;
	size_t capacity;
};

void command_add(struct command *command, const char *word);
__attribute__((format(printf, 2, 3))) void command_printf(struct command *command,
							  const char *format, ...);

/* Adds a word that was allocated for the command to keep. */
void command_add_owned(struct command *command, char *word);

/* Adds `name` with `value`, which may be NULL, joined to it: "-T" and "ps" make "-Tps". */
void command_add_option(struct command *command, const char *name, const char *value);
void command_add_all(struct command *command, const struct command *words);
void command_free(struct command *command);

#endif
