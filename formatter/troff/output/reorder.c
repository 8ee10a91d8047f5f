#include "formatter/troff/output/reorder.h"

#include "common/text/bidi.h"
#include "formatter/troff/items/drawing.h"

#include <stdlib.h>

/* Items in a row at one level that are written together, or one item of any other kind. */
struct run {
	size_t first, end;
	int level;
	units width, left;
};

struct runs {
	struct run *runs;
	size_t count, capacity;
	int base_level, deepest;
	units middle_twice; /* from the line's start */
};

static bool is_text(const struct item *item)
{
	return item_is_glyph_or_kern(item) || item->kind == ITEM_SPACE ||
	       item->kind == ITEM_CORRECTION || item->kind == ITEM_EMPTY;
}

/* What comes before the ITEM_DIRECTION is the indent of a line that was read back from a diversion.
 */
static struct runs find_runs(const struct item_list *line)
{
	struct runs runs = {0};
	const struct item *direction = line->items;

	while (direction->kind != ITEM_DIRECTION)
		direction++;
	int level = runs.base_level = runs.deepest = direction->count;

	runs.middle_twice =
		direction->amount + 2 * items_width(line->items, (size_t)(direction - line->items));
	for (size_t i = 0; i < line->count; i++) {
		const struct item *item = &line->items[i];

		if (item->kind == ITEM_LEVEL || item->kind == ITEM_DIRECTION)
			level = item->count;
		runs.deepest = level > runs.deepest ? level : runs.deepest;
		if (!i || !is_text(item) || !is_text(item - 1)) {
			RESERVE(runs.runs, runs.capacity, runs.count + 1);
			runs.runs[runs.count++] = (struct run){.first = i, .level = level};
		}
		runs.runs[runs.count - 1].end = i + 1;
		runs.runs[runs.count - 1].width += item->width;
	}
	return runs;
}

/* Mirrors each stretch of runs at `level` or deeper within the room that the stretch takes. */
static void turn_round(struct runs *runs, int level)
{
	units start = 0;

	for (size_t first = 0, end; first < runs->count; first = end) {
		bool turns = runs->runs[first].level >= level;
		units width = 0;

		for (end = first; end < runs->count && (runs->runs[end].level >= level) == turns;
		     end++)
			width += runs->runs[end].width;
		for (size_t i = first; turns && i < end; i++)
			runs->runs[i].left =
				2 * start + width - runs->runs[i].left - runs->runs[i].width;
		start += width;
	}
}

/* Rule L2 of Unicode's algorithm; but a line from the right is mirrored within its margins. */
static void place_runs(const struct writer *writer, struct runs *runs, units h)
{
	units left = 0;

	for (size_t i = 0; i < runs->count; left += runs->runs[i++].width)
		runs->runs[i].left = left;
	for (int level = runs->deepest; level > runs->base_level; level--)
		turn_round(runs, level);
	if (writer->text_block.width)
		runs->middle_twice = 2 * (writer->text_block.left - h) + writer->text_block.width;
	for (size_t i = 0; runs->base_level && i < runs->count; i++)
		runs->runs[i].left = runs->middle_twice - runs->runs[i].left - runs->runs[i].width;
}

static struct item mirrored_glyph(struct writer *writer, struct item item)
{
	const struct character *character =
		sort_letter_count(item.sort) == 1 ? sort_letter(item.sort, 0) : NULL;
	uint32_t mirror = character && item.sort->glyph ? bidi_mirror(character->unicode) : 0;
	const struct sort *sort = mirror && mirror != character->unicode
					  ? type_sort_in(writer->fonts, item.sort->face,
							 character_typed(writer->fonts, mirror))
					  : NULL;

	item.sort = sort ? sort : item.sort;
	return item;
}

/* Adds a drawing's mirror image, starting and ending at the ends of the room that it takes. */
static void add_mirrored_drawing(struct writer *writer, struct item item, struct item_list *placed)
{
	struct core *core = writer->core;
	struct drawing *drawing = memory_copy(item.blob->bytes, item.blob->length);
	int32_t *numbers = drawing->numbers;
	units descent = drawing->descent;
	bool is_arc = drawing->kind == 'a';

	/* An arc always runs anticlockwise, so its image is drawn from its other end. */
	if (is_arc) {
		memcpy(numbers, (int32_t[]){numbers[2], -numbers[3], numbers[0], -numbers[1]},
		       4 * sizeof *numbers);
		drawing->descent = -descent;
		items_add(core, placed, item_amount(ITEM_DOWN, descent));
	} else {
		for (size_t i = 0; i < drawing_number_count(&item); i += 2)
			numbers[i] = -numbers[i];
		items_add(core, placed, item_motion(item.width));
		item.width = -item.width;
	}
	item.blob = pool_blob(core, drawing, item.blob->length);
	items_add(core, placed, item);
	items_add(core, placed,
		  is_arc ? item_amount(ITEM_DOWN, descent) : item_motion(-item.width));
	free(drawing);
}

static void add_reversed(struct writer *writer, const struct item *items, size_t count,
			 struct item_list *placed)
{
	while (count--) {
		const struct item *item = &items[count];

		if (item->kind == ITEM_DRAWING && strchr("la~pP", drawing_of(item)->kind))
			add_mirrored_drawing(writer, *item, placed);
		else
			items_add(writer->core, placed,
				  item->kind == ITEM_GLYPH ? mirrored_glyph(writer, *item) : *item);
	}
}

void reorder_line(struct writer *writer, const struct item_list *line, units h,
		  struct item_list *placed)
{
	struct runs runs = find_runs(line);
	units position = 0;

	budget_spend(writer->core, runs.count * (size_t)runs.deepest);
	place_runs(writer, &runs, h);
	for (const struct run *run = runs.runs; run < runs.runs + runs.count; run++) {
		items_add(writer->core, placed, item_motion(run->left - position));
		if (run->level % 2)
			add_reversed(writer, line->items + run->first, run->end - run->first,
				     placed);
		else
			items_append(writer->core, placed, line->items + run->first,
				     run->end - run->first);
		position = run->left + run->width;
	}
	free(runs.runs);
}
