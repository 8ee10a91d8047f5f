/* The built-in requests. Each file here has one topic's, whatever troff they came from. */
#ifndef FORMATTER_TROFF_REQUESTS_REQUESTS_H
#define FORMATTER_TROFF_REQUESTS_REQUESTS_H

#include "formatter/troff/language/fast_lines.h"
#include "formatter/troff/language/request.h"

struct buffer;
struct mount;

/* Defines a handler that calls a more general one. */
#define REQUEST_VARIANT(handler, general, kind) \
	static void handler(struct troff *t) \
	{ \
		general(t, kind); \
	}

/* Each table ends with an entry that has no name. */
extern const struct request character_requests[], colour_requests[], control_requests[],
	debugging_requests[], direction_requests[], diversion_requests[], environment_requests[],
	file_requests[], filling_requests[], font_requests[], hyphenation_requests[],
	inspection_requests[], macro_requests[], page_requests[], paper_requests[],
	register_requests[], spacing_requests[], stream_requests[], string_requests[],
	syntax_requests[], tab_requests[], title_requests[], trap_requests[], typography_requests[];

void requests_define(struct troff *t);

/* Finishes reading the line and then breaks, unless the no-break control character was used. */
void request_break(struct troff *t);

/* The font that the next operand names, through the current family; NULL after a warning. */
const struct mount *request_font(struct troff *t);

/* The operands of .fp, which .fps shares. NULL after a mistake. */
const struct mount *request_mount(struct troff *t);

/* Writes text to standard error, and frees it. */
void request_print(struct troff *t, struct buffer *text);

/* Closes the files of .open. */
void streams_close(struct troff *t);

/* The requests that have a fast path too. */
struct fast_request_entry {
	const char *name;
	fast_request *run;
};

extern const struct fast_request_entry fast_control_requests[], fast_register_requests[],
	fast_string_requests[];

#endif
