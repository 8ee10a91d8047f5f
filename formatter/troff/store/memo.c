#include "formatter/troff/store/memo.h"

#include "formatter/troff/core/core.h"

#include <stdlib.h>

static void charge(struct core *core, struct memo *memo, size_t bytes)
{
	memo->counted += bytes;
	budget_store(core, (int64_t)bytes);
}

struct memo *memo_new(struct core *core, const char *start, size_t length)
{
	size_t size = sizeof(struct memo) + (length + 1) * sizeof(uint16_t);
	struct memo *memo = memory_new(1, size);

	memo->start = start;
	RESERVE(memo->entries, memo->capacity, 1);
	memo->entries[memo->count++] = (struct memo_entry){.kind = MEMO_NOTHING};
	charge(core, memo, size);
	return memo;
}

void memo_free(struct core *core, struct memo *memo)
{
	core->budget.memory -= (int64_t)memo->counted;
	free(memo->entries);
	free(memo);
}

void memo_keep(struct core *core, struct memo *memo, const char *at, struct memo_entry entry)
{
	uint16_t *number = &memo->numbers[at - memo->start];

	if (!*number && memo->count <= UINT16_MAX) {
		RESERVE(memo->entries, memo->capacity, memo->count + 1);
		*number = (uint16_t)memo->count++;
		charge(core, memo, sizeof entry);
	}
	if (*number)
		memo->entries[*number] = entry;
}
