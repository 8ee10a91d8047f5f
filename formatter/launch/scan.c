#include "formatter/launch/scan.h"

#include <ctype.h>

/* What comes back is text and nothing more: it holds no escape and cannot end an argument. */
static void add_text(struct buffer *definitions, const char *text)
{
	for (; *text && *text != '\n'; text++) {
		if (*text == '\\')
			buffer_add_string(definitions, "\\[rs]");
		else if (*text == '"')
			buffer_add_string(definitions, "\\[dq]");
		else
			buffer_add_byte(definitions, *text);
	}
}

static void add_definition(struct buffer *definitions, const char *entry)
{
	size_t name_length = strcspn(entry, " \t\\\n");
	const char *text = entry + name_length;

	if (!name_length || *text == '\\')
		return;
	buffer_add_string(definitions, ".do ds roff:");
	buffer_add(definitions, entry, name_length);
	buffer_add_string(definitions, " \"");
	add_text(definitions, text + strspn(text, " \t"));
	buffer_add_byte(definitions, '\n');
}

/* What follows `start` in `text`; or NULL if that starts otherwise. */
static const char *after(const char *text, const char *start)
{
	return strncmp(text, start, strlen(start)) == 0 ? text + strlen(start) : NULL;
}

/* `lines` are whole. The three controls start alike, so that one search finds them all. */
static void scan_lines(struct scan *scan, const char *lines, size_t length)
{
	static const char last_line[] = "x stop\n";

	for (const char *at = lines; (at = strstr(at, "x X re")); at++) {
		if (after(at, "x X remember: "))
			add_definition(&scan->definitions, after(at, "x X remember: "));
		scan->recalls |= after(at, "x X recall:") != NULL;
		scan->is_cut_short |= after(at, "x X result: cut short") != NULL;
	}
	for (const char *at = lines; !scan->has_page && at; at = strchr(at, '\n')) {
		at += *at == '\n';
		scan->has_page = at[0] == 'p' && (isdigit((unsigned char)at[1]) || at[1] == '-');
	}
	scan->has_ended =
		length >= strlen(last_line) && after(lines + length - strlen(last_line), last_line);
}

void scan_add(struct scan *scan, const char *bytes, size_t length)
{
	struct buffer *pending = &scan->pending;
	size_t whole = length;

	while (whole && bytes[whole - 1] != '\n')
		whole--;
	if (whole) {
		buffer_add(pending, bytes, whole);
		scan_lines(scan, buffer_string(pending), pending->length);
		pending->length = 0;
	}
	buffer_add(pending, bytes + whole, length - whole);
}

void scan_free(struct scan *scan)
{
	buffer_free(&scan->pending);
	buffer_free(&scan->definitions);
}
