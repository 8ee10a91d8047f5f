#include "formatter/troff/output/writer.h"

#include "common/base/page_list.h"
#include "formatter/troff/input/blame.h"
#include "formatter/troff/output/reorder.h"

#include <errno.h>
#include <stdlib.h>

enum { FLUSHED_SIZE = 1 << 15 };

void writer_open(struct writer *writer, struct fonts *fonts, struct input *input)
{
	*writer = (struct writer){.core = fonts->core, .fonts = fonts, .input = input};

	if (!output_file_open(&writer->file, writer->core->options.output_file, false))
		exit(EXIT_INCOMPLETE);
	writer->is_open = true;
	writer->has_colour = !writer->core->options.no_colour;
	writer->inked.left = writer->inked.top = writer->inked.right = writer->inked.bottom = -1;
}

static bool write_pending(struct writer *writer)
{
	struct buffer *pending = &writer->pending;

	if (writer->commands.length && !writer->command) {
		writer->command = popen(buffer_string(&writer->commands),
					"w"); /* NOLINT(cert-env33-c): what .pi is for */
		if (!writer->command)
			diag_fatal(NOWHERE, "cannot run '%s': %s", writer->commands.bytes,
				   strerror(errno));
	}
	bool is_written =
		writer->command
			? fwrite(buffer_string(pending), 1, pending->length, writer->command) ==
				  pending->length
			: output_file_write(&writer->file, buffer_string(pending), pending->length);

	writer->written += pending->length;
	pending->length = 0;
	return is_written;
}

void writer_flush(struct writer *writer)
{
	if (!write_pending(writer))
		core_exit(writer->core);
	if (writer->core->options.untrusted && writer->written > LIMIT_UNTRUSTED_OUTPUT)
		limit_exceeded(writer->core, "the bytes of an untrusted document's output",
			       LIMIT_UNTRUSTED_OUTPUT);
}

static void flush_if_full(struct writer *writer)
{
	if (writer->pending.length >= FLUSHED_SIZE)
		writer_flush(writer);
}

static bool writes_commands(const struct writer *writer)
{
	return !writer->core->options.no_output && !writer->core->options.preview;
}

static void write_prologue(struct writer *writer)
{
	const struct device *device = writer->core->device;

	if (writer->has_prologue || !writes_commands(writer))
		return;
	writer->has_prologue = true;
	buffer_printf(&writer->pending, "x T %s\nx res %d %d %d\nx init\n", device->name,
		      device->res, device->hor, device->vert);
}

/* A terminal's driver takes the length of a page from the position that it ends at. */
static void write_page_foot(struct writer *writer)
{
	if (writer->pages_written ? writer->page_length > 0 : !writer->core->device->tcommand)
		buffer_printf(&writer->pending, "V%d\n", units_clamp(writer->page_length));
}

static void note_page_length(struct writer *writer, units length)
{
	if (writer->is_writing)
		writer->page_length = length;
}

void writer_begin_page(struct writer *writer, int32_t number, units page_length)
{
	int interval = writer->core->options.pause_interval;

	note_page_length(writer, page_length);
	writer->has_begun_page = true;
	writer->page_number = number;
	budget_spend(writer->core, 200);
	write_prologue(writer);
	writer->is_writing = page_list_holds(writer->core->options.pages, number);
	if (!writer->is_writing || writer->core->options.no_output)
		return;
	if (writer->core->options.preview) {
		buffer_add_string(&writer->pending, "<beginning of page>\n");
	} else {
		write_page_foot(writer);
		if (interval && writer->pages_written && writer->pages_written % interval == 0)
			buffer_add_string(&writer->pending, "x pause\n");
		buffer_printf(&writer->pending, "p%d\n", number);
		commands_begin_page(writer);
		if (writer->core->options.use_tabs && writer->core->nroff)
			buffer_add_string(&writer->pending, "x X tty: tabs\n");
		buffer_add(&writer->pending, writer->postponed.bytes, writer->postponed.length);
		writer->postponed.length = 0;
	}
	writer->pages_written++;
	flush_if_full(writer);
}

static void tell_input_place(struct writer *writer)
{
	if (writer->core->options.tells_places)
		commands_tell_place(writer, blame_place(writer->input));
}

