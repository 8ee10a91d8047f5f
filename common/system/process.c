#include "common/system/process.h"

#include "common/base/diag.h"
#include "common/base/memory.h"
#include "common/system/restraint.h"

#include <assert.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>

#ifdef HAVE_PR_SET_PDEATHSIG
#include <sys/prctl.h>
#endif

static const int ending_signals[] = {SIGHUP, SIGINT, SIGTERM};

/* The handler can reach nothing but what is static. A pipeline has fewer stages than this. */
static volatile sig_atomic_t running[16];
static void (*volatile cleaner)(void);

static void end_all(int number)
{
	for (size_t i = 0; i < COUNT_OF(running); i++) {
		if (running[i] > 0)
			kill(running[i], SIGTERM);
	}
	if (cleaner)
		cleaner();
	signal(number, SIG_DFL);
	raise(number);
}

static void catch_signals(void)
{
	static bool are_caught;

	if (are_caught)
		return;
	are_caught = true;
	/* A caller that ignores SIGCHLD would leave us no statuses to collect. */
	signal(SIGCHLD, SIG_DFL);
	for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
		if (signal(ending_signals[i], end_all) == SIG_IGN)
			signal(ending_signals[i], SIG_IGN);
	}
}

void process_clean_on_signal(void (*clean)(void))
{
	cleaner = clean;
	catch_signals();
}

static void replace_running(pid_t old, pid_t new)
{
	size_t i = 0;

	while (i < COUNT_OF(running) && running[i] != old)
		i++;
	assert(i < COUNT_OF(running));
	running[i] = new;
}

/* No handler sees SIGKILL, but some systems will tell a child that its parent has gone. */
static void end_with_parent(void)
{
#ifdef HAVE_PR_SET_PDEATHSIG
	prctl(PR_SET_PDEATHSIG, (long)SIGTERM);
#endif
}

/* Returns only the errno of a failure. */
static int become(const struct process_plan *plan)
{
	const int sources[] = {plan->streams.input, plan->streams.output, plan->streams.messages};

	end_with_parent();
	for (int target = 0; target < (int)COUNT_OF(sources); target++) {
		if (sources[target] != target && dup2(sources[target], target) < 0)
			return errno;
	}
	if (plan->directory && chdir(plan->directory) != 0)
		return errno;
	if (!plan->is_restrained || restraint_forbid_processes())
		execv(plan->words[0], plan->words);
	return errno;
}

static void report(const struct process_plan *plan, int failure)
{
	diag_error(NOWHERE, "cannot run %s: %s", plan->words[0], strerror(failure));
}

/* As fork, for the parent. posix_spawn would spend 130 system calls on resetting every signal. */
static pid_t spawn(const struct process_plan *plan)
{
#ifdef HAVE_VFORK
	volatile int failure = 0;
	/* NOLINTBEGIN(clang-analyzer-*.vfork,clang-analyzer-unix.Vfork) */
	pid_t process = vfork();

	if (process == 0) {
		failure = become(plan);
		_exit(EXIT_INCOMPLETE);
	}
	/* NOLINTEND(clang-analyzer-*.vfork,clang-analyzer-unix.Vfork) */
	if (failure)
		report(plan, failure);
#else
	pid_t process = fork();

	if (process == 0) {
		report(plan, become(plan));
		_exit(EXIT_INCOMPLETE);
	}
#endif
	return process;
}

pid_t process_start(const struct process_plan *plan)
{
	catch_signals();
	pid_t process = spawn(plan);

	if (process < 0) {
		report(plan, errno);
		return 0;
	}
	replace_running(0, process);
	return process;
}

pid_t process_fork(void)
{
	catch_signals();
	pid_t process = fork();

	if (process < 0)
		diag_fatal(NOWHERE, "cannot start a process: %s", strerror(errno));
	if (process)
		replace_running(0, process);
	else
		end_with_parent();
	return process;
}

int process_wait(pid_t process)
{
	int status = 0;

	while (waitpid(process, &status, 0) < 0) {
		if (errno != EINTR)
			diag_fatal(NOWHERE, "cannot wait for a program: %s", strerror(errno));
	}
	replace_running(process, 0);
	return status;
}

void process_open_pipe(int ends[2])
{
	if (pipe(ends) != 0)
		diag_fatal(NOWHERE, "cannot make a pipe: %s", strerror(errno));
	fcntl(ends[0], F_SETFD, FD_CLOEXEC);
	fcntl(ends[1], F_SETFD, FD_CLOEXEC);
}
