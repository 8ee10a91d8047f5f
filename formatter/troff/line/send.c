/* Finished lines get their indent, number and margin character, and go to the page (§15, §20). */
#include "formatter/troff/line/direction.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/paragraph.h"
#include "formatter/troff/line/spaces.h"

#include <stdlib.h>

struct waiting_line {
	struct waiting_line *next;
	struct item_list list;
	struct line_spacing spacing;
};

void line_send_waiting(struct setter *setter)
{
	struct flow *flow = &setter->env->flow;

	while (flow->waiting && !setter->page->trap_is_sprung) {
		struct waiting_line *waiting = flow->waiting;

		flow->waiting = waiting->next;
		page_add_line(setter->page, &waiting->list, waiting->spacing);
		items_free(setter->core, &waiting->list);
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

units line_pitch(const struct setter *setter)
{
	struct line_spacing spacing = current_spacing(&setter->env->settings);

	return spacing.before + spacing.after;
}

static void send_or_hold(struct setter *setter, const struct item_list *list, bool must_wait)
{
	struct flow *flow = &setter->env->flow;
	struct line_spacing spacing = current_spacing(&setter->env->settings);

	if (!must_wait) {
		page_add_line(setter->page, list, spacing);
		return;
	}
	struct waiting_line *waiting = memory_new(1, sizeof *waiting);

	/* GNU troff holds lines until all traps have ended, but a trap's own paragraph must go on.
	 */
	if (!setter->env->flow.waiting)
		setter->env->flow.waiting_depth =
			paragraph_mode_is_on(setter) ? setter->input->trap_depth : 0;
	waiting->spacing = spacing;
	*(flow->waiting ? &flow->last_waiting->next : &flow->waiting) = waiting;
	flow->last_waiting = waiting;
	items_append(setter->core, &waiting->list, list->items, list->count);
}

void line_send_title(struct setter *setter, struct item_list *items)
{
	struct buffer *context = &setter->env->context;

	if (setter->tags.are_wanted)
		tags_add_to_title(setter, items);
	/* A title stands apart from the paragraph that it may interrupt. */
	if (direction_matters(setter)) {
		struct buffer paragraph = *context;

		*context = (struct buffer){0};
		direction_resolve(setter, items, 0, setter->env->settings.title_length.value, NULL,
				  0);
		buffer_free(context);
		*context = paragraph;
	}
	send_or_hold(setter, items, setter->page->trap_is_sprung);
}

/* Three digits and a gap, in the type that was current at .nm. */
static void add_number(struct setter *setter, struct item_list *output)
{
	struct settings *settings = &setter->env->settings;
	const struct numbering *numbering = &settings->numbering;
	int32_t number = setter->environments.next_line_number;
	struct type type = settings->type;
	struct buffer digits = {0};

	if (setter->tags.are_wanted)
		items_add(setter->core, output, item_amount(ITEM_TAG, TAG_MARGIN));
	if (number % numbering->interval == 0)
		buffer_add_number(&digits, number);
	settings->type = numbering->type;
	units digit = space_of_digit(setter);
	struct item item;

	items_add(setter->core, output,
		  item_motion(digit * (3 + (units)numbering->indent - (units)digits.length)));
	for (size_t i = 0; i < digits.length; i++) {
		if (character_item(setter, &setter->fonts->characters.ascii[(int)digits.bytes[i]],
				   &item))
			items_add(setter->core, output, item);
	}
	items_add(setter->core, output, item_motion(digit * numbering->separation));
	settings->type = type;
	setter->environments.next_line_number = units_clamp(number + 1L);
	buffer_free(&digits);
}

struct item_list *line_open_output(struct setter *setter, units indent)
{
	struct item_list *output = &setter->environments.finished;
	const struct settings *settings = &setter->env->settings;

	output->count = 0;
	if (setter->env->flow.lines_unnumbered > 0)
		setter->env->flow.lines_unnumbered--;
	else if (settings->numbering.is_on)
		add_number(setter, output);
	if (indent)
		items_add(setter->core, output, item_motion(indent));
	if (setter->page->current != &setter->page->top || setter->tags.are_wanted)
		items_add(setter->core, output,
			  item_amount(ITEM_LINE_START, setter->env->line.first_tag));
	items_append(setter->core, output, blob_items(settings->prefix),
		     blob_item_count(settings->prefix));
	return output;
}

void line_close_output(struct setter *setter, units indent, units text_width,
		       const struct item *following)
{
	struct flow *flow = &setter->env->flow;
	struct item_list *output = &setter->environments.finished;
	const struct settings *settings = &setter->env->settings;

	flow->last_text_length = text_width;
	setter->environments.spreads_from_left ^=
		setter->core->dialect.spread_side_counts_all_lines;
	if (settings->has_margin_character || flow->owes_margin_character) {
		units gap = settings->line_length.value + settings->margin_distance - indent -
			    text_width;

		if (gap > 0)
			items_add(setter->core, output, item_motion(gap));
		items_add(setter->core, output, settings->margin_character);
		flow->owes_margin_character = false;
	}
	if (setter->tags.are_wanted)
		tags_end_line(setter, output);
	if (direction_matters(setter)) {
		const struct line *line = &setter->env->line;

		direction_resolve(
			setter, output, line->indent, line->indent + line->room, following,
			following ? (size_t)(line->list.items + line->list.count - following) : 0);
	}
	line_send_waiting(setter);
	bool is_heading = setter->env->headline.name && headline_holds(setter);

	if (is_heading)
		headline_copy(setter, output);
	send_or_hold(setter, output, setter->page->trap_is_sprung || flow->waiting);
	if (is_heading)
		headline_note_place(setter);
}

void line_send_whole(struct setter *setter, units shift)
{
	struct line *line = &setter->env->line;

	if (!line->has_begun)
		return;
	units indent = line->indent + shift;
	units width = line->width;

	items_append(setter->core, line_open_output(setter, indent), line->list.items,
		     line->list.count);
	line_discard(line);
	setter->env->flow.hyphenated_lines = 0;
	setter->env->flow.span_index++;
	line_close_output(setter, indent, width, NULL);
}
