/* The parts of the parser. Each starts at the token in hand, and leaves the next in hand. */
#ifndef FORMATTER_PREPROCESSORS_PIC_PARSE_H
#define FORMATTER_PREPROCESSORS_PIC_PARSE_H

#include "formatter/preprocessors/pic/pic.h"

/* Only what follows a bracket shows whether it holds a number or a position, so both are values. */
struct value {
	bool is_position;
	struct point point;    /* a number is in both x and y */
	struct object *object; /* if the position is a whole object's; otherwise NULL */
};

/* A part of an object. */
struct part {
	enum corner corner;
	double number; /* of a vertex, or of the side that a midpoint is on */
};

/* expression.c */
bool starts_expression(const struct pic *pic);
bool starts_string(const struct pic *pic);
struct value parse_value(struct pic *pic);
struct value parse_primary(struct pic *pic);
double parse_number(struct pic *pic);
struct value parse_position(struct pic *pic);

/* A number or a position, whichever comes. */
struct value parse_either(struct pic *pic);

/* A quoted string or a sprintf. The result lasts as long as the picture, as does the next. */
const char *parse_string(struct pic *pic);
const char *format_numbers(struct pic *pic, const char *format, const double *numbers,
			   size_t count);

/* place.c */
bool starts_place(const struct pic *pic);

/* A place, or a measure of one such as `A.x`. */
struct value parse_place(struct pic *pic);
struct part parse_part(struct pic *pic);

/* Follows any `.Label`s into a block. */
struct object *parse_members(struct pic *pic, struct object *object);
struct point part_position(struct pic *pic, const struct shape *shape, struct part part);

/* The point that an object's bare name stands for. */
struct point shape_origin(const struct shape *shape);

/* attribute.c */
bool starts_object(const struct pic *pic);
struct object *parse_object(struct pic *pic);

/* statement.c: runs statements until a token of the kind `closer` is in hand. */
void parse_statements(struct pic *pic, int closer);

#endif
