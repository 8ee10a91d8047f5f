/* The text reader gives the same text wherever its blocks happen to end. */
#include "common/base/buffer.h"
#include "common/text/text_reader.h"
#include "tests/unit/check.h"

#include <stdio.h>
#include <stdlib.h>

enum { BLOCK = 65536 };

/* What the reader makes of `filler` letters and then `bytes`, without the letters. */
static char *read_after(size_t filler, const char *bytes, const char *encoding)
{
	FILE *file = tmpfile();
	struct buffer text = {0};
	const char *block;
	size_t length;

	if (!file)
		return NULL;
	for (size_t i = 0; i < filler; i++)
		fputc('x', file);
	fputs(bytes, file);
	fseek(file, 0, SEEK_SET);
	struct text_reader *reader = text_reader_open(fileno(file), "test", encoding);

	while (text_reader_next(reader, &block, &length))
		buffer_add(&text, block, length);
	text_reader_close(reader);
	fclose(file);
	char *rest = text.length >= filler ? string_copy(buffer_string(&text) + filler) : NULL;

	buffer_free(&text);
	return rest;
}

static void check_read(size_t filler, const char *bytes, const char *encoding, const char *clean)
{
	char *text = read_after(filler, bytes, encoding);

	CHECK_STRING(text, clean);
	free(text);
}

/* At each place in a word of the fast path, and across the end of a block. */
static void check_everywhere(const char *bytes, const char *encoding, const char *clean)
{
	for (size_t i = 0; i <= strlen(bytes) + sizeof(uint64_t); i++) {
		check_read(i, bytes, encoding, clean);
		check_read(BLOCK - i, bytes, encoding, clean);
	}
}

static void ends_lines_alike(void)
{
	check_everywhere("a\r\nb\rc\r\r\nd", NULL, "a\nb\nc\n\nd\n");
	check_read(0, "", NULL, "");
}

static void keeps_characters_whole(void)
{
	check_everywhere("\u00e9\u5b57\U0001F600\n", NULL, "\u00e9\u5b57\U0001F600\n");
	check_everywhere("\xBB\xFA\xBB\xFA", "euc-jp", "\u5b57\u5b57\n");
}

static void composes_accents(void)
{
	check_everywhere("e\u0323\u0302 \u00ea\u0323 \u304b\u3099", NULL, "\u1ec7 \u1ec7 \u304c\n");
	check_read(0, "\\fB\u0307", NULL, "\\fB\u0307\n");
}

static void follows_a_tag_in_a_comment(void)
{
	check_read(0, "x\n.\\\" coding: koi8-r\n\xC4", NULL, "x\n.\\\" coding: koi8-r\n\u0434\n");
	check_read(0, "coding: koi8-r\n\u00e9", NULL, "coding: koi8-r\n\u00e9\n");
	check_read(0, "\\\" coding: koi8-r\n\xC4", "latin1", "\\\" coding: koi8-r\n\u00c4\n");
}

static void follows_a_locale(void)
{
	check_read(0, "\n\n.do lc_ctype pl_PL.ISO8859-2@x\n\xB3", NULL,
		   "\n\n.do lc_ctype pl_PL.ISO8859-2@x\n\u0142\n");
}

static void keeps_the_backslash_of_shift_jis(void)
{
	check_read(0, "\\fB\x95\x5C", "Shift_JIS", "\\fB\u8868\n");
}

int main(void)
{
	RUN(ends_lines_alike);
	RUN(keeps_characters_whole);
	RUN(composes_accents);
	RUN(follows_a_tag_in_a_comment);
	RUN(follows_a_locale);
	RUN(keeps_the_backslash_of_shift_jis);
	return check_status();
}
