/* The intermediate output (manual, §22). Each page states all that it needs. */
#ifndef FORMATTER_TROFF_OUTPUT_WRITER_H
#define FORMATTER_TROFF_OUTPUT_WRITER_H

#include "common/base/buffer.h"
#include "common/system/output_file.h"
#include "formatter/troff/fonts/fonts.h"
#include "formatter/troff/input/source.h"

#include <stdio.h>

/* The vertical room that a line takes, with what \x and a former diversion ask for. */
struct line_height {
	units before, extra_before, extra_after, after;
	bool has_levels; /* found on the same pass over the items: it has an ITEM_DIRECTION */
};

/* What the driver has been told on this page. */
struct driver_state {
	const struct face *face; /* whose font, size and colours the driver has; or NULL */
	int32_t position, size, height, slant, stretch;
	const struct paint *ink, *fill;
	bool knows_colours;
	units h, v;
	bool knows_place;
	struct place document_place;
	int64_t tag;
};

struct writer {
	struct core *core;
	struct fonts *fonts;
	struct input *input;
	struct output_file file;
	struct buffer commands; /* the pipeline that .pi has asked for */
	FILE *command;
	struct buffer pending;
	size_t written;
	bool is_open, has_prologue;
	bool has_begun_page;
	int32_t page_number;
	bool is_writing; /* the current page is wanted */
	bool has_colour, has_used_colour, has_used_distortion;
	bool is_suppressed;
	bool has_structure; /* there has been a statement, so tags mean something */
	long pages_written;
	units page_length; /* of the last page written */
	struct buffer
		postponed; /* what was copied through or sent to the device before the first page */
	const char **mounted; /* the names that the driver has for the positions */
	size_t mounted_count, mounted_capacity;
	struct driver_state driver;
	units h, v; /* where the next glyph or drawing goes */
	bool within_word;
	struct {
		units left, width;
	} text_block; /* .textblock; with no width, each line is mirrored within its own margins */
	bool measures_ink;
	struct {
		units left, top, right, bottom;
	} inked; /* since the last \O */
};

/* writer.c */

void writer_open(struct writer *writer, struct fonts *fonts, struct input *input);

/* Ends the last page and the output; an error in writing is reported here. */
void writer_close(struct writer *writer, units page_length);

/* `page_length` is that of the page that this one follows. */
void writer_begin_page(struct writer *writer, int32_t number, units page_length);

/* A line whose baseline starts at `h` and `v`. */
void writer_line(struct writer *writer, units h, units v, const struct item_list *line,
		 struct line_height height);

/* What \!, .output and .cf copy through. */
void writer_raw_text(struct writer *writer, const struct buffer *text);
void writer_raw_file(struct writer *writer, units h, units v, const char *path);

/* An `x X` control that has no place in a line; before the first page, it waits for that. */
void writer_control(struct writer *writer, const char *text);

/* Sends a statement about structure, which has that number. */
void writer_structure(struct writer *writer, int64_t number, const char *statement);

/* Sends the output through a command. False if some has been written already. */
bool writer_pipe(struct writer *writer, const char *command);

void writer_flush(struct writer *writer);

/* commands.c: the commands for what is on a page. */

void commands_begin_page(struct writer *writer);
void commands_begin_line(struct writer *writer, struct line_height height);
void commands_add_items(struct writer *writer, const struct item *items, size_t count);
void commands_end_line(struct writer *writer, struct line_height height);

/* Says which line of the document the commands that follow came from; NOWHERE says nothing. */
void commands_tell_place(struct writer *writer, struct place place);

/* Brings the driver to the current place, and to the start of a line of output. */
void commands_locate(struct writer *writer);

/* preview.c: the plain text of -a. */

void preview_add_items(struct buffer *text, const struct item *items, size_t count);

#endif
