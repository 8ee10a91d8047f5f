#include "formatter/troff/hyphen/exceptions.h"

#include "common/base/memory.h"

#include <stdlib.h>
#include <string.h>

void exceptions_add(struct exceptions *exceptions, const uint32_t *letters, const bool *breaks,
		    size_t length)
{
	if (!length)
		return;
	struct table_entry *entry =
		table_enter(&exceptions->words, letters, length * sizeof *letters);

	free(entry->value);
	entry->value = memory_copy(breaks, length * sizeof *breaks);
}

bool exceptions_find(const struct exceptions *exceptions, const uint32_t *letters, size_t length,
		     bool *breaks)
{
	const bool *listed = table_get(&exceptions->words, letters, length * sizeof *letters);

	if (listed)
		memcpy(breaks, listed, length * sizeof *breaks);
	return listed;
}

void exceptions_free(struct exceptions *exceptions)
{
	table_free(&exceptions->words, free);
}

void exceptions_remove(struct exceptions *exceptions, const uint32_t *letters, size_t length)
{
	if (!table_get(&exceptions->words, letters, length * sizeof *letters))
		return;
	struct table_entry *entry =
		table_enter(&exceptions->words, letters, length * sizeof *letters);

	free(entry->value);
	entry->value = NULL;
}

void exceptions_spell_word(struct buffer *text, const uint32_t *letters, const bool *breaks,
			   size_t length)
{
	for (size_t i = 0; i < length; i++) {
		buffer_add_utf8(text, letters[i]);
		if (i + 1 == length || breaks[i])
			buffer_add_byte(text, i + 1 == length ? '\n' : '-');
	}
}

void exceptions_spell(const struct exceptions *exceptions, struct buffer *text)
{
	for (size_t i = 0; i < exceptions->words.capacity; i++) {
		const struct table_entry *entry = &exceptions->words.slots[i];

		if (entry->value)
			exceptions_spell_word(text, (const void *)entry->key, entry->value,
					      entry->length / sizeof(uint32_t));
	}
}
