#include "formatter/troff/language/fast_names.h"

#include "formatter/troff/language/fast_copy.h"

/* A name of `length` bytes at `start` was met at `*at`, and reading goes on at `entry.end`. */
static struct name *take(const struct fast_input *in, const char **at, const char *start,
			 size_t length, struct memo_entry entry)
{
	entry.name = name_intern(&in->t->core, start, length);
	if (in->text)
		text_remember(&in->t->core, in->text, *at, entry);
	*at = entry.end;
	return entry.name;
}

/* A name with strings, arguments or registers in it, which may differ each time. */
static struct name *build_name(const struct fast_input *in, const char **at, const char *start,
			       bool is_bracketed)
{
	const struct plain_stop stop = is_bracketed ? PLAIN_BRACKETED : PLAIN_WORD;
	struct buffer *text = &in->t->lexer.name;
	size_t outer = text->length;
	struct fast_input inner = *in;

	if (++inner.depth > FAST_COPY_DEEPEST)
		return NULL;
	const char *end = fast_copy_from(&inner, start, text, stop);
	size_t length = text->length - outer;
	int next = fast_byte(in, end);

	text->length = outer;
	if (!length || !(is_bracketed ? next == ']' : fast_ends_word(next)) ||
	    plain_span_with_slack(text->bytes + outer, length, stop) != length)
		return NULL;
	*at = end + is_bracketed;
	return name_intern(&in->t->core, text->bytes + outer, length);
}

struct name *fast_name_unseen(const struct fast_input *in, const char **at)
{
	const char *start = *at;

	while (fast_byte(in, start) == ' ' || fast_byte(in, start) == '\t')
		start++;
	size_t length = plain_span(start, in->end, PLAIN_WORD, '\\');
	int next = fast_byte(in, start + length);

	if (next == '\\')
		return build_name(in, at, start, false);
	if (!length || !fast_ends_word(next))
		return NULL;
	return take(in, at, start, length, (struct memo_entry){start + length, .kind = MEMO_NAME});
}

static bool is_name_character(int c)
{
	return c > ' ' && c < 0x80 && c != '\\';
}

struct name *fast_escape_name_unseen(const struct fast_input *in, const char **at)
{
	int c = fast_byte(in, *at);

	/* After \n, a sign is no name. */
	if (!is_name_character(c) || c == '+' || c == '-')
		return NULL;
	const char *start = *at + (c == '(' || c == '[');
	size_t length = 1 + (c == '(');

	if (c == '(' && !(is_name_character(fast_byte(in, start)) &&
			  is_name_character(fast_byte(in, start + 1))))
		return NULL;
	if (c == '[') {
		if (in->t->input.compatible)
			return NULL;
		length = plain_span(start, in->end, PLAIN_BRACKETED, '\\');
		if (fast_byte(in, start + length) == '\\')
			return build_name(in, at, start, true);
		if (!length || fast_byte(in, start + length) != ']')
			return NULL;
	}
	return take(in, at, start, length,
		    (struct memo_entry){start + length + (c == '['), .kind = MEMO_ESCAPE_NAME});
}
