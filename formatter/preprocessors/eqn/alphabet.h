/* Unicode's italic and bold letters, by which math fonts and MathML tell the faces apart. */
#ifndef FORMATTER_PREPROCESSORS_EQN_ALPHABET_H
#define FORMATTER_PREPROCESSORS_EQN_ALPHABET_H

#include "formatter/preprocessors/eqn/tree.h"

/* The character for `code` in a face, or `code` itself if Unicode has none. */
uint32_t alphabet_styled(uint32_t code, enum face face);

#endif
