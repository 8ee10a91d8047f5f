/* What the pictures need of a printer, which the document's header has to state. */
#ifndef DRIVERS_DPOST_NEEDS_H
#define DRIVERS_DPOST_NEEDS_H

#include "common/base/command.h"
#include "common/base/span.h"
#include "drivers/dpost/writer.h"

/* Starts zeroed. */
struct needs {
	bool level_3;
	struct command resources; /* such as "font Palatino-Roman", each once */
};

/* Adds what the structuring comments of an EPS picture ask for. */
void needs_read(struct needs *needs, struct span eps);

/* Writes %%DocumentNeededResources, or if that is `begun` goes on with it. */
void needs_write(const struct needs *needs, struct writer *writer, bool begun);

#endif
