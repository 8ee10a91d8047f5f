#include "formatter/troff/language/fast_condition.h"

#include "formatter/troff/language/fast_copy.h"
#include "formatter/troff/language/fast_expression.h"

/* Whether each character is known to print as itself, so that words look alike only if equal. */
static bool prints_as_typed(struct troff *t, const struct buffer *text)
{
	if (!text->length)
		return true;
	if (t->fonts.characters.field_delimiter || t->setter.env->settings.hyphen_indicator ||
	    t->fonts.settings->quotes.opening)
		return false;
	const struct type_cache *type_cache = type_cache_current(&t->fonts);

	for (size_t i = 0; i < text->length; i++) {
		unsigned char c = (unsigned char)text->bytes[i];
		const struct sort *sort = c < 0x80 && c != '\\' ? type_cache->ascii[c].sort : NULL;

		if (!sort || sort->character != &t->fonts.characters.ascii[c] ||
		    sort->character->stands_for)
			return false;
	}
	return true;
}

static bool compare_words(struct troff *t, const char *at, bool *are_equal)
{
	const struct plain_stop stop = {' ' + 1, (unsigned char)*at};
	struct buffer *words = &t->interpreter.compared;

	words->length = 0;
	at = fast_copy_from(t, at + 1, words, stop);
	size_t first = words->length;

	if (fast_byte(t, at) != stop.also)
		return false;
	at = fast_copy_from(t, at + 1, words, stop);
	if (fast_byte(t, at) != stop.also || !prints_as_typed(t, words))
		return false;
	*are_equal = words->length == 2 * first &&
		     (!first || memcmp(words->bytes, words->bytes + first, first) == 0);
	t->input.at = at + 1;
	t->lexer.has_silent_escape = false;
	token_next(t);
	return true;
}

bool fast_condition(struct troff *t, bool *holds)
{
	const char *at = t->input.at;
	double value;

	if (t->token.kind != TOKEN_SPACE || !fast_paths_apply(t))
		return false;
	bool is_negated = fast_byte(t, at) == '!';

	at += is_negated;
	int c = fast_byte(t, at);

	if (c == '\'' || c == '"') {
		if (!compare_words(t, at, holds))
			return false;
	} else {
		if ((c != '\\' && c != '(') || !fast_expression(t, at, 'u', NULL, &value))
			return false;
		*holds = value > 0;
	}
	*holds ^= is_negated;
	return true;
}
