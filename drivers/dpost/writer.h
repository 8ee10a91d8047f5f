/* Writes PostScript's tokens with no more white space than they need, in short lines. */
#ifndef DRIVERS_DPOST_WRITER_H
#define DRIVERS_DPOST_WRITER_H

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "drivers/page/path.h"

/* A line is broken once it is this long, which keeps it under the conventions' 255 bytes. */
enum { WRITER_LINE = 180, WRITER_NUMBER_MAX = 24 };

/* Starts zeroed. */
struct writer {
	struct buffer code;
	size_t line_start;
};

/* One or more tokens, which go on one line. */
void writer_word(struct writer *writer, const char *word);

/* To at most `decimals` places, up to 6. */
void writer_number(struct writer *writer, double number, int decimals);
void writer_point(struct writer *writer, struct point point);

/* A string in which no byte can end the string or start a comment. */
void writer_string(struct writer *writer, const char *bytes, size_t length);

/* UTF-8 as a hexadecimal string of UTF-16, with a byte-order mark if `marked`. */
void writer_utf16(struct writer *writer, const char *text, bool marked);

/* Bytes in ASCII base-85, with the `~>` that ends them. */
void writer_base85(struct writer *writer, const void *bytes, size_t length);

void writer_end_line(struct writer *writer);

/* Each of these starts and ends at the start of a line. */
void writer_line(struct writer *writer, const char *format, ...) DIAG_FORMAT(2);
void writer_lines(struct writer *writer, const char *bytes, size_t length);

/* A structuring comment whose value is a document's text, cut short to fit the line. */
void writer_text_comment(struct writer *writer, const char *keyword, const char *text);

/* For a caller that fills the buffer itself. Returns the end of what it wrote. */
char *writer_format_string_byte(char *out, unsigned char byte);

#endif
