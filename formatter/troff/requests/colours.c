/* Colours. */
#include "formatter/troff/language/colour.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/request.h"
#include "formatter/troff/line/style.h"

static void define_colour(struct troff *t)
{
	static const struct {
		const char *name;
		enum colour_scheme scheme;
	} schemes[] = {{"rgb", COLOUR_RGB},
		       {"cmy", COLOUR_CMY},
		       {"cmyk", COLOUR_CMYK},
		       {"gray", COLOUR_GREY},
		       {"grey", COLOUR_GREY}};
	struct name *name = operand_long_name(t, REQUIRED);
	const struct name *scheme = name ? operand_long_name(t, REQUIRED) : NULL;

	if (!scheme)
		return;
	for (size_t i = 0; i < COUNT_OF(schemes) && strcmp(name->text, "default") != 0; i++) {
		if (strcmp(scheme->text, schemes[i].name) == 0) {
			const struct paint *paint = colour_read(t, name->text, schemes[i].scheme);

			name->paint = paint ? paint : name->paint;
			return;
		}
	}
	report_warning(&t->core, WARN_COLOR, "cannot define the colour '%s' in the scheme '%s'",
		       name->text, scheme->text);
}

static void set_ink(struct troff *t)
{
	style_set_colour(&t->setter, PAINT_INK, operand_long_name(t, OPTIONAL));
}

static void set_fill(struct troff *t)
{
	style_set_colour(&t->setter, PAINT_FILL, operand_long_name(t, OPTIONAL));
}

static void set_ink_and_fill(struct troff *t)
{
	struct name *name = operand_long_name(t, OPTIONAL);

	style_set_colour(&t->setter, PAINT_INK, name);
	style_set_colour(&t->setter, PAINT_FILL, name);
}

static void switch_colour(struct troff *t)
{
	t->writer.has_colour = operand_switch(t) && !t->core.options.no_colour;
	t->writer.driver.face = NULL;
}

const struct request colour_requests[] = {
	{"cl", set_ink_and_fill, REQUEST_UNCOMMON},
	{"color", switch_colour, 0},
	{"defcolor", define_colour, 0},
	{"fcolor", set_fill, 0},
	{"gcolor", set_ink, 0},
	{0},
};
