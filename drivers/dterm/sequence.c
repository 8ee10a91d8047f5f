#include "drivers/dterm/sequence.h"

#include "common/base/utf8.h"
#include "common/text/unicode.h"

struct spelling {
	const struct terminal *terminal;
	struct buffer bytes;
	int32_t cells;
};

static struct sequence *finish(struct spelling *spelling)
{
	size_t length = spelling->bytes.length;
	struct sequence *sequence = memory_new(1, sizeof *sequence + length);

	memcpy(sequence->bytes, buffer_string(&spelling->bytes), length);
	sequence->length = length;
	sequence->cells = spelling->cells;
	sequence->simple = length == 1 && sequence->cells == 1;
	buffer_free(&spelling->bytes);
	return sequence;
}

static bool is_printable(const struct terminal *terminal, int32_t code)
{
	return code >= ' ' && (code < 0x7F || code >= 0xA0) &&
	       code <= (terminal->utf8 ? UNICODE_LAST : 0xFF);
}

/* `glyph` is one of the terminal's own, or NULL. */
static bool add_glyph(struct spelling *spelling, const struct font_glyph *glyph)
{
	const struct terminal *terminal = spelling->terminal;

	if (!glyph || (!glyph->entity && !is_printable(terminal, glyph->code)))
		return false;
	int32_t cells = grid_steps(glyph->width, terminal->device->hor);

	if (glyph->entity)
		font_unescape(glyph->entity, &spelling->bytes);
	else if (terminal->utf8)
		buffer_add_utf8(&spelling->bytes, (uint32_t)glyph->code);
	else
		buffer_add_byte(&spelling->bytes, glyph->code);
	if (cells > 0 && cells < STRETCH_MAX - spelling->cells)
		spelling->cells += cells;
	return true;
}

/* A letter loses the accents that the terminal lacks. */
static bool add_character(struct spelling *spelling, uint32_t character)
{
	uint32_t accent;

	while (!add_glyph(spelling, font_glyph_unicode(spelling->terminal->font, character))) {
		if (unicode_is_mark(character))
			return true;
		if (!unicode_decompose(character, &character, &accent))
			return false;
	}
	return true;
}

static bool add_text(struct spelling *spelling, const struct glyph *glyph)
{
	/* The later glyphs of a shaped cluster have no text: the first has it all. */
	if (!glyph->text_length)
		return glyph->name && glyph->index >= 0;
	for (size_t i = 0; i < glyph->text_length; i++)
		if (!add_character(spelling, glyph->text[i]))
			return false;
	return true;
}

static const struct font_glyph *own_glyph(const struct terminal *terminal,
					  const struct glyph *glyph)
{
	if (glyph->typeface->device == terminal->device)
		return glyph->described;
	return glyph->name ? font_glyph_resolve(terminal->font, glyph->name) : NULL;
}

struct sequence *sequence_of_glyph(const struct terminal *terminal, const struct glyph *glyph,
				   struct place place)
{
	struct spelling spelling = {.terminal = terminal};

	if (add_glyph(&spelling, own_glyph(terminal, glyph)) || add_text(&spelling, glyph))
		return finish(&spelling);
	if (glyph->name)
		diag_warning(place, "terminal '%s' cannot show '%s'", terminal->device->name,
			     glyph->name);
	else
		diag_warning(place, "terminal '%s' cannot show glyph number %d",
			     terminal->device->name, glyph->index);
	buffer_add_byte(&spelling.bytes, '?');
	spelling.cells++;
	return finish(&spelling);
}

struct sequence *sequence_of_rule(const struct terminal *terminal, unsigned arms)
{
	/* By the arms up and down, and then by those left and right. */
	static const char *const pieces[4][4] = {
		{" ", "─", "─", "─"},
		{"│", "┘", "└", "┴"},
		{"│", "┐", "┌", "┬"},
		{"│", "┤", "├", "┼"},
	};
	unsigned across = arms & (ARM_LEFT | ARM_RIGHT);
	unsigned upright = arms / ARM_UP;
	struct spelling spelling = {.terminal = terminal, .cells = 1};

	if (terminal->utf8)
		buffer_add_string(&spelling.bytes, pieces[upright][across]);
	else if (across && upright)
		buffer_add_byte(&spelling.bytes, '+');
	else
		buffer_add_byte(&spelling.bytes, across ? '-' : '|');
	struct sequence *sequence = finish(&spelling);

	sequence->arms = (uint8_t)arms;
	return sequence;
}
