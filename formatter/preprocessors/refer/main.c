/* refer: turns the citations in a document into labels and references. */
#include "common/base/command.h"
#include "common/system/confine.h"
#include "formatter/preprocessors/refer/expression.h"
#include "formatter/preprocessors/refer/refer.h"

#include <ctype.h>
#include <stdlib.h>

static const struct option long_options[] = {
	{"bibliography", required_argument, NULL, 'p'},
	FILTER_COMMON_OPTIONS,
};

static const struct cli cli = {
	.letters = ":a::bB::c:Cef:i:k::K:l::np:PRs::St:v",
	.long_options = long_options,
	.help = "Usage: refer [OPTION]... [FILE]...\n"
		"Turns the citations between .[ and .] into labels and references.\n"
		"\n"
		"  -p FILE, --bibliography=FILE  search this database, refer's or BibTeX's\n"
		"  -n               do not search the default database\n"
		"  -i FIELDS        do not search these fields\n"
		"  -t N             let a keyword of N letters match a longer word\n"
		"  -e               gather the references into a list\n"
		"  -s[FIELDS]       gather them, and sort by these fields\n"
		"  -f N             number them from N\n"
		"  -k[FIELD]        label them with this field, or L\n"
		"  -l[M][,N]        label them with M letters of a name and N digits of the year\n"
		"  -S               label them as (Author, Year)\n"
		"  -b               give them no labels\n"
		"  -P               move punctuation after the label\n"
		"  -a[N]            put the last names of the first N authors first\n"
		"  -c FIELDS        set these fields in capitals and small capitals\n"
		"  -B[FIELD.MACRO]  take the files for databases, and list all their records\n"
		"  -C               take .R1 and .R2 whatever follows them\n"
		"  -R               do not take .R1 and .R2 at all\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  --untrusted      read only under the document's directory, and bound the work\n"
		"  --help           show this help\n"
		"  -v, --version    show the version\n",
};

static void run(struct refer *refer, const char *command, const char *argument)
{
	commands_run_words(refer, (const char *[]){command, argument, NULL});
}

/* Adds an operator and the digits that `*text` starts with, if there are any. */
static void add_count(struct buffer *expression, char sign, const char **text)
{
	if (isdigit((unsigned char)**text))
		buffer_add_byte(expression, sign);
	while (isdigit((unsigned char)**text))
		buffer_add_byte(expression, *(*text)++);
}

/* Takes -f, -k or -l. */
static void take_label_option(struct refer *refer, int option, const char *value)
{
	enum { FIRST_NUMBER_MAX = 99999999 };
	struct buffer expression = {0};

	if (option == 'f') {
		cli_number("-f", value, 0, FIRST_NUMBER_MAX);
		buffer_printf(&expression, "%%%s", value);
	} else if (option == 'k') {
		if (*value && (!isalpha((unsigned char)*value) || value[1]))
			cli_usage_error("-k takes the letter of one field, not '%s'", value);
		buffer_printf(&expression, "%s~%%a", *value ? value : "L");
	} else {
		buffer_add_string(&expression, "A.n");
		add_count(&expression, '+', &value);
		buffer_add_string(&expression, "D.y");
		value += *value == ',';
		add_count(&expression, '-', &value);
		buffer_add_string(&expression, "%a");
		if (*value)
			cli_usage_error("-l takes numbers, as in -l3,2");
	}
	run(refer, "label", buffer_string(&expression));
	buffer_free(&expression);
}

static void take_reverse_option(struct refer *refer, const char *count)
{
	struct buffer fields = {0};

	if (*count)
		cli_number("-a", count, 0, INT_MAX);
	buffer_printf(&fields, "A%s", count);
	run(refer, "reverse", buffer_string(&fields));
	buffer_free(&fields);
}

static void take_listing_option(struct refer *refer, const char *value)
{
	const char field[] = {*value, '\0'};

	if (*value && (value[1] != '.' || !value[2]))
		cli_usage_error("-B takes a field and a macro, as in -BX.AP");
	commands_run_words(refer, (const char *[]){"annotate", *value ? field : NULL,
						   *value ? value + 2 : NULL, NULL});
	run(refer, "no-label-in-reference", NULL);
}

static void take_option(struct refer *refer, int option)
{
	static const struct {
		char letter;
		const char *command;
	} equivalents[] = {
		{'b', "no-label-in-text"}, {'b', "no-label-in-reference"},
		{'c', "capitalize"},       {'e', "accumulate"},
		{'i', "search-ignore"},    {'n', "no-default-database"},
		{'P', "move-punctuation"}, {'s', "sort"},
		{'t', "search-truncate"},
	};
	const char *value = optarg ? optarg : "";

	if (option == 't')
		cli_number("-t", value, 0, INT_MAX);
	for (size_t i = 0; i < COUNT_OF(equivalents); i++)
		if (equivalents[i].letter == option)
			run(refer, equivalents[i].command, optarg);
	if (option == 'f' || option == 'k' || option == 'l') {
		take_label_option(refer, option, value);
	} else if (option == 'a') {
		take_reverse_option(refer, value);
	} else if (option == 'B') {
		take_listing_option(refer, value);
	} else if (option == 'S') {
		run(refer, "label", "(A.n|Q) ', ' (D.y|D)");
		commands_run_words(refer, (const char *[]){"bracket-label", " (", ")", "; ", NULL});
	}
	refer->ignores_commands |= option == 'R';
	filter_take_option(&refer->filter, option);
}

static void list_databases(struct refer *refer, char *const *paths)
{
	if (!output_file_open(&refer->filter.code.file, NULL, false))
		exit(EXIT_INCOMPLETE);
	code_add(&refer->filter.code, "%s", TEXT_ALREADY_CLEAN);
	if (!*paths)
		list_cite_all(refer, "-", NAMED_BY_USER);
	for (; *paths; paths++)
		list_cite_all(refer, *paths, NAMED_BY_USER);
}

static void copy_documents(struct refer *refer, char *const *paths)
{
	if (!*paths)
		confine_add_document(&refer->roots, "-");
	for (char *const *path = paths; *path; path++)
		confine_add_document(&refer->roots, *path);
	filter_copy_files(&refer->filter, paths, document_copy, refer);
}

static void refer_free(struct refer *refer)
{
	for (struct database *next; refer->databases; refer->databases = next) {
		next = refer->databases->next;
		database_free(refer->databases);
	}
	expression_free(refer->settings.label);
	expression_free(refer->settings.short_label);
	expression_free(refer->settings.date_label);
	table_free(&refer->words, NULL);
	table_free(&refer->bibtex_strings, free);
	search_path_free(&refer->roots);
	list_free(&refer->list);
}

int main(int argc, char **argv)
{
	struct refer refer = {0};
	struct command databases = {0};
	bool listing = false;

	diag_set_program("refer");
	commands_set_defaults(&refer);
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;) {
		if (option == 'p')
			command_add(&databases, optarg);
		listing |= option == 'B';
		take_option(&refer, option);
	}
	/* The databases are read once -K and --untrusted are known. */
	refer.budget.limited = refer.filter.untrusted;
	for (size_t i = 0; i < databases.count; i++)
		refer_add_database(&refer, databases.words[i], NAMED_BY_USER);
	command_free(&databases);
	(listing ? list_databases : copy_documents)(&refer, argv + optind);
	list_write(&refer, refer.settings.accumulate);
	refer_free(&refer);
	return filter_finish(&refer.filter);
}
