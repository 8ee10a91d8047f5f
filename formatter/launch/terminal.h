/* Which devices are terminals, and which of them the user has. */
#ifndef FORMATTER_LAUNCH_TERMINAL_H
#define FORMATTER_LAUNCH_TERMINAL_H

#include <stdbool.h>

bool terminal_is_device(const char *name);

/* The terminal that GROFF_TYPESETTER or TYPESETTER names, or else the one that suits the locale. */
const char *terminal_default_device(void);

#endif
