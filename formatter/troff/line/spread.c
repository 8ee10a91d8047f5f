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

units spread_over(struct setter *setter, struct item *items, size_t count, units spare, int step,
		  bool from_right)
{
	uint64_t *masks = (uint64_t *)(void *)buffer_room(&setter->environments.space_masks,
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
 * A limit of .letadj may be written as the resulting size (98 or 102 per cent), as Heirloom's own
 * documents do, or as the change (2 per cent). This gives the change.
 */
static units change_allowed(int32_t limit)
{
	if (limit <= WHOLE / 2)
		return limit;
	return limit > WHOLE ? limit - WHOLE : WHOLE - limit;
}

/* How much the letters can give or take, by their spacing and by their stretch. */
struct give {
	units spacing, stretch;
	units gaps, glyph_width;
};

/* The letters of the scripts from Hebrew to Khmer join, or carry signs on either side. */
static bool may_stand_apart(const struct sort *sort)
{
	return sort->character->unicode < 0x590 || sort->character->unicode >= 0x1E00;
}

static bool is_gap_before(const struct item *items, size_t i)
{
	return items[i].kind == ITEM_GLYPH && i > 0 && may_stand_apart(items[i].sort) &&
	       item_is_glyph_or_kern(&items[i - 1]) && items[i].width;
}

static bool can_stretch(const struct setter *setter, const struct item *item)
{
	return item->kind == ITEM_GLYPH && item->sort->glyph && !item->sort->face->fixed_width &&
	       !setter->core->dialect.glyphs_cannot_stretch;
}

static struct give letters_give(const struct setter *setter, const struct item *items, size_t count,
				bool shrinking)
{
	const struct letter_settings *limits = &setter->env->settings.letters;
	units spacing = change_allowed(shrinking ? limits->least_space : limits->most_space);
	units stretch = change_allowed(shrinking ? limits->least_stretch : limits->most_stretch);
	struct give give = {0};
	units ens = 0;

	for (size_t i = 0; i < count && (spacing || stretch); i++) {
		if (is_gap_before(items, i)) {
			ens += face_em(setter->fonts, items[i].sort->face) / 2;
			give.gaps++;
		}
		if (can_stretch(setter, &items[i]))
			give.glyph_width += items[i].sort->natural_width;
	}
	give.spacing = units_clamp(ens) * spacing / WHOLE;
	give.stretch = units_clamp(give.glyph_width) * stretch / WHOLE;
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
static units spaces_give(const struct setter *setter, units width, int32_t twelfths)
{
	int32_t usual = setter->env->settings.word_space;

	return usual > 0 && twelfths > 0 ? (units)units_clamp(width) * (twelfths - usual) / usual
					 : 0;
}

/*
 * Choosing among breaks gains little unless spaces can give as well as take, so a whole paragraph
 * has that leeway unless .minss says otherwise.
 */
static int32_t least_word_space(const struct setter *setter)
{
	const struct settings *settings = &setter->env->settings;

	if (settings->least_word_space || !paragraph_mode_is_on(setter))
		return settings->least_word_space;
	return settings->word_space - settings->word_space / 6;
}

bool spread_can_shrink(const struct setter *setter)
{
	const struct settings *settings = &setter->env->settings;

	return settings->adjust == ADJUST_BOTH && !setter->core->device->terminal &&
	       (least_word_space(setter) || settings->space_shrink_percent ||
		settings->letters.least_space || settings->letters.least_stretch);
}

units spread_spaces_shrinkability(const struct setter *setter, units space_width)
{
	int32_t percent = setter->env->settings.space_shrink_percent;

	if (percent)
		return (units)units_clamp(space_width) * percent / 100;
	return units_max(-spaces_give(setter, space_width, least_word_space(setter)), 0);
}

units spread_letters_shrinkability(const struct setter *setter, const struct item *items,
				   size_t count)
{
	struct give give = letters_give(setter, items, count, true);

	return give.spacing + give.stretch;
}

units spread_shrinkability(const struct setter *setter, const struct item *items, size_t count)
{
	return spread_spaces_shrinkability(setter, width_of_spaces(items, count)) +
	       spread_letters_shrinkability(setter, items, count);
}

/* Returns the width added. Letters stretch in a few steps only, so that glyphs can be shared. */
static units stretch_letters(struct setter *setter, struct item *items, size_t count,
			     units thousandths)
{
	units added = 0;

	for (size_t i = 0; i < count && thousandths; i++) {
		if (!can_stretch(setter, &items[i]))
			continue;
		struct sort sort = *items[i].sort;
		struct face face = *sort.face;

		face.stretch = (int32_t)thousandths;
		sort.face = pool_value(setter->core, &face, sizeof face);
		items[i].sort = sort_make(setter->fonts, sort);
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
 * Letters take only what the word spaces cannot, equally by spacing and stretch until one is spent.
 */
static units adjust_letters(struct setter *setter, struct item *items, size_t count, units spare)
{
	const struct letter_settings *limits = &setter->env->settings.letters;
	bool shrinking = spare < 0;
	units sign = shrinking ? -1 : 1;
	struct give give = letters_give(setter, items, count, shrinking);
	units by_spaces =
		shrinking ? spread_spaces_shrinkability(setter, width_of_spaces(items, count))
			  : units_max(spaces_give(setter, width_of_spaces(items, count),
						  limits->threshold),
				      0);
	units wanted = units_min(sign * spare - by_spaces, give.spacing + give.stretch);

	if (wanted <= 0)
		return 0;
	units by_stretch = units_min(give.stretch, units_max(wanted / 2, wanted - give.spacing));
	units added = by_stretch ? stretch_letters(setter, items, count,
						   sign * by_stretch * 1000 / give.glyph_width)
				 : 0;
	units by_spacing = sign * units_max(units_min(wanted - sign * added, give.spacing), 0);

	space_letters(items, count, by_spacing, give.gaps);
	return added + by_spacing;
}

static void warn_of_wide_spaces(struct setter *setter, const struct item *items, size_t count,
				units spare)
{
	units spaces = spread_count_spaces(items, count);
	double ems = spaces ? (double)spare / (double)spaces /
				      (double)units_max(type_height(setter->fonts), 1)
			    : 0;

	if (ems > 0 && ems * 1000 >= (double)setter->core->reports.spread_limit) {
		struct buffer text = {0};

		buffer_printf(&text, "each space is widened by %.2fm", ems);
		page_warn(setter->page, buffer_string(&text));
		buffer_free(&text);
	}
}

units spread_line(struct setter *setter, struct item_list *list, size_t start, units spare)
{
	const struct letter_settings *limits = &setter->env->settings.letters;
	struct item *items = list->items + start;
	size_t count = list->count - start;
	int step = setter->core->device->hor;
	units added = 0;

	if (setter->core->device->terminal && !setter->core->options.equal_spaces)
		step = (int)units_max(type_cache_current(setter->fonts)->space_width, step);
	if (!setter->core->device->terminal && (limits->least_space || limits->least_stretch ||
						limits->most_space || limits->most_stretch))
		added = adjust_letters(setter, items, count, spare);
	if (setter->core->reports.warns_of_spread)
		warn_of_wide_spaces(setter, items, count, spare - added);
	return added + spread_over(setter, items, count, spare - added, step,
				   !setter->environments.spreads_from_left);
}

units spread_hang(const struct setter *setter, const struct item *item, enum override_kind side)
{
	if (!setter->fonts->settings->has_hanging || item->kind != ITEM_GLYPH)
		return 0;
	const struct sort *sort = item->sort;
	const struct override *hang =
		mount_find_override(sort->face->mount, side, sort->character, NULL);

	return hang ? units_round(hang->number * face_em(setter->fonts, sort->face) / 1000,
				  setter->core->device->hor)
		    : 0;
}

units spread_hanging_shift(const struct setter *setter, const struct item *items, size_t count)
{
	return count ? spread_hang(setter, items, OVERRIDE_HANG_LEFT) : 0;
}
