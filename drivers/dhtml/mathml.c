#include "common/base/span.h"
#include "drivers/dhtml/page.h"

#include <ctype.h>

enum { DEPTH_MAX = 1000 };

static const char elements[] =
	" math mi mn mo ms mtext mspace mrow mfrac msqrt mroot mstyle merror mpadded "
	"mphantom msub msup msubsup munder mover munderover mmultiscripts mprescripts "
	"none mtable mtr mtd ";
static const char attributes[] =
	" display displaystyle scriptlevel mathvariant mathsize mathcolor accent "
	"accentunder stretchy symmetric largeop movablelimits fence separator form lspace rspace "
	"minsize maxsize width height depth voffset linethickness columnalign columnspan rowspan "
	"class ";

static bool is_among(const char *names, struct span name)
{
	for (const char *at = names; name.length && (at = strchr(at, ' ')) && *++at;) {
		if (strncmp(at, name.start, name.length) == 0 && at[name.length] == ' ')
			return true;
	}
	return false;
}

/* Whether a style sets nothing but type and spacing, and can fetch nothing. */
static bool is_plain_style(const char *style, size_t length)
{
	static const char properties[] =
		" font-style font-weight font-family font-size color text-align padding "
		"padding-left padding-right math-depth math-style ";

	if (strspn(style, "abcdefghijklmnopqrstuvwxyz0123456789-:;.%# ") < length)
		return false;
	for (size_t at = 0; at < length; at += strcspn(style + at, ";\"") + 1) {
		if (!is_among(properties, (struct span){style + at, strcspn(style + at, ":\"")}))
			return false;
	}
	return true;
}

static struct span take_name(const char **cursor)
{
	struct span name = { *cursor += strspn(*cursor, " "), 0};

	while (islower((unsigned char)name.start[name.length]))
		name.length++;
	*cursor += name.length;
	return name;
}

/* Copies the known attributes, and moves to the end of the tag. */
static void copy_attributes(struct page *page, const char **cursor)
{
	for (struct span name;
	     (name = take_name(cursor)).length && strncmp(*cursor, "=\"", 2) == 0;) {
		const char *value = *cursor + 2;
		size_t length = strcspn(value, "\"");

		if (is_among(attributes, name) ||
		    (span_is(name, "style") && is_plain_style(value, length))) {
			buffer_printf(&page->out, " %.*s=\"", (int)name.length, name.start);
			page_add_text(page, value, length);
			page_add_markup(page, "\"");
		}
		*cursor = value + length + (value[length] == '"');
	}
	*cursor += strcspn(*cursor, ">");
}

/* A character reference is safe as it stands. */
static const char *copy_text(struct page *page, const char *text)
{
	size_t length =
		*text == '&' ? 1 + strspn(text + 1, "#0123456789ABCDEFabcdefghijklmnopqrstuvwxyz")
			     : 0;

	if (length > 1 && text[length] == ';') {
		buffer_add(&page->out, text, length + 1);
		return text + length + 1;
	}
	length = 1 + strcspn(text + 1, "<&");
	page_add_text(page, text, length);
	return text + length;
}

static void end_element(struct page *page, struct span name)
{
	buffer_printf(&page->out, "</%.*s>", (int)name.length, name.start);
}

void mathml_write(struct page *page, const char *mathml)
{
	struct span open[DEPTH_MAX];
	size_t depth = 0;

	while (*mathml) {
		if (*mathml != '<') {
			mathml = copy_text(page, mathml);
			continue;
		}
		bool ends = *++mathml == '/';

		mathml += ends;
		struct span name = take_name(&mathml);
		bool is_known = is_among(elements, name);

		if (is_known && !ends && depth < DEPTH_MAX) {
			buffer_printf(&page->out, "<%.*s", (int)name.length, name.start);
			copy_attributes(page, &mathml);
			page_add_markup(page, ">");
			open[depth++] = name;
			ends = mathml[-1] == '/';
		}
		if (is_known && ends && depth)
			end_element(page, open[--depth]);
		mathml += strcspn(mathml, ">");
		mathml += *mathml == '>';
	}
	while (depth)
		end_element(page, open[--depth]);
}
