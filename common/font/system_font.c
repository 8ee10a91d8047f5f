#include "common/font/system_font.h"

#include "common/font/font_catalogue.h"
#include "common/font/font_tables.h"
#include "common/font/system_face.h"
#include "common/system/confine.h"
#include "common/text/unicode.h"

#include <stdlib.h>
#include <strings.h>

/* The file of the font that an `x X face:` control describes, and what it was like. */
struct face_control {
	char *name;
	char *postscript_name;
	const char *path;
	const char *style;
	int32_t index;
	uint32_t checksum;
};

/* A face's PostScript name, with a number after it where another font has that name already. */
static struct font *adopt(struct device *device, struct system_face *face)
{
	struct buffer name = {0};

	buffer_add_string(&name, face->postscript_name);
	for (int i = 2; font_exists(device, buffer_string(&name)); i++) {
		name.length = strlen(face->postscript_name);
		buffer_printf(&name, "~%d", i);
	}
	struct font *font = font_new(device, buffer_string(&name));

	system_face_attach(face, font);
	buffer_free(&name);
	return font;
}

static struct font *open_file(struct device *device, const char *path, int index)
{
	struct buffer key = {0};

	buffer_add_number(&key, index);
	buffer_add_byte(&key, ':');
	buffer_add_string(&key, path);
	struct table_entry *entry = table_enter(&device->system_fonts, key.bytes, key.length);
	/* The path ends a line of the intermediate output. */
	bool wanted = !entry->value && !strpbrk(path, "\n\r");
	struct system_face *face = wanted ? system_face_open(path, index) : NULL;

	if (face)
		entry->value = adopt(device, face);
	buffer_free(&key);
	return entry->value;
}

static struct font *open_installed(struct device *device, const struct installed_face *face)
{
	return face ? open_file(device, face->path, face->index) : NULL;
}

static bool may_read(struct device *device, const char *path, int index)
{
	return !device->confinement || confine_allows(device->confinement, path) ||
	       font_catalogue_file(font_catalogue_of(device), path, index);
}

static bool is_path(const char *name)
{
	static const char suffixes[][5] = {".otf", ".ttf", ".otc", ".ttc", ".pfa", ".pfb", ".t1"};
	const char *suffix = strrchr(name, '.');

	for (size_t i = 0; suffix && i < COUNT_OF(suffixes); i++) {
		size_t length = strlen(suffixes[i]);

		if (strncasecmp(suffix, suffixes[i], length) == 0 && strchr(":", suffix[length]))
			return true;
	}
	return strchr(name, '/');
}

/* `FILE`, or `FILE:INDEX` in a collection. An installed file leads to its bold and its italic. */
static struct font *open_path(struct device *device, const char *name, bool bold, bool italic)
{
	char *file = string_copy(name);
	char *colon = strrchr(file, ':');
	int32_t index = 0;
	struct font *font = NULL;

	if (colon && description_number(colon + 1, 0, INT32_MAX, &index))
		*colon = '\0';
	else
		index = 0;
	char *path = realpath(file, NULL);

	if (path && (bold || italic)) {
		const struct font_catalogue *catalogue = font_catalogue_of(device);
		const struct installed_face *face = font_catalogue_file(catalogue, path, index);

		if (face)
			font = open_installed(
				device, font_catalogue_restyle(catalogue, face, bold, italic));
	}
	if (!font && path && may_read(device, path, index))
		font = open_file(device, path, index);
	free(path);
	free(file);
	return font;
}

struct font *system_font_open(struct device *device, const char *name, bool bold, bool italic)
{
	if (is_path(name))
		return open_path(device, name, bold, italic);
	return open_installed(device,
			      font_catalogue_named(font_catalogue_of(device), name, bold, italic));
}

struct font *system_font_covering(struct device *device, const uint32_t *text, size_t length,
				  const struct font *like)
{
	struct font *font = open_installed(
		device, font_catalogue_covering(font_catalogue_of(device), text, length, like));

	for (size_t i = 0; font && i < length; i++) {
		if (!unicode_is_invisible(text[i]) && !font_glyph_unicode(font, text[i]))
			return NULL;
	}
	return font;
}

