/* A hash table from integers to pointers or numbers. A zeroed struct is an empty map. */
#ifndef COMMON_BASE_NUMBER_MAP_H
#define COMMON_BASE_NUMBER_MAP_H

#include <stddef.h>
#include <stdint.h>

struct number_entry {
	uint64_t tag; /* the key plus one; 0 in a free slot */
	union {
		void *pointer;
		int32_t number;
	};
};

struct number_map {
	struct number_entry *slots;
	size_t capacity;
	size_t count;
};

/* The slots' address is hashed too, so that no file can be made of keys that all collide. */
static inline struct number_entry *number_map_slot(const struct number_map *map, uint64_t key)
{
	uint64_t hash = (key ^ (uintptr_t)map->slots) * 0x9E3779B97F4A7C15U;

	for (size_t i = ((hash ^ hash >> 32) * 0x9E3779B97F4A7C15U) >> 32;; i++) {
		struct number_entry *slot = &map->slots[i & (map->capacity - 1)];

		if (slot->tag == key + 1 || !slot->tag)
			return slot;
	}
}

/* The entry for a key, which is below UINT64_MAX; or NULL. */
static inline const struct number_entry *number_map_get(const struct number_map *map, uint64_t key)
{
	const struct number_entry *slot = map->count ? number_map_slot(map, key) : NULL;

	return slot && slot->tag ? slot : NULL;
}

/* The entry for a key, made with a zero value if it is new. Valid until the next one is made. */
struct number_entry *number_map_enter(struct number_map *map, uint64_t key);

/* Makes room for `count` entries at once. */
void number_map_reserve(struct number_map *map, size_t count);

/* Frees the map, and each pointer with `free_value` unless that is NULL. */
void number_map_free(struct number_map *map, void (*free_value)(void *));

#endif
