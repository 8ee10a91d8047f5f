#include "common/font/font.h"

#include "common/base/utf8.h"
#include "common/font/font_digest.h"
#include "common/font/font_tables.h"
#include "common/font/system_face.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { CELL_WIDTH = 24 };

struct font *font_new(struct device *device, const char *name)
{
	struct font *font = memory_new(1, sizeof *font);
	struct table_entry *entry = table_enter(&device->loaded, name, strlen(name));

	font->name = entry->key;
	font->device = device;
	font->unitwidth = device->unitwidth;
	font->tables = memory_new(1, sizeof *font->tables);
	entry->value = font;
	return font;
}

void font_free(struct font *font)
{
	struct font_tables *tables = font->tables;

	if (font->system)
		system_face_close(font->system);
	number_map_free(&tables->made, free);
	number_map_free(&tables->kerns, NULL);
	number_map_free(&tables->by_code, NULL);
	number_map_free(&tables->by_character, NULL);
	table_free(&tables->settings, free);
	free(tables->name_slots);
	free(tables->names);
	free(tables->glyphs);
	free(tables->digest);
	free(tables->text);
	free(tables->path);
	free(tables);
	free(font);
}

static char *find_description(const struct device *device, const char *name)
{
	if (strcmp(name, "DESC") == 0)
		return NULL;
	return description_find(device->font_path, device->name, name);
}

/* A faulty font is kept too, so that its error comes once. */
static struct font *load(struct device *device, const char *name)
{
	struct font *font = table_get(&device->loaded, name, strlen(name));
	char *path = font ? NULL : find_description(device, name);

	if (path) {
		font = font_new(device, name);
		font->tables->faulty = !font_file_read(font, path);
		free(path);
	}
	return font;
}

struct font *font_open(struct device *device, const char *name)
{
	struct font *font = load(device, name);
	const char *real = font ? NULL : table_get(&device->aliases, name, strlen(name));

	if (real)
		font = load(device, real);
	return font && !font->tables->faulty ? font : NULL;
}

/* Drivers keep files of their own beside the fonts. Most fonts need only their heads read. */
static bool mentions_charset(const char *path)
{
	char head[1 << 10];
	struct buffer text = {0};
	int file = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	ssize_t length = file < 0 ? 0 : read(file, head, sizeof head - 1);

	if (file >= 0)
		close(file);
	head[length > 0 ? length : 0] = '\0';
	bool found = strstr(head, "charset") ||
		     (buffer_add_file(&text, path) == 0 && strstr(buffer_string(&text), "charset"));

	buffer_free(&text);
	return found;
}

static bool is_described(const struct device *device, const char *name)
{
	if (table_get(&device->loaded, name, strlen(name)))
		return true;
	char *path = find_description(device, name);
	bool found = path && (device->unicode || mentions_charset(path));

	free(path);
	return found;
}

bool font_exists(const struct device *device, const char *name)
{
	const char *real = table_get(&device->aliases, name, strlen(name));

	return (real && is_described(device, real)) || is_described(device, name);
}

/* Drivers keep files of their own beside the fonts, with a suffix or in lower case. */
static void list_directory(const char *path, struct table *names)
{
	DIR *directory = opendir(path);

	if (!directory)
		return;
	for (const struct dirent *file; (file = readdir(directory));) {
		const char *name = file->d_name;

		if (!strchr(name, '.') && (name[0] < 'a' || name[0] > 'z') &&
		    strcmp(name, "DESC") != 0)
			table_enter(names, name, strlen(name));
	}
	closedir(directory);
}

void font_list(const struct device *device, struct table *names)
{
	struct buffer path = {0};

	for (size_t i = 0; i < device->font_path->count; i++) {
		path.length = 0;
		buffer_printf(&path, "%s/dev%s", device->font_path->directories[i], device->name);
		list_directory(buffer_string(&path), names);
	}
	buffer_free(&path);
	for (size_t i = 0; i < device->aliases.capacity; i++) {
		const struct table_entry *alias = &device->aliases.slots[i];

		if (alias->key)
			table_enter(names, alias->key, alias->length);
	}
}

struct font_glyph *font_made_glyph(struct font *font, int32_t code, bool *is_new)
{
	struct number_entry *entry = number_map_enter(&font->tables->made, (uint32_t)code);

	*is_new = !entry->pointer;
	if (*is_new)
		entry->pointer =
			memory_copy(&(struct font_glyph){.code = code}, sizeof(struct font_glyph));
	return entry->pointer;
}

static const struct font_glyph *make_cells(struct font *font, uint32_t code_point)
{
	bool is_new;

	if (!font->device->unicode || code_point > UNICODE_LAST)
		return NULL;
	struct font_glyph *glyph = font_made_glyph(font, (int32_t)code_point, &is_new);

	if (is_new) {
		glyph->unicode = code_point;
		glyph->width = (font->device->reflows ? font->space_width : CELL_WIDTH) *
			       unicode_cells(code_point);
	}
	return glyph;
}

