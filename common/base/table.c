#include "common/base/table.h"

#include "common/base/memory.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

static uint64_t load(const unsigned char *bytes, size_t count)
{
	uint64_t word = 0;

	memcpy(&word, bytes, count);
	return word;
}

/* The last eight bytes of a key, or all of a shorter one, with no loop: the reads may overlap. */
static inline uint64_t last_word(const unsigned char *key, size_t length)
{
	if (length >= 8)
		return load(key + length - 8, 8);
	if (length >= 4)
		return load(key, 4) << 32 | load(key + length - 4, 4);
	return length ? (uint64_t)key[0] << 16 | (uint64_t)key[length / 2] << 8 | key[length - 1]
		      : 0;
}

static inline uint32_t hash_of(const unsigned char *key, size_t length)
{
	const uint64_t odd = 0x9E3779B97F4A7C15U;
	uint64_t hash = length;

	for (size_t i = 0; i + 8 < length; i += 8) {
		hash = (hash ^ load(key + i, 8)) * odd;
		hash ^= hash >> 29;
	}
	hash = (hash ^ last_word(key, length)) * odd;
	return (uint32_t)(((hash ^ hash >> 32) * odd) >> 32);
}

static inline bool are_equal(const unsigned char *a, const unsigned char *b, size_t length)
{
	for (size_t i = 0; i + 8 < length; i += 8) {
		if (load(a + i, 8) != load(b + i, 8))
			return false;
	}
	return last_word(a, length) == last_word(b, length);
}

static inline struct table_entry *slot_for(const struct table *table, const void *key,
					   size_t length, uint32_t hash)
{
	for (size_t i = hash;; i++) {
		struct table_entry *slot = &table->slots[i & (table->capacity - 1)];

		if (!slot->key || (slot->hash == hash && slot->length == length &&
				   are_equal((const unsigned char *)slot->key, key, length)))
			return slot;
	}
}

static void grow(struct table *table)
{
	struct table old = *table;

	table->capacity = old.capacity ? old.capacity * 2 : 16;
	table->slots = memory_new(table->capacity, sizeof *table->slots);
	for (size_t i = 0; i < old.capacity; i++) {
		const struct table_entry *entry = &old.slots[i];

		if (entry->key)
			*slot_for(table, entry->key, entry->length, entry->hash) = *entry;
	}
	free(old.slots);
}

uint32_t table_hash(const void *key, size_t length)
{
	return hash_of(key, length);
}

void *table_get(const struct table *table, const void *key, size_t length)
{
	return table->count ? slot_for(table, key, length, hash_of(key, length))->value : NULL;
}

struct table_entry *table_enter(struct table *table, const void *key, size_t length)
{
	uint32_t hash = hash_of(key, length);

	if (table->count * 4 >= table->capacity * 3)
		grow(table);
	struct table_entry *slot = slot_for(table, key, length, hash);

	if (!slot->key) {
		*slot = (struct table_entry){string_copy_part(key, length), (uint32_t)length, hash,
					     NULL};
		table->count++;
	}
	return slot;
}

void table_free(struct table *table, void (*free_value)(void *))
{
	for (size_t i = 0; i < table->capacity; i++) {
		if (table->slots[i].value && free_value)
			free_value(table->slots[i].value);
		free(table->slots[i].key);
	}
	free(table->slots);
	*table = (struct table){0};
}
