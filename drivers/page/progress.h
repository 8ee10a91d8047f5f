/* A count of pages on standard error, if that is a terminal and a run lasts more than a second. */
#ifndef DRIVERS_PAGE_PROGRESS_H
#define DRIVERS_PAGE_PROGRESS_H

#include <stdbool.h>

struct progress {
	bool wanted;
	double due; /* when the count is next shown, in seconds */
	int width;  /* of what is shown */
};

void progress_begin(struct progress *progress);
void progress_show(struct progress *progress, long pages);
void progress_end(struct progress *progress);

#endif
