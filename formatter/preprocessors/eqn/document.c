#include "formatter/preprocessors/eqn/document.h"

#include "formatter/preprocessors/eqn/parse.h"
#include "formatter/preprocessors/eqn/write.h"
#include "formatter/preprocessors/library/block.h"
#include "formatter/preprocessors/library/syntax.h"

#include "runtime.h"

#include <ctype.h>
#include <stdio.h>

static const struct block_kind display_kind = {"equation", "EQ", {"EN", NULL}};

/* Lines wait here while a backslash or an equation within them runs on to the next. */
struct document {
	struct eqn *eqn;
	struct code *code;
	struct buffer held;
	struct place place; /* of the first line held */
	size_t scanned;     /* how much of `held` has been searched for delimiters */
	bool is_open;       /* an equation has begun there and not ended */
	bool has_equation;
	struct buffer line; /* what is to stand for them */
	struct buffer source;
};

static void tell_place(struct code *code, struct place place)
{
	code->file_named = NULL;
	code_place(code, place);
}

static const char *request_prefix(const struct code *code)
{
	return code->classic ? ".do " : ".";
}

/* Adds text so that troff prints it as it was written, on one line. */
static void add_literally(struct buffer *out, const char *text, size_t length)
{
	buffer_add_string(out, "\\&");
	for (size_t i = 0; i < length; i++) {
		if (text[i] == '\\')
			buffer_add_string(out, "\\e");
		else
			buffer_add_byte(out, text[i] == '\n' ? ' ' : text[i]);
	}
}

/* Defines the string anew, as its ink between the marks that say what it is (troff-output(5)). */
static void add_marks(struct eqn *eqn, const char *name)
{
	static const char start[] = "\\X\\[0e]structure: ";
	static const char end[] = "\\[0e]";
	struct code *code = &eqn->filter.code;

	code_line(code, ".if \\n(0S .do rn %s 0e-ink-%s", name, name);
	code_add(code, ".if \\n(0S .do ds1 %s \"%sbegin formula%s%salt ", name, start, end, start);
	write_terminal(&eqn->equation, true, &code->out);
	if (eqn->device && eqn->device->reflows) {
		code_add(code, "%s%smathml ", end, start);
		write_mathml(&eqn->equation, &code->out);
	}
	code_line(code, "%s\\E*[0e-ink-%s]%send formula%s", end, name, start, end);
}

/*
 * Defines the troff string that prints the equation in hand. Code for a typesetter holds the form
 * for a terminal too, since the document may go to nroff after all.
 */
static void define_string(struct eqn *eqn, const char *name, struct place place)
{
	struct code *code = &eqn->filter.code;
	bool is_terminal = eqn->output == OUTPUT_TERMINAL;

	code_add(code, "%s%sds1 %s \"", is_terminal ? "" : ".if n ", request_prefix(code), name);
	write_terminal(&eqn->equation, is_terminal && eqn->device->unicode, &code->out);
	code_copy(code, "\n", 1);
	if (!is_terminal) {
		code_line(code, ".if t \\{\\");
		write_troff(&eqn->equation, &eqn->settings,
			    &(struct troff_target){name, place, code->classic}, &code->out);
		code_line(code, ".\\}");
	}
	if (!code->classic && (!is_terminal || eqn->device->reflows))
		add_marks(eqn, name);
}

/*
 * Each equation has a string of its own, which is read only when it is printed, so that it may be
 * kept in a macro's arguments or body. The classic language has too few names for that: there, as
 * in every eqn, 11 to 99 are used in turn.
 */
static void add_as_string(struct document *document, struct place place, bool is_sound)
{
	struct eqn *eqn = document->eqn;
	struct code *code = document->code;
	long count = eqn->inline_count++;
	char name[sizeof "0e-" + NUMBER_BYTES];

	snprintf(name, sizeof name, code->classic ? "%ld" : "0e-%ld",
		 code->classic ? 11 + count % 89 : count);
	if (is_sound) {
		define_string(eqn, name, place);
	} else {
		code_add(code, ".ds %s \"", name);
		add_literally(&code->out, document->source.bytes, document->source.length);
		code_copy(code, "\n", 1);
	}
	buffer_printf(&document->line, code->classic ? "\\*(%s" : "\\E*[%s]", name);
}

