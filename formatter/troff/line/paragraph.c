/*
 * Breaking a whole paragraph by the method of Knuth and Plass: of all the ways to break it, the one
 * whose lines have the least demerits in sum. From each place that a good line can end at, only the
 * few breaks around the next line's end are tried, so the time is linear in the paragraph's length.
 * A word is hyphenated only when some line's end falls within it.
 */
#include "formatter/troff/line/paragraph.h"

#include "formatter/troff/line/breaks.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/spaces.h"
#include "formatter/troff/line/spread.h"

#include <math.h>
#include <stdlib.h>

/* Demerits are in units of one word space stretched by its own width, squared. */
#define HYPHEN_DEMERITS 1.6
#define REPEATED_HYPHEN_DEMERITS 0.5
#define DEMERITS_PER_PENALTY 0.02
#define DEMERITS_PER_COST 0.01 /* neatroff's costs */
#define OVERFULL_DEMERITS 1e7
#define FORBIDDEN_DEMERITS 1e9

/*
 * The worst line that each pass allows. Most paragraphs need only the first, which has few ways to
 * try.
 */
static const double tolerances[] = {4.5, 14, 60, INFINITY};

enum { NO_NODE = 0 };

/* The best known way to end a line at one break. */
struct node {
	struct line_break at;
	units width_through; /* of all the items up to and with the one that it is in */
	double demerits;
	uint32_t previous;
	uint32_t sibling;        /* another break in the same item */
	uint32_t lines, hyphens; /* up to here; the hyphens are those in a row */
};

/* A stretch of items up to a space that the line may break at. */
struct word {
	size_t end;   /* the space's index; for the last word, the count of items */
	units width;  /* of all the items before `end` */
	units spaces; /* how many of them stretch */
	units space_width;
	int32_t penalty;
	uint32_t nodes; /* the first of those within it or at its end */
	bool is_hyphenated;
};

struct breaker {
	struct setter *setter;
	const struct item *items;
	struct word *words;
	size_t word_count;
	struct node *nodes;
	size_t node_count, node_capacity;
	double space; /* the natural width of one */
	bool justifies, can_shrink;
	/* The number of the line that .hy 2 keeps from ending in a hyphen; or 0. */
	units last_on_page;
	double tolerance;
	double best_ending;
	uint32_t last_node;
};

/* Where a line starts. */
struct line_start {
	uint32_t node;
	size_t item, word;
	units width, spaces, space_width; /* before it */
	units tail; /* what is left of a ligature, which stands before `item` */
	units room;
};

static void find_words(struct breaker *breaker, size_t count)
{
	const struct item *items = breaker->items;
	size_t capacity = 0;
	struct word word = {0};

	while (count && item_stretches(&items[count - 1]))
		count--;
	for (size_t i = 0; i <= count; i++) {
		const struct item *item = &items[i];

		if (i == count || (item->kind == ITEM_SPACE && !(item->flags & SPACE_TIED) && i &&
				   !item_stretches(item - 1))) {
			word.end = i;
			RESERVE(breaker->words, capacity, breaker->word_count + 1);
			breaker->words[breaker->word_count++] = word;
			word.penalty = 0;
		}
		if (i == count)
			break;
		word.width += item->width;
		word.spaces += item_stretches(item);
		word.space_width += item_stretches(item) ? item->width : 0;
		if (item->kind == ITEM_PENALTY)
			word.penalty = (int32_t)item->amount;
	}
}

static units shrinkability(const struct breaker *breaker, const struct line_start *from,
			   size_t word, size_t end)
{
	if (!breaker->can_shrink)
		return 0;
	return spread_spaces_shrinkability(breaker->setter,
					   breaker->words[word].space_width - from->space_width) +
	       spread_letters_shrinkability(breaker->setter, breaker->items + from->item,
					    end - from->item);
}

