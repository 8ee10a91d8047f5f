/* Defining strings, and taking them apart (manual, §7.1). */
#include "common/text/unicode.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

enum definition { APPENDS = 1, HAS_LONG_NAMES = 2, IS_LOCAL = 4 };

static inline void store(struct troff *t, struct name *name, const struct buffer *text,
			 unsigned kind)
{
	struct macro *macro = macro_for_writing(
		&t->core, kind & IS_LOCAL ? &locals_find(&t->input, name, true)->macro
					  : locals_string(&t->input, name));

	macro->has_lines &= kind & APPENDS;
	macro_define(&t->core, name, macro, text, kind & APPENDS, input_origin(&t->input));
}

static void define(struct troff *t, unsigned kind)
{
	struct name *name = operand_name(t, REQUIRED);
	bool sets_syntax = (kind & HAS_LONG_NAMES) || t->input.compatible;

	if (!name)
		return;
	if (!token_ends_line(&t->token) && t->token.kind != TOKEN_SPACE &&
	    t->token.kind != TOKEN_TAB) {
		report_mistake(&t->core, "a space must follow the name of the string '%s'",
			       name->text);
		return;
	}
	struct buffer *text = operand_text(t, true);

	if (sets_syntax) {
		struct buffer *wrapped = &t->interpreter.definition;

		wrapped->length = 0;
		text_add(wrapped, CODED(kind & HAS_LONG_NAMES ? CUE_LONG_NAMES : CUE_SHORT_NAMES),
			 NULL);
		buffer_add(wrapped, text->bytes, text->length);
		text_add(wrapped, CODED(CUE_RESTORE_NAMES), NULL);
		text = wrapped;
	}
	store(t, name, text, kind);
}

static inline const char *define_fast(const struct fast_input *in, const char *at, unsigned kind)
{
	struct name *name = fast_name(in, &at);
	const struct buffer *text = name ? operand_text_fast(in, at) : NULL;

	if (!text)
		return NULL;
	store(in->t, name, text, kind);
	return in->t->input.at;
}

static const char *define_plainly_fast(const struct fast_input *in, const char *at)
{
	return define_fast(in, at, 0);
}

static const char *append_plainly_fast(const struct fast_input *in, const char *at)
{
	return define_fast(in, at, APPENDS);
}

REQUEST_VARIANT(define_plainly, define, 0)
REQUEST_VARIANT(define_with_long_names, define, HAS_LONG_NAMES)
REQUEST_VARIANT(define_locally, define, IS_LOCAL)
REQUEST_VARIANT(append_plainly, define, APPENDS)
REQUEST_VARIANT(append_with_long_names, define, APPENDS | HAS_LONG_NAMES)

static void copy(struct troff *t, bool append)
{
	struct name *name = operand_name(t, REQUIRED);
	struct name *other = name ? operand_name(t, REQUIRED) : NULL;
	const struct macro *original = other ? *locals_string(&t->input, name) : NULL;

	if (!original || !original->text)
		return;
	/* Shared, so that it outlasts the change if the two names are one. */
	struct text *text = text_share(original->text);
	bool has_lines = original->has_lines;
	struct macro *macro = macro_for_writing(&t->core, locals_string(&t->input, other));

	budget_spend(&t->core, text->contents.length / 8);
	macro->has_lines = has_lines || (append && macro->has_lines);
	macro_define(&t->core, other, macro, &text->contents, append, text->origin);
	text_release(&t->core, text);
}

REQUEST_VARIANT(copy_plainly, copy, false)
REQUEST_VARIANT(copy_to_end, copy, true)

static units count_elements(struct troff *t, const struct buffer *text)
{
	budget_spend(&t->core, text->length);
	return (units)text_count(text);
}

static void measure_length(struct troff *t)
{
	struct name *name = operand_name(t, REQUIRED);

	if (name)
		register_set(t, name, units_clamp(count_elements(t, operand_text(t, true))));
}

static const char *measure_length_fast(const struct fast_input *in, const char *at)
{
	struct name *name = fast_name(in, &at);
	const struct buffer *text =
		name && !register_is_predefined(in->t, name) ? operand_text_fast(in, at) : NULL;

	if (!text)
		return NULL;
	register_set(in->t, name, units_clamp(count_elements(in->t, text)));
	return in->t->input.at;
}

