#include "formatter/troff/language/fast_condition.h"

#include "formatter/troff/language/condition.h"
#include "formatter/troff/language/fast_copy.h"
#include "formatter/troff/language/fast_expression.h"
#include "formatter/troff/language/fast_lines.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/scan.h"

/* Whether each character is a space or has been set in this type, and so causes no message. */
static bool are_known(const struct type_cache *type_cache, const struct buffer *text)
{
	for (size_t i = 0; i < text->length; i++) {
		unsigned char c = (unsigned char)text->bytes[i];

		if (c != ' ' && (c >= 0x80 || c == '\\' || !type_cache->ascii[c].sort))
			return false;
	}
	return true;
}

/* Whether the words have ended at `index`, or have a character there that is like no other. */
static bool is_distinct(struct troff *t, struct span words, size_t index)
{
	if (index == words.length)
		return true;
	unsigned char c = (unsigned char)words.start[index];
	const struct sort *sort = c == ' ' ? NULL : type_cache_current(&t->fonts)->ascii[c].sort;

	return sort && sort->character == &t->fonts.characters.ascii[c] &&
	       !sort->character->stands_for && !sort->contents;
}

/* Whether it is all one \?...\?, which stands for its bytes however they would print. */
static bool is_embedded(struct span words)
{
	static const char mark[] = {(char)BYTE_CODE, '?'};
	size_t at = sizeof mark;

	if (words.length < 2 * sizeof mark || memcmp(words.start, mark, sizeof mark) != 0)
		return false;
	while (at + sizeof mark < words.length && memcmp(words.start + at, mark, sizeof mark) != 0)
		at++;
	return at + sizeof mark == words.length && memcmp(words.start + at, mark, sizeof mark) == 0;
}

/* The two lie one after the other in `both`. False if only setting them would tell. */
static bool compare(struct troff *t, struct buffer *both, size_t first_length, bool *are_equal)
{
	struct span first = {buffer_string(both), first_length};
	struct span second = {first.start + first.length, both->length - first.length};
	size_t same = 0;

	while (same < first.length && same < second.length &&
	       first.start[same] == second.start[same])
		same++;
	*are_equal = same == first.length && same == second.length;
	if (!both->length || (is_embedded(first) && is_embedded(second)))
		return true;
	return !t->fonts.characters.field_delimiter && !t->setter.env->settings.hyphen_indicator &&
	       !t->fonts.settings->quotes.opening &&
	       are_known(type_cache_current(&t->fonts), both) && is_distinct(t, first, same) &&
	       is_distinct(t, second, same);
}

/* Each of the next functions returns where its condition ends, or NULL. */

static const char *compare_words(const struct fast_input *in, const char *at, bool *are_equal)
{
	const struct plain_stop stop = {' ', (unsigned char)*at};
	struct buffer *both = &in->t->interpreter.copied;

	both->length = 0;
	at = fast_copy_from(in, at + 1, both, stop);
	size_t first_length = both->length;

	if (fast_byte(in, at) != stop.also)
		return NULL;
	at = fast_copy_from(in, at + 1, both, stop);
	return fast_byte(in, at) == stop.also && compare(in->t, both, first_length, are_equal)
		       ? at + 1
		       : NULL;
}

/* `d name` or `r name` */
static const char *test_name(const struct fast_input *in, const char *at, bool *exists)
{
	int letter = fast_byte(in, at++);
	struct name *name =
		fast_byte(in, at) == ' ' && !in->t->input.compatible ? fast_name(in, &at) : NULL;

	if (!name)
		return NULL;
	*exists = letter == 'd' ? condition_is_defined(in->t, name) : register_exists(in->t, name);
	return at;
}

/* \A'word', and nothing more. */
static const char *test_spelling(const struct fast_input *in, const char *at, bool *is_name)
{
	struct troff *t = in->t;
	struct buffer *word = &t->interpreter.copied;

	if (fast_byte(in, at) != '\'' || escape_is_off(t, 'A') ||
	    t->core.dialect.escape_a_makes_anchor)
		return NULL;
	word->length = 0;
	at = fast_copy_from(in, at + 1, word, (struct plain_stop){' ' + 1, '\''});
	if (fast_byte(in, at) != '\'' || fast_byte(in, at + 1) != ' ')
		return NULL;
	for (size_t i = 0; i < word->length; i++) {
		if ((unsigned char)word->bytes[i] >= 0x80 || word->bytes[i] == '\\')
			return NULL;
	}
	*is_name = word->length > 0;
	return at + 1;
}

static inline const char *test(const struct fast_input *in, const char *at, bool *holds)
{
	int c = fast_byte(in, at);
	double value;

	if (c == '\\' && fast_byte(in, at + 1) == 'A')
		return test_spelling(in, at + 2, holds);
	if (c == '\\' || c == '(') {
		at = fast_expression_at(in, at, 'u', NULL, &value);
		*holds = at && value > 0;
		return at;
	}
	if (c == 'n' || c == 't') {
		*holds = in->t->core.nroff == (c == 'n');
		return at + 1;
	}
	if (c == 'd' || c == 'r')
		return test_name(in, at, holds);
	return c == '\'' || c == '"' ? compare_words(in, at, holds) : NULL;
}

const char *fast_condition_at(const struct fast_input *in, const char *at, bool *holds)
{
	bool is_negated = fast_byte(in, at) == '!';

	*holds = false;
	at = test(in, at + is_negated, holds);
	*holds ^= is_negated;
	return at;
}

bool fast_condition(struct troff *t, bool *holds)
{
	const struct fast_input in = fast_input_at_hand(t);
	const char *end = t->token.kind == TOKEN_SPACE && fast_paths_apply(t)
				  ? fast_condition_at(&in, t->input.at, holds)
				  : NULL;

	if (!end)
		return false;
	t->input.at = end;
	t->lexer.has_silent_escape = false;
	token_next(t);
	return true;
}

static bool opens_body(const struct fast_input *in, const char *at)
{
	return fast_byte(in, at) == BYTE_CODE && at[1] == '{';
}

const char *fast_condition_branch(const struct fast_input *in, const char *at, bool holds)
{
	if (holds) {
		at = fast_skip_spaces(in, at);
		return fast_branch_at(in, opens_body(in, at) ? at + 2 : at);
	}
	bool is_open = opens_body(in, at);
	const struct memo_entry *known =
		in->text && (is_open || fast_byte(in, at) == ' ')
			? memo_find(in->text->memo, is_open ? MEMO_OPEN_BODY : MEMO_BODY,
				    at + 1 + is_open, in->end)
			: NULL;

	return known ? known->end : NULL;
}