static void set_inline(struct document *document, struct place place)
{
	struct eqn *eqn = document->eqn;
	const char *source = buffer_string(&document->source);
	bool is_sound = parse_equation(eqn, source, place, false);

	if (is_sound && !eqn->equation.root) {
		/* What is left of the line must not turn into a blank line or a request. */
		if (!document->line.length && eqn->output != OUTPUT_MATHML)
			buffer_add_string(&document->line, "\\&");
	} else if (eqn->output != OUTPUT_MATHML) {
		add_as_string(document, place, is_sound);
	} else if (is_sound) {
		write_mathml(&eqn->equation, &document->line);
	} else {
		write_mathml_fault(source, &document->line);
	}
	eqn_end_equation(eqn);
}

/* The first opening delimiter that is not in a comment or the name in an escape; or NULL. */
static const char *find_opener(const struct eqn *eqn, const char *text)
{
	const char *opener = eqn->delimiters[0];
	const char stops[] = {*opener, '\\', '\0'};

	while (*(text += strcspn(text, stops))) {
		if (strncmp(text, opener, strlen(opener)) == 0)
			return text;
		if (*text != '\\' || !text[1] || (text[1] == '\\' && text[2] == '$'))
			text++;
		else if (text[1] == '"' || text[1] == '#')
			text += strcspn(text, "\n");
		else if (strchr("([*$fFgkmMnVY", text[1]))
			text = skip_escape(text);
		else
			text += 2;
	}
	return NULL;
}

/* Searches the line that has just been held. */
static void scan(struct document *document)
{
	const struct eqn *eqn = document->eqn;
	const char *text = buffer_string(&document->held) + document->scanned;

	while ((text = document->is_open ? strstr(text, eqn->delimiters[1])
					 : find_opener(eqn, text))) {
		text += strlen(eqn->delimiters[document->is_open]);
		document->is_open = !document->is_open;
		document->has_equation = true;
	}
	document->scanned = document->held.length;
}

static void count_lines(struct place *place, const char *text, const char *end)
{
	for (; text < end; text++)
		place->line += *text == '\n';
}

/* Sets the equations in the lines held, and gathers the text that is to stand for those lines. */
static struct place set_held(struct document *document)
{
	struct eqn *eqn = document->eqn;
	const char *text = buffer_string(&document->held);
	struct place place = document->place;

	for (const char *opener; eqn->delimiting && (opener = find_opener(eqn, text));) {
		const char *start = opener + strlen(eqn->delimiters[0]);
		const char *end = strstr(start, eqn->delimiters[1]);

		buffer_add(&document->line, text, (size_t)(opener - text));
		count_lines(&place, text, opener);
		text = opener;
		if (!end) {
			diag_error(place, "the equation that starts with '%s' has no closing '%s'",
				   eqn->delimiters[0], eqn->delimiters[1]);
			break;
		}
		text = end + strlen(eqn->delimiters[1]);
		document->source.length = 0;
		buffer_add(&document->source, start, (size_t)(end - start));
		set_inline(document, place);
		count_lines(&place, start, end);
	}
	buffer_add_string(&document->line, text);
	count_lines(&place, text, text + strlen(text));
	return place;
}

static void release(struct document *document)
{
	if (document->has_equation) {
		document->line.length = 0;
		struct place next = set_held(document);

		tell_place(document->code, document->place);
		code_copy(document->code, document->line.bytes, document->line.length);
		if (next.line > document->place.line + 1)
			code_place(document->code, next);
	} else {
		code_copy(document->code, document->held.bytes, document->held.length);
	}
	document->held.length = document->scanned = 0;
	document->is_open = document->has_equation = false;
}

static bool calls_macro(const char *line)
{
	return line[0] == '.' && isalpha((unsigned char)line[1]);
}

/* Takes a line that is outside every display. It is given without its newline. */
static void take_line(struct document *document, const char *line, size_t length,
		      struct place place)
{
	/* A stray delimiter spoils no more than its paragraph. */
	if (document->is_open && (!length || calls_macro(line)))
		release(document);
	if (!document->held.length)
		document->place = place;
	char *to = buffer_room(&document->held, length + 1);

	/* A NUL would end the text early, and troff drops it too. */
	for (size_t i = 0; i < length; i++)
		if (line[i])
			*to++ = line[i];
	*to++ = '\n';
	document->held.length = (size_t)(to - document->held.bytes);
	if (document->held.length > SOURCE_BYTES_MAX)
		diag_past_limit(place, "bytes in lines that run on", SOURCE_BYTES_MAX);
	if (document->eqn->delimiting)
		scan(document);
	if (document->is_open ? document->eqn->one_line : !ends_in_escape(line, line + length))
		release(document);
}

