/* Tabs, leaders and fields (manual, §9). */
#ifndef FORMATTER_TROFF_LINE_TABS_H
#define FORMATTER_TROFF_LINE_TABS_H

#include "formatter/troff/line/environment.h"

/* An environment's stops are a blob of these. Those that repeat come last, and are relative. */
struct tab_stop {
	units position;
	int32_t kind;
	int32_t repeats;
};

void tabs_advance(struct setter *setter, bool is_leader);

/* The field delimiter, which opens a field or closes it; and a place for padding in one. */
void tabs_delimit_field(struct setter *setter);
void tabs_pad_field(struct setter *setter);

/* Closes any open field, and settles any right or centred tab. */
void tabs_finish(struct setter *setter);
void tabs_finish_tab(struct setter *setter);

/* The stops as .ta would take them. */
void tabs_spell(struct setter *setter, struct buffer *text);

#endif
