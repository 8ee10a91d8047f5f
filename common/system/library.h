/*
 * Shared libraries that are loaded only once a document needs them: to link them would more than
 * double the start-up time of every other run.
 */
#ifndef COMMON_SYSTEM_LIBRARY_H
#define COMMON_SYSTEM_LIBRARY_H

/* Declares a member that points to a library's function, under the function's own name. */
/* NOLINTNEXTLINE(bugprone-macro-parentheses): this declares a member. */
#define LIBRARY_MEMBER(function) __typeof__(function) *function;

/* `name` is as for the linker's -l, and `version` that of its interface. NULL if it is missing. */
void *library_open(const char *name, int version);

/*
 * Stores the address of the function `name` at `function`. Does nothing once `*library` is NULL,
 * which it becomes at the first function that is missing.
 */
void library_find(void **library, const char *name, void *function);

/* Why the last of these failed. */
const char *library_error(void);

#endif
