#include "formatter/troff/language/definition.h"

#include "formatter/troff/fonts/group.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/line/line.h"

/*
 * Whether a definition's escapes do nothing but name characters. Any other may depend on what the
 * caches know nothing of: a register, a colour's name, the line length.
 */
static bool only_names_characters(const struct text *definition)
{
	bool is_escaped = false;

	for (struct text_cursor cursor = text_cursor_on(&definition->contents);
	     text_cursor_next(&cursor);) {
		int letter = cursor.element >= INPUT_CODED ? cursor.element - INPUT_CODED
							   : cursor.element;

		if ((is_escaped || cursor.element >= CODED(' ')) &&
		    (letter >= 0x80 || !strchr("([CN-'`_", letter)))
			return false;
		is_escaped = cursor.element == '\\';
	}
	return true;
}

static void set_tokens(struct troff *t, struct text *definition)
{
	size_t depth = t->input.depth;

	input_push_text(&t->input, SOURCE_ENCLOSED, definition);
	for (token_next(t); t->token.kind != TOKEN_END; token_next(t)) {
		if (t->token.kind == TOKEN_NEWLINE) {
			report_mistake(&t->core, "a character's definition has a newline");
			break;
		}
		interpreter_set_token(t);
	}
	input_pop_to(&t->input, depth);
}

/* The character may be wanted in the middle of any token, so the lexer is put back afterwards. */
struct item definition_set(void *interpreter, const struct character *character,
			   struct text *definition, bool *varies)
{
	struct troff *t = interpreter;
	struct token token = t->token;
	int escape = t->lexer.escape;
	bool compatible = t->input.compatible;
	bool has_silent_escape = t->lexer.has_silent_escape;

	*varies = !only_names_characters(definition);
	budget_enter(&t->core);
	t->lexer.escape = '\\';
	t->input.compatible = false;
	environment_enter_scratch(&t->setter);
	t->setter.env->settings.type.defining = character;
	t->setter.env->settings.previous_position = t->setter.env->settings.type.position;
	set_tokens(t, definition);
	const struct item_list *list = &line_finish_scratch(&t->setter)->list;
	struct item group = group_of(&t->fonts, list->items, list->count);

	environment_leave_scratch(&t->setter);
	t->lexer.escape = escape;
	t->input.compatible = compatible;
	t->lexer.has_silent_escape = has_silent_escape;
	t->token = token;
	budget_leave(&t->core);
	return group;
}
