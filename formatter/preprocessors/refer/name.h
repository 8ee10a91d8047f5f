/* The parts of people's names, which are written `First von Last, Suffix`, and of dates. */
#ifndef FORMATTER_PREPROCESSORS_REFER_NAME_H
#define FORMATTER_PREPROCESSORS_REFER_NAME_H

#include "common/base/buffer.h"
#include "common/base/span.h"

/* What follows an initial, by what comes next. */
enum { BEFORE_INITIAL, BEFORE_LAST_NAME, BEFORE_OTHER, BEFORE_HYPHEN, INITIAL_ENDINGS };

struct span name_last(const char *name);

/* Adds the name as `Last, First von, Suffix`. */
void name_add_reversed(struct buffer *out, const char *name);

/* Stops early once `out` is longer than a field may be. */
void name_add_abbreviated(struct buffer *out, const char *name,
			  const char *const endings[INITIAL_ENDINGS]);

/* If the date has no year, the span is empty and at its end. */
struct span date_year(const char *date);

/* From 1 to 12, or 0 if the date names no month. */
int date_month(const char *date);

/* From 1 to 31, or 0. */
int date_day(const char *date);

const char *month_name(int month);

#endif
