#include "formatter/troff/fonts/character.h"

#include "common/base/utf8.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"
#include "formatter/troff/fonts/fonts.h"

#include <stdlib.h>

static const struct {
	const char *name;
	unsigned flags;
} named_flags[] = {
	{".", CHARACTER_ENDS_SENTENCE},        {"?", CHARACTER_ENDS_SENTENCE},
	{"!", CHARACTER_ENDS_SENTENCE},        {"-", CHARACTER_BREAKS_AFTER},
	{"hy", CHARACTER_BREAKS_AFTER},        {"em", CHARACTER_BREAKS_AFTER},
	{"\"", CHARACTER_TRANSPARENT},         {"'", CHARACTER_TRANSPARENT},
	{")", CHARACTER_TRANSPARENT},          {"]", CHARACTER_TRANSPARENT},
	{"*", CHARACTER_TRANSPARENT},          {"dg", CHARACTER_TRANSPARENT},
	{"rq", CHARACTER_TRANSPARENT},         {"cq", CHARACTER_TRANSPARENT},
	{"ul", CHARACTER_OVERLAPS_ACROSS},     {"rn", CHARACTER_OVERLAPS_ACROSS},
	{"ru", CHARACTER_OVERLAPS_ACROSS},     {"radicalex", CHARACTER_OVERLAPS_ACROSS},
	{"sqrtex", CHARACTER_OVERLAPS_ACROSS}, {"br", CHARACTER_OVERLAPS_DOWN},
};

/* In Chinese and Japanese, the characters that may not start a line, and may not end one. */
static const char never_first[] =
	"、。，．・：；？！゛゜ヽヾゝゞ々ー〜～）〕］｝〉》」』】〙〗〟｠｡｣､"
	"ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ％";
static const char never_last[] = "（〔［｛〈《「『【〘〖〝｟｢＄￥";

static bool is_listed(const char *list, uint32_t code_point)
{
	char bytes[UTF8_MAX + 1] = {0};

	utf8_encode(code_point, bytes);
	return strstr(list, bytes) != NULL;
}

static unsigned flags_of_code_point(const struct fonts *fonts, uint32_t code_point)
{
	const struct characters *characters = &fonts->characters;

	for (size_t i = characters->class_flag_count; i-- > 0;) {
		const struct flagged_range *flagged = &characters->class_flags[i];

		if (code_point >= flagged->range.first && code_point <= flagged->range.last)
			return flagged->flags;
	}
	if (!unicode_breaks_between(code_point) || fonts->core->dialect.ideographs_are_letters)
		return 0;
	if (is_listed(never_first, code_point))
		return CHARACTER_NEVER_FIRST;
	return is_listed(never_last, code_point) ? CHARACTER_NEVER_LAST : CHARACTER_IDEOGRAPHIC;
}

int character_escape_for(uint32_t code_point)
{
	switch (code_point) {
	case 0x00A0:
		return '~';
	case 0x00AD:
		return '%';
	case 0x200B:
		return ':';
	case 0x2060:
	case 0xFEFF:
		return '&';
	default:
		return 0;
	}
}

struct character *character_edit(struct fonts *fonts, const struct character *character)
{
	fonts->generation++;
	return (struct character *)character;
}

static struct character *character_new(struct fonts *fonts, const char *name, uint32_t code_point)
{
	struct character *character = memory_new(1, sizeof *character);

	character->name = name_of(fonts->core, name)->text;
	character->unicode = code_point;
	if (code_point >= 0x80) {
		character->flags = flags_of_code_point(fonts, code_point);
		character->stands_for = fonts->core->dialect.named_spaces_are_glyphs
						? 0
						: character_escape_for(code_point);
	}
	budget_store(fonts->core, 2 * sizeof *character);
	return character;
}

static struct character *with_own_name(struct fonts *fonts, const char *name, uint32_t code_point)
{
	struct character *character = table_get(&fonts->characters.by_name, name, strlen(name));

