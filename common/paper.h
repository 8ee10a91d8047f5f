/* Paper sizes, in points. */
#ifndef COMMON_PAPER_H
#define COMMON_PAPER_H

#include <stdbool.h>

struct paper {
	double width, length;
};

/* By name (`a4`, `letter`, `a4l` for landscape) or by size. False if unknown or absurd. */
bool paper_parse(const char *text, struct paper *paper);

/* PAPERSIZE if `environment`, else the system's setting, else letter. */
struct paper paper_default(bool environment);

#endif
