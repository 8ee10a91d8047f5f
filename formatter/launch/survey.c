#include "formatter/launch/survey.h"

#include "common/base/table.h"
#include "formatter/preprocessors/library/block.h"
#include "formatter/preprocessors/library/line.h"

#include <string.h>

/*
 * The package with the most of its macros called wins, and of two alike the earlier. The file's
 * suffix counts as a few calls.
 */
static const struct package {
	const char *name;
	const char *suffixes;
	const char *macros;
} packages[] = {
	{"s", "ms",
	 "RP TL AU AI AB AE ND DA NH SH LP PP IP QP XP QS QE RS RE DS DE KS KF KE FS FE B I R BI "
	 "CW BX UL "
	 "B1 B2 1C 2C MC XS XE XN XH TC P1 P2 SM OH EH OF EF CONTENTS CAPTION REF"},
	{"m", "mm",
	 "MT TL AU AF AS AE H HU P AL BL DL ML VL RL LB LI LE DS DF DE FS FE PH PF SP SK COVER "
	 "COVEND LT SA "
	 "TC B I R S SM RS RF RP B1 B2 1C 2C MC ND BI OH EH OF EF FG TB EC APP BVL PGNH PGFORM WA "
	 "WE IA IE "
	 "LO FC SG NS VERBON VERBOFF MULB SETR GETR"},
	{"e", "me",
	 "pp lp ip np bu sh uh (l )l (q )q (b )b (z )z (f )f (c )c (x )x tp he fo sz ++ +c"},
	{"om", "mom",
	 "PRINTSTYLE DOCTYPE START TITLE AUTHOR CHAPTER HEADING PAPER FAMILY PT_SIZE LS PP QUAD "
	 "JUSTIFY L_MARGIN"},
	{"andoc", "man mdoc", "SH SS TP HP PP LP IP RS RE B I BR BI IR IB RB RI EX EE"},
	{"pictures", "", "BP EP PI"},
	{"pic", "", "PS"},
};

static const char package_files[] = "s.tmac ms.tmac spdf.tmac tmac.s m.tmac mm.tmac e.tmac me.tmac "
				    "om.tmac mom.tmac an.tmac man.tmac andoc.tmac mandoc.tmac "
				    "doc.tmac mdoc.tmac";

struct findings {
	struct survey survey;
	struct table called, called_by_macros, defined; /* sets of names */
	bool opened[PREPROCESSOR_COUNT];
	bool is_raw[PREPROCESSOR_COUNT]; /* the open block is not the preprocessor's own output */
	size_t lines_in_block[PREPROCESSOR_COUNT];
	bool loads_package, is_ignoring;
};

bool survey_is_supplement(const char *name)
{
	return span_is_among(
		(struct span){name, strlen(name)},
		"pictures pspic pdfpic pdfmark pic www hdtbl trace tty-char a4 rfc1345 "
		"latin1 latin2 latin5 latin9 koi8-r "
		"ar cs de den el en es fr he it ja ko nl pl pt ru sv tr uk zh");
}

static bool is_defined(const struct findings *findings, struct span name)
{
	return table_get(&findings->defined, name.start, name.length) != NULL;
}

static void index_openers(struct table *by_opener)
{
	for (size_t i = 0; i < PREPROCESSOR_COUNT; i++) {
		for (const char *word = preprocessors[i].opener; *word; word += *word == ' ') {
			size_t length = strcspn(word, " ");

			table_enter(by_opener, word, length)->value = (void *)&preprocessors[i];
			word += length;
		}
	}
}

enum preprocessor survey_block_opened_by(struct span name)
{
	static struct table by_opener; /* since every control line is asked about */

	if (!by_opener.count)
		index_openers(&by_opener);
	const struct preprocessor_facts *found = table_get(&by_opener, name.start, name.length);

	return found ? (enum preprocessor)(found - preprocessors) : PREPROCESSOR_COUNT;
}

