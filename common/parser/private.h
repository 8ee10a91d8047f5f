/*
 * What the files of the parser share. input.c reads whole lines and scan.c their arguments;
 * parser.c takes the simple commands, drawing.c `D` and colours, and control.c `x`.
 */
#ifndef COMMON_PARSER_PRIVATE_H
#define COMMON_PARSER_PRIVATE_H

#include "common/base/buffer.h"
#include "common/parser/parser.h"

enum {
	PARSER_RUN_MAX = 1024,
	PARSER_FAULTS_MAX = 20,
	PARSER_LINE_MAX = 1 << 26,
	PARSER_CONTROL_MAX = 1 << 24,
	PARSER_NAME_MAX = 4096,
	PARSER_POSITION_MAX = 1 << 16,
	PARSER_DOCUMENTS_MAX = 10000, /* names past this many are passed over */
	PARSER_TYPEFACES_MAX = 10000,
	PARSER_GLYPHS_MAX = 1 << 20,
	PARSER_ARGUMENTS_MAX = 1 << 21,
};

enum parser_stage { STAGE_OUTSIDE, STAGE_PROLOGUE, STAGE_BODY, STAGE_PAGE };

struct known_device {
	struct device *device;
	struct table typefaces;
};

struct parser {
	struct parser_state state;
	const struct parser_handlers *handlers;
	void *context;
	const struct search_path *font_path;
	enum parser_stage stage;
	bool stopped;
	int faults;

	/* Within whole lines, so that a newline always lies ahead. */
	const char *cursor;

	struct table devices;
	struct known_device *known; /* the current one */
	struct typeface **mounted;
	size_t mounted_count, mounted_capacity;
	size_t typeface_count, glyph_count;
	int32_t position;          /* of the current font, or -1 */
	struct typeface *typeface; /* the current font, once a glyph on this page has used it */
	int32_t size_scale;        /* scaled points in the unit of `s` */

	struct placed_glyph run[PARSER_RUN_MAX];
	size_t run_length;
	bool after_space;

	int32_t *arguments;
	size_t argument_count, argument_capacity;
	struct buffer word;
	struct buffer file_name;     /* from `x F` */
	struct table document_names; /* from `place:` controls, as keys */
	bool follows_document;       /* state.place is from one, and does not count our own lines */
	struct buffer control;
	bool control_waits; /* for a line that may continue it */
};

static inline bool parser_is_digit(char c)
{
	return c >= '0' && c <= '9';
}

static inline bool parser_is_blank(char c)
{
	return c == ' ' || c == '\t' || c == '\r';
}

static inline void parser_skip_blanks(struct parser *parser)
{
	while (parser_is_blank(*parser->cursor))
		parser->cursor++;
}

static inline bool parser_has_number(struct parser *parser)
{
	parser_skip_blanks(parser);
	return parser_is_digit(parser->cursor[*parser->cursor == '-' || *parser->cursor == '+']);
}

static inline int32_t parser_clamp(int64_t distance)
{
	if (distance > PARSER_DISTANCE_MAX)
		return PARSER_DISTANCE_MAX;
	return distance < -PARSER_DISTANCE_MAX ? -PARSER_DISTANCE_MAX : (int32_t)distance;
}

/* Takes the commands in `lines`, which end with a newline. */
void parser_take_lines(struct parser *parser, const char *lines, const char *end);

/* Each of these reports an error. The first skips the line; the second ends all reading. */
void parser_fault(struct parser *parser, const char *format, ...) DIAG_FORMAT(2);
void parser_past_limit(struct parser *parser, const char *what, long limit);

void parser_skip_line(struct parser *parser);

/* False after a fault, which names `command`. */
bool parser_number(struct parser *parser, const char *command, int32_t *number);
bool parser_size(struct parser *parser, const char *command, int32_t *size);
bool parser_needs_page(struct parser *parser);

/* The next word or the rest of the line, which may be empty; valid until either is next called. */
const char *parser_word(struct parser *parser);
const char *parser_rest(struct parser *parser);

/* Hands over the glyphs so far. It must come before any change to what they have in common. */
void parser_flush(struct parser *parser);
void parser_end_page(struct parser *parser);

void parser_take_drawing(struct parser *parser);
void parser_take_colour(struct parser *parser, struct colour *colour);

void parser_take_control(struct parser *parser);

/* Called at the start of the line after `x X`. */
void parser_continue_control(struct parser *parser);
void parser_send_control(struct parser *parser);

/* False after a fault, if no `x T` has come. */
bool parser_begin_body(struct parser *parser);

#endif
