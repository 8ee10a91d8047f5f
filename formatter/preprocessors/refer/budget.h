/* The limits of refer, and the count of work done that bounds an untrusted document. */
#ifndef FORMATTER_PREPROCESSORS_REFER_BUDGET_H
#define FORMATTER_PREPROCESSORS_REFER_BUDGET_H

#include "common/base/diag.h"

#include <stdbool.h>

enum {
	DATABASE_BYTES_MAX = 1 << 30,
	FIELD_BYTES_MAX = 1 << 20, /* of a BibTeX value, an abbreviated name or a label */
	LABEL_EXPRESSION_MAX = 1000,
	INCLUDE_DEPTH_MAX = 32,
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
	UNTRUSTED_STEPS_MAX = (1 << 28) / 100,
#else
	UNTRUSTED_STEPS_MAX = 1 << 28,
#endif
	/* A step is a byte read, searched or made. These things count for more. */
	FILE_STEPS = 1 << 13,
	OBJECT_STEPS = 1 << 6,
};

struct budget {
	bool limited;
	size_t steps;
	struct place place; /* of the citation or command being worked on */
};

static inline void budget_spend(struct budget *budget, size_t steps)
{
	if (budget->limited && (budget->steps += steps) > UNTRUSTED_STEPS_MAX)
		diag_past_limit(budget->place, "steps of work on references", UNTRUSTED_STEPS_MAX);
}

/* Spends for a field or label that has been made, and holds it to its limit. */
static inline void budget_spend_on_field(struct budget *budget, size_t length)
{
	if (length > FIELD_BYTES_MAX)
		diag_past_limit(budget->place, "bytes in a field or label", FIELD_BYTES_MAX);
	budget_spend(budget, length + 1);
}

#endif