static void note_preprocessors(struct findings *findings, const struct line *line)
{
	static const bool none[PREPROCESSOR_COUNT];
	enum preprocessor opened =
		line->name.length ? survey_block_opened_by(line->name) : PREPROCESSOR_COUNT;

	if (opened == PREPROCESSOR_COUNT && memcmp(findings->opened, none, sizeof none) == 0)
		return;
	for (size_t i = 0; i < PREPROCESSOR_COUNT; i++) {
		if (findings->opened[i] && findings->lines_in_block[i]++ < BLOCK_MADE_LINES)
			findings->is_raw[i] |= !line->name.length;
		if (i == opened) {
			findings->opened[i] = true;
			/* pic's blocks may start with requests, and it knows its own output. */
			findings->is_raw[i] = i != EQN && i != TBL;
			findings->lines_in_block[i] = 0;
			findings->survey.needs[i] |=
				i == PIC && line->argument.length && *line->argument.start == '<';
		} else if (findings->opened[i] &&
			   span_is_among(line->name, preprocessors[i].closer)) {
			findings->survey.needs[i] |= findings->is_raw[i];
			findings->opened[i] = false;
		}
	}
}

/* A block that is never closed is for its preprocessor to report, unless the macro is the
 * document's. */
static void note_open_blocks(struct findings *findings)
{
	static const enum preprocessor known[] = {PIC, TBL, EQN};

	for (size_t i = 0; i < COUNT_OF(known); i++) {
		const char *opener = preprocessors[known[i]].opener;

		if (findings->opened[known[i]] &&
		    !is_defined(findings, (struct span){opener, strlen(opener)}))
			findings->survey.needs[known[i]] |= findings->is_raw[known[i]];
	}
}

static void note_macro(struct findings *findings, const struct line *line)
{
	struct span name = line->name;

	if ((span_is(name, "de") || span_is(name, "de1") || span_is(name, "als")) &&
	    line->argument.length)
		table_enter(&findings->defined, line->argument.start, line->argument.length)
			->value = findings;
	if (!name.length || is_defined(findings, name))
		return;
	if (line->defining) {
		if (!findings->is_ignoring)
			table_enter(&findings->called_by_macros, name.start, name.length)->value =
				findings;
		return;
	}
	findings->is_ignoring = span_is(name, "ig");
	table_enter(&findings->called, name.start, name.length)->value = findings;
	if (span_is(name, "mso") && span_is_among(line->argument, package_files))
		findings->loads_package = true;
	if (span_is(name, "Dd") ||
	    (span_is(name, "TH") && line->argument.length && !findings->opened[TBL]))
		findings->survey.is_manual_page = true;
}

static size_t count_called(const struct findings *findings, const char *macros)
{
	size_t count = 0;

	while (*macros) {
		size_t length = strcspn(macros, " ");

		count += table_get(&findings->called, macros, length) ||
			 (table_get(&findings->called_by_macros, macros, length) &&
			  !is_defined(findings, (struct span){macros, length}));
		macros += length + (macros[length] == ' ');
	}
	return count;
}

static const char *choose_package(const struct findings *findings, const char *suffix)
{
	enum { CALLS_FOR_SUFFIX = 3 };
	const char *best = NULL;
	size_t best_count = 0;
	/* A document that defines its own paragraph macro may need no package, whatever its name.
	 */
	bool has_own_package = is_defined(findings, (struct span){"PP", 2}) ||
			       is_defined(findings, (struct span){"pp", 2});

	if (findings->loads_package)
		return NULL;
	if (findings->survey.is_manual_page)
		return "andoc";
	for (size_t i = 0; i < COUNT_OF(packages); i++) {
		size_t count = count_called(findings, packages[i].macros);

		if (suffix && (count || !has_own_package) &&
		    span_is_among((struct span){suffix, strlen(suffix)}, packages[i].suffixes))
			count += CALLS_FOR_SUFFIX;
		if (count > best_count) {
			best = packages[i].name;
			best_count = count;
		}
	}
	return best;
}

struct survey survey_document(const struct buffer *text, const char *path)
{
	struct findings findings = {0};
	struct line_reader reader = {.text = text};

	for (struct line line; line_next(&reader, &line);) {
		note_preprocessors(&findings, &line);
		note_macro(&findings, &line);
	}
	findings.survey.package = choose_package(&findings, target_suffix(path));
	/* To mom, PS on its own sets the size. */
	if (findings.survey.package && strcmp(findings.survey.package, "om") == 0)
		findings.opened[PIC] = false;
	/* Only -me has macros for grn's pictures; elsewhere the names are the document's own. */
	findings.survey.needs[GRN] &= !is_defined(&findings, (struct span){"GS", 2}) &&
				      findings.survey.package &&
				      strcmp(findings.survey.package, "e") == 0;
	note_open_blocks(&findings);
	table_free(&findings.called_by_macros, NULL);
	table_free(&findings.called, NULL);
	table_free(&findings.defined, NULL);
	return findings.survey;
}
