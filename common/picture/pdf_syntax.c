#include "common/picture/pdf_syntax.h"

#include <ctype.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void span_skip(struct span *span, size_t count)
{
	if (count) {
		span->start += count;
		span->length -= count;
	}
}

struct span span_from_word(struct span text, const char *word)
{
	size_t length = strlen(word);

	for (; text.length >= length; span_skip(&text, 1))
		if (*text.start == *word && memcmp(text.start, word, length) == 0)
			return text;
	return (struct span){0};
}

static bool is_space(char c)
{
	return c == '\0' || isspace((unsigned char)c);
}

static void skip_space(struct span *rest)
{
	for (bool in_comment = false; rest->length; span_skip(rest, 1)) {
		char c = *rest->start;

		in_comment = c == '%' || (in_comment && c != '\n' && c != '\r');
		if (!in_comment && !is_space(c))
			return;
	}
}

static size_t string_length(struct span rest)
{
	size_t depth = 0;

	for (size_t i = 0; i < rest.length; i++) {
		if (rest.start[i] == '\\')
			i++;
		else if (rest.start[i] == '(')
			depth++;
		else if (rest.start[i] == ')' && --depth == 0)
			return i + 1;
	}
	return 0;
}

static size_t token_length(struct span rest)
{
	char first = *rest.start;
	size_t length = 1;

	if (first == '(')
		return string_length(rest);
	if ((first == '<' || first == '>') && rest.length > 1 && rest.start[1] == first)
		return 2;
	if (first == '<') {
		const char *end = memchr(rest.start, '>', rest.length);

		return end ? (size_t)(end - rest.start) + 1 : 0;
	}
	if (first == '[' || first == ']')
		return 1;
	while (length < rest.length && !is_space(rest.start[length]) &&
	       !strchr("()<>[]/%", rest.start[length]))
		length++;
	return length;
}

static struct span take_plain_token(struct span *rest)
{
	skip_space(rest);

	struct span token = {rest->start, rest->length ? token_length(*rest) : 0};

	span_skip(rest, token.length);
	return token;
}

static bool starts_with_digit(struct span token)
{
	return token.length && isdigit((unsigned char)*token.start);
}

struct span pdf_take_token(struct span *rest)
{
	struct span token = take_plain_token(rest);
	struct span ahead = *rest;

	if (starts_with_digit(token) && starts_with_digit(take_plain_token(&ahead)) &&
	    span_is(take_plain_token(&ahead), "R")) {
		token.length = (size_t)(ahead.start - token.start);
		*rest = ahead;
	}
	return token;
}

static bool opens(struct span token)
{
	return span_is(token, "<<") || span_is(token, "[");
}

struct span pdf_take_value(struct span *rest)
{
	struct span value = pdf_take_token(rest);

	for (size_t depth = opens(value); depth;) {
		struct span token = take_plain_token(rest);

		if (!token.length)
			return token;
		if (opens(token))
			depth++;
		else if (span_is(token, ">>") || span_is(token, "]"))
			depth--;
		value.length = (size_t)(rest->start - value.start);
	}
	return value;
}

struct span pdf_inside(struct span value)
{
	struct span bracket = take_plain_token(&value);

	if (!opens(bracket) || value.length < bracket.length)
		return (struct span){0};
	return (struct span){value.start, value.length - bracket.length};
}

struct span pdf_entry(struct span dictionary, const char *key)
{
	struct span rest = pdf_inside(dictionary);

	for (struct span name; (name = pdf_take_token(&rest)).length;) {
		struct span value = pdf_take_value(&rest);

		if (span_is(name, key))
			return value;
	}
	return (struct span){0};
}

size_t pdf_count(struct span token)
{
	size_t count = 0;

	for (; starts_with_digit(token) && count < SIZE_MAX / 10 - 1; span_skip(&token, 1))
		count = count * 10 + (size_t)(*token.start - '0');
	return count;
}

double pdf_number(struct span token)
{
	char text[64] = "";

	if (token.length && token.length < sizeof text)
		memcpy(text, token.start, token.length);
	return strtod(text, NULL);
}

bool pdf_is_reference(struct span token)
{
	return starts_with_digit(token) && token.start[token.length - 1] == 'R';
}
