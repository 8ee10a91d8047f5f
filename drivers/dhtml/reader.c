/* Turns the parser's glyphs, drawings and controls into the pieces of a document. */
#include "common/base/utf8.h"
#include "common/parser/parser.h"
#include "drivers/control/link.h"
#include "drivers/control/words.h"
#include "drivers/dhtml/document.h"

#include <math.h>
#include <stdlib.h>

enum {
	BYTES_MAX = 1 << 30, /* of text and pieces together */
	UNTRUSTED_BYTES_MAX = 1 << 28,
	GAP_MAX = 200,  /* spaces */
	JOINED_GAP = 2, /* spaces; what stands further off is a piece of its own */
	LARGE_POINTS = 14,
};

struct reader {
	struct document *document;
	struct parser *parser;
	struct link_state link;

	/* The formatter's present line. */
	struct piece line;
	bool has_ink;
	int32_t end;                /* of its last glyph */
	uint32_t last_letter;       /* that glyph's character */
	const struct element *told; /* the span that has had this line's PIECE_LINE */
};

static struct element *present_span(struct reader *reader)
{
	struct document *document = reader->document;
	element_index span = document->structure.span;

	return span ? &document->structure.elements[span] : &document->margin;
}

static struct piece *append(struct reader *reader, struct piece piece)
{
	struct document *document = reader->document;
	struct element *span = present_span(reader);
	uint32_t index = (uint32_t)++document->piece_count;
	size_t most = document->options->untrusted ? UNTRUSTED_BYTES_MAX : BYTES_MAX;

	if (index * sizeof piece + document->text.length > most)
		diag_past_limit(NOWHERE, "bytes in a document", (long)most);
	RESERVE(document->pieces, document->piece_capacity, document->piece_count + 1);
	*(span->last_content ? &document->pieces[span->last_content].next : &span->first_content) =
		index;
	span->last_content = index;
	document->pieces[index] = piece;
	return &document->pieces[index];
}

static const char *present_link(struct reader *reader)
{
	const struct link *link = &reader->link.open;
	struct buffer target = {0};

	if (!link->target)
		return NULL;
	buffer_printf(&target, "%s%s", link->internal ? "#" : "", link->target);
	const char *kept = table_enter(&reader->document->links, target.bytes, target.length)->key;

	buffer_free(&target);
	return kept;
}

/* The piece's text is to be added to the document's, which always ends with that piece's NUL. */
static struct piece *add_piece(struct reader *reader, struct piece piece)
{
	struct document *document = reader->document;
	struct element *span = present_span(reader);

	if (piece.kind != PIECE_ANCHOR && reader->told != span) {
		reader->line.style = (uint8_t)document->structure.filling;
		reader->line.h = piece.h;
		append(reader, reader->line);
		reader->told = span;
	}
	span->has_content = true;
	piece.start = (uint32_t)document->text.length;
	buffer_add_byte(&document->text, '\0');
	return append(reader, piece);
}

static inline void add_bytes(struct document *document, struct piece *piece, const void *bytes,
			     size_t length)
{
	char *end = buffer_room(&document->text, length) - 1;

	memcpy(end, bytes, length);
	end[length] = '\0';
	document->text.length += length;
	piece->length += (uint32_t)length;
}

static inline void add_letter(struct document *document, struct piece *piece, uint32_t letter)
{
	char bytes[UTF8_MAX];

	if (letter >= ' ' && letter < 0x7F)
		add_bytes(document, piece, &(char){(char)letter}, 1);
	else if (letter >= 0xA0)
		add_bytes(document, piece, bytes, utf8_encode(letter, bytes));
}

/* Black and dark grey are just the colour of text, which a dark theme must be free to change. */
static int32_t colour_of(const struct colour *colour, bool keeps_black)
{
	double rgb[3];
	int32_t packed = 0;

	if (colour->scheme == COLOUR_DEFAULT)
		return NO_COLOUR;
	colour_to_rgb(colour, rgb);
	for (int i = 0; i < 3; i++)
		packed = packed << 8 | (int32_t)lround(fmin(fmax(rgb[i], 0), 1) * 255);
	return keeps_black || rgb[0] + rgb[1] + rgb[2] > 0.3 ? packed : NO_COLOUR;
}

static uint8_t style_of(const struct reader *reader, const struct parser_state *state,
			const struct font *font)
{
	int64_t shift = (int64_t)state->v - reader->line.v;
	int32_t least_shift = reader->document->cell / 4;

	return (uint8_t)(font->bold * STYLE_BOLD | font->italic * STYLE_ITALIC |
			 (font->monospaced && state->device->reflows) * STYLE_CODE |
			 (shift < -least_shift) * STYLE_RAISED |
			 (shift > least_shift) * STYLE_LOWERED |
			 (state->size / state->device->sizescale >= LARGE_POINTS) * STYLE_LARGE);
}

