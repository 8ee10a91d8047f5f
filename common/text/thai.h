/* Thai has no spaces between its words. libthai, which the first call loads, finds them. */
#ifndef COMMON_TEXT_THAI_H
#define COMMON_TEXT_THAI_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

static inline bool thai_holds(uint32_t c)
{
	return c >= 0x0E01 && c <= 0x0E5B;
}

/* Sets `starts[i]` where a word starts at character i. With no library, it warns once and sets
 * none. */
void thai_find_words(const uint32_t *text, size_t length, bool *starts);

#endif
