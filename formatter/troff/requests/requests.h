/* The built-in requests. Each file here has one topic's, whatever troff they came from. */
#ifndef FORMATTER_TROFF_REQUESTS_REQUESTS_H
#define FORMATTER_TROFF_REQUESTS_REQUESTS_H

#include <stdbool.h>

struct mount;
struct name;
struct troff;

enum request_trait {
	REQUEST_CONTINUES = 1,    /* it leaves the token that is to be acted on next */
	REQUEST_BEGINS_PAGE = 2,  /* it prints, so the first page's trap runs before it */
	REQUEST_FOLLOWS_TEXT = 4, /* it depends on where the text so far has got to, or moves it */
	REQUEST_SETS_SYNTAX = 8,  /* what it does to long names outlasts a .do */
	REQUEST_UNCOMMON = 16, /* documents for other troffs may have their own use for the name */
	REQUEST_CHANGES_HYPHENS = 32,
};

/* `run` starts at the token after the name. What it leaves of the line is skipped. */
struct request {
	const char *name;
	void (*run)(struct troff *t);
	unsigned needs;
};

/* Defines a handler that calls a more general one. */
#define REQUEST_VARIANT(handler, general, kind) \
	static void handler(struct troff *t) \
	{ \
		general(t, kind); \
	}

/* Each table ends with an entry that has no name. */
extern const struct request character_requests[], colour_requests[], control_requests[],
	debugging_requests[], diversion_requests[], environment_requests[], file_requests[],
	filling_requests[], font_requests[], hyphenation_requests[], macro_requests[],
	page_requests[], paper_requests[], register_requests[], spacing_requests[],
	stream_requests[], string_requests[], syntax_requests[], tab_requests[], title_requests[],
	trap_requests[], typography_requests[];

void requests_define(struct troff *t);

/* Whether the condition `d` finds it, and whether using it as a string is a mistake. */
bool request_is_visible(const struct troff *t, const struct request *request);

/* Finishes reading the line and then breaks, unless the no-break control character was used. */
void request_break(struct troff *t);

/* The font that the next operand names, through the current family; NULL after a warning. */
struct mount *request_font(struct troff *t);

/* The operands of .fp, which .fps shares. NULL after a mistake. */
struct mount *request_mount(struct troff *t);

/* Closes the files of .open. */
void streams_close(struct troff *t);

#endif
