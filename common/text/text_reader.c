#include "common/text/text_reader.h"

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/base/utf8.h"
#include "common/system/converter.h"
#include "common/system/inputs.h"
#include "common/text/text_encoding.h"
#include "common/text/unicode.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
	BLOCK_SIZE = 65536,
	HEAD_SIZE = 4096, /* a tag is looked for no further than this */
	TAIL_SIZE = 3000,
	HEAD_LINES = 1000, /* a request that names the encoding of stray bytes comes within these */
	LONGEST_CLUSTER = 64, /* bytes of a letter and its accents that are kept in one block */
	BYTE_ORDER_MARK = 0xFEFF,
	UNDECODABLE = 0xFF /* stands in iconv's output for bytes that it refused */
};

struct text_reader {
	int descriptor;
	char *name;
	long line;                      /* of the first byte not yet handed on */
	char *encoding;                 /* as it was asked for, or NULL */
	struct converter *converter;    /* NULL for UTF-8 */
	size_t unit_size;               /* bytes to skip where iconv refuses */
	struct buffer encoded;          /* read but not yet converted */
	struct buffer text;             /* mostly UTF-8, but not yet clean */
	size_t used;                    /* of `text`, by the last block */
	struct buffer clean;            /* the last block, if it had to be rewritten */
	const uint32_t *stray_meanings; /* or NULL for Windows-1252 */
	uint32_t own_meanings[0x80];    /* of the encoding that the end of the file names */
	bool has_read_tail;
	bool started, ended, line_is_open, warned;
};

static struct converter *open_converter(const char *encoding)
{
	char *name = text_encoding_iconv_name(encoding);
	struct converter *converter = converter_open(name);

	free(name);
	return converter;
}

bool text_encoding_is_known(const char *encoding)
{
	struct converter *converter = open_converter(encoding);

	if (!converter)
		return false;
	converter_close(converter);
	return true;
}

bool text_encoding_upper_half(const char *encoding, uint32_t meanings[0x80])
{
	struct converter *converter = open_converter(encoding);

	if (!converter)
		return false;
	for (size_t i = 0; i < 0x80; i++) {
		char byte = (char)(0x80 + i);
		char bytes[UTF8_MAX];
		size_t room = sizeof bytes;

		converter_run(converter, &(char *){&byte}, &(size_t){1}, &(char *){bytes}, &room);
		if (room == sizeof bytes || !utf8_decode(bytes, sizeof bytes - room, &meanings[i]))
			meanings[i] = UNICODE_REPLACEMENT;
	}
	converter_close(converter);
	return true;
}

struct text_reader *text_reader_open(int descriptor, const char *name, const char *encoding)
{
	struct text_reader *reader = memory_new(1, sizeof(*reader));

	inputs_note_open(name, descriptor);
	reader->descriptor = descriptor;
	reader->name = string_copy(name);
	reader->line = 1;
	reader->encoding = encoding ? string_copy(encoding) : NULL;
	return reader;
}

void text_reader_close(struct text_reader *reader)
{
	if (reader->converter)
		converter_close(reader->converter);
	buffer_free(&reader->encoded);
	buffer_free(&reader->text);
	buffer_free(&reader->clean);
	free(reader->encoding);
	free(reader->name);
	free(reader);
}

static void drop_front(struct buffer *buffer, size_t length)
{
	if (length) {
		buffer->length -= length;
		memmove(buffer->bytes, buffer->bytes + length, buffer->length);
	}
}

static void read_block(struct text_reader *reader, struct buffer *into)
{
	/* Topping up what was held back keeps the buffer from growing. */
	size_t wanted = into->length < BLOCK_SIZE / 2 ? BLOCK_SIZE - into->length : BLOCK_SIZE;
	char *room = buffer_room(into, wanted);
	ssize_t count;

	do
		count = read(reader->descriptor, room, wanted);
	while (count < 0 && errno == EINTR);
	if (count < 0)
		diag_error((struct place){reader->name, 0}, "cannot read: %s", strerror(errno));
	if (count <= 0)
		reader->ended = true;
	else
		into->length += (size_t)count;
}

