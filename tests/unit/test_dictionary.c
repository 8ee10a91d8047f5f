/* Hyphenation by the compiled table, system dictionaries, TeX's files and listed words. */
/* uses: hyphen */
#include "common/base/buffer.h"
#include "common/base/cli.h"
#include "common/base/diag.h"
#include "common/base/utf8.h"
#include "formatter/troff/hyphen/dictionary.h"
#include "formatter/troff/hyphen/language.h"
#include "tests/unit/check.h"

#include <ctype.h>
#include <stdlib.h>

enum { LONGEST_WORD = 64 };

static struct search_path folders;
static struct dictionary *dictionary;
static enum hyphenation decided;
static uint32_t codes[256];
static struct buffer answer;

static void start(void)
{
	dictionary_free(dictionary);
	dictionary = dictionary_new();
	for (int i = 0; i < 256; i++)
		codes[i] = (uint32_t)tolower(i);
}

static void start_language(const char *language)
{
	start();
	CHECK(dictionary_use_language(dictionary, &folders, language));
}

static size_t take_apart(const char *word, uint32_t *letters, bool *breaks)
{
	size_t length = 0;

	for (const char *end = word + strlen(word); word < end; length++) {
		letters[length] = utf8_next(&word, end);
		breaks[length] = *word == '-';
		word += breaks[length];
	}
	return length;
}

static const char *hyphenated(const char *word)
{
	uint32_t letters[LONGEST_WORD] = {0};
	bool breaks[LONGEST_WORD];
	size_t length = take_apart(word, letters, breaks);

	memset(breaks, true, sizeof breaks);
	decided = dictionary_hyphenate(dictionary, letters, length, breaks);
	answer.length = 0;
	for (size_t i = 0; i < length; i++) {
		buffer_add_utf8(&answer, letters[i]);
		buffer_add_string(&answer, breaks[i] ? "-" : "");
	}
	return buffer_string(&answer);
}

#define CHECK_BREAKS(word) CHECK_STRING(hyphenated(word), word)

static void list_word(const char *word)
{
	uint32_t letters[LONGEST_WORD];
	bool breaks[LONGEST_WORD];
	size_t length = take_apart(word, letters, breaks);

	dictionary_add_word(dictionary, letters, breaks, length);
}

static void empty_dictionary_breaks_nothing(void)
{
	start();
	CHECK_BREAKS("hyphenation");
	CHECK_BREAKS("");
}

static void english_comes_from_the_compiled_table(void)
{
	char *path = language_find_file(&folders, "us");

	CHECK_STRING(strrchr(path, '/'), "/en_US.patterns");
	free(path);
	start_language("en");
	CHECK_BREAKS("hy-phen-ation");
	CHECK_BREAKS("con-cate-na-tion");
	CHECK_BREAKS("ta-ble");
	CHECK_BREAKS("project");
	CHECK_BREAKS("a");
	CHECK_EQUAL(decided, HYPHENATION_BY_PATTERN);
}

static void languages_have_several_spellings(void)
{
	start();
	CHECK(dictionary_use_language(dictionary, &folders, "qaa"));
	CHECK(dictionary_use_language(dictionary, &folders, "en-US"));
	CHECK(dictionary_use_language(dictionary, &folders, "en_US.UTF-8"));
	CHECK(dictionary_use_language(dictionary, &folders, "en_ZZ"));
	CHECK(!dictionary_use_language(dictionary, &folders, "qzz"));
	CHECK(!dictionary_use_language(dictionary, &folders, "e*"));
	CHECK(!dictionary_use_language(dictionary, &folders, "/en_US"));
	CHECK(!dictionary_use_language(dictionary, &folders, ""));
	CHECK_BREAKS("ta-ble");
}

static void dictionary_is_decoded_and_keeps_its_margins(void)
{
	start_language("qaa");
	CHECK_BREAKS("жжж-ж-жж");
}

static void only_the_longest_run_counts(void)
{
	start_language("qaa");
	CHECK_BREAKS("oooa-booo");
	CHECK_BREAKS("ooocabooo");
}

