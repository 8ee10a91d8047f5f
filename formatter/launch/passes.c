#include "formatter/launch/passes.h"

#include "common/base/diag.h"
#include "formatter/launch/scratch.h"

#include <stdlib.h>

enum { PASS_LIMIT = 6 };

struct pass {
	FILE *output, *messages;
	int status;
	struct buffer definitions; /* of what it asked to have remembered */
	bool recalls;
};

/* What comes back is text and nothing more: it holds no escape and cannot end an argument. */
static void add_text(struct buffer *definitions, const char *text)
{
	for (; *text && *text != '\n'; text++) {
		if (*text == '\\')
			buffer_add_string(definitions, "\\[rs]");
		else if (*text == '"')
			buffer_add_string(definitions, "\\[dq]");
		else
			buffer_add_byte(definitions, *text);
	}
}

static void add_definition(struct buffer *definitions, const char *entry)
{
	size_t name_length = strcspn(entry, " \t\\\n");
	const char *text = entry + name_length;

	if (!name_length || *text == '\\')
		return;
	buffer_add_string(definitions, ".do ds roff:");
	buffer_add(definitions, entry, name_length);
	buffer_add_string(definitions, " \"");
	add_text(definitions, text + strspn(text, " \t"));
	buffer_add_byte(definitions, '\n');
}

static void read_controls(struct pass *pass)
{
	static const char remember[] = "x X remember: ", recall[] = "x X recall:";
	char *line = NULL;
	size_t capacity = 0;

	scratch_rewind(pass->output);
	while (getline(&line, &capacity, pass->output) > 0) {
		const char *control = strstr(line, "x X re");

		if (control && strncmp(control, remember, strlen(remember)) == 0)
			add_definition(&pass->definitions, control + strlen(remember));
		else if (control && strncmp(control, recall, strlen(recall)) == 0)
			pass->recalls = true;
	}
	free(line);
}

/* The two lines also push down a `coding:` tag, which no longer tells the text's encoding. */
static FILE *prepare_input(int number, const char *definitions, const struct buffer *text)
{
	FILE *input = scratch_open();

	fprintf(input, ".do nr roff:pass %d\n.\n%s", number, definitions);
	if (text->length)
		fwrite(text->bytes, 1, text->length, input);
	return input;
}

int passes_run_once(const struct pipeline *pipeline, const struct buffer *text)
{
	FILE *input = prepare_input(0, "", text);
	struct streams streams = STANDARD_STREAMS;

	streams.input = scratch_rewind(input);
	int status = pipeline_run(pipeline, streams);

	fclose(input);
	return status;
}

static struct pass run_pass(const struct pipeline *formatter, int number, const char *definitions,
			    const struct buffer *text)
{
	struct pass pass = {.output = scratch_open(), .messages = scratch_open()};
	FILE *input = prepare_input(number, definitions, text);

	pass.status =
		pipeline_run(formatter, (struct streams){scratch_rewind(input), fileno(pass.output),
							 fileno(pass.messages)});
	fclose(input);
	read_controls(&pass);
	return pass;
}

static void free_pass(struct pass *pass)
{
	fclose(pass->output);
	fclose(pass->messages);
	buffer_free(&pass->definitions);
}

static struct pass run_until_settled(const struct pipeline *formatter, const struct buffer *text)
{
	struct pass pass = run_pass(formatter, 1, "", text);

	for (int number = 2; pass.recalls; number++) {
		if (number > PASS_LIMIT) {
			diag_error(NOWHERE,
				   "page references still change after %d passes; some are wrong",
				   PASS_LIMIT);
			break;
		}
		struct pass next =
			run_pass(formatter, number, buffer_string(&pass.definitions), text);

		if (strcmp(buffer_string(&pass.definitions), buffer_string(&next.definitions)) == 0)
			next.recalls = false;
		free_pass(&pass);
		pass = next;
	}
	return pass;
}

static void show_messages(FILE *messages)
{
	char *line = NULL;
	size_t capacity = 0;
	ssize_t length;

	scratch_rewind(messages);
	while ((length = getline(&line, &capacity, messages)) > 0)
		diag_print(line, (size_t)length);
	free(line);
}

int passes_run(const struct pipeline *pipeline, const struct buffer *text)
{
	struct pipeline formatter = pipeline_part(pipeline, 0, pipeline->count - 1);
	struct pipeline driver = pipeline_part(pipeline, pipeline->count - 1, pipeline->count);
	struct pass pass = run_until_settled(&formatter, text);
	struct streams streams = STANDARD_STREAMS;
	int status = pass.status;

	show_messages(pass.messages);
	/*
	 * A formatter that failed before its first word must not replace the output with nothing.
	 */
	if (status == EXIT_WHOLE || ftell(pass.output) > 0) {
		streams.input = scratch_rewind(pass.output);
		int driven = pipeline_run(&driver, streams);

		status = driven > status ? driven : status;
	}
	free_pass(&pass);
	return status;
}
