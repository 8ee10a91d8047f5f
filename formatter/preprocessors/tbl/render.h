/* The troff code that sets an arranged table, from top to bottom. */
#ifndef FORMATTER_PREPROCESSORS_TBL_RENDER_H
#define FORMATTER_PREPROCESSORS_TBL_RENDER_H

#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/tbl/equations.h"
#include "formatter/preprocessors/tbl/table.h"

void render_table(struct code *code, const struct tbl *table, const struct equations *equations);

#endif
