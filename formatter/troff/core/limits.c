#include "formatter/troff/language/troff.h"

void limit_exceeded(struct troff *t, const char *what, long limit)
{
	report_fatal(t, "the limit on %s (%ld) is exceeded", what, limit);
}

void budget_store(struct troff *t, int64_t bytes)
{
	t->budget.memory += bytes;
	if (t->budget.memory > LIMIT_MEMORY)
		limit_exceeded(t, "the bytes that a document stores", LIMIT_MEMORY);
}

void budget_spend(struct troff *t, size_t steps)
{
	t->budget.steps -= (int64_t)steps;
	if (t->budget.steps < 0)
		limit_exceeded(t, "the steps of an untrusted document", LIMIT_UNTRUSTED_STEPS);
}

void budget_enter(struct troff *t)
{
	if (++t->budget.nesting > LIMIT_NESTING)
		limit_exceeded(t, "nested escapes and parentheses", LIMIT_NESTING);
}

void budget_leave(struct troff *t)
{
	t->budget.nesting--;
}
