#include "formatter/troff/input/source.h"

#include "common/text/text_reader.h"
#include "formatter/troff/fonts/reading.h"
#include "formatter/troff/input/arguments.h"
#include "formatter/troff/input/blame.h"
#include "formatter/troff/input/locals.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { STEPS_PER_SOURCE = 8 };

void input_set_up(struct input *input, struct core *core)
{
	*input = (struct input){.core = core, .depth_limit = LIMIT_INPUT_DEPTH, .tail_limit = -1};
	input_set_compatible(input, core->options.compatible);
	core->reports.locate = blame_locate;
	core->reports.input = input;
}

void input_set_compatible(struct input *input, bool compatible)
{
	input->compatible = compatible;
	input->was_ever_compatible |= compatible;
}

/* The slot above the top, which may be written before it is pushed. */
static struct source *next_slot(struct input *input)
{
	size_t old_capacity = input->capacity;

	if (input->depth == old_capacity) {
		RESERVE(input->sources, input->capacity, input->depth + 1);
		memset(input->sources + old_capacity, 0,
		       (input->capacity - old_capacity) * sizeof *input->sources);
	}
	return &input->sources[input->depth];
}

static struct source *push(struct input *input, enum source_kind kind, const char *bytes,
			   size_t length)
{
	long limit = input->depth_limit;

	if (limit <= 0 || limit > LIMIT_INPUT_DEPTH_MOST)
		limit = LIMIT_INPUT_DEPTH_MOST;
	if ((long)input->depth >= limit)
		limit_exceeded(input->core, "nested macros, strings and files", limit);
	budget_spend(input->core, STEPS_PER_SOURCE + length);
	struct source *source = next_slot(input);

	if (input->depth) {
		source[-1].at = input->at;
		source[-1].end = input->end;
	}
	*source = (struct source){
		.kind = kind, .origin = input_origin(input), .scratch = source->scratch};
	input->depth++;
	input->text = NULL;
	input->at = length ? bytes : "";
	input->end = input->at + length;
	return source;
}

static struct source *push_part(struct input *input, enum source_kind kind, struct text *text,
				struct span part)
{
	struct source *source = push(input, kind, part.start, part.length);

	source->text = input->text = text_share(text);
	source->part = (struct span){input->at, part.length};
	text->readings++;
	return source;
}

struct source *input_push_text(struct input *input, enum source_kind kind, struct text *text)
{
	struct source *source = push_part(
		input, kind, text, (struct span){text->contents.bytes, text->contents.length});

	if (kind != SOURCE_LOOP)
		source->origin = text->origin;
	if (kind == SOURCE_TRAP)
		input->end = input->at;
	return source;
}

void input_push_loop_in_place(struct input *input, const char *end)
{
	struct span part = {input->at, (size_t)(end - input->at)};

	assert(input->text && end <= input->end);
	input->at = end;
	push_part(input, SOURCE_LOOP, input->text, part);
}

void input_push_bytes(struct input *input, const char *bytes, size_t length)
{
	push(input, SOURCE_BYTES, bytes, length);
}

struct buffer *input_scratch(struct input *input)
{
	struct buffer *scratch = &next_slot(input)->scratch;

	scratch->length = 0;
	return scratch;
}

void input_push_scratch(struct input *input, enum source_kind kind)
{
	const struct buffer *scratch = &next_slot(input)->scratch;

	text_check_size(input->core, scratch);
	budget_store(input->core, (int64_t)scratch->length);
	push(input, kind, scratch->bytes, scratch->length)->scratch_is_used = true;
}

void input_push_number(struct input *input, long long number)
{
	static const char digits[] = "0123456789";

	if (number >= 0 && number <= 9) {
		input_push_bytes(input, &digits[number], 1);
		return;
	}
	buffer_add_number(input_scratch(input), number);
	input_push_scratch(input, SOURCE_BYTES);
}

void input_push_cue(struct input *input, enum cue cue)
{
	const char bytes[] = {(char)BYTE_CODE, (char)cue};

	buffer_add(input_scratch(input), bytes, sizeof bytes);
	input_push_scratch(input, SOURCE_BYTES);
}

static struct input_file *push_descriptor(struct input *input, int descriptor, const char *name,
					  const char *encoding)
{
	if (input->file_depth >= LIMIT_FILE_DEPTH)
		limit_exceeded(input->core, "nested files", LIMIT_FILE_DEPTH);
	struct source *source = push(input, SOURCE_FILE, NULL, 0);

	source->file = memory_new(1, sizeof *source->file);
	source->origin = ORIGIN_AUTHOR;
	source->file->descriptor = descriptor;
	source->file->name = name_of(input->core, name)->text;
	source->file->line = 1;
	source->file->counted = input->at;
	source->file->reader = text_reader_open(descriptor, source->file->name, encoding);
	input->file_depth++;
	return source->file;
}

static struct input_file *push_path(struct input *input, const char *path, const char *encoding)
{
	int descriptor = open(path, O_RDONLY | O_CLOEXEC);

	if (descriptor < 0) {
		report_error(input->core, "cannot open '%s': %s", path, strerror(errno));
		return NULL;
	}
	return push_descriptor(input, descriptor, path, encoding);
}

bool input_push_file(struct input *input, const char *path, const char *encoding)
{
	return push_path(input, path, encoding) != NULL;
}

/* GNU's packages are in Latin-1, and do not all say so. */
bool input_push_package(struct input *input, const char *path)
{
	struct input_file *file = push_path(input, path, NULL);

	if (!file)
		return false;
	text_reader_forgive(file->reader);
	input_top(input)->origin =
		files_is_groffs(input->core, path) ? ORIGIN_GROFF : ORIGIN_PACKAGE;
	return true;
}

