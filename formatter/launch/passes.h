/*
 * Formats a document until it knows its own page numbers. It needs no file for that, and so no -U.
 * Register roff:pass is the number of the pass. The control `x X remember: NAME TEXT` defines the
 * string roff:NAME for the next pass, and `x X recall:` asks for one if any such string changed.
 */
#ifndef FORMATTER_LAUNCH_PASSES_H
#define FORMATTER_LAUNCH_PASSES_H

#include "formatter/launch/plan.h"
#include "formatter/launch/scan.h"

#include <stdio.h>

/* The files are scratch files, for the caller to close. */
struct pass {
	struct outcome outcome;
	struct scan scan;
	FILE *messages; /* of the preprocessors and the formatter */
	FILE *output;   /* the formatter's, or if `is_driven` the driver's */
	FILE *driver_messages;
	bool is_driven;
};

/*
 * Returns the last pass. Most documents need only one, so if `drives` the driver runs beside
 * each, and what it makes is thrown away if there has to be another.
 */
struct pass passes_run(struct plan *plan, bool drives);

#endif
