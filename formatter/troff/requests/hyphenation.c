/* Hyphenation (manual, §13). */
#include "common/base/utf8.h"
#include "formatter/troff/hyphen/dictionary.h"
#include "formatter/troff/hyphen/exceptions.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

#include <stdlib.h>

static void read_mode(struct troff *t, int32_t *setting, int32_t otherwise)
{
	int32_t mode = operand_count(t, otherwise);
	bool contradicts = ((mode & HYPHENATE_NOT_LAST_TWO) && (mode & HYPHENATE_LAST_ONE)) ||
			   ((mode & HYPHENATE_NOT_FIRST_TWO) && (mode & HYPHENATE_FIRST_ONE));

	if (mode < 0 || mode >= 2 * HYPHENATE_FIRST_ONE || contradicts)
		report_warning(&t->core, WARN_RANGE, "there is no hyphenation mode %d", mode);
	else
		*setting = mode;
}

static void hyphenate(struct troff *t)
{
	struct hyphenation_settings *settings = &t->setter.env->settings.hyphenation;

	read_mode(t, &settings->mode, settings->default_mode);
}

static void set_default_mode(struct troff *t)
{
	int32_t *mode = &t->setter.env->settings.hyphenation.default_mode;

	read_mode(t, mode, *mode);
}

static void stop_hyphenating(struct troff *t)
{
	t->setter.env->settings.hyphenation.mode = 0;
}

static void set_indicator(struct troff *t)
{
	t->setter.env->settings.hyphen_indicator = operand_character(t, OPTIONAL);
}

static void set_address_breaks(struct troff *t)
{
	t->setter.hyphenator.breaks_addresses = operand_switch(t);
}

static void set_soft_hyphen(struct troff *t)
{
	const struct character *character = operand_character(t, OPTIONAL);

	fonts_edit(&t->fonts)->soft_hyphen =
		character ? character : character_named(&t->fonts, "hy");
}

enum { LONGEST_WORD = 256 };

struct listed_word {
	uint32_t codes[LONGEST_WORD];
	bool breaks[LONGEST_WORD];
	size_t length;
};

/* The next operand, with a `-` at each place where it may break. False if there is none. */
static bool read_word(struct troff *t, struct listed_word *word)
{
	const struct language *language = hyphenator_current(&t->setter);

	if (!operand_follows(t))
		return false;
	*word = (struct listed_word){0};
	for (; !token_ends_line(&t->token) && t->token.kind != TOKEN_SPACE &&
	       t->token.kind != TOKEN_TAB;
	     token_next(t)) {
		const struct character *character = token_character(t);
		uint32_t code = character ? hyphenate_code(language, character) : 0;

		if (t->token.c == '-' && word->length)
			word->breaks[word->length - 1] = true;
		else if (code && word->length < LONGEST_WORD)
			word->codes[word->length++] = code;
	}
	return true;
}

static void list_words(struct troff *t)
{
	struct language *language = hyphenator_current(&t->setter);

	for (struct listed_word word; read_word(t, &word);) {
		budget_store(&t->core, (int64_t)(8 * word.length + 512));
		dictionary_add_word(language->dictionary, word.codes, word.breaks, word.length);
		language->has_words = true;
	}
}

static void unlist_words(struct troff *t)
{
	for (struct listed_word word; read_word(t, &word);)
		dictionary_remove_word(hyphenator_current(&t->setter)->dictionary, word.codes,
				       word.length);
}

static void print_hyphenation(struct troff *t)
{
	struct language *language = hyphenator_current(&t->setter);
	struct buffer text = {0};

	if (!operand_follows(t))
		dictionary_spell_words(language->dictionary, &text);
	for (struct listed_word word; read_word(t, &word);) {
		hyphenator_load(&t->setter, language);
		if (word.length)
			dictionary_hyphenate(language->dictionary, word.codes, word.length,
					     word.breaks);
		exceptions_spell_word(&text, word.codes, word.breaks, word.length);
	}
	request_print(t, &text);
}

static void set_codes(struct troff *t)
{
	for (const struct character *character; (character = operand_character(t, OPTIONAL));) {
		const struct character *code = operand_character(t, REQUIRED);

		if (!code)
			return;
		if (!code->unicode || (code->unicode >= '0' && code->unicode <= '9')) {
			report_mistake(&t->core,
				       "a hyphenation code is a character other than a digit");
			return;
		}
		character_edit(&t->fonts, character)->hyphenation_code = code->unicode;
		if (character->translation && character->translation->untranslated)
			character_edit(&t->fonts, character->translation)->hyphenation_code =
				code->unicode;
	}
}