bool input_push_document(struct input *input, const char *path)
{
	const char *encoding = input->core->options.encoding;

	input->last_place = NOWHERE;
	struct input_file *file =
		strcmp(path, "-") == 0
			? push_descriptor(input, STDIN_FILENO, "<standard input>", encoding)
			: push_path(input, path, encoding);

	if (file)
		file->is_document = true;
	return file != NULL;
}

bool input_push_command(struct input *input, const char *command)
{
	FILE *pipe = popen(command, "r"); /* NOLINT(cert-env33-c): what .pso is for */

	if (!pipe) {
		report_error(input->core, "cannot run '%s': %s", command, strerror(errno));
		return false;
	}
	push_descriptor(input, fileno(pipe), command, input->core->options.encoding)->command =
		pipe;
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

void input_set_place(struct input *input, const char *name, long next_line)
{
	struct input_file *file = innermost_file(input);

	if (file && name)
		file->name = name_of(input->core, name)->text;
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

void input_replace_file(struct input *input, const char *path, const char *encoding)
{
	size_t depth = input_find(input, 1U << SOURCE_FILE);
	bool has_next = path && input_push_file(input, path, encoding);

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
		input_pop(input);
	} else {
		input_line_of(input, depth - 1);
		file->has_ended = true;
	}
	ended->at = ended->end = ended->file->counted = "";
	if (depth == input->depth)
		input->at = input->end = ended->at;
}

static void release_scratch(struct input *input, struct buffer *scratch)
{
	enum { LARGEST_KEPT = 1 << 12 };

	input->core->budget.memory -= (int64_t)scratch->length;
	if (scratch->capacity > LARGEST_KEPT)
		buffer_free(scratch);
}

void input_pop(struct input *input)
{
	assert(input->depth);
	struct source *source = &input->sources[--input->depth];

	if (source->changed_names)
		input->compatible = source->was_compatible;
	if (source->scratch_is_used)
		release_scratch(input, &source->scratch);
	if (source->kind != SOURCE_BYTES) {
		input->trap_depth -= source->has_begun;
		text_release(input->core, source->text);
		if (source->arguments)
			arguments_release(input, source->arguments);
		if (source->locals)
			locals_release(input, source->locals);
		if (source->file)
			close_file(input, source->file);
	}
	input->at = input->depth ? source[-1].at : NULL;
	input->end = input->depth ? source[-1].end : NULL;
	input->text = input->depth ? source[-1].text : NULL;
}

void input_pop_to(struct input *input, size_t depth)
{
	while (input->depth > depth)
		input_pop(input);
}

void input_exhaust(struct input *input, size_t depth)
{
	input_pop_to(input, depth);
	input->at = input->end;
}

void input_rewind(struct input *input)
{
	struct span part = input_top(input)->part;

	budget_spend(input->core, STEPS_PER_SOURCE + part.length);
	input->at = part.start;
	input->end = part.start + part.length;
	input->text->readings += input_top(input)->kind == SOURCE_LOOP;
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

static bool read_block(struct input *input, struct input_file *file)
{
	const char *bytes;
	size_t length;

	line_at(file, input->at);
	if (input->stray_meanings[0])
		text_reader_use_table(file->reader, input->stray_meanings);
	if (file->has_ended || !text_reader_next(file->reader, &bytes, &length))
		return false;
	input->at = file->counted = bytes;
	input->end = bytes + length;
	if (!file->is_document)
		budget_spend(input->core, length);
	else if (input->core->options.untrusted)
		input->core->budget.steps += (int64_t)length * LIMIT_UNTRUSTED_STEPS_PER_BYTE;
	return true;
}

/* The top source has run out. Returns the element that this amounts to, or 0 to read on. */
static int leave_source(struct input *input)
{
	struct source *source = input_top(input);

	if (!source || source->kind == SOURCE_LOOP || source->kind == SOURCE_ENCLOSED)
		return INPUT_END;
	if (source->kind == SOURCE_FILE && read_block(input, source->file))
		return 0;
	if (source->kind != SOURCE_TRAP) {
		input_pop(input);
		return 0;
	}
	if (!source->has_begun) {
		source->has_begun = true;
		input->trap_depth++;
		input_rewind(input);
		return CODED(CUE_TRAP_BEGIN);
	}
	input->trap_left_line_start = source->interrupted_line_start;
	input_pop(input);
	return CODED(CUE_TRAP_END);
}

static void obey_cue(struct input *input, enum cue cue)
{
	struct source *source = input_top(input);

	if (cue == CUE_DEEPER || cue == CUE_SHALLOWER) {
		input->level_bias = cue == CUE_DEEPER;
	} else if (cue != CUE_RESTORE_NAMES) {
		if (!source->changed_names)
			source->was_compatible = input->compatible;
		source->changed_names = true;
		input->compatible = cue == CUE_SHORT_NAMES;
	} else if (source->changed_names) {
		input->compatible = source->was_compatible;
		source->changed_names = false;
	}
}

int input_get_other(struct input *input)
{
	for (;;) {
		if (input->at == input->end) {
			int element = leave_source(input);

			if (element)
				return element;
			continue;
		}
		if ((unsigned char)*input->at < 0x80)
			return *input->at++;
		int element = text_next(&input->at, input->end, &input->item);

		if (element == INPUT_ITEM && input->reads_glyphs_as_text &&
		    item_letter(&input->item))
			return item_letter(&input->item);
		if (!text_is_silent_cue(element))
			return element;
		obey_cue(input, (enum cue)(element - INPUT_CODED));
	}
}
