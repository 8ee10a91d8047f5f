/* The distances that place an equation's parts, from the parameters or from a math font. */
#ifndef FORMATTER_PREPROCESSORS_EQN_MEASURES_H
#define FORMATTER_PREPROCESSORS_EQN_MEASURES_H

#include "formatter/preprocessors/eqn/settings.h"

/* All are in hundredths of an em. In each pair, the second is for a display and the first is not.
 */
struct measures {
	double axis, rule;
	double accent_height; /* of the letters that accents are drawn to stand on */
	double bar_gap, bar_pad;

	double script_percent[2]; /* of the size around it: for a script, and for a script's script
				   */
	double script_space;
	double sup, sup_in_script, sup_cramped, sub, sub_with_sup; /* the least shifts */
	double sup_drop,
		sub_drop; /* of the script's em: from the base's top, and below its bottom */
	double sup_bottom, sup_bottom_with_sub, sub_top, script_gap;

	double upper_gap, upper_rise, lower_gap, lower_drop, limit_pad;
	double numerator[2], denominator[2], numerator_gap[2], denominator_gap[2];
	double root_gap[2];
	double large_operator; /* the least height of one in a display */
};

struct measures measures_of(const struct settings *settings);

#endif
