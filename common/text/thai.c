#include "common/text/thai.h"

#include "common/base/diag.h"
#include "common/base/memory.h"
#include "common/system/library.h"

#include <stdlib.h>
#include <thai/thwbrk.h>

static struct {
	LIBRARY_MEMBER(th_brk_wc_find_breaks)
} call;

static bool is_loaded(void)
{
	static bool was_tried;
	static void *library;

	if (was_tried)
		return library;
	was_tried = true;
	library = library_open("thai", 0);
	library_find(&library, "th_brk_wc_find_breaks", &call.th_brk_wc_find_breaks);
	if (!library)
		diag_warning(NOWHERE, "Thai cannot be broken between its words: %s",
			     library_error());
	return library;
}

void thai_find_words(const uint32_t *text, size_t length, bool *starts)
{
	if (!is_loaded())
		return;
	thwchar_t *wide = memory_new(length + 1, sizeof *wide);
	int *places = memory_new(length + 1, sizeof *places);

	for (size_t i = 0; i < length; i++)
		wide[i] = (thwchar_t)text[i];
	/* With no dictionary named, the library uses its own. */
	for (int i = call.th_brk_wc_find_breaks(NULL, wide, places, length); i-- > 0;) {
		if (places[i] > 0 && (size_t)places[i] < length)
			starts[places[i]] = true;
	}
	free(wide);
	free(places);
}