/* Calls iconv with its output at the end of `text`. Returns 0 or its errno. */
static int convert_some(struct text_reader *reader, char **from, size_t *left)
{
	size_t room = BLOCK_SIZE;
	char *to = buffer_room(&reader->text, room);
	int failure = converter_run(reader->converter, from, left, &to, &room);

	reader->text.length += BLOCK_SIZE - room;
	return failure;
}

static void convert(struct text_reader *reader)
{
	char *from = reader->encoded.bytes;
	size_t left = reader->encoded.length;
	size_t unit = reader->unit_size;

	while (left) {
		int failure = convert_some(reader, &from, &left);

		if (failure == EINVAL && !reader->ended)
			break;
		if (failure && failure != E2BIG) {
			size_t skipped = left < unit ? left : unit;

			buffer_add_byte(&reader->text, UNDECODABLE);
			from += skipped;
			left -= skipped;
		}
	}
	drop_front(&reader->encoded, reader->encoded.length - left);
	if (reader->ended)
		convert_some(reader, NULL, NULL);
}

static size_t unit_size_of(const char *iconv_name)
{
	if (!strncmp(iconv_name, "utf-16", strlen("utf-16")))
		return 2;
	return strncmp(iconv_name, "utf-32", strlen("utf-32")) ? 1 : 4;
}

/* `tag_line` is 0 unless a tag named the encoding. */
static void use_encoding(struct text_reader *reader, const char *encoding, long tag_line)
{
	char *name = text_encoding_iconv_name(encoding);

	reader->unit_size = unit_size_of(name);
	/* A tag that could be read as ASCII is wrong to say UTF-16: the file was saved anew. */
	if (strcmp(name, "utf-8") != 0 && !(tag_line && reader->unit_size > 1)) {
		reader->converter = converter_open(name);
		if (!reader->converter)
			diag_warning((struct place){reader->name, tag_line},
				     "no encoding named '%s'; reading UTF-8", encoding);
	}
	free(name);
	if (reader->converter) {
		reader->encoded = reader->text;
		reader->text = (struct buffer){0};
		convert(reader);
	}
}

static void choose_encoding(struct text_reader *reader)
{
	/* Someone who is typing is not kept waiting for the whole head. */
	do
		read_block(reader, &reader->text);
	while (!reader->ended && reader->text.length < HEAD_SIZE && !isatty(reader->descriptor));
	const char *head = buffer_string(&reader->text);
	size_t length = reader->text.length < HEAD_SIZE ? reader->text.length : HEAD_SIZE;
	const char *marked = text_encoding_marked(head, length);
	long tag_line = 0;

	if (!strncmp(head, TEXT_ALREADY_CLEAN, strlen(TEXT_ALREADY_CLEAN)))
		return;
	if (marked) {
		free(reader->encoding);
		reader->encoding = string_copy(marked);
	} else if (!reader->encoding) {
		reader->encoding = text_encoding_tagged(head, length, &tag_line);
	}
	if (reader->encoding)
		use_encoding(reader, reader->encoding, tag_line);
}

/* Whether a character is the second of any canonical pair: most scripts have none. */
static bool may_compose(uint32_t c)
{
	return (c >= 0x300 && c < 0x370) || (c >= 0x653 && c < 0x1C00) || c == 0x3099 ||
	       c == 0x309A || (c >= 0x11000 && c < 0x17000);
}

/* Where to end a block, so that no CRLF, character, or letter with its accents is cut in two. */
static size_t block_end(const char *text, size_t length)
{
	size_t whole = length;

	for (size_t end = length; end > 0; end--)
		if (text[end - 1] == '\n')
			return end;
	for (size_t end = length; end-- > 0;) {
		uint32_t c;

		if (length - end > LONGEST_CLUSTER)
			return whole;
		if (utf8_decode(text + end, length - end, &c) && !may_compose(c))
			return end;
		if (whole == length && (text[end] & 0xC0) != 0x80)
			whole = end;
	}
	return 0;
}