static void respelling_and_forbidden_hyphens_are_not_made(void)
{
	start_language("qaa");
	CHECK_BREAKS("ooos-zooo");
	CHECK_BREAKS("ooosszooo");
	CHECK_BREAKS("ooo-qooo");
	CHECK_BREAKS("ooo'qooo");
}

static void parts_of_a_compound_are_words(void)
{
	start_language("qab");
	CHECK_BREAKS("mo-tor-ka-ta-na");
	CHECK_BREAKS("mo-tor-opa-ta");
	CHECK_BREAKS("o-pa-ta");
	CHECK_BREAKS("mo-tor-un-ar-mo-tor-un-ar");
}

static void tex_file_gives_patterns_and_exceptions(void)
{
	start();
	dictionary_add_file(dictionary, "hyphen/groups.tex", codes, true);
	CHECK_BREAKS("a-b-cab");
	CHECK_BREAKS("xa-by");
	CHECK_BREAKS("é-é");
	CHECK_BREAKS("q-r");
	CHECK_BREAKS("mn");
	CHECK_EQUAL(decided, HYPHENATION_BY_PATTERN);
	CHECK_BREAKS("tab-le");
	CHECK_EQUAL(decided, HYPHENATION_BY_EXCEPTION);
}

static void bare_list_may_be_utf8_and_is_mapped(void)
{
	start();
	codes['k'] = 0x3BA;
	dictionary_add_file(dictionary, "hyphen/bare.tex", codes, true);
	codes['k'] = 'k';
	CHECK_BREAKS("κ-κ");
	CHECK_BREAKS("kk");
	CHECK_BREAKS("ő-ő");
}

static void file_replaces_patterns_but_not_exceptions(void)
{
	start_language("en");
	dictionary_add_file(dictionary, "hyphen/groups.tex", codes, false);
	CHECK_BREAKS("hy-phen-ation");
	CHECK_BREAKS("q-r");
	dictionary_add_file(dictionary, "hyphen/bare.tex", codes, true);
	CHECK_BREAKS("hyphenation");
	CHECK_BREAKS("qr");
	CHECK_BREAKS("k-k");
	CHECK_BREAKS("tab-le");
}

static void listed_word_overrides_the_rest(void)
{
	start();
	list_word("t-able");
	list_word("tabl-e");
	dictionary_add_file(dictionary, "hyphen/groups.tex", codes, true);
	CHECK_BREAKS("tabl-e");
	CHECK_EQUAL(decided, HYPHENATION_BY_DOCUMENT);
	hyphenated("tables");
	CHECK_EQUAL(decided, HYPHENATION_BY_PATTERN);
}

static void file_is_read_when_a_word_needs_it(void)
{
	start();
	dictionary_add_file(dictionary, "hyphen/missing.tex", codes, true);
	CHECK_EQUAL(diag_exit_status(), EXIT_WHOLE);
	CHECK_BREAKS("table");
	CHECK_EQUAL(diag_exit_status(), EXIT_INCOMPLETE);
}

static void damaged_table_is_refused(void)
{
	start_language("damaged");
	CHECK_BREAKS("hyphenation");
}

int main(int argc, char **argv)
{
	cli_set_invocation(argc ? argv[0] : NULL);
	search_path_add(&folders, "hyphen");
	search_path_add_data(&folders, "hyphen");
	RUN(empty_dictionary_breaks_nothing);
	RUN(english_comes_from_the_compiled_table);
	RUN(languages_have_several_spellings);
	RUN(dictionary_is_decoded_and_keeps_its_margins);
	RUN(only_the_longest_run_counts);
	RUN(respelling_and_forbidden_hyphens_are_not_made);
	RUN(parts_of_a_compound_are_words);
	RUN(tex_file_gives_patterns_and_exceptions);
	RUN(bare_list_may_be_utf8_and_is_mapped);
	RUN(file_replaces_patterns_but_not_exceptions);
	RUN(listed_word_overrides_the_rest);
	RUN(file_is_read_when_a_word_needs_it);
	RUN(damaged_table_is_refused);
	dictionary_free(dictionary);
	search_path_free(&folders);
	buffer_free(&answer);
	return check_status();
}
