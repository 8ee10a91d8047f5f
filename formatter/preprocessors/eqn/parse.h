/* The grammar of an equation. */
#ifndef FORMATTER_PREPROCESSORS_EQN_PARSE_H
#define FORMATTER_PREPROCESSORS_EQN_PARSE_H

#include "formatter/preprocessors/eqn/eqn.h"

/*
 * Reads `text`, which starts at `place`, into eqn->equation. False, after an error, if it is
 * faulty; its commands are carried out even so.
 */
bool parse_equation(struct eqn *eqn, const char *text, struct place place, bool is_display);

#endif
