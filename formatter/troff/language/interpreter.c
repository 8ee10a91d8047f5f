#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/language/arguments.h"
#include "formatter/troff/language/condition.h"
#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/fast_text.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/paragraph.h"
#include "formatter/troff/line/tabs.h"
#include "formatter/troff/requests/requests.h"
#include "formatter/troff/store/macros.h"

/*
 * Text begins the first page, whose trap must run before the text is set (manual, §3). If so, the
 * current token is put back to be read after the trap, and this returns true.
 */
static bool defer_to_first_page(struct troff *t)
{
	if (t->page.has_begun || t->page.current != &t->page.top || t->env->is_scratch)
		return false;
	token_push(t, &t->token);
	page_begin(t, 0);
	return true;
}

/* The same, for a trap that springs as the finished lines of a paragraph are sent on. */
static bool defer_to_paragraph(struct troff *t)
{
	size_t depth = t->input.depth;

	if (!paragraph_has_backlog(t))
		return false;
	token_push(t, &t->token);
	if (!line_prepare_for_break(t))
		return true;
	input_pop_to(t, depth);
	t->input.saved_count--;
	return false;
}

void interpreter_set_token(struct troff *t)
{
	struct token *token = &t->token;

	switch (token->kind) {
	case TOKEN_CHARACTER:
		glyphs_add(t, character_typed(t, (uint32_t)token->c), token->c >= 0x80);
		break;
	case TOKEN_NAMED:
		glyphs_add(t, token->character, false);
		break;
	case TOKEN_SPACE:
		line_add_space(t, type_word_space(t), type_sentence_space(t));
		break;
	case TOKEN_ITEM:
		line_add(t, token->item);
		break;
	case TOKEN_TAB:
	case TOKEN_LEADER:
		tabs_advance(t, token->kind == TOKEN_LEADER);
		break;
	case TOKEN_BACKSPACE:
		line_add(t, item_motion(-type_word_space(t)));
		break;
	case TOKEN_ESCAPE:
		glyphs_add_escape(t, token->letter);
		break;
	case TOKEN_MARK_PLACE:
		t->input.interpolations++;
		register_set(t, token->name, units_clamp(line_input_position(t)));
		break;
	default:
		break;
	}
}

/* What a blank line does. */
static void interpreter_blank_line(struct troff *t)
{
	if (t->interpreter.blank_line_macro) {
		trap_spring(t, t->interpreter.blank_line_macro);
		return;
	}
	units distance = t->env->settings.vertical_spacing.value;

	line_break(t, false);
	if (t->page.trap_is_sprung || t->page.current->no_space)
		t->page.truncated_space += distance;
	else
		page_space(t, distance);
}

/* Heirloom's tail recursion: a call on a macro's last line takes that macro's place. */
static long drop_finished_caller(struct troff *t)
{
	struct input *input = &t->input;
	const struct source *top = input_top(input);

	if (input->tail_limit < 0 || !top || top->kind != SOURCE_MACRO || input->at != input->end)
		return 0;
	long calls = top->tail_calls + 1;

	if (input->tail_limit && calls > input->tail_limit)
		limit_exceeded(t, "tail calls", input->tail_limit);
	input_pop(t);
	return calls;
}

static void call_macro(struct troff *t, struct name *name, const struct macro *macro)
{
	struct text *text = text_share(macro->text);
	struct arguments *arguments =
		token_ends_line(&t->token) ? arguments_new(t) : arguments_read(t, '\n');
	long tail_calls = drop_finished_caller(t);
	struct source *source = input_push_text(t, SOURCE_MACRO, text);

	source->name = name;
	source->arguments = arguments;
	source->may_break = t->interpreter.may_break;
	source->tail_calls = tail_calls;
	text_release(t, text);
}

/* `.dexx` was a request and its operand before names could be long. */
static void warn_of_missing_space(struct troff *t, const struct name *name)
{
	const struct name *start =
		name->length > 2 ? table_get(&t->names.table, name->text, 2) : NULL;

	if (start && macro_is_defined(start) && !(t->reports.warnings & WARN_MAC))
		report_warning(t, WARN_SPACE, "no macro named '%s'; is a space missing after '%s'?",
			       name->text, start->text);
}

