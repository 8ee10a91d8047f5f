#include "formatter/troff/line/built.h"

#include "formatter/troff/fonts/group.h"
#include "formatter/troff/input/blame.h"
#include "formatter/troff/items/drawing.h"
#include "formatter/troff/line/setter.h"
#include "formatter/troff/line/spaces.h"

static void add_motion(struct setter *setter, struct item_list *list, units across, units down)
{
	if (across)
		items_add(setter->core, list, item_motion(across));
	if (down)
		items_add(setter->core, list, item_amount(ITEM_DOWN, down));
}

/* Adds a piece and comes back to its left edge, then moves down. */
static void add_in_place(struct setter *setter, struct item_list *list, struct item piece,
			 units down)
{
	group_add(setter->fonts, list, piece);
	add_motion(setter, list, -piece.width, down);
}

struct item build_without_width(struct setter *setter, const struct item *items, size_t count)
{
	struct item_list list = group_start(setter->fonts, items, count);

	add_motion(setter, &list, -items_width(items, count), -measure_descent(items, count));
	return group_finish(setter->fonts, &list);
}

/* Pieces `pitch` apart from top to bottom; or, with no pitch, centred on one another. */
static struct item pile(struct setter *setter, const struct item_list *pieces, units pitch)
{
	struct item_list list = {0};
	units widest = 0;
	units height = pieces->count ? pitch * (units)(pieces->count - 1) : 0;
	units below = units_share(height, 2, setter->core->device->vert);

	for (size_t i = 0; i < pieces->count; i++)
		widest = units_max(widest, pieces->items[i].width);
	add_motion(setter, &list, 0, below - height);
	for (size_t i = 0; i < pieces->count; i++) {
		units margin = pitch ? 0
				     : units_share(widest - pieces->items[i].width, 2,
						   setter->core->device->hor);

		add_motion(setter, &list, margin, i ? pitch : 0);
		add_in_place(setter, &list, pieces->items[i], 0);
		add_motion(setter, &list, -margin, 0);
	}
	add_motion(setter, &list, widest, -below);
	return group_finish(setter->fonts, &list);
}

struct item build_overstrike(struct setter *setter, const struct item_list *pieces)
{
	struct item group = pile(setter, pieces, 0);

	group.flags = GROUP_WITHIN_WORD;
	return group;
}

static units pitch_of(struct setter *setter)
{
	return units_max(units_round(type_height(setter->fonts), setter->core->device->vert),
			 setter->core->device->vert);
}

struct item build_bracket(struct setter *setter, const struct item_list *pieces)
{
	return pile(setter, pieces, pitch_of(setter));
}

static units checked_count(struct setter *setter, units count)
{
	if (count > LIMIT_RULE_GLYPHS)
		limit_exceeded(setter->core, "the glyphs in a rule or leader", LIMIT_RULE_GLYPHS);
	return count;
}

static bool overlaps(const struct setter *setter, const struct item *piece, unsigned flag)
{
	return piece->kind == ITEM_GLYPH &&
	       (character_flags(setter, piece->sort->character) & flag);
}

static bool is_plain_rule(struct setter *setter, const struct character *character,
			  const char *name)
{
	return setter->core->dialect.rules_are_drawn && strcmp(character->name, name) == 0 &&
	       !character->translation && !character->definition;
}

/* A line that lies `quarters` of an em below where the position goes. */
static struct item drawn_rule(struct setter *setter, int quarters, units across, units down)
{
	struct item_list list = {0};
	units drop =
		units_round(type_height(setter->fonts) * quarters / 4, setter->core->device->vert);

	add_motion(setter, &list, units_min(across, 0), drop);
	group_add(setter->fonts, &list,
		  build_drawing(setter, 'l',
				(int32_t[]){units_clamp(across < 0 ? -across : across),
					    units_clamp(down)},
				2));
	add_motion(setter, &list, 0, -drop);
	return group_finish(setter->fonts, &list);
}

struct item build_rule(struct setter *setter, const struct character *character, units length)
{
	struct item_list list = {0};
	struct item piece;

