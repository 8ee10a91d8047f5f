/* Where the words of one language may be hyphenated: Liang's patterns, and a list of exceptions. */
#ifndef FORMATTER_TROFF_HYPHEN_DICTIONARY_H
#define FORMATTER_TROFF_HYPHEN_DICTIONARY_H

#include "common/base/buffer.h"
#include "common/system/search_path.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct dictionary;

enum hyphenation { HYPHENATION_BY_PATTERN, HYPHENATION_BY_EXCEPTION, HYPHENATION_BY_DOCUMENT };

struct dictionary *dictionary_new(void);
void dictionary_free(struct dictionary *dictionary);

/*
 * Takes the patterns of a language (`en`, `us`, `de`, `de_DE`) from our compiled tables in
 * `compiled`, or else from the system's hyph_*.dic. False if there are none. Nothing is read until
 * a word needs it, here or in dictionary_add_file.
 */
bool dictionary_use_language(struct dictionary *dictionary, const struct search_path *compiled,
			     const char *language);

/*
 * Adds a TeX pattern file, as .hpf and .hpfa read it. `codes` maps each byte of its patterns to a
 * letter (.hpfcode) and is copied. `replace` drops the earlier patterns but not the exceptions.
 */
void dictionary_add_file(struct dictionary *dictionary, const char *path, const uint32_t codes[256],
			 bool replace);

/* A word from .hw; `breaks[i]` allows a hyphen after letter i. */
void dictionary_add_word(struct dictionary *dictionary, const uint32_t *letters, const bool *breaks,
			 size_t length);

void dictionary_remove_word(struct dictionary *dictionary, const uint32_t *letters, size_t length);

/* Adds the words from .hw, one to a line. */
void dictionary_spell_words(const struct dictionary *dictionary, struct buffer *text);

/*
 * Sets `breaks[i]` where a hyphen may follow letter i of a lower-case word, and says what decided.
 * The caller keeps hyphens away from the word's ends, except that a system dictionary's own
 * LEFTHYPHENMIN and RIGHTHYPHENMIN are applied here.
 */
enum hyphenation dictionary_hyphenate(struct dictionary *dictionary, const uint32_t *letters,
				      size_t length, bool *breaks);

#endif
