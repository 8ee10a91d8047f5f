#include "drivers/dpng/press.h"

#include "common/base/diag.h"
#include "common/system/output_file.h"
#include "drivers/dpng/baseline.h"
#include "drivers/dpng/encode.h"
#include "drivers/dpng/leftovers.h"

#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_JOBS = 9, MOST_PIXELS_IN_HAND = 64 * 1000 * 1000, PLAIN_DPI = 72 };

struct job {
	const struct press_settings *settings;
	long ordinal;            /* 0 while the job is idle */
	cairo_surface_t *canvas; /* kept for the job's next page; NULL for a page that is gone */
	double dpi;
	char *baseline;
	pthread_t thread;
	bool threaded;
	struct buffer png;     /* the page; under --check, the highlight if there is one */
	struct buffer verdict; /* how it differs from the baseline */
};

/* Page n is the work of job n % job_count. */
struct press {
	const struct press_settings *settings;
	char *highlights; /* under --check, the pattern that names the images of changes */
	struct job jobs[MOST_JOBS];
	long job_count;
	long started;
	bool failed;
};

struct press *press_new(const struct press_settings *settings)
{
	struct press *press = memory_new(1, sizeof(*press));
	long cores = sysconf(_SC_NPROCESSORS_ONLN);

	press->settings = settings;
	if (settings->baselines)
		press->highlights = leftovers_highlight_pattern(settings->files.pattern);

	/* One for each core to encode, and one to be painted meanwhile. */
	press->job_count = cores < 1 ? 1 : cores < MOST_JOBS ? cores + 1 : MOST_JOBS;
	return press;
}

static void *work(void *argument)
{
	struct job *job = argument;
	bool transparent = job->settings->transparent;
	struct pixels page = {0};
	struct pixels highlight = {0};

	if (job->canvas) {
		struct area area = job->settings->crop ? canvas_ink(job->canvas, transparent)
						       : canvas_whole(job->canvas);

		page = canvas_to_samples(job->canvas, area, transparent);
	}
	if (!job->baseline)
		encode_png(&page, job->dpi, &job->png);
	else if (!baseline_matches(job->baseline, &page, &job->verdict, &highlight) &&
		 highlight.width)
		encode_png(&highlight, job->dpi, &job->png);
	pixels_free(&highlight);
	return NULL;
}

static char *baseline_path(const struct press_settings *settings, long ordinal)
{
	char *name = output_pattern_expand(settings->files.pattern, ordinal);
	const char *slash = strrchr(name, '/');
	struct buffer path = {0};

	buffer_printf(&path, "%s/%s", settings->baselines, slash ? slash + 1 : name);
	free(name);
	return buffer_take(&path);
}

static bool report_change(const struct press *press, struct job *job)
{
	struct place place = {job->baseline, 0};
	char *path = output_pattern_expand(press->highlights, job->ordinal);
	bool written = job->png.length && page_files_write_to(path, true, &job->png);

	if (written)
		buffer_printf(&job->verdict, "; see %s", path);
	diag_error(place, "%s", buffer_string(&job->verdict));
	free(path);
	return written || !job->png.length;
}

static void complete(struct press *press, struct job *job)
{
	if (!job->ordinal)
		return;
	if (job->threaded)
		pthread_join(job->thread, NULL);
	if (!press->failed && !job->baseline)
		press->failed = !page_files_write(&press->settings->files, job->ordinal, &job->png);
	if (!press->failed && job->verdict.length)
		press->failed = !report_change(press, job);
	else if (!press->failed && job->baseline)
		leftovers_remove(press->highlights, job->ordinal);
	free(job->baseline);
	buffer_free(&job->png);
	buffer_free(&job->verdict);
	*job = (struct job){.canvas = job->canvas};
}

static struct job *next_job(struct press *press)
{
	return &press->jobs[(press->started + 1) % press->job_count];
}

/* Completes every job, the oldest first, and gives up the canvases. */
static void drain(struct press *press)
{
	for (long i = 1; i <= press->job_count; i++) {
		struct job *job = &press->jobs[(press->started + i) % press->job_count];

		complete(press, job);
		cairo_surface_destroy(job->canvas);
		job->canvas = NULL;
	}
}

static size_t pixels_in_other_jobs(struct press *press)
{
	size_t count = 0;

	for (struct job *job = press->jobs; job < press->jobs + press->job_count; job++) {
		if (job->canvas && job != next_job(press)) {
			struct area area = canvas_whole(job->canvas);

			count += (size_t)area.width * (size_t)area.height;
		}
	}
	return count;
}

cairo_surface_t *press_canvas(struct press *press, int width, int height)
{
	struct job *job = next_job(press);

	if (pixels_in_other_jobs(press) + (size_t)width * (size_t)height > MOST_PIXELS_IN_HAND)
		drain(press);
	complete(press, job);
	if (press->failed || !page_files_have_room(&press->settings->files, press->started + 1))
		return NULL;
	job->canvas = canvas_blank(job->canvas, width, height, press->settings->transparent);
	return job->canvas;
}

void press_start(struct press *press, double dpi)
{
	struct job *job = next_job(press);

	job->settings = press->settings;
	job->ordinal = ++press->started;
	job->dpi = dpi;
	if (press->settings->baselines)
		job->baseline = baseline_path(press->settings, job->ordinal);
	if (job->canvas)
		cairo_surface_flush(job->canvas);
	job->threaded = pthread_create(&job->thread, NULL, work, job) == 0;
	if (!job->threaded)
		work(job);
}

static bool has_another_baseline(const struct press *press)
{
	const struct press_settings *settings = press->settings;

	if (!settings->baselines ||
	    (press->started && !output_pattern_count(settings->files.pattern)))
		return false;

	char *path = baseline_path(settings, press->started + 1);
	bool exists = access(path, F_OK) == 0;

	free(path);
	return exists;
}

/* A run that went wrong may have lost pages that the document still has, so their files stay. */
static void remove_leftovers(const struct press *press)
{
	const struct press_settings *settings = press->settings;

	if (press->failed || !press->started || settings->some_pages)
		return;
	if (press->highlights)
		leftovers_remove_all_past(press->highlights, press->started);
	else if (settings->files.pattern && diag_exit_status() == EXIT_WHOLE)
		leftovers_remove_following(settings->files.pattern, press->started);
}

void press_finish(struct press *press)
{
	drain(press);
	while (!press->failed && has_another_baseline(press)) {
		press_start(press, PLAIN_DPI);
		drain(press);
	}
	remove_leftovers(press);
	free(press->highlights);
	free(press);
}
