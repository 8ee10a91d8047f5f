/* Defining, naming and leaving macros (manual, §7.1 to §7.3). */
#include "common/base/utf8.h"
#include "formatter/troff/input/arguments.h"
#include "formatter/troff/input/blame.h"
#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

enum definition { APPENDS = 1, IS_INDIRECT = 2, HAS_LONG_NAMES = 4 };

/*
 * After a control character at the start of a line: whether the line calls `ending`. If not, what
 * has been read is added to `body`. Either way `*next` gets the element that follows.
 */
static bool matches_ending(struct troff *t, const struct name *ending, struct buffer *body,
			   int *next)
{
	const char *at = ending->text;
	const char *end = at + ending->length;
	int c;

	do
		c = copy_get(t);
	while (c == ' ' || c == '\t');
	for (const char *after = at; at < end && c == (int)utf8_next(&after, end); at = after) {
		if (after == end && ending->length == 2 && t->input.compatible) {
			*next = ' ';
			return true;
		}
		c = copy_get(t);
	}
	*next = c;
	if (at == end && (c == ' ' || c == '\n' || c == INPUT_END || c == '\t'))
		return true;
	buffer_add_byte(body, '.');
	buffer_add(body, ending->text, (size_t)(at - ending->text));
	return false;
}

/* Copies lines until one calls `ending`, and leaves the token after that name current. */
static bool read_body(struct troff *t, const struct name *ending, struct buffer *body)
{
	token_skip_line(t);
	for (;;) {
		int c = copy_get(t);

		if (c == '.' && matches_ending(t, ending, body, &c)) {
			token_set(&t->token,
				  c == '\n' || c == INPUT_END ? TOKEN_NEWLINE : TOKEN_SPACE);
			return true;
		}
		if (c == INPUT_END) {
			token_set(&t->token, TOKEN_END);
			return false;
		}
		copy_line(t, body, c);
		buffer_add_byte(body, '\n');
		text_check_size(&t->core, body);
	}
}

static void finish_definition(struct troff *t, struct name *ending)
{
	if (strcmp(ending->text, ".") != 0 && t->token.kind != TOKEN_END) {
		budget_enter(&t->core);
		interpreter_call(t, ending);
		budget_leave(&t->core);
		return;
	}
	token_skip_line(t);
	token_next(t);
}

/* The name that a string holds. */
static struct name *name_within(struct troff *t, struct name *string)
{
	const struct macro *macro =
		string ? macro_for_reading(&t->core, string, locals_string(&t->input, string))
		       : NULL;
	struct buffer *text = &t->interpreter.spelling;

	if (!macro)
		return NULL;
	text->length = 0;
	text_spell(text, &macro->text->contents);
	const char *start = buffer_string(text) + strspn(buffer_string(text), " ");
	size_t length = strcspn(start, " \t\n");

	return length ? name_intern(&t->core, start, length) : NULL;
}

static void define(struct troff *t, unsigned kind)
{
	struct buffer *body = &t->interpreter.definition;
	struct name *name = operand_name(t, REQUIRED);
	struct name *ending = name ? operand_name(t, OPTIONAL) : NULL;
	struct place start = blame_place(&t->input);
	enum origin origin = input_origin(&t->input);
	bool sets_syntax = (kind & HAS_LONG_NAMES) || t->input.compatible;

	if (kind & IS_INDIRECT) {
		name = name_within(t, name);
		ending = name_within(t, ending);
	}
	if (!ending || !name)
		ending = name_intern(&t->core, ".", 1);
	body->length = 0;
	if (sets_syntax)
		text_add(body, CODED(kind & HAS_LONG_NAMES ? CUE_LONG_NAMES : CUE_SHORT_NAMES),
			 NULL);
	if (name && !read_body(t, ending, body)) {
		report_at(&t->core, start, true,
			  "the definition of '%s' has no '.%s' to end it, so it takes the rest of "
			  "the input",
			  name->text, ending->text);
		t->interpreter.braces.count = 0;
	} else if (name) {
		struct macro *macro = macro_for_writing(&t->core, &name->macro);

		if (sets_syntax)
			text_add(body, CODED(CUE_RESTORE_NAMES), NULL);
		macro->has_lines = true;
		macro_define(&t->core, name, macro, body, kind & APPENDS, origin);
	}
	finish_definition(t, ending);
}

REQUEST_VARIANT(define_plainly, define, 0)
REQUEST_VARIANT(define_with_long_names, define, HAS_LONG_NAMES)
REQUEST_VARIANT(define_indirectly, define, IS_INDIRECT)
REQUEST_VARIANT(define_indirectly_with_long_names, define, IS_INDIRECT | HAS_LONG_NAMES)
REQUEST_VARIANT(append_plainly, define, APPENDS)
REQUEST_VARIANT(append_with_long_names, define, APPENDS | HAS_LONG_NAMES)
REQUEST_VARIANT(append_indirectly, define, APPENDS | IS_INDIRECT)
REQUEST_VARIANT(append_indirectly_with_long_names, define, APPENDS | IS_INDIRECT | HAS_LONG_NAMES)

