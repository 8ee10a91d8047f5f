/* The statements that define and set things, and print nothing. */
#ifndef FORMATTER_PREPROCESSORS_EQN_COMMAND_H
#define FORMATTER_PREPROCESSORS_EQN_COMMAND_H

#include "formatter/preprocessors/eqn/eqn.h"

/* Enters their names. */
void command_init(struct eqn *eqn);

/* Reads the operands of the command whose name is in hand, and carries it out. */
void command_run(struct eqn *eqn, int index);

/* The role that `type` and `chartype` call `name`. */
enum role command_role(struct eqn *eqn, const char *name);

#endif
