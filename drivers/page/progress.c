#include "drivers/page/progress.h"

#include "common/base/diag.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#define PATIENCE_SECONDS 1.0
#define INTERVAL_SECONDS 0.1

static double now(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

void progress_begin(struct progress *progress)
{
	*progress = (struct progress){isatty(STDERR_FILENO), now() + PATIENCE_SECONDS, 0};
}

/* The cursor is left at the start of the line, so that a message covers the count. */
void progress_show(struct progress *progress, long pages)
{
	if (!progress->wanted || now() < progress->due)
		return;
	progress->width = fprintf(stderr, "%s: page %ld\r", diag_program(), pages);
	progress->due = now() + INTERVAL_SECONDS;
}

void progress_end(struct progress *progress)
{
	if (progress->width > 0)
		fprintf(stderr, "%*s\r", progress->width, "");
}
