/* What stands in the text for citations that follow one another. */
#ifndef FORMATTER_PREPROCESSORS_REFER_MARK_H
#define FORMATTER_PREPROCESSORS_REFER_MARK_H

#include "formatter/preprocessors/refer/reference.h"

struct citation {
	size_t offset;               /* where in the held text its mark goes */
	struct reference *reference; /* NULL for a faulty citation, whose source is in `opening` */
	char *opening, *closing;     /* the text after .[ and after .] */
	bool opens_bracket, closes_bracket, is_short;
};

/* Writes the labels, sorted and merged as the settings say, with their brackets. */
void mark_write(struct code *code, const struct citation *citations, size_t count,
		const struct settings *settings, struct budget *budget);

#endif
