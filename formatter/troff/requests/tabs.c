/* Tabs, leaders and fields (manual, §9). */
#include "formatter/troff/line/tabs.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/request.h"

static enum tab_kind read_kind(struct troff *t)
{
	if (token_take(t, 'R'))
		return TAB_RIGHT;
	if (token_take(t, 'C'))
		return TAB_CENTRE;
	token_take(t, 'L');
	return TAB_LEFT;
}

static void set_stops(struct troff *t)
{
	struct buffer *stops = &t->interpreter.definition;
	struct tab_stop stop = {0};

	stops->length = 0;
	while (operand_follows(t)) {
		if (token_take(t, 'T'))
			stop = (struct tab_stop){.repeats = true};
		units position = stop.position;

		if (!operand_relative_across(t, 'm', &position))
			break;
		stop.kind = read_kind(t);
		if (position <= stop.position && stops->length) {
			report_warning(&t->core, WARN_RANGE,
				       "a tab stop is not to the right of the one before");
			continue;
		}
		stop.position = position;
		buffer_add(stops, &stop, sizeof stop);
		text_check_size(&t->core, stops);
	}
	t->setter.env->settings.tab_stops = pool_blob(&t->core, stops->bytes, stops->length);
}

static void set_tab_fill(struct troff *t)
{
	t->setter.env->settings.tab_fill = operand_character(t, OPTIONAL);
}

static void set_leader_fill(struct troff *t)
{
	t->setter.env->settings.leader_fill = operand_character(t, OPTIONAL);
}

static void set_field_characters(struct troff *t)
{
	t->fonts.characters.field_delimiter = operand_character(t, OPTIONAL);
	t->fonts.characters.field_padding =
		t->fonts.characters.field_delimiter ? operand_character(t, OPTIONAL) : NULL;
}

static void set_line_tabs(struct troff *t)
{
	t->setter.env->settings.line_tabs = operand_switch(t);
}

const struct request tab_requests[] = {
	{"fc", set_field_characters, 0}, {"lc", set_leader_fill, 0},
	{"linetabs", set_line_tabs, 0},  {"ta", set_stops, 0},
	{"tc", set_tab_fill, 0},         {0},
};
