#include "formatter/troff/language/condition.h"

#include "formatter/troff/fonts/reading.h"
#include "formatter/troff/input/blame.h"
#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/fast_condition.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/plain.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/language/slips.h"
#include "formatter/troff/line/line.h"

enum truth { IS_FALSE, IS_TRUE, IS_FAULTY, IS_UNFINISHED /* and its line is over */ };

static bool set_to_delimiter(struct troff *t, struct enclosure *enclosure)
{
	environment_only_compare(&t->setter);
	while (enclosure_next(t, enclosure))
		interpreter_set_token(t);
	line_finish_scratch(&t->setter);
	return !enclosure->is_unclosed;
}

/* Two strings are the same if they would be set the same, motions, fonts and all. */
static enum truth compare_strings(struct troff *t)
{
	struct enclosure enclosure = enclosure_open(t);
	struct environment *outer = t->setter.env;
	enum truth truth = IS_UNFINISHED;

	environment_enter_scratch(&t->setter);
	struct environment *first = t->setter.env;

	if (set_to_delimiter(t, &enclosure)) {
		environment_select(&t->setter, outer);
		environment_enter_scratch(&t->setter);
		if (set_to_delimiter(t, &enclosure))
			truth = items_are_equal(&first->line.list, &t->setter.env->line.list);
		environment_leave_scratch(&t->setter);
		environment_select(&t->setter, first);
	}
	environment_leave_scratch(&t->setter);
	t->lexer.has_silent_escape = false;
	token_next(t);
	return truth;
}

bool condition_is_defined(struct troff *t, struct name *name)
{
	const struct macro *macro = *locals_string(&t->input, name);

	return macro && macro_is_visible(&t->core, macro);
}

static enum truth test_name(struct troff *t, int letter)
{
	token_next(t);
	struct name *name = letter == 'F'                    ? operand_quotable_name(t, REQUIRED)
			    : letter == 'd' || letter == 'r' ? operand_name(t, REQUIRED)
							     : operand_long_name(t, REQUIRED);

	if (!name)
		return IS_FAULTY;
	switch (letter) {
	case 'd':
		return condition_is_defined(t, name);
	case 'r':
		return register_exists(t, name);
	case 'm':
		return paint_find(&t->core, name, &(const struct paint *){NULL});
	case 'F':
		return fonts_exists(&t->fonts, name);
	default:
		return fonts_is_style(&t->fonts, name);
	}
}

static enum truth test_character(struct troff *t)
{
	token_next(t);
	const struct character *character = operand_character(t, REQUIRED);

	return character ? type_has(&t->fonts, character) : IS_FAULTY;
}

static enum truth test_number(struct troff *t, bool real)
{
	double value;

	if (real)
		token_next(t);
	return expression_read_number(t, 'u', real, NULL, &value) ? value > 0 : IS_FAULTY;
}

static enum truth after_letter(struct troff *t, bool truth)
{
	token_next(t);
	return truth;
}

/* `|1i>0` is a distance in newer groff, and `|a|b|` two strings in older: count the bars. */
static bool starts_strings(const struct troff *t)
{
	int bars = 0;

	if (t->token.c != '|')
		return token_can_delimit(&t->token);
	for (const char *at = t->input.at; bars < 2; at++) {
		if (at == t->input.end)
			return true;
		if (*at == '\n')
			return false;
		bars += *at == '|';
	}
	return true;
}

static enum truth test(struct troff *t)
{
	int c = t->token.c;

	switch (c) {
	case 't':
	case 'n':
		return after_letter(t, t->core.nroff == (c == 'n'));
	case 'o':
	case 'e':
		return after_letter(t, (t->page.number & 1) == (c == 'o'));
	case 'v':
		return after_letter(t, false);
	case 'd':
	case 'r':
	case 'm':
	case 'F':
	case 'S':
		return test_name(t, c);
	case 'c':
		return test_character(t);
	default:
		break;
	}
	if (t->token.kind == TOKEN_SPACE)
		return IS_FALSE;
	if (c == 'h' && input_peek(&t->input) == ' ') /* Plan 9's test for HTML output */
		return after_letter(t, false);
	if (c == 'f' && !t->input.compatible)
		return test_number(t, true);
	return starts_strings(t) ? compare_strings(t) : test_number(t, false);
}

/* False if the condition is unfinished, and its line over. */
static bool read_condition(struct troff *t, bool *holds)
{
	bool is_negated = false;

	token_skip_blanks(t);
	while (token_take(t, '!'))
		is_negated = !is_negated;
	enum truth truth = test(t);

	*holds = truth != IS_FAULTY && (truth == IS_TRUE) != is_negated;
	return truth != IS_UNFINISHED;
}

