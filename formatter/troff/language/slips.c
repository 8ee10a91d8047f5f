#include "formatter/troff/language/slips.h"

#include "common/base/span.h"
#include "common/text/unicode.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/store/macros.h"

#include <ctype.h>

#define BACKSLASH_ADVICE "write \\e for a backslash"

enum warning slips_category(const struct troff *t, enum warning kind)
{
	return !report_is_wanted(&t->core.reports, kind) && slips_are_wanted_in_text(t)
		       ? WARN_DROPPED
		       : kind;
}

/* What is left of the input line, as far as the source at hand has it. */
static struct span rest_of_line(const struct input *input)
{
	const char *end = input->at;

	while (end < input->end && *end != '\n' && (unsigned char)*end < BYTE_CODE)
		end++;
	return (struct span){input->at, (size_t)(end - input->at)};
}

/* A preprocessor leaves these calls in its output, in case a package has a use for them. */
static bool is_left_by_preprocessor(const struct name *name)
{
	static const char names[][7] = {"TS", "TE", "TH", "T&", "EQ", "EN", "PS",     "PE",  "PF",
					"PY", "G1", "G2", "GS", "GE", "GF", "cstart", "cend"};

	for (size_t i = 0; i < COUNT_OF(names); i++) {
		if (strcmp(name->text, names[i]) == 0)
			return true;
	}
	return false;
}

static const char *advice_for(const struct troff *t, const struct name *name)
{
	/* groff's packages name their private macros as par@reset and pg*top. */
	if (islower((unsigned char)*name->text) && strpbrk(name->text, "@*"))
		return ", so its line is dropped (for groff's private macros, use --groff-macros)";
	return t->interpreter.may_break ? ", so its line is dropped (text that starts with a dot "
					  "needs \\& before it)"
					: ", so its line is dropped (text that starts with an "
					  "apostrophe needs \\& before it)";
}

bool slips_check_call(struct troff *t, struct name *name)
{
	bool is_only_dots = strspn(name->text, ".'") == name->length && token_ends_line(&t->token);

	if (!slips_are_wanted(t) || is_only_dots || is_left_by_preprocessor(name) ||
	    (name->macro && name->macro->was_dropped))
		return false;
	report_unknown(&t->core, WARN_DROPPED, "macro", name->text, &t->core.names.table,
		       macro_is_defined, advice_for(t, name));
	struct macro *macro = macro_for_writing(&t->core, &name->macro);

	macro->is_implied = macro->was_dropped = true;
	return true;
}

/* The rest of the last operand does not count: `.ad left` is read as `.ad l`. */
void slips_check_rest_of_line(struct troff *t)
{
	const struct call *call = &t->interpreter.call;

	if (!slips_are_wanted(t) || !call->request || t->core.reports.count != call->reports_before)
		return;
	while (t->token.c)
		token_next(t);
	token_skip_blanks(t);
	if (t->token.c && unicode_is_letter((uint32_t)t->token.c))
		report_warning(&t->core, WARN_DROPPED,
			       "the words at the end of this .%s are dropped; put text on a line "
			       "of its own",
			       call->request->text);
}

/* In `\"word\"` the author meant quotes, and in `C\# code` a number sign. */
void slips_check_comment(struct troff *t, int letter)
{
	struct span rest = rest_of_line(&t->input);
	bool has_closing_quote = false;

	if (!rest.length || (t->interpreter.at_line_start && letter == '#'))
		return;
	for (size_t i = 1; i + 1 < rest.length; i++)
		has_closing_quote |= rest.start[i] == '\\' && rest.start[i + 1] == '"';
	if (letter == '#' || (has_closing_quote && isalnum((unsigned char)rest.start[0])))
		report_warning(&t->core, WARN_DROPPED,
			       "\\%c starts a comment, so the rest of the line is dropped; %c "
			       "needs no backslash",
			       letter, letter);
}

void slips_check_silent_escape(struct troff *t, int letter)
{
	int next = input_peek(&t->input);

	if (letter != 'c')
		report_warning(&t->core, WARN_DROPPED,
			       "\\%c prints nothing in a line of text; " BACKSLASH_ADVICE, letter);
	else if (isalnum(next))
		report_warning(&t->core, WARN_DROPPED,
			       "the text after \\c is dropped; " BACKSLASH_ADVICE);
}
