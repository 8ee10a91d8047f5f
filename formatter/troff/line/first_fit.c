/* Breaking one line at a time, as every troff does unless it is asked for better. */
#include "formatter/troff/line/breaks.h"
#include "formatter/troff/line/setter.h"
#include "formatter/troff/line/spread.h"

struct search {
	struct setter *setter;
	size_t start;
	units room;
	struct line_break best;
	bool has_best, best_fits;
	struct line_break tight; /* the first that is too long */
	bool has_tight;
};

static bool may_hyphenate_again(const struct setter *setter)
{
	int32_t most = setter->env->settings.hyphenation.most_lines;

	return most < 0 || setter->env->flow.hyphenated_lines < most;
}

/* .hys and .hym: a line that is nearly full is not worth a hyphen. */
static bool is_full_enough(const struct search *search, const struct line_break *plain)
{
	const struct setter *setter = search->setter;
	const struct settings *settings = &setter->env->settings;
	units spare = search->room - plain->width;

	if (settings->adjust != ADJUST_BOTH)
		return spare <= settings->hyphenation.margin;
	units spaces = spread_count_spaces(setter->env->line.list.items + search->start,
					   plain->index - search->start);

	return spaces > 0 && units_share(spare + (spaces - 1) * setter->core->device->hor, spaces,
					 setter->core->device->hor) <= settings->hyphenation.space;
}

static units width_needed(struct setter *setter, const struct line_break *at)
{
	const struct item *item = &setter->env->line.list.items[at->index];

	if (at->kind != BREAK_AFTER_ITEM || !setter->core->dialect.dash_needs_hyphen_room ||
	    item->kind != ITEM_GLYPH)
		return at->width;
	const struct sort *hyphen =
		type_hyphen(setter->fonts, type_cache_current(setter->fonts)->face);

	return at->width + (hyphen ? hyphen->width : 0);
}

/* Breaks are offered from the last to the first. Returns true once the choice is made. */
static bool consider(struct search *search, const struct line_break *candidate)
{
	const struct settings *settings = &search->setter->env->settings;
	bool fits = width_needed(search->setter, candidate) <= search->room;

	if (!fits && !search->best_fits) {
		search->tight = *candidate;
		search->has_tight = true;
	}
	if (fits && candidate->kind != BREAK_WITH_HYPHEN) {
		if (!search->best_fits || !may_hyphenate_again(search->setter) ||
		    is_full_enough(search, candidate))
			search->best = *candidate;
		search->has_best = search->best_fits = true;
		return true;
	}
	if (search->best_fits)
		return false;
	search->best = *candidate;
	search->has_best = true;
	search->best_fits = fits;
	return fits && may_hyphenate_again(search->setter) &&
	       (settings->adjust == ADJUST_BOTH ? settings->hyphenation.space
						: settings->hyphenation.margin) == 0;
}

/*
 * Where the backward search for a break starts, and the width up to there. Usually that is the last
 * item, since a backward motion can bring any item within the line. In one enormous word it is the
 * first break past the margin, so that the time stays linear.
 */
static struct remainder search_end(const struct setter *setter, struct remainder remainder,
				   units room)
{
	enum { LONGEST_SEARCH = 2048 };
	const struct line *line = &setter->env->line;
	struct remainder end = {remainder.start, 0};

	if (line->list.count - remainder.start <= LONGEST_SEARCH || line->unbreakable)
		return (struct remainder){line->list.count, remainder.width};
	for (bool is_past = false; end.start < line->list.count && !is_past; end.start++) {
		const struct item *item = &line->list.items[end.start];

		is_past = end.width > room && breaks_may_be_in(item) &&
			  !(item->kind == ITEM_SPACE && (item->flags & SPACE_TIED));
		end.width += item->width;
	}
	return end;
}

/* With .minss or .letadj, a line that is too long may be nearer the ideal than one that fits. */
static void prefer_tight(struct search *search)
{
	const struct setter *setter = search->setter;
	const struct line_break *tight = &search->tight;
	units excess = tight->width - search->room;

	if (!search->has_tight || !spread_can_shrink(setter) ||
	    (tight->kind == BREAK_WITH_HYPHEN && !may_hyphenate_again(setter)) ||
	    excess > spread_shrinkability(setter, setter->env->line.list.items + search->start,
					  tight->index - search->start))
		return;
	if (!search->best_fits || excess < search->room - search->best.width) {
		search->best = *tight;
		search->best_fits = true;
	}
}

bool breaks_choose_first_fit(struct setter *setter, struct remainder remainder,
			     struct line_break *chosen)
{
	const struct line *line = &setter->env->line;
	const struct item *items = line->list.items;
	struct search search = {.setter = setter, .start = remainder.start};
	size_t first =
		line->unbreakable > remainder.start ? line->unbreakable - 1 : remainder.start;
	bool is_decided = false;

	search.room = line->room - spread_hang(setter, &items[remainder.start], OVERRIDE_HANG_LEFT);
	struct remainder end = search_end(setter, remainder, search.room);

	for (size_t i = end.start; i-- > first && !is_decided;) {
		struct line_break breaks[MOST_BREAKS_IN_ITEM];

		end.width -= items[i].width;
		if (!breaks_may_be_in(&items[i]))
			continue;
		for (size_t n = breaks_in_item(setter, remainder.start, i, end.width, breaks);
		     n-- > 0 && !is_decided;)
			is_decided = consider(&search, &breaks[n]);
	}
	prefer_tight(&search);
	if (search.has_best && !search.best_fits)
		page_warn(setter->page, "a word is longer than the line");
	*chosen = search.best;
	return search.has_best;
}
