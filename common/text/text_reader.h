/*
 * Reads a text file as people save it and hands it on clean: valid UTF-8 with accents composed,
 * no byte-order mark, and every line, the last too, ended by one newline. It knows UTF-8, UTF-16
 * with a mark, CRLF and CR, a `coding:` tag in the first two lines, and an `.lc_ctype` request in
 * the first 4 KiB. Other bytes are read as a tag at the file's end says, or else as Windows-1252
 * with one warning. It streams: memory does not grow with the file.
 */
#ifndef COMMON_TEXT_TEXT_READER_H
#define COMMON_TEXT_TEXT_READER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/*
 * A filter that has read its input through here starts its output with this line. Like a
 * byte-order mark it overrides -K and any tag after it, so that nothing is decoded twice.
 */
#define TEXT_ALREADY_CLEAN ".\\\" -*- coding: utf-8 -*- (already decoded)\n"

struct text_reader;

/* Whether iconv knows an encoding, for checking -K. */
bool text_encoding_is_known(const char *encoding);

/* `name` is for messages; `encoding` is from -K, or NULL. The caller closes `descriptor`. */
struct text_reader *text_reader_open(int descriptor, const char *name, const char *encoding);

/*
 * The next block, of whole characters but not always whole lines, valid until the next call.
 * False at the end of the file; a failure to read is reported as an error and ends it.
 */
bool text_reader_next(struct text_reader *reader, const char **bytes, size_t *length);

/* Spares the user the warning about bytes that are not UTF-8, in a file that is not theirs. */
void text_reader_forgive(struct text_reader *reader);

/* What the bytes from 0x80 up mean in an 8-bit encoding. False if iconv does not know it. */
bool text_encoding_upper_half(const char *encoding, uint32_t meanings[0x80]);

/*
 * Has bytes that are not UTF-8 read by this table, with no warning, from the next block on. Near
 * the start of a file, a line with such a byte is a block of its own. The table must outlast the
 * reader.
 */
void text_reader_use_table(struct text_reader *reader, const uint32_t meanings[0x80]);

void text_reader_close(struct text_reader *reader);

#endif
