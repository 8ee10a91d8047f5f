#include "common/system/file_time.h"

struct timespec file_time_changed(const struct stat *status)
{
#ifdef HAVE_ST_CTIMESPEC
	return status->st_ctimespec;
#else
	return status->st_ctim;
#endif
}
