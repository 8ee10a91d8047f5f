/*
 * The streaming parser of the intermediate output (manual, §22, and troff-output(5)), which every
 * driver uses. It keeps the position, the fonts and the colours, and calls a handler with runs of
 * placed glyphs, drawings and device controls, in the order of the input. Distances are in device
 * units from the top left corner of the page, and may be negative or far off it.
 *
 * A faulty command is an error that names its line, and the rest of that line is skipped. Whatever
 * the input, each begin_page is followed by its end_page, and marks come only between the two.
 */
#ifndef COMMON_PARSER_PARSER_H
#define COMMON_PARSER_PARSER_H

#include "common/base/colour.h"
#include "common/parser/typeface.h"

/* No position or distance that the parser hands over is further from 0. */
enum { PARSER_DISTANCE_MAX = 1 << 30 };

/* What is in force when a handler is called. */
struct parser_state {
	struct device *device;  /* that of `x T`; it lasts until the parser is closed */
	int32_t res, hor, vert; /* from `x res` */
	int32_t page;           /* the number that `p` gave */
	int32_t h, v;
	int32_t size, height;  /* scaled points; `height` is 0 unless it differs from `size` */
	int32_t slant;         /* degrees */
	int32_t thickness;     /* from `Dt`: 0 is the thinnest, and below 0 follows the size */
	bool underline_spaces; /* from `x u` */
	struct colour stroke;  /* of glyphs, lines and outlines */
	struct colour fill;
	struct place place; /* for messages */
};

struct placed_glyph {
	struct glyph *glyph;
	int32_t h;
	bool after_space; /* a word space, `w`, came since the glyph before */
};

/* Glyphs of one typeface on the baseline state->v, in one size, height, slant and colour. */
struct glyph_run {
	struct typeface *typeface;
	const struct placed_glyph *glyphs;
	size_t count; /* at least 1 */
};

/*
 * A drawing from the current position, which moves once the handler returns. `kind` is the letter
 * after `D`: l (2 arguments), c and C (1), e and E (2), a (4), or ~, p and P (pairs, at least one).
 */
struct drawing {
	char kind;
	const int32_t *arguments;
	size_t count;
};

/* Any of these may be NULL. Each is given the `context` of parser_open. */
struct parser_handlers {
	/* After the prologue of each document; several may follow one another in the input. */
	void (*begin_document)(void *context, const struct parser_state *state);
	void (*begin_page)(void *context, const struct parser_state *state);

	/* state->v is still the last position on the page: for a terminal, its length. */
	void (*end_page)(void *context, const struct parser_state *state);
	void (*glyphs)(void *context, const struct parser_state *state,
		       const struct glyph_run *run);
	void (*draw)(void *context, const struct parser_state *state,
		     const struct drawing *drawing);

	/* A `D` command that the parser does not know, from its letter to the end of the line. */
	void (*draw_unknown)(void *context, const struct parser_state *state, const char *text);

	/* The text of `x X`, continuation lines joined by newlines. It may come outside a page. */
	void (*control)(void *context, const struct parser_state *state, const char *text);

	/* `n`, the end of an output line. */
	void (*end_line)(void *context, const struct parser_state *state);

	/* `x pause`. */
	void (*pause)(void *context, const struct parser_state *state);
};

struct parser;

/* The caller keeps `font_path` and `handlers` alive. */
struct parser *parser_open(const struct search_path *font_path,
			   const struct parser_handlers *handlers, void *context);

/* Reads each file in turn; "-", or no file at all, is standard input. Faults are reported. */
void parser_read_files(struct parser *parser, char *const *paths, size_t count);

/* Reads to the end of an open file, taking what has arrived without waiting for a full block. */
void parser_read(struct parser *parser, int descriptor, const char *name);

/* For a handler that cannot go on: ends the page and reads no more, from any file. */
void parser_stop(struct parser *parser);

/* Frees the parser with its devices, typefaces and glyphs. */
void parser_close(struct parser *parser);

#endif
