/* The paper, the boxes of a page for print production, and the size of pictures. */
#include "common/system/paper.h"
#include "common/picture/picture_size.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/language/request.h"

#include <stdlib.h>

static bool read_paper(struct troff *t, units *width, units *length)
{
	struct paper paper;

	if (operand_follows(t) && !token_can_delimit(&t->token))
		return operand_across(t, 'p', width) && operand_down(t, 'p', length) &&
		       *width > 0 && *length > 0;
	const struct name *name = operand_long_name(t, REQUIRED);

	if (!name || !paper_parse(name->text, &paper))
		return false;
	page_measure_paper(&t->page, paper, width, length);
	return true;
}

static void set_paper(struct troff *t)
{
	units width;
	units length;

	if (!read_paper(t, &width, &length)) {
		report_mistake(&t->core,
			       "a paper size is a name such as a4, or a width and a length");
		return;
	}
	environment_use_paper(&t->setter, width, length);
}

static void set_box(struct troff *t, const char *box)
{
	struct buffer control = {0};
	int32_t sides[4];

	for (size_t i = 0; i < COUNT_OF(sides); i++) {
		if (!operand_number(t, 'p', &sides[i]) || (i >= 2 && sides[i] <= 0)) {
			report_mistake(
				&t->core,
				"the %s box needs a left, a top, and a positive width and height",
				box);
			return;
		}
	}
	buffer_printf(&control, "pagebox: %s %d %d %d %d", box, sides[0], sides[1], sides[2],
		      sides[3]);
	writer_control(&t->writer, buffer_string(&control));
	buffer_free(&control);
}

static void set_trim_box(struct troff *t)
{
	set_box(t, "trim");
}

static void set_bleed_box(struct troff *t)
{
	set_box(t, "bleed");
}

static void set_crop_box(struct troff *t)
{
	set_box(t, "crop");
}

/* Whole points, except that Heirloom's registers take the fractions too. */
static void set_side(struct troff *t, const char *register_name, double points)
{
	struct name *name = name_of(&t->core, register_name);
	struct reg *reg = register_for_writing(t, name);

	reg->is_real = t->core.dialect.picture_sizes_have_fractions;
	if (!reg->is_real && points > -INT32_MAX && points < INT32_MAX)
		points = (double)(units)(points + (points < 0 ? -0.5 : 0.5));
	register_store(t, name, reg, points);
}

static void measure_picture(struct troff *t)
{
	const struct name *name = operand_file_name(t, files_find);
	char *path = name ? files_find(&t->core, name->text, true) : NULL;
	struct picture_size size = {0};
	const char *fault = "it cannot be found or read";

	if (path)
		fault = (t->core.dialect.picture_sizes_have_fractions
				 ? picture_size_read_finely
				 : picture_size_read)(path, &size);

	/* Nothing is lost yet: it is the driver that fails, if it is asked for the picture. */
	if (name && fault) {
		report_mistake(&t->core, "cannot tell the size of '%s': %s", name->text, fault);
		size = (struct picture_size){0};
	}
	set_side(t, "llx", size.left);
	set_side(t, "lly", size.bottom);
	set_side(t, "urx", size.right);
	set_side(t, "ury", size.top);
	free(path);
}

const struct request paper_requests[] = {
	{"bleedat", set_bleed_box, REQUEST_UNCOMMON},
	{"cropat", set_crop_box, REQUEST_UNCOMMON},
	{"mediasize", set_paper, REQUEST_UNCOMMON},
	{"papersize", set_paper, REQUEST_UNCOMMON},
	{"psbb", measure_picture, 0},
	{"trimat", set_trim_box, REQUEST_UNCOMMON},
	{0},
};
