#include "formatter/troff/line/tabs.h"

#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/built.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/spread.h"

static const struct tab_stop *stops_of(const struct troff *t, size_t *count)
{
	const struct blob *blob = t->env->settings.tab_stops;

	*count = blob->length / sizeof(struct tab_stop);
	return (const void *)blob->bytes;
}

/* The kind of the next stop, and the distance to it. */
static enum tab_kind next_stop(struct troff *t, units *distance)
{
	units place = t->env->settings.line_tabs ? line_width(t) : line_input_position(t);
	size_t count;
	const struct tab_stop *stops = stops_of(t, &count);
	size_t i = 0;

	budget_spend(t, count);
	while (i < count && !stops[i].repeats && stops[i].position <= place)
		i++;
	if (i == count)
		return TAB_NONE;
	units base = 0;

	if (stops[i].repeats) {
		units period = stops[count - 1].position;

		if (period <= 0)
			return TAB_NONE;
		base = i ? stops[i - 1].position : 0;
		base += place > base ? (place - base) / period * period : 0;
		while (i + 1 < count && base + stops[i].position <= place)
			i++;
	}
	*distance = base + stops[i].position - place;
	return (enum tab_kind)stops[i].kind;
}

static struct item tab_item(struct troff *t, struct character *fill, units distance)
{
	if (fill && distance >= 0)
		return shape_rule(t, fill, distance);
	struct item motion = item_motion(distance);

	motion.flags = MOTION_TAB;
	return motion;
}

void tabs_finish_tab(struct troff *t)
{
	struct line *line = &t->env->line;
	struct open_tab tab = line->tab;

	if (tab.kind == TAB_NONE)
		return;
	units text = line_width(t) - tab.start;
	struct type type = t->env->settings.type;

	if (tab.kind == TAB_CENTRE)
		text = units_share(text, 2, t->device->hor);
	line->tab.kind = TAB_NONE;
	t->env->settings.type = tab.type;
	struct item item = tab_item(t, tab.fill, tab.distance - text);

	t->env->settings.type = type;
	line->list.items[tab.index] = item;
	line->width += item.width;
}

void tabs_pad_field(struct troff *t)
{
	struct line *line = &t->env->line;

	line_add(t, item_motion(0));
	*items_last(&line->list) = item_space(0, 0);
	line->field.has_padding = true;
}

static void close_field(struct troff *t)
{
	struct line *line = &t->env->line;

	if (!line->field.has_padding && line->tab.kind == TAB_NONE && !line->is_interrupted)
		tabs_pad_field(t);
	units spare = line->field.distance - (line_width(t) - line->field.start);

	line->field.is_open = false;
	if (line->list.count > line->field.index)
		line->width += spread_over(t, line->list.items + line->field.index,
					   line->list.count - line->field.index, spare,
					   t->device->hor, false);
}

void tabs_delimit_field(struct troff *t)
{
	struct line *line = &t->env->line;
	units distance;

	if (line->field.is_open) {
		close_field(t);
		return;
	}
	if (next_stop(t, &distance) == TAB_NONE) {
		report_mistake(t, "a field has no tab stop to end at");
		return;
	}
	/* Stretching the spaces before a field would move it off its stop. */
	for (size_t i = line->field.index; i < line->list.count; i++) {
		if (line->list.items[i].kind == ITEM_SPACE)
			line->list.items[i].flags |= SPACE_FROZEN;
	}
	units start = line_width(t);

	line->field = (struct open_field){true, false, line->list.count, start, distance};
}

void tabs_finish(struct troff *t)
{
	if (t->env->line.field.is_open)
		close_field(t);
	tabs_finish_tab(t);
}

void tabs_advance(struct troff *t, bool is_leader)
{
	struct line *line = &t->env->line;
	struct character *fill =
		is_leader ? t->env->settings.leader_fill : t->env->settings.tab_fill;
	units distance;

	if (line->is_interrupted)
		return;
	tabs_finish(t);
	enum tab_kind kind = next_stop(t, &distance);

	if (kind == TAB_LEFT) {
		line_add(t, tab_item(t, fill, distance));
	} else if (kind != TAB_NONE) {
		line_add(t, item_motion(0));
		line->tab = (struct open_tab){kind, line->list.count - 1, line->width, distance,
					      fill, t->env->settings.type};
	}
}

void tabs_spell(struct troff *t, struct buffer *text)
{
	size_t count;
	const struct tab_stop *stops = stops_of(t, &count);

	for (size_t i = 0; i < count; i++) {
		if (stops[i].repeats && (i == 0 || !stops[i - 1].repeats))
			buffer_add_byte(text, 'T');
		buffer_printf(text, "%du", units_clamp(stops[i].position));
		if (stops[i].kind != TAB_LEFT)
			buffer_add_byte(text, stops[i].kind == TAB_RIGHT ? 'R' : 'C');
	}
}