/* Whether the line has been put back, to be called again once a trap has run. */
static bool defer_call(struct troff *t, struct name *name, unsigned needs)
{
	bool wants_page = (needs & REQUEST_BEGINS_PAGE) && !t->page.has_begun &&
			  t->page.current == &t->page.top;
	bool wants_lines = paragraph_has_backlog(t) &&
			   ((needs & REQUEST_FOLLOWS_TEXT) || paragraph_reaches_trap(t));

	if (!wants_page && !wants_lines)
		return false;
	struct token current = t->token;
	size_t depth = t->input.depth;

	token_push(t, &current);
	t->token = (struct token){TOKEN_CALL, .name = name, .may_break = t->interpreter.may_break};
	if (wants_page ? defer_to_first_page(t) : defer_to_paragraph(t))
		return true;
	input_pop_to(t, depth);
	t->input.saved_count--;
	t->token = current;
	return false;
}

/* Returns whether the current token is still to be acted on. */
static bool run_line(struct troff *t, struct name *name)
{
	const struct request *request = name->macro ? name->macro->request : NULL;

	if (defer_call(t, name, request ? request->needs : 0))
		return false;
	if (!request) {
		if (!name->macro)
			warn_of_missing_space(t, name);
		call_macro(t, name, macro_for_reading(t, name, &name->macro));
		return false;
	}
	if (request->needs & REQUEST_CHANGES_HYPHENS)
		hyphenate_collected_words(t);
	request->run(t);
	if (request->needs & REQUEST_CONTINUES)
		return true;
	token_skip_line(t);
	return false;
}

void interpreter_call(struct troff *t, struct name *name)
{
	if (!run_line(t, name))
		token_next(t);
}

void interpreter_call_with_long_names(struct troff *t)
{
	bool compatible = t->input.compatible;
	bool outer = t->interpreter.was_compatible;
	bool continues = false;

	budget_enter(t);
	t->interpreter.was_compatible = compatible;
	t->input.compatible = false;
	struct name *name = operand_name(t, OPTIONAL);
	bool sets_mode = name && name->macro && name->macro->request &&
			 (name->macro->request->needs & REQUEST_SETS_SYNTAX);

	if (name)
		continues = run_line(t, name);
	else
		token_skip_line(t);
	if (!sets_mode)
		t->input.compatible = compatible;
	t->interpreter.was_compatible = outer;
	budget_leave(t);
	if (!continues)
		token_next(t);
}

/* At Heirloom's level 2, a long name that is unknown is a short one and its first operand. */
static struct name *split_unknown_name(struct troff *t, struct name *name)
{
	if (t->dialect.heirloom_level != 2 || name->macro || name->length <= 2 ||
	    (name->text[2] & 0xC0) == 0x80)
		return name;
	struct buffer *rest = input_scratch(t);

	buffer_add_string(rest, name->text + 2);
	buffer_add_byte(rest, token_ends_line(&t->token) ? '\n' : ' ');
	input_push_scratch(t, SOURCE_BYTES);
	token_set(&t->token, TOKEN_SPACE);
	return name_intern(t, name->text, 2);
}

static void control_line(struct troff *t)
{
	t->interpreter.may_break = t->token.c == t->env->settings.control;
	do
		token_next(t);
	while (t->token.kind == TOKEN_SPACE || t->token.kind == TOKEN_TAB);
	struct name *name = operand_name(t, OPTIONAL);

	if (name) {
		interpreter_call(t, split_unknown_name(t, name));
	} else {
		token_skip_line(t);
		token_next(t);
	}
}

/* \! at the start of a line (manual, §10.6). */
static void transparent_line(struct troff *t)
{
	struct buffer *line = &t->interpreter.operand;
	bool translates = t->page.current != &t->page.top;
	int c;

	line->length = 0;
	while ((c = copy_get(t)) != INPUT_END && c != '\n') {
		if (c != CODED('?'))
			text_add(line, translates ? character_translate_transparent(t, c) : c,
				 &t->input.item);
		text_check_size(t, line);
	}
	buffer_add_byte(line, '\n');
	page_pass_through(t, line);
}

static void leading_spaces(struct troff *t)
{
	struct interpreter *interpreter = &t->interpreter;
	units width = type_word_space(t);
	units count = 0;

	for (; t->token.kind == TOKEN_SPACE; token_next(t))
		count++;
	if (t->token.kind == TOKEN_NEWLINE) {
		interpreter_blank_line(t);
		return;
	}
	token_push(t, &t->token);
	interpreter->leading_spaces = units_clamp(count);
	interpreter->leading_space_width = count * width;
	interpreter->at_line_start = false;
	if (interpreter->leading_space_macro) {
		trap_spring(t, interpreter->leading_space_macro);
	} else {
		line_break(t, false);
		line_add(t, item_motion(count * width));
	}
}

