#include "common/table.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

/* Names are short, so this takes them a word at a time. */
static uint32_t hash_of(const unsigned char *key, size_t length)
{
	const uint64_t odd = 0x9E3779B97F4A7C15U;
	uint64_t hash = length;
	uint64_t word;

	for (; length >= sizeof word; key += sizeof word, length -= sizeof word) {
		memcpy(&word, key, sizeof word);
		hash = (hash ^ word) * odd;
		hash ^= hash >> 29;
	}
	for (word = 0; length; length--)
		word = word << 8 | *key++;
	hash = (hash ^ word) * odd;
	return (uint32_t)(((hash ^ hash >> 32) * odd) >> 32);
}

static struct table_entry *slot_for(const struct table *table, const void *key, size_t length,
				    uint32_t hash)
{
	for (size_t i = hash;; i++) {
		struct table_entry *slot = &table->slots[i & (table->capacity - 1)];

		if (!slot->key || (slot->hash == hash && slot->length == length &&
				   (!length || memcmp(slot->key, key, length) == 0)))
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

void *table_get(const struct table *table, const void *key, size_t length)
{
	return table->count ? slot_for(table, key, length, hash_of(key, length))->value : NULL;
}

struct table_entry *table_enter(struct table *table, const void *key, size_t length)
{
	uint32_t hash = hash_of(key, length);

	if (table->count * 2 >= table->capacity)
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
