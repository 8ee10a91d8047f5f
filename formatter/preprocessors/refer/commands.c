/* The commands between .R1 and .R2, which most options stand for too. */
#include "formatter/preprocessors/refer/expression.h"
#include "formatter/preprocessors/refer/refer.h"
#include "formatter/preprocessors/refer/token.h"

#include <stddef.h>
#include <stdlib.h>

enum { ANY = INT_MAX, ARGUMENT_BYTES_MAX = 4096 };

/* One use of a command. Its `no-` form has no arguments. */
struct call {
	struct refer *refer;
	struct settings *settings;
	bool negated;
	const char *const *arguments;
	size_t count;
};

static const char *keep(struct refer *refer, const char *text)
{
	return table_enter(&refer->words, text, strlen(text))->key;
}

static const char *argument(const struct call *call, size_t index, const char *otherwise)
{
	return index < call->count ? keep(call->refer, call->arguments[index]) : otherwise;
}

static void set_number(const struct call *call, size_t index, long *number)
{
	if (index >= call->count)
		return;
	const char *text = call->arguments[index];

	if (*text && !text[strspn(text, "0123456789")])
		*number = strtol(text, NULL, 10);
	else
		diag_error(call->refer->budget.place, "expected a number, not '%s'", text);
}

static void set_expression(const struct call *call, struct expression **expression)
{
	struct expression *parsed =
		call->negated ? NULL
			      : expression_parse(*call->arguments, call->refer->budget.place);

	if (parsed || call->negated) {
		expression_free(*expression);
		*expression = parsed;
	}
}

static void abbreviate(const struct call *call)
{
	call->settings->abbreviated = argument(call, 0, "");
	for (size_t i = 0; i < INITIAL_ENDINGS; i++)
		call->settings->initial_endings[i] =
			argument(call, i + 1, i == BEFORE_HYPHEN ? "." : ". ");
}

static void abbreviate_label_ranges(const struct call *call)
{
	call->settings->label_range = argument(call, 0, call->negated ? NULL : "-");
}

static void annotate(const struct call *call)
{
	call->settings->annotation_field = argument(call, 0, call->negated ? "" : "X");
	call->settings->annotation_macro = argument(call, 1, "AP");
}

static void articles(const struct call *call)
{
	struct buffer list = {0};

	for (size_t i = 0; i < call->count && list.length < ARGUMENT_BYTES_MAX; i++) {
		if (i)
			buffer_add_byte(&list, ' ');
		for (const char *c = call->arguments[i]; *c; c = token_at(c).end)
			if (token_is_alphanumeric(token_at(c)))
				add_folded(&list, token_at(c).character);
	}
	call->settings->articles = keep(call->refer, buffer_string(&list));
	buffer_free(&list);
}

static void bibliography(const struct call *call)
{
	for (size_t i = 0; i < call->count; i++)
		list_cite_all(call->refer, call->arguments[i], NAMED_BY_DOCUMENT);
	list_write(call->refer, true);
}

static void bracket_label(const struct call *call)
{
	call->settings->open_label = argument(call, 0, NULL);
	call->settings->close_label = argument(call, 1, NULL);
	call->settings->between_labels = argument(call, 2, NULL);
}

static void database(const struct call *call)
{
	for (size_t i = 0; i < call->count; i++)
		refer_add_database(call->refer, call->arguments[i], NAMED_BY_DOCUMENT);
}

static void date_as_label(const struct call *call)
{
	set_expression(call, &call->settings->date_label);
}

static void et_al(const struct call *call)
{
	call->settings->et_al = argument(call, 0, NULL);
	set_number(call, 1, &call->settings->least_omitted);
	set_number(call, 2, &call->settings->least_authors);
}

static void include(const struct call *call)
{
	struct refer *refer = call->refer;
	struct place place = refer->budget.place;
	struct buffer text = {0};

	if (++refer->include_depth > INCLUDE_DEPTH_MAX)
		diag_past_limit(place, "files of commands within one another", INCLUDE_DEPTH_MAX);
	char *path = refer_read_file(refer, *call->arguments, NAMED_BY_DOCUMENT, &text);

	if (path)
		commands_run(refer, text.bytes, (struct place){path, 1});
	refer->budget.place = place;
	refer->include_depth--;
	buffer_free(&text);
	free(path);
}

static void join_authors(const struct call *call)
{
	call->settings->between_two = argument(call, 0, NULL);
	call->settings->between_authors = argument(call, 1, call->settings->between_two);
	call->settings->before_last_author = argument(call, 2, call->settings->between_two);
}

static void label(const struct call *call)
{
	set_expression(call, &call->settings->label);
}

static void search_truncate(const struct call *call)
{
	if (call->negated)
		call->settings->truncation = LONG_MAX;
	set_number(call, 0, &call->settings->truncation);
	if (!call->settings->truncation)
		call->settings->truncation = 1;
}

static void short_label(const struct call *call)
{
	set_expression(call, &call->settings->short_label);
}

static void sort(const struct call *call)
{
	call->settings->sort = argument(call, 0, call->negated ? NULL : "AD");
	call->settings->accumulate |= !call->negated;
}

#define SETTING(member) offsetof(struct refer, settings.member)