	if (!character) {
		character = character_new(fonts, name, code_point);
		character->has_own_name = true;
		table_enter(&fonts->characters.by_name, name, strlen(name))->value = character;
	}
	return character;
}

const struct character *character_unicode(struct fonts *fonts, uint32_t code_point)
{
	const struct number_entry *known =
		number_map_get(&fonts->characters.by_code_point, code_point);

	if (known)
		return known->pointer;
	const char *name =
		fonts->core->dialect.names_are_not_unicode ? NULL : glyph_name_of(code_point);
	const struct character *character;
	char spelt[sizeof "u10FFFF"] = {0};

	if (name) {
		character = with_own_name(fonts, name, code_point);
	} else if (code_point < 0x80) {
		character = &fonts->characters.ascii[code_point];
	} else {
		if (fonts->core->dialect.names_are_not_unicode)
			utf8_encode(code_point, spelt);
		else
			snprintf(spelt, sizeof spelt, "u%04X", (unsigned)code_point & 0x1FFFFF);
		character = character_new(fonts, spelt, code_point);
	}
	number_map_enter(&fonts->characters.by_code_point, code_point)->pointer = (void *)character;
	return character;
}

const struct character *character_typed(struct fonts *fonts, uint32_t code_point)
{
	return code_point < 0x80 ? &fonts->characters.ascii[code_point]
				 : character_unicode(fonts, code_point);
}

/* The code point of `u00e9`, as generators write it, or of PostScript's `uni00E9`; else 0. */
static uint32_t loosely_spelt(const char *name)
{
	const char *digits = name + (strncmp(name, "uni", 3) == 0 ? 3 : 1);
	size_t count = name[0] == 'u' ? strspn(digits, "0123456789abcdefABCDEF") : 0;

	if (count < 4 || count > 6 || digits[count] || !strpbrk(digits, "0123456789"))
		return 0;
	uint32_t code_point = (uint32_t)strtoul(digits, NULL, 16);

	return code_point <= UNICODE_LAST && (code_point < 0xD800 || code_point > 0xDFFF)
		       ? code_point
		       : 0;
}

const struct character *character_named(struct fonts *fonts, const char *name)
{
	size_t length = strlen(name);
	const struct character *character = table_get(&fonts->characters.by_name, name, length);
	uint32_t text[GLYPH_TEXT_MAX];

	if (character)
		return character;
	if (utf8_decode(name, length, text) == length)
		return character_typed(fonts, text[0]);
	bool is_spelt_in_hex = glyph_name_code_points(name, text, GLYPH_TEXT_MAX) > 0;
	uint32_t code_point = glyph_name_text(name, text) == 1 ? text[0] : 0;

	if (!code_point && !fonts->core->dialect.glyphs_go_by_name && loosely_spelt(name))
		character = character_unicode(fonts, loosely_spelt(name));
	else if (code_point && is_spelt_in_hex)
		character = character_unicode(fonts, code_point);
	else if (code_point && code_point < 0x80 && strncmp(name, "char", 4) == 0)
		character = character_typed(fonts, code_point);
	else
		return with_own_name(fonts, name, code_point);
	table_enter(&fonts->characters.by_name, name, length)->value = (void *)character;
	return character;
}

const struct character *character_numbered(struct fonts *fonts, int32_t number)
{
	const struct number_entry *known =
		number_map_get(&fonts->characters.by_number, (uint32_t)number);

	if (known)
		return known->pointer;
	struct character *character = character_new(fonts, "---", 0);

	character->is_numbered = true;
	character->number = number;
	number_map_enter(&fonts->characters.by_number, (uint32_t)number)->pointer = character;
	return character;
}

