/* The formats that dcairo writes. Each reads the files of the command line and reports faults. */
#ifndef DRIVERS_DCAIRO_FORMATS_H
#define DRIVERS_DCAIRO_FORMATS_H

#include "common/base/buffer.h"
#include "drivers/page/options.h"

#include <cairo.h>

void pdf_run(const struct page_options *options);
void svg_run(const struct page_options *options);

/* For a surface that writes into a struct buffer. */
static inline cairo_status_t write_to_buffer(void *buffer, const unsigned char *bytes,
					     unsigned length)
{
	buffer_add(buffer, bytes, length);
	return CAIRO_STATUS_SUCCESS;
}

/* False, after an error, if --untrusted does not allow so many bytes. */
static inline bool output_is_affordable(const struct page_options *options, size_t bytes)
{
	enum { UNTRUSTED_BYTES_MAX = 1 << 28 };

	if (!options->untrusted || bytes <= UNTRUSTED_BYTES_MAX)
		return true;
	diag_error(NOWHERE, "past the limit of %d bytes of output under --untrusted",
		   UNTRUSTED_BYTES_MAX);
	return false;
}

#endif
