/* A table's options, which end with a semicolon. */
#include "common/base/utf8.h"
#include "formatter/preprocessors/tbl/parse.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

enum { RULE_SIZE_MAX = 1000 };

enum table_option {
	ALLBOX,
	BOX,
	DOUBLE_BOX,
	CENTRE,
	EXPAND,
	NO_KEEP,
	NO_SPACES,
	NO_WARN,
	TAB,
	DECIMAL_POINT,
	DELIMITERS,
	LINE_SIZE,
	UNKNOWN
};

struct setting {
	const char *name;
	size_t name_length;
	const char *argument, *argument_end; /* NULL if there is none */
};

static enum table_option option_of(const struct setting *setting)
{
	static const struct {
		const char *name;
		enum table_option option;
	} names[] = {
		{"allbox", ALLBOX},
		{"box", BOX},
		{"frame", BOX},
		{"doublebox", DOUBLE_BOX},
		{"doubleframe", DOUBLE_BOX},
		{"center", CENTRE},
		{"centre", CENTRE},
		{"expand", EXPAND},
		{"nokeep", NO_KEEP},
		{"nospaces", NO_SPACES},
		{"nowarn", NO_WARN},
		{"tab", TAB},
		{"decimalpoint", DECIMAL_POINT},
		{"delim", DELIMITERS},
		{"linesize", LINE_SIZE},
	};

	for (size_t i = 0; i < COUNT_OF(names); i++)
		if (strlen(names[i].name) == setting->name_length &&
		    strncasecmp(names[i].name, setting->name, setting->name_length) == 0)
			return names[i].option;
	return UNKNOWN;
}

/* Reads the next option from `*cursor`. False at a semicolon or at the end of the line. */
static bool next_setting(char **cursor, struct setting *setting)
{
	char *at = *cursor;

	while (*at && *at != ';' && !isalpha((unsigned char)*at))
		at++;
	*setting = (struct setting){.name = at};
	while (isalpha((unsigned char)*at))
		at++;
	setting->name_length = (size_t)(at - setting->name);
	at += strspn(at, " \t");
	if (*at == '(') {
		/* The first character may itself be a parenthesis. */
		size_t first = at[1] && (at[1] != ')' || at[2] == ')');

		setting->argument = at + 1;
		at += 1 + first + strcspn(at + 1 + first, ")");
		setting->argument_end = at;
	}
	*cursor = at;
	return setting->name_length;
}

/* Takes an argument of `count` characters, or leaves `characters` as they were. */
static bool take_characters(const struct setting *setting, uint32_t *const *characters,
			    size_t count)
{
	const char *at = setting->argument;
	uint32_t found[2];

	for (size_t i = 0; i < count; i++) {
		if (at == setting->argument_end)
			return false;
		found[i] = utf8_next(&at, setting->argument_end);
	}
	for (size_t i = 0; i < count && at == setting->argument_end; i++)
		*characters[i] = found[i];
	return at == setting->argument_end;
}

/* Returns NULL, or what the argument should have been. */
static const char *take_argument(struct table_options *options, const struct setting *setting)
{
	enum table_option option = option_of(setting);
	uint32_t *one[] = {option == TAB ? &options->separator : &options->decimal_point};
	uint32_t *two[] = {&options->equation_start, &options->equation_end};

	if (option == DELIMITERS)
		return take_characters(setting, two, 2) ? NULL : "two characters";
	if (option != LINE_SIZE)
		return take_characters(setting, one, 1) ? NULL : "one character";
	long size = setting->argument ? strtol(setting->argument, NULL, 10) : 0;

	if (size < 1 || size > RULE_SIZE_MAX)
		return "a point size";
	options->rule_size = (int)size;
	return NULL;
}

static void take_setting(struct table_options *options, const struct setting *setting,
			 struct place place)
{
	bool *const flags[UNKNOWN] = {
		[ALLBOX] = &options->allbox,       [CENTRE] = &options->centre,
		[EXPAND] = &options->expand,       [NO_KEEP] = &options->no_keep,
		[NO_SPACES] = &options->no_spaces, [NO_WARN] = &options->no_warn,
	};
	enum table_option option = option_of(setting);
	int shown = setting->name_length < ARGUMENT_MAX ? (int)setting->name_length : ARGUMENT_MAX;
	const char *wanted = NULL;

	if (option == UNKNOWN)
		diag_warning(place, "no table option named '%.*s'", shown, setting->name);
	else if (flags[option])
		*flags[option] = true;
	else if (option >= TAB)
		wanted = take_argument(options, setting);
	if (wanted)
		diag_warning(place, "option '%.*s' needs %s in parentheses", shown, setting->name,
			     wanted);
	if (option == DOUBLE_BOX)
		options->boxes = 2;
	else if ((option == BOX || option == ALLBOX) && !options->boxes)
		options->boxes = 1;
}

/* A line of options has their semicolon, or starts with the name of one. */
static bool holds_options(char *line)
{
	struct setting setting;
	bool known = next_setting(&line, &setting) && option_of(&setting) != UNKNOWN;

	while (next_setting(&line, &setting))
		continue;
	return known || *line == ';';
}

void parse_options(struct tbl *table, struct lines *lines)
{
	const struct block_line *last = NULL;

	table->options = (struct table_options){.separator = '\t', .decimal_point = '.'};
	for (; lines->next < lines->end; lines->next++) {
		char *cursor = lines->next->text;

		if (line_is_comment(cursor))
			continue;
		if (!holds_options(cursor))
			break;
		last = lines->next;
		for (struct setting setting; next_setting(&cursor, &setting);)
			take_setting(&table->options, &setting, last->place);
		if (*cursor == ';') {
			lines->next->text = cursor + 1;
			return;
		}
	}
	if (last)
		diag_warning(last->place, "the table's options do not end with ';'");
}