static void add_line(struct writer *writer, const struct item_list *line, bool has_levels)
{
	struct item_list placed = {0};

	if (!has_levels) {
		commands_add_items(writer, line->items, line->count);
		return;
	}
	reorder_line(writer, line, writer->h, &placed);
	commands_add_items(writer, placed.items, placed.count);
	items_free(writer->core, &placed);
}

void writer_line(struct writer *writer, units h, units v, const struct item_list *line,
		 struct line_height height)
{
	if (!writer->is_writing || writer->core->options.no_output)
		return;
	if (writer->core->options.preview) {
		preview_add_items(&writer->pending, line->items, line->count);
		buffer_add_byte(&writer->pending, '\n');
	} else {
		writer->h = h;
		writer->v = v;
		tell_input_place(writer);
		if (writer->core->device->reflows)
			commands_begin_line(writer, height);
		add_line(writer, line, height.has_levels);
		commands_end_line(writer, height);
	}
	flush_if_full(writer);
}

static bool takes_raw_output(struct writer *writer)
{
	return writes_commands(writer) && writer->is_writing;
}

/* What is copied through may move the position or change the font. */
static void finish_raw_output(struct writer *writer)
{
	struct buffer *pending = &writer->pending;

	if (pending->length && pending->bytes[pending->length - 1] != '\n')
		buffer_add_byte(pending, '\n');
	writer->driver.knows_place = false;
	flush_if_full(writer);
}

void writer_raw_text(struct writer *writer, const struct buffer *text)
{
	if (writes_commands(writer) && !writer->has_begun_page) {
		text_spell(&writer->postponed, text);
		text_check_size(writer->core, &writer->postponed);
		return;
	}
	if (!takes_raw_output(writer))
		return;
	tell_input_place(writer);
	text_spell(&writer->pending, text);
	finish_raw_output(writer);
}

void writer_raw_file(struct writer *writer, units h, units v, const char *path)
{
	if (!takes_raw_output(writer))
		return;
	writer->h = h;
	writer->v = v;
	commands_locate(writer);
	int failure = buffer_add_file(&writer->pending, path);

	if (failure)
		report_error(writer->core, "cannot read '%s': %s", path, strerror(failure));
	writer->driver.face = NULL;
	writer->driver.position = writer->driver.size = -1;
	finish_raw_output(writer);
}

void writer_control(struct writer *writer, const char *text)
{
	if (!writes_commands(writer))
		return;
	buffer_printf(writer->is_writing ? &writer->pending : &writer->postponed, "x X %s\n", text);
	text_check_size(writer->core, &writer->postponed);
	flush_if_full(writer);
}

void writer_structure(struct writer *writer, int64_t number, const char *statement)
{
	struct buffer *text = writer->is_writing ? &writer->pending : &writer->postponed;

	writer->has_structure = true;
	if (!writes_commands(writer))
		return;
	buffer_add_string(text, "x X structure: ");
	buffer_add_number(text, number);
	buffer_add_byte(text, ' ');
	buffer_add(text, statement, strcspn(statement, "\n"));
	buffer_add_byte(text, '\n');
	text_check_size(writer->core, &writer->postponed);
	flush_if_full(writer);
}

bool writer_pipe(struct writer *writer, const char *command)
{
	struct buffer *commands = &writer->commands;

	if (writer->has_prologue || writer->pages_written)
		return false;
	buffer_printf(commands, "%s%s", commands->length ? " | " : "", command);
	return true;
}

void writer_close(struct writer *writer, units page_length)
{
	if (!writer->is_open)
		return;
	writer->is_open = false;
	note_page_length(writer, page_length);
	if (writer->has_prologue) {
		if (writer->core->reports.gave_up && writer->core->options.tells_places)
			buffer_add_string(&writer->pending, "x X result: cut short\n");
		buffer_add_string(&writer->pending, "x trailer\n");
		if (writer->pages_written)
			write_page_foot(writer);
		buffer_add_string(&writer->pending, "x stop\n");
	}
	write_pending(writer);
	if (writer->command && pclose(writer->command) != 0)
		diag_error(NOWHERE, "the command of .pi has failed");
	output_file_close(&writer->file);
}
