/* The troff code that a preprocessor writes to its standard output. */
#ifndef FORMATTER_PREPROCESSORS_LIBRARY_CODE_H
#define FORMATTER_PREPROCESSORS_LIBRARY_CODE_H

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/system/output_file.h"

struct code {
	struct output_file file;
	struct buffer out;
	const char *file_named; /* the file that the last .lf named, or NULL if unknown */
	bool classic;           /* -C: the document is in the classic language */
};

void code_add(struct code *code, const char *format, ...) DIAG_FORMAT(2);

/* Adds a line, or the end of one. */
void code_line(struct code *code, const char *format, ...) DIAG_FORMAT(2);

/* Adds lines of the document, with their newlines. */
void code_copy(struct code *code, const char *text, size_t length);

/* Adds lines that have no newlines, such as the macro files that embed.py makes into arrays. */
void code_lines(struct code *code, const char *const *lines, size_t count);

/* Tells troff where the next line came from. */
void code_place(struct code *code, struct place place);

void code_flush(struct code *code);

#endif
