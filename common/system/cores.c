#include "common/system/cores.h"

#if defined(HAVE_SCHED_SETAFFINITY) && defined(HAVE_PROC_SELF)
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* The cores that this program was started with; none until they are first needed. */
static cpu_set_t allowed;

/* Where the process last ran, or -1. */
static long core_of(pid_t process)
{
	enum { FIELDS_AFTER_NAME = 37 }; /* see proc(5) */
	char text[1024];

	snprintf(text, sizeof text, "/proc/%ld/stat", (long)process);
	int file = open(text, O_RDONLY | O_CLOEXEC);

	if (file < 0)
		return -1;
	ssize_t length = read(file, text, sizeof text - 1);

	close(file);
	text[length > 0 ? length : 0] = '\0';
	const char *field = strrchr(text, ')');

	for (int i = 0; field && i < FIELDS_AFTER_NAME; i++)
		field = strchr(field + 1, ' ');
	return field ? strtol(field, NULL, 10) : -1;
}

void cores_avoid(pid_t writer)
{
	long core = core_of(writer);

	if (core < 0 || core >= CPU_SETSIZE ||
	    (!CPU_COUNT(&allowed) && sched_getaffinity(0, sizeof allowed, &allowed) != 0))
		return;
	cpu_set_t others = allowed;

	CPU_CLR((size_t)core, &others);
	if (CPU_COUNT(&others))
		sched_setaffinity(0, sizeof others, &others);
}

void cores_stop_avoiding(pid_t reader)
{
	if (!CPU_COUNT(&allowed))
		return;
	sched_setaffinity(0, sizeof allowed, &allowed);
	if (reader)
		sched_setaffinity(reader, sizeof allowed, &allowed);
}
#else
void cores_avoid(pid_t writer)
{
	(void)writer;
}

void cores_stop_avoiding(pid_t reader)
{
	(void)reader;
}
#endif
