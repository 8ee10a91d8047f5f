#include "drivers/dpost/fonts.h"

#include "drivers/dpost/type1.h"

#include <stdlib.h>

/* Code 0 and the space are never given out. */
enum { CODES_FREE = FONT_CODES - 2, FIRST_SPARE_CODE = 128 };

static struct coded_font *new_font(struct fonts *fonts, const struct face_glyph *shape)
{
	struct coded_font *font = memory_new(1, sizeof *font);
	struct buffer name = {0};

	font->resident = shape->resident_font != NULL;
	font->transform = shape->transform;
	if (font->resident)
		buffer_add_string(&name, shape->resident_font);
	else
		buffer_printf(&name, "%.63s-Subset%zu", shape->face ? shape->face->name : "Rules",
			      fonts->count);
	font->name = buffer_take(&name);
	buffer_printf(&name, "f%zu", fonts->count);
	font->selector = buffer_take(&name);
	RESERVE(fonts->all, fonts->capacity, fonts->count + 1);
	fonts->all[fonts->count++] = font;
	return font;
}

static struct coded_font *font_with_room(struct fonts *fonts, const struct face_glyph *shape)
{
	struct buffer key = {0};

	buffer_add(&key, &shape->transform, sizeof shape->transform);
	if (shape->resident_font)
		buffer_add_string(&key, shape->resident_font);
	else if (shape->face)
		buffer_add_number(&key, (long long)shape->face->number);
	struct table_entry *entry = table_enter(&fonts->open, key.bytes, key.length);

	buffer_free(&key);
	if (!entry->value || ((struct coded_font *)entry->value)->count == CODES_FREE)
		entry->value = new_font(fonts, shape);
	return entry->value;
}

static bool is_free(const struct coded_font *font, size_t code)
{
	return code && code != ' ' && !font->glyphs[code];
}

/* An ASCII character keeps its own code where it can, so that the text can be read in the file. */
static size_t choose_code(const struct coded_font *font, const char *text)
{
	size_t code = (unsigned char)text[0];

	if (is_free(font, code) && !text[1])
		return code;
	for (code = FIRST_SPARE_CODE; !is_free(font, code);)
		code = (code + 1) % FONT_CODES;
	return code;
}

void fonts_add(struct fonts *fonts, const struct face_glyph *shape)
{
	RESERVE(fonts->glyphs, fonts->glyph_capacity, shape->number + 1);
	while (fonts->glyph_count <= shape->number)
		fonts->glyphs[fonts->glyph_count++] = (struct coded_glyph){0};
	struct coded_glyph *glyph = &fonts->glyphs[shape->number];
	struct coded_font *font = font_with_room(fonts, shape);
	size_t code = choose_code(font, shape->text);

	if (!font->resident && shape->face)
		face_check_licence(shape->face);
	font->glyphs[code] = shape;
	font->count++;
	glyph->font = font;
	glyph->advance = type1_units(shape->advance) * shape->transform.wide / FONT_EM;
	glyph->length = (size_t)(writer_format_string_byte(glyph->bytes, (unsigned char)code) -
				 glyph->bytes);
}

/* One line for each resident font, each once: `first` starts the first, and `later` the others. */
static size_t write_resident(const struct fonts *fonts, struct writer *writer, const char *first,
			     const char *later)
{
	struct table listed = {0};

	for (size_t i = 0; i < fonts->count; i++) {
		const char *name = fonts->all[i]->name;
		size_t count = listed.count;

		if (fonts->all[i]->resident)
			table_enter(&listed, name, strlen(name));
		if (listed.count > count)
			writer_line(writer, "%%%%%s font %s", count ? later : first, name);
	}
	size_t lines = listed.count;

	table_free(&listed, NULL);
	return lines;
}

bool fonts_write_needed(const struct fonts *fonts, struct writer *writer)
{
	return write_resident(fonts, writer, "DocumentNeededResources:", "+");
}

void fonts_write_supplied(const struct fonts *fonts, struct writer *writer)
{
	for (size_t i = 0; i < fonts->count; i++) {
		if (!fonts->all[i]->resident)
			writer_line(writer, "%%%%+ font %s", fonts->all[i]->name);
	}
}

void fonts_write_subsets(const struct fonts *fonts, struct writer *writer)
{
	for (size_t i = 0; i < fonts->count; i++) {
		if (fonts->all[i]->resident)
			continue;
		writer_line(writer, "%%%%BeginResource: font %s", fonts->all[i]->name);
		type1_write(fonts->all[i], writer);
		writer_line(writer, "%%%%EndResource");
	}
}

static void write_name(struct writer *writer, const char *name)
{
	writer_word(writer, "/");
	buffer_add_string(&writer->code, name);
}

/* The codes at which the font differs from the standard encoding, or at least may. */
static void write_encoding(const struct coded_font *font, struct writer *writer)
{
	writer_word(writer, "<<");
	for (size_t code = 0; code < FONT_CODES; code++) {
		const char *name = font->glyphs[code] ? font->glyphs[code]->resident_name : NULL;

		if (!name || ((unsigned char)name[0] == code && !name[1]))
			continue;
		writer_number(writer, (double)code, 0);
		write_name(writer, name);
	}
	writer_word(writer, ">> encode");
}

static void write_transform(struct face_transform transform, struct writer *writer)
{
	if (transform.wide == 1 && transform.tall == 1 && transform.slant == 0)
		return;
	writer_word(writer, "[");
	writer_number(writer, transform.wide, 5);
	writer_word(writer, "0");
	writer_number(writer, transform.slant, 5);
	writer_number(writer, transform.tall, 5);
	writer_word(writer, "0 0]makefont");
}

void fonts_write_setup(const struct fonts *fonts, struct writer *writer)
{
	write_resident(fonts, writer, "IncludeResource:", "IncludeResource:");
	for (size_t i = 0; i < fonts->count; i++) {
		const struct coded_font *font = fonts->all[i];

		write_name(writer, font->selector);
		write_name(writer, font->name);
		writer_word(writer, "findfont");
		if (font->resident)
			write_encoding(font, writer);
		write_transform(font->transform, writer);
		writer_word(writer, "selector");
		writer_end_line(writer);
	}
}

void fonts_free(struct fonts *fonts)
{
	for (size_t i = 0; i < fonts->count; i++) {
		free(fonts->all[i]->name);
		free(fonts->all[i]->selector);
		free(fonts->all[i]);
	}
	free(fonts->all);
	free(fonts->glyphs);
	table_free(&fonts->open, NULL);
}
