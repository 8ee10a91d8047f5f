/* BibTeX's lists of names: `First von Last`, `von Last, First` or `von Last, Jr, First`. */
#include "formatter/preprocessors/refer/bibtex.h"
#include "formatter/preprocessors/refer/tex.h"

#include <ctype.h>
#include <strings.h>

/* The first `separator` that no braces or backslash protect, or the end of the text. */
static const char *find_separator(const char *c, const char *end, const char *separator)
{
	size_t length = strlen(separator);

	for (long depth = 0; c < end; c++) {
		if (!depth && *c == *separator && (size_t)(end - c) >= length &&
		    strncasecmp(c, separator, length) == 0)
			return c;
		depth += (*c == '{') - (*c == '}');
		c += *c == '\\' && c + 1 < end;
	}
	return end;
}

/* Takes the start of `rest` up to a separator, without spaces at its ends. */
static struct span take_part(struct span *rest, const char *separator)
{
	const char *end = rest->start + rest->length;
	const char *start = rest->start;
	const char *stop = find_separator(start, end, separator);

	rest->start = stop < end ? stop + strlen(separator) : end;
	rest->length = (size_t)(end - rest->start);
	while (start < stop && *start == ' ')
		start++;
	while (stop > start && stop[-1] == ' ')
		stop--;
	return (struct span){start, (size_t)(stop - start)};
}

/* Adds `von Last`. To refer a last name is one word, so the words after the von are tied. */
static void add_family_name(struct buffer *out, struct span name)
{
	while (islower((unsigned char)*name.start)) {
		struct span rest = name;
		struct span word = take_part(&rest, " ");

		if (!rest.length)
			break;
		tex_add(out, word, TEX_NAME);
		buffer_add_byte(out, ' ');
		name = rest;
	}
	tex_add(out, name, TEX_LAST_NAME);
}

/* Adds `First von Last`, in which a last name of several words is in braces. */
static void add_natural_name(struct buffer *out, struct span name)
{
	struct span rest = name;
	struct span last = name;

	while (rest.length)
		last = take_part(&rest, " ");
	/* A name without braces may have spaces in its accents: Fran\c cois. */
	if (*last.start != '{' || (last.start - name.start > 2 && last.start[-3] == '\\')) {
		tex_add(out, name, TEX_NAME);
		return;
	}
	tex_add(out, (struct span){name.start, (size_t)(last.start - name.start)}, TEX_NAME);
	tex_add(out, last, TEX_LAST_NAME);
}

static void add_name(struct buffer *out, struct span name)
{
	struct span family = take_part(&name, ",");
	struct span first = take_part(&name, ",");
	struct span suffix = {0};

	if (name.length) {
		suffix = first;
		first = take_part(&name, " and ");
	}
	if (first.length) {
		tex_add(out, first, TEX_NAME);
		buffer_add_byte(out, ' ');
		add_family_name(out, family);
	} else {
		add_natural_name(out, family);
	}
	if (suffix.length) {
		buffer_add_string(out, ", ");
		tex_add(out, suffix, TEX_NAME);
	}
}

/* Whether a list is one name of several words, all in one pair of braces. */
static bool is_organisation(struct span names)
{
	const char *end = names.start + names.length;

	return *names.start == '{' && end[-1] == '}' && memchr(names.start, ' ', names.length) &&
	       find_separator(names.start, end, " ") == end &&
	       find_separator(names.start, end, ",") == end;
}

size_t bibtex_add_names(struct buffer *out, int field, const char *names)
{
	struct span rest = {names, strlen(names)};
	size_t count = 0;

	if (field == 'A' && is_organisation(rest)) {
		buffer_add_string(out, "%Q ");
		tex_add(out, rest, TEX_TEXT);
		buffer_add_byte(out, '\n');
		return 1;
	}
	while (rest.length) {
		struct span name = take_part(&rest, " and ");

		if (count && span_is(name, "others")) {
			out->length--;
			buffer_add_string(out, ", et al.\n");
		} else {
			buffer_add(out, (char[]){'%', (char)field, ' '}, strlen("%A "));
			add_name(out, name);
			buffer_add_byte(out, '\n');
		}
		count++;
	}
	return count;
}
