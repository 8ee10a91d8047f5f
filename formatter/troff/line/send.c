/* Finished lines get their indent, number and margin character, and go to the page (§15, §20). */
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/line.h"

#include <stdlib.h>

struct waiting_line {
	struct waiting_line *next;
	struct item_list list;
	struct line_spacing spacing;
};

void line_send_waiting(struct troff *t)
{
	struct line *line = &t->env->line;

	while (line->waiting && !t->page.trap_is_sprung) {
		struct waiting_line *waiting = line->waiting;

		line->waiting = waiting->next;
		page_add_line(t, &waiting->list, waiting->spacing);
		items_free(t, &waiting->list);
		free(waiting);
	}
}

static struct line_spacing current_spacing(const struct settings *settings)
{
	units vertical = settings->vertical_spacing.value;

	return (struct line_spacing){
		.before = vertical,
		.after = units_clamp(settings->post_spacing.value +
				     (settings->line_spacing.value - 1) * vertical),
		.keeps_diverted = !settings->fills,
	};
}

units line_pitch(const struct troff *t)
{
	struct line_spacing spacing = current_spacing(&t->env->settings);

	return spacing.before + spacing.after;
}

static void send_or_hold(struct troff *t, const struct item_list *list, bool must_wait)
{
	struct line *line = &t->env->line;
	struct line_spacing spacing = current_spacing(&t->env->settings);

	if (!must_wait) {
		page_add_line(t, list, spacing);
		return;
	}
	struct waiting_line *waiting = memory_new(1, sizeof *waiting);

	waiting->spacing = spacing;
	*(line->waiting ? &line->last_waiting->next : &line->waiting) = waiting;
	line->last_waiting = waiting;
	items_append(t, &waiting->list, list->items, list->count);
}

void line_send_title(struct troff *t, const struct item_list *items)
{
	send_or_hold(t, items, t->page.trap_is_sprung);
}

/* Three digits and a gap, in the type that was current at .nm. */
static void add_number(struct troff *t, struct item_list *output)
{
	struct settings *settings = &t->env->settings;
	const struct numbering *numbering = &settings->numbering;
	int32_t number = t->environments.next_line_number;
	struct type type = settings->type;
	struct buffer digits = {0};

	if (number % numbering->interval == 0)
		buffer_add_number(&digits, number);
	settings->type = numbering->type;
	units digit = type_digit_width(t);
	struct item item;

	items_add(t, output,
		  item_motion(digit * (3 + (units)numbering->indent - (units)digits.length)));
	for (size_t i = 0; i < digits.length; i++) {
		if (type_item(t, &t->characters.ascii[(int)digits.bytes[i]], &item))
			items_add(t, output, item);
	}
	items_add(t, output, item_motion(digit * numbering->separation));
	settings->type = type;
	t->environments.next_line_number = units_clamp(number + 1L);
	buffer_free(&digits);
}

struct item_list *line_open_output(struct troff *t, units indent)
{
	struct item_list *output = &t->environments.finished;
	const struct settings *settings = &t->env->settings;
	struct line *line = &t->env->line;

	output->count = 0;
	if (line->lines_unnumbered > 0)
		line->lines_unnumbered--;
	else if (settings->numbering.is_on)
		add_number(t, output);
	if (indent)
		items_add(t, output, item_motion(indent));
	if (t->page.current != &t->page.top)
		items_add(t, output, (struct item){.kind = ITEM_LINE_START});
	items_append(t, output, blob_items(settings->prefix), blob_item_count(settings->prefix));
	return output;
}

void line_close_output(struct troff *t, units indent, units text_width)
{
	struct item_list *output = &t->environments.finished;
	const struct settings *settings = &t->env->settings;
	struct line *line = &t->env->line;

	line->last_text_length = text_width;
	t->environments.spreads_from_left ^= t->dialect.spread_side_counts_all_lines;
	if (settings->has_margin_character || line->owes_margin_character) {
		units gap = settings->line_length.value + settings->margin_distance - indent -
			    text_width;

		if (gap > 0)
			items_add(t, output, item_motion(gap));
		items_add(t, output, settings->margin_character);
		line->owes_margin_character = false;
	}
	line_send_waiting(t);
	send_or_hold(t, output, t->page.trap_is_sprung || line->waiting);
}

void line_send_whole(struct troff *t, units shift)
{
	struct line *line = &t->env->line;

	if (!line->has_begun)
		return;
	units indent = line->indent + shift;
	units width = line->width;

	items_append(t, line_open_output(t, indent), line->list.items, line->list.count);
	line_discard(line);
	line->hyphenated_lines = 0;
	line->shape_line++;
	line_close_output(t, indent, width);
}
