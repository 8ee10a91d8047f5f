#include "formatter/preprocessors/pic/pic.h"

#include "common/system/confine.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

struct arguments {
	struct span spans[ARGUMENTS_MAX];
	size_t count;
};

/* A new frame, with no text. Frames keep their buffers, so that a call allocates nothing. */
static struct frame *push(struct pic *pic, enum frame_kind kind, struct place place)
{
	size_t had = pic->frame_capacity;

	if (pic->frame_count == FRAMES_MAX)
		pic_fail(pic, "past the limit of %d macros, loops and files within one another",
			 FRAMES_MAX);
	RESERVE(pic->frames, pic->frame_capacity, pic->frame_count + 1);
	memset(pic->frames + had, 0, (pic->frame_capacity - had) * sizeof *pic->frames);
	struct frame *frame = &pic->frames[pic->frame_count++];

	*frame = (struct frame){.kind = kind, .text = frame->text, .next = "", .place = place};
	frame->text.length = 0;
	return frame;
}

/* Gives a frame `text` to read, with `arguments`, unless NULL, in place of $1, $2 and so on. */
static void fill(struct pic *pic, struct frame *frame, const char *text,
		 const struct arguments *arguments)
{
	enum { FILLING_COST = 16 };

	pic_spend(pic, strlen(text) + FILLING_COST);
	frame->text.length = 0;
	for (const char *dollar; arguments && (dollar = strchr(text, '$'));) {
		size_t number = 0;

		buffer_add(&frame->text, text, (size_t)(dollar - text));
		for (text = dollar + 1; isdigit((unsigned char)*text) && text < dollar + 3; text++)
			number = number * 10 + (size_t)(*text - '0');
		if (!number || number > ARGUMENTS_MAX) {
			buffer_add(&frame->text, dollar, (size_t)(text - dollar));
		} else if (number <= arguments->count) {
			struct span argument = arguments->spans[number - 1];

			pic_spend(pic, argument.length);
			buffer_add(&frame->text, argument.start, argument.length);
		}
	}
	buffer_add_string(&frame->text, text);
	frame->next = buffer_string(&frame->text);
}

static void add_argument(struct arguments *arguments, const char *start, const char *end)
{
	if (arguments->count < ARGUMENTS_MAX)
		arguments->spans[arguments->count++] = (struct span){start, (size_t)(end - start)};
}

/* What follows the string that opens at `text`; if its line ends first, what follows its last
 * quote. */
static const char *skip_string(const char *text)
{
	for (const char *at = text + 1; *at && *at != '\n'; at++) {
		if (*at == '"')
			return at + 1;
		if (*at == '\\' && at[1] == '"')
			text = ++at;
	}
	return text + 1;
}

static void advance(struct frame *frame, const char *to)
{
	for (; frame->next < to; frame->next++)
		frame->place.line += *frame->next == '\n' && frame->kind != FRAME_MACRO;
}

static bool loop_goes_on(const struct loop *loop)
{
	bool falls = loop->multiplies ? loop->step < 1 : loop->step < 0;

	return falls ? loop->variable->value >= loop->last : loop->variable->value <= loop->last;
}

static bool repeat_loop(struct pic *pic, struct frame *frame)
{
	const struct loop *loop = &frame->loop;
	double value = loop->variable->value;

	pic_assign(pic, loop->variable, loop->multiplies ? value * loop->step : value + loop->step);
	if (!loop_goes_on(loop))
		return false;
	fill(pic, frame, frame->body.text, NULL);
	frame->place = frame->body.place;
	return true;
}

static void split_line(struct frame *data, struct arguments *words)
{
	const char *at = data->next;

	while (at += strspn(at, " \t"), *at && *at != '\n') {
		const char *start = at;

		at = *at == '"' ? skip_string(at) : at;
		at += strcspn(at, " \t\n");
		add_argument(words, start, at);
	}
	advance(data, at + (*at == '\n'));
}

static bool repeat_thru(struct pic *pic, struct frame *frame)
{
	struct frame *data = &pic->frames[frame->data];
	struct arguments words = {.count = 0};

	while (*data->next && !words.count) {
		frame->place = data->place;
		if (strncmp(data->next, ".lf ", strlen(".lf ")) == 0)
			input_read_request(pic, data);
		else
			split_line(data, &words);
	}
	if (!words.count || (frame->until && span_is(words.spans[0], frame->until))) {
		if (frame->owns_data)
			data->next = "";
		return false;
	}
	fill(pic, frame, frame->body.text, &words);
	return true;
}

struct frame *input_frame(struct pic *pic)
{
	for (;;) {
		struct frame *frame = &pic->frames[pic->frame_count - 1];

		if (*frame->next || pic->frame_count == 1)
			return frame;
		if (!(frame->kind == FRAME_LOOP && repeat_loop(pic, frame)) &&
		    !(frame->kind == FRAME_THRU && repeat_thru(pic, frame)))
			pic->frame_count--;
	}
}

void input_push(struct pic *pic, enum frame_kind kind, const char *text, struct place place)
{
	fill(pic, push(pic, kind, place), text, NULL);
}

