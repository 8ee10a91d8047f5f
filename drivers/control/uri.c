#include "drivers/control/uri.h"

#include "common/base/buffer.h"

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

static bool has_scheme(const char *uri, const char *const *schemes)
{
	while (*schemes && strncasecmp(uri, *schemes, strlen(*schemes)) != 0)
		schemes++;
	return *schemes;
}

bool uri_is_harmless(const char *uri)
{
	return has_scheme(uri, (const char *[]){"http://", "https://", "mailto:", NULL});
}

bool uri_is_script(const char *uri)
{
	return has_scheme(uri, (const char *[]){"javascript:", "vbscript:", "data:", NULL});
}
