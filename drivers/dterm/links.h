/* Numbers the current page's links, so that each character can say cheaply which it is part of. */
#ifndef DRIVERS_DTERM_LINKS_H
#define DRIVERS_DTERM_LINKS_H

#include "common/base/buffer.h"
#include "drivers/control/link.h"

#include <stdbool.h>

/* A zeroed struct has none. */
struct links {
	struct buffer addresses; /* each ends in a NUL; a link's number is 1 more than its offset */
	uint32_t open;           /* or 0 */
};

/* Makes `link` the open one. If a terminal cannot follow it, none is open. */
void links_open(struct links *links, const struct link *link);

/* As OSC 8 takes it, in printable ASCII: parameters, a semicolon and the URI. */
const char *links_address(const struct links *links, uint32_t number);

/* Forgets all but the open link, once no imprint refers to them. */
void links_forget(struct links *links);

void links_free(struct links *links);

#endif
