/* Kerning pairs. OpenType holds them as rules, so they are found by shaping every likely pair. */
#include "devfont/mkfontdesc/repertoire.h"

#include "common/font/system_font.h"
#include "common/text/unicode.h"

#include <stdlib.h>

enum script { SCRIPT_NONE, SCRIPT_COMMON, SCRIPT_LATIN, SCRIPT_GREEK, SCRIPT_CYRILLIC };

struct kerning {
	const struct repertoire *repertoire;
	struct buffer *text;
	uint32_t *row;
	struct shaping shaping;
};

static enum script script_of(const struct entry *entry)
{
	uint32_t character = entry->character;

	if (!entry->index || !entry->names.length || character <= ' ' || character == 0xA0 ||
	    unicode_is_mark(character))
		return SCRIPT_NONE;
	if (!unicode_is_letter(character))
		return character < 0x100 || (character >= 0x2013 && character <= 0x203A)
			       ? SCRIPT_COMMON
			       : SCRIPT_NONE;
	if (character < 0x250 || (character >= 0x1E00 && character < 0x1F00) ||
	    (character >= 0xFB00 && character <= 0xFB04))
		return SCRIPT_LATIN;
	if (character >= 0x370 && character < 0x530)
		return character < 0x400 ? SCRIPT_GREEK : SCRIPT_CYRILLIC;
	return SCRIPT_NONE;
}

static void add_first_name(struct buffer *text, const struct entry *entry)
{
	const char *space = memchr(entry->names.bytes, ' ', entry->names.length);

	buffer_add(text, entry->names.bytes, (size_t)(space + 1 - entry->names.bytes));
}

static void add_pair(struct kerning *kerning, const struct shaped_glyph *pair)
{
	const struct repertoire *repertoire = kerning->repertoire;
	const struct font *font = repertoire->font;
	int32_t amount = font_scale(font, system_font_kerning(pair), font->device->unitwidth);

	if (!amount || pair[1].cluster != pair[0].cluster + 1)
		return;
	add_first_name(kerning->text, repertoire_find(repertoire, kerning->row[pair[0].cluster]));
	add_first_name(kerning->text, repertoire_find(repertoire, kerning->row[pair[1].cluster]));
	buffer_printf(kerning->text, "%d\n", amount);
}

/* Shapes `a a b a c a`, which has every pair of a with itself and with a later glyph, both ways. */
static void add_row(struct kerning *kerning, size_t first)
{
	const struct repertoire *repertoire = kerning->repertoire;
	const struct entry *entry = &repertoire->entries[first];
	enum script script = script_of(entry);
	size_t length = 0;

	kerning->row[length++] = entry->character;
	kerning->row[length++] = entry->character;
	for (size_t i = first + 1; i < repertoire->count; i++) {
		enum script other = script_of(&repertoire->entries[i]);

		if (other &&
		    (other == script || other == SCRIPT_COMMON || script == SCRIPT_COMMON)) {
			kerning->row[length++] = repertoire->entries[i].character;
			kerning->row[length++] = entry->character;
		}
	}
	system_font_shape(repertoire->font, SYSTEM_FONT_KERNING_ONLY, kerning->row, length,
			  &kerning->shaping);
	for (size_t i = 1; i < kerning->shaping.count; i++)
		add_pair(kerning, &kerning->shaping.glyphs[i - 1]);
}

void kerning_write(const struct repertoire *repertoire, struct buffer *text)
{
	struct buffer pairs = {0};
	struct kerning kerning = {repertoire, &pairs, NULL, {0}};

	if (!repertoire->by_character.count || repertoire->font->monospaced ||
	    !system_font_has_feature(repertoire->font, "kern"))
		return;
	kerning.row = memory_new(repertoire->count + 1, 2 * sizeof *kerning.row);
	for (size_t i = 0; i < repertoire->count; i++) {
		if (script_of(&repertoire->entries[i]))
			add_row(&kerning, i);
	}
	if (pairs.length)
		buffer_printf(text, "kernpairs\n%s", buffer_string(&pairs));
	buffer_free(&pairs);
	free(kerning.shaping.glyphs);
	free(kerning.row);
}
