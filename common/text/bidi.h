/* Unicode's bidirectional algorithm, through FriBidi, which the first call loads. */
#ifndef COMMON_TEXT_BIDI_H
#define COMMON_TEXT_BIDI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
	BIDI_LEFT_TO_RIGHT_MARK = 0x200E,
	BIDI_RIGHT_TO_LEFT_MARK = 0x200F,
	BIDI_LEFT_TO_RIGHT_EMBEDDING = 0x202A,
	BIDI_POP = 0x202C,
	BIDI_LEFT_TO_RIGHT_OVERRIDE = 0x202D,
	BIDI_RIGHT_TO_LEFT_OVERRIDE = 0x202E,
	BIDI_LEFT_TO_RIGHT_ISOLATE = 0x2066,
	BIDI_POP_ISOLATE = 0x2069,
};

/* 1 if the character opens an embedding, override or isolate, -1 if it closes one, else 0. */
static inline int bidi_nesting(uint32_t c)
{
	if (c == BIDI_POP || c == BIDI_POP_ISOLATE)
		return -1;
	return (c >= BIDI_LEFT_TO_RIGHT_EMBEDDING && c <= BIDI_RIGHT_TO_LEFT_OVERRIDE) ||
	       (c >= BIDI_LEFT_TO_RIGHT_ISOLATE && c < BIDI_POP_ISOLATE);
}

/* Whether a character does nothing but steer the algorithm. */
static inline bool bidi_is_control(uint32_t c)
{
	return bidi_nesting(c) || c == BIDI_LEFT_TO_RIGHT_MARK || c == BIDI_RIGHT_TO_LEFT_MARK ||
	       c == 0x061C;
}

/*
 * Gives each character of a paragraph its level, which is odd where the text runs from the right.
 * False, after one error, on a machine that lacks the library.
 */
bool bidi_find_levels(const uint32_t *text, size_t length, bool right_to_left, int8_t *levels);

/* What a character such as a bracket is shown as at an odd level; itself if it has no mirror. */
uint32_t bidi_mirror(uint32_t c);

#endif
