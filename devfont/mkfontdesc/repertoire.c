#include "devfont/mkfontdesc/repertoire.h"

#include "common/base/utf8.h"
#include "common/font/description.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"

#include <stdlib.h>

enum { SOFT_HYPHEN = 0xAD, HYPHEN = 0x2010, FIRST_SPARE_CODE = UNICODE_LAST + 1 };

/* Where the character's usual name is not what a text font calls it. */
static const struct {
	uint32_t character;
	const char *names;
} text_names[] = {
	{' ', "space"},  {'\'', "aq"},     {'+', "+"},       {'-', "- hy"},     {'=', "="},
	{'_', "_"},      {'`', "ga"},      {0xAC, "tno"},    {0xB1, "t+-"},     {0xD7, "tmu"},
	{0xF7, "tdi"},   {0x2018, "` oq"}, {0x2019, "' cq"}, {0x20AC, "Eu eu"}, {0x210F, "-h hbar"},
	{0x2212, "\\-"}, {0xFB00, "ff"},   {0xFB01, "fi"},   {0xFB02, "fl"},    {0xFB03, "Fi"},
	{0xFB04, "Fl"},
};

static void add_name(struct entry *entry, const char *name)
{
	buffer_printf(&entry->names, "%s ", name);
}

/* By name, these come from the special font, so that they look the same in every text font. */
static bool is_special_sign(uint32_t character)
{
	return (character >= 0x2190 && character <= 0x27FF) || character == 0x2032 ||
	       character == 0x2033 || character == 0x203E || character == 0x2111 ||
	       character == 0x2118 || character == 0x211C || character == 0x2135;
}

/* `uXXXX_YYYY...`, taken apart as GNU troff spells it. */
static void add_unicode_name(struct entry *entry)
{
	uint32_t marks[GLYPH_TEXT_MAX - 1];
	size_t count = 0;
	uint32_t letter = entry->character;
	uint32_t base, mark;

	while (count < COUNT_OF(marks) && unicode_decompose(letter, &base, &mark) &&
	       unicode_is_mark(mark) && unicode_compose(base, mark) == letter) {
		marks[count++] = mark;
		letter = base;
	}
	buffer_printf(&entry->names, "u%04X", letter);
	while (count)
		buffer_printf(&entry->names, "_%04X", marks[--count]);
	buffer_add_byte(&entry->names, ' ');
}

static void name_by_character(struct entry *entry)
{
	const char *usual =
		is_special_sign(entry->character) ? NULL : glyph_name_of(entry->character);

	for (size_t i = 0; i < COUNT_OF(text_names); i++) {
		if (text_names[i].character == entry->character) {
			add_name(entry, text_names[i].names);
			return;
		}
	}
	if (entry->character < 0x7F)
		add_name(entry, (char[]){(char)entry->character, '\0'});
	if (usual)
		add_name(entry, usual);
	if (!entry->names.length)
		add_unicode_name(entry);
}

static struct entry *add_entry(struct repertoire *repertoire, struct entry entry)
{
	if (entry.character) {
		number_map_enter(&repertoire->by_character, entry.character)->number =
			(int32_t)repertoire->count;
		name_by_character(&entry);
	}
	RESERVE(repertoire->entries, repertoire->capacity, repertoire->count + 1);
	repertoire->entries[repertoire->count] = entry;
	return &repertoire->entries[repertoire->count++];
}

struct entry *repertoire_find(const struct repertoire *repertoire, uint32_t character)
{
	const struct number_entry *found = number_map_get(&repertoire->by_character, character);

	return found ? &repertoire->entries[found->number] : NULL;
}

static bool is_printed(const struct repertoire *repertoire, FT_ULong character)
{
	if (character == HYPHEN)
		return !repertoire_find(repertoire, '-');
	return character >= ' ' && (character < 0x7F || character >= 0xA0) &&
	       character != SOFT_HYPHEN && character <= UNICODE_LAST;
}

