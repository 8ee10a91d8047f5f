#include "common/parser/typeface.h"

#include "common/base/buffer.h"
#include "common/base/utf8.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"

#include <stdlib.h>

/* A glyph and its text, in one block. */
struct stored_glyph {
	struct glyph glyph;
	uint32_t text[];
};

struct text {
	uint32_t *characters;
	size_t length;
	size_t capacity;
};

struct typeface *typeface_new(struct device *device, const char *name)
{
	struct typeface *typeface = memory_new(1, sizeof *typeface);

	typeface->device = device;
	typeface->name = name;
	return typeface;
}

static const char *style_of(const char *name)
{
	bool both = string_ends_with(name, "BI") || string_ends_with(name, "X");
	bool bold = both || string_ends_with(name, "B") || strstr(name, "Bold");
	bool italic = both || string_ends_with(name, "I") || strstr(name, "Italic") ||
		      strstr(name, "Oblique");

	if (bold)
		return italic ? "BI" : "B";
	return italic ? "I" : "R";
}

static struct font *open_stand_in(struct device *device, const char *name)
{
	struct font *font = font_open(device, style_of(name));

	if (!font && device->family) {
		struct buffer member = {0};

		buffer_printf(&member, "%s%s", device->family, style_of(name));
		font = font_open(device, buffer_string(&member));
		buffer_free(&member);
	}
	for (size_t i = 0; !font && i < device->font_count; i++) {
		if (device->fonts[i])
			font = font_open(device, device->fonts[i]);
	}
	return font;
}

void typeface_open(struct typeface *typeface, struct place place)
{
	struct device *device = typeface->device;

	if (typeface->opened)
		return;
	typeface->opened = true;
	typeface->font = font_open(device, typeface->name);
	if (typeface->font)
		return;
	typeface->font = open_stand_in(device, typeface->name);
	if ((typeface->system || typeface->file) && typeface->font)
		return;
	char *where = search_path_describe(device->font_path);

	diag_error(place, "cannot read font '%s' of device '%s' (looked in %s)%s%s", typeface->name,
		   device->name, where, typeface->font ? "; using " : "",
		   typeface->font ? typeface->font->name : "");
	free(where);
}

static void text_add(struct text *text, uint32_t character)
{
	RESERVE(text->characters, text->capacity, text->length + 1);
	text->characters[text->length++] = character;
}

/* The index in `g<index>:uXXXX_YYYY...`, whose text is added; or -1 for any other name. */
static int32_t read_indexed_name(const char *name, struct text *text)
{
	const char *rest;
	int32_t index = glyph_name_index(name, &rest);

	if (index >= 0) {
		RESERVE(text->characters, text->capacity, strlen(rest) / strlen("uXXXX") + 1);
		text->length = glyph_name_code_points(rest, text->characters, text->capacity);
	}
	return index;
}

/* Frees `text`, and takes the description's character where that is empty. */
static struct glyph *store(struct glyph glyph, struct text *text)
{
	if (!text->length && glyph.described && glyph.described->unicode)
		text_add(text, glyph.described->unicode);
	struct stored_glyph *stored =
		memory_new(1, sizeof *stored + text->length * sizeof *stored->text);

	for (size_t i = 0; i < text->length; i++)
		stored->text[i] = text->characters[i];
	stored->glyph = glyph;
	stored->glyph.text = stored->text;
	stored->glyph.text_length = text->length;
	free(text->characters);
	return &stored->glyph;
}

const struct font_glyph *typeface_resolve(struct font *font, const char *name)
{
	const struct font_glyph *glyph = font_glyph_resolve(font, name);

	if (!glyph && strncmp(name, "PS", strlen("PS")) == 0)
		return font_glyph_postscript(font, name + strlen("PS"));
	return glyph;
}

static struct glyph *new_named(struct typeface *typeface, const char *name)
{
	struct text text = {0};
	struct glyph glyph = {
		.typeface = typeface, .name = name, .index = read_indexed_name(name, &text)};

	if (glyph.index < 0) {
		uint32_t characters[GLYPH_TEXT_MAX];
		size_t count = glyph_name_text(name, characters);

		for (size_t i = 0; i < count; i++)
			text_add(&text, characters[i]);
		glyph.described = typeface_resolve(typeface->font, name);
	}
	return store(glyph, &text);
}

struct glyph *typeface_glyph_named(struct typeface *typeface, const char *name, size_t length)
{
	struct table_entry *entry = table_enter(&typeface->glyphs, name, length);

	if (!entry->value) {
		entry->value = new_named(typeface, entry->key);
		if (length == 1 && (unsigned char)name[0] < TYPEFACE_DIRECT)
			typeface->direct[(unsigned char)name[0]] = entry->value;
	}
	return entry->value;
}

struct glyph *typeface_glyph_numbered(struct typeface *typeface, int32_t index)
{
	/* No name starts with a space. */
	char key[1 + sizeof index] = " ";

	memcpy(key + 1, &index, sizeof index);
	struct table_entry *entry = table_enter(&typeface->glyphs, key, sizeof key);

	if (!entry->value) {
		struct glyph glyph = {.typeface = typeface,
				      .described = font_glyph_numbered(typeface->font, index),
				      .index = index};

		entry->value = store(glyph, &(struct text){0});
	}
	return entry->value;
}

void typeface_free(struct typeface *typeface)
{
	table_free(&typeface->glyphs, free);
	free(typeface);
}

/* A terminal's cell or half an em, and twice that for a wide character. */
static int64_t estimate_width(const struct glyph *glyph, int32_t size)
{
	const struct device *device = glyph->typeface->device;
	int64_t cells = glyph->text_length ? unicode_cells(glyph->text[0]) : 1;

	if (device->terminal)
		return cells * device->hor;
	return cells * size * device->res / ((int64_t)device->sizescale * 72 * 2);
}

void glyph_measure(struct glyph *glyph, int32_t size)
{
	const struct typeface *typeface = glyph->typeface;
	int64_t step = typeface->device->hor;
	int64_t width = glyph->described ? font_scale(typeface->font, glyph->described->width, size)
					 : estimate_width(glyph, size);

	width = (width + (width < 0 ? -step : step) / 2) / step * step;
	if (width > INT32_MAX || width < INT32_MIN)
		width = width < 0 ? INT32_MIN : INT32_MAX;
	glyph->width = (int32_t)width;
	glyph->width_size = size;
}
