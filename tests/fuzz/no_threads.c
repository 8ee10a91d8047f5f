/*
 * A thread could outlive its run, and a program that is refused one does the work itself. This is
 * linked into each module, which would otherwise take libgcc's function of the same name.
 */
#include <errno.h>

int __wrap_pthread_create(void) /* NOLINT(*-reserved-identifier,cert-dcl*) */
{
	return EAGAIN;
}
