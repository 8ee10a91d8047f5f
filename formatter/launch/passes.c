#include "formatter/launch/passes.h"

#include "common/base/diag.h"
#include "common/system/cores.h"
#include "common/system/output_file.h"
#include "common/system/scratch.h"
#include "common/text/text_reader.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>

enum { PASS_LIMIT = 6, BLOCK_SIZE = 1 << 16 };

static void add_outcome(struct outcome *outcome, struct outcome other)
{
	outcome->was_stopped |= other.was_stopped;
	if (other.status > outcome->status)
		outcome->status = other.status;
}

/* Copies the formatter's output to `sink`, until another pass is certain. False after an error. */
static bool relay(int source, int sink, struct scan *scan, bool is_first)
{
	struct output_file copy = {.descriptor = sink};
	void (*handler)(int) = signal(SIGPIPE, SIG_IGN);
	char block[BLOCK_SIZE];
	ssize_t count;

	while ((count = read(source, block, sizeof block)) > 0 || (count < 0 && errno == EINTR)) {
		if (count < 0)
			continue;
		scan_add(scan, block, (size_t)count);
		if (!(is_first && scan->recalls))
			output_file_write(&copy, block, (size_t)count);
	}
	signal(SIGPIPE, handler);
	/* A driver that has stopped reading gives its own reason. */
	if (copy.failure && copy.failure != EPIPE)
		diag_error(NOWHERE, "cannot write a temporary file: %s", strerror(copy.failure));
	return !copy.failure || copy.failure == EPIPE;
}

/* `driver` is empty if the formatter's own output is to be kept. */
static struct pass run_pass(struct pipeline *formatter, int input, struct pipeline *driver,
			    bool is_first)
{
	struct pass pass = {.messages = scratch_open(),
			    .output = scratch_open(),
			    .driver_messages = scratch_open(),
			    .is_driven = driver->count > 0};
	int formatted[2];
	int driven[2] = {-1, fileno(pass.output)};

	process_open_pipe(formatted);
	pipeline_start(formatter, (struct streams){input, formatted[1], fileno(pass.messages)});
	close(formatted[1]);
	if (pass.is_driven) {
		process_open_pipe(driven);
		if (driver->stages[0].keeps_apart)
			cores_avoid(formatter->stages[formatter->count - 1].process);
		pipeline_start(driver, (struct streams){driven[0], fileno(pass.output),
							fileno(pass.driver_messages)});
		close(driven[0]);
	}
	pass.outcome.was_stopped = !relay(formatted[0], driven[1], &pass.scan, is_first);
	close(formatted[0]);
	if (pass.is_driven)
		close(driven[1]);
	add_outcome(&pass.outcome, pipeline_wait(formatter));
	add_outcome(&pass.outcome, pipeline_wait(driver));
	return pass;
}

static void free_pass(struct pass *pass)
{
	fclose(pass->messages);
	fclose(pass->output);
	fclose(pass->driver_messages);
	scan_free(&pass->scan);
}

static struct pass run_again(struct plan *plan, int number, struct buffer *definitions,
			     struct pipeline *driver)
{
	FILE *input = scratch_open();
	struct pipeline formatter = plan_formatter_again(plan, number);

	fprintf(input, "%s%s", TEXT_ALREADY_CLEAN, buffer_string(definitions));
	fwrite(buffer_string(&plan->preprocessed), 1, plan->preprocessed.length, input);
	struct pass pass = run_pass(&formatter, scratch_rewind(input), driver, false);

	fclose(input);
	pipeline_free(&formatter);
	return pass;
}

struct pass passes_run(struct plan *plan, bool drives)
{
	struct pipeline formatter = plan_without_driver(plan);
	struct pipeline driver = drives ? plan_driver(plan) : (struct pipeline){0};
	struct pass pass = run_pass(&formatter, plan_input(plan), &driver, plan->may_repeat);

	for (int number = 2; pass.scan.recalls && plan->may_repeat; number++) {
		if (number > PASS_LIMIT) {
			diag_error(NOWHERE,
				   "page references still change after %d passes; some are wrong",
				   PASS_LIMIT);
			break;
		}
		plan_preprocess(plan);
		struct pass next = run_again(plan, number, &pass.scan.definitions, &driver);

		if (strcmp(buffer_string(&pass.scan.definitions),
			   buffer_string(&next.scan.definitions)) == 0)
			next.scan.recalls = false;
		free_pass(&pass);
		pass = next;
	}
	add_outcome(&pass.outcome, plan->preprocessing);
	return pass;
}
