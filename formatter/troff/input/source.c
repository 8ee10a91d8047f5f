#include "common/text/text_reader.h"
#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/arguments.h"
#include "formatter/troff/language/troff.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { STEPS_PER_SOURCE = 8 };

void input_set_up(struct troff *t)
{
	struct input *input = &t->input;

	input->escape = input->saved_escape = '\\';
	input->depth_limit = LIMIT_INPUT_DEPTH;
	input->tail_limit = -1;
	input_set_compatible(input, t->options.compatible);
}

void input_set_compatible(struct input *input, bool compatible)
{
	input->compatible = compatible;
	input->was_ever_compatible |= compatible;
}

/* The slot above the top, which may be written before it is pushed. */
static struct source *next_slot(struct troff *t)
{
	struct input *input = &t->input;
	size_t old_capacity = input->capacity;

	if (input->depth == old_capacity) {
		RESERVE(input->sources, input->capacity, input->depth + 1);
		memset(input->sources + old_capacity, 0,
		       (input->capacity - old_capacity) * sizeof *input->sources);
	}
	return &input->sources[input->depth];
}

static struct source *push(struct troff *t, enum source_kind kind, const char *bytes, size_t length)
{
	struct input *input = &t->input;
	long limit = input->depth_limit;

	if (limit <= 0 || limit > LIMIT_INPUT_DEPTH_MOST)
		limit = LIMIT_INPUT_DEPTH_MOST;
	if ((long)input->depth >= limit)
		limit_exceeded(t, "nested macros, strings and files", limit);
	budget_spend(t, STEPS_PER_SOURCE + length);
	struct source *source = next_slot(t);

	if (input->depth) {
		source[-1].at = input->at;
		source[-1].end = input->end;
	}
	*source = (struct source){.kind = kind, .scratch = source->scratch};
	input->depth++;
	input->at = length ? bytes : "";
	input->end = input->at + length;
	return source;
}

struct source *input_push_text(struct troff *t, enum source_kind kind, struct text *text)
{
	struct source *source = push(t, kind, text->contents.bytes, text->contents.length);

	source->text = text_share(text);
	if (kind == SOURCE_TRAP)
		t->input.end = t->input.at;
	return source;
}

void input_push_bytes(struct troff *t, const char *bytes, size_t length)
{
	push(t, SOURCE_BYTES, bytes, length);
}

struct buffer *input_scratch(struct troff *t)
{
	struct buffer *scratch = &next_slot(t)->scratch;

	scratch->length = 0;
	return scratch;
}

void input_push_scratch(struct troff *t, enum source_kind kind)
{
	const struct buffer *scratch = &next_slot(t)->scratch;

	text_check_size(t, scratch);
	budget_store(t, (int64_t)scratch->length);
	push(t, kind, scratch->bytes, scratch->length)->scratch_is_used = true;
}

void input_push_number(struct troff *t, long long number)
{
	static const char digits[] = "0123456789";

	if (number >= 0 && number <= 9) {
		input_push_bytes(t, &digits[number], 1);
		return;
	}
	buffer_add_number(input_scratch(t), number);
	input_push_scratch(t, SOURCE_BYTES);
}

void input_push_mark(struct troff *t, enum mark mark)
{
	const char bytes[] = {(char)BYTE_CODE, (char)mark};

	buffer_add(input_scratch(t), bytes, sizeof bytes);
	input_push_scratch(t, SOURCE_BYTES);
}

static struct input_file *push_descriptor(struct troff *t, int descriptor, const char *name,
					  const char *encoding)
{
	if (t->input.file_depth >= LIMIT_FILE_DEPTH)
		limit_exceeded(t, "nested files", LIMIT_FILE_DEPTH);
	struct source *source = push(t, SOURCE_FILE, NULL, 0);

	source->file = memory_new(1, sizeof *source->file);
	source->file->descriptor = descriptor;
	source->file->name = name_of(t, name)->text;
	source->file->line = 1;
	source->file->counted = t->input.at;
	source->file->reader = text_reader_open(descriptor, source->file->name, encoding);
	t->input.file_depth++;
	return source->file;
}

static struct input_file *push_path(struct troff *t, const char *path, const char *encoding)
{
	int descriptor = open(path, O_RDONLY | O_CLOEXEC);

