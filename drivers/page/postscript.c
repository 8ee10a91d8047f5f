/*
 * The `ps:` and `pdf:` controls of grops(1) and gropdf(1). PostScript that only sets a line's
 * style, turns text or makes a pdfmark is understood here, for every driver; the rest is raw.
 */
#include "common/base/buffer.h"
#include "drivers/control/words.h"
#include "drivers/page/run.h"

#include <stdlib.h>

enum { ESCAPE_LENGTH_MAX = 100 };

static bool may_send(const struct run *run)
{
	return run->painter->postscript && !run->options->untrusted;
}

static void warn_once(struct run *run)
{
	if (!run->warned_of_postscript)
		diag_warning(run->state->place, "ignoring raw PostScript, %s",
			     run->options->untrusted ? "as --untrusted asks"
						     : "which only dpost runs");
	run->warned_of_postscript = true;
}

void postscript_send_waiting(struct run *run)
{
	for (size_t i = 0; i < run->waiting_count; i++) {
		if (run->stage == PAGE_MARKED)
			run->painter->postscript(run->context, &run->waiting[i]);
		free((char *)run->waiting[i].code);
	}
	run->waiting_count = 0;
}

static bool send(struct run *run, enum postscript_kind kind, const char *code)
{
	bool is_empty = words_at_end(&code);
	struct page_postscript postscript = {kind, code, run_position(run), run->unit};

	if (is_empty || (kind == POSTSCRIPT_EXEC && run->stage == PAGE_UNWANTED))
		return true;
	if (!may_send(run)) {
		warn_once(run);
	} else if (kind == POSTSCRIPT_EXEC && run->stage == PAGE_BLANK &&
		   run->waiting_count < RUN_WAITING_MAX) {
		postscript.code = string_copy(code);
		run->waiting[run->waiting_count++] = postscript;
	} else if (kind != POSTSCRIPT_EXEC || run_mark(run)) {
		run->painter->postscript(run->context, &postscript);
	}
	return true;
}

/* Moves past the words of `phrase`, if they all come next. */
static bool take_phrase(const char **cursor, const char *phrase)
{
	const char *rest = *cursor;
	bool matches = true;

	while (matches && !words_at_end(&phrase)) {
		char *word = words_next(&phrase);

		matches = words_take(&rest, word);
		free(word);
	}
	if (matches)
		*cursor = rest;
	return matches;
}

static bool take_line_style(struct run *run, const char *code)
{
	enum line_cap cap = run->cap;
	enum line_join join = run->join;

	for (double style; !words_at_end(&code);) {
		if (!words_numbers(&code, &style, 1) || style < 0 || style > 2)
			return false;
		if (words_take(&code, "setlinecap"))
			cap = (enum line_cap)style;
		else if (words_take(&code, "setlinejoin"))
			join = (enum line_join)style;
		else
			return false;
	}
	run->cap = cap;
	run->join = join;
	return true;
}

/* The two phrases with which pic sets a label along a line. */
static bool take_rotation(struct run *run, const char *code)
{
	double degrees;

	if (words_take(&code, "grestore"))
		return words_at_end(&code) && run_end_rotation(run);
	return take_phrase(&code, "gsave currentpoint 2 copy translate") &&
	       words_numbers(&code, &degrees, 1) &&
	       take_phrase(&code, "rotate neg exch neg exch translate") && words_at_end(&code) &&
	       run_begin_rotation(run, run_position(run), degrees);
}

/*
 * Whether code makes no ink, and so can be ignored with no warning: a comment, a pdfmark, or the
 * `decornone` with which mom turns off underlining that it has not turned on.
 */
static bool is_hint(const char *code)
{
	char *trimmed = words_trimmed(code);
	size_t length = strlen(trimmed);
	size_t ending = strlen("pdfmark");
	bool is_comment = trimmed[0] == '%' && !strchr(trimmed, '\n');
	bool is_mark = trimmed[0] == '[' && length > ending &&
		       strcmp(trimmed + length - ending, "pdfmark") == 0;
	bool is_idle = strcmp(trimmed, "decornone") == 0;

	free(trimmed);
	return is_comment || is_mark || is_idle;
}

/* The length of the troff escape that starts `text`, if it only moves or styles; else 0. */
static size_t escape_length(const char *text)
{
	if (text[0] != '\\' || !text[1])
		return 0;
	if (strchr("&|^%:", text[1]))
		return 2;
	if (text[1] == 'f' && text[2] && strchr("RIBP1234", text[2]))
		return 3;
	const char *end = NULL;

	if (strchr("hvxHS", text[1]) && text[2] == '\'')
		end = memchr(text + 3, '\'', strnlen(text + 3, ESCAPE_LENGTH_MAX));
	else if (strchr("fFmMs", text[1]) && text[2] == '[')
		end = memchr(text + 3, ']', strnlen(text + 3, ESCAPE_LENGTH_MAX));
	return end ? (size_t)(end + 1 - text) : 0;
}

