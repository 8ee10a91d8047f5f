/* The addresses that links lead to. */
#ifndef DRIVERS_CONTROL_URI_H
#define DRIVERS_CONTROL_URI_H

#include <stdbool.h>

/* The same address with spaces and all but printable ASCII as %XX; to be freed. */
char *uri_in_ascii(const char *uri);

/* Whether --untrusted allows it: only the web and mail. */
bool uri_is_harmless(const char *uri);

/* Whether a browser would run the address as code, on behalf of the site that shows the page. */
bool uri_is_script(const char *uri);

#endif
