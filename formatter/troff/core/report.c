#include "formatter/troff/core/report.h"

#include "formatter/troff/core/core.h"

#include <assert.h>
#include <ctype.h>

static const char *const category_names[] = {
	"char",  "number", "break", "delim", "el",          "scale",   "range",   "syntax",
	"di",    "mac",    "reg",   "tab",   "right-brace", "missing", "input",   "escape",
	"space", "font",   "ig",    "color", "file",        "style",   "dropped",
};

static_assert(WARN_EVERY == (1 << COUNT_OF(category_names)) - 1, "a name for each bit, in order");

bool warnings_named(const char *name, unsigned *warnings)
{
	*warnings = 0;
	if (strcmp(name, "w") == 0)
		*warnings = WARN_EVERY;
	if (strcmp(name, "all") == 0)
		*warnings =
			WARN_EVERY & ~(WARN_DI | WARN_MAC | WARN_REG | WARN_STYLE | WARN_DROPPED);
	for (size_t i = 0; i < COUNT_OF(category_names); i++) {
		if (strcmp(name, category_names[i]) == 0)
			*warnings = 1U << i;
	}
	return *warnings || strcmp(name, "none") == 0;
}

typedef void diagnostic(struct place place, const char *format, ...);

__attribute__((format(printf, 5, 0))) static void send(struct core *core, diagnostic *print,
						       struct place place, unsigned kind,
						       const char *format, va_list arguments)
{
	enum { STEPS_PER_MESSAGE = 2000 };
	struct buffer text = {0};

	buffer_vprintf(&text, format, arguments);
	if (kind)
		buffer_printf(&text, " [-w%s]", category_names[__builtin_ctz(kind)]);
	if (!place.file)
		place = core->reports.locate(core->reports.input, &text);
	print(place, "%s", buffer_string(&text));
	core->reports.count++;
	core->budget.steps -= STEPS_PER_MESSAGE + (int64_t)text.length;
	buffer_free(&text);
}

/* With NOWHERE for a place, the message is about the input being read. */
#define SEND(print, place, kind) \
	va_list arguments; \
	va_start(arguments, format); \
	send(core, print, place, kind, format, arguments); \
	va_end(arguments)

void report_warning(struct core *core, enum warning kind, const char *format, ...)
{
	if (report_is_wanted(&core->reports, kind)) {
		SEND(diag_warning, NOWHERE, kind);
	}
}

void report_mistake(struct core *core, const char *format, ...)
{
	if (!core->reports.is_silent) {
		SEND(diag_warning, NOWHERE, 0);
	}
}

void report_error(struct core *core, const char *format, ...)
{
	core->reports.failed = true;
	if (!core->reports.is_silent) {
		SEND(diag_error, NOWHERE, 0);
	}
}

void report_at(struct core *core, struct place place, bool is_error, const char *format, ...)
{
	core->reports.failed |= is_error;
	if (!core->reports.is_silent) {
		SEND(is_error ? diag_error : diag_warning, place, 0);
	}
}

void report_fatal(struct core *core, const char *format, ...)
{
	core->reports.failed = core->reports.gave_up = true;
	SEND(diag_error, NOWHERE, 0);
	core_exit(core);
}

void report_note(struct core *core, const char *format, ...)
{
	SEND(diag_note, NOWHERE, 0);
}

enum { LONGEST_COMPARED = 32, EDIT = 2 };

static int substitution_cost(char a, char b)
{
	if (a == b)
		return 0;
	return tolower((unsigned char)a) == tolower((unsigned char)b) ? EDIT / 2 : EDIT;
}

/* Insertions, deletions, changes and swaps of neighbours; a change of case counts half. */
static int edit_distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
	int cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];

	for (size_t i = 0; i <= a_length; i++) {
		for (size_t j = 0; j <= b_length; j++) {
			units least = (units)(i + j) * EDIT;

			if (i && j) {
				least = units_min(cost[i - 1][j], cost[i][j - 1]) + EDIT;
				least = units_min(least,
						  cost[i - 1][j - 1] +
							  substitution_cost(a[i - 1], b[j - 1]));
			}
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				least = units_min(least, cost[i - 2][j - 2] + EDIT - 1);
			cost[i][j] = (int)least;
		}
	}
	return cost[a_length][b_length];
}

static const char *nearest_key(const char *name, const struct table *known,
			       bool (*exists)(const void *value))
{
	size_t length = strlen(name);
	int least = EDIT * (length < 5 ? 1 : 2) + 1;
	const char *nearest = NULL;

	for (size_t i = 0; i < known->capacity && length <= LONGEST_COMPARED; i++) {
		const struct table_entry *entry = &known->slots[i];

		if (!entry->key || entry->length > LONGEST_COMPARED || entry->length > length + 2 ||
		    entry->length + 2 < length || (exists && !exists(entry->value)))
			continue;
		int distance = edit_distance(name, length, entry->key, entry->length);

		if (distance > 0 && (distance < least || (distance == least && nearest &&
							  strcmp(entry->key, nearest) < 0))) {
			least = distance;
			nearest = entry->key;
		}
	}
	return nearest;
}

void report_unknown(struct core *core, enum warning kind, const char *what, const char *name,
		    const struct table *known, bool (*exists)(const void *value),
		    const char *outcome)
{
	enum { LARGEST_TABLE_SEARCHED = 1 << 14 };

	if (!report_is_wanted(&core->reports, kind))
		return;
	const char *nearest = NULL;

	if (report_is_wanted(&core->reports, WARN_MAC | WARN_DROPPED) &&
	    known->count < LARGEST_TABLE_SEARCHED) {
		budget_spend(core, known->capacity);
		nearest = nearest_key(name, known, exists);
	}
	if (nearest)
		report_warning(core, kind, "no %s named '%s'%s; did you mean '%s'?", what, name,
			       outcome, nearest);
	else
		report_warning(core, kind, "no %s named '%s'%s", what, name, outcome);
}
