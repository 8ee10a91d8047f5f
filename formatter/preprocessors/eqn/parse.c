/*
 * From the loosest binding to the tightest: mark and lineup; from and to; over; sqrt; sub and sup;
 * fonts, sizes and motions; accents. `over` groups to the left, and the others to the right.
 */
#include "formatter/preprocessors/eqn/parse.h"

#include "formatter/preprocessors/eqn/command.h"
#include "formatter/preprocessors/eqn/word.h"

typedef struct node *parser(struct eqn *eqn);

static parser parse_row, parse_limits, parse_root, parse_scripts, parse_simple, parse_primary;

static bool accept(struct eqn *eqn, enum token_kind kind)
{
	if (eqn->token.kind != kind)
		return false;
	token_next(eqn);
	return true;
}

static void skip_tabs(struct eqn *eqn)
{
	while (accept(eqn, TOKEN_TAB))
		continue;
}

static bool ends_row(enum token_kind kind)
{
	return kind == TOKEN_END || kind == TOKEN_CLOSE || kind == TOKEN_RIGHT ||
	       kind == TOKEN_ABOVE;
}

/* Every way back into the grammar passes here, which bounds the recursion. */
static struct node *nested(struct eqn *eqn, parser *parse)
{
	if (++eqn->nesting > NESTING_MAX)
		eqn_fail(eqn, "past the limit of %d constructs within one another", NESTING_MAX);
	struct node *node = parse(eqn);

	eqn->nesting--;
	return node;
}

/* What follows the keyword `user`, whose last token is in hand. */
static struct node *operand_of(struct eqn *eqn, const char *user, parser *parse)
{
	token_next(eqn);
	skip_tabs(eqn);
	if (ends_row(eqn->token.kind))
		eqn_fail(eqn, "'%s' has nothing after it", user);
	return nested(eqn, parse);
}

static struct node *operand(struct eqn *eqn, parser *parse)
{
	return operand_of(eqn, eqn->token.text, parse);
}

/* Makes a node that is spaced as its body would be. */
static struct node *around(struct eqn *eqn, struct node node, struct node *body)
{
	node.body = body;
	node.role = body->role;
	return node_new(eqn, node);
}

static _Noreturn void fail_misplaced(struct eqn *eqn)
{
	switch (eqn->token.kind) {
	case TOKEN_CLOSE:
		eqn_fail(eqn, "'}' has no '{' before it");
	case TOKEN_RIGHT:
		eqn_fail(eqn, "'right' has no 'left' before it");
	case TOKEN_ABOVE:
		eqn_fail(eqn, "'above' is not in a pile or a column");
	case TOKEN_COLUMN:
		eqn_fail(eqn, "'%s' is not in a matrix", eqn->token.text);
	default:
		eqn_fail(eqn, "'%s' has nothing before it", eqn->token.text);
	}
}

/* Passes the "{" that the keyword `user` needs, and returns its place. */
static struct place open_brace(struct eqn *eqn, const char *user)
{
	skip_tabs(eqn);
	struct place place = eqn->token.place;

	if (!accept(eqn, TOKEN_OPEN))
		eqn_fail(eqn, "'%s' needs '{' after it", user);
	return place;
}

static void close_brace(struct eqn *eqn, struct place opened)
{
	if (eqn->token.kind == TOKEN_END) {
		eqn->token.place = opened;
		eqn_fail(eqn, "'{' has no '}' after it");
	}
	if (!accept(eqn, TOKEN_CLOSE))
		fail_misplaced(eqn);
}

static struct node *parse_column(struct eqn *eqn)
{
	struct node column = {.kind = NODE_COLUMN, .alignment = (enum alignment)eqn->token.value};
	const char *user = eqn->token.text;
	struct list cells = {0};

	token_next(eqn);
	if (eqn->token.kind == TOKEN_WORD && read_number(eqn->token.text, &column.y))
		token_next(eqn);
	struct place opened = open_brace(eqn, user);

	do
		list_add(&cells, nested(eqn, parse_row));
	while (accept(eqn, TOKEN_ABOVE));
	close_brace(eqn, opened);
	column.body = cells.first;
	return node_new(eqn, column);
}

static struct node *parse_matrix(struct eqn *eqn)
{
	struct list columns = {0};

	token_next(eqn);
	struct place opened = open_brace(eqn, "matrix");

