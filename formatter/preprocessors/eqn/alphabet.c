#include "formatter/preprocessors/eqn/alphabet.h"

#include "common/base/memory.h"

/* A run of characters, and where its bold and italic forms start; 0 if there are none. */
static const struct {
	uint32_t first, last, bold, italic;
} runs[] = {
	{'h', 'h', 0x1D421, 0x210E}, /* Unicode had an italic h before it had the others */
	{'A', 'Z', 0x1D400, 0x1D434},
	{'a', 'z', 0x1D41A, 0x1D44E},
	{'0', '9', 0x1D7CE, 0},
	{0x391, 0x3A9, 0x1D6A8, 0x1D6E2},
	{0x3B1, 0x3C9, 0x1D6C2, 0x1D6FC},
	{0x2207, 0x2207, 0x1D6C1, 0x1D6FB},
	{0x2202, 0x2202, 0x1D6DB, 0x1D715},
	{0x3F5, 0x3F5, 0x1D6DC, 0x1D716},
	{0x3D1, 0x3D1, 0x1D6DD, 0x1D717},
	{0x3F0, 0x3F0, 0x1D6DE, 0x1D718},
	{0x3D5, 0x3D5, 0x1D6DF, 0x1D719},
	{0x3F1, 0x3F1, 0x1D6E0, 0x1D71A},
	{0x3D6, 0x3D6, 0x1D6E1, 0x1D71B},
};

uint32_t alphabet_styled(uint32_t code, enum face face)
{
	if (face != FACE_BOLD && face != FACE_ITALIC)
		return code;
	for (size_t i = 0; i < COUNT_OF(runs); i++) {
		uint32_t start = face == FACE_BOLD ? runs[i].bold : runs[i].italic;

		if (start && code >= runs[i].first && code <= runs[i].last)
			return start + (code - runs[i].first);
	}
	return code;
}
