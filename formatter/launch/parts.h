/*
 * Cuts the text of a source, once the preprocessors have been over it, back into files, so that
 * .so, .nx and conditions mean what they mean to troff. The files last until the program ends.
 */
#ifndef FORMATTER_LAUNCH_PARTS_H
#define FORMATTER_LAUNCH_PARTS_H

#include "formatter/launch/source.h"

/* Adds to `files` the paths of the parts that no .so reads. */
void parts_write(const struct source *source, const struct buffer *text, struct command *files);

/* The folder that holds them, made when it is first asked for; or, unless `make`, NULL. */
const char *parts_folder(bool make);

#endif
