/* Keeps another project's program from running commands, where it has no option for that. */
#ifndef COMMON_SYSTEM_RESTRAINT_H
#define COMMON_SYSTEM_RESTRAINT_H

#include <stdbool.h>

/* Only Linux can do it, and not on every processor or under every emulator. */
bool restraint_is_possible(void);

/*
 * From now on, this process and whatever it becomes end by SIGSYS if they start another.
 * False with errno set.
 */
bool restraint_forbid_processes(void);

#endif