const struct font_glyph *font_glyph_named(struct font *font, const char *name)
{
	return font_index_named(font, name);
}

const struct font_glyph *font_glyph_unicode(struct font *font, uint32_t code_point)
{
	if (font->system)
		return system_face_character(font, code_point);
	const struct font_glyph *glyph = font_index_character(font, code_point);
	uint32_t same, mark;

	if (!glyph)
		glyph = make_cells(font, code_point);
	if (!glyph && unicode_decompose(code_point, &same, &mark) && !mark)
		glyph = font_index_character(font, same);
	return glyph;
}

const struct font_glyph *font_glyph_numbered(struct font *font, int32_t code)
{
	if (font->system)
		return system_face_glyph(font, code);
	const struct font_glyph *glyph = font_index_code(font, code);

	return glyph ? glyph : make_cells(font, (uint32_t)code);
}

const struct font_glyph *font_glyph_resolve(struct font *font, const char *name)
{
	const struct font_glyph *glyph = font_index_named(font, name);
	uint32_t text[GLYPH_TEXT_MAX];

	if (glyph || glyph_name_text(name, text) != 1)
		return glyph;
	/*
	 * To GNU troff `fi` is two letters, which a terminal has as one glyph only if it lists it.
	 */
	if (font->device->unicode && glyph_ligature_letters(text[0]) && strlen(name) == 2)
		return NULL;
	return font_glyph_unicode(font, text[0]);
}

const struct font_glyph *font_glyph_postscript(struct font *font, const char *name)
{
	if (font->system)
		return system_face_named(font, name);
	for (size_t i = 0; i < font->tables->glyph_count; i++) {
		const struct font_glyph *glyph = &font->tables->glyphs[i];

		if (glyph->entity && strcmp(glyph->entity, name) == 0)
			return glyph;
	}
	return NULL;
}

int32_t font_kern(const struct font *font, const struct font_glyph *left,
		  const struct font_glyph *right)
{
	if (!left->starts_kern)
		return 0;
	if (font->system)
		return system_face_kern(font, left, right);
	if (font->tables->digest)
		return font_digest_kern(font->tables, left, right);
	if (font->tables->has_unread_kerns)
		font_file_read_kerns(font);
	const struct number_entry *pair =
		number_map_get(&font->tables->kerns, font_kern_key(left, right));

	return pair ? pair->number : 0;
}

int32_t font_scale(const struct font *font, int32_t metric, int32_t size)
{
	if (font->device->unscaled_charwidths || size == font->unitwidth)
		return metric;
	int64_t product = (int64_t)metric * size;
	int64_t half = font->unitwidth / 2;
	int64_t scaled = (product + (product < 0 ? -half : half)) / font->unitwidth;

	if (scaled > INT32_MAX)
		return INT32_MAX;
	return scaled < -INT32_MAX ? -INT32_MAX : (int32_t)scaled;
}

static int32_t at_least_0(int32_t number)
{
	return number > 0 ? number : 0;
}

/* The italic corrections leave a twentieth of an em beside the ink. */
void font_glyph_measure(struct font_glyph *glyph, bool italic, int32_t em,
			const struct glyph_ink *ink)
{
	int32_t gap = em / 20;

	glyph->width = ink->width;
	glyph->height = at_least_0(ink->top);
	glyph->depth = at_least_0(-ink->bottom);
	glyph->type = (uint8_t)((glyph->depth >= em / 10) + 2 * (glyph->height > em * 0.57));
	if (!italic || ink->right <= ink->left)
		return;
	glyph->italic_correction = at_least_0(ink->right - ink->width + gap);
	glyph->left_italic_correction = gap - ink->left;
	glyph->subscript_correction =
		glyph->italic_correction < 2 * gap ? glyph->italic_correction : 2 * gap;
}

const char *font_setting(const struct font *font, const char *keyword)
{
	return table_get(&font->tables->settings, keyword, strlen(keyword));
}

static int escaped_byte(const char **cursor)
{
	static const char letters[] = "benrst";
	static const char bytes[] = "\b\033\n\r \t";
	const char *letter = strchr(letters, **cursor);
	const char *first = *cursor;
	int byte = 0;

	while (*cursor - first < 3 && **cursor >= '0' && **cursor <= '7')
		byte = byte * 8 + *(*cursor)++ - '0';
	if (*cursor > first)
		return byte;
	++*cursor;
	return letter ? bytes[letter - letters] : *first;
}

void font_unescape(const char *text, struct buffer *bytes)
{
	while (*text) {
		char byte = *text++;

		buffer_add_byte(bytes, byte == '\\' && *text ? escaped_byte(&text) : byte);
	}
}
