/* What only some systems can do with an open file. Every caller works without it. */
#ifndef COMMON_SYSTEM_DESCRIPTOR_H
#define COMMON_SYSTEM_DESCRIPTOR_H

/* If this is a pipe, gives it room enough for the writer to run on beside the reader. */
void descriptor_widen_pipe(int descriptor);

#endif
