/* The line being collected in the current environment (manual, §4). */
#ifndef FORMATTER_TROFF_LINE_LINE_H
#define FORMATTER_TROFF_LINE_LINE_H

#include "formatter/troff/fonts/measure.h"

struct line;
struct setter;

/* line.c: collecting. */

/* Fixes the indent and length of a line that is about to get its first item. */
void line_begin(struct setter *setter);

void line_add(struct setter *setter, struct item item);

/* A typed space; one after a sentence and another space has the second width. */
void line_add_space(struct setter *setter, units word, units sentence);

/* Whether a space after a glyph, in a line that is not full, needs only to be appended. */
bool line_spaces_are_plain(const struct setter *setter);

/* Gives a space that ends the line its final width, now that something is to follow it. */
void line_measure_space(struct setter *setter);

/* \c, and the end of an input line. */
void line_interrupt(struct setter *setter);
void line_end_input(struct setter *setter);

/* Finishes the last word's shaping, so that its width is right. */
void line_settle(struct setter *setter);

/* The line of a scratch environment, with its tabs settled. */
const struct line *line_finish_scratch(struct setter *setter);

void line_drop_trailing_spaces(struct line *line);

/* Empties the line. */
void line_discard(struct line *line);

units line_width(struct setter *setter);
units line_input_position(struct setter *setter);
units line_last_word_width(struct setter *setter);
struct glyph_extent line_last_glyph(struct setter *setter);

struct line_span {
	units indent, length;
};

/* What the settings ask of the line that is so many after the one being collected. */
struct line_span line_span_at(const struct setter *setter, size_t lines_ahead);

/* The indent and length of the line being collected or, if none has begun, of the next. */
units line_indent(const struct setter *setter);
units line_length(const struct setter *setter);

/* fill.c: breaking. */

/* How far from its indent a line is moved to stand flush right. */
units line_shift_to_right(const struct setter *setter, units spare);

/* After a space: sends on as many lines as are full or, if `spread`, everything. */
void line_fill(struct setter *setter, bool spread);

/* The width up to which line_fill is sure to do nothing. */
units line_room_before_filling(const struct setter *setter);

/* As line_fill, but after any item that is read back from a diversion, even within a word. */
void line_fill_after_item(struct setter *setter);

/* Whether lines are being cut off the text as it comes. */
bool line_can_fill(const struct setter *setter);

/*
 * Sends on all but the last line of a paragraph that is being broken as a whole. False if a trap
 * sprang first; it must run before this is tried again.
 */
bool line_prepare_for_break(struct setter *setter);

void line_break(struct setter *setter, bool spread);
void line_break_at_end(struct setter *setter);

/* send.c: passing finished lines to the page. */

/* From one baseline to the next. */
units line_pitch(const struct setter *setter);

/* Sends the whole line as it stands, `shift` to the right of its indent. */
void line_send_whole(struct setter *setter, units shift);

/*
 * Starts an output line in environments.finished, for the caller to add the text to and close.
 * `following` is the item of the collected line that the paragraph goes on with, or NULL.
 */
struct item_list *line_open_output(struct setter *setter, units indent);
void line_close_output(struct setter *setter, units indent, units text_width,
		       const struct item *following);

/* Sends items that have no indent, number or margin character. */
void line_send_title(struct setter *setter, struct item_list *items);

/* Sends the lines that were finished while a trap was about to run. */
void line_send_waiting(struct setter *setter);

#endif
