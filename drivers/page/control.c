/* Our own device controls (troff-output(5)), and the way to those of the other dialects. */
#include "common/base/memory.h"
#include "drivers/control/words.h"
#include "drivers/page/run.h"

#include <math.h>
#include <stdlib.h>

bool control_read_length(const struct parser_state *state, const char **cursor, double plain,
			 double *points)
{
	static const char indicators[] = "icpPzu";
	const double scales[] = {
		72, 72 / 2.54, 1, 12, 1.0 / state->device->sizescale, 72.0 / state->res};
	double number;

	if (!words_numbers(cursor, &number, 1))
		return false;
	const char *indicator = **cursor ? strchr(indicators, **cursor) : NULL;

	*cursor += indicator != NULL;
	*points = number * (indicator ? scales[indicator - indicators] : plain);
	return true;
}

static bool take_link(struct run *run, const char *arguments)
{
	return link_take_control(&run->navigation.link, arguments, run->state->place);
}

static bool take_terminal_link(struct run *run, const char *arguments)
{
	if (words_take(&arguments, "link"))
		link_take_terminal_control(&run->navigation.link, arguments, run->state->place);
	return true;
}

static bool take_anchor(struct run *run, const char *name)
{
	navigation_add_anchor(&run->navigation, name, run_position(run));
	return !words_at_end(&name);
}

static bool take_outline(struct run *run, const char *arguments)
{
	double level;

	if (!words_numbers(&arguments, &level, 1))
		return false;
	navigation_add_bookmark(&run->navigation, arguments, level, NULL, run_position(run));
	return true;
}

bool control_take_information(struct run *run, const char *arguments)
{
	static const char *const keys[INFO_COUNT] = {"Title", "Author", "Subject", "Keywords",
						     "Language"};
	int key = 0;

	while (key < INFO_COUNT && !words_take(&arguments, keys[key]))
		key++;
	if (key < INFO_COUNT && run->painter->information) {
		char *text = words_clean(arguments);

		run->painter->information(run->context, (enum page_info)key, text);
		free(text);
	}
	return key < INFO_COUNT;
}

static bool take_note(struct run *run, const char *arguments)
{
	struct point at = run_position(run);
	struct page_note note;
	double size[2];
	double tint[4];

	if (!words_numbers(&arguments, size, COUNT_OF(size)) ||
	    !words_numbers(&arguments, tint, COUNT_OF(tint)))
		return false;
	for (size_t i = 0; i < COUNT_OF(tint); i++)
		tint[i] = fmin(fmax(tint[i], 0), 1);
	note.box = (struct box){at.x, at.y - size[1] * run->unit, at.x + size[0] * run->unit, at.y};
	memcpy(note.rgb, tint, sizeof note.rgb);
	note.opacity = tint[3];
	note.author = words_next_quoted(&arguments);
	note.text = words_trimmed(arguments);
	navigation_add_note(&run->navigation, note, run->state->place);
	free(note.author);
	free(note.text);
	return true;
}

static bool take_label(struct run *run, const char *label)
{
	navigation_set_label(&run->navigation, label);
	return true;
}

static bool take_paper(struct run *run, const char *arguments)
{
	char *size = words_trimmed(arguments);

	if (!paper_parse_control(size, &run->document_paper))
		diag_error(run->state->place,
			   "the paper size '%.80s' is unknown, or past the limit of %d points",
			   size, PAPER_SIDE_MAX);
	free(size);
	return true;
}

bool control_take_box(struct run *run, enum page_box box, const char *arguments)
{
	double numbers[4];

	if (!words_numbers(&arguments, numbers, COUNT_OF(numbers)))
		return false;
	double left = numbers[0] * run->unit;
	double top = numbers[1] * run->unit;
	struct paper size = {numbers[2] * run->unit, numbers[3] * run->unit};

	if (!paper_is_sane(size))
		return false;
	run->page.has_box[box] = true;
	run->page.boxes[box] = (struct box){left, top, left + size.width, top + size.length};
	return true;
}

static bool take_page_box(struct run *run, const char *arguments)
{
	static const char *const names[PAGE_BOX_COUNT] = {"trim", "bleed", "crop"};

	for (int box = 0; box < PAGE_BOX_COUNT; box++) {
		if (words_take(&arguments, names[box]))
			return control_take_box(run, (enum page_box)box, arguments);
	}
	return false;
}

static bool take_structure(struct run *run, const char *arguments)
{
	return !run->painter->structure ||
	       structure_take(run->painter->structure, arguments, run->state->place);
}

static bool take_face(struct run *run, const char *arguments)
{
	words_at_end(&arguments);
	faces_declare(run->faces, run->state->device, arguments, run->state->place);
	return true;
}

static const struct control own_controls[] = {
	{"structure:", take_structure}, /* by far the commonest, where there are any */
	{"anchor:", take_anchor},
	{"face:", take_face},
	{"info:", control_take_information},
	{"link:", take_link},
	{"note:", take_note},
	{"outline:", take_outline},
	{"pagebox:", take_page_box},
	{"pagelabel:", take_label},
	{"papersize=", take_paper},
	{"picture:", pictures_take_own},
	{"tty:", take_terminal_link},
	{NULL, NULL},
};

bool control_dispatch(struct run *run, const struct control *table, const char *text)
{
	for (; table->keyword; table++) {
		if (!words_take(&text, table->keyword))
			continue;
		if (!table->take(run, text))
			diag_warning(run->state->place,
				     "ignoring a malformed device control '%s%.60s'",
				     table->keyword, text);
		return true;
	}
	return false;
}

/* A control that no table has is meant for some other driver, and is passed over in silence. */
void control_take(struct run *run, const char *text)
{
	if (!control_dispatch(run, own_controls, text) &&
	    !control_dispatch(run, postscript_controls, text) &&
	    !control_dispatch(run, heirloom_controls, text))
		control_dispatch(run, neatroff_controls, text);
}
