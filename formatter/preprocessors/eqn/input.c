#include "formatter/preprocessors/eqn/input.h"

#include "common/base/span.h"
#include "common/system/confine.h"
#include "formatter/preprocessors/eqn/eqn.h"
#include "formatter/preprocessors/library/syntax.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

void input_push(struct eqn *eqn, const char *text, struct place place, bool counts_lines)
{
	if (eqn->frame_count == FRAMES_MAX)
		eqn_fail(eqn, "past the limit of %d macros and files within one another, at '%s'",
			 FRAMES_MAX, eqn->token.text);
	eqn->frames[eqn->frame_count++] = (struct frame){text, place, counts_lines};
}

static void advance(struct frame *frame, const char *to)
{
	for (; frame->next < to; frame->next++)
		frame->place.line += frame->counts_lines && *frame->next == '\n';
}

struct frame *input_skip_space(struct eqn *eqn, bool tabs)
{
	while (eqn->frame_count) {
		struct frame *frame = &eqn->frames[eqn->frame_count - 1];

		advance(frame, frame->next + strspn(frame->next, tabs ? " \n\t" : " \n"));
		if (frame->next[0] == '\\' && (frame->next[1] == '\n' || !frame->next[1]))
			frame->next++;
		else if (*frame->next)
			return frame;
		else
			eqn->frame_count--;
	}
	return NULL;
}

const char *input_delimited(struct eqn *eqn, const char *user)
{
	struct frame *frame = input_skip_space(eqn, true);

	if (!frame)
		eqn_fail(eqn, "'%s' needs text between two like characters", user);
	const char *start = skip_character(frame->next);
	const char *delimiter = eqn_copy(eqn, frame->next, (size_t)(start - frame->next));
	const char *end = strstr(start, delimiter);

	if (!end) {
		advance(frame, start + strlen(start));
		eqn_fail(eqn, "the text of '%s' has no closing '%s'", user, delimiter);
	}
	advance(frame, end + strlen(delimiter));
	return eqn_copy(eqn, start, (size_t)(end - start));
}

static void read_arguments(struct eqn *eqn, const char *name, struct span *arguments)
{
	struct frame *frame = &eqn->frames[eqn->frame_count - 1];
	const char *start = frame->next + 1;
	const char *at = start;
	size_t count = 0;

	for (long depth = 0; depth >= 0; at++) {
		if (!*at) {
			eqn_spend(eqn, (size_t)(at - frame->next));
			eqn_fail(eqn, "the arguments of '%s' have no ')'", name);
		}
		/* The parenthesis of a character such as \(mu is never closed. */
		if (at[0] == '\\' && at[1] == '(') {
			at++;
			continue;
		}
		depth += (*at == '(') - (*at == ')');
		if (depth >= 0 && (*at != ',' || depth))
			continue;
		if (count == ARGUMENTS_MAX) {
			advance(frame, at);
			eqn_fail(eqn, "past the limit of %d arguments, for '%s'", ARGUMENTS_MAX,
				 name);
		}
		arguments[count++] = (struct span){start, (size_t)(at - start)};
		start = at + 1;
	}
	advance(frame, at);
}

static const char *substitute(struct eqn *eqn, const char *name, const char *body)
{
	struct span arguments[ARGUMENTS_MAX] = {0};
	bool uses_any = false;

	read_arguments(eqn, name, arguments);
	eqn_spend(eqn, strlen(body));
	eqn->scratch.length = 0;
	for (; *body; body++) {
		if (body[0] == '$' && body[1] >= '1' && body[1] <= '9') {
			struct span argument = arguments[*++body - '1'];

			eqn_spend(eqn, argument.length);
			buffer_add(&eqn->scratch, argument.start, argument.length);
			uses_any = true;
		} else {
			buffer_add_byte(&eqn->scratch, *body);
		}
	}
	/* The author of f(x) did not mean the x to vanish because f happens to be a macro. */
	if (!uses_any && arguments[0].length) {
		const char *end = eqn->frames[eqn->frame_count - 1].next;

		buffer_add_string(&eqn->scratch, " (");
		buffer_add(&eqn->scratch, arguments[0].start, (size_t)(end - arguments[0].start));
	}
	return buffer_string(&eqn->scratch);
}

void input_push_macro(struct eqn *eqn, const char *name, const char *body, bool call)
{
	if (call)
		body = substitute(eqn, name, body);
	/* It is copied since the macro may be defined again while it is being read. */
	input_push(eqn, eqn_copy(eqn, body, strlen(body)), eqn->token.place, false);
}

/* A file is looked for in the working directory, and then beside the file that names it. */
static const char *find_file(struct eqn *eqn, const char *name)
{
	const char *namer = eqn->token.place.file;
	const char *slash = strrchr(namer, '/');

	if (*name == '/' || !slash || access(name, F_OK) == 0)
		return name;
	eqn->scratch.length = 0;
	buffer_printf(&eqn->scratch, "%.*s/%s", (int)(slash - namer), namer, name);
	return eqn_copy(eqn, eqn->scratch.bytes, eqn->scratch.length);
}

void input_push_file(struct eqn *eqn, const char *name)
{
	enum { OPENING_COST = 4096 };
	const char *path = find_file(eqn, name);
	struct buffer *text = &eqn->scratch;
	struct source source;

	eqn_spend(eqn, OPENING_COST);
	if (eqn->filter.untrusted && !confine_allows(&eqn->roots, path))
		eqn_fail(eqn, "'%s' is not a file that --untrusted lets a document read", name);
	int descriptor = open(path, O_RDONLY | O_CLOEXEC);

	if (descriptor < 0)
		eqn_fail(eqn, "cannot open '%s': %s", name, strerror(errno));
	text->length = 0;
	source_open(&source, descriptor, path, eqn->filter.encoding);
	while (text->length < eqn_work_left(eqn) && source_next(&source))
		add_equation_line(text, source.line, source.length - 1);
	source_close(&source);
	close(descriptor);
	input_push(eqn, eqn_copy(eqn, buffer_string(text), text->length), (struct place){path, 1},
		   true);
}

void add_equation_line(struct buffer *text, const char *line, size_t length)
{
	bool is_troffs = line_calls(line, "EQ", false) || line_calls(line, "EN", false) ||
			 line_calls(line, "lf", false) || line_calls(line, "\\\"", true);

	/* A NUL would end the text early, and troff drops it too. */
	for (size_t i = 0; i < length && !is_troffs; i++)
		if (line[i])
			buffer_add_byte(text, line[i]);
	buffer_add_byte(text, '\n');
}
