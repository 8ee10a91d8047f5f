#include "formatter/troff/hyphen/tex_file.h"

#include "common/base/buffer.h"
#include "common/base/utf8.h"

#include <sys/stat.h>

enum section { OUTSIDE, PATTERNS, EXCEPTIONS };

struct reader {
	const char *cursor;
	const char *end;
	bool is_utf8;
	struct place place;
	const uint32_t *codes;
	struct patterns *patterns;
	struct exceptions *exceptions;
};

struct token {
	const char *start;
	const char *end;
};

static bool is_utf8(const char *text, const char *end)
{
	for (size_t length = 1; text < end; text += length) {
		uint32_t c;

		length = (unsigned char)*text < 0x80 ? 1 : utf8_decode(text, end - text, &c);
		if (!length)
			return false;
	}
	return true;
}

static bool is_space(char c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

static bool is_brace(char c)
{
	return c == '{' || c == '}';
}

static void skip_spaces_and_comments(struct reader *reader)
{
	for (bool comment = false; reader->cursor < reader->end; reader->cursor++) {
		char c = *reader->cursor;

		comment = c == '%' || (comment && c != '\n');
		reader->place.line += c == '\n';
		if (!comment && !is_space(c))
			break;
	}
}

/* A brace, or a run of anything else. */
static bool next_token(struct reader *reader, struct token *token)
{
	skip_spaces_and_comments(reader);
	const char *at = token->start = reader->cursor;

	if (at == reader->end)
		return false;
	if (!is_brace(*at++)) {
		while (at < reader->end && !is_space(*at) && !is_brace(*at) && *at != '%')
			at++;
	}
	reader->cursor = token->end = at;
	return true;
}

static bool token_is(struct token token, const char *text)
{
	size_t length = token.end - token.start;

	return *token.start == *text && length == strlen(text) &&
	       memcmp(token.start, text, length) == 0;
}

static int hex_digit(char c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* TeX writes a character as ^^ and its code in hexadecimal, or the character 64 away from it. */
static uint32_t take_character(const struct reader *reader, struct token *token)
{
	const char *at = token->start;
	size_t left = token->end - at;

	if ((unsigned char)*at >= 0x80 && reader->is_utf8)
		return utf8_next(&token->start, token->end);
	if (*at != '^')
		return (unsigned char)*token->start++;
	if (left >= 4 && at[1] == '^' && hex_digit(at[2]) >= 0 && hex_digit(at[3]) >= 0) {
		token->start += 4;
		return (uint32_t)(hex_digit(at[2]) * 16 + hex_digit(at[3]));
	}
	if (left >= 3 && at[1] == '^' && (unsigned char)at[2] < 0x80) {
		token->start += 3;
		return (uint32_t)at[2] ^ 64;
	}
	diag_warning(reader->place, "'^' starts neither ^^X nor ^^xx in a hyphenation pattern");
	return (unsigned char)*token->start++;
}

static void add_exception(const struct reader *reader, const struct pattern *word)
{
	bool breaks[PATTERN_MOST_LETTERS];

	if (word->too_long) {
		diag_warning(reader->place,
			     "ignoring a hyphenation exception of more than %d letters",
			     PATTERN_MOST_LETTERS);
		return;
	}
	for (size_t i = 0; i < word->length; i++)
		breaks[i] = word->weights[i + 1] && i + 1 < word->length;
	exceptions_add(reader->exceptions, word->letters, breaks, word->length);
}

static void read_entry(const struct reader *reader, struct token token, enum section section)
{
	struct pattern entry;

	pattern_start(&entry);
	while (token.start < token.end) {
		uint32_t c = take_character(reader, &token);

		if (section == PATTERNS && c >= '0' && c <= '9')
			entry.weights[entry.length] = (uint8_t)(c - '0');
		else if (section == EXCEPTIONS && c == '-')
			entry.weights[entry.length] = 1;
		else
			pattern_add_letter(&entry, c < 256 ? reader->codes[c] : c);
	}
	if (section == PATTERNS)
		patterns_add(reader->patterns, &entry, reader->place);
	else
		add_exception(reader, &entry);
}

static void read_group(struct reader *reader, enum section section)
{
	struct token token;

	while (next_token(reader, &token) && !token_is(token, "}")) {
		if (token_is(token, "{"))
			diag_warning(reader->place, "ignoring a '{' among hyphenation patterns");
		else if (token_is(token, "\\endinput"))
			reader->cursor = reader->end;
		else
			read_entry(reader, token, section);
	}
}

/* Whether there were any. */
static bool read_groups(struct reader *reader)
{
	enum section announced = OUTSIDE;
	struct token token;
	bool found = false;

	while (next_token(reader, &token) && !token_is(token, "\\endinput")) {
		if (announced != OUTSIDE && token_is(token, "{")) {
			read_group(reader, announced);
			found = true;
		}
		if (token_is(token, "\\patterns"))
			announced = PATTERNS;
		else
			announced = token_is(token, "\\hyphenation") ? EXCEPTIONS : OUTSIDE;
	}
	return found;
}

void tex_file_read(const char *path, const uint32_t codes[256], struct patterns *patterns,
		   struct exceptions *exceptions)
{
	struct buffer text = {0};
	struct stat status;
	/* A device or a pipe might never end. */
	bool irregular = stat(path, &status) == 0 && !S_ISREG(status.st_mode);
	int error = irregular ? 0 : buffer_add_file(&text, path);

	if (irregular || error)
		diag_error(NOWHERE, "cannot read hyphenation patterns from %s: %s", path,
			   irregular ? "not a regular file" : strerror(error));
	const char *start = buffer_string(&text);
	const char *end = start + text.length;
	struct reader reader = {start, end,      is_utf8(start, end), {path, 1},
				codes, patterns, exceptions};
	struct reader bare_list = reader;

	if (!read_groups(&reader))
		read_group(&bare_list, PATTERNS);
	buffer_free(&text);
}
