#include "formatter/troff/line/built.h"

#include "formatter/troff/language/troff.h"

/* Groups are flattened as they are built, so that nothing later has to recurse without bound. */
static void add_piece(struct troff *t, struct item_list *list, struct item piece)
{
	if (piece.kind == ITEM_GROUP) {
		items_append(t, list, blob_items(piece.blob), blob_item_count(piece.blob));
		return;
	}
	if (piece.kind == ITEM_GLYPH && piece.sort->contents && t->env->settings.type.defining) {
		const struct blob *contents = piece.sort->contents;

		items_append(t, list, blob_items(contents), blob_item_count(contents));
		return;
	}
	if (piece.kind == ITEM_GLYPH)
		piece.flags = piece.count = 0;
	items_add(t, list, piece);
}

static void add_motion(struct troff *t, struct item_list *list, units across, units down)
{
	if (across)
		items_add(t, list, item_motion(across));
	if (down)
		items_add(t, list, item_amount(ITEM_DOWN, down));
}

/* Adds a piece and comes back to its left edge, then moves down. */
static void add_in_place(struct troff *t, struct item_list *list, struct item piece, units down)
{
	add_piece(t, list, piece);
	add_motion(t, list, -piece.width, down);
}

static struct item finish(struct troff *t, struct item_list *list)
{
	struct item group = {
		.kind = ITEM_GROUP,
		.width = units_clamp(items_width(list->items, list->count)),
		.blob = pool_blob(t, list->items, list->count * sizeof *list->items),
	};

	items_free(t, list);
	return group;
}

static struct item_list flattened(struct troff *t, const struct item *items, size_t count)
{
	struct item_list list = {0};

	for (size_t i = 0; i < count; i++)
		add_piece(t, &list, items[i]);
	return list;
}

struct item shape_group(struct troff *t, const struct item *items, size_t count)
{
	struct item_list list = flattened(t, items, count);

	return finish(t, &list);
}

struct item shape_without_width(struct troff *t, const struct item *items, size_t count)
{
	struct item_list list = flattened(t, items, count);

	add_motion(t, &list, -items_width(items, count), -measure_descent(items, count));
	return finish(t, &list);
}

/* Pieces `pitch` apart from top to bottom; or, with no pitch, centred on one another. */
static struct item pile(struct troff *t, const struct item_list *pieces, units pitch)
{
	struct item_list list = {0};
	units widest = 0;
	units height = pieces->count ? pitch * (units)(pieces->count - 1) : 0;
	units below = units_share(height, 2, t->device->vert);

	for (size_t i = 0; i < pieces->count; i++)
		widest = units_max(widest, pieces->items[i].width);
	add_motion(t, &list, 0, below - height);
	for (size_t i = 0; i < pieces->count; i++) {
		units margin =
			pitch ? 0 : units_share(widest - pieces->items[i].width, 2, t->device->hor);

		add_motion(t, &list, margin, i ? pitch : 0);
		add_in_place(t, &list, pieces->items[i], 0);
		add_motion(t, &list, -margin, 0);
	}
	add_motion(t, &list, widest, -below);
	return finish(t, &list);
}

struct item shape_overstrike(struct troff *t, const struct item_list *pieces)
{
	struct item group = pile(t, pieces, 0);

	group.flags = GROUP_WITHIN_WORD;
	return group;
}

static units pitch_of(struct troff *t)
{
	return units_max(units_round(type_height(t), t->device->vert), t->device->vert);
}

struct item shape_bracket(struct troff *t, const struct item_list *pieces)
{
	return pile(t, pieces, pitch_of(t));
}

static units checked_count(struct troff *t, units count)
{
	if (count > LIMIT_RULE_GLYPHS)
		limit_exceeded(t, "the glyphs in a rule or leader", LIMIT_RULE_GLYPHS);
	return count;
}

static bool overlaps(const struct troff *t, const struct item *piece, unsigned flag)
{
	return piece->kind == ITEM_GLYPH && (character_flags(t, piece->sort->character) & flag);
}

struct item shape_rule(struct troff *t, struct character *character, units length)
{
	struct item_list list = {0};
	struct item piece;

	if (length < 0) {
		add_motion(t, &list, length, 0);
		length = -length;
	}
	if (!type_item(t, character, &piece) || piece.width <= 0) {
		add_motion(t, &list, length, 0);
		return finish(t, &list);
	}
	units count = checked_count(t, length / piece.width);
	units rest = length - count * piece.width;

	if (count == 0) {
		units before = units_share(rest - piece.width, 2, t->device->hor);

		add_motion(t, &list, before, 0);
		add_in_place(t, &list, piece, 0);
		rest -= before;
	} else if (rest && overlaps(t, &piece, CHARACTER_OVERLAPS_ACROSS)) {
		add_in_place(t, &list, piece, 0);
	}
	add_motion(t, &list, rest, 0);
	while (count--)
		add_piece(t, &list, piece);
	return finish(t, &list);
}

/* Each piece stands on the baseline, so the topmost is a pitch below the rule's upper end. */
struct item shape_vertical_rule(struct troff *t, struct character *character, units length)
{
	struct item_list list = {0};
	struct item piece;

	if (!type_item(t, character, &piece)) {
		add_motion(t, &list, 0, length);
		return finish(t, &list);
	}
	units pitch = pitch_of(t);
	units extent = length < 0 ? -length : length;
	units count = checked_count(t, extent / pitch);
	units rest = extent - count * pitch;

	add_motion(t, &list, 0, units_min(length, 0));
	if (count) {
		add_motion(t, &list, 0, pitch);
		if (overlaps(t, &piece, CHARACTER_OVERLAPS_DOWN))
			add_in_place(t, &list, piece, 0);
	}
	add_motion(t, &list, 0, rest);
	while (count--)
		add_in_place(t, &list, piece, count ? pitch : 0);
	add_motion(t, &list, piece.width, units_min(length, 0));
	return finish(t, &list);
}

/* All but circles and ellipses end at the sum of their pairs, even where that means nothing. */
struct item shape_drawing(struct troff *t, int kind, const int32_t *numbers, size_t count)
{
	const struct type *type = &t->env->settings.type;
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
			    .blob = pool_blob(t, bytes.bytes, bytes.length)};

	buffer_free(&bytes);
	return item;
}

struct item shape_control(struct troff *t, const char *text)
{
	struct control control = {type_case_current(t)->face};
	struct buffer bytes = {0};

	buffer_add(&bytes, &control, sizeof control);
	buffer_add(&bytes, text, strlen(text) + 1);
	struct item item = {.kind = ITEM_CONTROL, .blob = pool_blob(t, bytes.bytes, bytes.length)};

	buffer_free(&bytes);
	return item;
}
