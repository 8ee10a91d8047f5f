#include "formatter/preprocessors/pic/document.h"

#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/pic/layout.h"
#include "formatter/preprocessors/pic/write.h"

#include <stdlib.h>

/* The lines are kept as they came, since they may turn out not to be a picture. */
struct picture {
	struct place start;
	struct buffer opener; /* the .PS line, without its newline */
	struct buffer text;
	struct buffer code;
	bool closed, flies_back;
};

static bool calls_closer(const char *line, bool classic)
{
	return line_calls(line, "PE", classic) || line_calls(line, "PF", classic) ||
	       line_calls(line, "PY", classic);
}

static const char *skip_blanks(const char *text)
{
	return text + strspn(text, " \t");
}

/* What follows the name on a line that calls PS. */
static const char *arguments_of(struct picture *picture)
{
	return skip_blanks(strchr(buffer_string(&picture->opener), 'S') + 1);
}

/* Reads the width and height from the .PS line, and returns what follows them. */
static const char *read_size(struct picture *picture, struct point *size)
{
	const char *at = arguments_of(picture);
	double sides[2] = {0};

	for (size_t i = 0; i < COUNT_OF(sides) && *at && strchr("0123456789.", *at); i++) {
		sides[i] = strtod(at, NULL);
		at = skip_blanks(at + strcspn(at, " \t"));
	}
	*size = (struct point){sides[0], sides[1]};
	return at;
}

/* Makes the picture's code. False, with the fault in `pic`, if it cannot. */
static bool compile(struct pic *pic, struct picture *picture, struct place first_line)
{
	struct point wanted;

	if (setjmp(pic->on_fault))
		return false;
	const char *rest = read_size(picture, &wanted);

	pic->token.place = picture->start;
	pic_open_scope(pic);
	input_push(pic, FRAME_FILE, buffer_string(&picture->text), first_line);
	token_next(pic);
	parse_statements(pic, TOKEN_END);
	pic->token.place = picture->start;
	layout_finish(pic, wanted);
	struct writing writing = {&picture->code,  pic_work_left(pic),    pic->plain,
				  pic->tpic,       pic->zero_length_dots, picture->flies_back,
				  pic->figure_name};
	struct point size = drawing_size(&pic->drawing);

	if (pic->tex) {
		write_tex(&pic->drawing, &writing);
	} else {
		buffer_printf(&picture->code, ".PS %.3fi %.3fi%s%s\n", size.y, size.x,
			      *rest ? " " : "", rest);
		write_troff(&pic->drawing, &writing);
	}
	pic_spend(pic, picture->code.length);
	return true;
}

/* Whether a line starts with a motion or a drawing, as some line of any pic's output does. */
static bool is_already_drawn(const char *text)
{
	for (const char *line = text; *line; line += strcspn(line, "\n"), line += *line == '\n')
		if (line[0] == '\\' && line[1] && strchr("hvD", line[1]) && line[2] == '\'')
			return true;
	return false;
}

/* Whether the lines were never meant for pic: they have drawn nothing, and there is a reason why.
 */
static bool is_foreign(const struct pic *pic, struct picture *picture, bool compiled)
{
	for (size_t i = 0; i < pic->drawing.count; i++)
		if (pic->drawing.shapes[i]->kind < SHAPE_POINT &&
		    pic->drawing.shapes[i]->kind != SHAPE_TEXT)
			return false;
	if (compiled)
		return pic->defines_opener && !pic->drawing.bounds.any;
	return (pic->defines_opener && !pic->began) ||
	       is_already_drawn(buffer_string(&picture->text));
}

/* Has the formatter print a faulty picture's lines as they were written. */
static void print_source(struct pic *pic, struct picture *picture)
{
	struct code *code = &pic->filter.code;
	const char *text = buffer_string(&picture->text);

	code_line(code, "%s", pic->tex ? "% A faulty picture:" : ".nr 0f \\n(.u\n.nf");
	while (*text) {
		code_add(code, "%s", pic->tex ? "% " : "\\&");
		for (; *text && *text != '\n'; text++)
			code_copy(code, *text == '\\' ? "\\e" : text,
				  *text == '\\' && !pic->tex ? 2 : 1);
		code_copy(code, "\n", 1);
		text += *text == '\n';
	}
	if (!pic->tex)
		code_line(code, ".if \\n(0f .fi");
}

static void tell_place(struct pic *pic, struct place place)
{
	pic->filter.code.file_named = NULL;
	if (!pic->tex)
		code_place(&pic->filter.code, place);
}

/* Writes what stands for a picture. `closer` is its last line, with the newline. */
static void set_picture(struct pic *pic, struct picture *picture, struct place first_line,
			struct span closer)
{
	struct code *code = &pic->filter.code;
	bool compiled = compile(pic, picture, first_line);

