/*
 * A language's rules as the build stores them: the arrays of each level just as they are in
 * memory, so that using them takes one mapping and no parsing. It belongs to one build.
 */
#ifndef FORMATTER_TROFF_HYPHEN_COMPILED_H
#define FORMATTER_TROFF_HYPHEN_COMPILED_H

#include "common/base/buffer.h"
#include "formatter/troff/hyphen/rules.h"

#define COMPILED_SUFFIX ".patterns"

void compiled_store(const struct rules *rules, struct buffer *table);

/* Fills empty `rules`. A failure is reported as an error and leaves them empty. */
void compiled_map(struct rules *rules, const char *path);

#endif
