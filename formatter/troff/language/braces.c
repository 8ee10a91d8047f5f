#include "formatter/troff/language/braces.h"

#include "formatter/troff/language/troff.h"

/* Braces are counted once, as they leave a file. A macro may rightly leave by .return within one.
 */
void braces_note(struct troff *t, int letter)
{
	struct open_braces *braces = &t->interpreter.braces;
	const struct source *source = input_top(&t->input);

	if (source->kind != SOURCE_FILE || source->origin != ORIGIN_AUTHOR || t->lexer.is_ignoring)
		return;
	if (letter == '}') {
		braces->count -= braces->count > 0;
		return;
	}
	size_t before = braces->capacity;

	RESERVE(braces->places, braces->capacity, braces->count + 1);
	budget_store(&t->core, (int64_t)((braces->capacity - before) * sizeof *braces->places));
	braces->places[braces->count++] = input_place(&t->input);
}

void braces_report(struct troff *t)
{
	enum { MOST_REPORTED = 10 };
	struct open_braces *braces = &t->interpreter.braces;

	for (size_t i = 0; i < braces->count && i < MOST_REPORTED; i++)
		report_at(&t->core, braces->places[i], false, "this \\{ has no \\} to close it");
	braces->count = 0;
}
