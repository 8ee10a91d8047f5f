/* Reads a font's description (manual, §23.2, and groff_font(5)). */
#include "common/font/font_digest.h"

#include "common/text/glyph_name.h"
#include "common/text/unicode.h"

#include <stdlib.h>

enum { BYTES_PER_GLYPH = 16, BYTES_PER_PAIR = 12 };

enum section { SECTION_END, SECTION_CHARSET, SECTION_KERNS, SECTION_FAULTY };

static enum section section_named(const char *word)
{
	if (strcmp(word, "charset") == 0)
		return SECTION_CHARSET;
	return strcmp(word, "kernpairs") == 0 ? SECTION_KERNS : SECTION_END;
}

static bool read_ligatures(struct font *font, struct description *file)
{
	for (const char *word; (word = description_word(file)) && strcmp(word, "0") != 0;) {
		int index = glyph_ligature_index(word, strlen(word));

		if (index < 0) {
			diag_error(file->place, "'%s' is not one of troff's ligatures", word);
			return false;
		}
		font->ligatures |= 1U << index;
	}
	return true;
}

static bool read_slant(struct font *font, struct description *file)
{
	const char *word = description_word(file);
	char *end = NULL;

	font->slant = word ? strtod(word, &end) : 0;
	if (word && !*end && font->slant > -90 && font->slant < 90)
		return true;
	diag_error(file->place, "'slant' needs an angle between -90 and 90");
	return false;
}

static bool read_parameter(struct font *font, struct description *file, const char *keyword)
{
	if (strcmp(keyword, "ligatures") == 0)
		return read_ligatures(font, file);
	if (strcmp(keyword, "slant") == 0)
		return read_slant(font, file);
	if (strcmp(keyword, "special") == 0)
		font->special = true;
	else if (strcmp(keyword, "internalname") == 0 || strcmp(keyword, "fontname") == 0)
		font->internal_name = description_word(file);
	else if (strcmp(keyword, "spacewidth") == 0 &&
		 !description_number(description_word(file), 0, INT32_MAX, &font->space_width)) {
		diag_error(file->place, "'spacewidth' needs a number that is not negative");
		return false;
	}
	return true;
}

static enum section read_parameters(struct font *font, struct description *file)
{
	while (description_next_line(file)) {
		const char *keyword = description_word(file);

		if (!keyword || keyword[0] == '#')
			continue;
		if (section_named(keyword))
			return section_named(keyword);
		struct table_entry *setting =
			table_enter(&font->tables->settings, keyword, strlen(keyword));

		free(setting->value);
		setting->value = string_copy(description_rest(file));
		if (!read_parameter(font, file, keyword))
			return SECTION_FAULTY;
	}
	return SECTION_END;
}

static bool parse_metrics(const char *word, struct font_glyph *glyph)
{
	int32_t *fields[] = {&glyph->width,
			     &glyph->height,
			     &glyph->depth,
			     &glyph->italic_correction,
			     &glyph->left_italic_correction,
			     &glyph->subscript_correction};

	for (size_t i = 0; i < COUNT_OF(fields); i++) {
		if (!description_decimal(&word, fields[i]))
			return false;
		if (*word++ != ',')
			break;
	}
	return true;
}

static bool parse_code(const char *word, int32_t *code)
{
	if (!word || word[0] != '0')
		return word && description_decimal(&word, code);
	long long value = strtoll(word, NULL, 0);

	*code = (int32_t)(value & INT32_MAX);
	return value <= INT32_MAX;
}

/* Returns what is wrong with the fields that follow a glyph's name, or NULL. */
static const char *read_glyph(struct font *font, struct description *file, const char *metrics,
			      struct font_glyph *glyph)
{
	int32_t type;

	if (!parse_metrics(metrics, glyph))
		return "width";
	if (!description_number(description_word(file), 0, UINT8_MAX, &type))
		return "type";
	if (!parse_code(description_word(file), &glyph->code))
		return "code";
	const char *entity = description_word(file);

	glyph->type = (uint8_t)type;
	glyph->starts_kern = true;
	if (entity && (entity[0] != '-' || strcmp(entity, "--") != 0))
		glyph->entity = entity;
	/* groff's descriptions give a wide character one cell, and GNU troff doubles it. */
	if (font->device->unicode && !glyph->entity && unicode_cells((uint32_t)glyph->code) == 2 &&
	    abs(glyph->width) < INT32_MAX / 2)
		glyph->width *= 2;
	return NULL;
}

static const char *read_charset_line(struct font *font, struct description *file, const char *name,
				     const char *metrics)
{
	struct font_tables *tables = font->tables;
	bool named = name[0] != '-' || strcmp(name, "---") != 0;

	if (metrics[0] != '"') {
		RESERVE(tables->glyphs, tables->glyph_capacity, tables->glyph_count + 1);
		struct font_glyph *glyph = &tables->glyphs[tables->glyph_count];

		*glyph = (struct font_glyph){.name = named ? name : NULL};
		const char *fault = read_glyph(font, file, metrics, glyph);

		if (fault)
			return fault;
		tables->glyph_count++;
	} else if (!tables->glyph_count) {
		return "glyph to be a synonym of";
	}
	if (named) {
		uint32_t text[GLYPH_TEXT_MAX];

		RESERVE(tables->names, tables->name_capacity, tables->name_count + 1);
		tables->names[tables->name_count++] =
			(struct listed_name){name, (uint32_t)tables->glyph_count - 1,
					     glyph_name_text(name, text) == 1 ? text[0] : 0};
	}
	return NULL;
}

