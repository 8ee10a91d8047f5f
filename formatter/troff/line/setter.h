/* The state of the layer that collects text into lines, and the layers that it uses. */
#ifndef FORMATTER_TROFF_LINE_SETTER_H
#define FORMATTER_TROFF_LINE_SETTER_H

#include "formatter/troff/line/environment.h"
#include "formatter/troff/line/hyphenate.h"
#include "formatter/troff/line/tags.h"
#include "formatter/troff/page/page.h"

struct setter {
	struct environment *env; /* the current one; change it with environment_select */
	struct core *core;
	struct fonts *fonts;
	struct page *page;
	struct input *input; /* which shows whether a trap has sprung, or is running */
	struct environments environments;
	struct hyphenator hyphenator;
	struct tags tags;
};

void setter_set_up(struct setter *setter, struct fonts *fonts, struct page *page);

#endif
