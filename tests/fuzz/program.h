/* One of our programs, built as a module, run again and again inside this process. */
#ifndef TESTS_FUZZ_PROGRAM_H
#define TESTS_FUZZ_PROGRAM_H

void program_load(const char *module);

/* Runs it as if it had just started, and then takes back all that a process's end would. */
void program_run(int argc, char **argv);

#endif
