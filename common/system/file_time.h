/* A file's times to the nanosecond, which macOS keeps under other names than POSIX's. */
#ifndef COMMON_SYSTEM_FILE_TIME_H
#define COMMON_SYSTEM_FILE_TIME_H

#include <sys/stat.h>
#include <time.h>

/* When its contents or its status last changed. */
struct timespec file_time_changed(const struct stat *status);

#endif
