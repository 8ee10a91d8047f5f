#include "formatter/preprocessors/refer/search.h"

#include "common/text/unicode.h"
#include "formatter/preprocessors/refer/token.h"

#include <limits.h>
#include <stdlib.h>

enum {
	SCANS_MAX = 4, /* making an index costs about as much as this many searches without one */
	SCANNED_BYTES_MAX = 16,
	CASE_BIT = 'a' - 'A',
};

/* Reads the words of a string that is a record's lines or a citation's keywords. */
struct words {
	const char *next;
	const char *ignored; /* as in struct search; NULL for keywords */
	bool strict;         /* accents count, and any escape ends a word */
	struct buffer *word;
};

/* Each ASCII letter in lower case and each digit; 0 for the other bytes. */
static inline char plain_letter(char c)
{
	if ((unsigned)(c | CASE_BIT) - 'a' <= 'z' - 'a')
		return (char)(c | CASE_BIT);
	return (char)(c >= '0' && c <= '9' ? c : 0);
}

/* At the start of a line, passes over ignored fields and over the name of the next. */
static const char *skip_field_names(const char *line, const char *ignored)
{
	while (*line == '%') {
		const char *name = line + 1 + (line[1] == '%');

		if (!*name || *name == '\n')
			return name;
		if (!strchr(ignored, *name))
			return name + 1;
		const char *next = strstr(name, "\n%");

		line = next ? next + 1 : name + strlen(name);
	}
	return line;
}

static struct words words_of_entry(const struct search *search, struct match match,
				   struct buffer *word)
{
	struct span lines = database_lines(match.database, match.entry);

	budget_spend(search->budget, lines.length);
	return (struct words){skip_field_names(lines.start, search->ignored), search->ignored,
			      false, word};
}

/* Takes an escape or a character beyond ASCII. False if it stands between words. */
static bool take_token(struct words *words, struct token token)
{
	if (token.kind == TOKEN_ACCENT || token.kind == TOKEN_INVISIBLE)
		return !words->strict;
	if (!token_is_alphanumeric(token))
		return false;
	if (words->strict)
		buffer_add_utf8(words->word, unicode_lower(token.character));
	else
		add_folded(words->word, token.character);
	return true;
}

/* Puts the next word in `words->word`. False at the end. */
static inline bool next_word(struct words *words)
{
	enum { STRETCH = 32 };
	struct buffer *word = words->word;
	const char *c = words->next;

	word->length = 0;
	for (bool inside = true; *c && (inside || !word->length);) {
		char *out = buffer_room(word, STRETCH);
		size_t length = 0;

		while (length < STRETCH && (out[length] = plain_letter(c[length])))
			length++;
		word->length += length;
		c += length;
		inside = length == STRETCH;
		if (inside || !*c)
			continue;
		if (*c == '\\' || (*c & 0x80)) {
			struct token token = token_at(c);

			inside = take_token(words, token);
			c = token.end;
		} else if (*c++ == '\n' && words->ignored) {
			c = skip_field_names(c, words->ignored);
		}
	}
	words->next = c;
	return word->length;
}

/* A keyword and the words that it matches have the same first bytes, and so the same hash. */
static inline uint32_t hash_of(const struct word_index *index, const char *word, size_t length)
{
	uint64_t start = 0;

	if (length > (size_t)index->truncation)
		length = (size_t)index->truncation;
	for (size_t i = 0; i < length && i < sizeof(start); i++)
		start = start << 8 | (unsigned char)word[i];
	return (uint32_t)((start * 0x9E3779B97F4A7C15U) >> (64 - index->hash_bits));
}

/* Lists the hash of every word, with `separator` after each entry's, and counts each hash. */
static uint32_t *list_hashes(const struct search *search, struct database *database,
			     uint32_t separator, size_t *count)
{
	struct buffer word = {0};
	uint32_t *hashes = NULL;
	size_t capacity = 0;
	size_t used = 0;

	for (size_t i = 0; i < database->count; i++) {
		const struct entry *entry = &database->entries[i];
		struct words words = words_of_entry(search, (struct match){database, entry}, &word);

		RESERVE(hashes, capacity, used + entry->length + 1);
		while (next_word(&words)) {
			hashes[used] = hash_of(&database->index, word.bytes, word.length);
			database->index.starts[hashes[used++]]++;
		}
		hashes[used++] = separator;
	}
	buffer_free(&word);
	*count = used;
	return hashes;
}

