/* The code that sets a table's text blocks, and works out where its columns stand. */
#ifndef FORMATTER_PREPROCESSORS_TBL_MEASURE_H
#define FORMATTER_PREPROCESSORS_TBL_MEASURE_H

#include "formatter/preprocessors/library/code.h"
#include "formatter/preprocessors/tbl/table.h"

/* It leaves the registers of code.h, the table's width in TW, and its indent in 3t-left. */
void measure_table(struct code *code, const struct tbl *table);

#endif
