#include "formatter/troff/line/headline.h"

#include "formatter/troff/fonts/reading.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/setter.h"
#include "formatter/troff/store/macros.h"

bool headline_holds(const struct setter *setter)
{
	const struct headline *headline = &setter->env->headline;

	return headline->name &&
	       (!headline->diversion || (headline->diversion == setter->page->current &&
					 headline->position == setter->page->current->position));
}

static char style_of(const struct item *glyph)
{
	const struct font *font = glyph->sort->face->font;

	if (font->monospaced && (!font->device->terminal || font->device->reflows))
		return 'C';
	return font->italic ? 'I' : 'R';
}

static char last_style(const struct buffer *runs)
{
	size_t start = runs->length;

	while (start && runs->bytes[start - 1])
		start--;
	return start ? runs->bytes[start] : 0;
}

void headline_copy(struct setter *setter, const struct item_list *line)
{
	enum { MOST_BYTES = 2000 };
	struct headline *headline = &setter->env->headline;
	struct buffer *runs = &headline->runs;
	char style = last_style(runs);
	bool breaks_after = false;

	for (size_t i = 0; i < line->count && runs->length < MOST_BYTES; i++) {
		const struct item *item = &line->items[i];
		size_t before = runs->length;

		if (item->kind != ITEM_GLYPH) {
			item_spell(runs, item);
			headline->owes_space |= runs->length > before;
			runs->length = before;
			continue;
		}
		if (headline->owes_space && runs->length)
			buffer_add_byte(runs, ' ');
		headline->owes_space = false;
		if (style != style_of(item)) {
			style = style_of(item);
			buffer_add(runs, (char[]){'\0', style}, 2);
		}
		item_spell(runs, item);
		breaks_after = item->flags & ITEM_BREAKS_AFTER;
	}
	headline->owes_space |= !breaks_after;
}

void headline_note_place(struct setter *setter)
{
	setter->env->headline.diversion = setter->page->current;
	setter->env->headline.position = setter->page->current->position;
}

/* The words must be safe to read again, as text or as a macro's arguments. */
static void add_words(struct buffer *text, const char *words)
{
	for (; *words; words++) {
		if (*words == '\\' || *words == '"')
			buffer_add_string(text, *words == '"' ? "\\[dq]" : "\\[rs]");
		else
			buffer_add_byte(text, *words);
	}
}

static void define_strings(struct core *core, struct name *name, struct buffer *runs)
{
	struct buffer whole = {0};
	struct buffer fonts = {0};
	struct buffer part = {0};
	const char *end = buffer_string(runs) + runs->length;
	int count = 0;

	for (const char *run = runs->bytes + 1; run < end; run += strlen(run) + 1) {
		size_t start = whole.length;

		buffer_printf(&fonts, "%s%c", count ? " " : "", *run);
		add_words(&whole, run + 1);
		part.length = 0;
		buffer_printf(&part, "%s-%d", name->text, ++count);
		string_set(core, name_of(core, buffer_string(&part)),
			   buffer_string(&whole) + start);
	}
	part.length = 0;
	buffer_printf(&part, "%s-fonts", name->text);
	string_set(core, name_of(core, buffer_string(&part)), buffer_string(&fonts));
	string_set(core, name, buffer_string(&whole));
	buffer_free(&whole);
	buffer_free(&fonts);
	buffer_free(&part);
}

void headline_end(struct setter *setter)
{
	struct headline *headline = &setter->env->headline;

	if (headline_holds(setter)) {
		line_settle(setter);
		headline_copy(setter, &setter->env->line.list);
	}
	if (headline->runs.length)
		define_strings(setter->core, headline->name, &headline->runs);
	buffer_free(&headline->runs);
	*headline = (struct headline){0};
}
