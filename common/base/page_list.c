#include "common/base/page_list.h"

#include <limits.h>
#include <stdlib.h>

struct page_range {
	long first, last;
};

/* Leaves `*number` as it is where there is none. */
static bool read_number(const char **cursor, long *number)
{
	char *end;

	if (**cursor < '0' || **cursor > '9')
		return false;
	*number = strtol(*cursor, &end, 10);
	*cursor = end;
	return true;
}

static bool read_range(const char **cursor, struct page_range *range)
{
	*range = (struct page_range){LONG_MIN, LONG_MAX};
	bool has_first = read_number(cursor, &range->first);

	if (**cursor != '-') {
		range->last = range->first;
		return has_first;
	}
	++*cursor;
	bool has_last = read_number(cursor, &range->last);

	return (has_first || has_last) && range->first <= range->last;
}

bool page_list_is_valid(const char *list)
{
	struct page_range range;

	while (read_range(&list, &range)) {
		if (*list != ',')
			return !*list;
		list++;
	}
	return false;
}

bool page_list_holds(const char *list, long page)
{
	struct page_range range;

	if (!list)
		return true;
	while (read_range(&list, &range)) {
		if (page >= range.first && page <= range.last)
			return true;
		list += *list == ',';
	}
	return false;
}
