#include "formatter/troff/hyphen/compiled.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* "Hyphens1". A machine of the other byte order reads another number. */
#define SIGNATURE UINT64_C(0x31736E6568707948)

enum { ALIGNMENT = sizeof(uint64_t) };

struct header {
	uint64_t signature;
	struct rules_margins word;
	struct rules_margins part;
	struct level_counts {
		uint32_t edges;
		uint32_t nodes;
		uint32_t marks;
		uint32_t padding;
	} levels[RULES_LEVEL_COUNT];
};

static void store_array(struct buffer *table, const void *array, size_t count, size_t size)
{
	buffer_add(table, array, count * size);
	while (table->length % ALIGNMENT)
		buffer_add_byte(table, 0);
}

void compiled_store(const struct rules *rules, struct buffer *table)
{
	struct header header = {.signature = SIGNATURE, .word = rules->word, .part = rules->part};

	for (size_t i = 0; i < RULES_LEVEL_COUNT; i++) {
		header.levels[i].edges = (uint32_t)rules->levels[i].edge_slots;
		header.levels[i].nodes = (uint32_t)rules->levels[i].node_count;
		header.levels[i].marks = (uint32_t)rules->levels[i].mark_count;
	}
	store_array(table, &header, 1, sizeof header);
	for (size_t i = 0; i < RULES_LEVEL_COUNT; i++) {
		const struct patterns *level = &rules->levels[i];

		store_array(table, level->edges, level->edge_slots, sizeof *level->edges);
		store_array(table, level->nodes, level->node_count, sizeof *level->nodes);
		store_array(table, level->marks, level->mark_count, sizeof *level->marks);
	}
}

/* The array at `*offset`, which moves past it, and beyond the file's end if that is cut short. */
static void *take_array(const struct rules *rules, uint64_t *offset, uint64_t count, size_t size)
{
	char *array = *offset <= rules->mapping_size ? (char *)rules->mapping + *offset : NULL;

	*offset += (count * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
	return array;
}

static bool find_arrays(struct rules *rules)
{
	const struct header *header = rules->mapping;
	uint64_t offset = sizeof *header;

	if (rules->mapping_size < sizeof *header || header->signature != SIGNATURE)
		return false;
	rules->word = header->word;
	rules->part = header->part;
	for (size_t i = 0; i < RULES_LEVEL_COUNT; i++) {
		struct patterns *level = &rules->levels[i];

		level->edge_slots = header->levels[i].edges;
		level->node_count = header->levels[i].nodes;
		level->mark_count = header->levels[i].marks;
		level->edges = take_array(rules, &offset, level->edge_slots, sizeof *level->edges);
		level->nodes = take_array(rules, &offset, level->node_count, sizeof *level->nodes);
		level->marks = take_array(rules, &offset, level->mark_count, sizeof *level->marks);
	}
	return offset == rules->mapping_size;
}

void compiled_map(struct rules *rules, const char *path)
{
	struct place place = {path, 0};
	int descriptor = open(path, O_RDONLY | O_CLOEXEC);
	void *mapping = MAP_FAILED;
	struct stat status;

	if (descriptor >= 0 && fstat(descriptor, &status) == 0)
		mapping = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
	if (mapping == MAP_FAILED) {
		diag_error(place, "cannot read the hyphenation table: %s", strerror(errno));
	} else {
		rules->mapping = mapping;
		rules->mapping_size = (size_t)status.st_size;
		if (!find_arrays(rules)) {
			diag_error(place,
				   "the hyphenation table is damaged, or from another build");
			rules_free(rules);
		}
	}
	if (descriptor >= 0)
		close(descriptor);
}