void system_font_describe_style(const struct font *font, struct buffer *text)
{
	const char *design = font->sans ? "sans" : "serif";

	buffer_printf(text, "%s%s%s", font->monospaced ? "monospaced" : design,
		      font->bold ? ",bold" : "", font->italic ? ",italic" : "");
}

void system_font_describe(const struct font *font, struct buffer *control)
{
	const struct system_face *face = font->system;

	buffer_printf(control, "face: %s style=", font->name);
	system_font_describe_style(font, control);
	buffer_printf(control, " check=%08x index=%d file=%s", face->checksum, face->index,
		      face->path);
}

/* Cuts up `text`. Keys that a later formatter may add are passed over. */
static bool parse_control(char *text, struct face_control *control)
{
	struct description words = {.cursor = text};

	*control = (struct face_control){.name = description_word(&words), .path = "", .style = ""};
	if (!control->name)
		return false;
	while (*description_rest(&words)) {
		if (strncmp(words.cursor, "file=", strlen("file=")) == 0) {
			control->path = words.cursor + strlen("file=");
			break;
		}
		char *key = description_word(&words);
		char *value = strchr(key, '=');

		if (!value)
			return false;
		*value++ = '\0';
		if (strcmp(key, "style") == 0)
			control->style = value;
		else if (strcmp(key, "check") == 0)
			control->checksum = (uint32_t)strtoul(value, NULL, 16);
		else if (strcmp(key, "index") == 0 &&
			 !description_number(value, 0, INT32_MAX, &control->index))
			return false;
	}
	control->postscript_name = string_copy_part(control->name, strcspn(control->name, "~"));
	return true;
}

/* The file that the formatter used if it still holds that face; else wherever it is installed. */
static struct system_face *find_declared(struct device *device, const struct face_control *control)
{
	struct system_face *face = NULL;

	if (may_read(device, control->path, control->index))
		face = system_face_open(control->path, control->index);
	if (face && strcmp(face->postscript_name, control->postscript_name) == 0)
		return face;
	if (face)
		system_face_close(face);
	const struct installed_face *installed =
		font_catalogue_postscript(font_catalogue_of(device), control->postscript_name);

	return installed ? system_face_open(installed->path, installed->index) : NULL;
}

static char *stand_in(const char *style)
{
	static char names[][4][4] = {
		{"TR", "TI", "TB", "TBI"}, {"HR", "HI", "HB", "HBI"}, {"CR", "CI", "CB", "CBI"}};
	int family = strstr(style, "monospaced") ? 2 : strstr(style, "sans") != NULL;

	return names[family][(strstr(style, "bold") ? 2 : 0) + (strstr(style, "italic") ? 1 : 0)];
}

static void declare(struct device *device, const struct face_control *control, struct place place)
{
	struct system_face *face = find_declared(device, control);

	if (!face) {
		struct font *font = font_open(device, stand_in(control->style));

		if (!font)
			font = font_open(device, "R");
		diag_error(place, "the face '%s' (%s) is not on this machine; using %s",
			   control->postscript_name, control->path, font ? font->name : "none");
		table_enter(&device->aliases, control->name, strlen(control->name))->value =
			font ? font->name : stand_in("");
		return;
	}
	face->other_version = face->checksum != control->checksum;
	if (face->other_version)
		diag_warning(place,
			     "%s is another version of '%s' than the document was formatted with; "
			     "spacing may suffer, and variant glyphs are set plain",
			     face->path, control->postscript_name);
	system_face_attach(face, font_new(device, control->name));
}

/* The control comes again on every page; the device's table remembers its name, with no font. */
static bool is_undeclared(struct device *device, const char *name)
{
	size_t known = device->system_fonts.count;

	table_enter(&device->system_fonts, name, strlen(name));
	return device->system_fonts.count > known &&
	       !table_get(&device->loaded, name, strlen(name));
}

void system_font_declare(struct device *device, const char *text, struct place place)
{
	char *copy = string_copy(text);
	struct face_control control;

	if (!parse_control(copy, &control))
		diag_error(place, "malformed 'face:' control");
	else if (is_undeclared(device, control.name))
		declare(device, &control, place);
	free(control.postscript_name);
	free(copy);
}