	for (skip_tabs(eqn); eqn->token.kind == TOKEN_COLUMN; skip_tabs(eqn))
		list_add(&columns, parse_column(eqn));
	if (!columns.first || !ends_row(eqn->token.kind))
		eqn_fail(eqn, "a matrix holds columns: 'lcol', 'ccol' or 'rcol'");
	close_brace(eqn, opened);
	return node_new(eqn, (struct node){.kind = NODE_MATRIX, .body = columns.first});
}

/* Reads `left` or `right` and its bracket. Returns the bracket's character, or 0 for none. */
static uint32_t parse_bracket(struct eqn *eqn)
{
	static const struct {
		const char *name;
		uint32_t left, right;
	} names[] = {
		{"", 0, 0},
		{".", 0, 0},
		{"floor", 0x230A, 0x230B},
		{"ceiling", 0x2308, 0x2309},
		{"<", 0x27E8, 0x27E8},
		{">", 0x27E9, 0x27E9},
		{"||", CODE_DOUBLE_BAR, CODE_DOUBLE_BAR},
		{"uparrow", 0x2191, 0x2191},
		{"downarrow", 0x2193, 0x2193},
		{"updownarrow", 0x2195, 0x2195},
	};
	struct token side = eqn->token;

	token_next(eqn);
	skip_tabs(eqn);
	const char *text = eqn->token.text;

	if (eqn->token.kind == TOKEN_END)
		eqn_fail(eqn, "'%s' needs a bracket after it", side.text);
	for (size_t i = 0; i < COUNT_OF(names); i++) {
		if (strcmp(names[i].name, text) == 0) {
			token_next(eqn);
			return side.kind == TOKEN_LEFT ? names[i].left : names[i].right;
		}
	}
	const char *rest = text;
	uint32_t code = next_character(&rest);

	if (code <= ' ' || *rest || (code < 0x80 && !strchr("()[]{}|/\\", (int)code)))
		eqn_fail(eqn, "'%s' needs a bracket after it, not '%s'", side.text, text);
	token_next(eqn);
	return code;
}

static struct node *parse_fence(struct eqn *eqn)
{
	struct node fence = {.kind = NODE_FENCE, .code = parse_bracket(eqn)};

	fence.body = nested(eqn, parse_row);
	if (eqn->token.kind == TOKEN_RIGHT)
		fence.closer = parse_bracket(eqn);
	return node_new(eqn, fence);
}

static struct node *parse_group(struct eqn *eqn)
{
	struct place opened = open_brace(eqn, "");
	struct node *row = nested(eqn, parse_row);

	close_brace(eqn, opened);
	return row;
}

static struct node *quoted(struct eqn *eqn, const char *text)
{
	return node_new(eqn, (struct node){.kind = NODE_TEXT, .text = text});
}

/* The node for what ends with the token in hand. */
static struct node *leaf(struct eqn *eqn)
{
	struct token token = eqn->token;

	switch (token.kind) {
	case TOKEN_WORD:
		return word_split(eqn, token.text);
	case TOKEN_QUOTED:
		return quoted(eqn, token.text);
	case TOKEN_SPLIT:
		return word_split(eqn, token_operand(eqn, token.text, true));
	case TOKEN_NOSPLIT:
		return quoted(eqn, token_operand(eqn, token.text, true));
	case TOKEN_SYMBOL:
		return word_symbol(eqn, &symbols[token.value]);
	case TOKEN_FUNCTION:
		return node_new(eqn, (struct node){.kind = NODE_TEXT,
						   .text = token.text,
						   .face = FACE_ROMAN,
						   .role = (enum role)token.value});
	case TOKEN_SPACE:
		return node_new(eqn, (struct node){.kind = NODE_SPACE,
						   .gap = (enum gap)token.value,
						   .role = ROLE_SUPPRESS});
	case TOKEN_TAB:
		return node_new(eqn, (struct node){.kind = NODE_TAB});
	default:
		fail_misplaced(eqn);
	}
}

static struct node *parse_primary(struct eqn *eqn)
{
	switch (eqn->token.kind) {
	case TOKEN_OPEN:
		return parse_group(eqn);
	case TOKEN_LEFT:
		return parse_fence(eqn);
	case TOKEN_MATRIX:
		return parse_matrix(eqn);
	case TOKEN_PILE:
		return node_new(eqn, (struct node){.kind = NODE_MATRIX,
						   .is_pile = true,
						   .body = parse_column(eqn)});
	case TOKEN_SQRT:
		return parse_root(eqn);
	default:
		break;
	}
	struct node *node = leaf(eqn);

