/* roff: works out the pipeline that a document needs, and runs it. */
#include "common/base/cli.h"
#include "common/base/diag.h"
#include "common/system/heap.h"
#include "formatter/launch/build.h"
#include "formatter/launch/dependencies.h"
#include "formatter/launch/groff_names.h"
#include "formatter/launch/starter.h"
#include "formatter/launch/watch.h"

#include <string.h>

static int format(struct job *job)
{
	if (job->watches)
		watch_document(job);
	FILE *inputs = job->output ? dependencies_open() : NULL;
	int status = build_document(job, inputs);

	if (inputs)
		fclose(inputs);
	return status;
}

int main(int argc, char **argv)
{
	struct job job = {0};
	const char *slash = strrchr(argv[0], '/');

	heap_prepare();
	diag_set_program("roff");
	cli_set_invocation(argv[0]);
	groff_names_read(&job, slash ? slash + 1 : argv[0], argc, argv);
	int status = job.starter ? starter_write(job.starter, job.files.words[0]) : format(&job);

	job_free(&job);
	return status;
}