	if (descriptor < 0) {
		report_error(t, "cannot open '%s': %s", path, strerror(errno));
		return NULL;
	}
	return push_descriptor(t, descriptor, path, encoding);
}

bool input_push_file(struct troff *t, const char *path, const char *encoding)
{
	return push_path(t, path, encoding) != NULL;
}

/* GNU's packages are in Latin-1, and do not all say so. */
bool input_push_package(struct troff *t, const char *path)
{
	struct input_file *file = push_path(t, path, NULL);

	if (file)
		text_reader_forgive(file->reader);
	return file != NULL;
}

bool input_push_document(struct troff *t, const char *path)
{
	const char *encoding = t->options.encoding;

	t->input.last_place = NOWHERE;
	struct input_file *file =
		strcmp(path, "-") == 0
			? push_descriptor(t, STDIN_FILENO, "<standard input>", encoding)
			: push_path(t, path, encoding);

	if (file)
		file->is_document = true;
	return file != NULL;
}

bool input_push_command(struct troff *t, const char *command)
{
	FILE *pipe = popen(command, "r"); /* NOLINT(cert-env33-c): what .pso is for */

	if (!pipe) {
		report_error(t, "cannot run '%s': %s", command, strerror(errno));
		return false;
	}
	push_descriptor(t, fileno(pipe), command, t->options.encoding)->command = pipe;
	return true;
}

/* A newline belongs to the line that it ends, so the last one read is left uncounted. */
static long line_at(struct input_file *file, const char *at)
{
	if (at == file->counted)
		return file->line;
	file->line += file->ended_line;
	for (const char *p = file->counted; (p = memchr(p, '\n', (size_t)(at - 1 - p))); p++)
		file->line++;
	file->ended_line = at[-1] == '\n';
	file->counted = at;
	return file->line;
}

long input_line_of(struct input *input, size_t index)
{
	const struct source *source = &input->sources[index];

	return line_at(source->file, index + 1 == input->depth ? input->at : source->at);
}

static struct input_file *innermost_file(struct input *input)
{
	size_t depth = input_find(input, 1U << SOURCE_FILE);

	if (!depth)
		return NULL;
	input_line_of(input, depth - 1);
	return input->sources[depth - 1].file;
}

struct place input_place(struct input *input)
{
	const struct input_file *file = innermost_file(input);

	return file ? (struct place){file->name, file->line} : input->last_place;
}

void input_set_place(struct troff *t, const char *name, long next_line)
{
	struct input_file *file = innermost_file(&t->input);

	if (file && name)
		file->name = name_of(t, name)->text;
	if (file)
		file->line = next_line - 1;
}

static void close_file(struct input *input, struct input_file *file)
{
	input->last_place = (struct place){file->name, file->line};
	input->file_depth--;
	text_reader_close(file->reader);
	if (file->command)
		pclose(file->command);
	else if (file->descriptor != STDIN_FILENO)
		close(file->descriptor);
	free(file);
}

void input_replace_file(struct troff *t, const char *path, const char *encoding)
{
	struct input *input = &t->input;
	size_t depth = input_find(input, 1U << SOURCE_FILE);
	bool has_next = path && input_push_file(t, path, encoding);

	if (!depth)
		return;
	struct source *ended = &input->sources[depth - 1];
	struct input_file *file = ended->file;

	if (has_next) {
		/*
		 * The new file goes down to the old one's place, under any macros that are running.
		 */
		ended->file = input_top(input)->file;
		input_top(input)->file = file;
		input_pop(t);
	} else {
		input_line_of(input, depth - 1);
		file->has_ended = true;
	}
	ended->at = ended->end = ended->file->counted = "";
	if (depth == input->depth)
		input->at = input->end = ended->at;
}

static void release_scratch(struct troff *t, struct buffer *scratch)
{
	enum { LARGEST_KEPT = 1 << 12 };

	t->budget.memory -= (int64_t)scratch->length;
	if (scratch->capacity > LARGEST_KEPT)
		buffer_free(scratch);
}

