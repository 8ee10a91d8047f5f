/* Paper sizes, in points. */
#ifndef COMMON_SYSTEM_PAPER_H
#define COMMON_SYSTEM_PAPER_H

#include <stdbool.h>

struct paper {
	double width, length;
};

/* No side of a page is shorter or longer. */
enum { PAPER_SIDE_MIN = 1, PAPER_SIDE_MAX = 14400 };

/*
 * By name (`a4`, `letter`, `a4l` for landscape), as WIDTHxLENGTH (`148mmx210mm`, `6x9in`), or as
 * groff_font(5)'s LENGTH,WIDTH (`29.7c,21c`). False if unknown or absurd.
 */
bool paper_parse(const char *text, struct paper *paper);

/* The same for the `papersize=` device control, where a comma parts WIDTH,LENGTH. */
bool paper_parse_control(const char *text, struct paper *paper);

bool paper_is_sane(struct paper paper);

/*
 * PAPERSIZE, else the user's setting, the system's, that of the locale's country, or letter.
 * Without `environment`, only the system's setting counts.
 */
struct paper paper_default(bool environment);

#endif
