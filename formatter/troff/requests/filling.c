/* Filling, adjusting and centring; line length and indents (manual, §4 and §6). */
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/requests/requests.h"

static void break_and_spread(struct troff *t)
{
	operands_end(t);
	if (t->interpreter.may_break)
		line_break(&t->setter, true);
}

static void fill(struct troff *t)
{
	request_break(t);
	t->setter.env->settings.fills = true;
}

static void stop_filling(struct troff *t)
{
	request_break(t);
	t->setter.env->settings.fills = false;
}

static int32_t adjustment_of_letter(int letter)
{
	switch (letter) {
	case 'l':
		return ADJUST_LEFT;
	case 'r':
		return ADJUST_RIGHT;
	case 'c':
		return ADJUST_CENTRE;
	case 'b':
	case 'n':
		return ADJUST_BOTH;
	default:
		return -1;
	}
}

static void adjust(struct troff *t)
{
	struct settings *settings = &t->setter.env->settings;

	settings->adjust |= 1;
	if (!operand_follows(t))
		return;
	/* neatroff's capitals place the lines that are not filled. */
	if (t->token.c == 'L' || t->token.c == 'C' || t->token.c == 'R') {
		settings->unfilled_adjust = adjustment_of_letter(t->token.c | 0x20);
		return;
	}
	bool by_paragraph = token_take(t, 'p') || token_take(t, 'q');
	int32_t mode = adjustment_of_letter(t->token.c);

	if (mode < 0 && by_paragraph)
		mode = ADJUST_BOTH;
	if (mode < 0 && !expression_read(t, 0, &mode))
		return;
	if (mode < 0 || (mode & ~ADJUST_BY_PARAGRAPH) > ADJUST_RIGHT) {
		report_warning(&t->core, WARN_RANGE, "there is no adjustment mode %d", mode);
		mode = mode < 0 ? settings->adjust : ADJUST_RIGHT;
	}
	settings->by_paragraph = by_paragraph || (mode & ADJUST_BY_PARAGRAPH);
	settings->adjust = mode & ~ADJUST_BY_PARAGRAPH;
}

static void stop_adjusting(struct troff *t)
{
	t->setter.env->settings.adjust &= ~1;
}

static void adjust_paragraphs(struct troff *t)
{
	t->setter.environments.all_by_paragraph = operand_switch(t);
}

static int32_t count_then_break(struct troff *t, int32_t otherwise)
{
	int32_t count = (int32_t)units_max(operand_count(t, otherwise), 0);

	request_break(t);
	return count;
}

static void centre(struct troff *t)
{
	t->setter.env->flow.lines_to_centre = count_then_break(t, 1);
	t->setter.env->flow.lines_to_right = 0;
}

static void align_right(struct troff *t)
{
	t->setter.env->flow.lines_to_right = count_then_break(t, 1);
	t->setter.env->flow.lines_to_centre = 0;
}

static void break_at_newlines(struct troff *t)
{
	t->setter.env->flow.lines_to_break = count_then_break(t, INT32_MAX);
	t->setter.env->settings.spreads_broken_lines = false;
}

static void spread_at_newlines(struct troff *t)
{
	t->setter.env->flow.lines_to_break = count_then_break(t, INT32_MAX);
	t->setter.env->settings.spreads_broken_lines = true;
}

static units not_negative(struct troff *t, units distance)
{
	if (distance < 0)
		report_warning(&t->core, WARN_RANGE, "a length or indent cannot be negative");
	return units_max(distance, 0);
}

static units read_width(struct troff *t, const struct restorable *setting)
{
	units width = setting->value;

	return operand_relative_across(t, 'm', &width) ? not_negative(t, width) : setting->previous;
}

static void set_line_length(struct troff *t)
{
	struct restorable *setting = &t->setter.env->settings.line_length;

	restorable_set(setting, read_width(t, setting));
}

static void set_title_length(struct troff *t)
{
	struct restorable *setting = &t->setter.env->settings.title_length;

	restorable_set(setting, read_width(t, setting));
}

static void set_indent(struct troff *t)
{
	units indent = read_width(t, &t->setter.env->settings.indent);

	request_break(t);
	t->setter.env->flow.has_temporary_indent = false;
	restorable_set(&t->setter.env->settings.indent, indent);
}

static void set_temporary_indent(struct troff *t)
{
	units indent = t->setter.env->settings.indent.value;
	bool is_given = operand_relative_across(t, 'm', &indent);

	request_break(t);
	if (is_given) {
		t->setter.env->flow.temporary_indent = not_negative(t, indent);
		t->setter.env->flow.has_temporary_indent = true;
	}
}

