#include "formatter/troff/line/style.h"

#include "formatter/troff/line/built.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/setter.h"

#include <ctype.h>

#define SWAP(type, a, b) \
	do { \
		type kept = (a); \
		(a) = (b); \
		(b) = kept; \
	} while (0)

/* Whatever follows \c on its line is ignored, changes of style too. */
static bool is_ignored(const struct setter *setter)
{
	return setter->env->line.is_interrupted;
}

static void underline_spaces(struct setter *setter, bool on)
{
	struct line *line = &setter->env->line;
	bool is_interrupted = line->is_interrupted;

	/* The underlining may end with a line that \c has closed to all else. */
	line->is_interrupted = false;
	line_add(setter, build_control(setter, on ? "u 1" : "u 0"));
	line->is_interrupted = is_interrupted;
}

static void style_set_position(struct setter *setter, int position)
{
	struct settings *settings = &setter->env->settings;
	int underline = setter->fonts->underline_position;

	if (!fonts_member(setter->fonts, position, settings->type.family))
		return;
	settings->previous_position = settings->type.position;
	settings->type.position = position;
	if (setter->env->flow.underlines_spaces &&
	    (position == underline) != (settings->previous_position == underline))
		underline_spaces(setter, position == underline);
}

void style_set_font(struct setter *setter, struct name *name)
{
	struct settings *settings = &setter->env->settings;

	if (is_ignored(setter))
		return;
	int position = !name || name == setter->fonts->previous
			       ? settings->previous_position
			       : fonts_position(setter->fonts, name);

	/* After a font that is missing, \fP must not go back past the one that stood in for it. */
	if (position >= 0)
		style_set_position(setter, position);
	else if (name && !isdigit((unsigned char)name->text[0]))
		settings->previous_position = settings->type.position;
}

void style_set_family(struct setter *setter, const struct name *name)
{
	struct settings *settings = &setter->env->settings;

	if (!name)
		name = settings->previous_family;
	if (is_ignored(setter) || !fonts_member(setter->fonts, settings->type.position, name))
		return;
	settings->previous_family = settings->type.family;
	settings->type.family = name;
}

void style_set_size(struct setter *setter, units size)
{
	struct settings *settings = &setter->env->settings;

	if (is_ignored(setter))
		return;
	if (size <= 0) {
		report_warning(setter->core, WARN_RANGE, "the point size would not be positive");
		size = 1;
	}
	settings->previous_size = settings->type.size;
	settings->previous_requested_size = settings->requested_size;
	settings->requested_size = units_clamp(size);
	settings->type.size = fonts_valid_size(setter->fonts, settings->requested_size);
}

void style_restore_size(struct setter *setter)
{
	struct settings *settings = &setter->env->settings;

	if (is_ignored(setter))
		return;
	SWAP(int32_t, settings->type.size, settings->previous_size);
	SWAP(int32_t, settings->requested_size, settings->previous_requested_size);
}

void style_set_height(struct setter *setter, int32_t height)
{
	struct settings *settings = &setter->env->settings;

	if (!is_ignored(setter))
		settings->type.height =
			height <= 0 || height == settings->requested_size ? 0 : height;
}

void style_set_slant(struct setter *setter, int32_t slant)
{
	if (slant <= -90 || slant >= 90)
		report_warning(setter->core, WARN_RANGE, "a slant of %d degrees is ignored", slant);
	else if (!is_ignored(setter))
		setter->env->settings.type.slant = slant;
}

void style_use_paint(struct setter *setter, enum paint_use use, const struct paint *paint)
{
	struct settings *settings = &setter->env->settings;
	const struct paint **current =
		use == PAINT_INK ? &settings->type.ink : &settings->type.fill;

	if (is_ignored(setter))
		return;
	settings->previous_paint[use] = *current;
	*current = paint;
}

static bool is_colour(const void *name)
{
	return ((const struct name *)name)->paint != NULL;
}

void style_set_colour(struct setter *setter, enum paint_use use, struct name *name)
{
	const struct paint *paint = setter->env->settings.previous_paint[use];

	if (!name || paint_find(setter->core, name, &paint))
		style_use_paint(setter, use, paint);
	else
		report_unknown(setter->core, WARN_COLOR, "colour", name->text,
			       &setter->core->names.table, is_colour, "");
}

void style_underline(struct setter *setter, int32_t lines, bool spaces_too)
{
	struct flow *flow = &setter->env->flow;
	struct settings *settings = &setter->env->settings;

	if (lines > 0) {
		flow->position_before_underline = settings->type.position;
		settings->type.position = setter->fonts->underline_position;
		flow->lines_to_underline = lines;
		if (spaces_too && setter->core->nroff) {
			flow->underlines_spaces = true;
			underline_spaces(setter, true);
		}
		return;
	}
	if (flow->lines_to_underline > 0) {
		settings->previous_position = settings->type.position;
		settings->type.position = flow->position_before_underline;
	}
	flow->lines_to_underline = 0;
	if (flow->underlines_spaces) {
		flow->underlines_spaces = false;
		underline_spaces(setter, false);
	}
}