/* The combining form of an accent that may be struck over a letter; or 0. */
static uint32_t combining_form(uint32_t accent)
{
	static const uint32_t forms[][2] = {{0xB4, 0x301},  {'`', 0x300},  {'^', 0x302},
					    {0x2C6, 0x302}, {'~', 0x303},  {0x2DC, 0x303},
					    {0xA8, 0x308},  {0xB8, 0x327}, {0x2C7, 0x30C},
					    {0xAF, 0x304},  {0x2DA, 0x30A}};

	for (size_t i = 0; i < COUNT_OF(forms); i++) {
		if (forms[i][0] == accent)
			return forms[i][1];
	}
	return 0;
}

/* Takes a letter that is struck over the last one, if it repeats that or either is an accent. */
static bool overstrike(struct reader *reader, struct piece *last, uint32_t letter)
{
	struct document *document = reader->document;
	char bytes[UTF8_MAX];

	if (letter == reader->last_letter)
		return true;
	if (combining_form(letter)) {
		add_letter(document, last, combining_form(letter));
		return true;
	}
	if (!combining_form(reader->last_letter))
		return false;
	size_t length = utf8_encode(reader->last_letter, bytes);

	last->length -= (uint32_t)length;
	document->text.length -= length;
	add_letter(document, last, letter);
	add_letter(document, last, combining_form(reader->last_letter));
	reader->last_letter = letter;
	return true;
}

/* The newest piece, if it is text of this line and span that can be added to; or NULL. */
static struct piece *open_text(struct reader *reader)
{
	struct document *document = reader->document;
	const struct element *span = present_span(reader);
	struct piece *last = reader->told == span && span->last_content == document->piece_count
				     ? &document->pieces[span->last_content]
				     : NULL;

	return last && last->kind == PIECE_TEXT ? last : NULL;
}

static bool looks_alike(const struct piece *a, const struct piece *b)
{
	return a->style == b->style && a->v == b->v && a->colour == b->colour && a->link == b->link;
}

static uint16_t gap_before(const struct reader *reader, const struct placed_glyph *placed)
{
	int32_t cell = reader->document->cell;
	int64_t distance = (int64_t)placed->h - reader->end;

	if (!reader->has_ink)
		return 1;
	if (distance < -2 * (int64_t)cell ||
	    (distance > 0 && distance < cell && placed->after_space))
		return 1;
	if (distance < cell / 2)
		return 0;
	distance = (distance + cell / 2) / cell;
	return (uint16_t)(distance < GAP_MAX ? distance : GAP_MAX);
}

static int32_t within_32_bits(int64_t distance)
{
	return (int32_t)(distance > INT32_MAX   ? INT32_MAX
			 : distance < INT32_MIN ? INT32_MIN
						: distance);
}

/*
 * The fast path of take_glyphs, once `last` has the run's look: printable ASCII, each straight
 * after the glyph before or one space on. Returns the first glyph that it cannot take.
 */
static const struct placed_glyph *continue_text(struct reader *reader, struct piece *last,
						int32_t size, const struct placed_glyph *placed,
						const struct placed_glyph *end)
{
	struct buffer *text = &reader->document->text;
	char *start = buffer_room(text, 2 * (size_t)(end - placed)) - 1;
	char *out = start;
	const int64_t cell = reader->document->cell;
	int64_t right = reader->end;

	for (; placed < end; placed++) {
		const struct glyph *glyph = placed->glyph;
		int64_t gap = placed->h - right;

		if (glyph->text_length != 1 || glyph->text[0] < ' ' || glyph->text[0] >= 0x7F ||
		    glyph->width_size != size || (gap && gap != cell))
			break;
		*out = ' ';
		out += gap != 0;
		*out++ = (char)glyph->text[0];
		right = (int64_t)placed->h + glyph->width;
	}
	if (out == start)
		return placed;
	*out = '\0';
	text->length += (size_t)(out - start);
	last->length += (uint32_t)(out - start);
	reader->end = within_32_bits(right);
	reader->last_letter = (unsigned char)out[-1];
	last->width = within_32_bits((int64_t)reader->end - last->h);
	return placed;
}

static void take_glyphs(void *context, const struct parser_state *state,
			const struct glyph_run *run)
{
	struct reader *reader = context;
	struct document *document = reader->document;
	struct piece look = {PIECE_TEXT,
			     style_of(reader, state, run->typeface->font),
			     .v = state->v,
			     .height = state->size / state->device->sizescale,
			     .colour = colour_of(&state->stroke, false),
			     .link = present_link(reader)};
	struct piece *last = open_text(reader);

	for (const struct placed_glyph *next = run->glyphs, *end = next + run->count; next < end;) {
		const struct placed_glyph *placed = next++;
		struct glyph *glyph = placed->glyph;
		uint32_t letter = glyph->text_length ? glyph->text[0] : 0xFFFD;
		int64_t overlap = (int64_t)reader->end - placed->h;

		if (last && overlap > document->cell / 2 && overlap < 2 * (int64_t)document->cell &&
		    overstrike(reader, last, letter))
			continue;
		look.gap = overlap || !reader->has_ink ? gap_before(reader, placed) : 0;
		look.h = placed->h;
		if (!last || look.gap > JOINED_GAP || overlap > document->cell ||
		    !looks_alike(last, &look))
			last = add_piece(reader, look);
		else if (look.gap)
			add_bytes(document, last, "  ", look.gap);
		add_letter(document, last, letter);
		for (size_t i = 1; i < glyph->text_length; i++)
			add_letter(document, last, glyph->text[i]);
		reader->end = within_32_bits((int64_t)placed->h + glyph_width(glyph, state->size));
		reader->last_letter = glyph->text_length > 1 ? 0 : letter;
		reader->has_ink = true;
		last->width = within_32_bits((int64_t)reader->end - last->h);
		next = continue_text(reader, last, state->size, next, end);
	}
}

