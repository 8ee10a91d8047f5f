#include "drivers/dterm/links.h"

#include <strings.h>

/* Terminals cut off or refuse a longer address. */
enum { ADDRESS_MAX = 2083, ADDRESSES_MAX = 1 << 26 };

static bool is_for_anyone(const char *address)
{
	static const char *const schemes[] = {"http://", "https://", "mailto:"};

	for (size_t i = 0; i < COUNT_OF(schemes); i++)
		if (strncasecmp(address, schemes[i], strlen(schemes[i])) == 0)
			return true;
	return false;
}

void links_open(struct links *links, const char *address, bool untrusted)
{
	links->open = 0;
	if (!*address || *address == '#' || (untrusted && !is_for_anyone(address)) ||
	    strlen(address) > ADDRESS_MAX || links->addresses.length > ADDRESSES_MAX)
		return;
	links->open = (uint32_t)links->addresses.length + 1;
	for (const unsigned char *byte = (const unsigned char *)address; *byte; byte++) {
		if (*byte > ' ' && *byte < 0x7F)
			buffer_add_byte(&links->addresses, *byte);
		else
			buffer_printf(&links->addresses, "%%%02X", *byte);
	}
	buffer_add_byte(&links->addresses, '\0');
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
