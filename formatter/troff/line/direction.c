#include "formatter/troff/line/direction.h"

#include "common/text/bidi.h"
#include "common/text/unicode.h"

#include <stdlib.h>

enum {
	CONTEXT_LENGTH =
		256, /* characters of the paragraph that count, before a line and after it */
	DEEPEST_NESTING = 125,
	NEUTRAL = 0xFFFC, /* stands for an item that goes whichever way its neighbours do */
	IGNORED = 0x2060,
};

/* The characters that stand for a line and its surroundings. */
struct passage {
	struct buffer codes;
	int nesting; /* of embeddings and isolates */
	bool from_right;
	units widest_gap; /* that still lies within a phrase */
};

static size_t length_of(const struct buffer *codes)
{
	return codes->length / sizeof(uint32_t);
}

static uint32_t *codes_of(const struct buffer *codes)
{
	return (uint32_t *)(void *)codes->bytes;
}

static void add_code(struct passage *passage, uint32_t c)
{
	buffer_add(&passage->codes, &c, sizeof c);
	passage->nesting = (int)units_max(passage->nesting + bidi_nesting(c), 0);
}

/*
 * A tab, a leader or a wide motion parts a line into cells, which follow the paragraph's direction
 * and do not affect each other. Within an isolate, such as an equation's, it is only a space.
 */
static bool parts_cells(const struct passage *passage, const struct item *item)
{
	if (passage->nesting)
		return false;
	if (item->kind == ITEM_MOTION && (item->flags & (MOTION_TAB | MOTION_FIXED_SPACE)))
		return item->flags & MOTION_TAB;
	if (item->kind != ITEM_MOTION &&
	    (item->kind != ITEM_GROUP || (item->flags & GROUP_WITHIN_WORD)))
		return false;
	return item->width > passage->widest_gap || -item->width > passage->widest_gap;
}

/* Adds one character or more; the first decides the item's level. */
static void add_item(struct passage *passage, const struct item *item)
{
	size_t letters = item->kind == ITEM_GLYPH ? sort_letter_count(item->sort) : 0;

	for (size_t i = 0; i < letters; i++) {
		uint32_t c = sort_letter(item->sort, i)->unicode;

		add_code(passage, c ? c : NEUTRAL);
	}
	if (letters)
		return;
	if (parts_cells(passage, item)) {
		add_code(passage, '\t');
		add_code(passage,
			 passage->from_right ? BIDI_RIGHT_TO_LEFT_MARK : BIDI_LEFT_TO_RIGHT_MARK);
	} else if (item->kind == ITEM_SPACE || item->kind == ITEM_MOTION) {
		add_code(passage, item->width ? ' ' : IGNORED);
	} else {
		add_code(passage, item->kind == ITEM_GROUP || item->kind == ITEM_DRAWING ? NEUTRAL
											 : IGNORED);
	}
}

/* Of what comes before the last characters, only the embeddings that are still open count. */
static void keep_context(struct buffer *context, const struct passage *passage, size_t end)
{
	const uint32_t *codes = codes_of(&passage->codes);
	size_t recent = end > CONTEXT_LENGTH ? end - CONTEXT_LENGTH : 0;

	context->length = 0;
	for (size_t i = 0; i < recent; i++) {
		if (bidi_nesting(codes[i]) > 0 && length_of(context) < DEEPEST_NESTING)
			buffer_add(context, &codes[i], sizeof *codes);
		else if (bidi_nesting(codes[i]) < 0 && context->length)
			context->length -= sizeof *codes;
	}
	buffer_add(context, codes + recent, (end - recent) * sizeof *codes);
	buffer_add(context, &(uint32_t){' '}, sizeof *codes);
}

/* A line that comes whole from a diversion was given its levels when it was first set. */
static bool is_reread(const struct setter *setter, const struct item_list *line)
{
	for (size_t i = line->count; i-- > 0 && !setter->env->settings.fills;) {
		if (line->items[i].kind == ITEM_SPACE_BEFORE)
			return true;
	}
	return false;
}

