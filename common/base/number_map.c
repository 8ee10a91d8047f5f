#include "common/base/number_map.h"

#include "common/base/memory.h"

#include <stdlib.h>

void number_map_reserve(struct number_map *map, size_t count)
{
	struct number_map old = *map;

	if (count + count / 2 < old.capacity)
		return;
	for (map->capacity = 64; map->capacity <= count + count / 2;)
		map->capacity *= 2;
	map->slots = memory_new(map->capacity, sizeof *map->slots);
	for (size_t i = 0; i < old.capacity; i++) {
		if (old.slots[i].tag)
			*number_map_slot(map, old.slots[i].tag - 1) = old.slots[i];
	}
	free(old.slots);
}

struct number_entry *number_map_enter(struct number_map *map, uint64_t key)
{
	number_map_reserve(map, map->count + 1);
	struct number_entry *slot = number_map_slot(map, key);

	if (!slot->tag) {
		slot->tag = key + 1;
		map->count++;
	}
	return slot;
}

void number_map_free(struct number_map *map, void (*free_value)(void *))
{
	for (size_t i = 0; free_value && i < map->capacity; i++) {
		if (map->slots[i].pointer)
			free_value(map->slots[i].pointer);
	}
	free(map->slots);
	*map = (struct number_map){0};
}
