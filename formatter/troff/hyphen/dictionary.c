#include "formatter/troff/hyphen/dictionary.h"

#include "formatter/troff/hyphen/compiled.h"
#include "formatter/troff/hyphen/dic_file.h"
#include "formatter/troff/hyphen/language.h"
#include "formatter/troff/hyphen/tex_file.h"

#include <stdlib.h>

struct unread_file {
	char *path;
	uint32_t codes[256];
	bool replace;
};

struct dictionary {
	char *unread_rules; /* a path, until a word needs it */
	struct unread_file *unread_files;
	size_t unread_count;
	size_t unread_capacity;

	struct rules rules;
	struct patterns file_patterns;
	struct exceptions file_exceptions;
	struct exceptions document_words;

	uint8_t *weights; /* of the word in hand */
	size_t weight_capacity;
};

struct dictionary *dictionary_new(void)
{
	return memory_new(1, sizeof(struct dictionary));
}

static void drop_rules(struct dictionary *dictionary)
{
	free(dictionary->unread_rules);
	dictionary->unread_rules = NULL;
	rules_free(&dictionary->rules);
}

void dictionary_free(struct dictionary *dictionary)
{
	if (!dictionary)
		return;
	drop_rules(dictionary);
	for (size_t i = 0; i < dictionary->unread_count; i++)
		free(dictionary->unread_files[i].path);
	free(dictionary->unread_files);
	patterns_free(&dictionary->file_patterns);
	exceptions_free(&dictionary->file_exceptions);
	exceptions_free(&dictionary->document_words);
	free(dictionary->weights);
	free(dictionary);
}

bool dictionary_use_language(struct dictionary *dictionary, const struct search_path *compiled,
			     const char *language)
{
	char *path = language_find_file(compiled, language);

	if (path) {
		drop_rules(dictionary);
		dictionary->unread_rules = path;
	}
	return path;
}

void dictionary_add_file(struct dictionary *dictionary, const char *path, const uint32_t codes[256],
			 bool replace)
{
	RESERVE(dictionary->unread_files, dictionary->unread_capacity,
		dictionary->unread_count + 1);
	struct unread_file *file = &dictionary->unread_files[dictionary->unread_count++];

	file->path = string_copy(path);
	memcpy(file->codes, codes, sizeof file->codes);
	file->replace = replace;
	if (replace)
		drop_rules(dictionary);
}

void dictionary_add_word(struct dictionary *dictionary, const uint32_t *letters, const bool *breaks,
			 size_t length)
{
	exceptions_add(&dictionary->document_words, letters, breaks, length);
}

void dictionary_remove_word(struct dictionary *dictionary, const uint32_t *letters, size_t length)
{
	exceptions_remove(&dictionary->document_words, letters, length);
}

void dictionary_spell_words(const struct dictionary *dictionary, struct buffer *text)
{
	exceptions_spell(&dictionary->document_words, text);
}

static void read_rules(struct dictionary *dictionary)
{
	char *path = dictionary->unread_rules;

	if (strcmp(strrchr(path, '.'), COMPILED_SUFFIX) == 0)
		compiled_map(&dictionary->rules, path);
	else
		dic_file_read(&dictionary->rules, path);
	free(path);
	dictionary->unread_rules = NULL;
}

static void read_files(struct dictionary *dictionary)
{
	for (size_t i = 0; i < dictionary->unread_count; i++) {
		struct unread_file *file = &dictionary->unread_files[i];

		if (file->replace)
			patterns_free(&dictionary->file_patterns);
		tex_file_read(file->path, file->codes, &dictionary->file_patterns,
			      &dictionary->file_exceptions);
		free(file->path);
	}
	dictionary->unread_count = 0;
}

enum hyphenation dictionary_hyphenate(struct dictionary *dictionary, const uint32_t *letters,
				      size_t length, bool *breaks)
{
	if (!length)
		return HYPHENATION_BY_PATTERN;
	if (exceptions_find(&dictionary->document_words, letters, length, breaks))
		return HYPHENATION_BY_DOCUMENT;
	read_files(dictionary);
	if (exceptions_find(&dictionary->file_exceptions, letters, length, breaks))
		return HYPHENATION_BY_EXCEPTION;
	if (dictionary->unread_rules)
		read_rules(dictionary);
	RESERVE(dictionary->weights, dictionary->weight_capacity, length);
	memset(dictionary->weights, 0, length);
	rules_weigh(&dictionary->rules, letters, length, dictionary->weights);
	patterns_weigh(&dictionary->file_patterns, PATTERNS_EVERY, letters, length,
		       dictionary->weights);
	for (size_t i = 0; i < length; i++)
		breaks[i] = dictionary->weights[i] % 2;
	return HYPHENATION_BY_PATTERN;
}
