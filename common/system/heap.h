/* How troff and dterm have the C library lay out its heap. */
#ifndef COMMON_SYSTEM_HEAP_H
#define COMMON_SYSTEM_HEAP_H

/* Asks for a huge page at the heap's start: in a short run, page faults are the largest cost. */
void heap_prepare(void);

#endif
