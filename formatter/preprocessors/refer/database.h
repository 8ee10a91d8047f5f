/* A file of records, held in memory in refer's own form whichever form the file has. */
#ifndef FORMATTER_PREPROCESSORS_REFER_DATABASE_H
#define FORMATTER_PREPROCESSORS_REFER_DATABASE_H

#include "common/base/buffer.h"
#include "common/base/span.h"
#include "common/base/table.h"
#include "formatter/preprocessors/refer/budget.h"

#include <sys/types.h>

struct entry {
	uint32_t offset, length; /* of its lines in the database's text */
	uint32_t line;           /* in the file */
	bool damaged;            /* a syntax error cut it short */
};

/* For each hash of the start of a word, the entries that have such a word, in rising order. */
struct word_index {
	uint32_t
		*starts; /* where each hash's part of `entries` begins; NULL if there is no index */
	uint32_t *entries;
	int hash_bits;
	long truncation; /* the settings that it was made for */
	char *ignored;
};

struct database {
	char *path;
	dev_t device;
	ino_t inode;
	struct buffer text;
	struct entry *entries;
	size_t count, capacity;
	struct table
		keys; /* BibTeX's citation keys, as given and folded: the entry's number plus 1 */
	struct word_index index;
	int scans; /* searches that were made without the index */
	struct database *next;
};

static inline struct span database_lines(const struct database *database, const struct entry *entry)
{
	return (struct span){database->text.bytes + entry->offset, entry->length};
}

/* Adds the whole of a text file to `text`, decoded. */
void read_text(struct buffer *text, int descriptor, const char *path, const char *encoding,
	       struct budget *budget);

/* Makes a database of `text`, which it takes over. `strings` has BibTeX's @string definitions. */
struct database *database_new(const char *path, struct buffer *text, struct table *strings,
			      struct budget *budget);

/* The entry with this citation key, whatever its case and accents; or NULL. */
const struct entry *database_find_key(const struct database *database, struct span key);

void word_index_free(struct word_index *index);
void database_free(struct database *database);

#endif
