/*
 * Keeping a pipe's reader off its writer's core. In a virtual machine, Linux can take an idle core
 * for one that the host has taken away, and so wake the reader where the writer runs. The two then
 * take turns there. On other systems these calls do nothing.
 */
#ifndef COMMON_SYSTEM_CORES_H
#define COMMON_SYSTEM_CORES_H

#include <sys/types.h>

/* Keeps this process and any that it starts off the core of `writer`, if it has others. */
void cores_avoid(pid_t writer);

/* Gives that core back to this process, and to `reader` unless that is 0. */
void cores_stop_avoiding(pid_t reader);

#endif