const struct character *character_composed(struct fonts *fonts, struct name *const *parts,
					   size_t count)
{
	struct buffer name = {0};
	const struct character *character = NULL;
	size_t i;

	for (i = 0; i < count; i++) {
		const struct character *part = character_named(fonts, parts[i]->text);

		if (i && part->accent)
			part = part->accent;
		if (!part->unicode)
			break;
		buffer_printf(&name, "%c%04X", i ? '_' : 'u', (unsigned)part->unicode);
	}
	if (i < count)
		report_mistake(fonts->core, "'%s' cannot be part of a composite character",
			       parts[i]->text);
	else
		character = character_named(fonts, buffer_string(&name));
	buffer_free(&name);
	return character;
}

void characters_set_up(struct fonts *fonts)
{
	struct characters *characters = &fonts->characters;
	struct character *ascii = memory_new(0x80, sizeof *ascii);

	characters->ascii = ascii;
	for (uint32_t c = 1; c < 0x80; c++) {
		uint32_t lower = c | 0x20;

		characters->ascii_names[c][0] = (char)c;
		ascii[c] = (struct character){
			.name = characters->ascii_names[c],
			.unicode = c,
			.is_ascii = true,
			.has_own_name = true,
			.hyphenation_code = lower >= 'a' && lower <= 'z' ? lower : 0,
		};
	}
	for (size_t i = 0; i < COUNT_OF(named_flags); i++)
		character_edit(fonts, character_named(fonts, named_flags[i].name))->flags =
			named_flags[i].flags;
	characters->minus = character_named(fonts, "\\-");

	characters->page_number = &characters->ascii['%'];
}

static void flag_range(struct fonts *fonts, struct code_range range, unsigned flags)
{
	struct characters *characters = &fonts->characters;
	const struct number_map *known = &characters->by_code_point;

	RESERVE(characters->class_flags, characters->class_flag_capacity,
		characters->class_flag_count + 1);
	characters->class_flags[characters->class_flag_count++] =
		(struct flagged_range){range, flags};
	budget_store(fonts->core, sizeof(struct flagged_range));
	budget_spend(fonts->core, known->capacity + characters->by_name.capacity);
	for (uint32_t c = range.first; c <= range.last && c < 0x80; c++)
		character_edit(fonts, &characters->ascii[c])->flags = flags;
	for (size_t i = 0; i < known->capacity + characters->by_name.capacity; i++) {
		const struct character *member =
			i < known->capacity ? known->slots[i].pointer
					    : characters->by_name.slots[i - known->capacity].value;

		if (member && member->unicode >= range.first && member->unicode <= range.last)
			character_edit(fonts, member)->flags = flags;
	}
}

void character_set_flags(struct fonts *fonts, const struct character *character, unsigned flags)
{
	const struct blob *members = character->members;

	character_edit(fonts, character)->flags = flags;
	for (size_t i = 0; members && i < members->length / sizeof(struct code_range); i++)
		flag_range(fonts, ((const struct code_range *)(const void *)members->bytes)[i],
			   flags);
}

void character_spell(struct buffer *text, const struct character *character)
{
	const char *letters = glyph_ligature_letters(character->unicode);
	uint32_t code_points[GLYPH_TEXT_MAX];

	if (character->is_ascii) {
		buffer_add_string(text, character->name);
	} else if (strcmp(character->name, "\\-") == 0) {
		buffer_add_byte(text, '-');
	} else if (letters) {
		buffer_add_string(text, letters);
	} else if (character->is_numbered) {
		if (character->number >= ' ' && character->number < 0x7F)
			buffer_add_byte(text, character->number);
	} else {
		size_t count = glyph_name_text(character->name, code_points);

		for (size_t i = 0; i < count; i++)
			buffer_add_utf8(text, code_points[i]);
	}
}

void characters_spell_flagged(struct fonts *fonts, unsigned flag, struct buffer *text)
{
	for (size_t i = 0; i < COUNT_OF(named_flags); i++) {
		const struct character *character = character_named(fonts, named_flags[i].name);

		if (character->flags & flag)
			character_spell(text, character);
	}
}
