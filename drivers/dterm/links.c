#include "drivers/dterm/links.h"

#include "drivers/control/uri.h"
#include "drivers/control/words.h"

#include <stdlib.h>

/* Terminals cut off or refuse a longer address. */
enum { ADDRESS_MAX = 2083, ADDRESSES_MAX = 1 << 26 };

/* OSC 8 parts the pairs by colons and ends them with a semicolon, so a pair can hold neither. */
static void add_parameters(struct buffer *addresses, const char *words)
{
	for (const char *separator = ""; !words_at_end(&words);) {
		char *word = words_next(&words);
		char *pair = uri_in_ascii(word);

		if (strchr(pair, '=') && !strpbrk(pair, ":;")) {
			buffer_printf(addresses, "%s%s", separator, pair);
			separator = ":";
		}
		free(pair);
		free(word);
	}
}

void links_open(struct links *links, const struct link *link)
{
	links->open = 0;
	if (!link->target || link->internal || strlen(link->target) > ADDRESS_MAX ||
	    links->addresses.length > ADDRESSES_MAX)
		return;
	char *ascii = uri_in_ascii(link->target);

	links->open = (uint32_t)links->addresses.length + 1;
	if (link->parameters && strlen(link->parameters) <= ADDRESS_MAX)
		add_parameters(&links->addresses, link->parameters);
	buffer_add_byte(&links->addresses, ';');
	buffer_add(&links->addresses, ascii, strlen(ascii) + 1);
	free(ascii);
}

const char *links_address(const struct links *links, uint32_t number)
{
	return number ? links->addresses.bytes + number - 1 : ";";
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
