#include "drivers/dpost/type1.h"

#include "common/base/utf8.h"

#include <math.h>
#include <stdlib.h>

/* The operators and the cipher of Adobe's "Type 1 Font Format", chapters 6 and 7. */
enum { RLINETO = 5, RRCURVETO = 8, CLOSEPATH = 9, HSBW = 13, ENDCHAR = 14, RMOVETO = 21 };
enum { CIPHER_KEY = 4330, CIPHER_FACTOR = 52845, CIPHER_ADDEND = 22719, CIPHER_LEAD = 4 };

enum { UNITS_MAX = 16000, SPACE_UNITS = 250, NAME_LENGTH_MAX = 80, CHARSTRING_MAX = 65535 };

struct charstring {
	struct buffer bytes;
	int x, y;                     /* the pen */
	int left, bottom, right, top; /* around all the font's glyphs so far */
};

int type1_units(double ems)
{
	return (int)lround(fmax(-UNITS_MAX, fmin(ems * FONT_EM, UNITS_MAX)));
}

static void add_number(struct buffer *bytes, int number)
{
	int size = abs(number);

	if (size <= 107) {
		buffer_add_byte(bytes, number + 139);
	} else if (size <= 1131) {
		buffer_add_byte(bytes, (number > 0 ? 247 : 251) + (size - 108) / 256);
		buffer_add_byte(bytes, (size - 108) % 256);
	} else {
		buffer_add_byte(bytes, 255);
		for (int shift = 24; shift >= 0; shift -= 8)
			buffer_add_byte(bytes, (int)((uint32_t)number >> shift & 0xFF));
	}
}

static void add_point(struct charstring *charstring, struct outline_point point)
{
	int x = type1_units(point.x);
	int y = type1_units(point.y);

	add_number(&charstring->bytes, x - charstring->x);
	add_number(&charstring->bytes, y - charstring->y);
	charstring->x = x;
	charstring->y = y;
	charstring->left = x < charstring->left ? x : charstring->left;
	charstring->right = x > charstring->right ? x : charstring->right;
	charstring->bottom = y < charstring->bottom ? y : charstring->bottom;
	charstring->top = y > charstring->top ? y : charstring->top;
}

static void add_step(struct charstring *charstring, const struct outline_step *step)
{
	static const struct {
		size_t points;
		int operator;
	} forms[] = {[OUTLINE_MOVE] = {1, RMOVETO},
		     [OUTLINE_LINE] = {1, RLINETO},
		     [OUTLINE_CURVE] = {3, RRCURVETO},
		     [OUTLINE_CLOSE] = {0, CLOSEPATH}};

	for (size_t i = 0; i < forms[step->kind].points; i++)
		add_point(charstring, step->points[i]);
	buffer_add_byte(&charstring->bytes, forms[step->kind].operator);
}

static void encipher(struct buffer *bytes)
{
	uint32_t key = CIPHER_KEY;

	for (size_t i = 0; i < bytes->length; i++) {
		uint32_t cipher = (unsigned char)bytes->bytes[i] ^ key >> 8;

		bytes->bytes[i] = (char)cipher;
		key = ((cipher + key) * CIPHER_FACTOR + CIPHER_ADDEND) & 0xFFFF;
	}
}

static void write_charstring(struct writer *writer, struct charstring *charstring, const char *name,
			     int width, const struct outline *outline)
{
	struct buffer *bytes = &charstring->bytes;

	bytes->length = 0;
	buffer_add(bytes, (char[CIPHER_LEAD]){0}, CIPHER_LEAD);
	add_number(bytes, 0);
	add_number(bytes, width);
	buffer_add_byte(bytes, HSBW);
	size_t blank_length = bytes->length;

	charstring->x = charstring->y = 0;
	for (size_t i = 0; i < outline->count; i++)
		add_step(charstring, &outline->steps[i]);
	if (bytes->length >= CHARSTRING_MAX) {
		diag_error(NOWHERE, "the glyph %s is too intricate for PostScript", name);
		bytes->length = blank_length;
	}
	buffer_add_byte(bytes, ENDCHAR);
	encipher(bytes);
	writer_word(writer, name);
	buffer_add_string(&writer->code, "<~");
	writer_base85(writer, bytes->bytes, bytes->length);
	writer_end_line(writer);
}

