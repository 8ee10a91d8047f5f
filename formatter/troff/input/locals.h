/* Strings and registers that belong to one call of a macro (Heirloom's manual, §7.7 and §8). */
#ifndef FORMATTER_TROFF_INPUT_LOCALS_H
#define FORMATTER_TROFF_INPUT_LOCALS_H

#include "formatter/troff/language/troff.h"

struct locals;

/*
 * The running macro's own version of a name, in which only `macro` and `reg` are used. Made if
 * `create`, and otherwise NULL where there is none. Outside a macro it is `name` itself.
 */
struct name *locals_find(struct troff *t, struct name *name, bool create);

void locals_release(struct troff *t, struct locals *locals);

/* Where the string that a name means here is kept. */
static inline struct macro **locals_string(struct troff *t, struct name *name)
{
	struct name *local = t->input.local_depth ? locals_find(t, name, false) : NULL;

	return local && local->macro ? &local->macro : &name->macro;
}

static inline struct reg **locals_register(struct troff *t, struct name *name)
{
	struct name *local = t->input.local_depth ? locals_find(t, name, false) : NULL;

	return local && local->reg ? &local->reg : &name->reg;
}

#endif