static void make_index(const struct search *search, struct database *database)
{
	enum { LEAST_BITS = 8, BYTES_A_HASH = 128 };
	struct word_index *index = &database->index;
	size_t count;

	word_index_free(index);
	index->truncation = search->truncation;
	index->ignored = string_copy(search->ignored);
	index->hash_bits = LEAST_BITS;
	while ((database->text.length / BYTES_A_HASH) >> index->hash_bits)
		index->hash_bits++;
	uint32_t size = 1U << index->hash_bits;

	budget_spend(search->budget, size);
	index->starts = memory_new(size + 1, sizeof(uint32_t));
	uint32_t *hashes = list_hashes(search, database, size, &count);
	uint32_t entry = (uint32_t)database->count;

	/* Each count becomes the end of its part, which is then filled from the back. */
	for (uint32_t hash = 1; hash <= size; hash++)
		index->starts[hash] += index->starts[hash - 1];
	index->entries = memory_resize(NULL, count + 1, sizeof(uint32_t));
	while (count--) {
		if (hashes[count] == size)
			entry--;
		else
			index->entries[--index->starts[hashes[count]]] = entry;
	}
	free(hashes);
}

static bool word_matches(const struct buffer *word, const struct buffer *keyword, long truncation)
{
	if (word->length < keyword->length ||
	    memcmp(word->bytes, keyword->bytes, keyword->length) != 0)
		return false;
	for (size_t i = 0; i < keyword->length; i++)
		truncation -= (keyword->bytes[i] & 0xC0) != 0x80;
	return word->length == keyword->length || truncation <= 0;
}

/* One search, and what it has found. */
struct query {
	const struct search *search;
	const char *keywords;
	struct buffer keyword, word;
	struct matches loose, strict;
};

static bool entry_matches(struct query *query, struct match match, bool strict)
{
	struct words keywords = {query->keywords, NULL, strict, &query->keyword};
	bool found = true;

	while (found && next_word(&keywords)) {
		struct words words = words_of_entry(query->search, match, &query->word);

		budget_spend(query->search->budget, query->keyword.length);
		words.strict = strict;
		for (found = false; !found && next_word(&words);)
			found = word_matches(words.word, keywords.word, query->search->truncation);
	}
	return found;
}

/* A second copy of a record is no second match. */
static void add_match(struct matches *matches, struct match match)
{
	const struct match *first = &matches->first[0];

	if (matches->count == 1 && strcmp(database_lines(first->database, first->entry).start,
					  database_lines(match.database, match.entry).start) == 0)
		return;
	if (matches->count < COUNT_OF(matches->first))
		matches->first[matches->count++] = match;
}

static void try_entry(struct query *query, struct match match)
{
	if (!entry_matches(query, match, false))
		return;
	add_match(&query->loose, match);
	if (entry_matches(query, match, true))
		add_match(&query->strict, match);
}

/* The entries that may have a keyword. */
struct candidates {
	const uint32_t *start, *end;
};

static int compare_sizes(const void *a, const void *b)
{
	const struct candidates *left = a;
	const struct candidates *right = b;

	return (int)((left->end - left->start) - (right->end - right->start));
}

/* Entries are asked for in rising order, so the smaller ones are dropped on the way. */
static bool is_candidate(struct candidates *candidates, uint32_t entry)
{
	for (const uint32_t *high = candidates->end; candidates->start < high;) {
		const uint32_t *middle = candidates->start + (high - candidates->start) / 2;

		if (*middle < entry)
			candidates->start = middle + 1;
		else
			high = middle;
	}
	return candidates->start < candidates->end && *candidates->start == entry;
}

/* Tries the entries that are in all the lists, the shortest of which comes first. */
static void try_candidates(struct query *query, const struct database *database,
			   struct candidates *lists, size_t count)
{
	for (const uint32_t *entry = lists->start; entry < lists->end && query->strict.count < 2;
	     entry++) {
		struct match match = {database, &database->entries[*entry]};
		size_t agreed = 1;

		while (agreed < count && is_candidate(&lists[agreed], *entry))
			agreed++;
		budget_spend(query->search->budget, agreed);
		if (agreed == count && (entry == lists->start || entry[-1] != *entry))
			try_entry(query, match);
	}
}

