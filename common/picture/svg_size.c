#include "common/picture/svg_size.h"

#include "common/base/memory.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#define SPACE " \t\r\n"
#define POINTS_PER_PIXEL 0.75

static bool starts_with(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) == 0;
}

const char *svg_attributes(const char *text)
{
	text += starts_with(text, "\xEF\xBB\xBF") ? 3 : 0;
	text += strspn(text, SPACE);
	while (text && (starts_with(text, "<?") || starts_with(text, "<!"))) {
		text = starts_with(text, "<!--") ? strstr(text, "-->") : text + 1;
		text = text ? strchr(text, '<') : NULL;
	}
	return text && starts_with(text, "<svg") ? text + strlen("<svg") : NULL;
}

/* Where an attribute's value starts, or "". */
static const char *value_of(const char *text, const char *name)
{
	for (;;) {
		text += strspn(text, SPACE);
		bool wanted = starts_with(text, name) && strchr(SPACE "=", text[strlen(name)]);

		text += strcspn(text, "\"'>");
		const char *end = *text == '"' || *text == '\'' ? strchr(text + 1, *text) : NULL;

		if (!end)
			return "";
		if (wanted)
			return text + 1;
		text = end + 1;
	}
}

/* In points; 0 for a percentage or nothing. An em is CSS's default of 16 pixels. */
static double read_length(const char *value)
{
	static const struct {
		const char *name;
		double points;
	} units[] = {{"%", 0},   {"pt", 1},         {"pc", 12},       {"em", 12},
		     {"in", 72}, {"cm", 72 / 2.54}, {"mm", 72 / 25.4}};
	char *unit;
	double number = strtod(value, &unit);

	for (size_t i = 0; i < COUNT_OF(units); i++)
		if (starts_with(unit, units[i].name))
			return number * units[i].points;
	return number * POINTS_PER_PIXEL;
}

const char *svg_size_read(const char *attributes, struct picture_size *size)
{
	const char *view = value_of(attributes, "viewBox");
	double width = read_length(value_of(attributes, "width"));
	double height = read_length(value_of(attributes, "height"));
	double box[4];

	for (size_t i = 0; i < COUNT_OF(box); i++) {
		char *end;

		box[i] = strtod(view + strspn(view, SPACE ","), &end);
		view = end;
	}
	if (box[2] > 0 && box[3] > 0) {
		if (width <= 0)
			width = height > 0 ? height * box[2] / box[3] : box[2] * POINTS_PER_PIXEL;
		if (height <= 0)
			height = width * box[3] / box[2];
	}
	*size = (struct picture_size){.format = PICTURE_SVG, .right = width, .top = height};
	return width > 0 && height > 0 ? NULL : "it has neither a width and height nor a viewBox";
}
