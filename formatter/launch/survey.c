#include "formatter/launch/survey.h"

#include "common/base/table.h"
#include "formatter/preprocessors/library/line.h"

const struct preprocessor_facts preprocessors[PREPROCESSOR_COUNT] = {
	[CHEM] = {"chem", "groff", 'j', "cstart", "cend"},
	[REFER] = {"refer", "groff", 'R', "[ R1", "] R2"},
	[GRAP] = {"grap", "grap", 'G', "G1", "G2"},
	[PIC] = {"pic", "groff-base", 'p', "PS", "PE PF"},
	[TBL] = {"tbl", NULL, 't', "TS", "TE"},
	[EQN] = {"eqn", "groff-base", 'e', "EQ", "EN"},
};

/* The package with the most of its macros called wins, and of two alike the earlier. */
static const struct package {
	const char *name;
	const char *macros;
} packages[] = {
	{"s", "RP TL AU AI AB AE ND DA NH SH LP PP IP QP XP QS QE RS RE DS DE KS KF KE FS FE B I "
	      "BI CW BX UL B1 B2 1C 2C MC XS XE XN XH TC P1 P2 CONTENTS"},
	{"m", "MT TL AU AF AS AE H HU P AL BL DL ML VL LI LE DS DF DE FS FE PH PF SP SK COVER LT "
	      "SA TC B I"},
	{"e", "pp lp ip np bu sh uh (l )l (q )q (b )b (z )z (f )f (c )c (x )x tp he fo sz ++ +c"},
	{"om", "PRINTSTYLE DOCTYPE START TITLE AUTHOR CHAPTER HEADING PAPER FAMILY PT_SIZE LS PP "
	       "QUAD JUSTIFY L_MARGIN"},
	{"andoc", "SH SS TP HP PP LP IP RS RE B I BR BI IR IB RB RI EX EE"},
	{"pictures", "BP EP PI"},
	{"pic", "PS"},
};

static const char package_files[] = "s.tmac ms.tmac spdf.tmac tmac.s m.tmac mm.tmac e.tmac me.tmac "
				    "om.tmac mom.tmac an.tmac man.tmac andoc.tmac mandoc.tmac "
				    "doc.tmac mdoc.tmac";

struct findings {
	struct survey survey;
	struct table called, defined; /* sets of names */
	bool opened[PREPROCESSOR_COUNT];
	bool manual_page, loads_package;
};

bool survey_is_supplement(const char *name)
{
	return span_is_among((struct span){name, strlen(name)},
			     "pictures pspic pdfpic pdfmark pic www hdtbl trace tty-char a4 "
			     "cs de den fr ja sv zh");
}

static void note_preprocessors(struct findings *findings, const struct line *line)
{
	if (!line->name.length)
		return;
	for (size_t i = 0; i < PREPROCESSOR_COUNT; i++) {
		if (span_is_among(line->name, preprocessors[i].opener))
			findings->opened[i] = true;
		if (findings->opened[i] && span_is_among(line->name, preprocessors[i].closer)) {
			findings->survey.needs[i] = true;
			findings->opened[i] = false;
		}
	}
}

static bool is_defined(const struct findings *findings, struct span name)
{
	return table_get(&findings->defined, name.start, name.length) != NULL;
}

static void note_macro(struct findings *findings, const struct line *line)
{
	struct span name = line->name;

	if (span_is_among(name, "de de1 als") && line->argument.length)
		table_enter(&findings->defined, line->argument.start, line->argument.length)
			->value = findings;
	if (line->defining || !name.length || is_defined(findings, name))
		return;
	table_enter(&findings->called, name.start, name.length)->value = findings;
	if (span_is(name, "mso") && span_is_among(line->argument, package_files))
		findings->loads_package = true;
	if (span_is(name, "Dd") ||
	    (span_is(name, "TH") && line->argument.length && !findings->opened[TBL]))
		findings->manual_page = true;
}

static size_t count_called(const struct findings *findings, const char *macros)
{
	size_t count = 0;

	while (*macros) {
		size_t length = strcspn(macros, " ");

		count += table_get(&findings->called, macros, length) != NULL;
		macros += length + (macros[length] == ' ');
	}
	return count;
}

static const char *choose_package(const struct findings *findings)
{
	const char *best = NULL;
	size_t best_count = 0;

	if (findings->loads_package)
		return NULL;
	if (findings->manual_page)
		return "andoc";
	for (size_t i = 0; i < COUNT_OF(packages); i++) {
		size_t count = count_called(findings, packages[i].macros);

		if (count > best_count) {
			best = packages[i].name;
			best_count = count;
		}
	}
	return best;
}

struct survey survey_document(const struct buffer *text)
{
	struct findings findings = {0};
	struct line_reader reader = {.text = text};

	for (struct line line; line_next(&reader, &line);) {
		note_preprocessors(&findings, &line);
		note_macro(&findings, &line);
	}
	findings.survey.package = choose_package(&findings);
	table_free(&findings.called, NULL);
	table_free(&findings.defined, NULL);
	return findings.survey;
}