/* By the rules of the Adobe Glyph List, with the code as a suffix where the text comes twice. */
static char *name_glyph(const struct coded_font *font, size_t code)
{
	const char *text = font->glyphs[code]->text;
	struct buffer name = {0};
	bool repeated = false;

	for (size_t other = 0; other < code; other++)
		repeated |= font->glyphs[other] && strcmp(font->glyphs[other]->text, text) == 0;
	buffer_add_string(&name, *text ? "/" : "/part");
	for (const char *end = text + strlen(text); text < end && name.length < NAME_LENGTH_MAX;) {
		uint32_t c = utf8_next(&text, end);

		buffer_printf(&name, "%s%04X%s", c > 0xFFFF ? "u" : "uni", c,
			      text < end ? "_" : "");
	}
	if (repeated || *text)
		buffer_printf(&name, ".%zu", code);
	return buffer_take(&name);
}

static void write_charstrings(const struct coded_font *font, char *const *names,
			      struct writer *writer)
{
	struct charstring charstring = {0};
	struct outline outline = {0};

	writer_line(writer, "/CharStrings<<");
	write_charstring(writer, &charstring, "/.notdef", 0, &outline);
	write_charstring(writer, &charstring, "/space", SPACE_UNITS, &outline);
	for (size_t code = 0; code < FONT_CODES; code++) {
		if (!names[code])
			continue;
		face_glyph_outline(font->glyphs[code], &outline);
		write_charstring(writer, &charstring, names[code],
				 type1_units(font->glyphs[code]->advance), &outline);
	}
	writer_line(writer, ">>/FontBBox[%d %d %d %d]", charstring.left, charstring.bottom,
		    charstring.right, charstring.top);
	outline_free(&outline);
	buffer_free(&charstring.bytes);
}

static void write_encoding(char *const *names, struct writer *writer)
{
	writer_word(writer, "/Encoding[256{/.notdef}repeat]<<32/space");
	for (size_t code = 0; code < FONT_CODES; code++) {
		if (!names[code])
			continue;
		writer_number(writer, (double)code, 0);
		writer_word(writer, names[code]);
	}
	writer_word(writer, ">>{2 index 3 1 roll put}forall");
}

/* What Ghostscript and Distiller make a PDF font's ToUnicode map from. */
static void write_texts(const struct coded_font *font, char *const *names, struct writer *writer)
{
	writer_word(writer, "/FontInfo<</GlyphNames2Unicode<</space<0020>");
	for (size_t code = 0; code < FONT_CODES; code++) {
		if (!names[code])
			continue;
		writer_word(writer, names[code]);
		writer_utf16(writer, font->glyphs[code]->text, false);
	}
	writer_word(writer, ">> >>");
}

void type1_write(const struct coded_font *font, struct writer *writer)
{
	char *names[FONT_CODES];

	for (size_t code = 0; code < FONT_CODES; code++)
		names[code] = font->glyphs[code] ? name_glyph(font, code) : NULL;
	writer_line(writer, "/%s<</FontName/%s", font->name, font->name);
	writer_line(writer, "/FontType 1/PaintType 0/FontMatrix[.001 0 0 .001 0 0]");
	writer_line(writer, "/Private<</password 5839/MinFeature{16 16}/BlueValues[]>>");
	write_encoding(names, writer);
	write_texts(font, names, writer);
	write_charstrings(font, names, writer);
	writer_line(writer, ">>definefont pop");
	for (size_t code = 0; code < FONT_CODES; code++)
		free(names[code]);
}
