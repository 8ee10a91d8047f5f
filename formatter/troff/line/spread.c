#include "formatter/troff/line/spread.h"

#include "formatter/troff/line/paragraph.h"

units spread_count_spaces(const struct item *items, size_t count)
{
	units spaces = 0;

	for (size_t i = 0; i < count; i++)
		spaces += item_stretches(&items[i]);
	return spaces;
}

static void widen(struct item *space, units extra)
{
	item_widen(space, extra);
	space->flags |= SPACE_FROZEN;
}

enum { MASK_BITS = 64 };

/* A bit for each item that stretches. Returns how many do, with no branch to mispredict. */
static units mask_spaces(const struct item *items, size_t count, uint64_t *masks)
{
	units spaces = 0;

	for (size_t first = 0; first < count; first += MASK_BITS) {
		uint64_t mask = 0;

		for (size_t i = count - first < MASK_BITS ? count : first + MASK_BITS; i-- > first;)
			mask = 2 * mask + item_stretches(&items[i]);
		*masks++ = mask;
		spaces += __builtin_popcountll(mask);
	}
	return spaces;
}

units spread_over(struct troff *t, struct item *items, size_t count, units spare, int step,
		  bool from_right)
{
	uint64_t *masks = (uint64_t *)(void *)buffer_room(&t->environments.space_masks,
							  (count / MASK_BITS + 1) * sizeof *masks);
	units spaces = mask_spaces(items, count, masks);

	if (!spaces)
		return 0;
	/* All get the same share, and the last few one step more. */
	units steps = spare / step;
	units share = steps / spaces * step;
	units odd_step = steps < 0 ? -step : step;
	units odd_count = (steps < 0 ? -steps : steps) % spaces;
	uint64_t past_first_odd = from_right ? 0 : (uint64_t)(odd_count - spaces);

	for (size_t first = 0; first < count; first += MASK_BITS) {
		for (uint64_t mask = *masks++; mask; mask &= mask - 1)
			widen(&items[first + (size_t)__builtin_ctzll(mask)],
			      share + odd_step * (past_first_odd++ < (uint64_t)odd_count));
	}
	return steps * step;
}

enum { WHOLE = 10000 }; /* .letadj's limits are kept in hundredths of a per cent */

/*
 * A limit near 100 per cent is a scale, as Heirloom's own documents give it; a small one is the
 * change.
 */
static units change_allowed(int32_t limit)
{
	if (limit <= WHOLE / 2)
		return limit;
	return limit > WHOLE ? limit - WHOLE : WHOLE - limit;
}

/* How much the letters can give or take, by their spacing and by their shape. */
struct give {
	units spacing, shape;
	units gaps, glyph_width;
};

static bool is_gap_before(const struct item *items, size_t i)
{
	return items[i].kind == ITEM_GLYPH && i > 0 && items[i - 1].kind <= ITEM_KERN &&
	       items[i].width;
}

static bool can_reshape(const struct troff *t, const struct item *item)
{
	return item->kind == ITEM_GLYPH && item->sort->glyph && !item->sort->face->fixed_width &&
	       !t->dialect.foreign_driver;
}

static struct give letters_give(const struct troff *t, const struct item *items, size_t count,
				bool shrinking)
{
	const struct letter_settings *limits = &t->env->settings.letters;
	units spacing = change_allowed(shrinking ? limits->least_space : limits->most_space);
	units shape = change_allowed(shrinking ? limits->least_shape : limits->most_shape);
	struct give give = {0};
	units ens = 0;

	for (size_t i = 0; i < count && (spacing || shape); i++) {
		if (is_gap_before(items, i)) {
			ens += face_em(t, items[i].sort->face) / 2;
			give.gaps++;
		}
		if (can_reshape(t, &items[i]))
			give.glyph_width += items[i].sort->natural_width;
	}
	give.spacing = units_clamp(ens) * spacing / WHOLE;
	give.shape = units_clamp(give.glyph_width) * shape / WHOLE;
	return give;
}

static units width_of_spaces(const struct item *items, size_t count)
{
	units width = 0;

	for (size_t i = 0; i < count; i++)
		width += item_stretches(&items[i]) ? items[i].width : 0;
	return width;
}

/* How much word spaces of this width change if .ss is taken as `twelfths` instead. */
static units spaces_give(const struct troff *t, units width, int32_t twelfths)
{
	int32_t usual = t->env->settings.word_space;

	return usual > 0 && twelfths > 0 ? (units)units_clamp(width) * (twelfths - usual) / usual
					 : 0;
}

/*
 * Choosing among breaks gains little unless spaces can give as well as take, so a whole paragraph
 * has that leeway unless .minss says otherwise.
 */
static int32_t least_word_space(const struct troff *t)
{
	const struct settings *settings = &t->env->settings;

	if (settings->least_word_space || !paragraph_mode_is_on(t))
		return settings->least_word_space;
	return settings->word_space - settings->word_space / 6;
}

