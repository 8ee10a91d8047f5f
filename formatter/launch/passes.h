/*
 * Formats a document until it knows its own page numbers. It needs no file for that, and so no -U.
 * Register roff:pass is the number of the pass. The control `x X remember: NAME TEXT` defines the
 * string roff:NAME for the next pass, and `x X recall:` asks for one if any such string changed.
 */
#ifndef FORMATTER_LAUNCH_PASSES_H
#define FORMATTER_LAUNCH_PASSES_H

#include "common/base/buffer.h"
#include "formatter/launch/pipeline.h"

/* Both take a pipeline that reads the text, and return its status. */
int passes_run_once(const struct pipeline *pipeline, const struct buffer *text);

/* The last stage is the driver. Only the last pass reaches it, or has its messages shown. */
int passes_run(const struct pipeline *pipeline, const struct buffer *text);

#endif