void input_pop(struct troff *t)
{
	struct input *input = &t->input;
	struct source *source = &input->sources[--input->depth];

	if (source->changed_names)
		input->compatible = source->was_compatible;
	if (source->scratch_is_used)
		release_scratch(t, &source->scratch);
	if (source->kind != SOURCE_BYTES) {
		input->trap_depth -= source->has_begun;
		text_release(t, source->text);
		if (source->arguments)
			arguments_release(t, source->arguments);
		if (source->locals)
			locals_release(t, source->locals);
		if (source->file)
			close_file(input, source->file);
	}
	input->at = input->depth ? source[-1].at : NULL;
	input->end = input->depth ? source[-1].end : NULL;
}

void input_pop_to(struct troff *t, size_t depth)
{
	while (t->input.depth > depth)
		input_pop(t);
}

void input_exhaust(struct troff *t, size_t depth)
{
	input_pop_to(t, depth);
	t->input.at = t->input.end;
}

void input_rewind(struct troff *t)
{
	const struct buffer *contents = &input_top(&t->input)->text->contents;

	budget_spend(t, STEPS_PER_SOURCE + contents->length);
	t->input.at = contents->length ? contents->bytes : "";
	t->input.end = t->input.at + contents->length;
}

size_t input_find(const struct input *input, unsigned kinds)
{
	size_t depth = input->depth;

	while (depth && !(kinds & 1U << input->sources[depth - 1].kind))
		depth--;
	return depth;
}

struct source *input_macro(const struct input *input)
{
	size_t depth = input_find(input, 1U << SOURCE_MACRO | 1U << SOURCE_TRAP);

	return depth ? &input->sources[depth - 1] : NULL;
}

struct source *input_caller(const struct input *input)
{
	for (size_t i = input->depth; i-- > 0;) {
		if (input->sources[i].arguments)
			return &input->sources[i];
	}
	return NULL;
}

static bool read_block(struct troff *t, struct input_file *file)
{
	struct input *input = &t->input;
	const char *bytes;
	size_t length;

	line_at(file, input->at);
	if (file->has_ended || !text_reader_next(file->reader, &bytes, &length))
		return false;
	input->at = file->counted = bytes;
	input->end = bytes + length;
	if (!file->is_document)
		budget_spend(t, length);
	else if (t->options.untrusted)
		t->budget.steps += (int64_t)length * LIMIT_UNTRUSTED_STEPS_PER_BYTE;
	return true;
}

/* The top source has run out. Returns the element that this amounts to, or 0 to read on. */
static int leave_source(struct troff *t)
{
	struct input *input = &t->input;
	struct source *source = input_top(input);

	if (!source || source->kind == SOURCE_LOOP || source->kind == SOURCE_ENCLOSED)
		return INPUT_END;
	if (source->kind == SOURCE_FILE && read_block(t, source->file))
		return 0;
	if (source->kind != SOURCE_TRAP) {
		input_pop(t);
		return 0;
	}
	if (!source->has_begun) {
		source->has_begun = true;
		input->trap_depth++;
		input_rewind(t);
		return CODED(MARK_TRAP_BEGIN);
	}
	input->trap_left_line_start = source->interrupted_line_start;
	input_pop(t);
	return CODED(MARK_TRAP_END);
}

static void obey_mark(struct input *input, enum mark mark)
{
	struct source *source = input_top(input);

	if (mark == MARK_DEEPER || mark == MARK_SHALLOWER) {
		input->level_bias = mark == MARK_DEEPER;
	} else if (mark != MARK_RESTORE_NAMES) {
		if (!source->changed_names)
			source->was_compatible = input->compatible;
		source->changed_names = true;
		input->compatible = mark == MARK_SHORT_NAMES;
	} else if (source->changed_names) {
		input->compatible = source->was_compatible;
		source->changed_names = false;
	}
}

int input_get_other(struct troff *t)
{
	struct input *input = &t->input;

	for (;;) {
		if (input->at == input->end) {
			int element = leave_source(t);

			if (element)
				return element;
			continue;
		}
		if ((unsigned char)*input->at < 0x80)
			return *input->at++;
		int element = text_next(&input->at, input->end, &input->item);

		if (!text_is_silent_mark(element))
			return element;
		obey_mark(input, (enum mark)(element - INPUT_CODED));
	}
}