/* Whether text is ASCII with no escape, so that its words are spelt as keywords are. */
static bool is_plain(struct span text)
{
	const uint64_t high_bits = UINT64_MAX / 0xFF * 0x80;
	uint64_t all = 0;
	size_t at = 0;

	for (uint64_t word; at + sizeof(word) <= text.length; at += sizeof(word)) {
		memcpy(&word, text.start + at, sizeof(word));
		all |= word;
	}
	for (; at < text.length; at++)
		all |= (unsigned char)text.start[at];
	return !(all & high_bits) && !memchr(text.start, '\\', text.length);
}

/* Whether text has a keyword in either case, by Horspool's method, with `skips` for each byte. */
static bool contains(struct span text, struct span keyword, const unsigned char *skips)
{
	for (size_t end = keyword.length; end <= text.length;
	     end += skips[(unsigned char)text.start[end - 1]]) {
		size_t same = 1;

		while (same <= keyword.length &&
		       (text.start[end - same] | CASE_BIT) == keyword.start[keyword.length - same])
			same++;
		if (same > keyword.length)
			return true;
	}
	return false;
}

/* Tries every entry that may have the longest keyword, or the start of it. */
static void scan_database(struct query *query, const struct database *database)
{
	struct words keywords = {query->keywords, NULL, false, &query->keyword};
	char longest[SCANNED_BYTES_MAX];
	struct span keyword = {longest, 0};
	unsigned char skips[UCHAR_MAX + 1];

	while (keyword.length < sizeof(longest) && next_word(&keywords)) {
		size_t length = query->keyword.length;

		if (length > keyword.length) {
			keyword.length = length < sizeof(longest) ? length : sizeof(longest);
			memcpy(longest, query->keyword.bytes, keyword.length);
		}
	}
	memset(skips, (int)keyword.length, sizeof(skips));
	for (size_t i = 0; i + 1 < keyword.length; i++) {
		unsigned char c = (unsigned char)longest[i];

		skips[c] = skips[c & ~CASE_BIT] = (unsigned char)(keyword.length - 1 - i);
	}
	for (size_t i = 0; keyword.length && i < database->count && query->strict.count < 2; i++) {
		struct span lines = database_lines(database, &database->entries[i]);

		if (!is_plain(lines) || contains(lines, keyword, skips))
			try_entry(query, (struct match){database, &database->entries[i]});
	}
}

static void search_index(struct query *query, struct database *database)
{
	const struct search *search = query->search;
	const struct word_index *index = &database->index;
	struct words keywords = {query->keywords, NULL, false, &query->keyword};
	struct candidates *lists = NULL;
	size_t capacity = 0;
	size_t count = 0;

	if (!index->starts || index->truncation != search->truncation ||
	    strcmp(index->ignored, search->ignored) != 0)
		make_index(search, database);
	while (next_word(&keywords)) {
		uint32_t hash = hash_of(index, query->keyword.bytes, query->keyword.length);

		RESERVE(lists, capacity, count + 1);
		lists[count++] = (struct candidates){index->entries + index->starts[hash],
						     index->entries + index->starts[hash + 1]};
	}
	if (count) {
		qsort(lists, count, sizeof(*lists), compare_sizes);
		try_candidates(query, database, lists, count);
	}
	free(lists);
}

struct matches search_databases(const struct search *search, struct database *databases,
				const char *keywords)
{
	struct query query = {.search = search, .keywords = keywords};
	struct span key = {keywords, strlen(keywords)};

	for (const struct database *database = databases; database; database = database->next) {
		const struct entry *entry = database_find_key(database, key);

		budget_spend(search->budget, key.length + OBJECT_STEPS);
		if (entry)
			return (struct matches){1, {{database, entry}}};
	}
	for (struct database *database = databases; database; database = database->next) {
		bool scans = database->scans < SCANS_MAX;

		database->scans += scans;
		if (scans)
			scan_database(&query, database);
		else
			search_index(&query, database);
	}
	buffer_free(&query.keyword);
	buffer_free(&query.word);
	/* Spelling decides between Müller and Muller, where a database has both. */
	return query.strict.count == 1 ? query.strict : query.loose;
}
