/* The line being collected in the current environment (manual, §4). */
#ifndef FORMATTER_TROFF_LINE_LINE_H
#define FORMATTER_TROFF_LINE_LINE_H

#include "formatter/troff/fonts/measure.h"

struct line;

/* line.c: collecting. */

/* Fixes the indent and length of a line that is about to get its first item. */
void line_begin(struct troff *t);

void line_add(struct troff *t, struct item item);

/* A typed space; one after a sentence and another space has the second width. */
void line_add_space(struct troff *t, units word, units sentence);

/* Whether a space after a glyph, in a line that is not full, needs only to be appended. */
bool line_spaces_are_plain(const struct troff *t);

/* Gives a space that ends the line its final width, now that something is to follow it. */
void line_measure_space(struct troff *t);

/* \c, and the end of an input line. */
void line_interrupt(struct troff *t);
void line_end_input(struct troff *t);

/* Finishes the last word's shaping, so that its width is right. */
void line_settle(struct troff *t);

/* The line of a scratch environment, with its tabs settled. */
const struct line *line_finish_scratch(struct troff *t);

void line_drop_trailing_spaces(struct line *line);

/* Empties the line. */
void line_discard(struct line *line);

units line_width(struct troff *t);
units line_input_position(struct troff *t);
units line_last_word_width(struct troff *t);
struct glyph_extent line_last_glyph(struct troff *t);

struct line_shape {
	units indent, length;
};

/* What the settings ask of the line that is so many after the one being collected. */
struct line_shape line_shape_at(const struct troff *t, size_t lines_ahead);

/* What applies to the line being collected, or else will to the next. */
units line_indent(const struct troff *t);
units line_length(const struct troff *t);

/* fill.c: breaking. */

/* After a space: sends on as many lines as are full or, if `spread`, everything. */
void line_fill(struct troff *t, bool spread);

/* The width up to which line_fill is sure to do nothing. */
units line_room_before_filling(const struct troff *t);

/* The same within a word that is read back from a diversion. */
void line_fill_after_item(struct troff *t);

/*
 * Sends on all but the last line of a paragraph that is being broken as a whole. False if a trap
 * sprang first; it must run before this is tried again.
 */
bool line_prepare_for_break(struct troff *t);

void line_break(struct troff *t, bool spread);
void line_break_at_end(struct troff *t);

/* send.c: passing finished lines to the page. */

/* From one baseline to the next. */
units line_pitch(const struct troff *t);

/* Sends the whole line as it stands, `shift` to the right of its indent. */
void line_send_whole(struct troff *t, units shift);

/* Starts an output line in environments.finished, for the caller to add the text to and close. */
struct item_list *line_open_output(struct troff *t, units indent);
void line_close_output(struct troff *t, units indent, units text_width);

/* Sends items that have no indent, number or margin character. */
void line_send_title(struct troff *t, const struct item_list *items);

/* Sends the lines that were finished while a trap was about to run. */
void line_send_waiting(struct troff *t);

#endif
