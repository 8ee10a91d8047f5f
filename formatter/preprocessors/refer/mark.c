#include "formatter/preprocessors/refer/mark.h"

#include <stdlib.h>

struct item {
	size_t number;
	const struct label *label;
};

struct mark {
	struct code *code;
	const struct settings *settings;
	struct budget *budget;
};

static void write_text(const struct mark *mark, const char *text)
{
	budget_spend(mark->budget, strlen(text));
	code_copy(mark->code, text, strlen(text));
}

/* Writes a label from its byte `start` on. */
static void write_label(const struct mark *mark, const struct label *label, size_t start)
{
	if (label->text.length)
		code_copy(mark->code, label->text.bytes + start, label->text.length - start);
}

static int compare_items(const void *a, const void *b)
{
	const struct item *left = a;
	const struct item *right = b;

	return (left->number > right->number) - (left->number < right->number);
}

/* Drops each label that is the same as the one before it, and returns how many are left. */
static size_t drop_repetitions(struct item *items, size_t count)
{
	size_t kept = 1;

	for (size_t i = 1; i < count; i++) {
		const struct buffer *text = &items[i].label->text;
		const struct buffer *before = &items[kept - 1].label->text;

		if (text->length != before->length ||
		    (text->length && memcmp(text->bytes, before->bytes, text->length) != 0))
			items[kept++] = items[i];
	}
	return kept;
}

static bool share_first_part(const struct label *a, const struct label *b)
{
	return a->has_two_parts && b->has_two_parts && a->first_end == b->first_end &&
	       (!a->first_end || memcmp(a->text.bytes, b->text.bytes, a->first_end) == 0);
}

/* Writes the first label and those that merge with it, and returns how many that was. */
static size_t write_merged(const struct mark *mark, const struct item *items, size_t count)
{
	enum { SHORTEST_RANGE = 3 };
	const struct settings *settings = mark->settings;
	size_t merged = 1;

	write_label(mark, items->label, 0);
	for (; merged < count && share_first_part(items->label, items[merged].label); merged++) {
		write_text(mark, settings->between_second_parts);
		write_label(mark, items[merged].label, items[merged].label->second_start);
	}
	if (merged > 1 || !settings->label_range)
		return merged;
	while (merged < count && items[merged].number == items->number + merged)
		merged++;
	if (merged < SHORTEST_RANGE)
		return 1;
	write_text(mark, settings->label_range);
	write_label(mark, items[merged - 1].label, 0);
	return merged;
}

/* Writes the labels of citations that have no text between them. */
static void write_labels(const struct mark *mark, const struct citation *citations, size_t count)
{
	const struct settings *settings = mark->settings;
	struct item *items = memory_new(count, sizeof(*items));

	for (size_t i = 0; i < count; i++) {
		const struct reference *reference = citations[i].reference;
		bool is_short = citations[i].is_short && settings->short_label;

		budget_spend(mark->budget,
			     reference->label.text.length + reference->short_label.text.length);
		items[i] = (struct item){reference->number,
					 is_short ? &reference->short_label : &reference->label};
	}
	if (settings->sort_adjacent_labels && settings->accumulate)
		qsort(items, count, sizeof(*items), compare_items);
	if (settings->accumulate)
		count = drop_repetitions(items, count);
	for (size_t i = 0; i < count; i += write_merged(mark, items + i, count - i))
		if (i)
			write_text(mark, settings->between_labels);
	free(items);
}

/* Whether a citation and the next stand within one pair of brackets. */
static bool shares_brackets(const struct citation *citation)
{
	return citation[0].closes_bracket && citation[1].opens_bracket;
}

void mark_write(struct code *code, const struct citation *citations, size_t count,
		const struct settings *settings, struct budget *budget)
{
	const struct mark mark = {code, settings, budget};

	for (size_t first = 0, last; first < count; first = last + 1) {
		last = first;
		while (last + 1 < count && shares_brackets(&citations[last]) &&
		       !*citations[last].closing && !*citations[last + 1].opening)
			last++;
		if (first && shares_brackets(&citations[first - 1]))
			write_text(&mark, settings->between_labels);
		else if (citations[first].opens_bracket)
			write_text(&mark, settings->open_label);
		write_text(&mark, citations[first].opening);
		if (citations[first].reference)
			write_labels(&mark, citations + first, last + 1 - first);
		write_text(&mark, citations[last].closing);
		if (citations[last].closes_bracket &&
		    !(last + 1 < count && shares_brackets(&citations[last])))
			write_text(&mark, settings->close_label);
	}
}
