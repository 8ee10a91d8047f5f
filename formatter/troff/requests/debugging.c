/* The document's own messages, the choice of warnings, and watching names (manual, §20). */
#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

static void print_operand(struct troff *t, bool quoted, const char *ending)
{
	struct buffer text = {0};

	buffer_printf(&text, "%s%s", operand_string(t, quoted), ending);
	request_print(t, &text);
}

static void print_message(struct troff *t)
{
	print_operand(t, false, "\n");
}

static void print_quoted_message(struct troff *t)
{
	print_operand(t, true, "\n");
}

static void print_partial_message(struct troff *t)
{
	print_operand(t, true, "");
}

static void print_located_message(struct troff *t)
{
	report_note(&t->core, "%s", operand_string(t, false));
}

static void diagnose(struct troff *t)
{
	const struct name *severity = operand_long_name(t, REQUIRED);
	bool is_error = severity && strcmp(severity->text, "error") == 0;

	if (is_error || (severity && strcmp(severity->text, "warning") == 0))
		report_at(&t->core, t->interpreter.diagnosed_place, is_error, "%s",
			  operand_string(t, false));
	else if (severity)
		report_mistake(&t->core, ".diagnose takes 'warning' or 'error', not '%s'",
			       severity->text);
	t->interpreter.diagnosed_place = NOWHERE;
}

static void place_next_diagnosis(struct troff *t)
{
	int32_t line;

	if (operand_number(t, 0, &line))
		t->interpreter.diagnosed_place =
			(struct place){name_of(&t->core, operand_string(t, true))->text, line};
}

static void abort_run(struct troff *t)
{
	const char *message = operand_string(t, false);
	struct buffer text = {0};

	buffer_printf(&text, "%s\n", *message ? message : "User Abort.");
	request_print(t, &text);
	t->core.reports.failed = t->core.reports.gave_up = true;
	core_exit(&t->core);
}

static void print_backtrace(struct troff *t)
{
	struct buffer text = {0};

	for (size_t i = t->input.depth; i-- > 0;) {
		const struct source *source = &t->input.sources[i];

		if (source->file)
			buffer_printf(&text, "backtrace: file '%s', line %ld\n", source->file->name,
				      input_line_of(&t->input, i));
		else if (source->name)
			buffer_printf(&text, "backtrace: %s '%s'\n",
				      source->kind == SOURCE_STRING ? "string" : "macro",
				      source->name->text);
		else if (source->kind == SOURCE_LOOP)
			buffer_add_string(&text, "backtrace: while loop\n");
	}
	request_print(t, &text);
}

/* A number or, as in Heirloom troff, a name; a sign turns those kinds on or off. */
static void set_warnings(struct troff *t)
{
	unsigned kinds = WARN_EVERY;
	int32_t number;

	token_skip_blanks(t);
	bool adds = token_take(t, '+');
	bool removes = !adds && token_take(t, '-');

	if (t->token.c >= 'a' && t->token.c <= 'z') {
		const struct name *name = operand_long_name(t, REQUIRED);

		if (!warnings_named(name->text, &kinds)) {
			report_mistake(&t->core, "there is no kind of warning named '%s'",
				       name->text);
			return;
		}
	} else if (operand_number(t, 0, &number)) {
		kinds = (unsigned)number & WARN_EVERY;
	}
	t->core.reports.warnings = adds      ? t->core.reports.warnings | kinds
				   : removes ? t->core.reports.warnings & ~kinds
					     : kinds;
}

static void set_warning_scale(struct troff *t)
{
	if (operand_follows(t) && t->token.c && t->token.c < 0x80 && strchr("uicpP", t->token.c))
		t->core.reports.scale = (char)t->token.c;
	else
		report_warning(&t->core, WARN_SCALE, ".warnscale takes one of u, i, c, p and P");
}

static void warn_of_spread(struct troff *t)
{
	int32_t limit;
	bool is_given = operand_number(t, 'm', &limit);

	t->core.reports.warns_of_spread = is_given || !t->core.reports.warns_of_spread;
	if (is_given)
		t->core.reports.spread_limit =
			units_max(limit, 0) * 1000 /
			units_max(units_round(type_height(&t->fonts), t->core.device->hor), 1);
}

static void watch_macros(struct troff *t, bool on)
{
	for (struct name *name; (name = operand_name(t, OPTIONAL));) {
		struct macro **slot = locals_string(&t->input, name);

		if (on || *slot)
			(*slot ? *slot : macro_for_writing(&t->core, slot))->is_watched = on;
	}
}

static void watch_registers(struct troff *t, bool on)
{
	for (struct name *name; (name = operand_name(t, OPTIONAL));) {
		struct reg **slot = locals_register(&t->input, name);

		if (on || *slot)
			register_in(slot)->is_watched = on;
	}
}

#define WATCH(function, watch, on) \
	static void function(struct troff *t) \
	{ \
		watch(t, on); \
	}

WATCH(start_watching_macros, watch_macros, true)
WATCH(stop_watching_macros, watch_macros, false)
WATCH(start_watching_registers, watch_registers, true)
WATCH(stop_watching_registers, watch_registers, false)

static void set_watch_length(struct troff *t)
{
	t->core.reports.watch_length =
		(int)units_max(operand_count(t, t->core.reports.watch_length), 0);
}

const struct request debugging_requests[] = {
	{"ab", abort_run, 0},
	{"backtrace", print_backtrace, 0},
	{"diagnose", diagnose, 0},
	{"diagnoseat", place_next_diagnosis, 0},
	{"errprint", print_located_message, REQUEST_UNCOMMON},
	{"spreadwarn", warn_of_spread, 0},
	{"tm", print_message, 0},
	{"tm1", print_quoted_message, 0},
	{"tmc", print_partial_message, 0},
	{"unwatch", stop_watching_macros, REQUEST_UNCOMMON},
	{"unwatchn", stop_watching_registers, REQUEST_UNCOMMON},
	{"warn", set_warnings, 0},
	{"warnscale", set_warning_scale, 0},
	{"watch", start_watching_macros, REQUEST_UNCOMMON},
	{"watchlength", set_watch_length, REQUEST_UNCOMMON},
	{"watchn", start_watching_registers, REQUEST_UNCOMMON},
	{0},
};
