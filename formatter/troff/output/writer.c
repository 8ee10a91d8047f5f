#include "common/base/page_list.h"
#include "formatter/troff/language/troff.h"

#include <errno.h>
#include <stdlib.h>

enum { FLUSHED_SIZE = 1 << 15 };

void writer_open(struct troff *t)
{
	struct writer *writer = &t->writer;

	if (!output_file_open(&writer->file, t->options.output_file, false))
		exit(EXIT_INCOMPLETE);
	writer->is_open = true;
	writer->has_colour = !t->options.no_colour;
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

void writer_flush(struct troff *t)
{
	if (!write_pending(&t->writer))
		troff_exit(t);
	if (t->options.untrusted && t->writer.written > LIMIT_UNTRUSTED_OUTPUT)
		limit_exceeded(t, "the bytes of an untrusted document's output",
			       LIMIT_UNTRUSTED_OUTPUT);
}

static void flush_if_full(struct troff *t)
{
	if (t->writer.pending.length >= FLUSHED_SIZE)
		writer_flush(t);
}

static bool writes_commands(const struct troff *t)
{
	return !t->options.no_output && !t->options.preview;
}

static void write_prologue(struct troff *t)
{
	const struct device *device = t->device;

	if (t->writer.has_prologue || !writes_commands(t))
		return;
	t->writer.has_prologue = true;
	buffer_printf(&t->writer.pending, "x T %s\nx res %d %d %d\nx init\n", device->name,
		      device->res, device->hor, device->vert);
}

/* A terminal's driver takes the length of a page from the position that it ends at. */
static void write_page_foot(struct troff *t)
{
	struct writer *writer = &t->writer;

	if (writer->pages_written ? writer->page_length > 0 : !t->device->tcommand)
		buffer_printf(&writer->pending, "V%d\n", units_clamp(writer->page_length));
}

static void note_page_length(struct troff *t)
{
	if (t->writer.is_writing)
		t->writer.page_length = t->page.length;
}

void writer_begin_page(struct troff *t)
{
	struct writer *writer = &t->writer;
	int interval = t->options.pause_interval;

	note_page_length(t);
	budget_spend(t, 200);
	write_prologue(t);
	writer->is_writing = page_list_holds(t->options.pages, t->page.number);
	if (!writer->is_writing || t->options.no_output)
		return;
	if (t->options.preview) {
		buffer_add_string(&writer->pending, "<beginning of page>\n");
	} else {
		write_page_foot(t);
		if (interval && writer->pages_written && writer->pages_written % interval == 0)
			buffer_add_string(&writer->pending, "x pause\n");
		buffer_printf(&writer->pending, "p%d\n", t->page.number);
		marks_begin_page(t);
		if (t->options.use_tabs && t->interpreter.nroff)
			buffer_add_string(&writer->pending, "x X tty: tabs\n");
		buffer_add(&writer->pending, writer->postponed.bytes, writer->postponed.length);
		writer->postponed.length = 0;
	}
	writer->pages_written++;
	flush_if_full(t);
}

void writer_line(struct troff *t, const struct item_list *line, struct line_height height)
{
	struct writer *writer = &t->writer;

	if (!writer->is_writing || t->options.no_output)
		return;
	if (t->options.preview) {
		preview_add_items(&writer->pending, line->items, line->count);
		buffer_add_byte(&writer->pending, '\n');
	} else {
		writer->h = t->page.offset.value;
		writer->v = t->page.top.position;
		marks_add_items(t, line->items, line->count);
		marks_end_line(t, height);
	}
	flush_if_full(t);
}

static bool takes_raw_output(struct troff *t)
{
	return writes_commands(t) && t->writer.is_writing;
}

/* What is copied through may move the position or change the font. */
static void finish_raw_output(struct troff *t)
{
	struct buffer *pending = &t->writer.pending;

	if (pending->length && pending->bytes[pending->length - 1] != '\n')
		buffer_add_byte(pending, '\n');
	t->writer.driver.knows_place = false;
	flush_if_full(t);
}

void writer_raw_text(struct troff *t, const struct buffer *text)
{
	if (writes_commands(t) && !t->page.count) {
		text_spell(&t->writer.postponed, text);
		text_check_size(t, &t->writer.postponed);
		return;
	}
	if (!takes_raw_output(t))
		return;
	text_spell(&t->writer.pending, text);
	finish_raw_output(t);
}

void writer_raw_file(struct troff *t, const char *path)
{
	struct writer *writer = &t->writer;

	if (!takes_raw_output(t))
		return;
	writer->h = t->page.offset.value;
	writer->v = t->page.top.position;
	marks_locate(t);
	int failure = buffer_add_file(&writer->pending, path);

	if (failure)
		report_error(t, "cannot read '%s': %s", path, strerror(failure));
	writer->driver.face = NULL;
	writer->driver.position = writer->driver.size = -1;
	finish_raw_output(t);
}

void writer_control(struct troff *t, const char *text)
{
	struct writer *writer = &t->writer;

	if (!writes_commands(t))
		return;
	buffer_printf(writer->is_writing ? &writer->pending : &writer->postponed, "x X %s\n", text);
	text_check_size(t, &writer->postponed);
	flush_if_full(t);
}

bool writer_pipe(struct troff *t, const char *command)
{
	struct buffer *commands = &t->writer.commands;

	if (t->writer.has_prologue || t->writer.pages_written)
		return false;
	buffer_printf(commands, "%s%s", commands->length ? " | " : "", command);
	return true;
}

void writer_close(struct troff *t)
{
	struct writer *writer = &t->writer;

	if (!writer->is_open)
		return;
	writer->is_open = false;
	note_page_length(t);
	if (writer->has_prologue) {
		buffer_add_string(&writer->pending, "x trailer\n");
		if (writer->pages_written)
			write_page_foot(t);
		buffer_add_string(&writer->pending, "x stop\n");
	}
	write_pending(writer);
	if (writer->command && pclose(writer->command) != 0)
		diag_error(NOWHERE, "the command of .pi has failed");
	output_file_close(&writer->file);
}