/* A command with no function sets a flag if it takes no argument, and else a string. */
static const struct command {
	const char *name;
	bool can_negate;
	size_t least, most; /* arguments */
	void (*run)(const struct call *call);
	size_t setting; /* where the flag or string is in `struct refer` */
} commands[] = {
	{"abbreviate", true, 1, 1 + INITIAL_ENDINGS, abbreviate, 0},
	{"abbreviate-label-ranges", true, 0, 1, abbreviate_label_ranges, 0},
	{"accumulate", true, 0, 0, NULL, SETTING(accumulate)},
	{"annotate", true, 0, 2, annotate, 0},
	{"articles", false, 0, ANY, articles, 0},
	{"bibliography", false, 1, ANY, bibliography, 0},
	{"bracket-label", false, 3, 3, bracket_label, 0},
	{"capitalize", true, 0, 1, NULL, SETTING(capitalized)},
	{"compatible", true, 0, 0, NULL, offsetof(struct refer, filter.code.classic)},
	{"database", false, 1, ANY, database, 0},
	{"date-as-label", true, 1, 1, date_as_label, 0},
	{"default-database", true, 0, 0, NULL, SETTING(default_database)},
	{"discard", true, 0, 1, NULL, SETTING(discarded)},
	{"et-al", true, 1, 3, et_al, 0},
	{"include", false, 1, 1, include, 0},
	{"join-authors", false, 1, 3, join_authors, 0},
	{"label", false, 1, 1, label, 0},
	{"label-in-reference", true, 0, 0, NULL, SETTING(label_in_reference)},
	{"label-in-text", true, 0, 0, NULL, SETTING(label_in_text)},
	{"move-punctuation", true, 0, 0, NULL, SETTING(move_punctuation)},
	{"reverse", true, 1, 1, NULL, SETTING(reversed)},
	{"search-ignore", true, 0, 1, NULL, SETTING(unsearched)},
	{"search-truncate", true, 1, 1, search_truncate, 0},
	{"separate-label-second-parts", false, 1, 1, NULL, SETTING(between_second_parts)},
	{"short-label", true, 1, 1, short_label, 0},
	{"sort", true, 0, 1, sort, 0},
	{"sort-adjacent-labels", true, 0, 0, NULL, SETTING(sort_adjacent_labels)},
};

static void run_command(const struct command *command, const struct call *call)
{
	void *setting = (char *)call->refer + command->setting;

	if (command->run)
		command->run(call);
	else if (command->most)
		*(const char **)setting = argument(call, 0, "");
	else
		*(bool *)setting = !call->negated;
}

void commands_run_words(struct refer *refer, const char *const *words)
{
	struct call call = {refer, &refer->settings, !strncmp(*words, "no-", strlen("no-")),
			    words + 1, 0};
	const char *name = *words + (call.negated ? strlen("no-") : 0);
	const struct command *command = NULL;
	struct place place = refer->budget.place;
	bool too_long = false;

	for (; call.arguments[call.count]; call.count++)
		too_long |= strlen(call.arguments[call.count]) > ARGUMENT_BYTES_MAX;
	for (size_t i = 0; i < COUNT_OF(commands); i++)
		if (strcmp(commands[i].name, name) == 0 &&
		    (commands[i].can_negate || !call.negated))
			command = &commands[i];
	budget_spend(&refer->budget, OBJECT_STEPS * (call.count + 1));
	if (!command)
		diag_error(place, "no command named '%s'", *words);
	else if (call.count > (call.negated ? 0 : command->most))
		diag_error(place,
			   "too many arguments for '%s'; one with spaces needs double quotes",
			   *words);
	else if (!call.negated && call.count < command->least)
		diag_error(place, "too few arguments for '%s'", *words);
	else if (too_long)
		diag_error(place, "an argument may have at most %d bytes", ARGUMENT_BYTES_MAX);
	else
		run_command(command, &call);
}

struct scanner {
	const char *next;
	long line;
};

/* The next character, after any backslash and newline that continue the line. */
static char peek(struct scanner *scanner)
{
	for (; scanner->next[0] == '\\' && scanner->next[1] == '\n'; scanner->next += 2)
		scanner->line++;
	return *scanner->next;
}

/* The next word of a command, to be freed; or NULL at its end. */
static char *take_word(struct scanner *scanner)
{
	struct buffer word = {0};

	while (peek(scanner) == ' ' || peek(scanner) == '\t')
		scanner->next++;
	if (peek(scanner) == '#' || strncmp(scanner->next, ".\\\"", strlen(".\\\"")) == 0)
		scanner->next += strcspn(scanner->next, "\n");
	if (strchr(";\n", *scanner->next))
		return NULL;
	bool quoted = *scanner->next == '"';

	scanner->next += quoted;
	while (!strchr(quoted ? "\n" : " \t\n;#", peek(scanner))) {
		char c = *scanner->next++;

		if (quoted && c == '"' && peek(scanner) != '"')
			break;
		scanner->next += quoted && c == '"';
		buffer_add_byte(&word, c);
	}
	return buffer_take(&word);
}

void commands_run(struct refer *refer, const char *text, struct place place)
{
	struct scanner scanner = {text, place.line};
	char **words = NULL;
	size_t capacity = 0;

	while (*scanner.next) {
		size_t count = 0;

		refer->budget.place = (struct place){place.file, scanner.line};
		do {
			RESERVE(words, capacity, count + 1);
			words[count] = take_word(&scanner);
		} while (words[count++]);
		if (*words)
			commands_run_words(refer, (const char *const *)words);
		while (count)
			free(words[--count]);
		scanner.line += *scanner.next == '\n';
		scanner.next += *scanner.next != '\0';
	}
	free((void *)words);
}

void commands_set_defaults(struct refer *refer)
{
	commands_run(refer,
		     "articles the a an; bracket-label \\*([. \\*(.] \", \"; default-database\n"
		     "discard XYZ; et-al \" et al\" 2 3; join-authors \" and \" \", \" \", and \"\n"
		     "label %1; label-in-reference; label-in-text; no-abbreviate; no-annotate\n"
		     "no-capitalize; no-reverse; search-ignore XYZ; search-truncate 6\n"
		     "separate-label-second-parts \", \"\n",
		     NOWHERE);
	refer->budget.place = NOWHERE;
}