/* The language with no name has no patterns. */
static void set_language(struct troff *t)
{
	const struct name *name = operand_long_name(t, OPTIONAL);

	t->setter.hyphenator.language =
		hyphenator_language(&t->setter, name ? name : name_of(&t->core, ""));
	t->setter.env->settings.language = NULL;
}

static void set_own_language(struct troff *t)
{
	const struct name *name = operand_long_name(t, OPTIONAL);

	t->setter.env->settings.language = name ? hyphenator_language(&t->setter, name) : NULL;
	if (name)
		hyphenator_load(&t->setter, t->setter.env->settings.language);
}

static void read_patterns(struct troff *t, bool replace, bool quietly)
{
	enum { STEPS_PER_FILE = 2000000 };
	struct language *language = hyphenator_current(&t->setter);
	const struct name *name = operand_file_name(t, files_find_macros);
	char *path = name ? files_find_macros(&t->core, name->text, quietly) : NULL;

	if (!path)
		return;
	budget_spend(&t->core, STEPS_PER_FILE);
	if (!replace)
		hyphenator_load(&t->setter, language);
	dictionary_add_file(language->dictionary, path, t->setter.hyphenator.pattern_codes,
			    replace);
	language->has_patterns = true;
	language->has_own_patterns |= replace;
	free(path);
}

static void replace_patterns(struct troff *t)
{
	read_patterns(t, true, false);
}

static void replace_patterns_quietly(struct troff *t)
{
	read_patterns(t, true, true);
}

static void append_patterns(struct troff *t)
{
	read_patterns(t, false, false);
}

static void map_pattern_codes(struct troff *t)
{
	for (int32_t from, to; operand_number(t, 0, &from) && operand_number(t, 0, &to);) {
		if (from < 0 || from > UINT8_MAX || to < 0 || to > UNICODE_LAST) {
			report_mistake(&t->core,
				       ".hpfcode maps a byte, from 0 to 255, to a code point");
			return;
		}
		t->setter.hyphenator.pattern_codes[from] = (uint32_t)to;
	}
}

static void limit_lines(struct troff *t)
{
	t->setter.env->settings.hyphenation.most_lines = operand_count(t, -1);
}

static void set_shortest_word(struct troff *t)
{
	t->setter.env->settings.hyphenation.shortest_word = operand_count(t, 5);
}

static void read_leeway(struct troff *t, units *setting)
{
	units distance = 0;

	operand_across(t, 'm', &distance);
	*setting = units_max(distance, 0);
}

static void set_margin(struct troff *t)
{
	read_leeway(t, &t->setter.env->settings.hyphenation.margin);
}

static void set_space(struct troff *t)
{
	read_leeway(t, &t->setter.env->settings.hyphenation.space);
}

static void set_costs(struct troff *t)
{
	int32_t *costs = t->setter.env->settings.hyphenation.costs;

	for (size_t i = 0; i < 3; i++)
		costs[i] = operand_count(t, 0);
}

static void set_penalties(struct troff *t)
{
	struct hyphenation_settings *settings = &t->setter.env->settings.hyphenation;

	settings->penalty = operand_count(t, 0);
	settings->repeat_penalty = operand_count(t, 0);
	settings->last_word_penalty = operand_count(t, 0);
}

const struct request hyphenation_requests[] = {
	{"hc", set_indicator, 0},
	{"hcode", set_codes, 0},
	{"hla", set_language, REQUEST_CHANGES_HYPHENS},
	{"hlm", limit_lines, 0},
	{"hpf", replace_patterns, 0},
	{"hpfa", append_patterns, 0},
	{"hpfcode", map_pattern_codes, 0},
	{"hpfquiet", replace_patterns_quietly, REQUEST_UNCOMMON},
	{"hw", list_words, 0},
	{"hy", hyphenate, REQUEST_CHANGES_HYPHENS},
	{"hycost", set_costs, REQUEST_UNCOMMON},
	{"hydefault", set_default_mode, 0},
	{"hylang", set_own_language, REQUEST_UNCOMMON | REQUEST_CHANGES_HYPHENS},
	{"hylen", set_shortest_word, REQUEST_UNCOMMON | REQUEST_CHANGES_HYPHENS},
	{"hym", set_margin, 0},
	{"hypp", set_penalties, REQUEST_UNCOMMON},
	{"hys", set_space, 0},
	{"nh", stop_hyphenating, REQUEST_CHANGES_HYPHENS},
	{"phw", print_hyphenation, 0},
	{"rhw", unlist_words, 0},
	{"shc", set_soft_hyphen, 0},
	{"urlbreaks", set_address_breaks, REQUEST_UNCOMMON},
	{0},
};
