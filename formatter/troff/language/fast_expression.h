/* The fast path for expressions of numbers and registers, which pushes no register's digits. */
#ifndef FORMATTER_TROFF_LANGUAGE_FAST_EXPRESSION_H
#define FORMATTER_TROFF_LANGUAGE_FAST_EXPRESSION_H

#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/language/scan.h"

/* The value of the name that follows \n at `*at`, if it is a whole number in plain digits. */
static inline bool fast_register(struct troff *t, const char **at, int32_t *value)
{
	struct name *name = escape_is_off(t, 'n') ? NULL : fast_escape_name(t, at);
	const struct reg *reg = name ? *locals_register(&t->input, name) : NULL;

	if (!reg || !register_is_plain(reg))
		return false;
	*value = (int32_t)(reg->predefined ? register_number(t, reg) : reg->value);
	return true;
}

/*
 * As expression_read_number, for a whole number that starts at `at` in the top source, after any
 * spaces. If it returns false, nothing has been read.
 */
bool fast_expression(struct troff *t, const char *at, char scale, int *sign, double *value);

#endif
