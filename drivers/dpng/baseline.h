/* --check: how a page differs from the image stored for it. Safe in any thread. */
#ifndef DRIVERS_DPNG_BASELINE_H
#define DRIVERS_DPNG_BASELINE_H

#include "drivers/picture/pixels.h"

/*
 * True if the page is as the PNG file at `path` has it. If not, `verdict` gets words to follow
 * the file's name, and `highlight` an image of the change, to be freed. A page that the document
 * no longer has is one of no pixels.
 */
bool baseline_matches(const char *path, const struct pixels *page, struct buffer *verdict,
		      struct pixels *highlight);

#endif