/*
 * Takes the line's items, without any old levels. A group of no width, such as \Z makes, is opened
 * up, since its contents must change direction too; an accent that \z puts on a letter is not.
 */
static struct item_list take_items(struct setter *setter, struct item_list *line)
{
	struct item_list items = {0};

	for (size_t i = 0; i < line->count; i++) {
		const struct item *item = &line->items[i];
		bool is_accent = i + 1 < line->count && item[1].kind == ITEM_GLYPH &&
				 item->kind == ITEM_GROUP && blob_item_count(item->blob) <= 2;

		if (item->kind == ITEM_GROUP && !item->width && !is_accent)
			items_append(setter->core, &items, blob_items(item->blob),
				     blob_item_count(item->blob));
		else if (item->kind != ITEM_DIRECTION && item->kind != ITEM_LEVEL)
			items_add(setter->core, &items, *item);
	}
	line->count = 0;
	return items;
}

static struct item level_item(enum item_kind kind, int level, units amount)
{
	return (struct item){.kind = (uint8_t)kind, .count = (uint16_t)level, .amount = amount};
}

/* A kern goes with the glyph whose place it corrects: the one before it, or else the one after. */
static size_t deciding_item(const struct item_list *items, size_t index)
{
	if (items->items[index].kind != ITEM_KERN)
		return index;
	if (index && items->items[index - 1].kind == ITEM_GLYPH)
		return index - 1;
	return index + (index + 1 < items->count);
}

/* The characters that the paragraph has had so far. */
static struct passage start_passage(struct setter *setter)
{
	const struct buffer *context = &setter->env->context;
	struct passage passage = {.from_right = direction_is_from_right(setter),
				  .widest_gap = type_height(setter->fonts) / 3};

	for (size_t i = 0; i < length_of(context); i++)
		add_code(&passage, codes_of(context)[i]);
	return passage;
}

/* A paragraph's end closes all embeddings, but \< and \> last until the next of them. */
static void end_paragraph(struct setter *setter)
{
	uint32_t override = direction_is_from_right(setter) ? BIDI_LEFT_TO_RIGHT_OVERRIDE
							    : BIDI_RIGHT_TO_LEFT_OVERRIDE;

	setter->env->context.length = 0;
	if (setter->env->settings.is_reversed)
		buffer_add(&setter->env->context, &override, sizeof override);
}

void direction_resolve(struct setter *setter, struct item_list *line, units left, units right,
		       const struct item *following, size_t count)
{
	enum { STEPS_PER_CHARACTER = 8 };

	if (is_reread(setter, line))
		return;
	struct item_list items = take_items(setter, line);
	struct passage passage = start_passage(setter);
	size_t *firsts = memory_new(items.count + 1, sizeof *firsts);

	for (size_t i = 0; i < items.count; i++) {
		firsts[i] = length_of(&passage.codes);
		add_item(&passage, &items.items[i]);
	}
	if (following)
		keep_context(&setter->env->context, &passage, length_of(&passage.codes));
	else
		end_paragraph(setter);
	add_code(&passage, ' ');
	for (size_t i = 0; i < count && i < CONTEXT_LENGTH; i++)
		add_item(&passage, &following[i]);
	int8_t *levels = memory_new(length_of(&passage.codes), sizeof *levels);
	int level = passage.from_right;

	budget_spend(setter->core, STEPS_PER_CHARACTER * length_of(&passage.codes));
	bidi_find_levels(codes_of(&passage.codes), length_of(&passage.codes), passage.from_right,
			 levels);
	items_add(setter->core, line, level_item(ITEM_DIRECTION, level, left + right));
	for (size_t i = 0; i < items.count; i++) {
		int own = (uint8_t)levels[firsts[deciding_item(&items, i)]];

		if (own != level)
			items_add(setter->core, line, level_item(ITEM_LEVEL, level = own, 0));
		items_add(setter->core, line, items.items[i]);
	}
	free(levels);
	free(firsts);
	buffer_free(&passage.codes);
	items_free(setter->core, &items);
}
