/* Links as PDF and SVG want them. */
#ifndef DRIVERS_DCAIRO_URI_H
#define DRIVERS_DCAIRO_URI_H

#include <stdbool.h>

/* The same address with spaces and all but printable ASCII as %XX; to be freed. */
char *uri_in_ascii(const char *uri);

/* Whether a browser would run the address as code, on behalf of the site that shows the page. */
bool uri_is_script(const char *uri);

#endif
