/* The links of the page in hand, by number, from the `link:` and `tty: link` device controls. */
#ifndef DRIVERS_DTERM_LINKS_H
#define DRIVERS_DTERM_LINKS_H

#include "common/base/buffer.h"

#include <stdbool.h>

/* A zeroed struct has none. */
struct links {
	struct buffer addresses; /* each ends in a NUL; a link's number is 1 more than its offset */
	uint32_t open;           /* or 0 */
	unsigned long suspended;
};

/* An empty address closes the open link. So does one that the terminal should not be given. */
void links_open(struct links *links, const char *address, bool untrusted);

static inline uint32_t links_current(const struct links *links)
{
	return links->suspended ? 0 : links->open;
}

/* In printable ASCII. */
const char *links_address(const struct links *links, uint32_t number);

/* Forgets all but the open link, once no imprint refers to them. */
void links_forget(struct links *links);

void links_free(struct links *links);

#endif
