#include "drivers/dcairo/uri.h"

#include "common/buffer.h"

#include <strings.h>

char *uri_in_ascii(const char *uri)
{
	struct buffer ascii = {0};

	for (const unsigned char *c = (const unsigned char *)uri; *c; c++) {
		if (*c <= ' ' || *c > '~')
			buffer_printf(&ascii, "%%%02X", *c);
		else
			buffer_add_byte(&ascii, *c);
	}
	return buffer_take(&ascii);
}

bool uri_is_script(const char *uri)
{
	static const char *const schemes[] = {"javascript:", "vbscript:", "data:"};

	for (size_t i = 0; i < COUNT_OF(schemes); i++)
		if (strncasecmp(uri, schemes[i], strlen(schemes[i])) == 0)
			return true;
	return false;
}
