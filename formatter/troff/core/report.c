#include "formatter/troff/language/troff.h"

#include <ctype.h>

static const char *const category_names[] = {
	"char",   "number", "break", "delim", "el",  "scale",       "range",
	"syntax", "di",     "mac",   "reg",   "tab", "right-brace", "missing",
	"input",  "escape", "space", "font",  "ig",  "color",       "file",
};

bool warnings_named(const char *name, unsigned *warnings)
{
	*warnings = 0;
	if (strcmp(name, "w") == 0)
		*warnings = WARN_EVERY;
	if (strcmp(name, "all") == 0)
		*warnings = WARN_EVERY & ~(WARN_DI | WARN_MAC | WARN_REG);
	for (size_t i = 0; i < COUNT_OF(category_names); i++) {
		if (strcmp(name, category_names[i]) == 0)
			*warnings = 1U << i;
	}
	return *warnings || strcmp(name, "none") == 0;
}

/* The macros being run, innermost first. Runaway recursion would make a long list of it. */
static void add_macro_chain(const struct input *input, struct buffer *text)
{
	enum { MOST_SHOWN = 8 };
	int shown = 0;

	for (size_t i = input->depth; i-- > 0 && shown <= MOST_SHOWN;) {
		const struct source *source = &input->sources[i];

		if (!source->name || source->kind == SOURCE_FILE)
			continue;
		buffer_add_string(text, shown ? ", from " : " (in ");
		if (shown++ == MOST_SHOWN)
			buffer_add_string(text, "...");
		else if (source->kind == SOURCE_STRING)
			buffer_printf(text, "\\*[%s]", source->name->text);
		else
			buffer_printf(text, ".%s", source->name->text);
	}
	if (shown)
		buffer_add_byte(text, ')');
}

typedef void diagnostic(struct place place, const char *format, ...);

__attribute__((format(printf, 4, 0))) static void
send(struct troff *t, diagnostic *print, unsigned kind, const char *format, va_list arguments)
{
	enum { STEPS_PER_MESSAGE = 2000 };
	struct buffer text = {0};

	buffer_vprintf(&text, format, arguments);
	if (kind)
		buffer_printf(&text, " [-w%s]", category_names[__builtin_ctz(kind)]);
	if (t->reports.next_place.file) {
		print(t->reports.next_place, "%s", buffer_string(&text));
	} else {
		add_macro_chain(&t->input, &text);
		print(input_place(&t->input), "%s", buffer_string(&text));
	}
	t->budget.steps -= STEPS_PER_MESSAGE + (int64_t)text.length;
	buffer_free(&text);
}

#define SEND(print, kind) \
	va_list arguments; \
	va_start(arguments, format); \
	send(t, print, kind, format, arguments); \
	va_end(arguments)

static bool is_wanted(const struct troff *t, enum warning kind)
{
	return (t->reports.warnings & kind) && !t->options.no_diagnostics;
}

void report_warning(struct troff *t, enum warning kind, const char *format, ...)
{
	if (is_wanted(t, kind)) {
		SEND(diag_warning, kind);
	}
}

void report_mistake(struct troff *t, const char *format, ...)
{
	if (!t->options.no_diagnostics) {
		SEND(diag_warning, 0);
	}
}

void report_error(struct troff *t, const char *format, ...)
{
	t->reports.failed = true;
	if (!t->options.no_diagnostics) {
		SEND(diag_error, 0);
	}
}

void report_fatal(struct troff *t, const char *format, ...)
{
	SEND(diag_error, 0);
	troff_exit(t);
}

void report_note(struct troff *t, const char *format, ...)
{
	SEND(diag_note, 0);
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

void report_unknown(struct troff *t, enum warning kind, const char *what, const char *name,
		    const struct table *known, bool (*exists)(const void *value),
		    const char *outcome)
{
	enum { LARGEST_TABLE_SEARCHED = 1 << 14 };

	if (!is_wanted(t, kind))
		return;
	const char *nearest = NULL;

	if (is_wanted(t, WARN_MAC) && known->count < LARGEST_TABLE_SEARCHED) {
		budget_spend(t, known->capacity);
		nearest = nearest_key(name, known, exists);
	}
	if (nearest)
		report_warning(t, kind, "no %s named '%s'%s; did you mean '%s'?", what, name,
			       outcome, nearest);
	else
		report_warning(t, kind, "no %s named '%s'%s", what, name, outcome);
}

/* A distance in the unit of .warnscale. */
static double report_scaled(const struct troff *t, units distance)
{
	double inches = (double)distance / t->device->res;

	switch (t->reports.scale) {
	case 'u':
		return (double)distance;
	case 'c':
		return inches * 2.54;
	case 'p':
		return inches * 72;
	case 'P':
		return inches * 6;
	default:
		return inches;
	}
}

void report_on_page(struct troff *t, const char *text)
{
	report_warning(t, WARN_BREAK, "%s, on page %d at %.1f%c", text, t->page.number,
		       report_scaled(t, t->page.top.position), t->reports.scale);
}
