#include "drivers/page/token.h"

#include "common/base/utf8.h"
#include "common/text/glyph_name.h"
#include "drivers/control/words.h"

#include <ctype.h>
#include <stdlib.h>

#define DELIMITERS WORDS_SPACE "()<>[]{}/%"

/* GNU troff leaves a special character's escape in a device control. */
static bool read_special_character(struct buffer *text, const char **cursor)
{
	enum { NAME_MAX_LENGTH = 64 };
	const char *start = *cursor + 1;
	const char *bracket = memchr(start, ']', strnlen(start, NAME_MAX_LENGTH));
	uint32_t characters[GLYPH_TEXT_MAX];

	if (**cursor != '[' || !bracket)
		return false;
	char *name = string_copy_part(start, (size_t)(bracket - start));
	size_t count = glyph_name_text(name, characters);

	free(name);
	for (size_t i = 0; i < count; i++)
		buffer_add_utf8(text, characters[i]);
	if (count)
		*cursor = bracket + 1;
	return count > 0;
}

/* What follows a backslash. */
static void read_escape(struct buffer *text, const char **cursor)
{
	static const char letters[] = "nrtbf";
	const char *letter = strchr(letters, **cursor);
	int code = 0;
	int digits = 0;

	if (!**cursor || read_special_character(text, cursor))
		return;
	for (; digits < 3 && **cursor >= '0' && **cursor <= '7'; digits++)
		code = code * 8 + (*(*cursor)++ - '0');
	if (digits)
		buffer_add_byte(text, code & 0xFF);
	else if (*(*cursor)++ != '\n')
		buffer_add_byte(text, letter ? "\n\r\t\b\f"[letter - letters] : (*cursor)[-1]);
}

/*
 * Macros do not escape a title's parentheses, so a string that never closes ends at the last one.
 * Only where no other string follows, or the text could be read over and over.
 */
static void read_string(struct buffer *text, const char **cursor)
{
	const char *after_last = NULL;
	size_t length_at_last = 0;

	for (long depth = 1; **cursor;) {
		char c = *(*cursor)++;

		if (c == ')' && --depth == 0)
			return;
		if (c == ')') {
			after_last = *cursor;
			length_at_last = text->length;
		}
		depth += c == '(';
		if (c == '\\')
			read_escape(text, cursor);
		else
			buffer_add_byte(text, c);
	}
	if (after_last && !strchr(after_last, '(')) {
		*cursor = after_last;
		text->length = length_at_last;
	}
}

static void read_hexadecimal(struct buffer *text, const char **cursor)
{
	char pair[3] = "";

	for (size_t count = 0; **cursor && *(*cursor)++ != '>';) {
		if (!isxdigit((unsigned char)(*cursor)[-1]))
			continue;
		pair[count++ % 2] = (*cursor)[-1];
		if (count % 2 == 0)
			buffer_add_byte(text, (int)strtol(pair, NULL, 16));
	}
}

static uint32_t unit_at(const struct buffer *text, size_t offset)
{
	const unsigned char *bytes = (const unsigned char *)text->bytes;

	return offset + 1 < text->length ? (uint32_t)(bytes[offset] << 8 | bytes[offset + 1]) : 0;
}

static void decode_utf16(struct buffer *text)
{
	struct buffer decoded = {0};

	if (unit_at(text, 0) != 0xFEFF)
		return;
	for (size_t at = 2; at + 1 < text->length; at += 2) {
		uint32_t c = unit_at(text, at);
		uint32_t next = unit_at(text, at + 2);

		if ((c & 0xFC00) == 0xD800 && (next & 0xFC00) == 0xDC00) {
			c = 0x10000 + ((c & 0x3FF) << 10 | (next & 0x3FF));
			at += 2;
		} else if ((c & 0xF800) == 0xD800) {
			c = UNICODE_REPLACEMENT;
		}
		buffer_add_utf8(&decoded, c);
	}
	buffer_free(text);
	*text = decoded;
}

static void read_word(struct token *token, const char **cursor)
{
	size_t length = strcspn(*cursor, DELIMITERS);

	buffer_add(&token->text, *cursor, length);
	*cursor += length;
}

static enum token_kind read_any(struct token *token, const char **cursor)
{
	if (words_at_end(cursor))
		return TOKEN_END;
	char first = *(*cursor)++;

	if (first == '(' || (first == '<' && **cursor != '<')) {
		(first == '(' ? read_string : read_hexadecimal)(&token->text, cursor);
		decode_utf16(&token->text);
		return TOKEN_STRING;
	}
	if (first == '/') {
		read_word(token, cursor);
		return TOKEN_NAME;
	}
	buffer_add_byte(&token->text, first);
	if (strchr("<>[]", first)) {
		*cursor += (first == '<' || first == '>') && **cursor == first;
		return TOKEN_BRACKET;
	}
	read_word(token, cursor);
	const char *digits = buffer_string(&token->text);

	return words_numbers(&digits, &token->number, 1) && !*digits ? TOKEN_NUMBER : TOKEN_WORD;
}

void token_read(struct token *token, const char **cursor)
{
	token->text.length = 0;
	token->kind = read_any(token, cursor);
}
