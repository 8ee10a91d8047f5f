/* The intermediate output (manual, §22). Each page states all that it needs. */
#ifndef FORMATTER_TROFF_OUTPUT_WRITER_H
#define FORMATTER_TROFF_OUTPUT_WRITER_H

#include "common/base/buffer.h"
#include "common/system/output_file.h"
#include "formatter/troff/page/page.h"

#include <stdio.h>

/* What the driver has been told on this page. */
struct driver_state {
	const struct face *face; /* for which the rest is known to be right; or NULL */
	int32_t position, size, height, slant, stretch;
	const struct paint *ink, *fill;
	bool knows_colours;
	units h, v;
	bool knows_place;
};

struct writer {
	struct output_file file;
	struct buffer commands; /* the pipeline that .pi has asked for */
	FILE *command;
	struct buffer pending;
	size_t written;
	bool is_open, has_prologue;
	bool is_writing; /* the current page is wanted */
	bool has_colour, has_used_colour, has_used_shapes;
	bool link_is_open; /* by Heirloom's \T or \W */
	bool is_suppressed;
	int32_t suppression_depth;
	long pages_written;
	units page_length; /* of the last page written */
	struct buffer
		postponed; /* what was copied through or sent to the device before the first page */
	const char **mounted; /* the names that the driver has for the positions */
	size_t mounted_count, mounted_capacity;
	struct driver_state driver;
	units h, v; /* where the next mark goes */
	bool within_word;
	bool measures_ink;
	struct {
		units left, top, right, bottom;
	} inked; /* since the last \O */
};

/* writer.c */

void writer_open(struct troff *t);

/* Ends the last page and the output; an error in writing is reported here. */
void writer_close(struct troff *t);

void writer_begin_page(struct troff *t);

/* A line at the page's offset and current position. */
void writer_line(struct troff *t, const struct item_list *line, struct line_height height);

/* What \!, .output and .cf copy through. */
void writer_raw_text(struct troff *t, const struct buffer *text);
void writer_raw_file(struct troff *t, const char *path);

/* An `x X` control that has no place in a line; before the first page, it waits for that. */
void writer_control(struct troff *t, const char *text);

/* Sends the output through a command. False if some has been written already. */
bool writer_pipe(struct troff *t, const char *command);

void writer_flush(struct troff *t);

/* marks.c: the commands for what is on a page. */

void marks_begin_page(struct troff *t);
void marks_add_items(struct troff *t, const struct item *items, size_t count);
void marks_end_line(struct troff *t, struct line_height height);

/* Brings the driver to the current place, and to the start of a line of output. */
void marks_locate(struct troff *t);

/* preview.c: the plain text of -a. */

void preview_add_items(struct buffer *text, const struct item *items, size_t count);

#endif