bool condition_branch(struct troff *t)
{
	bool holds;

	if (!fast_condition(t, &holds) && !read_condition(t, &holds))
		return false;
	t->lexer.has_silent_escape = false;
	if (holds)
		condition_accept(t);
	else
		condition_skip(t);
	return holds;
}

void condition_accept(struct troff *t)
{
	interpreter_end_request(t);
	while (t->token.kind == TOKEN_SPACE || token_is_escape(&t->token, '{'))
		token_next(t);
}

/* The input has ended within a body, which began on line `start` and has swallowed the rest. */
static void report_open_body(struct troff *t, struct place start)
{
	report_at(&t->core, start, true,
		  "this \\{ has no \\} to close it, so the rest of the input is skipped");
	t->interpreter.braces.count = 0;
}

/*
 * Passes the input up to the newline after which no brace is open, starting with `depth` open. If
 * `copy` is not NULL, it gets everything that is passed. False if the input ends first.
 */
static bool pass_body(struct troff *t, long depth, struct buffer *copy)
{
	struct input *input = &t->input;
	bool is_escaped = false;
	bool in_comment = false;
	struct place start = NOWHERE;

	for (;;) {
		if (!is_escaped && copy)
			plain_copy(t, copy, PLAIN_LINE);
		else if (!is_escaped)
			input->at += plain_length(t, PLAIN_LINE);
		int c = input_get(&t->input);

		if (c == INPUT_END) {
			if (depth > 0)
				report_open_body(t, start);
			return depth <= 0;
		}
		if (copy)
			text_add(copy, c, &input->item);
		if (c == '\n' && !is_escaped && depth <= 0)
			return true;
		if (c == '\n' && !start.file && input_top(input)->origin == ORIGIN_AUTHOR)
			start = blame_place(input);
		if (in_comment) {
			in_comment = c != '\n';
			continue;
		}
		depth += (c == CODED('{')) - (c == CODED('}'));
		if (is_escaped) {
			depth += (c == '{') - (c == '}');
			in_comment = c == '"';
			if (c == '{' || c == '}')
				braces_note(t, c);
		}
		is_escaped = !is_escaped && c == t->lexer.escape && c;
	}
}

/* Where the body that comes next ends, if it has been passed before; or NULL. */
static const char *known_end(const struct troff *t, enum memo_kind kind)
{
	const struct input *input = &t->input;
	const struct memo_entry *known =
		input->text ? memo_find(input->text->memo, kind, input->at, input->end) : NULL;

	return known && fast_paths_apply(t) ? known->end : NULL;
}

/* As pass_body. The end is remembered if the body lies in one stored text, and no cue acts in it.
 */
static bool pass_new_body(struct troff *t, enum memo_kind kind, struct buffer *copy)
{
	struct input *input = &t->input;
	const char *start = input->at;
	size_t depth = input->depth;

	if (!pass_body(t, kind == MEMO_OPEN_BODY, copy))
		return false;
	if (input->text && input->depth == depth && fast_paths_apply(t) &&
	    !text_may_have_cue(start, input->at))
		text_remember(&t->core, input->text, start,
			      (struct memo_entry){input->at, NULL, kind});
	return true;
}

static void skip_body(struct troff *t)
{
	enum memo_kind kind = token_is_escape(&t->token, '{') ? MEMO_OPEN_BODY : MEMO_BODY;
	const char *end = known_end(t, kind);

	if (end)
		t->input.at = end;
	else
		pass_new_body(t, kind, NULL);
}

void condition_skip(struct troff *t)
{
	bool has_body =
		t->token.kind != TOKEN_NEWLINE || t->core.dialect.empty_branch_takes_next_line;

	if (has_body && t->token.kind == TOKEN_NEWLINE)
		report_warning(&t->core, slips_are_wanted(t) ? WARN_DROPPED : WARN_STYLE,
			       "nothing follows this false condition, so the next line is skipped");
	if (has_body)
		skip_body(t);
	interpreter_end_request(t);
	token_next(t);
}

bool condition_push_loop(struct troff *t)
{
	bool needs_cue = t->input.was_ever_compatible && !t->input.compatible;
	const char *end = needs_cue ? NULL : known_end(t, MEMO_BODY);

	if (end) {
		input_push_loop_in_place(&t->input, end);
		return true;
	}
	struct text *text = text_new();

	if (needs_cue)
		text_add(&text->contents, CODED(CUE_LONG_NAMES), NULL);
	bool is_closed = pass_new_body(t, MEMO_BODY, &text->contents);

	if (is_closed) {
		text_changed(&t->core, text);
		input_push_text(&t->input, SOURCE_LOOP, text);
	}
	text_release(&t->core, text);
	return is_closed;
}