static double spacing_demerits(const struct breaker *breaker, const struct line_start *from,
			       size_t word, const struct line_break *at)
{
	units spaces = breaker->words[word].spaces - from->spaces;
	double spare = (double)(from->room - at->width) / breaker->space;

	if (spare < 0) {
		if (at->width - from->room > shrinkability(breaker, from, word, at->index))
			return OVERFULL_DEMERITS * (1 - spare);
		spare *= 2; /* cramped words look worse than loose ones */
	}
	if (!breaker->justifies)
		return spare * spare / 8;
	return spare * spare / (spaces > 0 ? (double)spaces : 0.25);
}

static double hyphen_demerits(const struct breaker *breaker, const struct node *previous,
			      size_t word)
{
	const struct hyphenation_settings *settings = &breaker->setter->env->settings.hyphenation;
	double demerits = HYPHEN_DEMERITS + DEMERITS_PER_PENALTY * settings->penalty;

	if (settings->most_lines >= 0 && previous->hyphens >= (uint32_t)settings->most_lines)
		return FORBIDDEN_DEMERITS;
	if (previous->lines + 1 == breaker->last_on_page)
		return FORBIDDEN_DEMERITS;
	if (previous->hyphens)
		demerits +=
			REPEATED_HYPHEN_DEMERITS + DEMERITS_PER_PENALTY * settings->repeat_penalty;
	for (size_t i = 0; i < COUNT_OF(settings->costs) && i <= previous->hyphens; i++)
		demerits += DEMERITS_PER_COST * settings->costs[i];
	if (word + 1 == breaker->word_count)
		demerits += HYPHEN_DEMERITS + DEMERITS_PER_PENALTY * settings->last_word_penalty;
	return demerits;
}

static bool comes_before(const struct line_break *a, const struct line_break *b)
{
	if (a->index != b->index)
		return a->index < b->index;
	return a->kind == b->kind ? a->letters < b->letters : a->kind == BREAK_WITH_HYPHEN;
}

/* A word's nodes are kept in the order of their places. */
static void offer(struct breaker *breaker, size_t word, struct node node)
{
	RESERVE(breaker->nodes, breaker->node_capacity, breaker->node_count + 1);
	uint32_t *link = &breaker->words[word].nodes;

	while (*link != NO_NODE && comes_before(&breaker->nodes[*link].at, &node.at))
		link = &breaker->nodes[*link].sibling;
	struct node *known = &breaker->nodes[*link];

	if (*link == NO_NODE || comes_before(&node.at, &known->at)) {
		node.sibling = *link;
		*link = (uint32_t)breaker->node_count;
		breaker->nodes[breaker->node_count++] = node;
	} else if (node.demerits < known->demerits) {
		node.sibling = known->sibling;
		*known = node;
	}
}

/* Returns whether the line is good enough for this pass. */
static bool try_line(struct breaker *breaker, const struct line_start *from, size_t word,
		     const struct line_break *at, units width_through)
{
	const struct node *previous = &breaker->nodes[from->node];
	int32_t penalty = breaker->words[word].penalty;
	bool is_hyphenated = at->kind == BREAK_WITH_HYPHEN;
	bool is_forced = penalty <= -INFINITE_PENALTY && at->kind == BREAK_AT_SPACE &&
			 at->width <= from->room;
	double spacing = is_forced ? 0 : spacing_demerits(breaker, from, word, at);
	double others = is_hyphenated ? hyphen_demerits(breaker, previous, word) : 0;

	if (penalty > -INFINITE_PENALTY)
		others += penalty >= INFINITE_PENALTY ? FORBIDDEN_DEMERITS
						      : DEMERITS_PER_PENALTY * penalty;
	if (spacing + others > breaker->tolerance)
		return false;
	offer(breaker, word,
	      (struct node){*at, width_through, previous->demerits + spacing + others, from->node,
			    NO_NODE, previous->lines + 1,
			    is_hyphenated ? previous->hyphens + 1 : 0});
	return true;
}

static bool try_space(struct breaker *breaker, const struct line_start *from, size_t word)
{
	const struct word *end = &breaker->words[word];

	return try_line(
		breaker, from, word,
		&(struct line_break){BREAK_AT_SPACE, end->end, .width = end->width - from->width},
		end->width);
}

