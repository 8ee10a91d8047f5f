/* How a number register is kept. language/registers.h reads and writes them. */
#ifndef FORMATTER_TROFF_STORE_REGISTER_H
#define FORMATTER_TROFF_STORE_REGISTER_H

#include <stdbool.h>
#include <stddef.h>

/* Shared by all its aliases. */
struct reg {
	double value, increment; /* whole numbers unless `is_real` */
	const struct predefined *predefined;
	size_t users;
	int digits;  /* at least, in format '1' */
	char format; /* one of 1 i I a A */
	bool is_real, is_watched;
};

/* Makes `slot` stand for `reg`, which may be NULL, in place of what it stood for. */
void register_bind(struct reg **slot, struct reg *reg);

/* The register in `slot`, made if there is none. */
struct reg *register_in(struct reg **slot);

#endif