/* The length of a start of `text` that is all ASCII with no CR, taken a word at a time. */
static size_t plain_words(const char *text, size_t length)
{
	const uint64_t ones = UINT64_MAX / 0xFF;
	size_t at = 0;

	for (uint64_t word; at + sizeof(word) <= length; at += sizeof(word)) {
		memcpy(&word, text + at, sizeof(word));
		if ((word | ((word ^ (ones * '\r')) - ones)) & (ones * 0x80))
			break;
	}
	return at;
}

/* The length of the start of `text` that is certain to be clean. */
static size_t clean_span(const char *text, size_t length)
{
	size_t at = 0;

	while (at < length) {
		at += plain_words(text + at, length - at);
		while (at < length && !(text[at] & 0x80) && text[at] != '\r')
			at++;
		while (at < length && (text[at] & 0x80)) {
			uint32_t c;
			size_t size = utf8_decode(text + at, length - at, &c);

			if (!size || may_compose(c) || c == BYTE_ORDER_MARK)
				return at;
			at += size;
		}
		if (at < length && text[at] == '\r')
			break;
	}
	return at;
}

/* Counted in short stretches, for which compilers use vector instructions. */
static long count_lines(const char *text, size_t length)
{
	enum { STRETCH = 128 };
	long lines = 0;
	size_t at = 0;

	for (; at + STRETCH <= length; at += STRETCH) {
		unsigned char some = 0;

		for (size_t i = 0; i < STRETCH; i++)
			some += text[at + i] == '\n';
		lines += some;
	}
	for (; at < length; at++)
		lines += text[at] == '\n';
	return lines;
}

