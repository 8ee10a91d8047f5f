/* How troff has the C library lay out its heap. */
#ifndef FORMATTER_HEAP_H
#define FORMATTER_HEAP_H

/* Asks for a huge page at the heap's start: in a short run, page faults are the largest cost. */
void heap_prepare(void);

#endif
