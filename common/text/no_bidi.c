/* Takes the place of bidi.c in a build that has found no FriBidi. */
#include "common/text/bidi.h"

#include "common/base/diag.h"

bool bidi_find_levels(const uint32_t *text, size_t length, bool right_to_left, int8_t *levels)
{
	static bool has_reported;

	(void)text, (void)length, (void)right_to_left, (void)levels;
	if (!has_reported)
		diag_error(NOWHERE,
			   "right-to-left text cannot be put in order: this build lacks FriBidi");
	has_reported = true;
	return false;
}

uint32_t bidi_mirror(uint32_t c)
{
	return c;
}