/* The classic troff passes over what it cannot read, and its descriptions count on that. */
static enum section read_charset(struct font *font, struct description *file)
{
	while (description_next_line(file)) {
		const char *name = description_word(file);
		const char *metrics = description_word(file);

		if (!name)
			continue;
		if (!metrics && section_named(name))
			return section_named(name);
		const char *fault =
			metrics ? read_charset_line(font, file, name, metrics) : "width";

		if (fault && !font->device->classic) {
			diag_error(file->place, "the glyph '%s' has no valid %s", name, fault);
			return SECTION_FAULTY;
		}
	}
	return SECTION_END;
}

/* The start of the line `charset` in the rest of the file, or the end of the file. */
static char *find_charset(const struct description *file)
{
	size_t length = strlen("charset");

	for (char *word = file->next_line; (word = strstr(word, "charset")); word += length) {
		char after = word[length + strspn(word + length, " \t\r")];

		if (word[-1] <= ' ' && (!after || after == '\n'))
			return word;
	}
	return file->end;
}

/* Only notes where the pairs are. If they come first, their lines still count in messages. */
static enum section skip_kerns(struct font *font, struct description *file)
{
	char *end = font->tables->glyph_count ? file->end : find_charset(file);

	font->tables->kern_lines = (struct kern_lines){file->next_line, end, file->place.line};
	font->tables->has_unread_kerns = true;
	if (end == file->end)
		return SECTION_END;
	for (const char *byte = file->next_line; byte < end; byte++)
		file->place.line += *byte == '\n';
	end[-1] = '\0';
	file->next_line = end;
	description_next_line(file);
	return SECTION_CHARSET;
}

static bool has_any(const char *name, const char *const *words)
{
	while (*words && !strstr(name, *words))
		words++;
	return *words;
}

static void tell_style(struct font *font)
{
	const char *name = font->internal_name;
	const char *style = font_setting(font, "style");

	if (style) {
		font->bold = strstr(style, "bold");
		font->italic = strstr(style, "italic");
		font->monospaced = strstr(style, "monospaced");
		font->sans = strstr(style, "sans");
	} else if (name && (name[0] < '0' || name[0] > '9')) {
		font->bold = has_any(name, (const char *[]){"Bold", "Demi", "Black", NULL});
		font->italic =
			font->slant > 0 || has_any(name, (const char *[]){"Ita", "Obl", NULL});
		font->monospaced = has_any(name, (const char *[]){"Cour", "Mono", "Typew", NULL});
		font->sans =
			has_any(name, (const char *[]){"Helv", "Sans", "Avant", "Arial", NULL});
	} else {
		font->bold =
			string_ends_with(font->name, "B") || string_ends_with(font->name, "BI");
		font->italic = string_ends_with(font->name, "I");
		font->monospaced = font->device->terminal || font->name[0] == 'C';
	}
}

static bool read_sections(struct font *font, struct description *file, enum section section)
{
	struct font_tables *tables = font->tables;
	/* Room to spare costs nothing until it is touched; growing would copy. */
	size_t likely = (size_t)(file->end - file->text) / BYTES_PER_GLYPH + 1;

	RESERVE(tables->glyphs, tables->glyph_capacity, likely);
	RESERVE(tables->names, tables->name_capacity, likely);
	while (section == SECTION_CHARSET || section == SECTION_KERNS)
		section = section == SECTION_KERNS ? skip_kerns(font, file)
						   : read_charset(font, file);
	for (size_t i = 0; !tables->has_unread_kerns && i < tables->glyph_count; i++)
		tables->glyphs[i].starts_kern = false;
	return section != SECTION_FAULTY;
}

bool font_file_read(struct font *font, const char *path)
{
	struct font_tables *tables = font->tables;
	struct description file;

	tables->path = string_copy(path);
	if (!description_read(&file, tables->path))
		return false;
	tables->text = file.text;
	tables->digest = font->device->unicode ? NULL : font_digest_read(&file);
	enum section section = read_parameters(font, &file);

	if (tables->digest && section != SECTION_FAULTY)
		font_digest_take_glyphs(font);
	else if (!read_sections(font, &file, section))
		return false;
	if (!tables->glyph_count && !font->device->unicode) {
		diag_error((struct place){path, 0},
			   "this font description has no 'charset' of glyphs");
		return false;
	}
	font_index_names(font);
	tell_style(font);
	return true;
}

void font_file_read_kerns(const struct font *font)
{
	struct font_tables *tables = font->tables;
	struct kern_lines lines = tables->kern_lines;
	struct description file = {
		.next_line = lines.first, .end = lines.end, .place = {tables->path, lines.line}};

	tables->has_unread_kerns = false;
	for (size_t i = 0; i < tables->glyph_count; i++)
		tables->glyphs[i].starts_kern = false;
	number_map_reserve(&tables->kerns, (size_t)(lines.end - lines.first) / BYTES_PER_PAIR);
	while (description_next_line(&file)) {
		const char *first = description_word(&file);
		const char *second = description_word(&file);
		int32_t amount;

		if (!first)
			continue;
		if (!description_number(description_word(&file), -INT32_MAX, INT32_MAX, &amount)) {
			diag_error(file.place, "a kerning pair needs two glyphs and a number");
			return;
		}
		struct font_glyph *left = font_index_named(font, first);
		const struct font_glyph *right = font_index_named(font, second);

		if (!left || !right)
			continue;
		left->starts_kern = true;
		number_map_enter(&tables->kerns, font_kern_key(left, right))->number = amount;
	}
}
