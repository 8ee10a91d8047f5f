/* Takes the place of thai.c in a build that has found no libthai. */
#include "common/text/thai.h"

#include "common/base/diag.h"

void thai_find_words(const uint32_t *text, size_t length, bool *starts)
{
	static bool has_warned;

	(void)text, (void)length, (void)starts;
	if (!has_warned)
		diag_warning(NOWHERE,
			     "Thai cannot be broken between its words: this build lacks libthai");
	has_warned = true;
}
