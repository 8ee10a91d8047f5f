#include "formatter/troff/line/tabs.h"

#include "formatter/troff/line/built.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/setter.h"
#include "formatter/troff/line/spread.h"

static const struct tab_stop *stops_of(const struct setter *setter, size_t *count)
{
	const struct blob *blob = setter->env->settings.tab_stops;

	*count = blob->length / sizeof(struct tab_stop);
	return (const void *)blob->bytes;
}

/* The kind of the next stop, and the distance to it. */
static enum tab_kind next_stop(struct setter *setter, units *distance)
{
	units place =
		setter->env->settings.line_tabs ? line_width(setter) : line_input_position(setter);
	size_t count;
	const struct tab_stop *stops = stops_of(setter, &count);
	size_t i = 0;

	budget_spend(setter->core, count);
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

static struct item tab_item(struct setter *setter, const struct character *fill, units distance)
{
	if (fill && distance >= 0)
		return build_rule(setter, fill, distance);
	struct item motion = item_motion(distance);

	motion.flags = MOTION_TAB;
	return motion;
}

void tabs_finish_tab(struct setter *setter)
{
	struct line *line = &setter->env->line;
	struct open_tab tab = line->tab;

	if (tab.kind == TAB_NONE)
		return;
	units text = line_width(setter) - tab.start;
	struct type type = setter->env->settings.type;

	if (tab.kind == TAB_CENTRE)
		text = units_share(text, 2, setter->core->device->hor);
	line->tab.kind = TAB_NONE;
	setter->env->settings.type = tab.type;
	struct item item = tab_item(setter, tab.fill, tab.distance - text);

	setter->env->settings.type = type;
	line->list.items[tab.index] = item;
	line->width += item.width;
}

void tabs_pad_field(struct setter *setter)
{
	struct line *line = &setter->env->line;

	line_add(setter, item_motion(0));
	*items_last(&line->list) = item_space(0, 0);
	line->field.has_padding = true;
}

static void close_field(struct setter *setter)
{
	struct line *line = &setter->env->line;

	if (!line->field.has_padding && line->tab.kind == TAB_NONE && !line->is_interrupted)
		tabs_pad_field(setter);
	units spare = line->field.distance - (line_width(setter) - line->field.start);

	line->field.is_open = false;
	if (line->list.count > line->field.index)
		line->width += spread_over(setter, line->list.items + line->field.index,
					   line->list.count - line->field.index, spare,
					   setter->core->device->hor, false);
}

void tabs_delimit_field(struct setter *setter)
{
	struct line *line = &setter->env->line;
	units distance;

	if (line->field.is_open) {
		close_field(setter);
		return;
	}
	if (next_stop(setter, &distance) == TAB_NONE) {
		report_mistake(setter->core, "a field has no tab stop to end at");
		return;
	}
	/* Stretching the spaces before a field would move it off its stop. */
	for (size_t i = line->field.index; i < line->list.count; i++) {
		if (line->list.items[i].kind == ITEM_SPACE)
			line->list.items[i].flags |= SPACE_FROZEN;
	}
	units start = line_width(setter);

	line->field = (struct open_field){true, false, line->list.count, start, distance};
}

void tabs_finish(struct setter *setter)
{
	if (setter->env->line.field.is_open)
		close_field(setter);
	tabs_finish_tab(setter);
}

void tabs_advance(struct setter *setter, bool is_leader)
{
	struct line *line = &setter->env->line;
	const struct character *fill =
		is_leader ? setter->env->settings.leader_fill : setter->env->settings.tab_fill;
	units distance;

	if (line->is_interrupted)
		return;
	tabs_finish(setter);
	enum tab_kind kind = next_stop(setter, &distance);

	if (kind == TAB_LEFT) {
		line_add(setter, tab_item(setter, fill, distance));
	} else if (kind != TAB_NONE) {
		line_add(setter, item_motion(0));
		line->tab =
			(struct open_tab){kind, line->list.count - 1,      line->width, distance,
					  fill, setter->env->settings.type};
	}
}

void tabs_spell(struct setter *setter, struct buffer *text)
{
	size_t count;
	const struct tab_stop *stops = stops_of(setter, &count);

	for (size_t i = 0; i < count; i++) {
		if (stops[i].repeats && (i == 0 || !stops[i - 1].repeats))
			buffer_add_byte(text, 'T');
		buffer_printf(text, "%du", units_clamp(stops[i].position));
		if (stops[i].kind != TAB_LEFT)
			buffer_add_byte(text, stops[i].kind == TAB_RIGHT ? 'R' : 'C');
	}
}
