#include "formatter/troff/store/register.h"

#include "common/base/memory.h"

#include <stdlib.h>

void register_bind(struct reg **slot, struct reg *reg)
{
	if (reg)
		reg->users++;
	if (*slot && --(*slot)->users == 0)
		free(*slot);
	*slot = reg;
}

struct reg *register_in(struct reg **slot)
{
	if (!*slot) {
		register_bind(slot, memory_new(1, sizeof **slot));
		(*slot)->format = '1';
	}
	return *slot;
}