/* mom leaves troff's escapes in a document's title and author. To be freed. */
static char *without_escapes(const char *code)
{
	struct buffer plain = {0};

	while (*code) {
		size_t length = escape_length(code);

		if (!length) {
			length = code[0] == '\\' && code[1] ? 2 : 1;
			buffer_add(&plain, code, length);
		}
		code += length;
	}
	return buffer_take(&plain);
}

bool postscript_take_exec(struct run *run, const char *code)
{
	if (take_line_style(run, code) || take_rotation(run, code))
		return true;
	char *plain = strstr(code, "/DOCINFO") ? without_escapes(code) : NULL;
	const char *rest = pdfmark_take(run, plain ? plain : code);

	if (may_send(run) || !is_hint(rest))
		send(run, POSTSCRIPT_EXEC, rest);
	free(plain);
	return true;
}

bool postscript_take_setup(struct run *run, const char *code)
{
	return send(run, POSTSCRIPT_SETUP, code);
}

/* A definition makes no ink, and so is ignored in silence, unless it is BPhook: each page runs
 * that. */
static bool take_definition(struct run *run, const char *code)
{
	return (!may_send(run) && !strstr(code, "BPhook")) ||
	       send(run, POSTSCRIPT_DEFINITION, code);
}

/* Dictionaries grow by themselves in PostScript level 2, so the count is not needed. */
static bool take_definitions(struct run *run, const char *arguments)
{
	double count;

	return words_numbers(&arguments, &count, 1) && take_definition(run, arguments);
}

static void send_file(struct run *run, const char *path)
{
	struct buffer code = {0};
	int failure = buffer_add_file(&code, path);

	if (failure)
		diag_error(run->state->place, "cannot read '%s': %s", path, strerror(failure));
	else
		send(run, POSTSCRIPT_EXEC, buffer_string(&code));
	buffer_free(&code);
}

static bool take_file(struct run *run, const char *arguments)
{
	if (!may_send(run)) {
		warn_once(run);
		return true;
	}
	char *name = words_trimmed(arguments);
	char *path = pictures_find(run, name);

	if (path)
		send_file(run, path);
	free(path);
	free(name);
	return true;
}

static bool take_postscript(struct run *run, const char *arguments)
{
	static const struct control controls[] = {
		{"def", take_definition},   {"exec", postscript_take_exec},
		{"file", take_file},        {"import", pictures_take_import},
		{"mdef", take_definitions}, {NULL, NULL},
	};

	if (words_take(&arguments, "invis"))
		run->invisible++;
	else if (words_take(&arguments, "endinvis"))
		run->invisible -= run->invisible > 0;
	else
		return control_dispatch(run, controls, arguments);
	return true;
}

bool postscript_read_order(const char **cursor, enum page_order *order)
{
	if (words_take(cursor, "pagename")) {
		*order = PAGE_NAMED;
		return true;
	}
	if (!words_take(cursor, "switchtopage"))
		return false;
	*order = words_take(cursor, "after") ? PAGES_GO_AFTER : PAGES_GO_BEFORE;
	if (*order == PAGES_GO_BEFORE)
		words_take(cursor, "before");
	return true;
}

static void send_order(struct run *run, enum page_order order, const char *arguments)
{
	char *name = words_clean(arguments);

	if (run->painter->order && !run->repeating && run_mark(run))
		run->painter->order(run->context, order, name, run->state->place);
	free(name);
}

static bool take_pdf(struct run *run, const char *arguments)
{
	enum page_order order;

	if (words_take(&arguments, "pdfpic"))
		return pictures_take_pdfpic(run, arguments);
	if (words_take(&arguments, "markstart"))
		pdfmark_open_link(run, arguments);
	else if (words_take(&arguments, "markend"))
		link_close(&run->navigation.link);
	else if (words_take(&arguments, "marksuspend"))
		link_suspend(&run->navigation.link);
	else if (words_take(&arguments, "markrestart"))
		link_resume(&run->navigation.link);
	else if (postscript_read_order(&arguments, &order))
		send_order(run, order, arguments);
	else if (words_take(&arguments, "xrev"))
		run->appearance.mirrored = !run->appearance.mirrored;
	return true;
}

const struct control postscript_controls[] = {
	{"ps:", take_postscript},
	{"pdf:", take_pdf},
	{NULL, NULL},
};