static void ignore(struct troff *t)
{
	struct name *ending = operand_name(t, OPTIONAL);
	struct place start = blame_place(&t->input);

	if (!ending)
		ending = name_intern(&t->core, ".", 1);
	t->interpreter.definition.length = 0;
	t->lexer.is_ignoring = true;
	if (!read_body(t, ending, &t->interpreter.definition))
		report_at(&t->core, start, text_has_words(&t->interpreter.definition),
			  "this .ig has no '.%s' to end it, so the rest of the input is ignored",
			  ending->text);
	t->lexer.is_ignoring = false;
	finish_definition(t, ending);
}

static void note_fate(struct troff *t, const struct name *name, const struct macro *macro,
		      const char *fate, const struct name *other)
{
	if (macro && macro->is_watched)
		report_note(&t->core, "'%s' %s%s", name->text, fate, other ? other->text : "");
}

static void remove_macros(struct troff *t)
{
	for (struct name *name; (name = operand_name(t, OPTIONAL));) {
		struct macro **slot = locals_string(&t->input, name);

		note_fate(t, name, *slot, "is removed", NULL);
		macro_bind(&t->core, slot, NULL);
	}
}

/* A local string's other name is local too. */
static bool bind_other_name(struct troff *t, struct name *old, struct name *fresh)
{
	struct macro **slot = locals_string(&t->input, old);

	if (!*slot) {
		report_unknown(&t->core, WARN_MAC, "macro or string", old->text,
			       &t->core.names.table, macro_is_defined, "");
		return false;
	}
	macro_bind(&t->core,
		   slot == &old->macro ? &fresh->macro
				       : &locals_find(&t->input, fresh, true)->macro,
		   *slot);
	return true;
}

static void rename_macro(struct troff *t)
{
	struct name *old = operand_name(t, REQUIRED);
	struct name *fresh = old ? operand_name(t, REQUIRED) : NULL;

	if (fresh && fresh != old && bind_other_name(t, old, fresh)) {
		note_fate(t, old, *locals_string(&t->input, old), "is renamed ", fresh);
		macro_bind(&t->core, locals_string(&t->input, old), NULL);
	}
}

static void alias_macro(struct troff *t)
{
	struct name *fresh = operand_name(t, REQUIRED);
	struct name *old = fresh ? operand_name(t, REQUIRED) : NULL;

	if (old && bind_other_name(t, old, fresh))
		note_fate(t, old, *locals_string(&t->input, old), "is also called ", fresh);
}

static void return_from_macro(struct troff *t)
{
	const unsigned calls = 1U << SOURCE_MACRO | 1U << SOURCE_TRAP;
	bool twice = operand_follows(t) && t->token.c;

	token_skip_line(t);
	size_t depth = input_find(&t->input, calls);

	if (depth && twice && t->input.sources[depth - 1].kind == SOURCE_MACRO) {
		input_pop_to(&t->input, depth - 1);
		depth = input_find(&t->input, calls);
	}
	if (depth)
		input_exhaust(&t->input, depth);
}

static void shift_arguments(struct troff *t)
{
	int32_t count = operand_count(t, 1);
	const struct source *caller = input_caller(&t->input);

	if (caller && count > 0)
		caller->arguments->first +=
			(size_t)units_min(count, (units)arguments_available(&t->input));
}

static void limit_recursion(struct troff *t)
{
	t->input.depth_limit = operand_count(t, t->input.depth_limit);
	t->input.tail_limit = (int32_t)units_max(operand_count(t, 0), 0);
}

const struct request macro_requests[] = {
	{"als", alias_macro, 0},
	{"am", append_plainly, REQUEST_CONTINUES},
	{"am1", append_with_long_names, REQUEST_CONTINUES},
	{"ami", append_indirectly, REQUEST_CONTINUES},
	{"ami1", append_indirectly_with_long_names, REQUEST_CONTINUES},
	{"de", define_plainly, REQUEST_CONTINUES},
	{"de1", define_with_long_names, REQUEST_CONTINUES},
	{"dei", define_indirectly, REQUEST_CONTINUES},
	{"dei1", define_indirectly_with_long_names, REQUEST_CONTINUES},
	{"ig", ignore, REQUEST_CONTINUES},
	{"recursionlimit", limit_recursion, REQUEST_UNCOMMON},
	{"return", return_from_macro, 0},
	{"rm", remove_macros, 0},
	{"rn", rename_macro, 0},
	{"shift", shift_arguments, 0},
	{0},
};
