#include "formatter/troff/language/fast_names.h"

#include "formatter/troff/language/fast_copy.h"

/* A name of `length` bytes at `start` was met at `*at`, and reading goes on at `end`. */
static struct name *take(struct troff *t, enum memo_kind kind, const char **at, const char *start,
			 size_t length, const char *end)
{
	struct name *name = name_intern(&t->core, start, length);

	memo_keep(&t->input, kind, *at, end, name);
	*at = end;
	return name;
}

static bool ends_name(int c)
{
	return c == ' ' || c == '\n';
}

/* A name with strings, arguments or registers in it, which may differ each time. */
static struct name *build_name(struct troff *t, const char **at, const char *start)
{
	struct buffer *text = &t->lexer.name;
	size_t outer = text->length;
	const char *end = fast_copy_from(t, start, text, PLAIN_WORD);
	size_t length = text->length - outer;
	const char *bytes = buffer_string(text) + outer;

	text->length = outer;
	if (!length || !ends_name(fast_byte(t, end)) ||
	    plain_span(bytes, bytes + length, PLAIN_WORD, '\\') != length)
		return NULL;
	*at = end;
	return name_intern(&t->core, bytes, length);
}

struct name *fast_name_unseen(struct troff *t, const char **at)
{
	const char *start = *at;

	while (fast_byte(t, start) == ' ')
		start++;
	size_t length = plain_span(start, t->input.end, PLAIN_WORD, '\\');
	int next = fast_byte(t, start + length);

	if (next == '\\')
		return build_name(t, at, start);
	return length && ends_name(next) ? take(t, MEMO_NAME, at, start, length, start + length)
					 : NULL;
}

static bool is_name_character(int c)
{
	return c > ' ' && c < 0x80 && c != '\\';
}

struct name *fast_escape_name_unseen(struct troff *t, const char **at)
{
	int c = fast_byte(t, *at);

	/* After \n, a sign is no name. */
	if (!is_name_character(c) || c == '+' || c == '-')
		return NULL;
	const char *rest = *at + 1;

	if (c == '(')
		return is_name_character(fast_byte(t, rest)) &&
				       is_name_character(fast_byte(t, rest + 1))
			       ? take(t, MEMO_ESCAPE_NAME, at, rest, 2, rest + 2)
			       : NULL;
	if (c != '[')
		return take(t, MEMO_ESCAPE_NAME, at, *at, 1, rest);
	size_t length = plain_span(rest, t->input.end, PLAIN_BRACKETED, '\\');

	if (!length || fast_byte(t, rest + length) != ']' || t->input.compatible)
		return NULL;
	return take(t, MEMO_ESCAPE_NAME, at, rest, length, rest + length + 1);
}
