#include "formatter/troff/language/interpreter.h"

#include "formatter/troff/language/arguments.h"
#include "formatter/troff/language/condition.h"
#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/fast_lines.h"
#include "formatter/troff/language/fast_text.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/language/request.h"
#include "formatter/troff/language/slips.h"
#include "formatter/troff/language/waiting.h"
#include "formatter/troff/line/glyphs.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/spaces.h"
#include "formatter/troff/line/tabs.h"
#include "formatter/troff/store/macros.h"

void interpreter_set_token(struct troff *t)
{
	struct token *token = &t->token;

	switch (token->kind) {
	case TOKEN_CHARACTER:
		glyphs_add(&t->setter, character_typed(&t->fonts, (uint32_t)token->c),
			   token->c >= 0x80);
		if (token->c == t->lexer.escape && t->core.dialect.diverted_backslash_is_escape)
			glyphs_note_escape(&t->setter);
		break;
	case TOKEN_NAMED:
		glyphs_add(&t->setter, token->character, false);
		break;
	case TOKEN_SPACE:
		line_add_space(&t->setter, space_of_word(&t->setter),
			       space_of_sentence(&t->setter));
		break;
	case TOKEN_ITEM:
		line_add(&t->setter, token->item);
		break;
	case TOKEN_TAB:
	case TOKEN_LEADER:
		tabs_advance(&t->setter, token->kind == TOKEN_LEADER);
		break;
	case TOKEN_BACKSPACE:
		line_add(&t->setter, item_motion(-space_of_word(&t->setter)));
		break;
	case TOKEN_ESCAPE:
		if (token->letter != 'e')
			glyphs_add_escape(&t->setter, token->letter);
		else if (t->lexer.escape)
			glyphs_add(&t->setter, token_character(t), false);
		break;
	case TOKEN_MARK_PLACE:
		register_set(t, token->name, units_clamp(line_input_position(&t->setter)));
		break;
	default:
		break;
	}
}

/* A blank line runs the macro of .blm, or else breaks and leaves a line's space. */
static void interpreter_blank_line(struct troff *t)
{
	if (t->interpreter.blank_line_macro) {
		trap_spring(&t->page, t->interpreter.blank_line_macro);
		return;
	}
	units distance = t->setter.env->settings.vertical_spacing.value;

	line_break(&t->setter, false);
	if (t->page.trap_is_sprung || t->page.current->no_space)
		t->page.truncated_space += distance;
	else
		page_space(&t->page, distance);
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
		limit_exceeded(&t->core, "tail calls", input->tail_limit);
	input_pop(&t->input);
	return calls;
}

static void call_macro(struct troff *t, struct name *name, const struct macro *macro)
{
	struct text *text = text_share(macro->text);
	struct arguments *arguments =
		token_ends_line(&t->token) ? arguments_new(&t->input) : arguments_read(t, '\n');
	long tail_calls = drop_finished_caller(t);
	struct source *source = input_push_text(&t->input, SOURCE_MACRO, text);

	source->name = name;
	source->arguments = arguments;
	source->may_break = t->interpreter.may_break;
	source->tail_calls = tail_calls;
	text_release(&t->core, text);
}

/* Old documents write `.dexx` for `.de xx`, which is one unknown name where names are long. */
static void warn_of_missing_space(struct troff *t, const struct name *name)
{
	const struct name *start =
		name->length > 2 ? table_get(&t->core.names.table, name->text, 2) : NULL;

	if (start && macro_is_defined(start) && !(t->core.reports.warnings & WARN_MAC))
		report_warning(&t->core, WARN_SPACE,
			       "no macro named '%s'; is a space missing after '%s'?", name->text,
			       start->text);
}

/* Returns whether the current token is still to be acted on. */
static bool run_line(struct troff *t, struct name *name)
{
	const struct request *request = name->macro ? name->macro->request : NULL;

	if (waiting_to_call(t, name, request ? request->needs : 0))
		return false;
	if (!request) {
		if (!macro_is_defined(name) && !slips_check_call(t, name) && !name->macro)
			warn_of_missing_space(t, name);
		call_macro(t, name, macro_for_reading(&t->core, name, &name->macro));
		return false;
	}
	if (request->needs & REQUEST_CHANGES_HYPHENS)
		hyphenate_collected_words(&t->setter);
	struct call outer = t->interpreter.call;

	t->interpreter.call = (struct call){name, t->core.reports.count};
	request->run(t);
	if (!(request->needs & REQUEST_CONTINUES))
		operands_end(t);
	t->interpreter.call = outer;
	return request->needs & REQUEST_CONTINUES;
}

void interpreter_end_request(struct troff *t)
{
	t->interpreter.call.request = NULL;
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

	budget_enter(&t->core);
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
	budget_leave(&t->core);
	if (!continues)
		token_next(t);
}

/* At Heirloom's level 2, a long name that is unknown is a short one and its first operand. */
static struct name *split_unknown_name(struct troff *t, struct name *name)
{
	if (t->core.dialect.extension_level != 2 || name->macro || name->length <= 2 ||
	    (name->text[2] & 0xC0) == 0x80)
		return name;
	struct buffer *rest = input_scratch(&t->input);

