#include "formatter/troff/line/diverting.h"

#include "formatter/troff/line/line.h"
#include "formatter/troff/line/setter.h"

#include <stdlib.h>

void diverting_begin(struct setter *setter, struct name *name, bool append, bool is_box)
{
	diversion_begin(setter->page, name, append);
	if (!is_box)
		return;
	line_settle(setter);
	setter->page->current->line_put_aside =
		memory_copy(&setter->env->line, sizeof setter->env->line);
	setter->env->line = (struct line){0};
}

void diverting_end(struct setter *setter, bool as_box)
{
	struct diversion *diversion = setter->page->current;
	struct line outer =
		diversion->line_put_aside ? *diversion->line_put_aside : (struct line){0};

	if (diversion == &setter->page->top) {
		report_warning(setter->core, WARN_DI, "there is no diversion to end");
		return;
	}
	items_free(setter->core, as_box ? &setter->env->line.list : &outer.list);
	if (as_box)
		setter->env->line = outer;
	free(diversion->line_put_aside);
	diversion->line_put_aside = NULL;
	diversion_end(setter->page);
}

void diverting_abandon(struct setter *setter)
{
	while (setter->page->current != &setter->page->top) {
		const struct diversion *diversion = setter->page->current;
		bool is_lost = text_has_words(&diversion->text->contents);
		const char *outcome = is_lost ? ", so the text after it is not printed" : "";

		if (diversion->opener)
			report_at(setter->core, diversion->start, is_lost,
				  "what this .%s began is never ended%s", diversion->opener->text,
				  outcome);
		else
			report_at(setter->core, diversion->start, is_lost,
				  "the diversion '%s' is never ended%s", diversion->name->text,
				  outcome);
		diverting_end(setter, false);
	}
}
