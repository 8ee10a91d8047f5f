/* The troff code that sets an arranged table, from top to bottom. */
#ifndef FORMATTER_TBL_RENDER_H
#define FORMATTER_TBL_RENDER_H

#include "formatter/tbl/code.h"

void render_table(struct code *code, const struct tbl *table);

#endif
