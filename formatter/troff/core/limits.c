#include "formatter/troff/core/limits.h"

#include "formatter/troff/core/core.h"

void limit_exceeded(struct core *core, const char *what, long limit)
{
	report_fatal(core, "the limit on %s (%ld) is exceeded", what, limit);
}

void budget_store(struct core *core, int64_t bytes)
{
	core->budget.memory += bytes;
	if (core->budget.memory > LIMIT_MEMORY)
		limit_exceeded(core, "the bytes that a document stores", LIMIT_MEMORY);
}

void budget_spend(struct core *core, size_t steps)
{
	core->budget.steps -= (int64_t)steps;
	if (core->budget.steps < 0)
		limit_exceeded(core, "the steps of an untrusted document", LIMIT_UNTRUSTED_STEPS);
}

void budget_enter(struct core *core)
{
	if (++core->budget.nesting > LIMIT_NESTING)
		limit_exceeded(core, "nested escapes and parentheses", LIMIT_NESTING);
}

void budget_leave(struct core *core)
{
	core->budget.nesting--;
}
