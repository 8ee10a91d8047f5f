/* Copies a document, and picks out its citations and blocks of commands. */
#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/refer/refer.h"
#include "formatter/preprocessors/refer/token.h"

#include <stdlib.h>

/* Text goes to the list's buffer, and stays there while a mark may still have to go into it. */
struct document {
	struct refer *refer;
	struct source *source;
	bool has_line;     /* the buffer has a line that a mark can go on */
	size_t line_start; /* of that line; only comments and .lf requests follow it */
	bool citing;       /* a citation was the last thing read, and its mark is at `mark` */
	size_t mark;
	bool lost_place; /* troff's count of lines no longer agrees with the file */
};

static bool starts_with(const char *line, const char *start)
{
	return strncmp(line, start, strlen(start)) == 0;
}

static bool is_blank(const char *text)
{
	return !text[strspn(text, " \t")];
}

/* A mark passes over such a line to the one before it. */
static bool prints_nothing(const char *line)
{
	return line[0] == '.' && (starts_with(line, ".\\\"") || line_calls(line, "lf", false));
}

/* Writes the waiting text, unless the labels in it depend on what is still to come. */
static void release(struct document *document)
{
	struct refer *refer = document->refer;

	if (!refer->settings.accumulate || !refer->list.count)
		list_write(refer, false);
	document->has_line = document->citing = false;
}

static void hold_place(struct document *document, struct place place)
{
	struct code line = {0};

	code_place(&line, place);
	buffer_add(&document->refer->list.text, line.out.bytes, line.out.length);
	buffer_free(&line.out);
	document->lost_place = false;
}

static void hold_line(struct document *document, const char *line, size_t length,
		      struct place place)
{
	enum { BATCH_SIZE = 1 << 14 };
	struct buffer *text = &document->refer->list.text;
	bool prints = !prints_nothing(line);

	if (prints && (document->citing || text->length > BATCH_SIZE))
		release(document);
	if (document->lost_place)
		hold_place(document, place);
	/* References that are written after this line would put troff's count out again. */
	document->lost_place = document->citing;
	if (prints) {
		document->has_line = true;
		document->line_start = text->length;
	}
	buffer_add(text, line, length);
}

/* Where the text of a line ends: at its newline, or at the spaces before its comment. */
static const char *end_of_text(const char *line, bool before_punctuation)
{
	struct token last = {.start = line, .end = line};
	const char *c = line;

	while (*c && *c != '\n' && !starts_with(c, "\\\"") && !starts_with(c, "\\#")) {
		struct token token = token_at(c);

		if (token.kind != TOKEN_SPACE)
			last = token;
		c = token.end;
	}
	if (before_punctuation && last.start > line && strchr(".,;:?!", *last.start))
		return last.start;
	return *c == '\\' ? last.end : c;
}

/* Whether a mark at the end of a line would be lost, or become part of a macro's name. */
static bool refuses_mark(const char *line)
{
	if (*line != '.' && *line != '\'')
		return *line == '\n';
	const char *end = end_of_text(line, false);
	const char *c = line + 1 + strspn(line + 1, " \t");

	c += strcspn(c, " \t\n");
	return c + strspn(c, " \t") >= end;
}

/* Finds the place for a citation's mark, on a new line if no other can take it. */
static void place_mark(struct document *document)
{
	const struct settings *settings = &document->refer->settings;
	struct buffer *text = &document->refer->list.text;

	if (document->citing)
		return;
	document->citing = true;
	if (!document->has_line || refuses_mark(buffer_string(text) + document->line_start)) {
		buffer_add_string(text, "\\&\n");
		document->mark = text->length - 1;
		return;
	}
	const char *line = text->bytes + document->line_start;

	document->mark = (size_t)(end_of_text(line, settings->move_punctuation) - text->bytes);
}

static bool opens_commands(const struct document *document)
{
	return !document->refer->ignores_commands &&
	       line_calls(document->source->line, "R1", document->refer->filter.code.classic);
}

