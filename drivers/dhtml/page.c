#include "drivers/dhtml/page.h"

#include "drivers/control/uri.h"

#include <stdlib.h>

/* With no early exit, so that compilers can test many bytes at once. */
static bool has_markup(const char *text, size_t length)
{
	unsigned char found = 0;

	for (size_t i = 0; i < length; i++)
		found |= (text[i] == '"') | (text[i] == '&') | (text[i] == '<') | (text[i] == '>');
	return found;
}

void page_add_text(struct page *page, const char *text, size_t length)
{
	static const char *const entities[] = {
		['"'] = "&quot;", ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;"};
	size_t start = 0;

	for (size_t i = has_markup(text, length) ? 0 : length; i < length; i++) {
		unsigned char byte = (unsigned char)text[i];

		if (byte >= COUNT_OF(entities) || !entities[byte])
			continue;
		buffer_add(&page->out, text + start, i - start);
		page_add_markup(page, entities[byte]);
		start = i + 1;
	}
	buffer_add(&page->out, text + start, length - start);
}

void page_add_string(struct page *page, const char *text)
{
	page_add_text(page, text, strlen(text));
}

/* An id may hold anything but white space; these others would have to be escaped in a link. */
static void add_id(struct buffer *id, const char *name)
{
	for (; *name; name++)
		buffer_add_byte(id, strchr(" \"#%&=<>\\^`{|}[]", *name) ? '_' : *name);
}

const char *page_claim_id(struct page *page, const char *name)
{
	struct buffer id = {0};

	add_id(&id, *name ? name : "_");
	struct table_entry *entry = table_enter(&page->ids, id.bytes, id.length);
	size_t *uses = entry->value;

	for (size_t length = id.length; entry->value;
	     entry = table_enter(&page->ids, id.bytes, id.length)) {
		id.length = length;
		buffer_printf(&id, "~%zu", ++*uses);
	}
	entry->value = memory_copy(&(size_t){1}, sizeof(size_t));
	buffer_free(&id);
	return entry->key;
}

bool page_add_anchor_id(struct page *page, const char *name)
{
	struct buffer id = {0};

	add_id(&id, name);
	bool is_new = id.length && !table_get(&page->ids, id.bytes, id.length) &&
		      !table_get(&page->aliases, name, strlen(name));

	if (is_new)
		buffer_printf(&page->out, " id=\"%s\"", page_claim_id(page, name));
	buffer_free(&id);
	return is_new;
}

/* `reference` is as in ls(1). */
static void add_manual_address(struct buffer *address, const char *pattern, const char *reference)
{
	size_t name_length = strcspn(reference, "(");
	const char *section = reference + name_length + (reference[name_length] == '(');

	for (; *pattern; pattern++) {
		if (pattern[0] != '%' || (pattern[1] != 'N' && pattern[1] != 'S')) {
			buffer_add_byte(address, *pattern);
			continue;
		}
		const char *part = *++pattern == 'N' ? reference : section;

		/* The document must not be able to choose a scheme, a host or a folder. */
		for (; *part && !strchr("()", *part); part++) {
			if (strchr(":/\\?#%", *part))
				buffer_printf(address, "%%%02X", (unsigned)*part);
			else
				buffer_add_byte(address, *part);
		}
	}
}

/* False if there is none. */
static bool find_address(struct page *page, const char *target, struct buffer *address)
{
	const char *pattern = page->document->options->manual_url;

	if (*target == '#') {
		const char *alias = table_get(&page->aliases, target + 1, strlen(target + 1));

		buffer_add_byte(address, '#');
		add_id(address, alias ? alias : target + 1);
	} else if (strncmp(target, "man:", strlen("man:")) == 0) {
		if (pattern)
			add_manual_address(address, pattern, target + strlen("man:"));
	} else if (!uri_is_script(target)) {
		buffer_add_string(address, target);
	} else if (!page->has_warned_of_script) {
		diag_warning(NOWHERE, "leaving out a link to '%.60s', which a browser would run",
			     target);
		page->has_warned_of_script = true;
	}
	return address->length > 0;
}

bool page_begin_link(struct page *page, const char *target)
{
	struct buffer address = {0};
	bool has_address = find_address(page, target, &address);

	if (has_address) {
		char *ascii = uri_in_ascii(buffer_string(&address));

		page_add_markup(page, "<a href=\"");
		page_add_string(page, ascii);
		page_add_markup(page, "\">");
		free(ascii);
	}
	buffer_free(&address);
	return has_address;
}
