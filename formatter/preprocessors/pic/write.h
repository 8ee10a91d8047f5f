/* The writers of a drawing. Each adds to `out`, and gives up once that holds `limit` bytes. */
#ifndef FORMATTER_PREPROCESSORS_PIC_WRITE_H
#define FORMATTER_PREPROCESSORS_PIC_WRITE_H

#include "common/base/buffer.h"
#include "formatter/preprocessors/pic/drawing.h"

struct writing {
	struct buffer *out;
	size_t limit;
	bool plain;            /* -n: only the classic drawing commands */
	bool tpic;             /* -c */
	bool zero_length_dots; /* -z */
	bool flies_back;       /* troff is left at the top of the picture */
	const char *name;      /* of TeX's box */
};

/* The code that goes between the calls of PS and PE. */
void write_troff(const struct drawing *drawing, const struct writing *writing);
void write_tex(const struct drawing *drawing, const struct writing *writing);

/* For write_troff: code, which only nroff runs, that draws a shape in character cells. */
void terminal_draw(struct buffer *out, const struct drawing *drawing, const struct shape *shape);

/* The column and the row that a point falls in. */
long terminal_column(const struct drawing *drawing, struct point point);
long terminal_row(const struct drawing *drawing, struct point point);
long terminal_label_row(const struct drawing *drawing, const struct shape *shape, size_t label);

/* Holds a length in inches to what troff's arithmetic and a long can take. */
static inline double within_reach(double inches)
{
	return fmax(-20000, fmin(inches, 20000));
}

#endif
