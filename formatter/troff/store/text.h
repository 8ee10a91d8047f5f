/*
 * The stored form of a macro, string, argument or diversion: UTF-8, in which two bytes that UTF-8
 * never uses bring in the other kinds of element.
 *
 *	BYTE_CODE c            an escape that copy mode has read already, or a cue
 *	BYTE_ITEM item BYTE_ITEM   a formatted item, closed so that it can be found from behind
 */
#ifndef FORMATTER_TROFF_STORE_TEXT_H
#define FORMATTER_TROFF_STORE_TEXT_H

#include "common/base/buffer.h"
#include "formatter/troff/core/limits.h"
#include "formatter/troff/items/item.h"
#include "formatter/troff/store/memo.h"

struct core;

enum { BYTE_CODE = 0xFE, BYTE_ITEM = 0xFF, STORED_ITEM_SIZE = sizeof(struct item) + 2 };

/* An element as it is read: a code point, or one of these. */
enum { INPUT_END = -1, INPUT_ITEM = 0x110000, INPUT_CODED = 0x110100 };

#define CODED(c) (INPUT_CODED + (c))

/* An instruction from the formatter to itself, which travels in stored text or in the input. */
enum cue {
	/* These act as the input reads them, and are not passed on. */
	CUE_LONG_NAMES = 1,
	CUE_SHORT_NAMES,
	CUE_RESTORE_NAMES,
	CUE_DEEPER, /* around an argument in \$@, so that its quotes are not the closing one */
	CUE_SHALLOWER,
	/* These become tokens. */
	CUE_TRAP_BEGIN,
	CUE_TRAP_END,
	CUE_EJECT,
	CUE_EJECT_LAST,
	CUE_SAVED_TOKEN,
};

/* Who wrote some input. Some messages are only for the author's own. */
enum origin {
	ORIGIN_PACKAGE, /* a macro package, or the formatter itself */
	ORIGIN_GROFF,   /* a package that came with groff */
	ORIGIN_AUTHOR,
};

/* Shared by a macro and the sources that are running it, and never changed while it is shared. */
struct text {
	struct buffer contents;
	size_t users;
	enum origin origin;
	size_t counted;    /* bytes charged to the budget */
	size_t readings;   /* of these very contents */
	struct memo *memo; /* or NULL */
};

struct text *text_new(void);
struct text *text_share(struct text *text);
void text_release(struct core *core, struct text *text);

/* The contents of `*text` to change, copied first if it is shared. Call text_changed after. */
struct buffer *text_edit(struct core *core, struct text **text);
void text_changed(struct core *core, struct text *text);

/* Remembers what has been found at the place `at`, if the text is likely to be read again. */
void text_remember(struct core *core, struct text *text, const char *at, struct memo_entry entry);

_Noreturn void text_exceeds_limit(struct core *core);

/* Stops the run if text that is being gathered has grown past the limit. */
static inline void text_check_size(struct core *core, const struct buffer *contents)
{
	if (contents->length > LIMIT_TEXT_BYTES)
		text_exceeds_limit(core);
}

void text_add_other(struct buffer *contents, int element, const struct item *item);

/* `item` matters only if `element` is INPUT_ITEM. */
static inline void text_add(struct buffer *contents, int element, const struct item *item)
{
	if (element < 0x80)
		buffer_add_byte(contents, element);
	else
		text_add_other(contents, element, item);
}

/* Adds bytes from outside the formatter, which may not be UTF-8. */
void text_add_foreign(struct buffer *contents, const char *bytes, size_t length);

/* The element at `*cursor`, which moves past it. */
int text_next(const char **cursor, const char *end, struct item *item);

/* How many elements a reader would see. */
size_t text_count(const struct buffer *contents);

/* Where the last element of non-empty contents starts. */
size_t text_last_element(const struct buffer *contents);

static inline bool text_is_silent_cue(int element)
{
	return element >= CODED(CUE_LONG_NAMES) && element <= CODED(CUE_SHALLOWER);
}

/* Whether some stored text may hold a cue. The bytes of an item can look like one. */
bool text_may_have_cue(const char *at, const char *end);

/* Adds an element as it would be typed; a formatted item gives the characters that it shows. */
void text_spell_element(struct buffer *spelling, int element, const struct item *item);
void text_spell(struct buffer *spelling, const struct buffer *contents);

/* Whether it has any character or glyph, and so something that would be missed. */
bool text_has_words(const struct buffer *contents);

/* Walks through stored text. */
struct text_cursor {
	const char *at;
	size_t left;
	int element;
	struct item item;
};

static inline struct text_cursor text_cursor_on(const struct buffer *contents)
{
	return (struct text_cursor){.at = contents->bytes, .left = contents->length};
}

/* False at the end. */
bool text_cursor_next(struct text_cursor *cursor);

#endif