	if (is_foreign(pic, picture, compiled)) {
		code_line(code, "%s", buffer_string(&picture->opener));
		code_copy(code, picture->text.bytes, picture->text.length);
		if (picture->closed)
			code_copy(code, closer.start, closer.length);
		return;
	}
	if (compiled) {
		code_copy(code, picture->code.bytes, picture->code.length);
		if (!pic->tex)
			code_copy(code, closer.start, closer.length);
	} else {
		diag_error(pic->fault_place, "%s", buffer_string(&pic->fault));
		print_source(pic, picture);
	}
	if (!picture->closed)
		diag_error(picture->start, "the picture that starts here has no .PE");
}

/* For `.PS <file`: reads the file, and takes the size from its own .PS line if it has one. */
static bool read_named(struct pic *pic, struct picture *picture, struct place *first_line)
{
	if (setjmp(pic->on_fault))
		return false;
	const char *name = skip_blanks(arguments_of(picture) + 1);

	pic->token.place = picture->start;
	name = pic_copy(pic, name, strcspn(name, " \t"));
	*first_line = (struct place){input_read_file(pic, name, &picture->text), 1};
	const char *line = buffer_string(&picture->text);

	while (*line && !line_calls(line, "PS", false)) {
		line += strcspn(line, "\n");
		line += *line == '\n';
	}
	picture->opener.length = 0;
	buffer_add(&picture->opener, *line ? line : ".PS",
		   *line ? strcspn(line, "\n") : strlen(".PS"));
	return true;
}

static void set_named(struct pic *pic, struct picture *picture, struct span closer)
{
	struct place first_line;

	picture->closed = true;
	if (!read_named(pic, picture, &first_line)) {
		diag_error(pic->fault_place, "%s", buffer_string(&pic->fault));
		picture->text.length = 0;
		buffer_add_string(&picture->text, buffer_string(&picture->opener));
		print_source(pic, picture);
	} else if (is_already_drawn(buffer_string(&picture->text))) {
		tell_place(pic, first_line);
		code_copy(&pic->filter.code, picture->text.bytes, picture->text.length);
	} else {
		set_picture(pic, picture, first_line, closer);
	}
}

/* Reads up to the line that ends the picture, or starts another. False at the end of the file. */
static bool read_lines(struct picture *picture, struct source *source, bool classic)
{
	while (source_next(source)) {
		picture->closed = calls_closer(source->line, classic);
		if (picture->closed || line_calls(source->line, "PS", classic))
			return true;
		/* A NUL would end the text early, and troff drops it too. */
		for (size_t i = 0; i < source->length; i++)
			if (source->line[i])
				buffer_add_byte(&picture->text, source->line[i]);
		if (picture->text.length > SOURCE_BYTES_MAX)
			diag_past_limit(source->place, "bytes in one picture", SOURCE_BYTES_MAX);
	}
	return false;
}

/* Takes the picture whose .PS is in hand. Returns whether there is a line after it in hand. */
static bool take_picture(struct pic *pic, struct source *source)
{
	struct picture picture = {.start = source->place};
	struct place first_line = source->next;
	struct span closer = {".PE\n", strlen(".PE\n")};
	bool more = true;

	buffer_add(&picture.opener, source->line, source->length - 1);
	if (*arguments_of(&picture) == '<') {
		set_named(pic, &picture, closer);
	} else {
		more = read_lines(&picture, source, pic->filter.code.classic);
		if (picture.closed) {
			closer = (struct span){source->line, source->length};
			picture.flies_back = !line_calls(source->line, "PE", true);
		}
		set_picture(pic, &picture, first_line, closer);
	}
	pic_end_picture(pic);
	if (picture.closed)
		more = source_next(source);
	if (more)
		tell_place(pic, source->place);
	buffer_free(&picture.opener);
	buffer_free(&picture.text);
	buffer_free(&picture.code);
	return more;
}

static bool defines_opener(const char *line)
{
	if (!line_calls(line, "de", false) && !line_calls(line, "de1", false))
		return false;
	line = skip_blanks(line + 1);
	line = skip_blanks(line + strcspn(line, " \t\n"));
	return line[0] == 'P' && line[1] == 'S' && strchr(" \t\n\\", line[2]);
}

void document_copy(struct source *source, struct code *code, void *context)
{
	struct pic *pic = context;

	/* The lines that the library has written so far are for troff alone. */
	if (pic->tex)
		code->out.length = 0;
	for (bool more = source_next(source); more && !code->file.failure;) {
		if (line_calls(source->line, "PS", code->classic)) {
			more = take_picture(pic, source);
			continue;
		}
		pic->defines_opener |= defines_opener(source->line);
		code_copy(code, source->line, source->length);
		more = source_next(source);
	}
	code_flush(code);
}