/* Tries the breaks within the word that a line's end falls in. Returns whether it has any. */
static bool try_within(struct breaker *breaker, const struct line_start *from, size_t index,
		       bool has_fit)
{
	struct word *word = &breaker->words[index];
	size_t first = index > from->word ? word[-1].end : from->item;
	units width = index > from->word ? word[-1].width - from->width : from->tail;
	bool has_break = false;

	if (!word->is_hyphenated && word->end > first)
		hyphenate_word(breaker->setter, index ? word[-1].end : 0, word->end);
	word->is_hyphenated = true;
	for (size_t i = first; i < word->end; width += breaker->items[i++].width) {
		struct line_break breaks[MOST_BREAKS_IN_ITEM];
		const struct item *item = &breaker->items[i];
		size_t count =
			item->kind != ITEM_SPACE && breaks_may_be_in(item)
				? breaks_in_item(breaker->setter, from->item, i, width, breaks)
				: 0;

		for (size_t n = 0; n < count; n++) {
			bool fits = breaks[n].width <= from->room;

			if (fits || breaker->can_shrink || !(has_fit || has_break))
				try_line(breaker, from, index, &breaks[n],
					 from->width + width + item->width);
			has_break = true;
			if (!fits)
				return true;
		}
	}
	return has_break;
}

/* .pmll: a last line costs more the further it falls short of its least width. */
static double shortness_demerits(const struct breaker *breaker, units width, units room)
{
	const struct settings *settings = &breaker->setter->env->settings;
	double least = (double)room * settings->last_line.least_percent / 100;

	if (least <= 0 || (double)width >= least)
		return 0;
	return DEMERITS_PER_COST * settings->last_line.cost * (least - (double)width) / least;
}

static void try_ending(struct breaker *breaker, const struct line_start *from)
{
	const struct word *last = &breaker->words[breaker->word_count - 1];
	struct line_break end = {BREAK_AT_SPACE, last->end, .width = last->width - from->width};
	double spacing = end.width > from->room
				 ? spacing_demerits(breaker, from, breaker->word_count - 1, &end)
				 : 0;
	double demerits = breaker->nodes[from->node].demerits + spacing +
			  shortness_demerits(breaker, end.width, from->room);

	if (spacing <= breaker->tolerance && demerits < breaker->best_ending) {
		breaker->best_ending = demerits;
		breaker->last_node = from->node;
	}
}

static void try_lines_from(struct breaker *breaker, const struct line_start *from)
{
	enum { SHORTER_LINES_TRIED = 3 };
	const struct word *words = breaker->words;
	size_t last = breaker->word_count - 1;
	size_t over = from->word; /* the first word that does not fit */

	for (; over <= last && words[over].width - from->width <= from->room; over++) {
		if (over < last && words[over].penalty <= -INFINITE_PENALTY) {
			try_space(breaker, from, over);
			return;
		}
	}
	if (over > last) {
		try_ending(breaker, from);
		return;
	}
	int tried = 0;

	for (size_t word = over; word-- > from->word && tried < SHORTER_LINES_TRIED;) {
		bool is_good = try_space(breaker, from, word);

		if (words[word].penalty == 0)
			tried += is_good ? 1 : SHORTER_LINES_TRIED;
	}
	bool has_fit = over > from->word;

	if ((try_within(breaker, from, over, has_fit) || has_fit) && !breaker->can_shrink)
		return;
	if (over == last)
		try_ending(breaker, from);
	else
		try_space(breaker, from, over);
}

static struct line_start start_after(struct breaker *breaker, size_t index, uint32_t node)
{
	const struct line_break *at = &breaker->nodes[node].at;
	const struct word *word = &breaker->words[index];
	const struct item *items = breaker->items;
	struct line_start from = {node,         at->index + 1,     index, word->width,
				  word->spaces, word->space_width, 0,     0};
	struct line_span span = line_span_at(breaker->setter, breaker->nodes[node].lines);
	const struct blob *prefix = breaker->setter->env->settings.prefix;

