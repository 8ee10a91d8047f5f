/* Finding where the words of a line may be split, and setting the two parts (manual, §13). */
#ifndef FORMATTER_TROFF_LINE_HYPHENATE_H
#define FORMATTER_TROFF_LINE_HYPHENATE_H

#include "common/base/table.h"
#include "common/system/search_path.h"
#include "formatter/troff/fonts/type_cache.h"

struct setter;

struct language {
	const char *name;
	struct dictionary *dictionary;
	bool has_patterns;
	/* From .hpf, so that only .hcode says which characters are letters. */
	bool has_own_patterns;
	bool has_words; /* from .hw */
	bool was_missed;
};

struct letter;

struct hyphenator {
	struct language *language; /* of .hla */
	struct table languages;
	struct search_path tables;
	uint32_t pattern_codes[256]; /* .hpfcode */
	struct letter *letters;      /* of the word at hand */
	size_t capacity;
	struct item_list head;
	bool breaks_addresses; /* .urlbreaks */
};

void hyphenator_set_up(struct setter *setter);
struct language *hyphenator_language(struct setter *setter, const struct name *name);

/* The language of the current environment. */
struct language *hyphenator_current(const struct setter *setter);

/* Looks for the language's patterns if it has none yet, with a warning if that fails. */
void hyphenator_load(struct setter *setter, struct language *language);

/* What a character counts as in patterns, or 0 if it is no letter. */
uint32_t hyphenate_code(const struct language *language, const struct character *character);

/*
 * Marks the breaks in the line's last word, looking no further back than item `start`. It need mark
 * none if none would take `excess` off the line; 0 asks for them all the same.
 */
void hyphenate_last_word(struct setter *setter, size_t start, bool is_unfinished, units excess);

/* Marks the breaks in the word that ends before item `end`. */
void hyphenate_word(struct setter *setter, size_t start, size_t end);

/* The words of a paragraph that is being held get their hyphens now, before the rules change. */
void hyphenate_collected_words(struct setter *setter);

/* Allows a hyphen after so many letters of a glyph, if its font has one. */
void hyphenate_allow(struct setter *setter, struct item *glyph, size_t letters);

/* The width of a glyph's first letters and a hyphen. */
units hyphenate_width(struct setter *setter, const struct sort *sort, size_t letters);

/*
 * The items that must be set afresh when a word is broken in glyph `broken`: where they start, not
 * before `first`, and end. That is the glyph alone, unless the word has been shaped as a whole.
 */
size_t hyphenate_word_start(const struct item *items, size_t first, size_t broken);
size_t hyphenate_word_end(const struct item *items, size_t count, size_t broken);

/*
 * These add the two halves of a word that is broken after so many `letters` of a glyph, and return
 * their widths. That glyph is the last of `word` for the head, which gets a hyphen, and the first
 * for the tail.
 */
units hyphenate_add_head(struct setter *setter, struct item_list *list, const struct item *word,
			 size_t count, size_t letters);
units hyphenate_add_tail(struct setter *setter, struct item_list *list, const struct item *word,
			 size_t count, size_t letters);

#endif
