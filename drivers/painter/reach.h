/*
 * cairo keeps coordinates in 24 bits, and wraps round or fails beyond them. So every distance is
 * first brought within a reach that is far outside the largest paper.
 */
#ifndef DRIVERS_PAINTER_REACH_H
#define DRIVERS_PAINTER_REACH_H

#include "drivers/page/path.h"

enum { REACH = 30000 /* points */ };

static inline double within_reach(double distance)
{
	return distance < -REACH ? -REACH : distance > REACH ? REACH : distance;
}

static inline struct point point_within_reach(struct point point)
{
	return (struct point){within_reach(point.x), within_reach(point.y)};
}

#endif