/* Outside a picture, a line is a rule of a table or a box, which the stylesheet draws better. */
static void take_drawing(void *context, const struct parser_state *state,
			 const struct drawing *drawing)
{
	struct reader *reader = context;
	bool is_filled = strchr("CEP", drawing->kind) != NULL;

	if (!present_span(reader)->is_drawn)
		return;
	struct piece *piece = add_piece(
		reader,
		(struct piece){
			PIECE_SHAPE, (uint8_t)drawing->kind, .h = state->h, .v = state->v,
			.width = state->thickness,
			.colour = colour_of(is_filled ? &state->fill : &state->stroke, is_filled)});

	add_bytes(reader->document, piece, drawing->arguments,
		  drawing->count * sizeof *drawing->arguments);
}

static void add_named(struct reader *reader, struct piece piece, const char *name)
{
	char *clean = piece.kind == PIECE_IMAGE ? words_trimmed(name) : words_clean(name);

	add_bytes(reader->document, add_piece(reader, piece), clean, strlen(clean));
	free(clean);
}

static int32_t as_distance(double number)
{
	return (int32_t)fmin(fmax(number, 0), PARSER_DISTANCE_MAX);
}

static bool take_image(struct reader *reader, const struct parser_state *state, const char *text)
{
	double sides[2];

	if (!words_numbers(&text, sides, COUNT_OF(sides)))
		return false;
	add_named(reader,
		  (struct piece){PIECE_IMAGE, .gap = 1, .h = state->h, .v = state->v,
				 .width = as_distance(sides[0]), .height = as_distance(sides[1]),
				 .link = present_link(reader)},
		  text);
	return true;
}

static void take_information(struct document *document, const char *text)
{
	char **field = words_take(&text, "Title")      ? &document->title
		       : words_take(&text, "Author")   ? &document->author
		       : words_take(&text, "Language") ? &document->language
						       : NULL;

	if (field) {
		free(*field);
		*field = words_clean(text);
	}
}

static void take_control(void *context, const struct parser_state *state, const char *control)
{
	struct reader *reader = context;
	const char *text = control;
	bool is_well_formed = true;

	if (words_take(&text, "structure:")) {
		is_well_formed = structure_take(&reader->document->structure, text, state->place);
		reader->told = NULL;
	} else if (words_take(&text, "baseline:")) {
		reader->line.v = state->v;
		reader->line.height = as_distance((double)strtol(text, NULL, 10));
	} else if (words_take(&text, "link:")) {
		is_well_formed = link_take_control(&reader->link, text, state->place);
	} else if (words_take(&text, "anchor:")) {
		add_named(reader, (struct piece){.kind = PIECE_ANCHOR}, text);
	} else if (words_take(&text, "picture:")) {
		is_well_formed = take_image(reader, state, text);
	} else if (words_take(&text, "info:")) {
		take_information(reader->document, text);
	} else if (words_take(&text, "tty:") && words_take(&text, "link")) {
		link_take_terminal_control(&reader->link, text, state->place);
	}
	if (!is_well_formed)
		diag_warning(state->place, "ignoring a malformed device control '%.60s'", control);
}

static void end_line(void *context, const struct parser_state *state)
{
	struct reader *reader = context;

	(void)state;
	reader->line.start++;
	reader->has_ink = false;
	reader->told = NULL;
}

static void begin_document(void *context, const struct parser_state *state)
{
	struct reader *reader = context;
	struct document *document = reader->document;

	if (!state->device->reflows) {
		diag_error(state->place, "the input is for the device '%s'; format it with -Thtml",
			   state->device->name);
		parser_stop(reader->parser);
		return;
	}
	const struct font *font = font_open(state->device, "TR");

	document->resolution = state->res;
	document->cell = font && font->space_width > 0 ? font->space_width : 1;
	structure_begin_document(&document->structure);
	link_reset(&reader->link);
}

void document_read(struct document *document, char *const *paths, size_t count)
{
	static const struct parser_handlers handlers = {.begin_document = begin_document,
							.glyphs = take_glyphs,
							.draw = take_drawing,
							.control = take_control,
							.end_line = end_line};
	struct reader reader = {document, .link.untrusted = document->options->untrusted,
				.line = {PIECE_LINE, .start = 1}};

	document->margin.kind = ELEMENT_SPAN;
	document->cell = document->resolution = 1;
	reader.parser = parser_open(&document->options->font_path, &handlers, &reader);
	parser_read_files(reader.parser, paths, count);
	parser_close(reader.parser);
	link_reset(&reader.link);
	structure_finish(&document->structure);
}
