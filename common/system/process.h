/* Starting other programs, which end when this one is told to. */
#ifndef COMMON_SYSTEM_PROCESS_H
#define COMMON_SYSTEM_PROCESS_H

#include <stdbool.h>
#include <unistd.h>

/* The descriptors that a program reads, writes and reports on. */
struct streams {
	int input, output, messages;
};

#define STANDARD_STREAMS ((struct streams){STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})

struct process_plan {
	char *const *words; /* the program's path and its arguments, ended by NULL */
	struct streams streams;
	const char *directory; /* to run in; or NULL */
	bool is_restrained;    /* see restraint.h */
};

/* The process, or 0 after an error. */
pid_t process_start(const struct process_plan *plan);

/* A copy of this process, which ends with it as the others do: 0 in the copy, as from fork. */
pid_t process_fork(void);

/* Waits for its end, and returns a status as from waitpid. */
int process_wait(pid_t process);

/* Has a signal that ends this program call `clean` first. It must be safe in a signal handler. */
void process_clean_on_signal(void (*clean)(void));

/* Neither end is inherited unasked. A failure ends the program. */
void process_open_pipe(int ends[2]);

#endif