bool spread_can_shrink(const struct troff *t)
{
	const struct settings *settings = &t->env->settings;

	return settings->adjust == ADJUST_BOTH && !t->device->terminal &&
	       (least_word_space(t) || settings->letters.least_space ||
		settings->letters.least_shape);
}

units spread_spaces_shrinkability(const struct troff *t, units space_width)
{
	return units_max(-spaces_give(t, space_width, least_word_space(t)), 0);
}

units spread_letters_shrinkability(const struct troff *t, const struct item *items, size_t count)
{
	struct give give = letters_give(t, items, count, true);

	return give.spacing + give.shape;
}

units spread_shrinkability(const struct troff *t, const struct item *items, size_t count)
{
	return spread_spaces_shrinkability(t, width_of_spaces(items, count)) +
	       spread_letters_shrinkability(t, items, count);
}

/* Returns the width added. Shapes come in a few steps only, so that glyphs can be shared. */
static units reshape_letters(struct troff *t, struct item *items, size_t count, units thousandths)
{
	units added = 0;

	for (size_t i = 0; i < count && thousandths; i++) {
		if (!can_reshape(t, &items[i]))
			continue;
		struct sort sort = *items[i].sort;
		struct face face = *sort.face;

		face.stretch = (int32_t)thousandths;
		sort.face = pool_value(t, &face, sizeof face);
		items[i].sort = type_cast(t, sort);
		added += (units)items[i].sort->width - items[i].width;
		items[i].width = items[i].sort->width;
	}
	return added;
}

/* An item's width may exceed its sort's: the difference is left after the glyph. */
static void space_letters(struct item *items, size_t count, units spare, units gaps)
{
	for (size_t i = 1; i < count && gaps; i++) {
		if (is_gap_before(items, i)) {
			units share = spare / gaps--;

			item_widen(&items[i - 1], share);
			spare -= share;
		}
	}
}

/*
 * Letters take only what the word spaces cannot, equally by spacing and shape until one is spent.
 */
static units adjust_letters(struct troff *t, struct item *items, size_t count, units spare)
{
	const struct letter_settings *limits = &t->env->settings.letters;
	bool shrinking = spare < 0;
	units sign = shrinking ? -1 : 1;
	struct give give = letters_give(t, items, count, shrinking);
	units by_spaces = shrinking ? spread_spaces_shrinkability(t, width_of_spaces(items, count))
				    : units_max(spaces_give(t, width_of_spaces(items, count),
							    limits->threshold),
						0);
	units wanted = units_min(sign * spare - by_spaces, give.spacing + give.shape);

	if (wanted <= 0)
		return 0;
	units by_shape = units_min(give.shape, units_max(wanted / 2, wanted - give.spacing));
	units added = by_shape ? reshape_letters(t, items, count,
						 sign * by_shape * 1000 / give.glyph_width)
			       : 0;
	units by_spacing = sign * units_max(units_min(wanted - sign * added, give.spacing), 0);

	space_letters(items, count, by_spacing, give.gaps);
	return added + by_spacing;
}

static void warn_of_wide_spaces(struct troff *t, const struct item *items, size_t count,
				units spare)
{
	units spaces = spread_count_spaces(items, count);
	double ems =
		spaces ? (double)spare / (double)spaces / (double)units_max(type_height(t), 1) : 0;

	if (ems > 0 && ems * 1000 >= (double)t->reports.spread_limit) {
		struct buffer text = {0};

		buffer_printf(&text, "each space is widened by %.2fm", ems);
		report_on_page(t, buffer_string(&text));
		buffer_free(&text);
	}
}

units spread_line(struct troff *t, struct item_list *list, size_t start, units spare)
{
	const struct letter_settings *limits = &t->env->settings.letters;
	struct item *items = list->items + start;
	size_t count = list->count - start;
	int step = t->device->hor;
	units added = 0;

	if (t->device->terminal && !t->options.equal_spaces)
		step = (int)units_max(type_case_current(t)->space_width, step);
	if (!t->device->terminal && (limits->least_space || limits->least_shape ||
				     limits->most_space || limits->most_shape))
		added = adjust_letters(t, items, count, spare);
	if (t->reports.warns_of_spread)
		warn_of_wide_spaces(t, items, count, spare - added);
	return added + spread_over(t, items, count, spare - added, step,
				   !t->environments.spreads_from_left);
}

units spread_hang(const struct troff *t, const struct item *item, enum tailoring side)
{
	if (!t->fonts.has_hanging || item->kind != ITEM_GLYPH)
		return 0;
	const struct sort *sort = item->sort;
	const struct tailored *hang =
		fonts_tailored(sort->face->mount, side, sort->character, NULL);

	return hang ? units_round(hang->number * face_em(t, sort->face) / 1000, t->device->hor) : 0;
}

units spread_hanging_shift(const struct troff *t, const struct item *items, size_t count)
{
	return count ? spread_hang(t, items, TAILOR_HANG_LEFT) : 0;
}
