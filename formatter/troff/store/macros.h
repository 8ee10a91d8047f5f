/* Macros, strings and diversions, which are one kind of thing, and the requests beside them. */
#ifndef FORMATTER_TROFF_STORE_MACROS_H
#define FORMATTER_TROFF_STORE_MACROS_H

#include "formatter/troff/store/text.h"

struct fast_input;
struct name;

/* Shared by all its aliases. */
struct macro {
	const struct request *request; /* set in a request, which has no text */
	const char *(*fast)(const struct fast_input *in, const char *at); /* of a few requests */
	struct text *text;
	size_t users;
	bool has_lines; /* defined as a macro and not as a string */
	bool is_watched;
	bool is_uncommon; /* a request whose name documents for other troffs use for their own ends
			   */
	bool was_dropped; /* a call of it has been reported as a dropped line */
	bool is_implied;  /* made empty by being used when it was not defined */
};

/* Makes `slot` stand for `macro`, which may be NULL, in place of what it stood for. */
void macro_bind(struct core *core, struct macro **slot, struct macro *macro);

/* The macro in `slot`, to be changed; a request or nothing there gives way to an empty one. */
struct macro *macro_for_writing(struct core *core, struct macro **slot);

/* The macro in `slot`. An undefined one becomes empty, with a warning; a request gives NULL. */
struct macro *macro_for_reading(struct core *core, const struct name *name, struct macro **slot);

/* Replaces or extends a macro's contents. */
void macro_store(struct core *core, const struct name *name, struct macro *macro,
		 const struct buffer *contents, bool append);

/* As macro_store, for .de and .ds. What is appended to keeps the origin that it had. */
void macro_define(struct core *core, const struct name *name, struct macro *macro,
		  const struct buffer *contents, bool append, enum origin origin);

/* Tells of a change, if .watch has asked for that. */
void macro_note_change(struct core *core, const struct name *name, const struct macro *macro);

/* Whether a name is in use; its argument is a struct name, so that it can filter tables. */
bool macro_is_defined(const void *name);

/* Whether the condition `d` finds it, and whether using a request as a string is a mistake. */
bool macro_is_visible(const struct core *core, const struct macro *macro);

void string_set(struct core *core, struct name *name, const char *value);

#endif