	if (length && is_plain_rule(setter, character, "ru"))
		return drawn_rule(setter, 0, length, 0);
	if (length && is_plain_rule(setter, character, "ul"))
		return drawn_rule(setter, 1, length, 0);
	if (length && is_plain_rule(setter, character, "rn"))
		return drawn_rule(setter, -3, length, 0);
	if (length < 0) {
		add_motion(setter, &list, length, 0);
		length = -length;
	}
	if (!character_item(setter, character, &piece) || piece.width <= 0) {
		add_motion(setter, &list, length, 0);
		return group_finish(setter->fonts, &list);
	}
	units count = checked_count(setter, length / piece.width);
	units rest = length - count * piece.width;

	if (count == 0) {
		units before = units_share(rest - piece.width, 2, setter->core->device->hor);

		add_motion(setter, &list, before, 0);
		add_in_place(setter, &list, piece, 0);
		rest -= before;
	} else if (rest && overlaps(setter, &piece, CHARACTER_OVERLAPS_ACROSS)) {
		add_in_place(setter, &list, piece, 0);
	}
	add_motion(setter, &list, rest, 0);
	while (count--)
		group_add(setter->fonts, &list, piece);
	return group_finish(setter->fonts, &list);
}

/* Each piece stands on the baseline, so the topmost is a pitch below the rule's upper end. */
struct item build_vertical_rule(struct setter *setter, const struct character *character,
				units length)
{
	struct item_list list = {0};
	struct item piece;

	if (length && is_plain_rule(setter, character, "br"))
		return drawn_rule(setter, 1, 0, length);
	if (!character_item(setter, character, &piece)) {
		add_motion(setter, &list, 0, length);
		return group_finish(setter->fonts, &list);
	}
	units pitch = pitch_of(setter);
	units extent = length < 0 ? -length : length;
	units count = checked_count(setter, extent / pitch);
	units rest = extent - count * pitch;

	add_motion(setter, &list, 0, units_min(length, 0));
	if (count) {
		add_motion(setter, &list, 0, pitch);
		if (overlaps(setter, &piece, CHARACTER_OVERLAPS_DOWN))
			add_in_place(setter, &list, piece, 0);
	}
	add_motion(setter, &list, 0, rest);
	while (count--)
		add_in_place(setter, &list, piece, count ? pitch : 0);
	add_motion(setter, &list, piece.width, units_min(length, 0));
	return group_finish(setter->fonts, &list);
}

/*
 * As in GNU troff, a drawing moves the position by the sum of its pairs of numbers, even one such
 * as \D't' whose numbers are no distances. An ellipse moves only across, and \D'f' not at all.
 */
struct item build_drawing(struct setter *setter, int kind, const int32_t *numbers, size_t count)
{
	const struct type *type = &setter->env->settings.type;
	struct drawing drawing = {type->ink, type->fill, 0, type->size, kind};
	struct buffer bytes = {0};
	units width = 0;

	for (size_t i = 0; i < count && kind != 'f'; i++) {
		if (i % 2 == 0)
			width += numbers[i];
		else if (kind != 'e' && kind != 'E')
			drawing.descent += numbers[i];
	}
	buffer_add(&bytes, &drawing, sizeof drawing);
	buffer_add(&bytes, numbers, count * sizeof *numbers);
	struct item item = {.kind = ITEM_DRAWING,
			    .width = units_clamp(width),
			    .blob = pool_blob(setter->core, bytes.bytes, bytes.length)};

	buffer_free(&bytes);
	return item;
}

struct item build_control(struct setter *setter, const char *text)
{
	struct control control = {.face = type_cache_current(setter->fonts)->face};
	struct buffer bytes = {0};

	if (setter->core->options.tells_places)
		control.place = blame_place(setter->input);
	buffer_add(&bytes, &control, sizeof control);
	buffer_add(&bytes, text, strlen(text) + 1);
	struct item item = {.kind = ITEM_CONTROL,
			    .blob = pool_blob(setter->core, bytes.bytes, bytes.length)};

	buffer_free(&bytes);
	return item;
}
