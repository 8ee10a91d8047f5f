/*
 * The module is linked with --wrap for the calls defined below, so that its exit() returns here
 * and what it allocates and maps is known. Its variables are put back from a copy.
 */
#define _GNU_SOURCE /* for dl_iterate_phdr, close_range and tdestroy */

#include "tests/fuzz/program.h"

#include "common/base/diag.h"
#include "common/base/memory.h"

#include <dlfcn.h>
#include <link.h>
#include <search.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

struct mapping {
	void *start;
	size_t length;
};

static struct {
	int (*main)(int argc, char **argv);
	uint64_t *variables, *first_values;
	size_t words;
	jmp_buf ending;
	void *blocks; /* a search tree */
	struct mapping *mappings;
	size_t mapping_count, mapping_capacity;
} program;

static int compare_addresses(const void *a, const void *b)
{
	return ((uintptr_t)a > (uintptr_t)b) - ((uintptr_t)a < (uintptr_t)b);
}

static void *remember(void *block)
{
	if (block && !tsearch(block, &program.blocks, compare_addresses))
		abort();
	return block;
}

static void *forget(void *block)
{
	tdelete(block, &program.blocks, compare_addresses);
	return block;
}

/* NOLINTBEGIN(*-reserved-identifier,cert-dcl*): the linker chooses these names */
void *__wrap_malloc(size_t size)
{
	return remember(malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
	return remember(calloc(count, size));
}

void *__wrap_realloc(void *block, size_t size)
{
	return remember(realloc(forget(block), size));
}

void __wrap_free(void *block)
{
	free(forget(block));
}

void *__wrap_mmap(void *place, size_t length, int protection, int flags, int file, off_t offset)
{
	void *start = mmap(place, length, protection, flags, file, offset);

	RESERVE(program.mappings, program.mapping_capacity, program.mapping_count + 1);
	if (start != MAP_FAILED)
		program.mappings[program.mapping_count++] = (struct mapping){start, length};
	return start;
}

/* Every mapping lasts until the run's end, and is removed once. */
int __wrap_munmap(void *start, size_t length)
{
	return mprotect(start, length, PROT_NONE);
}

void __wrap_exit(void)
{
	longjmp(program.ending, 1);
}
/* NOLINTEND(*-reserved-identifier,cert-dcl*) */

/* The sanitizer would take the bytes between two variables for an overflow. */
__attribute__((no_sanitize("address"))) static void copy_variables(volatile uint64_t *to,
								   const uint64_t *from)
{
	for (size_t i = 0; i < program.words; i++)
		to[i] = from[i];
}

static int find_variables(struct dl_phdr_info *object, size_t size, void *module)
{
	(void)size;
	for (int i = 0; i < object->dlpi_phnum && strcmp(object->dlpi_name, module) == 0; i++) {
		const ElfW(Phdr) *segment = &object->dlpi_phdr[i];

		if (segment->p_type == PT_LOAD && segment->p_flags & PF_W) {
			/* NOLINTNEXTLINE(performance-no-int-to-ptr) */
			program.variables = (uint64_t *)(object->dlpi_addr + segment->p_vaddr);
			program.words = (segment->p_memsz + 7) / 8;
		}
	}
	return 0;
}

void program_load(const char *module)
{
	void *library = dlopen(module, RTLD_NOW);
	void *address = library ? dlsym(library, "main") : NULL;

	if (!address)
		diag_fatal(NOWHERE, "%s", dlerror());
	memcpy(&program.main, &address, sizeof address);
	dl_iterate_phdr(find_variables, (void *)module);
	program.first_values = memory_new(program.words, sizeof(uint64_t));
	copy_variables(program.first_values, program.variables);
}

void program_run(int argc, char **argv)
{
	int first_free = dup(STDOUT_FILENO);

	close(first_free);
	copy_variables(program.variables, program.first_values);
	optind = 0;
	if (!setjmp(program.ending))
		program.main(argc, argv);
	close_range((unsigned)first_free, ~0U, 0);
	tdestroy(program.blocks, free);
	program.blocks = NULL;
	for (; program.mapping_count; program.mapping_count--) {
		const struct mapping *last = &program.mappings[program.mapping_count - 1];

		munmap(last->start, last->length);
	}
}
