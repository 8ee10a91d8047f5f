#include "common/system/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#ifdef HAVE_MALLOPT
#include <malloc.h>
#endif

enum { SMALL_PAGE = 1 << 12, HUGE_PAGE = 1 << 21 };

/* Any of these calls may fail or do nothing; the heap is then as it would have been. */
void heap_prepare(void)
{
#if defined(HAVE_MALLOPT) && defined(HAVE_MADV_HUGEPAGE)
	enum {
		WANTED = 2 * HUGE_PAGE,       /* each takes memory only once it is touched */
		FIRST_BLOCK = 64 * SMALL_PAGE /* outgrows any heap that a library has started */
	};
	static char *volatile unused[2];

	mallopt(M_TOP_PAD, FIRST_BLOCK + HUGE_PAGE + WANTED + 2 * SMALL_PAGE);
	mallopt(M_MMAP_THRESHOLD, 2 * HUGE_PAGE);
	mallopt(M_TRIM_THRESHOLD, 8 * HUGE_PAGE);
	if (!(unused[0] = malloc(FIRST_BLOCK)))
		return;
	char *start = unused[0] + FIRST_BLOCK;
	size_t gap = SMALL_PAGE + (-((uintptr_t)start + SMALL_PAGE) & (HUGE_PAGE - 1));

	/* What lies before the first whole huge page is set aside, and never touched. */
	if (madvise(start + gap, WANTED, MADV_HUGEPAGE) == 0)
		unused[1] = malloc(gap);
#endif
}

void heap_prepare_for_more(void)
{
#if defined(HAVE_MALLOPT) && defined(HAVE_MADV_HUGEPAGE)
	enum { BLOCK = 15 * HUGE_PAGE }; /* a larger one would be mapped apart from the heap */

	mallopt(M_MMAP_THRESHOLD, BLOCK + HUGE_PAGE);
	mallopt(M_TRIM_THRESHOLD, 8 * BLOCK);
	char *volatile blocks[] = {malloc(BLOCK), malloc(BLOCK)};

	/* Once freed, the blocks are where the heap goes on. They take no memory until then. */
	for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
		if (blocks[i])
			madvise(blocks[i] - (uintptr_t)blocks[i] % SMALL_PAGE, BLOCK + SMALL_PAGE,
				MADV_HUGEPAGE);
		free(blocks[i]);
	}
#endif
}

void heap_keep_freed(void)
{
#ifdef HAVE_MALLOPT
	mallopt(M_MMAP_THRESHOLD, 2 * 1024 * 1024);
	mallopt(M_TRIM_THRESHOLD, 8 * 1024 * 1024);
#endif
}
