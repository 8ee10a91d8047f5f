#include "formatter/troff/language/fast_condition.h"

#include "formatter/troff/language/condition.h"
#include "formatter/troff/language/fast_copy.h"
#include "formatter/troff/language/fast_expression.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/scan.h"

/* Whether each character is a space or has been set in this type, so that nothing can come of it.
 */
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

static bool compare_words(const struct fast_input *in, const char *at, bool *are_equal)
{
	const struct plain_stop stop = {' ', (unsigned char)*at};
	struct troff *t = in->t;
	struct buffer *both = &t->interpreter.copied;

	both->length = 0;
	at = fast_copy_from(in, at + 1, both, stop);
	size_t first_length = both->length;

	if (fast_byte(in, at) != stop.also)
		return false;
	at = fast_copy_from(in, at + 1, both, stop);
	if (fast_byte(in, at) != stop.also || !compare(t, both, first_length, are_equal))
		return false;
	t->input.at = at + 1;
	t->lexer.has_silent_escape = false;
	token_next(t);
	return true;
}

/* `d name` or `r name` */
static bool test_name(const struct fast_input *in, const char *at, bool *exists)
{
	struct troff *t = in->t;
	int letter = fast_byte(in, at++);
	struct name *name =
		fast_byte(in, at) == ' ' && !t->input.compatible ? fast_name(in, &at) : NULL;

	if (!name)
		return false;
	t->input.at = at;
	token_next(t);
	*exists = letter == 'd' ? condition_is_defined(t, name) : register_exists(t, name);
	return true;
}

static bool test(const struct fast_input *in, const char *at, bool *holds)
{
	double value;

	switch (fast_byte(in, at)) {
	case '\'':
	case '"':
		return compare_words(in, at, holds);
	case 'd':
	case 'r':
		return test_name(in, at, holds);
	case '\\':
	case '(':
		if (!fast_expression(in->t, at, 'u', NULL, &value))
			return false;
		*holds = value > 0;
		return true;
	default:
		return false;
	}
}

bool fast_condition(struct troff *t, bool *holds)
{
	const struct fast_input in = fast_input_at_hand(t);
	bool is_negated = fast_byte(&in, t->input.at) == '!';

	if (t->token.kind != TOKEN_SPACE || !fast_paths_apply(t) ||
	    !test(&in, t->input.at + is_negated, holds))
		return false;
	*holds ^= is_negated;
	return true;
}