static void take_substring(struct troff *t)
{
	struct name *name;
	struct macro *macro = operand_macro(t, &name);
	struct buffer *part = &t->interpreter.definition;
	int32_t from;

	if (!macro || !operand_number(t, 0, &from))
		return;
	units to = operand_count(t, -1);
	units length = count_elements(t, &macro->text->contents);
	units a = from < 0 ? from + length : from;
	units b = to < 0 ? to + length : to;
	struct text_cursor cursor = text_cursor_on(&macro->text->contents);

	if (units_min(a, b) < 0 || units_max(a, b) >= length)
		report_warning(&t->core, WARN_RANGE,
			       "the string '%s' is too short for these indices", name->text);
	part->length = 0;
	for (units index = 0; text_cursor_next(&cursor) && index <= units_max(a, b);) {
		if (!text_is_silent_cue(cursor.element) && index++ >= units_min(a, b))
			text_add(part, cursor.element, &cursor.item);
	}
	macro_store(&t->core, name, macro, part, false);
}

/* Cues at the end stay where they are. */
static void chop(struct troff *t)
{
	struct name *name;
	struct macro *macro = operand_macro(t, &name);

	if (!macro)
		return;
	struct buffer *contents = text_edit(&t->core, &macro->text);
	size_t length = contents->length;

	while (contents->length) {
		size_t end = contents->length;
		size_t start = text_last_element(contents);
		const char *at = contents->bytes + start;
		struct item item;

		contents->length = start;
		if (text_is_silent_cue(text_next(&at, contents->bytes + end, &item)))
			continue;
		memmove(contents->bytes + start, contents->bytes + end, length - end);
		contents->length = start + length - end;
		macro_note_change(&t->core, name, macro);
		return;
	}
	contents->length = length;
	report_mistake(&t->core, "'%s' is empty, and cannot be chopped", name->text);
}

static void find_index(struct troff *t)
{
	struct name *result = operand_name(t, REQUIRED);
	struct name *name;
	const struct macro *macro = result ? operand_macro(t, &name) : NULL;
	struct buffer *text = &t->interpreter.definition;

	if (!macro)
		return;
	text->length = 0;
	text_spell(text, &macro->text->contents);
	budget_spend(&t->core, text->length);
	const char *found = strstr(buffer_string(text), operand_string(t, true));
	struct text_cursor cursor = text_cursor_on(&macro->text->contents);
	size_t offset = found ? (size_t)(found - text->bytes) : 0;
	int32_t index = found ? 0 : -1;

	for (text->length = 0; text->length < offset && text_cursor_next(&cursor);) {
		text_spell_element(text, cursor.element, &cursor.item);
		index += !text_is_silent_cue(cursor.element);
	}
	register_set(t, result, index);
}

static void change_case(struct troff *t, uint32_t (*change)(uint32_t))
{
	struct name *name;
	struct macro *macro = operand_macro(t, &name);
	struct buffer *changed = &t->interpreter.definition;

	if (!macro)
		return;
	struct text_cursor cursor = text_cursor_on(&macro->text->contents);

	changed->length = 0;
	budget_spend(&t->core, macro->text->contents.length);
	while (text_cursor_next(&cursor))
		text_add(changed,
			 cursor.element < INPUT_ITEM ? (int)change((uint32_t)cursor.element)
						     : cursor.element,
			 &cursor.item);
	macro_store(&t->core, name, macro, changed, false);
}

static void make_upper_case(struct troff *t)
{
	change_case(t, unicode_upper);
}

static void make_lower_case(struct troff *t)
{
	change_case(t, unicode_lower);
}

const struct request string_requests[] = {
	{"as", append_plainly, 0},
	{"as1", append_with_long_names, 0},
	{"chop", chop, 0},
	{"co", copy_plainly, REQUEST_UNCOMMON},
	{"co+", copy_to_end, REQUEST_UNCOMMON},
	{"ds", define_plainly, 0},
	{"ds1", define_with_long_names, 0},
	{"index", find_index, REQUEST_UNCOMMON},
	{"lds", define_locally, REQUEST_UNCOMMON},
	{"length", measure_length, 0},
	{"stringdown", make_lower_case, 0},
	{"stringup", make_upper_case, 0},
	{"substring", take_substring, 0},
	{0},
};

const struct fast_request_entry fast_string_requests[] = {
	{"as", append_plainly_fast},
	{"ds", define_plainly_fast},
	{"length", measure_length_fast},
	{0},
};