/* A file is looked for in the working directory, and then beside the file that names it. */
static const char *find_file(struct pic *pic, const char *name)
{
	const char *namer = pic->token.place.file;
	const char *slash = strrchr(namer, '/');

	if (*name == '/' || !slash || access(name, F_OK) == 0)
		return name;
	pic->scratch.length = 0;
	buffer_printf(&pic->scratch, "%.*s/%s", (int)(slash - namer), namer, name);
	return pic_copy(pic, pic->scratch.bytes, pic->scratch.length);
}

const char *input_read_file(struct pic *pic, const char *name, struct buffer *text)
{
	enum { OPENING_COST = 4096 };
	const char *path = find_file(pic, name);
	struct source source;

	pic_spend(pic, OPENING_COST);
	if (pic->filter.untrusted && !confine_allows(&pic->roots, path))
		pic_fail(pic, "'%s' is not a file that --untrusted lets a document read", name);
	int descriptor = open(path, O_RDONLY | O_CLOEXEC);

	if (descriptor < 0)
		pic_fail(pic, "cannot open '%s': %s", name, strerror(errno));
	source_open(&source, descriptor, path, pic->filter.encoding);
	while (text->length < pic_work_left(pic) && source_next(&source))
		buffer_add(text, source.line, source.length);
	source_close(&source);
	close(descriptor);
	pic_spend(pic, text->length);
	return path;
}

void input_push_file(struct pic *pic, const char *name)
{
	struct frame *frame = push(pic, FRAME_FILE, NOWHERE);

	frame->place = (struct place){input_read_file(pic, name, &frame->text), 1};
	frame->next = buffer_string(&frame->text);
}

void input_push_loop(struct pic *pic, struct body body, struct loop loop)
{
	if (!loop_goes_on(&loop))
		return;
	struct frame *frame = push(pic, FRAME_LOOP, body.place);

	frame->body = body;
	frame->loop = loop;
	fill(pic, frame, body.text, NULL);
}

void input_push_thru(struct pic *pic, struct body body, const char *name, const char *until)
{
	if (name)
		input_push_file(pic, name);
	size_t data = pic->frame_count - 1;

	while (pic->frames[data].kind != FRAME_FILE)
		data--;
	struct frame *frame = push(pic, FRAME_THRU, body.place);

	frame->body = body;
	frame->data = data;
	frame->owns_data = name != NULL;
	frame->until = until;
}

static void read_arguments(struct pic *pic, struct frame *frame, struct arguments *arguments)
{
	const char *start = frame->next + 1;
	const char *at = start;

	for (size_t depth = 0; depth || *at != ')'; at = *at == '"' ? skip_string(at) : at + 1) {
		if (!*at)
			pic_fail(pic, "the arguments of a macro have no ')'");
		depth += *at == '(';
		depth -= *at == ')';
		if (*at == ',' && !depth) {
			add_argument(arguments, start, at);
			start = at + 1;
		}
	}
	add_argument(arguments, start, at);
	advance(frame, at + 1);
}

void input_call(struct pic *pic, const char *macro)
{
	struct frame *frame = &pic->frames[pic->frame_count - 1];
	struct arguments arguments;

	arguments.count = 0;
	if (*frame->next == '(')
		read_arguments(pic, frame, &arguments);
	fill(pic, push(pic, FRAME_MACRO, pic->token.place), macro, &arguments);
}

struct body input_read_body(struct pic *pic)
{
	struct frame *frame;

	while (frame = input_frame(pic), *frame->next && strchr(" \t\n\\", *frame->next))
		advance(frame, frame->next + 1);
	char opener = *frame->next;
	int closer = opener == '{' ? '}' : opener;
	const char *start = frame->next + (opener != '\0');
	const char *at = start;
	struct place place = frame->place;

	for (size_t depth = 0; *at && (depth || *at != closer);
	     at = *at == '"' ? skip_string(at) : at + 1) {
		depth += opener == '{' && *at == '{';
		depth -= opener == '{' && *at == '}';
	}
	if (!opener)
		pic_fail(pic, "expected text between braces, not the end of the picture");
	if (!*at)
		pic_fail(pic, "the text that starts with '%c' has no '%c'", opener, closer);
	size_t length = (size_t)(at - start);
	char *text = pic_copy(pic, start, length + 1);

	text[length] = '\n';
	advance(frame, at + 1);
	return (struct body){text, place};
}

struct span input_read_request(struct pic *pic, struct frame *frame)
{
	struct span line = {frame->next, strcspn(frame->next, "\n")};
	const char *end = line.start + line.length;
	size_t prefix = strlen(".lf ");

	advance(frame, end + (*end == '\n'));
	if (strncmp(line.start, ".lf ", prefix) == 0 &&
	    isdigit((unsigned char)line.start[prefix])) {
		char *name;
		long number = strtol(line.start + prefix, &name, 10);

		frame->place.line = number < INT32_MAX ? number : INT32_MAX;
		name += strspn(name, " \t");
		if (name < end)
			frame->place.file = pic_copy(pic, name, (size_t)(end - name));
	}
	return line;
}
