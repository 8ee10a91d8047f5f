/* Distances, and how they round to what a device can do (manual, §1.2). */
#ifndef FORMATTER_TROFF_CORE_UNITS_H
#define FORMATTER_TROFF_CORE_UNITS_H

#include <stdint.h>

/* A document's numbers have 32 bits. Distances have 64, so that sums of them cannot overflow. */
typedef int64_t units;

static inline int32_t units_clamp(units distance)
{
	if (distance > INT32_MAX)
		return INT32_MAX;
	return distance < -INT32_MAX ? -INT32_MAX : (int32_t)distance;
}

/* The nearest multiple of `step`; an exact half goes towards zero. */
static inline units units_round(units distance, int step)
{
	if (step == 1)
		return distance;
	units bias = step / 2 - 1;

	return (distance + (distance < 0 ? -bias : bias)) / step * step;
}

/* A share of a distance in whole steps, rounded towards zero. */
static inline units units_share(units distance, units parts, int step)
{
	return distance / step / parts * step;
}

static inline units units_max(units a, units b)
{
	return a > b ? a : b;
}

static inline units units_min(units a, units b)
{
	return a < b ? a : b;
}

/* A setting that a request with no operand takes back. */
struct restorable {
	units value, previous;
};

static inline void restorable_set(struct restorable *setting, units value)
{
	setting->previous = setting->value;
	setting->value = value;
}

#endif
