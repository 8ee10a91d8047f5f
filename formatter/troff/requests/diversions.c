/* Diversions, and turning what they hold back into input (manual, §7.4). */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/request.h"
#include "formatter/troff/line/diverting.h"
#include "formatter/troff/store/macros.h"

static void divert(struct troff *t, bool append, bool is_box)
{
	struct name *name = operand_name(t, OPTIONAL);

	if (name)
		diverting_begin(&t->setter, name, append, is_box);
	else
		diverting_end(&t->setter, is_box);
}

static void divert_plainly(struct troff *t)
{
	divert(t, false, false);
}

static void divert_and_append(struct troff *t)
{
	divert(t, true, false);
}

static void box(struct troff *t)
{
	divert(t, false, true);
}

static void box_and_append(struct troff *t)
{
	divert(t, true, true);
}

static void rewrite_items(struct troff *t,
			  void (*rewrite)(struct troff *t, struct buffer *text, struct item item))
{
	struct name *name;
	struct macro *macro = operand_macro(t, &name);
	struct buffer *text = &t->interpreter.definition;

	if (!macro)
		return;
	struct text_cursor cursor = text_cursor_on(&macro->text->contents);

	text->length = 0;
	budget_spend(&t->core, macro->text->contents.length / 4);
	while (text_cursor_next(&cursor)) {
		if (cursor.element != INPUT_ITEM)
			text_add(text, cursor.element, NULL);
		else if (cursor.item.kind != ITEM_SPACE_BEFORE &&
			 cursor.item.kind != ITEM_SPACE_AFTER &&
			 cursor.item.kind != ITEM_DIRECTION && cursor.item.kind != ITEM_LEVEL)
			rewrite(t, text, cursor.item);
		text_check_size(&t->core, text);
	}
	macro_store(&t->core, name, macro, text, false);
}

static void unformat_item(struct troff *t, struct buffer *text, struct item item)
{
	(void)t;
	if (item.kind == ITEM_SPACE ? item.count > 0
				    : item.kind == ITEM_MOTION && (item.flags & MOTION_TAB))
		item.flags |= ITEM_UNFORMATTED;
	text_add(text, INPUT_ITEM, &item);
}

/* How a character is typed, or 0 if only an escape gives it. */
static int typed_form(struct troff *t, const struct character *character)
{
	if (character->untranslated)
		return (int)character->untranslated->unicode;
	if (character->is_ascii)
		return (int)character->unicode;
	if (t->core.dialect.asciify_stops_at_ascii || character->unicode < 0x80)
		return 0;
	return character_typed(&t->fonts, character->unicode) == character ? (int)character->unicode
									   : 0;
}

static void asciify_glyph(struct troff *t, struct buffer *text, const struct item *item)
{
	size_t count = sort_letter_count(item->sort);

	if (count == 1 && !typed_form(t, sort_letter(item->sort, 0))) {
		text_add(text, INPUT_ITEM, item);
		return;
	}
	for (size_t i = 0; i < count; i++) {
		if (sort_letter(item->sort, i)->unicode)
			text_add(text,
				 count == 1 ? typed_form(t, sort_letter(item->sort, i))
					    : (int)sort_letter(item->sort, i)->unicode,
				 NULL);
	}
}

static void asciify_item(struct troff *t, struct buffer *text, struct item item)
{
	if (item.kind == ITEM_GLYPH) {
		asciify_glyph(t, text, &item);
	} else if (item.kind == ITEM_SPACE && item.count) {
		for (int i = 0; i < item.count; i++)
			buffer_add_byte(text, ' ');
	} else if (item.kind == ITEM_SPACE && (item.flags & (SPACE_TIED | SPACE_WITHIN_WORD))) {
		text_add(text, CODED(item.flags & SPACE_TIED ? '~' : ':'), NULL);
	} else if (item.kind == ITEM_MOTION && (item.flags & (MOTION_TAB | MOTION_FIXED_SPACE))) {
		text_add(text, item.flags & MOTION_TAB ? '\t' : CODED(' '), NULL);
	} else if (item.kind != ITEM_KERN && item.kind != ITEM_CORRECTION &&
		   item.kind != ITEM_LINE_START) {
		text_add(text, INPUT_ITEM, &item);
	}
}

static void unformat(struct troff *t)
{
	rewrite_items(t, unformat_item);
}

static void asciify(struct troff *t)
{
	rewrite_items(t, asciify_item);
}

const struct request diversion_requests[] = {
	{"asciify", asciify, 0},
	{"box", box, REQUEST_FOLLOWS_TEXT},
	{"boxa", box_and_append, REQUEST_FOLLOWS_TEXT},
	{"da", divert_and_append, REQUEST_FOLLOWS_TEXT},
	{"di", divert_plainly, REQUEST_FOLLOWS_TEXT},
	{"unformat", unformat, 0},
	{0},
};
