#include "formatter/troff/language/arithmetic.h"

#include "formatter/troff/language/troff.h"

struct ratio {
	int64_t times, over;
};

/* An em or a part of one, which is never less than the device's smallest step. */
static int64_t part_of_em(struct troff *t, int parts)
{
	return units_max(units_round(type_height(&t->fonts) / parts, t->core.device->hor),
			 t->core.device->hor);
}

static struct ratio ratio_of(struct troff *t, int indicator)
{
	int64_t inch = t->core.device->res;

	switch (indicator) {
	case 'i':
		return (struct ratio){inch, 1};
	case 'c':
		return (struct ratio){inch * 100, 254};
	case 'P':
		return (struct ratio){inch, 6};
	case 'p':
		return (struct ratio){inch, 72};
	case 'm':
		return (struct ratio){part_of_em(t, 1), 1};
	case 'n':
		return (struct ratio){part_of_em(t, 2), 1};
	case 'M':
		return (struct ratio){part_of_em(t, 1), 100};
	case 'v':
		return (struct ratio){t->setter.env->settings.vertical_spacing.value, 1};
	case 'f':
		return (struct ratio){65536, 1};
	case 's':
		return (struct ratio){inch, 72 * (int64_t)t->core.device->sizescale};
	case 'z':
		return (struct ratio){t->core.device->sizescale, 1};
	case 't':
		return (struct ratio){inch * 100, 7227};
	case 'T':
		return (struct ratio){inch * 400, 2409};
	case 'D':
		return (struct ratio){inch * 24, 1621};
	case 'C':
		return (struct ratio){inch * 288, 1621};
	default:
		return (struct ratio){1, 1};
	}
}

double arithmetic_scale(struct troff *t, double digits, double divisor, int indicator)
{
	struct ratio ratio = ratio_of(t, indicator);

	return digits * (double)ratio.times / (divisor * (double)ratio.over);
}

static double divide(double left, double right, bool real)
{
	return real ? left / right : (double)(int64_t)(left / right);
}

double arithmetic_apply(int operation, double left, double right, bool real)
{
	switch (operation) {
	case '+':
		return left + right;
	case '-':
		return left - right;
	case '*':
		return left * right;
	case '/':
		return divide(left, right, real);
	case '%':
		return fabs(left / right) < 1e18 ? left - divide(left, right, false) * right : 0;
	case '&':
		return left > 0 && right > 0;
	case ':':
		return left > 0 || right > 0;
	case '=':
		return left == right;
	case '<':
		return left < right;
	case '>':
		return left > right;
	case AT_MOST:
		return left <= right;
	case AT_LEAST:
		return left >= right;
	case UNEQUAL:
		return left != right;
	case MINIMUM:
		return left < right ? left : right;
	default:
		return left > right ? left : right;
	}
}
