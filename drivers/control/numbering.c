#include "drivers/control/numbering.h"

#include "common/base/buffer.h"
#include "common/base/memory.h"
#include "drivers/control/words.h"

#include <ctype.h>
#include <stdlib.h>

/* Roman numerals and letters grow in step with the number, so larger ones are given in digits. */
enum { LETTERED_MAX = 3999, START_MAX = 1000000000, PREFIX_MAX = 256, ALPHABET = 26 };

bool numbering_read(struct numbering *numbering, const char *arguments)
{
	double start = 1;

	numbering_end(numbering);
	if (words_at_end(&arguments))
		return true;
	char style = *arguments;

	free(words_next(&arguments));
	char *prefix = words_next(&arguments);
	bool valid = strchr("DRrAa.", style) && strlen(prefix) <= PREFIX_MAX &&
		     (words_at_end(&arguments) || words_numbers(&arguments, &start, 1)) &&
		     start >= 0 && start <= START_MAX;

	if (valid)
		*numbering = (struct numbering){
			style, words_clean(strcmp(prefix, ".") == 0 ? "" : prefix), (long)start};
	free(prefix);
	return valid;
}

static void add_roman(struct buffer *label, long number, bool capitals)
{
	static const struct {
		long value;
		const char *letters;
	} numerals[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
			{90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
			{5, "v"},    {4, "iv"},   {1, "i"}};

	for (size_t i = 0; i < COUNT_OF(numerals); i++)
		for (; number >= numerals[i].value; number -= numerals[i].value)
			for (const char *c = numerals[i].letters; *c; c++)
				buffer_add_byte(label, capitals ? toupper((unsigned char)*c) : *c);
}

/* PDF goes on from z with aa, bb, cc. */
static void add_letters(struct buffer *label, long number, char first)
{
	for (long i = 0; i <= (number - 1) / ALPHABET; i++)
		buffer_add_byte(label, first + (int)((number - 1) % ALPHABET));
}

char *numbering_next(struct numbering *numbering)
{
	struct buffer label = {0};
	char style = numbering->style;

	if (!style)
		return NULL;
	long number = numbering->next++;

	if (style == '.')
		return string_copy(numbering->prefix);
	buffer_add_string(&label, numbering->prefix);
	if (style == 'D' || number < 1 || number > LETTERED_MAX)
		buffer_printf(&label, "%ld", number);
	else if (style == 'R' || style == 'r')
		add_roman(&label, number, style == 'R');
	else
		add_letters(&label, number, style);
	return buffer_take(&label);
}

void numbering_end(struct numbering *numbering)
{
	free(numbering->prefix);
	*numbering = (struct numbering){0};
}
