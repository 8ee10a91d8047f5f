#include "formatter/preprocessors/tbl/names.h"

#include <stdio.h>

struct name name_of_span(const struct cell *cell)
{
	struct name name;

	if (cell->last_column == cell->column)
		snprintf(name.text, sizeof name.text, "%u", cell->column);
	else
		snprintf(name.text, sizeof name.text, "%u-%u", cell->column, cell->last_column);
	return name;
}

struct name name_of_diversion(const struct cell *cell)
{
	struct name name;

	snprintf(name.text, sizeof name.text, "3t-b%u-%u", cell->row, cell->column);
	return name;
}
