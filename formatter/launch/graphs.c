#include "formatter/launch/graphs.h"

#include "formatter/launch/line.h"

#include <ctype.h>

/* A command may also come from another file, or be pieced together in a macro or a body. */
static bool has_programming(struct span line)
{
	for (size_t start = 0, end; start < line.length; start = end + 1) {
		for (end = start; end < line.length && isalpha((unsigned char)line.start[end]);)
			end++;
		if (span_is_among((struct span){line.start + start, end - start},
				  "sh copy include define then do"))
			return true;
	}
	return false;
}

/* A string or a line that runs on could join two words, or hide the graph's end from grap. */
static bool may_run_on(struct span line)
{
	bool in_string = false;

	for (size_t i = 0; i < line.length; i++) {
		if (i && line.start[i - 1] == '\\' && strchr("\"\n", line.start[i]))
			return true;
		in_string ^= line.start[i] == '"';
	}
	return in_string;
}

static bool starts_with(struct span span, const char *start)
{
	return span.length >= strlen(start) && memcmp(span.start, start, strlen(start)) == 0;
}

bool graphs_are_plain(const struct buffer *text)
{
	struct line_reader reader = {.text = text};
	bool in_graph = false;

	for (struct line line; line_next(&reader, &line);) {
		in_graph |= starts_with(line.name, "G1");
		if (in_graph && (has_programming(line.text) || may_run_on(line.text)))
			return false;
		in_graph &= !starts_with(line.text, ".G2\n") && !starts_with(line.text, ".G2 ");
	}
	return true;
}
