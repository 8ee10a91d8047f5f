/* Strings and registers that belong to one call of a macro (Heirloom's manual, §7.7 and §8). */
#ifndef FORMATTER_TROFF_INPUT_LOCALS_H
#define FORMATTER_TROFF_INPUT_LOCALS_H

#include "formatter/troff/input/source.h"
#include "formatter/troff/store/macros.h"
#include "formatter/troff/store/register.h"

struct locals;

/*
 * The running macro's own version of a name, in which only `macro` and `reg` are used. Made if
 * `create`, and otherwise NULL where there is none. Outside a macro it is `name` itself.
 */
struct name *locals_find(struct input *input, struct name *name, bool create);

void locals_release(struct input *input, struct locals *locals);

/* Where the string that a name means here is kept. */
static inline struct macro **locals_string(struct input *input, struct name *name)
{
	struct name *local = input->local_depth ? locals_find(input, name, false) : NULL;

	return local && local->macro ? &local->macro : &name->macro;
}

static inline struct reg **locals_register(struct input *input, struct name *name)
{
	struct name *local = input->local_depth ? locals_find(input, name, false) : NULL;

	return local && local->reg ? &local->reg : &name->reg;
}

#endif
