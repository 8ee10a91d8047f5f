#include "formatter/troff/core/core.h"

#include <stdlib.h>

void core_exit(struct core *core)
{
	core->close_output(core->formatter);
	exit(core->reports.failed ? EXIT_INCOMPLETE : diag_exit_status());
}
