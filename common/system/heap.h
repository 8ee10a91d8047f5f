/* How the C library is asked to lay out its heap, where it takes such requests. */
#ifndef COMMON_SYSTEM_HEAP_H
#define COMMON_SYSTEM_HEAP_H

/* Asks for huge pages at the heap's start: in a short run, page faults are the largest cost. */
void heap_prepare(void);

/* Asks for many more, for a run that will be reaching all over a large heap. */
void heap_prepare_for_more(void);

/* Keeps large blocks that are freed, for a program that will soon want the same again. */
void heap_keep_freed(void);

#endif
