#include "common/text/bidi.h"

#include "common/base/diag.h"
#include "common/base/memory.h"
#include "common/system/library.h"

#include <fribidi.h>
#include <stdlib.h>

#define FRIBIDI_FUNCTIONS(X) \
	X(fribidi_get_bidi_types) \
	X(fribidi_get_bracket_types) \
	X(fribidi_get_mirror_char) \
	X(fribidi_get_par_embedding_levels_ex)

#define FIND(function) library_find(&library, #function, &call.function);

static struct {
	FRIBIDI_FUNCTIONS(LIBRARY_MEMBER)
} call;

static bool is_loaded(void)
{
	static bool was_tried;
	static void *library;

	if (was_tried)
		return library;
	was_tried = true;
	library = library_open("fribidi", 0);
	FRIBIDI_FUNCTIONS(FIND)
	if (!library)
		diag_error(NOWHERE, "right-to-left text cannot be put in order: %s",
			   library_error());
	return library;
}

bool bidi_find_levels(const uint32_t *text, size_t length, bool right_to_left, int8_t *levels)
{
	if (!is_loaded())
		return false;
	FriBidiCharType *types = memory_new(length + 1, sizeof *types);
	FriBidiBracketType *brackets = memory_new(length + 1, sizeof *brackets);
	FriBidiParType base = right_to_left ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;

	call.fribidi_get_bidi_types(text, (FriBidiStrIndex)length, types);
	call.fribidi_get_bracket_types(text, (FriBidiStrIndex)length, types, brackets);
	bool is_done = call.fribidi_get_par_embedding_levels_ex(
		types, brackets, (FriBidiStrIndex)length, &base, levels);

	free(types);
	free(brackets);
	return is_done;
}

uint32_t bidi_mirror(uint32_t c)
{
	FriBidiChar mirror = c;

	if (is_loaded())
		call.fribidi_get_mirror_char(c, &mirror);
	return mirror;
}
