#include "common/base/utf8.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"
#include "formatter/troff/items/pool.h"
#include "formatter/troff/language/troff.h"

static const unsigned flag_of_set[SET_COUNT] = {
	[SET_ENDS_SENTENCE] = CHARACTER_ENDS_SENTENCE,
	[SET_TRANSPARENT] = CHARACTER_TRANSPARENT,
	[SET_BREAKS_AFTER] = CHARACTER_BREAKS_AFTER,
	[SET_STOPS_HYPHENATION] = CHARACTER_STOPS_HYPHENATION,
	[SET_CONNECTS] = CHARACTER_OVERLAPS_ACROSS,
};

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

/* The rules of Chinese and Japanese for what may start and end a line. */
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

static unsigned flags_of_code_point(const struct troff *t, uint32_t code_point)
{
	const struct characters *characters = &t->characters;

	for (size_t i = characters->class_flag_count; i-- > 0;) {
		const struct flagged_range *flagged = &characters->class_flags[i];

		if (code_point >= flagged->range.first && code_point <= flagged->range.last)
			return flagged->flags;
	}
	if (!unicode_breaks_between(code_point) || t->dialect.ideographs_are_letters)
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

static struct character *character_new(struct troff *t, const char *name, uint32_t code_point)
{
	struct character *character = memory_new(1, sizeof *character);

	character->name = name_of(t, name)->text;
	character->unicode = code_point;
	if (code_point >= 0x80) {
		character->flags = flags_of_code_point(t, code_point);
		character->stands_for =
			t->dialect.foreign_driver ? 0 : character_escape_for(code_point);
	}
	budget_store(t, 2 * sizeof *character);
	return character;
}

static struct character *with_own_name(struct troff *t, const char *name, uint32_t code_point)
{
	struct character *character = table_get(&t->characters.by_name, name, strlen(name));

	if (!character) {
		character = character_new(t, name, code_point);
		character->has_own_name = true;
		table_enter(&t->characters.by_name, name, strlen(name))->value = character;
	}
	return character;
}

struct character *character_unicode(struct troff *t, uint32_t code_point)
{
	const struct number_entry *known = number_map_get(&t->characters.by_code_point, code_point);

	if (known)
		return known->pointer;
	const char *name = t->dialect.names_are_not_unicode ? NULL : glyph_name_of(code_point);
	struct character *character;
	char spelt[sizeof "u10FFFF"] = {0};

	if (name) {
		character = with_own_name(t, name, code_point);
	} else if (code_point < 0x80) {
		character = &t->characters.ascii[code_point];
	} else {
		if (t->dialect.names_are_not_unicode)
			utf8_encode(code_point, spelt);
		else
			snprintf(spelt, sizeof spelt, "u%04X", (unsigned)code_point & 0x1FFFFF);
		character = character_new(t, spelt, code_point);
	}
	number_map_enter(&t->characters.by_code_point, code_point)->pointer = character;
	return character;
}

struct character *character_typed(struct troff *t, uint32_t code_point)
{
	return code_point < 0x80 ? &t->characters.ascii[code_point]
				 : character_unicode(t, code_point);
}

struct character *character_named(struct troff *t, const char *name)
{
	size_t length = strlen(name);
	struct character *character = table_get(&t->characters.by_name, name, length);
	uint32_t text[GLYPH_TEXT_MAX];

	if (character)
		return character;
	if (utf8_decode(name, length, text) == length)
		return character_typed(t, text[0]);
	bool is_spelt_in_hex = glyph_name_code_points(name, text, GLYPH_TEXT_MAX) > 0;
	uint32_t code_point = glyph_name_text(name, text) == 1 ? text[0] : 0;

	if (code_point && is_spelt_in_hex)
		character = character_unicode(t, code_point);
	else if (code_point && code_point < 0x80 && strncmp(name, "char", 4) == 0)
		character = character_typed(t, code_point);
	else
		return with_own_name(t, name, code_point);
	table_enter(&t->characters.by_name, name, length)->value = character;
	return character;
}

struct character *character_numbered(struct troff *t, int32_t number)
{
	const struct number_entry *known =
		number_map_get(&t->characters.by_number, (uint32_t)number);

	if (known)
		return known->pointer;
	struct character *character = character_new(t, "---", 0);

	character->is_numbered = true;
	character->number = number;
	number_map_enter(&t->characters.by_number, (uint32_t)number)->pointer = character;
	return character;
}

struct character *character_composed(struct troff *t, struct name *const *parts, size_t count)
{
	struct buffer name = {0};
	struct character *character = NULL;
	size_t i;

	for (i = 0; i < count; i++) {
		const struct character *part = character_named(t, parts[i]->text);

		if (i && part->accent)
			part = part->accent;
		if (!part->unicode)
			break;
		buffer_printf(&name, "%c%04X", i ? '_' : 'u', (unsigned)part->unicode);
	}
	if (i < count)
		report_mistake(t, "'%s' cannot be part of a composite character", parts[i]->text);
	else
		character = character_named(t, buffer_string(&name));
	buffer_free(&name);
	return character;
}

void characters_set_up(struct troff *t)
{
	struct characters *characters = &t->characters;

	for (uint32_t c = 1; c < COUNT_OF(characters->ascii); c++) {
		uint32_t lower = c | 0x20;

		characters->ascii_names[c][0] = (char)c;
		characters->ascii[c] = (struct character){
			.name = characters->ascii_names[c],
			.unicode = c,
			.is_ascii = true,
			.has_own_name = true,
			.hyphenation_code = lower >= 'a' && lower <= 'z' ? lower : 0,
		};
	}
	for (size_t i = 0; i < COUNT_OF(named_flags); i++)
		character_named(t, named_flags[i].name)->flags = named_flags[i].flags;
	characters->minus = character_named(t, "\\-");
	characters->soft_hyphen = character_named(t, "hy");
	characters->page_number = &characters->ascii['%'];
}

static bool set_holds(const struct blob *set, const struct character *character)
{
	const struct character *const *members = (const void *)set->bytes;

	for (size_t i = 0; i < set->length / sizeof(struct character *); i++) {
		if (members[i] == character)
			return true;
	}
	return false;
}

unsigned character_flags(const struct troff *t, const struct character *character)
{
	const struct settings *settings = &t->env->settings;
	unsigned flags = character->flags;

	for (int set = 0; set < SET_COUNT && settings->has_character_sets; set++) {
		if (!settings->character_sets[set])
			continue;
		flags &= ~flag_of_set[set];
		if (!set_holds(settings->character_sets[set], character))
			continue;
		flags |= flag_of_set[set];
		if (set == SET_BREAKS_AFTER)
			flags |= CHARACTER_BREAKS_ANYWHERE;
	}
	return flags;
}

static void flag_range(struct troff *t, struct code_range range, unsigned flags)
{
	struct characters *characters = &t->characters;
	const struct number_map *known = &characters->by_code_point;

	RESERVE(characters->class_flags, characters->class_flag_capacity,
		characters->class_flag_count + 1);
	characters->class_flags[characters->class_flag_count++] =
		(struct flagged_range){range, flags};
	budget_store(t, sizeof(struct flagged_range));
	budget_spend(t, known->capacity + characters->by_name.capacity);
	for (uint32_t c = range.first; c <= range.last && c < COUNT_OF(characters->ascii); c++)
		characters->ascii[c].flags = flags;
	for (size_t i = 0; i < known->capacity + characters->by_name.capacity; i++) {
		struct character *member =
			i < known->capacity ? known->slots[i].pointer
					    : characters->by_name.slots[i - known->capacity].value;

		if (member && member->unicode >= range.first && member->unicode <= range.last)
			member->flags = flags;
	}
}

void character_set_flags(struct troff *t, struct character *character, unsigned flags)
{
	const struct blob *members = character->members;

	character->flags = flags;
	for (size_t i = 0; members && i < members->length / sizeof(struct code_range); i++)
		flag_range(t, ((const struct code_range *)(const void *)members->bytes)[i], flags);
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

void characters_spell_set(struct troff *t, enum character_set set, struct buffer *text)
{
	const struct blob *listed = t->env->settings.character_sets[set];

	for (size_t i = 0; listed && i < listed->length / sizeof(struct character *); i++)
		character_spell(text,
				((const struct character *const *)(const void *)listed->bytes)[i]);
	for (size_t i = 0; !listed && i < COUNT_OF(named_flags); i++) {
		const struct character *character = character_named(t, named_flags[i].name);

		if (character->flags & flag_of_set[set])
			character_spell(text, character);
	}
}

int character_translate_transparent(struct troff *t, int element)
{
	if (element <= ' ' || element >= INPUT_ITEM)
		return element;
	const struct character *character = character_typed(t, (uint32_t)element);

	if (!character->translates_transparent)
		return element;
	if (character->stands_for)
		return character->stands_for == ' ' ? ' ' : CODED(character->stands_for);
	if (character->translation && character->translation->unicode)
		return (int)character->translation->unicode;
	return element;
}