static uint32_t windows_1252(unsigned char byte)
{
	static const uint16_t from_0x80[] = {
		0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,
		0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD,
		0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
		0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178,
	};

	return byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

/* Emacs also takes a tag among the "Local Variables" at a file's end, where groff's files have it.
 */
static void read_tail(struct text_reader *reader)
{
	char tail[TAIL_SIZE + 1];
	struct stat status;
	ssize_t length =
		fstat(reader->descriptor, &status) == 0 && S_ISREG(status.st_mode)
			? pread(reader->descriptor, tail, TAIL_SIZE,
				status.st_size > TAIL_SIZE ? status.st_size - TAIL_SIZE : 0)
			: 0;

	reader->has_read_tail = true;
	tail[length > 0 ? length : 0] = '\0';
	char *variables = strstr(tail, "Local Variables:");
	char *name = variables ? strstr(variables, "coding: ") : NULL;

	if (!name)
		return;
	name += strlen("coding: ");
	name[strcspn(name, " \t\r\n;")] = '\0';
	if (strncmp(name, "utf", 3) != 0 && text_encoding_upper_half(name, reader->own_meanings))
		reader->stray_meanings = reader->own_meanings;
}

static uint32_t stray_byte(struct text_reader *reader, unsigned char byte)
{
	if (!reader->has_read_tail && !reader->converter)
		read_tail(reader);
	if (reader->stray_meanings && !reader->converter) {
		uint32_t meaning = reader->stray_meanings[byte - 0x80];

		/* Where ISO 8859 has only controls, a file that uses them came from Windows. */
		return meaning == byte && byte < 0xA0 ? windows_1252(byte) : meaning;
	}
	if (!reader->warned) {
		struct place place = {reader->name, reader->line};

		place.line += count_lines(reader->clean.bytes, reader->clean.length);
		if (reader->converter)
			diag_warning(place, "bytes that are not valid %s are shown as U+FFFD",
				     reader->encoding);
		else
			diag_warning(place,
				     "byte 0x%02X is not UTF-8; reading such bytes as Windows-1252 "
				     "(-K names another encoding)",
				     byte);
		reader->warned = true;
	}
	return reader->converter ? UNICODE_REPLACEMENT : windows_1252(byte);
}

static uint32_t compose(uint32_t base, uint32_t mark)
{
	enum { HORN = 0x31B, DOT_BELOW = 0x323 };
	uint32_t composed = unicode_compose(base, mark);
	uint32_t letter;
	uint32_t above;

	/* Vietnamese keyboards add these after the accent above; Unicode composes them first. */
	if (composed || (mark != HORN && mark != DOT_BELOW) ||
	    !unicode_decompose(base, &letter, &above) || !above)
		return composed;
	composed = unicode_compose(letter, mark);
	return composed ? unicode_compose(composed, above) : 0;
}

/* Whether the character at `at` is the name of an escape or of a font, and so no letter. */
static bool names_escape(const char *text, size_t at)
{
	return (at >= 1 && text[at - 1] == '\\') ||
	       (at >= 2 && text[at - 2] == '\\' && text[at - 1] == 'f');
}

static void add_composing(struct buffer *clean, uint32_t c)
{
	if (may_compose(c) && clean->length) {
		size_t last = clean->length - 1;
		uint32_t base = 0;

		while ((clean->bytes[last] & 0xC0) == 0x80)
			last--;
		utf8_decode(clean->bytes + last, clean->length - last, &base);
		uint32_t composed = names_escape(clean->bytes, last) ? 0 : compose(base, c);

		if (composed) {
			clean->length = last;
			c = composed;
		}
	}
	buffer_add_utf8(clean, c);
}

static void rewrite(struct text_reader *reader, const char *text, size_t length)
{
	reader->clean.length = 0;
	for (size_t at = 0; at < length;) {
		size_t span = clean_span(text + at, length - at);
		uint32_t c;

		buffer_add(&reader->clean, text + at, span);
		at += span;
		if (at == length)
			break;
		size_t size = utf8_decode(text + at, length - at, &c);

		if (!size)
			c = stray_byte(reader, (unsigned char)text[at]);
		at += size ? size : 1;
		if (c == '\r' && (at == length || text[at] != '\n'))
			c = '\n';
		if (c != '\r' && c != BYTE_ORDER_MARK)
			add_composing(&reader->clean, c);
	}
}

/* Reads until the start of `text` makes a block. Returns its length, 0 at the end of the file. */
static size_t fill(struct text_reader *reader)
{
	struct buffer *text = &reader->text;

	while (!reader->ended) {
		size_t end = block_end(text->bytes, text->length);

		if (end)
			return end;
		read_block(reader, reader->converter ? &reader->encoded : text);
		if (reader->converter)
			convert(reader);
	}
	return text->length;
}

/* The length up to the first line with a stray byte or, if the text starts with that, through it.
 */
static size_t stray_line_boundary(const char *text, size_t length)
{
	size_t line_start = 0;

	for (size_t at = 0, size; at < length; at += size) {
		uint32_t c;

		size = utf8_decode(text + at, length - at, &c);
		if (!size) {
			const char *newline = memchr(text + at, '\n', length - at);

			return line_start ? line_start
			       : newline  ? (size_t)(newline + 1 - text)
					  : length;
		}
		if (c == '\n')
			line_start = at + 1;
	}
	return length;
}

bool text_reader_next(struct text_reader *reader, const char **bytes, size_t *length)
{
	if (!reader->started)
		choose_encoding(reader);
	reader->started = true;
	do {
		drop_front(&reader->text, reader->used);
		reader->used = fill(reader);
		*bytes = reader->text.bytes;
		*length = reader->used;
		if (clean_span(*bytes, *length) < *length) {
			if (reader->line < HEAD_LINES)
				reader->used = stray_line_boundary(*bytes, *length);
			rewrite(reader, *bytes, reader->used);
			*bytes = reader->clean.bytes;
			*length = reader->clean.length;
		}
	} while (reader->used && !*length);
	if (!*length && reader->line_is_open) {
		*bytes = "\n";
		*length = 1;
	}
	if (!*length)
		return false;
	reader->line_is_open = (*bytes)[*length - 1] != '\n';
	reader->line += count_lines(*bytes, *length);
	return true;
}

void text_reader_forgive(struct text_reader *reader)
{
	reader->warned = true;
}

void text_reader_use_table(struct text_reader *reader, const uint32_t meanings[0x80])
{
	if (reader->stray_meanings != reader->own_meanings)
		reader->stray_meanings = meanings;
}
