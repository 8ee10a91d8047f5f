/*
 * What every layer of the formatter needs: the options, the device, names, messages and limits.
 * Layers that keep no state of their own, such as items/ and store/, take this struct too.
 */
#ifndef FORMATTER_TROFF_CORE_CORE_H
#define FORMATTER_TROFF_CORE_CORE_H

#include "formatter/troff/core/dialect.h"
#include "formatter/troff/core/files.h"
#include "formatter/troff/core/limits.h"
#include "formatter/troff/core/names.h"
#include "formatter/troff/core/options.h"
#include "formatter/troff/core/report.h"

struct core {
	struct options options;
	struct device *device;
	struct dialect dialect;
	bool nroff; /* what the conditions n and t test */
	struct names names;
	struct table pool;      /* see items/pool.h */
	struct buffer new_blob; /* in which the pool puts one together */
	struct files files;
	struct reports reports;
	struct budget budget;

	/* A callback, since a limit can stop the run in any layer and the output must still end. */
	void (*close_output)(void *formatter);
	void *formatter;
};

/* Closes the output as it stands, and ends the program. */
_Noreturn void core_exit(struct core *core);

#endif
