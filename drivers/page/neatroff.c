/* The device controls of neatroff. Distances are in device units. */
#include "common/base/buffer.h"
#include "drivers/control/words.h"
#include "drivers/page/run.h"

#include <stdlib.h>

static bool take_picture(struct run *run, const char *arguments)
{
	char *name = words_next_quoted(&arguments);
	double sides[2] = {0, 0};
	struct buffer own = {0};

	if (words_numbers(&arguments, &sides[0], 1))
		words_numbers(&arguments, &sides[1], 1);
	buffer_printf(&own, "%.0f %.0f %s", sides[0], sides[1], name);
	bool well_formed = pictures_take_own(run, buffer_string(&own));

	buffer_free(&own);
	free(name);
	return well_formed;
}

/* There is no control that ends a rotation: a document turns back about the same point. */
static bool take_rotation(struct run *run, const char *arguments)
{
	struct point at = run_position(run);
	double degrees;

	if (!words_numbers(&arguments, &degrees, 1))
		return false;
	const struct rotation *last =
		run->rotation_count ? &run->rotations[run->rotation_count - 1] : NULL;

	if (last && last->degrees == degrees && last->centre.x == at.x && last->centre.y == at.y)
		return run_end_rotation(run);
	return !run_mark(run) || run_begin_rotation(run, at, -degrees);
}

/* Reads `page y`. Only a place on the current page can be marked, so any other becomes this one. */
static bool read_place(struct run *run, const char **cursor, struct point *at)
{
	double numbers[2];

	if (!words_numbers(cursor, numbers, COUNT_OF(numbers)))
		return false;
	*at = (struct point){0, numbers[1] * run->unit};
	if (numbers[0] != (double)run->page.number) {
		diag_warning(run->state->place,
			     "a mark for page %.0f is put on page %ld, where it was made",
			     numbers[0], run->page.number);
		*at = run_position(run);
	}
	return true;
}

static bool take_mark(struct run *run, const char *arguments)
{
	char *title = words_next_quoted(&arguments);
	struct point at;
	double level;
	bool well_formed = read_place(run, &arguments, &at) &&
			   words_numbers(&arguments, &level, 1) && level >= 0;

	if (well_formed)
		navigation_add_bookmark(&run->navigation, title, level + 1, NULL, at);
	free(title);
	return well_formed;
}

static bool take_name(struct run *run, const char *arguments)
{
	char *name = words_next_quoted(&arguments);
	struct point at = run_position(run);
	bool well_formed = words_at_end(&arguments) || read_place(run, &arguments, &at);

	if (well_formed)
		navigation_add_anchor(&run->navigation, name, at);
	free(name);
	return well_formed;
}

static bool take_link(struct run *run, const char *arguments)
{
	char *target = words_next_quoted(&arguments);
	struct point at = run_position(run);
	double size[2];
	bool well_formed = *target && words_numbers(&arguments, size, COUNT_OF(size));

	if (well_formed && !target[strspn(target, "0123456789")])
		diag_warning(run->state->place,
			     "cannot link to page %.20s by its number; give it a name", target);
	else if (well_formed)
		navigation_add_link(&run->navigation, target,
				    (struct box){at.x, at.y, at.x + size[0] * run->unit,
						 at.y + size[1] * run->unit},
				    run->state->place);
	free(target);
	return well_formed;
}

static bool take_information(struct run *run, const char *arguments)
{
	char *key = words_next(&arguments);
	char *value = !words_at_end(&arguments) && *arguments == '"' ? words_next_quoted(&arguments)
								     : string_copy(arguments);
	struct buffer own = {0};

	buffer_printf(&own, "%s %s", key, value);
	bool known = control_take_information(run, buffer_string(&own));

	buffer_free(&own);
	free(value);
	free(key);
	return known;
}

const struct control neatroff_controls[] = {
	{"eps", take_picture},     {"info", take_information},
	{"link", take_link},       {"mark", take_mark},
	{"name", take_name},       {"pdf", take_picture},
	{"rotate", take_rotation}, {NULL, NULL},
};