	token_next(eqn);
	return node;
}

static struct node *parse_accented(struct eqn *eqn)
{
	for (struct node *node = parse_primary(eqn);;) {
		struct node mark = {.kind = NODE_ACCENT, .is_under = eqn->token.value};

		switch (eqn->token.kind) {
		case TOKEN_OWN_ACCENT:
			mark.upper = operand(eqn, parse_primary);
			node = around(eqn, mark, node);
			continue;
		case TOKEN_ACCENT:
			mark.accent = &accents[eqn->token.value];
			mark.is_under = mark.accent->is_under;
			node = around(eqn, mark, node);
			break;
		case TOKEN_BAR:
			mark.kind = NODE_BAR;
			node = around(eqn, mark, node);
			break;
		case TOKEN_PRIME:
			node = word_primed(eqn, node);
			break;
		default:
			return node;
		}
		token_next(eqn);
	}
}

static int distance_operand(struct eqn *eqn)
{
	struct token keyword = eqn->token;
	const char *text = token_operand(eqn, keyword.text, true);
	int distance;

	if (!read_number(text, &distance))
		eqn_fail(eqn, "'%s' needs a whole number of at most %d, not '%s'", keyword.text,
			 NUMBER_MAX, text);
	return keyword.value * distance;
}

/* A size may also be an expression for troff to work out. */
static const char *size_operand(struct eqn *eqn)
{
	const char *text = token_operand(eqn, "size", true);

	if (!strpbrk(text, "0123456789\\") || !strchr("0123456789+-.(\\", *text))
		eqn_fail(eqn, "'size' needs a number of points, not '%s'", text);
	return text;
}

static struct node *parse_typed(struct eqn *eqn)
{
	enum role role = command_role(eqn, token_operand(eqn, "type", true));
	struct node *node = operand_of(eqn, "type", parse_simple);

	/* A bare row would be merged into the one around it, and lose the role. */
	if (node->kind == NODE_ROW)
		node = node_new(eqn, (struct node){.kind = NODE_MOVE, .body = node});
	node->role = role;
	return node;
}

static struct node *parse_simple(struct eqn *eqn)
{
	struct token keyword = eqn->token;
	struct node change = {.kind = NODE_MOVE};

	switch (keyword.kind) {
	case TOKEN_FONT:
		change = (struct node){.kind = NODE_FONT, .face = (enum face)keyword.value};
		if (change.face == FACE_NAMED)
			change.text = token_operand(eqn, keyword.text, true);
		break;
	case TOKEN_SIZE:
		change = (struct node){.kind = NODE_SIZE, .text = size_operand(eqn)};
		break;
	case TOKEN_BIG:
		change = (struct node){.kind = NODE_SIZE, .text = "+5"};
		break;
	case TOKEN_ACROSS:
		change.x = distance_operand(eqn);
		break;
	case TOKEN_UPWARDS:
		change.y = distance_operand(eqn);
		break;
	case TOKEN_SPECIAL:
		change.kind = NODE_SPECIAL;
		change.text = token_operand(eqn, keyword.text, true);
		break;
	case TOKEN_CHANGE:
		change.kind = (enum node_kind)keyword.value;
		break;
	case TOKEN_TYPE:
		return parse_typed(eqn);
	default:
		return parse_accented(eqn);
	}
	return around(eqn, change, operand_of(eqn, keyword.text, parse_simple));
}

/* Scripts belong to the last thing in a row, as in `=x sup 2`; a number counts as one thing. */
static struct node *attach_scripts(struct eqn *eqn, struct node scripts, struct node *base)
{
	struct node **last = &base->body;

	if (base->kind != NODE_ROW || !base->body)
		return around(eqn, scripts, base);
	for (const struct node *end; (*last)->next && (end = node_after_number(*last));)
		for (end = end == *last ? end->next : end; *last != end;)
			last = &(*last)->next;
	if ((*last)->next)
		*last = node_new(eqn, (struct node){.kind = NODE_ROW, .body = *last});
	*last = around(eqn, scripts, *last);
	return last == &base->body ? *last : node_new(eqn, *base);
}

