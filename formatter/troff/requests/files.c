/*
 * Reading other files, running commands, and writing straight to the output (manual, §18 and §19).
 */
#include "formatter/troff/language/arguments.h"
#include "formatter/troff/language/escape.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/requests/requests.h"
#include "formatter/troff/store/macros.h"

#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

/* The path of the file that the rest of the line names, to be freed; or NULL. */
static char *read_path(struct troff *t, file_finder *find, bool quietly)
{
	const struct name *name = operand_file_name(t, find);

	return name ? find(&t->core, name->text, quietly) : NULL;
}

static const char *document_encoding(const struct troff *t)
{
	return t->interpreter.encoding ? t->interpreter.encoding : t->core.options.encoding;
}

static void push_included(struct troff *t, char *path)
{
	if (path)
		input_push_file(&t->input, path, document_encoding(t));
	free(path);
}

static void push_package(struct troff *t, char *path)
{
	if (path)
		input_push_package(&t->input, path);
	free(path);
}

static void include(struct troff *t)
{
	push_included(t, read_path(t, files_find, false));
}

static void include_quietly(struct troff *t)
{
	push_included(t, read_path(t, files_find, true));
}

/* Documents ask for packages that they can do without, so a missing one is only a warning. */
static void include_macros(struct troff *t)
{
	const struct name *name = operand_file_name(t, files_find_macros);
	char *path = name ? files_find_macros(&t->core, name->text, true) : NULL;

	if (name && !path) {
		char *directories = search_path_describe(&t->core.files.packages);

		report_warning(&t->core, WARN_FILE, "cannot find the macro file '%s'; looked in %s",
			       name->text, directories);
		free(directories);
	}
	push_package(t, path);
}

static void include_macros_quietly(struct troff *t)
{
	push_package(t, read_path(t, files_find_macros, true));
}

static void next_file(struct troff *t)
{
	char *path = operand_follows(t) ? read_path(t, files_find, false) : NULL;

	t->interpreter.braces.count = 0; /* their closing ones will not be read */
	input_replace_file(&t->input, path, document_encoding(t));
	free(path);
}

static void include_command(struct troff *t)
{
	const char *command = operand_string(t, false);

	if (files_may_act(&t->core, "pso"))
		input_push_command(&t->input, command);
}

static void run_command(struct troff *t)
{
	const char *command = operand_string(t, false);

	if (files_may_act(&t->core, "sy"))
		t->interpreter.command_status =
			system(command); /* NOLINT(cert-env33-c): what .sy is for */
}

static void pipe_output(struct troff *t)
{
	const char *command = operand_string(t, false);

	if (files_may_act(&t->core, "pi") && !writer_pipe(&t->writer, command))
		report_mistake(&t->core, ".pi must come before any output");
}

static void copy_file(struct troff *t)
{
	char *path = read_path(t, files_find, false);

	request_break(t);
	if (path)
		page_copy_file(&t->page, name_of(&t->core, path));
	free(path);
}

/* Adds a file's bytes as stored text. False after an error. */
static bool add_file_text(struct troff *t, const char *path, struct buffer *text)
{
	struct buffer bytes = {0};
	int failure = buffer_add_file(&bytes, path);

	if (failure)
		report_error(&t->core, "cannot read '%s': %s", path, strerror(failure));
	budget_spend(&t->core, bytes.length);
	text_check_size(&t->core, &bytes);
	text_add_foreign(text, buffer_string(&bytes), bytes.length);
	buffer_free(&bytes);
	return !failure;
}

static void copy_file_as_text(struct troff *t)
{
	char *path = read_path(t, files_find, false);
	struct buffer text = {0};

	request_break(t);
	if (path && add_file_text(t, path, &text) && text.length) {
		if (text.bytes[text.length - 1] != '\n')
			buffer_add_byte(&text, '\n');
		page_pass_through(&t->page, &text);
	}
	buffer_free(&text);
	free(path);
}

static void copy_file_to_macro(struct troff *t)
{
	struct name *name = operand_name(t, REQUIRED);
	char *path = name ? read_path(t, files_find, false) : NULL;
	struct buffer text = {0};

	if (path && add_file_text(t, path, &text))
		macro_define(&t->core, name, macro_for_writing(&t->core, &name->macro), &text,
			     false, ORIGIN_AUTHOR);
	buffer_free(&text);
	free(path);
}