static void print_source(struct document *document)
{
	struct code *code = document->code;
	const char *text = buffer_string(&document->source);

	if (document->eqn->output == OUTPUT_MATHML) {
		write_mathml_fault(text, &code->out);
		code_copy(code, "\n", 1);
		return;
	}
	for (size_t length; *text; text += length + 1) {
		length = strcspn(text, "\n");
		add_literally(&code->out, text, length);
		code_copy(code, "\n", 1);
	}
}

/* Sets the first `count` lines of a block. A display's string is 10, as in every eqn. */
static void set_display(struct document *document, const struct block *block, size_t count)
{
	struct eqn *eqn = document->eqn;
	struct code *code = document->code;
	struct place place = count ? block->lines[0].place : block->start;

	document->source.length = 0;
	for (size_t i = 0; i < count; i++)
		add_equation_line(&document->source, block->lines[i].text,
				  strlen(block->lines[i].text));
	if (!parse_equation(eqn, buffer_string(&document->source), place, true)) {
		print_source(document);
	} else if (eqn->equation.root && eqn->output == OUTPUT_MATHML) {
		write_mathml(&eqn->equation, &code->out);
		code_copy(code, "\n", 1);
	} else if (eqn->equation.root) {
		tell_place(code, place);
		define_string(eqn, "10", place);
		tell_place(code, place);
		code_line(code, code->classic ? "\\*(10" : "\\E*(10");
	}
	eqn_end_equation(eqn);
}

/* Without its .EN, an equation ends at the first macro call, and the rest is text. */
static void set_unclosed(struct document *document, const struct block *block)
{
	size_t count = 0;

	diag_error(block->start, "the equation that starts here has no .EN");
	while (count < block->count && !calls_macro(block->lines[count].text))
		count++;
	set_display(document, block, count);
	code_line(document->code, ".EN");
	if (count < block->count)
		tell_place(document->code, block->lines[count].place);
	for (; count < block->count; count++)
		take_line(document, block->lines[count].text, strlen(block->lines[count].text),
			  block->lines[count].place);
	release(document);
}

/* Takes the display whose .EQ is in hand. Returns whether there is a line after it in hand. */
static bool take_display(struct document *document, struct source *source)
{
	struct block block;

	release(document);
	take_line(document, source->line, source->length - 1, source->place);
	release(document);
	bool more = block_read(&block, source, &display_kind, document->code->classic);

	if (!block.closed)
		set_unclosed(document, &block);
	else if (!block_copy_if_made(&block, document->code))
		set_display(document, &block, block.count);
	if (more)
		tell_place(document->code, source->place);
	block_free(&block);
	return more;
}

/* It goes first, since the first equation may be in a branch that troff does not take. */
static void write_runtime(struct eqn *eqn, struct place next)
{
	struct code *code = &eqn->filter.code;

	code_line(code, ".nr 0C \\n(.C\n.if \\n(.C .cp 0\n.if !d EQ .ds EQ\n.if !d EN .ds EN");
	code_line(code, ".nr 0S 0\n.if r .structure .nr 0S \\n[.structure]");
	if (eqn->output == OUTPUT_TROFF)
		code_lines(code, runtime_lines, COUNT_OF(runtime_lines));
	code_line(code, ".if \\n(0C .cp 1");
	tell_place(code, next);
	eqn->wrote_runtime = true;
}

void document_copy(struct source *source, struct code *code, void *context)
{
	struct document document = {.eqn = context, .code = code};

	if (!document.eqn->wrote_runtime && document.eqn->output != OUTPUT_MATHML)
		write_runtime(document.eqn, source->next);
	for (bool more = source_next(source); more && !code->file.failure;) {
		if (line_calls(source->line, "EQ", code->classic)) {
			more = take_display(&document, source);
			continue;
		}
		if (document.eqn->delimiting || document.held.length)
			take_line(&document, source->line, source->length - 1, source->place);
		else
			code_copy(code, source->line, source->length);
		more = source_next(source);
	}
	release(&document);
	code_flush(code);
	buffer_free(&document.held);
	buffer_free(&document.line);
	buffer_free(&document.source);
}
