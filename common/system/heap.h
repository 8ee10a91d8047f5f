/* How the C library is asked to lay out its heap, where it takes such requests. */
#ifndef COMMON_SYSTEM_HEAP_H
#define COMMON_SYSTEM_HEAP_H

/* Asks for a huge page at the heap's start: in a short run, page faults are the largest cost. */
void heap_prepare(void);

/* Keeps large blocks that are freed, for a program that will soon want the same again. */
void heap_keep_freed(void);

#endif
