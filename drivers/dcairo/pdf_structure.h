/* The structure tree of a tagged PDF, after PDF/UA-1. */
#ifndef DRIVERS_DCAIRO_PDF_STRUCTURE_H
#define DRIVERS_DCAIRO_PDF_STRUCTURE_H

#include "drivers/dcairo/pdf_marks.h"
#include "drivers/dcairo/pdf_navigation.h"

/*
 * Writes it as object `number`, once the pages have been. In the tree of parents, the pages have
 * the first keys and the navigation's annotations the rest.
 */
void pdf_structure_write(struct pdf_marks *marks, const struct pdf_navigation *navigation,
			 size_t number);

#endif