/* Standard input up to an empty line. */
static void read_insertion_text(struct troff *t, struct buffer *insertion)
{
	struct buffer bytes = {0};
	struct termios terminal;
	bool is_quiet = t->core.options.quiet_insertions && tcgetattr(STDIN_FILENO, &terminal) == 0;

	if (is_quiet) {
		struct termios quiet = terminal;

		quiet.c_lflag &= ~(tcflag_t)ECHO;
		tcsetattr(STDIN_FILENO, TCSANOW, &quiet);
	}
	for (int c, last = '\n'; (c = getchar()) != EOF && !(c == '\n' && last == '\n'); last = c) {
		buffer_add_byte(&bytes, c);
		text_check_size(&t->core, &bytes);
	}
	if (is_quiet)
		tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
	text_add_foreign(insertion, buffer_string(&bytes), bytes.length);
	buffer_free(&bytes);
}

static void read_insertion(struct troff *t)
{
	struct name *prompt = operand_long_name(t, OPTIONAL);

	if (t->core.options.untrusted) {
		report_error(&t->core, ".rd is ignored: with --untrusted, a document does not read "
				       "standard input");
		return;
	}
	struct arguments *arguments =
		token_ends_line(&t->token) ? arguments_new(&t->input) : arguments_read(t, '\n');

	token_set(&t->token, TOKEN_NEWLINE);
	if (isatty(STDIN_FILENO)) {
		writer_flush(&t->writer);
		if (prompt && !t->core.options.quiet_insertions)
			diag_print(prompt->text, prompt->length);
		fputc(prompt && !t->core.options.quiet_insertions ? ':' : '\a', stderr);
	}
	read_insertion_text(t, input_scratch(&t->input));
	input_push_scratch(&t->input, SOURCE_MACRO);
	input_top(&t->input)->arguments = arguments;
}

static void exit_early(struct troff *t)
{
	input_pop_to(&t->input, 0);
	token_set(&t->token, TOKEN_NEWLINE);
	t->interpreter.has_exited = true;
}

static void set_input_place(struct troff *t)
{
	int32_t line;

	if (!operand_number(t, 0, &line))
		return;
	const char *name = operand_string(t, true);

	input_set_place(&t->input, *name ? name : NULL, line);
}

static void output_directly(struct troff *t)
{
	struct buffer *text = operand_text(t, true);

	buffer_add_byte(text, '\n');
	writer_raw_text(&t->writer, text);
}

static void control_device_now(struct troff *t)
{
	writer_control(&t->writer, operand_string(t, false));
}

static void send_to_device(struct troff *t)
{
	line_add(&t->setter, escape_device_text(t, operand_text(t, true)));
}

static void send_macro_to_device(struct troff *t)
{
	struct name *name = operand_name(t, REQUIRED);
	struct item item;

	if (name && escape_device_macro(t, name, &item))
		line_add(&t->setter, item);
}

static void flush(struct troff *t)
{
	request_break(t);
	writer_flush(&t->writer);
}

static void state_structure(struct troff *t)
{
	if (t->setter.tags.are_wanted)
		escape_state_structure(t);
	else
		token_skip_line(t);
}

const struct request file_requests[] = {
	{"cf", copy_file, REQUEST_BEGINS_PAGE | REQUEST_FOLLOWS_TEXT},
	{"co<", copy_file_to_macro, REQUEST_UNCOMMON},
	{"device", send_to_device, 0},
	{"devicem", send_macro_to_device, 0},
	{"dv", control_device_now, REQUEST_UNCOMMON},
	{"ex", exit_early, 0},
	{"fl", flush, REQUEST_FOLLOWS_TEXT},
	{"lf", set_input_place, 0},
	{"mso", include_macros, 0},
	{"msoquiet", include_macros_quietly, 0},
	{"nx", next_file, 0},
	{"output", output_directly, 0},
	{"pi", pipe_output, 0},
	{"pso", include_command, 0},
	{"rd", read_insertion, 0},
	{"so", include, 0},
	{"soquiet", include_quietly, 0},
	{"sy", run_command, 0},
	{"tag", send_to_device, REQUEST_UNCOMMON},
	{"taga", send_to_device, REQUEST_UNCOMMON},
	{"trf", copy_file_as_text, REQUEST_BEGINS_PAGE | REQUEST_FOLLOWS_TEXT},
	{"structure", state_structure, REQUEST_UNCOMMON},
	{0},
};
