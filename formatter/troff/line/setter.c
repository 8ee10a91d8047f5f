#include "formatter/troff/line/setter.h"

static bool has_unsent_text(const void *setter)
{
	const struct environment *env = ((const struct setter *)setter)->env;

	return env->line.has_begun || env->flow.waiting;
}

void setter_set_up(struct setter *setter, struct fonts *fonts, struct page *page)
{
	*setter = (struct setter){
		.core = page->core, .fonts = fonts, .page = page, .input = page->input};
	page->has_unsent_text = has_unsent_text;
	page->setter = setter;
	environments_set_up(setter);
	hyphenator_set_up(setter);
}
