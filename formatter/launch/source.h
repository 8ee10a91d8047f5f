/*
 * A document with the files that it includes, as one text for the survey and the preprocessors.
 *
 * The text is in parts, one for each file given and for each .so. A comment, SOURCE_PART_MARK and a
 * number, says which part the lines after it belong to. The .so itself stays, so that troff decides
 * whether and when that part is read (parts.h). Only within a table, a picture or the like is a
 * file really put in the place of its .so.
 */
#ifndef FORMATTER_LAUNCH_SOURCE_H
#define FORMATTER_LAUNCH_SOURCE_H

#include "formatter/launch/text_file.h"
#include "formatter/preprocessors/library/line.h"

#define SOURCE_PART_MARK ".\\\" roff:part "

/* Starts zeroed. */
struct source {
	struct buffer text;
	struct text_file **files; /* each once */
	size_t file_count, file_capacity;
	bool *part_is_included; /* for each part */
	size_t part_count, part_capacity;
	bool has_inlined_file;
	bool has_hidden_part; /* troff would not find an included file, or could not read it */
	bool lacks_file;      /* one of those given could not be read */
	size_t bytes_read;
};

/* Reads the job's files. False if none could be read. */
bool source_read(struct source *source, const struct job *job);

/* The name of the file that a line includes with .so, perhaps after a condition; else empty. */
struct span source_included_name(struct span line);

void source_free(struct source *source);

/* The directory that holds a file, to be freed. */
char *source_directory(const char *path);

#endif
