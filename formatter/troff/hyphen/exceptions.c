#include "formatter/troff/hyphen/exceptions.h"

#include "common/base/memory.h"

#include <stdlib.h>
#include <string.h>

void exceptions_add(struct exceptions *exceptions, const uint32_t *letters, const bool *breaks,
		    size_t length)
{
	if (!length)
		return;
	struct table_entry *entry =
		table_enter(&exceptions->words, letters, length * sizeof *letters);

	free(entry->value);
	entry->value = memory_copy(breaks, length * sizeof *breaks);
}

bool exceptions_find(const struct exceptions *exceptions, const uint32_t *letters, size_t length,
		     bool *breaks)
{
	const bool *listed = table_get(&exceptions->words, letters, length * sizeof *letters);

	if (listed)
		memcpy(breaks, listed, length * sizeof *breaks);
	return listed;
}

void exceptions_free(struct exceptions *exceptions)
{
	table_free(&exceptions->words, free);
}
