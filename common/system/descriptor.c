#include "common/system/descriptor.h"

#include <fcntl.h>

enum { PIPE_BYTES = 1 << 20 };

void descriptor_widen_pipe(int descriptor)
{
#ifdef HAVE_F_SETPIPE_SZ
	fcntl(descriptor, F_SETPIPE_SZ, PIPE_BYTES);
#else
	(void)descriptor;
#endif
}
