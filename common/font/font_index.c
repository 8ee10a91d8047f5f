/* Finds a description's glyphs by name, by character and by number. */
#include "common/font/font_tables.h"

#include "common/text/glyph_name.h"

static inline bool are_equal(const char *a, const char *b)
{
	for (; *a && *a == *b; a++)
		b++;
	return *a == *b;
}

/* The slots' address is the seed, so that no file can be made of names that all collide. */
static inline uint32_t *slot_for(struct font_tables *tables, const char *name)
{
	uint64_t hash = (uintptr_t)tables->name_slots;

	if (name[0] && !name[1])
		return &tables->single_slots[(unsigned char)name[0]];
	for (const char *byte = name; *byte; byte++)
		hash = (hash ^ (unsigned char)*byte) * 0x9E3779B97F4A7C15U;
	for (size_t i = hash >> 40;; i++) {
		uint32_t *slot = &tables->name_slots[i & (tables->slot_count - 1)];

		if (!*slot || are_equal(tables->names[*slot - 1].name, name))
			return slot;
	}
}

/* Typesetters print three ASCII characters as other shapes: see groff_char(7). */
static uint32_t shape_of(const struct font *font, const struct listed_name *listed)
{
	if (listed->name[1] || font->device->unicode)
		return listed->code_point;
	switch (listed->name[0]) {
	case '\'':
		return 0x2019;
	case '`':
		return 0x2018;
	case '-':
		return 0x2010;
	default:
		return listed->code_point;
	}
}

static bool is_literal(const struct listed_name *listed)
{
	return !listed->name[1] || (unsigned char)listed->name[0] >= 0x80;
}

/* Plan 9 gives a few of groff's names other meanings, but then lists the character itself too. */
static void learn_character(struct font *font, const struct listed_name *listed)
{
	struct font_glyph *glyph = &font->tables->glyphs[listed->glyph];

	if (!glyph->unicode || (!font->special && (unsigned char)listed->name[0] >= 0x80))
		glyph->unicode = shape_of(font, listed);
}

void font_index_names(struct font *font)
{
	struct font_tables *tables = font->tables;

	for (tables->slot_count = 16; tables->slot_count < tables->name_count * 3;)
		tables->slot_count *= 2;
	tables->name_slots = memory_new(tables->slot_count, sizeof *tables->name_slots);
	for (size_t i = 0; i < tables->name_count; i++) {
		struct listed_name *listed = &tables->names[i];

		*slot_for(tables, listed->name) = (uint32_t)i + 1;
		learn_character(font, listed);
	}
}

struct font_glyph *font_index_named(const struct font *font, const char *name)
{
	struct font_tables *tables = font->tables;
	uint32_t found = tables->name_count ? *slot_for(tables, name) : 0;

	return found ? &tables->glyphs[tables->names[found - 1].glyph] : NULL;
}

/* How good a claim a name has on its character, where several stand for the same one. */
enum claim { CLAIM_ACCENT, CLAIM_SYNONYM, CLAIM_USUAL_NAME, CLAIM_ITSELF };

static enum claim claim_of(const struct listed_name *listed, uint32_t shape)
{
	if (is_literal(listed) && shape == listed->code_point)
		return shape == '^' || shape == '~' ? CLAIM_SYNONYM : CLAIM_ITSELF;
	if (listed->name[0] == 'a' && (shape == '^' || shape == '~'))
		return CLAIM_ACCENT;
	const char *usual = glyph_name_of(shape);

	return !usual || strcmp(usual, listed->name) == 0 ? CLAIM_USUAL_NAME : CLAIM_SYNONYM;
}

static void index_characters(const struct font *font)
{
	struct font_tables *tables = font->tables;

	number_map_reserve(&tables->by_character, tables->name_count);
	for (size_t i = 0; i < tables->name_count; i++) {
		const struct listed_name *listed = &tables->names[i];
		uint32_t shape = shape_of(font, listed);

		if (!shape)
			continue;
		struct number_entry *entry = number_map_enter(&tables->by_character, shape);
		const struct listed_name *rival = entry->pointer;

		if (!rival || claim_of(listed, shape) >= claim_of(rival, shape))
			entry->pointer = &tables->names[i];
	}
	tables->has_characters = true;
}

const struct font_glyph *font_index_character(const struct font *font, uint32_t code_point)
{
	struct font_tables *tables = font->tables;

	if (code_point == '-')
		return font_index_named(font, "-");
	if (!tables->has_characters)
		index_characters(font);
	const struct number_entry *entry = number_map_get(&tables->by_character, code_point);

	return entry ? &tables->glyphs[((const struct listed_name *)entry->pointer)->glyph] : NULL;
}

/* Of two glyphs with one code, GNU troff takes the later and the classic troff the earlier. */
static void index_codes(const struct font *font)
{
	struct font_tables *tables = font->tables;

	number_map_reserve(&tables->by_code, tables->glyph_count);
	for (size_t i = 0; i < tables->glyph_count; i++) {
		struct font_glyph *glyph = &tables->glyphs[i];
		struct number_entry *entry =
			number_map_enter(&tables->by_code, (uint32_t)glyph->code);

		if (!entry->pointer || !font->device->classic)
			entry->pointer = glyph;
	}
	tables->has_codes = true;
}

const struct font_glyph *font_index_code(const struct font *font, int32_t code)
{
	if (!font->tables->has_codes)
		index_codes(font);
	const struct number_entry *entry = number_map_get(&font->tables->by_code, (uint32_t)code);

	return entry ? entry->pointer : NULL;
}
