/* The stack of texts that a picture is read from: itself, files, macros and loops. */
#ifndef FORMATTER_PREPROCESSORS_PIC_INPUT_H
#define FORMATTER_PREPROCESSORS_PIC_INPUT_H

#include "formatter/preprocessors/pic/token.h"

#include "common/base/span.h"

enum frame_kind { FRAME_FILE, FRAME_MACRO, FRAME_BODY, FRAME_LOOP, FRAME_THRU };

/* Text between delimiters, which lasts as long as the picture. It ends in a newline. */
struct body {
	const char *text;
	struct place place;
};

struct loop {
	struct symbol *variable;
	double last, step;
	bool multiplies;
};

struct frame {
	enum frame_kind kind;
	struct buffer text;
	const char *next; /* in the text, which a NUL ends */
	struct place place;
	struct body body; /* what a loop or `copy thru` repeats */
	struct loop loop;
	size_t data;       /* the frame whose lines `copy thru` takes */
	bool owns_data;    /* that frame is a file that was opened for it */
	const char *until; /* or NULL */
};

/* The frame that has the next character. It is at a NUL only when the picture is over. */
struct frame *input_frame(struct pic *pic);

void input_push(struct pic *pic, enum frame_kind kind, const char *text, struct place place);
void input_push_file(struct pic *pic, const char *name);
void input_push_loop(struct pic *pic, struct body body, struct loop loop);

/* Repeats `body` for each line of the file `name`, or of the present file if that is NULL. */
void input_push_thru(struct pic *pic, struct body body, const char *name, const char *until);

/* Reads the arguments, if any, that follow a macro's name, and pushes its text. */
void input_call(struct pic *pic, const char *macro);

/* Reads text between braces, or between two of any other character. */
struct body input_read_body(struct pic *pic);

/* Passes the rest of a line that starts with a dot, and returns it. Obeys `.lf`. */
struct span input_read_request(struct pic *pic, struct frame *frame);

/* Adds the text of a file that the document names, and returns its path; or fails the picture. */
const char *input_read_file(struct pic *pic, const char *name, struct buffer *text);

#endif
