/* grap cannot be told to refuse its `sh`, so it runs unasked only on graphs that are plain data. */
#ifndef FORMATTER_LAUNCH_GRAPHS_H
#define FORMATTER_LAUNCH_GRAPHS_H

#include "common/buffer.h"

#include <stdbool.h>

/* Whether a document's graphs are sure to run no command. In doubt, a line counts as a graph's. */
bool graphs_are_plain(const struct buffer *text);

#endif