/* What follows .[ or .] on the line in hand, but for a comment; to be freed. */
static char *text_after_bracket(const struct source *source)
{
	char *line = string_copy_part(source->line + 2, source->length - 2);

	line[end_of_text(line, false) - line] = '\0';
	return line;
}

/* A block that is never closed is copied as text, so that the rest of the document is not lost. */
static void hold_unclosed(struct document *document, struct buffer *body, struct place place)
{
	for (const char *line = buffer_string(body); *line;) {
		size_t length = strcspn(line, "\n") + 1;

		place.line++;
		hold_line(document, line, length, place);
		line += length;
	}
}

/* Adds the line in hand without its NULs, which troff ignores too. */
static void add_line(struct buffer *body, const struct source *source)
{
	for (size_t i = 0; i < source->length; i++)
		if (source->line[i])
			buffer_add_byte(body, source->line[i]);
}

static void cite(struct document *document, const struct citation_source *citation)
{
	struct refer *refer = document->refer;

	if (!citation_asks_for_list(citation)) {
		place_mark(document);
		citation_add(refer, citation, document->mark);
	} else if (refer->settings.accumulate) {
		list_write(refer, true);
		release(document);
	} else {
		diag_warning(refer->budget.place,
			     "$LIST$ has nothing to list without the accumulate command or -e");
	}
}

/* This and take_commands return whether there is a line after the block in hand. */
static bool take_citation(struct document *document)
{
	struct source *source = document->source;
	struct place start = source->place;
	char *opening = text_after_bracket(source);
	struct buffer body = {0};
	bool more;

	while ((more = source_next(source)) && !starts_with(source->line, ".]") &&
	       !starts_with(source->line, ".["))
		if (!line_calls(source->line, "lf", false))
			add_line(&body, source);
	document->lost_place = true;
	document->refer->budget.place = start;
	if (more && starts_with(source->line, ".]")) {
		char *closing = text_after_bracket(source);

		/* Spaces that an editor left on both lines, or on the last, are not text. */
		if (*closing && is_blank(closing) && is_blank(opening))
			*opening = *closing = '\0';
		cite(document, &(struct citation_source){opening, closing, buffer_string(&body)});
		free(closing);
		more = source_next(source);
	} else {
		diag_error(start, "the citation that starts here has no .]");
		hold_unclosed(document, &body, start);
	}
	free(opening);
	buffer_free(&body);
	return more;
}

static bool take_commands(struct document *document)
{
	struct refer *refer = document->refer;
	struct source *source = document->source;
	struct place start = source->place;
	struct buffer body = {0};
	bool more;

	list_write(refer, refer->settings.accumulate);
	release(document);
	while ((more = source_next(source)) && !starts_with(source->line, ".[") &&
	       !line_calls(source->line, "R2", refer->filter.code.classic))
		add_line(&body, source);
	document->lost_place = true;
	if (more && !starts_with(source->line, ".[")) {
		commands_run(refer, buffer_string(&body),
			     (struct place){start.file, start.line + 1});
		refer->budget.place = start;
		more = source_next(source);
	} else {
		diag_error(start, "the commands that start here have no .R2");
		hold_unclosed(document, &body, start);
	}
	buffer_free(&body);
	return more;
}

void document_copy(struct source *source, struct code *code, void *context)
{
	struct refer *refer = context;
	/* The file's first .lf has gone out ahead of any text that waits from earlier files. */
	struct document document = {refer, source, .lost_place = refer->list.text.length};

	for (bool more = source_next(source); more && !code->file.failure;) {
		if (source->line[0] == '.' && source->line[1] == '[') {
			more = take_citation(&document);
		} else if (opens_commands(&document)) {
			more = take_commands(&document);
		} else {
			hold_line(&document, source->line, source->length, source->place);
			more = source_next(source);
		}
	}
	release(&document);
	refer->budget.place = NOWHERE;
}
