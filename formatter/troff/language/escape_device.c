/* The escapes that speak to the driver (manual, §10.7). */
#include "formatter/troff/fonts/reading.h"
#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/escape.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/line/built.h"
#include "formatter/troff/store/macros.h"

static const char structure_control[] = "X structure: ";

static void spell_token(struct troff *t, struct buffer *text)
{
	const struct token *token = &t->token;
	const struct character *character = token_character(t);

	if (token->kind == TOKEN_CHARACTER)
		buffer_add_utf8(text, (uint32_t)token->c);
	else if (character)
		character_spell(text, character);
	else if (token->kind == TOKEN_ITEM)
		item_spell(text, &token->item);
	else if (token->kind == TOKEN_TAB)
		buffer_add_byte(text, '\t');
	else if (token->kind == TOKEN_SPACE || token_is_escape(token, ' ') ||
		 token_is_escape(token, '~'))
		buffer_add_byte(text, ' ');
	text_check_size(&t->core, text);
}

/* The delimited argument after `prefix`. A change of font within it does not last. */
static enum escape_result read_control(struct troff *t, const char *prefix)
{
	struct buffer text = {0};

	buffer_add_string(&text, prefix);
	token_next(t);
	struct enclosure enclosure = enclosure_open(t);

	environment_enter_scratch(&t->setter);
	while (enclosure_next_in_escape(t, &enclosure))
		spell_token(t, &text);
	environment_leave_scratch(&t->setter);
	bool is_structure =
		strncmp(buffer_string(&text), structure_control, strlen(structure_control)) == 0;
	enum escape_result result = ESCAPE_DONE;

	if (!is_structure)
		result = escape_yield(t, build_control(&t->setter, buffer_string(&text)));
	else if (t->setter.tags.are_wanted && !t->interpreter.is_measuring &&
		 !t->setter.env->is_compared)
		tags_state(&t->setter, text.bytes + strlen(structure_control));
	t->lexer.has_silent_escape |= is_structure;
	buffer_free(&text);
	return result;
}

void escape_state_structure(struct troff *t)
{
	struct buffer text = {0};

	token_skip_blanks(t);
	for (; !token_ends_line(&t->token); token_next(t))
		spell_token(t, &text);
	tags_state(&t->setter, buffer_string(&text));
	buffer_free(&text);
}

struct item escape_device_text(struct troff *t, const struct buffer *text)
{
	struct buffer control = {0};
	struct token current = t->token;
	size_t depth = t->input.depth;

	buffer_add_string(&control, "X ");
	if (t->core.dialect.device_text_keeps_escapes) {
		text_spell(&control, text);
	} else {
		buffer_add(input_scratch(&t->input), text->bytes, text->length);
		input_push_scratch(&t->input, SOURCE_ENCLOSED);
		environment_enter_scratch(&t->setter);
		for (token_next(t); t->token.kind != TOKEN_END; token_next(t))
			spell_token(t, &control);
		environment_leave_scratch(&t->setter);
		input_pop_to(&t->input, depth);
		t->token = current;
	}
	struct item item = build_control(&t->setter, buffer_string(&control));

	buffer_free(&control);
	return item;
}

bool escape_device_macro(struct troff *t, struct name *name, struct item *item)
{
	const struct macro *macro = macro_for_reading(&t->core, name, &name->macro);
	struct buffer control = {0};

	if (!macro)
		return false;
	budget_spend(&t->core, macro->text->contents.length);
	buffer_add_string(&control, "X ");
	text_spell(&control, &macro->text->contents);
	*item = build_control(&t->setter, buffer_string(&control));
	buffer_free(&control);
	return true;
}

static enum escape_result read_suppression(struct troff *t)
{
	const struct name *name = copy_escape_name(t);
	int *depth = &t->lexer.suppression_depth;

	if (!name)
		return ESCAPE_DONE;
	switch (name->text[0]) {
	case '0':
	case '1':
	case '2':
		if (*depth == 0)
			return escape_yield(t, item_amount(ITEM_SUPPRESS, name->text[0] - '0'));
		break;
	case '3':
		*depth += *depth < INT32_MAX;
		break;
	case '4':
		*depth -= *depth > 0;
		break;
	case '5':
		if (*depth == 0 && name->length > 2)
			report_note(&t->core, "image %s", name->text + 2);
		break;
	default:
		report_mistake(&t->core, "\\O takes a digit from 0 to 5, not '%s'", name->text);
		break;
	}
	return ESCAPE_DONE;
}

static enum escape_result read_link(struct troff *t, const char *prefix)
{
	t->lexer.link_is_open = !t->lexer.link_is_open;
	if (t->lexer.link_is_open)
		return read_control(t, prefix);
	return escape_yield(t, build_control(&t->setter, "X link: close"));
}

enum escape_result escape_tell_device(struct troff *t, int letter)
{
	struct name *name;
	struct item item;

	switch (letter) {
	case 'A':
		return read_control(t, "X anchor: ");
	case 'T':
		return read_link(t, "X link: open #");
	case 'W':
		return read_link(t, "X link: open ");
	case 'O':
		return read_suppression(t);
	case 'Y':
		name = copy_escape_name(t);
		return name && escape_device_macro(t, name, &item) ? escape_yield(t, item)
								   : ESCAPE_DONE;
	default:
		return read_control(t, "X ");
	}
}
