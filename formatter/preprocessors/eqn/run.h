/* The command line and the run, which eqn and neqn share. */
#ifndef FORMATTER_PREPROCESSORS_EQN_RUN_H
#define FORMATTER_PREPROCESSORS_EQN_RUN_H

/* Returns the exit status. `device` is the one to write for if no option names another. */
int run_eqn(const char *program, const char *device, int argc, char **argv);

#endif
