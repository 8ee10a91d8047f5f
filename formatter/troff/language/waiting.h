/*
 * Input that must wait for a trap. Nothing calls the interpreter to run a trap: its macro is pushed
 * on the input. So when a token may be acted on only after a trap has run, the token is pushed back
 * first, the trap lands on top of it, and the interpreter meets the two in the right order.
 *
 * This happens in two places. The first text, or the first request that prints, begins the first
 * page, whose header must come before it (manual, §3).
 *
 * And in paragraph mode, text is held until the paragraph ends, so the page lags behind the input.
 * Before a request that depends on the position, such as .di at the start of a footnote, the lines
 * that are already full are sent on. If one of them springs a trap, sending stops there and the
 * request waits: the trap may begin a new column and change the line length. When the request comes
 * round again, the rest is broken afresh, and so on until less than a line is held.
 *
 * Each function returns true if the input has been pushed back, and is not to be acted on now.
 */
#ifndef FORMATTER_TROFF_LANGUAGE_WAITING_H
#define FORMATTER_TROFF_LANGUAGE_WAITING_H

#include <stdbool.h>

struct name;
struct troff;

/* These two are for the current token. */
bool waiting_for_first_page(struct troff *t);
bool waiting_for_paragraph(struct troff *t);

/* For a control line whose name has been read. `needs` is that of struct request, or 0. */
bool waiting_to_call(struct troff *t, struct name *name, unsigned needs);

#endif
