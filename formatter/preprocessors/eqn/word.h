/* Making nodes, and splitting a word into its characters. */
#ifndef FORMATTER_PREPROCESSORS_EQN_WORD_H
#define FORMATTER_PREPROCESSORS_EQN_WORD_H

#include "formatter/preprocessors/eqn/eqn.h"

/* A copy of `node` that lasts as long as the equation. */
struct node *node_new(struct eqn *eqn, struct node node);

/* A list that is being made. Starts zeroed. */
struct list {
	struct node *first, *last;
};

void list_add(struct list *list, struct node *node);

/* The list as a row, or its node if it has just one. */
struct node *list_row(struct eqn *eqn, struct list list);

struct node *word_symbol(struct eqn *eqn, const struct symbol *symbol);

/* The character or escape at `*cursor`, which moves past it. */
struct node *word_character(struct eqn *eqn, const char **cursor);

struct node *word_split(struct eqn *eqn, const char *word);

/* `body` with a prime that a subscript tucks under. */
struct node *word_primed(struct eqn *eqn, struct node *body);

#endif
