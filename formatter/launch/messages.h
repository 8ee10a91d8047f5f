/* The stages' messages, which roff gathers so as to show each once, with its line of the document.
 */
#ifndef FORMATTER_LAUNCH_MESSAGES_H
#define FORMATTER_LAUNCH_MESSAGES_H

#include "common/base/table.h"
#include "formatter/launch/source.h"

#include <stdio.h>

/* Starts zeroed but for `source`, which is NULL if they are to be shown just as they came. */
struct messages {
	const struct source *source;
	struct table shown;
	bool has_problem; /* a warning or an error has been among them */
};

/* Shows all that has been written to a scratch file, and closes it. */
void messages_show(struct messages *messages, FILE *file);

void messages_free(struct messages *messages);

#endif
