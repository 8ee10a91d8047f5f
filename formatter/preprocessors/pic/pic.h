/* The state of the interpreter, which turns the text of a picture into a drawing. */
#ifndef FORMATTER_PREPROCESSORS_PIC_PIC_H
#define FORMATTER_PREPROCESSORS_PIC_PIC_H

#include "common/system/search_path.h"
#include "formatter/preprocessors/library/filter.h"
#include "formatter/preprocessors/pic/drawing.h"
#include "formatter/preprocessors/pic/input.h"

#include <setjmp.h>

enum { NESTING_MAX = 250, FRAMES_MAX = 1000, ARGUMENTS_MAX = 32, INCHES_MAX = 10000 };

/* The variables that the language defines. Those before VARIABLE_SCALE are lengths. */
enum variable {
	VARIABLE_ARCRAD,
	VARIABLE_ARROWHT,
	VARIABLE_ARROWWID,
	VARIABLE_BOXHT,
	VARIABLE_BOXRAD,
	VARIABLE_BOXWID,
	VARIABLE_CIRCLERAD,
	VARIABLE_DASHWID,
	VARIABLE_ELLIPSEHT,
	VARIABLE_ELLIPSEWID,
	VARIABLE_LINEHT,
	VARIABLE_LINEWID,
	VARIABLE_MOVEHT,
	VARIABLE_MOVEWID,
	VARIABLE_TEXTHT,
	VARIABLE_TEXTWID,
	VARIABLE_SCALE,
	VARIABLE_ARROWHEAD,
	VARIABLE_FILLVAL,
	VARIABLE_LINETHICK,
	VARIABLE_MAXPSHT,
	VARIABLE_MAXPSWID,
	VARIABLE_COUNT
};

/* The objects of one kind in a scope, for `last box` and `2nd box`. */
struct object_list {
	struct object **objects;
	size_t count;
};

/* A picture's outermost level, or the inside of a block. */
struct scope {
	struct table labels; /* of struct object */
	struct object_list kinds[SHAPE_KINDS];
	struct scope *outer;
	struct scope *older; /* all of a picture's scopes are chained, to be freed */
};

struct object {
	struct shape shape;
	struct scope *inside; /* of a block */
};

/* What a variable was before a block gave it a value of its own. */
struct shadowed {
	struct symbol *symbol;
	struct symbol was;
};

struct pic {
	struct filter filter;
	bool unsafe, plain, tex, tpic, zero_length_dots; /* -U, -n, -t, -c and -z */
	struct search_path roots;                        /* for --untrusted */
	bool defines_opener;                             /* the document has defined PS itself */

	/* These last from one picture to the next. */
	struct table symbols;
	struct table old_labels; /* of struct object: where earlier pictures had their labels */
	struct symbol *variables[VARIABLE_COUNT];
	const char *figure_name;
	uint32_t random;
	struct shape last[SHAPE_KINDS]; /* the sizes that `same` takes */
	bool has_last[SHAPE_KINDS];
	size_t work; /* see pic_spend */

	struct frame *frames;
	size_t frame_count, frame_capacity;
	struct token token;
	struct buffer scratch;
	void **blocks; /* memory that lasts as long as the picture */
	size_t block_count, block_capacity;
	struct shadowed *shadowed;
	size_t shadowed_count, shadowed_capacity;
	struct scope *scope, *newest_scope;
	int depth;   /* of blocks */
	int nesting; /* of the parser's recursion */
	bool began;  /* a statement, other than a line for the formatter, has been understood */
	struct point here;
	enum direction direction;
	struct drawing drawing;

	jmp_buf on_fault;
	struct buffer fault;
	struct place fault_place;
};

void pic_init(struct pic *pic);
void pic_free(struct pic *pic);

/* Frees all that belongs to one picture. */
void pic_end_picture(struct pic *pic);

/* Abandons the picture: keeps the message, and jumps to `on_fault`. */
_Noreturn void pic_fail(struct pic *pic, const char *format, ...) DIAG_FORMAT(2);

/* How much work is left, counted in bytes read, allocated or written; and the spending of it. */
size_t pic_work_left(const struct pic *pic);
void pic_spend(struct pic *pic, size_t bytes);

/* Counts a level of recursion, which the caller ends with `pic->nesting--`. */
void pic_nest(struct pic *pic);

/* These three return memory that lasts as long as the picture. */
void *pic_allocate(struct pic *pic, size_t size);
char *pic_copy(struct pic *pic, const char *text, size_t length);

/* Room for one more in an array that has only ever been grown by this function. */
void *pic_extend(struct pic *pic, void *array, size_t count, size_t size);

struct symbol *pic_symbol(struct pic *pic, const char *name, size_t length);

/* Gives a variable a value in the present block. */
void pic_assign(struct pic *pic, struct symbol *symbol, double value);

/* Restores a predefined variable, or all of them if `symbol` is NULL. */
void pic_reset(struct pic *pic, struct symbol *symbol);

void pic_open_scope(struct pic *pic);
void pic_close_scope(struct pic *pic);

/* Adds an object to the drawing and to the present scope. */
struct object *pic_add(struct pic *pic, const struct object *object);

static inline double pic_value(const struct pic *pic, enum variable variable)
{
	return pic->variables[variable]->value;
}

#endif
