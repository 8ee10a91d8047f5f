/* The device controls of Heirloom troff (its manual, §22 to §26) and of Plan 9's -mpictures. */
#include "common/base/buffer.h"
#include "drivers/control/words.h"
#include "drivers/page/run.h"

#include <math.h>
#include <stdlib.h>

static const struct {
	const char *name;
	double rgb[3];
} named_colours[] = {
	{"black", {0, 0, 0}},
	{"blue", {0, 0, 1}},
	{"brown", {0.65, 0.16, 0.16}},
	{"cyan", {0, 1, 1}},
	{"gray", {0.5, 0.5, 0.5}},
	{"green", {0, 1, 0}},
	{"grey", {0.5, 0.5, 0.5}},
	{"magenta", {1, 0, 1}},
	{"orange", {1, 0.65, 0}},
	{"purple", {0.63, 0.13, 0.94}},
	{"red", {1, 0, 0}},
	{"white", {1, 1, 1}},
	{"yellow", {1, 1, 0}},
};

static double within_one(double value)
{
	return fmin(fmax(value, 0), 1);
}

static bool set_colour(struct colour *colour, enum colour_scheme scheme, const double *components)
{
	*colour = (struct colour){.scheme = scheme};
	for (int i = 0; i < colour_component_count(scheme); i++)
		colour->components[i] = (uint16_t)lround(within_one(components[i]) * COLOUR_FULL);
	return true;
}

static bool set_hue(struct colour *colour, const double hsb[3])
{
	double rgb[3];

	for (int i = 0; i < 3; i++) {
		double sector = fmod(5 - 2 * i + 6 * within_one(hsb[0]), 6);

		rgb[i] = hsb[2] * (1 - hsb[1] * within_one(fmin(sector, 4 - sector)));
	}
	return set_colour(colour, COLOUR_RGB, rgb);
}

static bool read_colour(const char **cursor, struct colour *colour)
{
	double numbers[4];
	size_t count = 0;

	for (size_t i = 0; i < COUNT_OF(named_colours); i++) {
		if (words_take(cursor, named_colours[i].name))
			return set_colour(colour, COLOUR_RGB, named_colours[i].rgb);
	}
	while (count < COUNT_OF(numbers) && words_numbers(cursor, &numbers[count], 1))
		count++;
	if (count == 1 && (words_take(cursor, "setgray") || words_take(cursor, "gray")))
		return set_colour(colour, COLOUR_GREY, numbers);
	if (count == 3 && (words_take(cursor, "rgb") || words_take(cursor, "setrgbcolor")))
		return set_colour(colour, COLOUR_RGB, numbers);
	if (count == 3 && (words_take(cursor, "hsb") || words_take(cursor, "sethsbcolor")))
		return set_hue(colour, numbers);
	if (count == 4 && (words_take(cursor, "cmyk") || words_take(cursor, "setcmykcolor")))
		return set_colour(colour, COLOUR_CMYK, numbers);
	return false;
}

static bool take_colour(struct run *run, const char *arguments)
{
	struct colour ink = {0};
	struct colour background = {0};

	words_take(&arguments, ":");
	if (!words_at_end(&arguments) && !read_colour(&arguments, &ink))
		return false;
	if (words_take(&arguments, "on") && !read_colour(&arguments, &background))
		return false;
	run->appearance.ink = ink;
	run->appearance.background = background;
	return true;
}

static bool take_mark(struct run *run, const char *arguments)
{
	double level;

	words_take(&arguments, ":");
	bool closed = words_take(&arguments, "BookmarkClosed");

	if (!closed && !words_take(&arguments, "Bookmark"))
		return control_take_information(run, arguments);
	if (!words_numbers(&arguments, &level, 1) || level < 0)
		return false;
	navigation_add_bookmark(&run->navigation, arguments, closed ? -level - 1 : level + 1, NULL,
				run_position(run));
	return true;
}

static bool take_anchor(struct run *run, const char *arguments)
{
	struct point at = run_position(run);
	double numbers[2];

	if (strchr(arguments, ',') && words_numbers(&arguments, numbers, COUNT_OF(numbers)))
		at = (struct point){numbers[1] * run->unit, numbers[0] * run->unit};
	navigation_add_anchor(&run->navigation, arguments, at);
	return true;
}

/* With a rectangle it is a whole link; without, it opens one, or with no target closes it. */
static void take_any_link(struct run *run, const char *prefix, const char *arguments)
{
	struct buffer target = {0};
	double sides[4];
	bool has_box = words_numbers(&arguments, sides, COUNT_OF(sides));
	bool has_target = !words_at_end(&arguments);

	buffer_printf(&target, "%s%s", prefix, arguments);
	if (has_box)
		navigation_add_link(&run->navigation, buffer_string(&target),
				    (struct box){sides[0] * run->unit, sides[1] * run->unit,
						 sides[2] * run->unit, sides[3] * run->unit},
				    run->state->place);
	else if (has_target)
		link_open(&run->navigation.link, buffer_string(&target), run->state->place);
	else
		link_close(&run->navigation.link);
	buffer_free(&target);
}

static bool take_link(struct run *run, const char *arguments)
{
	take_any_link(run, "#", arguments);
	return true;
}

static bool take_uri_link(struct run *run, const char *arguments)
{
	take_any_link(run, "", arguments);
	return true;
}

static bool take_paper(struct run *run, const char *arguments)
{
	double sides[2];

	if (!words_numbers(&arguments, sides, COUNT_OF(sides)))
		return false;
	struct paper paper = {sides[0] * run->unit, sides[1] * run->unit};

	if (paper_is_sane(paper))
		run->document_paper = paper;
	return paper_is_sane(paper);
}

static bool take_trim(struct run *run, const char *arguments)
{
	return control_take_box(run, PAGE_TRIM, arguments);
}

static bool take_bleed(struct run *run, const char *arguments)
{
	return control_take_box(run, PAGE_BLEED, arguments);
}

static bool take_crop(struct run *run, const char *arguments)
{
	return control_take_box(run, PAGE_CROP, arguments);
}

/* Letters are adjusted by a few hundredths, so a factor and a percentage cannot be confused. */
static bool take_letter_scale(struct run *run, const char *arguments)
{
	double scale;

	if (!words_numbers(&arguments, &scale, 1) || scale < 0.1 || scale > 1000)
		return false;
	run->appearance.letter_scale = scale > 10 ? scale / 100 : scale;
	return true;
}

static bool take_exec(struct run *run, const char *code)
{
	words_take(&code, ":");
	return postscript_take_exec(run, code);
}

static bool take_setup(struct run *run, const char *code)
{
	words_take(&code, ":");
	return postscript_take_setup(run, code);
}

const struct control heirloom_controls[] = {
	{"Anchor", take_anchor},       {"BleedAt", take_bleed},
	{"CropAt", take_crop},         {"HorScale", take_letter_scale},
	{"Link", take_link},           {"PDFMark", take_mark},
	{"PI:", pictures_take_framed}, {"PS", take_exec},
	{"PSSetup", take_setup},       {"PaperSize", take_paper},
	{"SetColor", take_colour},     {"TrimAt", take_trim},
	{"ULink", take_uri_link},      {NULL, NULL},
};
