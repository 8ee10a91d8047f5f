#include "formatter/troff/language/fast_copy.h"

#include "formatter/troff/input/arguments.h"
#include "formatter/troff/language/fast_expression.h"

/* Copies whole blocks, and then keeps only the plain part: most runs are shorter than one. */
static inline const char *copy_plain(const char *at, const char *end, struct buffer *text,
				     struct plain_stop stop)
{
	while (PLAIN_HAS_BLOCKS && end - at >= PLAIN_BLOCK) {
		size_t plain = plain_in_block(at, stop, '\\');

		memcpy(buffer_room(text, PLAIN_BLOCK), at, PLAIN_BLOCK);
		text->length += plain;
		at += plain;
		if (plain < PLAIN_BLOCK)
			return at;
	}
	char *out = buffer_room(text, (size_t)(end - at));

	while (at < end && !PLAIN_ENDS_AT((unsigned char)*at, stop, '\\'))
		*out++ = *at++;
	text->length = (size_t)(out - text->bytes);
	return at;
}

/* The commonest of the escapes that copy mode leaves for later. */
static bool is_left_for_later(int letter)
{
	return letter == 'f' || letter == 's' || letter == '(' || letter == '[' || letter == 'h' ||
	       letter == 'v' || letter == 'w';
}

/* Copies all that brings in no other text. */
static inline const char *copy_literal(const struct troff *t, const char *at, const char *end,
				       struct buffer *text, struct plain_stop stop)
{
	for (;;) {
		at = copy_plain(at, end, text, stop);
		if (end - at < 2)
			return at;
		int letter = (unsigned char)at[1];

		if ((unsigned char)*at == BYTE_CODE && letter >= ' ') {
			buffer_add(text, at, 2);
			at += 2;
		} else if (*at == '\\' && (letter == '\\' || is_left_for_later(letter)) &&
			   !escape_is_off(t, letter)) {
			buffer_add_byte(text, '\\');
			at += letter == '\\' ? 2 : 1;
		} else {
			return at;
		}
	}
}

/* Copies all of a string or an argument, or else none of it. */
static bool copy_whole(struct troff *t, const struct buffer *from, size_t start, size_t length,
		       struct buffer *text, struct plain_stop stop)
{
	size_t before = text->length;

	if (!length)
		return true;
	const char *end = from->bytes + start + length;

	if (copy_literal(t, end - length, end, text, stop) != end) {
		text->length = before;
		return false;
	}
	budget_spend(&t->core, length);
	text_check_size(&t->core, text);
	return true;
}

static bool copy_string(struct troff *t, const char **at, struct buffer *text,
			struct plain_stop stop)
{
	struct name *name = fast_escape_name(t, at);
	const struct macro *macro = name ? *locals_string(&t->input, name) : NULL;

	return macro && !macro->request && !macro->has_lines &&
	       copy_whole(t, &macro->text->contents, 0, macro->text->contents.length, text, stop);
}

static bool copy_argument(struct troff *t, const char **at, struct buffer *text,
			  struct plain_stop stop)
{
	int digit = fast_byte(t, *at);

	if (digit < '1' || digit > '9')
		return false;
	const struct source *caller = input_caller(&t->input);
	const struct arguments *arguments = caller ? caller->arguments : NULL;
	size_t index = (arguments ? arguments->first : 0) + (size_t)(digit - '1');

	++*at;
	return !arguments || index >= arguments->count ||
	       copy_whole(t, &arguments->text, arguments->items[index].start,
			  arguments->items[index].length, text, stop);
}

static bool copy_register(struct troff *t, const char **at, struct buffer *text)
{
	int32_t value;

	if (!fast_register(t, at, &value))
		return false;
	buffer_add_number(text, value);
	return true;
}

const char *fast_copy_from(struct troff *t, const char *at, struct buffer *text,
			   struct plain_stop stop)
{
	const char *end = t->input.end;

	for (;;) {
		if (at < end && *at != '\n')
			at = copy_literal(t, at, end, text, stop);
		if (end - at < 3 || *at != '\\' || escape_is_off(t, at[1]))
			break;
		const char *next = at + 2;

		if (!(at[1] == '*'   ? copy_string(t, &next, text, stop)
		      : at[1] == '$' ? copy_argument(t, &next, text, stop)
				     : at[1] == 'n' && copy_register(t, &next, text)))
			break;
		at = next;
	}
	text_check_size(&t->core, text);
	return at;
}

void fast_copy(struct troff *t, struct buffer *text, struct plain_stop stop)
{
	if (fast_paths_apply(t))
		t->input.at = fast_copy_from(t, t->input.at, text, stop);
	else
		plain_copy(t, text, stop);
}
