#include "formatter/troff/line/tags.h"

#include "formatter/troff/line/line.h"
#include "formatter/troff/line/setter.h"

/* The innermost trap of the page that is running, or NULL. */
static struct source *running_page_trap(const struct input *input)
{
	for (size_t i = input->trap_depth ? input->depth : 0; i-- > 0;) {
		if (input->sources[i].is_page_trap && input->sources[i].has_begun)
			return &input->sources[i];
	}
	return NULL;
}

/* What a page's trap sets is margin, unless the trap says otherwise. */
static int64_t present_tag(const struct setter *setter)
{
	const struct environment *env = setter->env;
	const struct source *trap = running_page_trap(setter->input);
	int64_t tag = TAG_FIRST * (setter->tags.statements + 1);

	if (trap && !trap->has_stated_structure)
		return TAG_MARGIN;
	if (!setter->core->device->reflows)
		return tag;
	if (env->flow.lines_to_centre ||
	    (env->settings.fills && env->settings.adjust == ADJUST_CENTRE))
		return tag + TAG_CENTRED;
	return env->settings.fills ? tag : tag + TAG_UNFILLED;
}

void tags_begin_line(struct setter *setter)
{
	setter->env->line.first_tag = present_tag(setter);
	setter->env->line.statements = setter->tags.statements;
}

static void insert(struct core *core, struct item_list *list, size_t index, struct item item)
{
	items_reserve(core, list, 1);
	memmove(list->items + index + 1, list->items + index,
		(list->count++ - index) * sizeof item);
	list->items[index] = item;
}

/* The tag goes before any spaces that end the line, so that they still break and vanish there. */
void tags_catch_up(struct setter *setter)
{
	struct line *line = &setter->env->line;

	if (!line->has_begun || line->statements == setter->tags.statements)
		return;
	line_settle(setter);
	size_t index = line->list.count;

	while (index && line->list.items[index - 1].kind == ITEM_SPACE)
		index--;
	line->statements = setter->tags.statements;
	if (!index)
		line->first_tag = present_tag(setter);
	else if (line->list.items[index - 1].kind == ITEM_TAG)
		line->list.items[index - 1].amount = present_tag(setter);
	else
		insert(setter->core, &line->list, index,
		       item_amount(ITEM_TAG, present_tag(setter)));
}

void tags_state(struct setter *setter, const char *statement)
{
	struct source *trap = running_page_trap(setter->input);

	if (strcmp(statement, "begin repeat") == 0 || strcmp(statement, "end repeat") == 0) {
		setter->tags.repeats = *statement == 'b';
		return;
	}
	if (trap)
		trap->has_stated_structure = true;
	writer_structure(setter->page->writer, ++setter->tags.statements, statement);
	tags_catch_up(setter);
}

void tags_end_line(struct setter *setter, struct item_list *output)
{
	for (struct item *item = output->items; item < output->items + output->count; item++) {
		if (item->kind != ITEM_TAG && item->kind != ITEM_LINE_START)
			continue;
		if (setter->tags.repeats)
			item->amount = TAG_MARGIN;
		setter->env->line.first_tag = item->amount;
	}
}

void tags_add_to_title(struct setter *setter, struct item_list *title)
{
	int64_t tag = present_tag(setter);

	insert(setter->core, title, 0,
	       item_amount(ITEM_TAG, tag < TAG_FIRST ? tag : tag - tag % TAG_FIRST));
}