/* A subscript leaves a `sup` to its base, unless it has a `sub` of its own to pair it with. */
static struct node *parse_subscript(struct eqn *eqn);

static struct node *add_scripts(struct eqn *eqn, struct node *base)
{
	struct node scripts = {.kind = NODE_SCRIPTS};

	if (eqn->token.kind == TOKEN_SUB)
		scripts.lower = operand(eqn, parse_subscript);
	if (eqn->token.kind == TOKEN_SUP)
		scripts.upper = operand(eqn, parse_scripts);
	return scripts.lower || scripts.upper ? attach_scripts(eqn, scripts, base) : base;
}

static struct node *parse_subscript(struct eqn *eqn)
{
	struct node *base = parse_simple(eqn);

	return eqn->token.kind == TOKEN_SUB ? add_scripts(eqn, base) : base;
}

static struct node *parse_scripts(struct eqn *eqn)
{
	return add_scripts(eqn, parse_simple(eqn));
}

static struct node *parse_root(struct eqn *eqn)
{
	return around(eqn, (struct node){.kind = NODE_ROOT}, operand(eqn, parse_scripts));
}

static struct node *parse_fraction(struct eqn *eqn)
{
	struct node *node = parse_scripts(eqn);

	while (eqn->token.kind == TOKEN_OVER) {
		struct node fraction = {.kind = NODE_FRACTION,
					.role = ROLE_INNER,
					.is_small = eqn->token.value,
					.upper = node};

		fraction.lower = operand(eqn, parse_scripts);
		node = node_new(eqn, fraction);
	}
	return node;
}

static struct node *parse_lower_limit(struct eqn *eqn)
{
	struct node *base = parse_fraction(eqn);

	if (eqn->token.kind != TOKEN_FROM)
		return base;
	return around(eqn, (struct node){.kind = NODE_LIMITS, .lower = operand(eqn, parse_limits)},
		      base);
}

static struct node *parse_limits(struct eqn *eqn)
{
	struct node *base = parse_fraction(eqn);
	struct node limits = {.kind = NODE_LIMITS};

	if (eqn->token.kind == TOKEN_FROM)
		limits.lower = operand(eqn, parse_lower_limit);
	if (eqn->token.kind == TOKEN_TO)
		limits.upper = operand(eqn, parse_limits);
	return limits.lower || limits.upper ? around(eqn, limits, base) : base;
}

static struct node *parse_marked(struct eqn *eqn)
{
	struct node mark = {.kind = (enum node_kind)eqn->token.value};

	if (!accept(eqn, TOKEN_MARK))
		return parse_limits(eqn);
	return around(eqn, mark,
		      ends_row(eqn->token.kind) ? quoted(eqn, "") : nested(eqn, parse_marked));
}

/* Braces only group, so a row within a row is spaced as if they were not there. */
static struct node *parse_row(struct eqn *eqn)
{
	struct list list = {0};

	while (!ends_row(eqn->token.kind)) {
		struct node *node = parse_marked(eqn);

		if (node->kind != NODE_ROW || node->body)
			list_add(&list, node->kind == NODE_ROW ? node->body : node);
	}
	return list_row(eqn, list);
}

/* After a fault, later equations still need the definitions and delimiters that follow it. */
static void run_remaining_commands(struct eqn *eqn)
{
	(void)setjmp(eqn->on_fault);
	if (eqn->frame_count > 1)
		eqn->frame_count = 1;
	while (eqn->frame_count && eqn_work_left(eqn))
		token_next(eqn);
}

bool parse_equation(struct eqn *eqn, const char *text, struct place place, bool is_display)
{
	eqn->equation = (struct equation){.is_display = is_display};
	eqn->token = (struct token){.text = "", .place = place};
	if (setjmp(eqn->on_fault)) {
		run_remaining_commands(eqn);
		return false;
	}
	input_push(eqn, text, place, true);
	token_next(eqn);
	const struct node *root = parse_row(eqn);

	if (eqn->token.kind != TOKEN_END)
		fail_misplaced(eqn);
	/* The tabs that indent definitions are no equation. */
	for (const struct node *node = root->kind == NODE_ROW ? root->body : root; node;
	     node = node->next)
		if (node->kind != NODE_TAB)
			eqn->equation.root = root;
	return true;
}
