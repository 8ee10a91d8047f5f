/* Gives references their labels, by evaluating label expressions. */
#ifndef FORMATTER_PREPROCESSORS_REFER_LABEL_H
#define FORMATTER_PREPROCESSORS_REFER_LABEL_H

#include "formatter/preprocessors/refer/reference.h"

/* Sets the tentative label, which leaves out whatever depends on other references. */
void label_tentatively(struct reference *reference, const struct settings *settings,
		       struct budget *budget);

/* Sets the labels and the date, once `serial`, `is_unique` and `authors` are known. */
void label_finally(struct reference *reference, const struct settings *settings,
		   struct budget *budget);

#endif