void repertoire_add_text(struct repertoire *repertoire)
{
	FT_Face face = repertoire->source.face->freetype;
	bool *mapped = memory_new((size_t)face->num_glyphs + 1, sizeof *mapped);
	unsigned index;

	for (FT_ULong character = FT_Get_First_Char(face, &index); index;
	     character = FT_Get_Next_Char(face, character, &index)) {
		mapped[index] = true;
		if (is_printed(repertoire, character))
			add_entry(repertoire, (struct entry){.code = (int32_t)character,
							     .character = (uint32_t)character,
							     .index = index});
	}
	for (index = 1; index < face->num_glyphs; index++) {
		if (!mapped[index])
			add_entry(repertoire,
				  (struct entry){.code = FIRST_SPARE_CODE + (int32_t)index,
						 .index = index});
	}
	free(mapped);
}

void repertoire_add_symbols(struct repertoire *repertoire)
{
	for (int32_t code = ' '; code <= UINT8_MAX; code++) {
		unsigned index = face_index_of_symbol(repertoire->source.face, (uint32_t)code);

		if (index)
			add_entry(repertoire, (struct entry){.code = code, .index = index});
	}
}

void repertoire_add_drawn(struct repertoire *repertoire, uint32_t character, const char *drawing)
{
	add_entry(repertoire, (struct entry){.code = (int32_t)character,
					     .character = character,
					     .drawing = string_copy(drawing)});
}

static struct entry *entry_for(struct repertoire *repertoire, const char *source)
{
	if (source[0] == DRAWING_MARK)
		return add_entry(repertoire, (struct entry){.code = FIRST_SPARE_CODE + UINT16_MAX +
								    (int32_t)repertoire->count,
							    .drawing = string_copy(source)});
	if (strncmp(source, "U+", 2) == 0)
		return repertoire_find(repertoire, (uint32_t)strtoul(source + 2, NULL, 16));
	unsigned index = face_index_named(repertoire->source.face, source);

	for (size_t i = 0; index && i < repertoire->count; i++) {
		if (repertoire->entries[i].index == index)
			return &repertoire->entries[i];
	}
	return NULL;
}

static bool read_list_line(struct repertoire *repertoire, struct description *list)
{
	const char *source = description_word(list);
	const char *code = description_word(list);

	if (!source || strcmp(source, "#") == 0)
		return true;
	struct entry *entry = entry_for(repertoire, source);

	if (!entry) {
		diag_warning(list->place, "%s has no glyph %s", repertoire->source.face->name,
			     source);
		return true;
	}
	if (!code ||
	    (strcmp(code, "-") != 0 && !description_number(code, 0, INT32_MAX, &entry->code))) {
		diag_error(list->place, "a glyph must be followed by its code, or by '-'");
		return false;
	}
	entry->listed = true;
	for (const char *name; (name = description_word(list));) {
		if (strcmp(name, "---") == 0)
			entry->names.length = 0;
		else
			add_name(entry, name);
	}
	return true;
}

bool repertoire_read_list(struct repertoire *repertoire, const char *path)
{
	struct description list;
	bool sound = description_read(&list, path);

	while (sound && description_next_line(&list))
		sound = read_list_line(repertoire, &list);
	free(list.text);
	return sound;
}

void repertoire_name_by_code(struct repertoire *repertoire)
{
	for (size_t i = 0; i < repertoire->count; i++) {
		struct entry *entry = &repertoire->entries[i];

		if (entry->code > ' ' && entry->code < 0x7F)
			add_name(entry, (char[]){(char)entry->code, '\0'});
	}
}

static void free_entry(struct entry *entry)
{
	buffer_free(&entry->names);
	free(entry->drawing);
}

void repertoire_keep_listed(struct repertoire *repertoire)
{
	size_t kept = 0;

	for (size_t i = 0; i < repertoire->count; i++) {
		if (repertoire->entries[i].listed)
			repertoire->entries[kept++] = repertoire->entries[i];
		else
			free_entry(&repertoire->entries[i]);
	}
	repertoire->count = kept;
	number_map_free(&repertoire->by_character, NULL);
}

void repertoire_free(struct repertoire *repertoire)
{
	for (size_t i = 0; i < repertoire->count; i++)
		free_entry(&repertoire->entries[i]);
	free(repertoire->entries);
	number_map_free(&repertoire->by_character, NULL);
}
