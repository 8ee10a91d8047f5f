/* A hash table from byte strings to pointers. A zeroed struct is an empty table. */
#ifndef COMMON_BASE_TABLE_H
#define COMMON_BASE_TABLE_H

#include <stddef.h>
#include <stdint.h>

struct table_entry {
	char *key; /* the table's own copy, ended by a NUL; it never moves. NULL in a free slot */
	uint32_t length;
	uint32_t hash;
	void *value;
};

struct table {
	struct table_entry *slots;
	size_t capacity;
	size_t count;
};

/* The hash that tables use. It differs between kinds of machine. */
uint32_t table_hash(const void *key, size_t length);

/* The value under a key, or NULL. */
void *table_get(const struct table *table, const void *key, size_t length);

/* The entry for a key, made with a NULL value if it is new. Valid until the next one is made. */
struct table_entry *table_enter(struct table *table, const void *key, size_t length);

/* Frees the table, and each value with `free_value` unless that is NULL. */
void table_free(struct table *table, void (*free_value)(void *));

#endif