/* Something formatted earlier is read again. Some kinds act, and are not simply set. */
static void reread_item(struct troff *t, struct item item)
{
	t->interpreter.at_line_start = item.kind == ITEM_BLANK || item.kind == ITEM_FILE;
	if (item.kind == ITEM_BLANK && t->env->settings.fills) {
		interpreter_blank_line(t);
	} else if (item.kind == ITEM_BLANK) {
		page_space(t, item.amount);
	} else if (item.kind == ITEM_FILE) {
		page_copy_file(t, item.name);
	} else if (item.kind == ITEM_SPACE && (item.flags & ITEM_UNFORMATTED)) {
		for (int i = 0; i < item.count; i++)
			line_add_space(t, item.space.word, item.space.sentence);
	} else if (item.kind == ITEM_MOTION && (item.flags & ITEM_UNFORMATTED)) {
		tabs_advance(t, false);
	} else {
		line_add(t, item);
		line_fill_after_item(t);
	}
}

static void end_line(struct troff *t)
{
	if (!t->interpreter.at_line_start || t->token.follows_silent_escape ||
	    t->env->line.was_interrupted) {
		line_end_input(t);
		t->interpreter.at_line_start = true;
	} else if (!defer_to_paragraph(t)) {
		interpreter_blank_line(t);
	}
}

static void set_text(struct troff *t)
{
	struct interpreter *interpreter = &t->interpreter;
	const struct token *token = &t->token;

	if (defer_to_first_page(t))
		return;
	if (token->kind == TOKEN_ITEM) {
		reread_item(t, token->item);
	} else if (interpreter->at_line_start && token_is_escape(token, '!')) {
		transparent_line(t);
	} else if (interpreter->at_line_start && token->kind == TOKEN_SPACE &&
		   !t->env->line.was_interrupted) {
		if (!defer_to_paragraph(t))
			leading_spaces(t);
	} else {
		interpreter->at_line_start = false;
		interpreter_set_token(t);
		if (token->kind != TOKEN_ESCAPE && !t->page.trap_is_sprung)
			run_set(t);
	}
}

/* The input has ended within a .while. Returns false if it has ended altogether. */
static bool repeat_loop(struct troff *t)
{
	size_t depth = t->input.depth;

	if (!depth || input_top(&t->input)->kind != SOURCE_LOOP)
		return false;
	input_rewind(t);
	token_next(t);
	if (!condition_branch(t)) {
		input_pop_to(t, depth - 1);
		token_next(t);
	}
	return true;
}

static bool starts_control_line(const struct troff *t)
{
	const struct settings *settings = &t->env->settings;

	return t->interpreter.at_line_start && !t->input.has_silent_escape &&
	       (t->token.c == settings->control || t->token.c == settings->no_break_control);
}

static void begin_trap(struct troff *t)
{
	input_top(&t->input)->interrupted_line_start = t->interpreter.at_line_start;
	t->interpreter.at_line_start = true;
	t->input.has_silent_escape = false;
}

static void end_trap(struct troff *t)
{
	t->interpreter.at_line_start = t->input.trap_left_line_start;
	t->input.has_silent_escape = false;
	if (t->input.trap_depth == 0)
		line_send_waiting(t);
}

static void call_again(struct troff *t)
{
	struct name *name = t->token.name;

	t->interpreter.may_break = t->token.may_break;
	token_next(t);
	interpreter_call(t, name);
}

void interpreter_run(struct troff *t)
{
	t->interpreter.at_line_start = true;
	token_next(t);
	for (;;) {
		t->page.trap_is_sprung = false;
		switch (t->token.kind) {
		case TOKEN_END:
			if (!repeat_loop(t))
				return;
			continue;
		case TOKEN_CALL:
			call_again(t);
			continue;
		case TOKEN_NEWLINE:
			end_line(t);
			break;
		case TOKEN_TRAP_BEGIN:
			begin_trap(t);
			break;
		case TOKEN_TRAP_END:
			end_trap(t);
			break;
		case TOKEN_EJECT:
			page_continue_ejecting(t);
			break;
		default:
			if (starts_control_line(t)) {
				control_line(t);
				continue;
			}
			set_text(t);
			break;
		}
		token_next(t);
	}
}
