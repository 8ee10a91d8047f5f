/* Finding the equations in a document, and copying the rest. */
#ifndef FORMATTER_PREPROCESSORS_EQN_DOCUMENT_H
#define FORMATTER_PREPROCESSORS_EQN_DOCUMENT_H

#include "formatter/preprocessors/library/filter.h"

/* `context` is a struct eqn. */
filter_copier document_copy;

#endif
