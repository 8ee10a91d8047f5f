/* The text of a field, as letters and other things that troff prints as one. */
#ifndef FORMATTER_PREPROCESSORS_REFER_TOKEN_H
#define FORMATTER_PREPROCESSORS_REFER_TOKEN_H

#include "common/base/buffer.h"

enum token_kind {
	TOKEN_LETTER,
	TOKEN_DIGIT,
	TOKEN_ACCENT,    /* a combining mark, or one of the accent strings of -ms */
	TOKEN_INVISIBLE, /* an escape that prints nothing, such as a change of font */
	TOKEN_SPACE,
	TOKEN_TIE, /* a space that does not part the words of a name */
	TOKEN_HYPHEN,
	TOKEN_OTHER,
};

struct token {
	enum token_kind kind;
	uint32_t character; /* 0 if it stands for none */
	const char *start, *end;
};

/* The token that `text` starts with. The text is not empty, and ends with a NUL or a newline. */
struct token token_at(const char *text);

static inline bool token_is_alphanumeric(struct token token)
{
	return token.kind == TOKEN_LETTER || token.kind == TOKEN_DIGIT;
}

static inline void token_add(struct buffer *out, struct token token)
{
	buffer_add(out, token.start, (size_t)(token.end - token.start));
}

/* Adds a character in ASCII, as an escape that GNU troff knows too if it needs one. */
void add_escaped(struct buffer *out, uint32_t character);

/* Adds a letter or digit in lower case and without its accents. */
void add_folded(struct buffer *out, uint32_t character);

void add_in_case(struct buffer *out, const char *text, bool upper);
void add_in_small_capitals(struct buffer *out, const char *text);

/* Adds the first `count` letters and digits with their accents; the last if it is negative. */
void add_letters(struct buffer *out, const char *text, long count);

#endif