static void set_right_indent(struct troff *t)
{
	units indent = read_width(t, &t->setter.env->settings.right_indent);

	request_break(t);
	t->setter.env->flow.has_temporary_right_indent = false;
	restorable_set(&t->setter.env->settings.right_indent, indent);
}

static void set_temporary_right_indent(struct troff *t)
{
	units indent = t->setter.env->settings.right_indent.value;
	bool is_given = operand_relative_across(t, 'm', &indent);

	request_break(t);
	if (is_given) {
		t->setter.env->flow.temporary_right_indent = not_negative(t, indent);
		t->setter.env->flow.has_temporary_right_indent = true;
	}
}

/* Each relative number refers to the one of its kind before it. */
static void shape_paragraph(struct troff *t)
{
	struct line *line = &t->setter.env->line;
	units usual_length = t->setter.env->settings.line_length.value;
	struct line_span span = {t->setter.env->settings.indent.value, usual_length};
	struct buffer spans = {0};

	while (operand_relative_across(t, 'm', &span.indent)) {
		if (!operand_relative_across(t, 'm', &span.length))
			span.length = usual_length;
		buffer_add(&spans, &span, sizeof span);
		text_check_size(&t->core, &spans);
	}
	t->setter.env->flow.spans =
		spans.length ? pool_blob(&t->core, spans.bytes, spans.length) : NULL;
	t->setter.env->flow.span_index = 0;
	if (line->has_begun)
		line_begin(&t->setter);
	buffer_free(&spans);
}

static void set_least_space(struct troff *t)
{
	t->setter.env->settings.least_word_space = (int32_t)units_max(operand_count(t, 0), 0);
}

static int32_t read_percent(struct troff *t)
{
	return (int32_t)units_min(units_max(operand_count(t, 0), 0), 100);
}

static void set_space_shrink(struct troff *t)
{
	t->setter.env->settings.space_shrink_percent = read_percent(t);
}

static void limit_last_line(struct troff *t)
{
	t->setter.env->settings.last_line.least_percent = read_percent(t);
	t->setter.env->settings.last_line.cost = operand_count(t, 100);
}

static int32_t read_hundredths(struct troff *t)
{
	double percent = 0;

	if (operand_follows(t) && !expression_read_number(t, 0, true, NULL, &percent))
		return 0;
	if (percent < 0 || percent > 200) {
		report_warning(&t->core, WARN_RANGE,
			       "a percentage for .letadj is between 0 and 200");
		return 0;
	}
	return (int32_t)(percent * 100 + 0.5);
}

static void adjust_letters(struct troff *t)
{
	struct letter_settings *letters = &t->setter.env->settings.letters;

	letters->least_space = read_hundredths(t);
	letters->least_stretch = read_hundredths(t);
	letters->threshold = (int32_t)units_max(operand_count(t, 0), 0);
	letters->most_space = read_hundredths(t);
	letters->most_stretch = read_hundredths(t);
}

static void set_headline(struct troff *t)
{
	struct name *name = operand_name(t, OPTIONAL);

	headline_end(&t->setter);
	t->setter.env->headline.name = name;
	if (name)
		operand_across(t, 'm', &t->setter.env->headline.hang);
}

const struct request filling_requests[] = {
	{"ad", adjust, REQUEST_FOLLOWS_TEXT},
	{"br", request_break, REQUEST_FOLLOWS_TEXT},
	{"brnl", break_at_newlines, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"brp", break_and_spread, REQUEST_FOLLOWS_TEXT},
	{"brpnl", spread_at_newlines, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"ce", centre, REQUEST_FOLLOWS_TEXT},
	{"fi", fill, REQUEST_FOLLOWS_TEXT},
	{"in", set_indent, REQUEST_FOLLOWS_TEXT},
	{"in2", set_right_indent, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"letadj", adjust_letters, REQUEST_UNCOMMON},
	{"ll", set_line_length, REQUEST_FOLLOWS_TEXT},
	{"lt", set_title_length, 0},
	{"minss", set_least_space, REQUEST_UNCOMMON},
	{"na", stop_adjusting, REQUEST_FOLLOWS_TEXT},
	{"nf", stop_filling, REQUEST_FOLLOWS_TEXT},
	{"padj", adjust_paragraphs, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"pmll", limit_last_line, REQUEST_UNCOMMON},
	{"pshape", shape_paragraph, REQUEST_UNCOMMON},
	{"rj", align_right, REQUEST_FOLLOWS_TEXT},
	{"ssh", set_space_shrink, REQUEST_UNCOMMON},
	{"ti", set_temporary_indent, REQUEST_FOLLOWS_TEXT},
	{"ti2", set_temporary_right_indent, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"headline", set_headline, REQUEST_UNCOMMON},
	{0},
};
