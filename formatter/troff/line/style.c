#include "formatter/troff/line/style.h"

#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/built.h"
#include "formatter/troff/line/line.h"

#include <ctype.h>

#define SWAP(type, a, b) \
	do { \
		type kept = (a); \
		(a) = (b); \
		(b) = kept; \
	} while (0)

/* Whatever follows \c on its line is ignored, changes of style too. */
static bool is_ignored(const struct troff *t)
{
	return t->env->line.is_interrupted;
}

static void underline_spaces(struct troff *t, bool on)
{
	line_add(t, shape_control(t, on ? "u 1" : "u 0"));
}

static void style_set_position(struct troff *t, int position)
{
	struct settings *settings = &t->env->settings;
	int underline = t->fonts.underline_position;

	if (!fonts_member(t, position, settings->type.family))
		return;
	settings->previous_position = settings->type.position;
	settings->type.position = position;
	if (t->env->line.underlines_spaces &&
	    (position == underline) != (settings->previous_position == underline))
		underline_spaces(t, position == underline);
}

void style_set_font(struct troff *t, struct name *name)
{
	struct settings *settings = &t->env->settings;

	if (is_ignored(t))
		return;
	int position = !name || name == t->fonts.previous ? settings->previous_position
							  : fonts_position(t, name);

	/* After a font that is missing, \fP must not go back past the one that stood in for it. */
	if (position >= 0)
		style_set_position(t, position);
	else if (name && !isdigit((unsigned char)name->text[0]))
		settings->previous_position = settings->type.position;
}

void style_set_family(struct troff *t, const struct name *name)
{
	struct settings *settings = &t->env->settings;

	if (!name)
		name = settings->previous_family;
	if (is_ignored(t) || !fonts_member(t, settings->type.position, name))
		return;
	settings->previous_family = settings->type.family;
	settings->type.family = name;
}

void style_set_size(struct troff *t, units size)
{
	struct settings *settings = &t->env->settings;

	if (is_ignored(t))
		return;
	if (size <= 0) {
		report_warning(t, WARN_RANGE, "the point size would not be positive");
		size = 1;
	}
	settings->previous_size = settings->type.size;
	settings->previous_requested_size = settings->requested_size;
	settings->requested_size = units_clamp(size);
	settings->type.size = fonts_valid_size(t, settings->requested_size);
}

void style_restore_size(struct troff *t)
{
	struct settings *settings = &t->env->settings;

	if (is_ignored(t))
		return;
	SWAP(int32_t, settings->type.size, settings->previous_size);
	SWAP(int32_t, settings->requested_size, settings->previous_requested_size);
}

void style_set_height(struct troff *t, int32_t height)
{
	struct settings *settings = &t->env->settings;

	if (!is_ignored(t))
		settings->type.height =
			height <= 0 || height == settings->requested_size ? 0 : height;
}

void style_set_slant(struct troff *t, int32_t slant)
{
	if (slant <= -90 || slant >= 90)
		report_warning(t, WARN_RANGE, "a slant of %d degrees is ignored", slant);
	else if (!is_ignored(t))
		t->env->settings.type.slant = slant;
}

void style_use_paint(struct troff *t, enum paint_use use, const struct paint *paint)
{
	struct settings *settings = &t->env->settings;
	const struct paint **current =
		use == PAINT_INK ? &settings->type.ink : &settings->type.fill;

	if (is_ignored(t))
		return;
	settings->previous_paint[use] = *current;
	*current = paint;
}

static bool is_colour(const void *name)
{
	return ((const struct name *)name)->paint != NULL;
}

void style_set_colour(struct troff *t, enum paint_use use, struct name *name)
{
	const struct paint *paint = t->env->settings.previous_paint[use];

	if (!name || paint_find(t, name, &paint))
		style_use_paint(t, use, paint);
	else
		report_unknown(t, WARN_COLOR, "colour", name->text, &t->names.table, is_colour, "");
}

void style_underline(struct troff *t, int32_t lines, bool spaces_too)
{
	struct settings *settings = &t->env->settings;
	struct line *line = &t->env->line;

	if (lines > 0) {
		line->position_before_underline = settings->type.position;
		settings->type.position = t->fonts.underline_position;
		line->lines_to_underline = lines;
		if (spaces_too && t->interpreter.nroff) {
			line->underlines_spaces = true;
			underline_spaces(t, true);
		}
		return;
	}
	if (line->lines_to_underline > 0) {
		settings->previous_position = settings->type.position;
		settings->type.position = line->position_before_underline;
	}
	line->lines_to_underline = 0;
	if (line->underlines_spaces) {
		line->underlines_spaces = false;
		underline_spaces(t, false);
	}
}
