#include "formatter/troff/line/word_breaks.h"

#include "common/text/thai.h"
#include "formatter/troff/line/setter.h"

#include <stdlib.h>

static void add_letters(struct buffer *text, const struct item *item)
{
	for (size_t i = 0; item->kind == ITEM_GLYPH && i < sort_letter_count(item->sort); i++)
		buffer_add(text, &sort_letter(item->sort, i)->unicode, sizeof(uint32_t));
}

void word_breaks_find(struct setter *setter)
{
	enum { STEPS_PER_LETTER = 200 };
	struct line *line = &setter->env->line;
	size_t start = line->list.count;
	struct buffer text = {0};
	struct item_list run = {0};

	line->has_thai = false;
	if (!setter->env->settings.fills || setter->env->is_scratch || line->tab.kind != TAB_NONE ||
	    line->field.is_open)
		return;
	while (start && item_is_glyph_or_kern(&line->list.items[start - 1]))
		start--;
	items_append(setter->core, &run, line->list.items + start, line->list.count - start);
	for (size_t i = 0; i < run.count; i++)
		add_letters(&text, &run.items[i]);
	size_t length = text.length / sizeof(uint32_t);
	bool *starts = memory_new(length + 1, sizeof *starts);
	int flags = SPACE_WITHIN_WORD | (setter->core->device->terminal ? SPACE_FROZEN : 0);

	budget_spend(setter->core, STEPS_PER_LETTER * length);
	thai_find_words((const void *)text.bytes, length, starts);
	line->list.count = start;
	for (size_t i = 0, letter = 0; i < run.count; i++) {
		size_t count =
			run.items[i].kind == ITEM_GLYPH ? sort_letter_count(run.items[i].sort) : 0;

		if (count && starts[letter])
			items_add(setter->core, &line->list, item_space(0, flags));
		items_add(setter->core, &line->list, run.items[i]);
		letter += count;
	}
	free(starts);
	buffer_free(&text);
	items_free(setter->core, &run);
}
