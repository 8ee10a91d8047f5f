#include "drivers/dterm/links.h"

#include "drivers/control/uri.h"

#include <stdlib.h>

/* Terminals cut off or refuse a longer address. */
enum { ADDRESS_MAX = 2083, ADDRESSES_MAX = 1 << 26 };

void links_open(struct links *links, const char *address, bool untrusted)
{
	links->open = 0;
	if (!*address || *address == '#' || (untrusted && !uri_is_harmless(address)) ||
	    strlen(address) > ADDRESS_MAX || links->addresses.length > ADDRESSES_MAX)
		return;
	char *ascii = uri_in_ascii(address);

	links->open = (uint32_t)links->addresses.length + 1;
	buffer_add(&links->addresses, ascii, strlen(ascii) + 1);
	free(ascii);
}

const char *links_address(const struct links *links, uint32_t number)
{
	return number ? links->addresses.bytes + number - 1 : "";
}

void links_forget(struct links *links)
{
	const char *open = links_address(links, links->open);

	links->addresses.length = links->open ? strlen(open) + 1 : 0;
	if (links->open) {
		memmove(links->addresses.bytes, open, links->addresses.length);
		links->open = 1;
	}
}

void links_free(struct links *links)
{
	buffer_free(&links->addresses);
}
