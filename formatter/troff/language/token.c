#include "formatter/troff/language/token.h"

#include "formatter/troff/language/copy.h"
#include "formatter/troff/language/escape.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/language/slips.h"

void lexer_set_up(struct troff *t)
{
	t->lexer.escape = t->lexer.saved_escape = '\\';
	for (const char *letter = ":~)/,?#ABEFmMORVYZ";
	     *letter && t->core.dialect.lacks_gnu_escapes; letter++)
		t->lexer.escape_states[(int)*letter] = ESCAPE_NEEDS_LONG_NAMES;
}

static void take_cue(struct troff *t, int cue)
{
	switch (cue) {
	case CUE_SAVED_TOKEN:
		t->token = t->lexer.saved_tokens[--t->lexer.saved_count];
		break;
	case CUE_TRAP_BEGIN:
		token_set(&t->token, TOKEN_TRAP_BEGIN);
		break;
	case CUE_TRAP_END:
		token_set(&t->token, TOKEN_TRAP_END);
		break;
	default:
		t->page.ending.last_page_is_ejected |= cue == CUE_EJECT_LAST;
		token_set(&t->token, TOKEN_EJECT);
		break;
	}
}

/* Makes the token for an element that is no escape. False if the element is ignored. */
static bool take_element(struct troff *t, int c)
{
	struct token *token = &t->token;

	switch (c) {
	case INPUT_END:
		token_set(token, TOKEN_END);
		return true;
	case '\n':
		token_end_line(t);
		return true;
	case ' ':
		token_set(token, TOKEN_SPACE);
		return true;
	case '\t':
		token_set(token, TOKEN_TAB);
		return true;
	case '\001':
		token_set(token, TOKEN_LEADER);
		return true;
	case '\b':
		token_set(token, TOKEN_BACKSPACE);
		return true;
	case INPUT_ITEM:
		token_set(token, TOKEN_ITEM);
		token->item = t->input.item;
		return true;
	default:
		break;
	}
	if (c >= INPUT_CODED) {
		take_cue(t, c - INPUT_CODED);
		return true;
	}
	token->kind = TOKEN_CHARACTER;
	token->c = c;
	return !copy_rejects(t, c);
}

/* \E stands for the escape character, and so does nothing after one. */
static int escape_letter(struct troff *t)
{
	int c;

	do
		c = input_get(&t->input);
	while (c == 'E' && !escape_is_off(t, c));
	return c;
}

static bool take_escape_letter(struct troff *t, int letter)
{
	enum escape_result result = escape_read(t, letter);

	return result == ESCAPE_MADE_TOKEN || (result == ESCAPE_UNKNOWN && take_element(t, letter));
}

/* Acts on an escape whose backslash has been read. Returns whether that has made a token. */
static bool take_escape(struct troff *t)
{
	int letter = escape_letter(t);

	if (copy_interpolate(t, letter))
		return false;
	if (letter == '{' || letter == '}')
		braces_note(t, letter);
	/* A backslash before something that copy mode has read already changes nothing. */
	return take_escape_letter(t, letter >= CODED(' ') ? letter - INPUT_CODED : letter);
}

static bool take_diverted_escape(struct troff *t)
{
	t->input.reads_glyphs_as_text = true;
	bool has_token = take_escape(t);

	t->input.reads_glyphs_as_text = false;
	return has_token;
}

void token_next_other(struct troff *t)
{
	for (bool has_token = false; !has_token;) {
		int c = input_get(&t->input);

		if ((c == t->lexer.escape && c) || c == CODED('E'))
			has_token = take_escape(t);
		else if (c >= CODED(' '))
			has_token = take_escape_letter(t, c - INPUT_CODED);
		else if (c == INPUT_ITEM && t->input.item.kind == ITEM_GLYPH &&
			 (t->input.item.flags & GLYPH_WAS_ESCAPE))
			has_token = take_diverted_escape(t);
		else
			has_token = take_element(t, c);
	}
}

void token_push(struct troff *t, const struct token *token)
{
	RESERVE(t->lexer.saved_tokens, t->lexer.saved_capacity, t->lexer.saved_count + 1);
	t->lexer.saved_tokens[t->lexer.saved_count++] = *token;
	input_push_cue(&t->input, CUE_SAVED_TOKEN);
}

bool token_equals(const struct token *a, const struct token *b)
{
	if (a->kind != b->kind || a->c != b->c)
		return false;
	if (a->kind == TOKEN_NAMED)
		return a->character == b->character;
	return a->kind != TOKEN_ESCAPE || a->letter == b->letter;
}

bool token_can_delimit(const struct token *token)
{
	switch (token->kind) {
	case TOKEN_CHARACTER:
		return token->c >= 0x80 || !strchr("0123456789+-/*%<>=&:().", token->c);
	case TOKEN_ESCAPE:
		return token->letter != '~' && token->letter != ' ';
	case TOKEN_NAMED:
	case TOKEN_LEADER:
	case TOKEN_BACKSPACE:
		return true;
	default:
		return false;
	}
}

const char *token_describe(struct troff *t, const struct token *token)
{
	struct buffer *text = &t->lexer.description;

	text->length = 0;
	switch (token->kind) {
	case TOKEN_END:
	case TOKEN_NEWLINE:
		return "the end of the line";
	case TOKEN_SPACE:
		return "a space";
	case TOKEN_TAB:
		return "a tab";
	case TOKEN_CHARACTER:
		buffer_add_byte(text, '\'');
		buffer_add_utf8(text, (uint32_t)token->c);
		buffer_add_byte(text, '\'');
		break;
	case TOKEN_NAMED:
		buffer_printf(text, "'\\[%s]'", token->character->name);
		break;
	case TOKEN_ESCAPE:
		buffer_printf(text, "'\\%c'", token->letter);
		break;
	default:
		return "formatted material";
	}
	return buffer_string(text);
}

const struct character *token_character(struct troff *t)
{
	if (t->token.kind == TOKEN_CHARACTER)
		return character_typed(&t->fonts, (uint32_t)t->token.c);
	if (t->token.kind == TOKEN_NAMED)
		return t->token.character;
	if (token_is_escape(&t->token, 'e') && t->lexer.escape)
		return character_typed(&t->fonts, (uint32_t)t->lexer.escape);
	return NULL;
}

bool enclosure_next(struct troff *t, struct enclosure *enclosure)
{
	token_next(t);
	if (token_ends_line(&t->token)) {
		report_warning(&t->core, slips_category(t, WARN_DELIM), "the closing %s is missing",
			       token_describe(t, &enclosure->delimiter));
		enclosure->is_unclosed = true;
		return false;
	}
	return t->token.c != enclosure->delimiter.c ||
	       !token_equals(&t->token, &enclosure->delimiter) ||
	       !input_is_at_level(&t->input, enclosure->level);
}

bool enclosure_next_in_escape(struct troff *t, struct enclosure *enclosure)
{
	if (enclosure_next(t, enclosure))
		return true;
	if (t->token.kind == TOKEN_NEWLINE)
		input_push_bytes(&t->input, "\n", 1);
	return false;
}
