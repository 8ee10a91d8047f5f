/*
 * Runs the program that converts a picture; the drivers start no other. It gets no shell, and a
 * temporary directory of its own, since Ghostscript lets a picture write anywhere in that one. It
 * is stopped if it takes too long or writes too much.
 */
#ifndef DRIVERS_PICTURE_CONVERTER_H
#define DRIVERS_PICTURE_CONVERTER_H

#include "common/base/buffer.h"
#include "common/base/command.h"

enum conversion { CONVERSION_DONE, CONVERSION_FAILED, CONVERTER_NOT_INSTALLED };

/*
 * The picture is the program's standard input, since a name could be taken for an option or a pipe.
 * `title` names the program in `fault`, which gets words to follow the picture's name.
 */
enum conversion converter_run(const struct command *command, const char *title, const char *path,
			      struct buffer *output, struct buffer *fault);

#endif
