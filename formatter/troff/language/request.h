/* A built-in request, as the interpreter sees it. The requests themselves are in requests/. */
#ifndef FORMATTER_TROFF_LANGUAGE_REQUEST_H
#define FORMATTER_TROFF_LANGUAGE_REQUEST_H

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

#endif
