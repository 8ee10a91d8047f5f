#include "common/base/command.h"

#include "common/base/buffer.h"

#include <stdlib.h>

void command_add_owned(struct command *command, char *word)
{
	RESERVE(command->words, command->capacity, command->count + 2);
	command->words[command->count++] = word;
	command->words[command->count] = NULL;
}

void command_add(struct command *command, const char *word)
{
	command_add_owned(command, string_copy(word));
}

void command_printf(struct command *command, const char *format, ...)
{
	struct buffer word = {0};
	va_list arguments;

	va_start(arguments, format);
	buffer_vprintf(&word, format, arguments);
	va_end(arguments);
	command_add_owned(command, buffer_take(&word));
}

void command_add_option(struct command *command, const char *name, const char *value)
{
	command_printf(command, "%s%s", name, value ? value : "");
}

void command_add_all(struct command *command, const struct command *words)
{
	for (size_t i = 0; i < words->count; i++)
		command_add(command, words->words[i]);
}

void command_free(struct command *command)
{
	for (size_t i = 0; i < command->count; i++)
		free(command->words[i]);
	free(command->words);
	*command = (struct command){0};
}
