/*
 * Making one item of several. Groups are flattened as they are built, so that nothing that walks
 * through them later has to recurse without bound.
 */
#ifndef FORMATTER_TROFF_FONTS_GROUP_H
#define FORMATTER_TROFF_FONTS_GROUP_H

#include "formatter/troff/items/pool.h"

struct fonts;

struct item group_of(struct fonts *fonts, const struct item *items, size_t count);

/* The same in steps. A list may also start zeroed; group_finish frees it. */
struct item_list group_start(struct fonts *fonts, const struct item *items, size_t count);
void group_add(struct fonts *fonts, struct item_list *list, struct item piece);
struct item group_finish(struct fonts *fonts, struct item_list *list);

#endif
