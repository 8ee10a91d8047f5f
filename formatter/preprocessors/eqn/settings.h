/* What the options and the document have said about how equations look. */
#ifndef FORMATTER_PREPROCESSORS_EQN_SETTINGS_H
#define FORMATTER_PREPROCESSORS_EQN_SETTINGS_H

#include "formatter/preprocessors/eqn/tree.h"

/* The parameters of `set`, with their names and first values. Most are hundredths of an em. */
#define PARAMETERS(X) \
	X(minimum_size, 5) \
	X(fat_offset, 4) \
	X(over_hang, 0) \
	X(accent_width, 31) \
	X(delimiter_factor, 900) \
	X(delimiter_shortfall, 50) \
	X(null_delimiter_space, 12) \
	X(script_space, 5) \
	X(thin_space, 17) \
	X(medium_space, 22) \
	X(thick_space, 28) \
	X(half_space, -1) \
	X(full_space, -1) \
	X(x_height, 45) \
	X(axis_height, 26) \
	X(default_rule_thickness, 4) \
	X(num1, 70) \
	X(num2, 40) \
	X(denom1, 70) \
	X(denom2, 36) \
	X(sup1, 42) \
	X(sup2, 37) \
	X(sup3, 28) \
	X(sub1, 20) \
	X(sub2, 23) \
	X(sup_drop, 38) \
	X(sub_drop, 5) \
	X(big_op_spacing1, 11) \
	X(big_op_spacing2, 17) \
	X(big_op_spacing3, 20) \
	X(big_op_spacing4, 60) \
	X(big_op_spacing5, 10) \
	X(baseline_sep, 140) \
	X(shift_down, 26) \
	X(column_sep, 100) \
	X(matrix_side_sep, 17) \
	X(draw_lines, 1) \
	X(body_height, 85) \
	X(body_depth, 35) \
	X(nroff, 0)

#define PARAMETER_MEMBER(name, value) int name;

struct settings {
	PARAMETERS(PARAMETER_MEMBER)
	char *fonts[FACE_NAMED]; /* for italic, roman and bold */
	int size;                /* of `gsize`, in points; 0 to follow the text */
	int size_change;         /* while `size` is 0: points more than the text */
	int script_reduction;    /* -p: points; or -1 for a proportion */
	bool reduces_once;       /* -r */
	struct math_font *math;  /* or NULL */
};

void settings_init(struct settings *settings);
void settings_free(struct settings *settings);

/* The parameter of this name, or NULL. Its first value is stored at `initial`. */
int *settings_parameter(struct settings *settings, const char *name, int *initial);

void settings_set_font(struct settings *settings, enum face face, const char *name);

/* Takes the operand of `gsize`. False if it is no size. */
bool settings_set_size(struct settings *settings, const char *text);

enum { NUMBER_MAX = 100000 };

/* Reads a whole number, with any sign, of at most NUMBER_MAX. */
bool read_number(const char *text, int *number);

#endif