	buffer_add_string(rest, name->text + 2);
	buffer_add_byte(rest, token_ends_line(&t->token) ? '\n' : ' ');
	input_push_scratch(&t->input, SOURCE_BYTES);
	token_set(&t->token, TOKEN_SPACE);
	return name_intern(&t->core, name->text, 2);
}

static void control_line(struct troff *t)
{
	struct name *name = NULL;

	if (!fast_lines_run(t, &name))
		return;
	t->interpreter.may_break = t->token.c == t->setter.env->settings.control;
	if (name) {
		token_next(t);
	} else {
		/* Spaces may follow the control character, so it stands for the first. */
		token_set(&t->token, TOKEN_SPACE);
		name = operand_name(t, OPTIONAL);
	}
	if (name) {
		interpreter_call(t, split_unknown_name(t, name));
	} else {
		token_skip_line(t);
		token_next(t);
	}
}

/* An element of a \! line, after .tr. */
static int translate_transparent(struct troff *t, int element)
{
	if (element <= ' ' || element >= INPUT_ITEM)
		return element;
	const struct character *character = character_typed(&t->fonts, (uint32_t)element);

	if (!character->translates_transparent)
		return element;
	if (character->stands_for)
		return character->stands_for == ' ' ? ' ' : CODED(character->stands_for);
	if (character->translation && character->translation->unicode)
		return (int)character->translation->unicode;
	return element;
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
			text_add(line, translates ? translate_transparent(t, c) : c,
				 &t->input.item);
		text_check_size(&t->core, line);
	}
	buffer_add_byte(line, '\n');
	page_pass_through(&t->page, line);
}

static void leading_spaces(struct troff *t)
{
	struct interpreter *interpreter = &t->interpreter;
	units width = space_of_word(&t->setter);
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
		trap_spring(&t->page, interpreter->leading_space_macro);
	} else {
		line_break(&t->setter, false);
		line_add(&t->setter, item_motion(count * width));
	}
}

/* Something formatted earlier is read again. Some kinds act, and are not simply set. */
static void reread_item(struct troff *t, struct item item)
{
	t->interpreter.at_line_start = item.kind == ITEM_BLANK || item.kind == ITEM_FILE;
	if (item.kind == ITEM_BLANK && t->setter.env->settings.fills) {
		interpreter_blank_line(t);
	} else if (item.kind == ITEM_BLANK) {
		page_space(&t->page, item.amount);
	} else if (item.kind == ITEM_FILE) {
		page_copy_file(&t->page, item.name);
	} else if (item.kind == ITEM_SPACE && (item.flags & ITEM_UNFORMATTED)) {
		for (int i = 0; i < item.count; i++)
			line_add_space(&t->setter, item.space.word, item.space.sentence);
	} else if (item.kind == ITEM_MOTION && (item.flags & ITEM_UNFORMATTED)) {
		tabs_advance(&t->setter, false);
	} else {
		line_add(&t->setter, item);
		line_fill_after_item(&t->setter);
		fast_text_reread(t);
	}
}

static void end_line(struct troff *t)
{
	if (!t->interpreter.at_line_start || t->token.follows_silent_escape ||
	    t->setter.env->line.was_interrupted) {
		line_end_input(&t->setter);
		t->interpreter.at_line_start = true;
	} else if (!waiting_for_paragraph(t)) {
		interpreter_blank_line(t);
	}
}

static void set_text(struct troff *t)
{
	struct interpreter *interpreter = &t->interpreter;
	const struct token *token = &t->token;

	if (waiting_for_first_page(t))
		return;
	if (token->kind == TOKEN_ITEM) {
		reread_item(t, token->item);
	} else if (interpreter->at_line_start && token_is_escape(token, '!')) {
		transparent_line(t);
	} else if (interpreter->at_line_start && token->kind == TOKEN_SPACE &&
		   !t->setter.env->line.was_interrupted) {
		if (!waiting_for_paragraph(t))
			leading_spaces(t);
	} else {
		interpreter->at_line_start = false;
		if (!fast_text_set(t))
			interpreter_set_token(t);
	}
}

/* The input has ended within a .while. Returns false if it has ended altogether. */
static bool repeat_loop(struct troff *t)
{
	size_t depth = t->input.depth;

	if (!depth || input_top(&t->input)->kind != SOURCE_LOOP)
		return false;
	input_rewind(&t->input);
	token_set(&t->token, TOKEN_SPACE);
	if (!condition_branch(t)) {
		input_pop_to(&t->input, depth - 1);
		token_next(t);
	}
	return true;
}

static bool starts_control_line(const struct troff *t)
{
	const struct settings *settings = &t->setter.env->settings;

	return t->interpreter.at_line_start && !t->lexer.has_silent_escape &&
	       (t->token.c == settings->control || t->token.c == settings->no_break_control);
}

static void begin_trap(struct troff *t)
{
	input_top(&t->input)->interrupted_line_start = t->interpreter.at_line_start;
	t->interpreter.at_line_start = true;
	t->lexer.has_silent_escape = false;
}

static void end_trap(struct troff *t)
{
	t->interpreter.at_line_start = t->input.trap_left_line_start;
	t->lexer.has_silent_escape = false;
	if (t->input.trap_depth <= t->setter.env->flow.waiting_depth)
		line_send_waiting(&t->setter);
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
			page_continue_ejecting(&t->page);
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