	if (at->kind == BREAK_AT_SPACE) {
		from.word++;
		for (from.item = at->index;
		     from.item == at->index ||
		     (from.item < word[1].end && item_stretches(&items[from.item]));
		     from.item++) {
			from.width += items[from.item].width;
			from.spaces += item_stretches(&items[from.item]);
			from.space_width +=
				item_stretches(&items[from.item]) ? items[from.item].width : 0;
		}
	} else {
		from.item += from.item < word->end && items[from.item].kind == ITEM_KERN;
		from.width = breaker->nodes[node].width_through +
			     (from.item > at->index + 1 ? items[at->index + 1].width : 0);
	}
	if (at->kind == BREAK_WITH_HYPHEN &&
	    at->letters < sort_letter_count(items[at->index].sort)) {
		struct item_list tail = {0};

		from.tail = hyphenate_add_tail(breaker->setter, &tail, &items[at->index], 1,
					       at->letters);
		from.width -= from.tail;
		items_free(breaker->setter->core, &tail);
	}
	from.room = span.length - span.indent -
		    items_width(blob_items(prefix), blob_item_count(prefix));
	if (from.item < breaker->words[breaker->word_count - 1].end)
		from.room -= spread_hang(breaker->setter, &items[from.item], OVERRIDE_HANG_LEFT);
	return from;
}

static struct line_break *trace_back(const struct breaker *breaker, size_t *count)
{
	*count = breaker->nodes[breaker->last_node].lines;
	struct line_break *breaks = memory_new(*count, sizeof *breaks);
	uint32_t node = breaker->last_node;

	for (size_t i = *count; i-- > 0; node = breaker->nodes[node].previous)
		breaks[i] = breaker->nodes[node].at;
	return breaks;
}

/* How many more lines it takes to spring the next trap. */
static units lines_to_trap(const struct setter *setter)
{
	units pitch = units_max(line_pitch(setter), 1);

	return (page_distance_to_trap(setter->page) + pitch - 1) / pitch;
}

static void run_pass(struct breaker *breaker, double tolerance)
{
	const struct line *line = &breaker->setter->env->line;
	units hang = spread_hanging_shift(breaker->setter, line->list.items, line->list.count);

	breaker->tolerance = tolerance;
	breaker->node_count = 1;
	for (size_t word = 0; word < breaker->word_count; word++)
		breaker->words[word].nodes = NO_NODE;
	try_lines_from(breaker, &(struct line_start){.room = line->room - hang});
	for (size_t word = 0; word < breaker->word_count; word++) {
		for (uint32_t n = breaker->words[word].nodes; n != NO_NODE;
		     n = breaker->nodes[n].sibling) {
			struct line_start from = start_after(breaker, word, n);

			try_lines_from(breaker, &from);
		}
	}
}

struct line_break *breaks_choose_for_paragraph(struct setter *setter, size_t *count)
{
	const struct line *line = &setter->env->line;
	struct breaker breaker = {
		.setter = setter,
		.items = line->list.items,
		.space = (double)units_max(space_of_word(setter), 1),
		.justifies = setter->env->settings.adjust == ADJUST_BOTH,
		.can_shrink = spread_can_shrink(setter),
		.last_on_page = setter->env->settings.hyphenation.mode & HYPHENATE_NOT_LAST_LINE
					? lines_to_trap(setter)
					: 0,
		.best_ending = INFINITY,
	};

	budget_spend(setter->core, 4 * line->list.count);
	RESERVE(breaker.nodes, breaker.node_capacity, 64);
	breaker.nodes[0] = (struct node){.hyphens = (uint32_t)setter->env->flow.hyphenated_lines};
	find_words(&breaker, line->list.count);
	/* To lengthen the last line, the ones before it may have to be looser than they need be. */
	for (size_t pass = setter->env->settings.last_line.least_percent ? 2 : 0;
	     pass < COUNT_OF(tolerances) && isinf(breaker.best_ending); pass++)
		run_pass(&breaker, tolerances[pass]);
	struct line_break *breaks = trace_back(&breaker, count);

	free(breaker.words);
	free(breaker.nodes);
	return breaks;
}

bool paragraph_reaches_trap(const struct setter *setter)
{
	const struct line *line = &setter->env->line;

	/* Lines are never quite full, so there may be a few more than the width suggests. */
	return (line->width + line->width / 8) / units_max(line->room, 1) + 1 >=
	       lines_to_trap(setter);
}
