/* Finding a run of input that needs no interpreting, so that it can be taken in one step. */
#ifndef FORMATTER_TROFF_LANGUAGE_PLAIN_H
#define FORMATTER_TROFF_LANGUAGE_PLAIN_H

#include "formatter/troff/language/troff.h"

/* What ends a run, besides an escape, a control character, an item or the end of a source. */
struct plain_stop {
	unsigned char below; /* every byte under this */
	unsigned char also;
};

#define PLAIN_LINE ((struct plain_stop){' ', 0})
#define PLAIN_QUOTED ((struct plain_stop){' ', '"'})
#define PLAIN_WORD ((struct plain_stop){' ' + 1, 0})
#define PLAIN_BRACKETED ((struct plain_stop){' ' + 1, ']'})

/* For one byte, or for a block of them at once. */
#define PLAIN_ENDS_AT(bytes, stop, escape) \
	(((bytes) < (stop).below) | ((bytes) == (stop).also) | ((bytes) == (escape)) | \
	 ((bytes) >= BYTE_CODE))

enum { PLAIN_BLOCK = 16, PLAIN_HAS_BLOCKS = __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__ };

static inline size_t plain_in_block(const char *bytes, struct plain_stop stop, unsigned char escape)
{
	unsigned char block __attribute__((vector_size(PLAIN_BLOCK)));
	uint64_t halves[2];

	memcpy(&block, bytes, sizeof block);
	signed char found __attribute__((vector_size(PLAIN_BLOCK))) =
		PLAIN_ENDS_AT(block, stop, escape);

	memcpy(halves, &found, sizeof halves);
	if (halves[0])
		return (size_t)__builtin_ctzll(halves[0]) / 8;
	return halves[1] ? 8 + (size_t)__builtin_ctzll(halves[1]) / 8 : PLAIN_BLOCK;
}

/* How many bytes from `start` copy mode would pass on unchanged. */
static inline size_t plain_span(const char *start, const char *end, struct plain_stop stop,
				unsigned char escape)
{
	const char *at = start;

	while (PLAIN_HAS_BLOCKS && end - at >= PLAIN_BLOCK) {
		size_t plain = plain_in_block(at, stop, escape);

		at += plain;
		if (plain < PLAIN_BLOCK)
			return (size_t)(at - start);
	}
	while (at < end && !PLAIN_ENDS_AT((unsigned char)*at, stop, escape))
		at++;
	return (size_t)(at - start);
}

/* The same with the usual escape character, for `length` bytes of a buffer. */
static inline size_t plain_span_with_slack(const char *start, size_t length, struct plain_stop stop)
{
	static_assert((int)PLAIN_BLOCK <= BUFFER_SLACK, "the last block lies within the buffer");
	size_t whole_blocks = (length + PLAIN_BLOCK - 1) / PLAIN_BLOCK * PLAIN_BLOCK;
	size_t plain =
		plain_span(start, start + (PLAIN_HAS_BLOCKS ? whole_blocks : length), stop, '\\');

	return plain < length ? plain : length;
}

/* The same, for the bytes at hand. */
static inline size_t plain_length(const struct troff *t, struct plain_stop stop)
{
	int escape = t->lexer.escape;

	return escape < 0x80 ? plain_span(t->input.at, t->input.end, stop, (unsigned char)escape)
			     : 0;
}

/* Moves those bytes to `text`: the same as calling copy_get for each. */
static inline void plain_copy(struct troff *t, struct buffer *text, struct plain_stop stop)
{
	struct input *input = &t->input;
	size_t length = plain_length(t, stop);

	if (text->length + length > LIMIT_TEXT_BYTES)
		text_exceeds_limit(&t->core);
	if (length) {
		buffer_add(text, input->at, length);
		input->at += length;
	}
}

#endif
