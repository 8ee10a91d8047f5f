/* One file of a document, read whole: decompressed, and in UTF-8. */
#ifndef FORMATTER_LAUNCH_TEXT_FILE_H
#define FORMATTER_LAUNCH_TEXT_FILE_H

#include "common/base/buffer.h"
#include "formatter/launch/job.h"

#include <sys/stat.h>

struct text_file {
	char *path;
	struct stat identity;
	struct buffer text;
	struct buffer undecoded; /* empty where that is the same as the text */
	bool is_plain; /* a regular file that is not compressed, so any stage can read it */
};

/*
 * Standard input for "-". False after an error. `bytes_read` counts towards the limit for a whole
 * document. Nothing is said of its encoding, since a stage may read the file for itself.
 */
bool text_file_read(struct text_file *file, const char *path, const struct job *job,
		    size_t *bytes_read);

/* Gives any warning about its encoding. */
void text_file_warn(const struct text_file *file, const struct job *job);

void text_file_free(struct text_file *file);

#endif
