#include "formatter/preprocessors/eqn/tree.h"

#include <stddef.h>

/* The gap between two roles, as an enum gap. The columns are in the order of the rows. */
static const char usual_gaps[ROLE_COUNT][ROLE_COUNT + 1] = {
	[ROLE_ORDINARY] = "012300010",    [ROLE_OPERATOR] = "110300010",
	[ROLE_BINARY] = "220020020",      [ROLE_RELATION] = "330030330",
	[ROLE_OPENING] = "000000000",     [ROLE_CLOSING] = "012300010",
	[ROLE_PUNCTUATION] = "110111110", [ROLE_INNER] = "112310110",
	[ROLE_SUPPRESS] = "000000000",
};

static bool ends_operand(enum role role)
{
	return role == ROLE_ORDINARY || role == ROLE_CLOSING || role == ROLE_INNER;
}

/* A binary operator that lacks an operand is a sign, as in `-x`. */
static enum role role_in_row(const struct spacing *spacing, const struct node *node)
{
	enum role next = node->next ? node->next->role : ROLE_ORDINARY;

	if (node->role != ROLE_BINARY)
		return node->role;
	if (!spacing->started || !ends_operand(spacing->role) || next == ROLE_RELATION ||
	    next == ROLE_CLOSING || next == ROLE_PUNCTUATION)
		return ROLE_ORDINARY;
	return ROLE_BINARY;
}

static enum gap gap_in_script(enum role before, enum role after)
{
	if (before == ROLE_OPERATOR)
		return after == ROLE_ORDINARY || after == ROLE_OPERATOR ? GAP_THIN : GAP_NONE;
	return after == ROLE_OPERATOR && ends_operand(before) ? GAP_THIN : GAP_NONE;
}

enum gap spacing_next(struct spacing *spacing, const struct node *node)
{
	struct spacing before = *spacing;

	spacing->role = role_in_row(spacing, node);
	spacing->started = true;
	if (!before.started)
		return GAP_NONE;
	if (spacing->in_script)
		return gap_in_script(before.role, spacing->role);
	return (enum gap)(usual_gaps[before.role][spacing->role] - '0');
}

bool node_is(const struct node *node, uint32_t code)
{
	return node && node->kind == NODE_CHARACTER && node->code == code;
}

static bool is_digit(const struct node *node)
{
	return node && node->kind == NODE_CHARACTER && node->code >= '0' && node->code <= '9';
}

const struct node *node_after_number(const struct node *node)
{
	while (is_digit(node)) {
		node = node->next;
		if (node_is(node, '.') && is_digit(node->next))
			node = node->next;
	}
	return node;
}

const struct node *node_bare(const struct node *node)
{
	while (node->kind >= NODE_FONT)
		node = node->body;
	return node;
}
