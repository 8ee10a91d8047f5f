#include "formatter/preprocessors/eqn/measures.h"

#include "formatter/preprocessors/eqn/math_font.h"

/* The sums are those of appendix G of The TeXbook, whose parameters `set` names. */
static struct measures from_parameters(const struct settings *set)
{
	double rule = set->default_rule_thickness;

	return (struct measures){
		.axis = set->axis_height,
		.rule = rule,
		.accent_height = set->x_height,
		.bar_gap = 3 * rule,
		.bar_pad = rule,
		.script_percent = {70, 70},
		.script_space = set->script_space,
		.sup = set->sup1,
		.sup_in_script = set->sup2,
		.sup_cramped = set->sup3,
		.sub = set->sub1,
		.sub_with_sup = set->sub2,
		.sup_drop = set->sup_drop,
		.sub_drop = set->sub_drop,
		.sup_bottom = set->x_height / 4.0,
		.sup_bottom_with_sub = set->x_height * 0.8,
		.sub_top = set->x_height * 0.8,
		.script_gap = 4 * rule,
		.upper_gap = set->big_op_spacing1,
		.upper_rise = set->big_op_spacing3,
		.lower_gap = set->big_op_spacing2,
		.lower_drop = set->big_op_spacing4,
		.limit_pad = set->big_op_spacing5,
		.numerator = {set->num2, set->num1},
		.denominator = {set->denom2, set->denom1},
		.numerator_gap = {rule, 3 * rule},
		.denominator_gap = {rule, 3 * rule},
		.root_gap = {rule * 1.25, rule + set->x_height / 4.0},
	};
}

#define CONSTANT(name) math_font_constant(font, MATH_##name)

static double percentage(double given, double usual)
{
	return given >= 10 && given <= 100 ? given : usual;
}

static struct measures from_font(const struct math_font *font)
{
	double script = percentage(CONSTANT(SCRIPT_PERCENT_SCALE_DOWN), 70);
	double smallest = percentage(CONSTANT(SCRIPT_SCRIPT_PERCENT_SCALE_DOWN), 50);

	return (struct measures){
		.axis = CONSTANT(AXIS_HEIGHT),
		.rule = CONSTANT(FRACTION_RULE_THICKNESS),
		.accent_height = CONSTANT(ACCENT_BASE_HEIGHT),
		.bar_gap = CONSTANT(OVERBAR_VERTICAL_GAP),
		.bar_pad = CONSTANT(OVERBAR_EXTRA_ASCENDER),
		.script_percent = {script, 100 * smallest / script},
		.script_space = CONSTANT(SPACE_AFTER_SCRIPT),
		.sup = CONSTANT(SUPERSCRIPT_SHIFT_UP),
		.sup_in_script = CONSTANT(SUPERSCRIPT_SHIFT_UP),
		.sup_cramped = CONSTANT(SUPERSCRIPT_SHIFT_UP_CRAMPED),
		.sub = CONSTANT(SUBSCRIPT_SHIFT_DOWN),
		.sub_with_sup = CONSTANT(SUBSCRIPT_SHIFT_DOWN),
		.sup_drop = CONSTANT(SUPERSCRIPT_BASELINE_DROP_MAX) * 100 / script,
		.sub_drop = CONSTANT(SUBSCRIPT_BASELINE_DROP_MIN) * 100 / script,
		.sup_bottom = CONSTANT(SUPERSCRIPT_BOTTOM_MIN),
		.sup_bottom_with_sub = CONSTANT(SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT),
		.sub_top = CONSTANT(SUBSCRIPT_TOP_MAX),
		.script_gap = CONSTANT(SUB_SUPERSCRIPT_GAP_MIN),
		.upper_gap = CONSTANT(UPPER_LIMIT_GAP_MIN),
		.upper_rise = CONSTANT(UPPER_LIMIT_BASELINE_RISE_MIN),
		.lower_gap = CONSTANT(LOWER_LIMIT_GAP_MIN),
		.lower_drop = CONSTANT(LOWER_LIMIT_BASELINE_DROP_MIN),
		.numerator = {CONSTANT(FRACTION_NUMERATOR_SHIFT_UP),
			      CONSTANT(FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP)},
		.denominator = {CONSTANT(FRACTION_DENOMINATOR_SHIFT_DOWN),
				CONSTANT(FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN)},
		.numerator_gap = {CONSTANT(FRACTION_NUMERATOR_GAP_MIN),
				  CONSTANT(FRACTION_NUM_DISPLAY_STYLE_GAP_MIN)},
		.denominator_gap = {CONSTANT(FRACTION_DENOMINATOR_GAP_MIN),
				    CONSTANT(FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN)},
		.root_gap = {CONSTANT(RADICAL_VERTICAL_GAP),
			     CONSTANT(RADICAL_DISPLAY_STYLE_VERTICAL_GAP)},
		.large_operator = CONSTANT(DISPLAY_OPERATOR_MIN_HEIGHT),
	};
}

struct measures measures_of(const struct settings *settings)
{
	return settings->math ? from_font(settings->math) : from_parameters(settings);
}
