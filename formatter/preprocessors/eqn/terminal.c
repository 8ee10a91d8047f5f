/* Writes an equation on one line, as it would be typed in a program or a letter. */
#include "common/text/unicode.h"
#include "formatter/preprocessors/eqn/symbol.h"
#include "formatter/preprocessors/eqn/write.h"

#include <ctype.h>
#include <stdlib.h>

/* What the text so far ends with, which decides whether the next thing needs a space before it. */
enum ending {
	ENDS_IN_NOTHING, /* the start, or a space */
	ENDS_IN_SIGN,
	ENDS_IN_LETTER, /* or a digit: another may follow at once, but not a word */
	ENDS_IN_WORD,   /* or a script: a letter after it would seem part of it */
};

struct typist {
	struct buffer *out;
	bool unicode;
	bool wants_space;
	enum ending ending;
	int scripts; /* how many the text is within; they are typed with fewer spaces */
};

static void type_node(struct typist *typist, const struct node *node);

/* Starts something that will leave `ending`. */
static void start(struct typist *typist, enum ending ending)
{
	bool would_merge = (typist->ending == ENDS_IN_WORD && ending >= ENDS_IN_LETTER) ||
			   (typist->ending == ENDS_IN_LETTER && ending == ENDS_IN_WORD);

	/* \% keeps troff from hyphenating what follows. */
	if (typist->ending != ENDS_IN_NOTHING && (typist->wants_space || would_merge))
		buffer_add_string(typist->out, " \\%");
	typist->wants_space = false;
	typist->ending = ending;
}

static void type_text(struct typist *typist, const char *text, enum ending ending)
{
	start(typist, ending);
	buffer_add_string(typist->out, text);
}

static void type_sign(struct typist *typist, const char *sign)
{
	type_text(typist, sign, ENDS_IN_SIGN);
}

/* For a sign that belongs close to what is before it. */
static void type_closer(struct typist *typist, const char *sign)
{
	typist->wants_space = false;
	type_sign(typist, sign);
}

static void type_code(struct typist *typist, uint32_t code)
{
	bool is_letter = unicode_is_letter(code) || (code >= '0' && code <= '9');

	start(typist, is_letter ? ENDS_IN_LETTER : ENDS_IN_SIGN);
	if (code < 0x80 && code != '\\')
		buffer_add_byte(typist->out, (int)code);
	else
		buffer_printf(typist->out, "\\[u%04X]", (unsigned)code);
}

static void type_character(struct typist *typist, const struct node *node)
{
	const struct symbol *symbol = node->symbol ? node->symbol : symbol_of(node->code);

	if (symbol && (!typist->unicode || symbol->code == CODE_MINUS)) {
		const char *text = symbol->ascii ? symbol->ascii : symbol->name;

		type_text(typist, text,
			  isalpha((unsigned char)*text) ? ENDS_IN_WORD : ENDS_IN_SIGN);
	} else if (symbol || (node->code && node->code < 0x80)) {
		type_code(typist, node->code);
	} else {
		type_text(typist, node->text, node->is_letter ? ENDS_IN_LETTER : ENDS_IN_SIGN);
	}
}

/* Motions, sizes and overstrikes are left out: they would put one character on another. */
static void type_quoted(struct typist *typist, const char *text)
{
	size_t length = strlen(text);

	if (!length)
		return;
	if (isalnum((unsigned char)*text))
		start(typist, length > 1 ? ENDS_IN_WORD : ENDS_IN_LETTER);
	else
		start(typist, ENDS_IN_SIGN);
	if (text[length - 1] == ' ')
		typist->ending = ENDS_IN_NOTHING;
	else if (length > 1)
		typist->ending =
			isalnum((unsigned char)text[length - 1]) ? ENDS_IN_WORD : ENDS_IN_SIGN;
	while (*text) {
		const char *first = text;
		uint32_t code = next_character(&text);

		if (*first == '\\' && !*text && (!first[1] || first[1] == '\\'))
			buffer_add_string(typist->out, "\\e");
		else if (*first != '\\' && code >= 0x80)
			buffer_printf(typist->out, "\\[u%04X]", (unsigned)code);
		else if (*first != '\\' || !strchr("DdhfklLrsuvxz", first[1]))
			buffer_add(typist->out, first, (size_t)(text - first));
	}
}

/* Whether the list starts with a bracket that closes only at its end. */
static bool is_bracketed(const struct node *list)
{
	int depth = 0;

	for (const struct node *node = list; node; node = node->next) {
		depth += (node->role == ROLE_OPENING) - (node->role == ROLE_CLOSING);
		if (depth <= 0)
			return node != list && !node->next && node->kind == NODE_CHARACTER;
	}
	return false;
}

/* Whether the node reads as one thing with no parentheses round it. */
static bool is_unit(const struct node *node)
{
	node = node_bare(node);
	switch (node->kind) {
	case NODE_ROW:
		return !node_after_number(node->body) || is_bracketed(node->body);
	case NODE_TEXT:
		return !strpbrk(node->text, " +-/");
	case NODE_FENCE:
		return node->code && node->closer;
	case NODE_SCRIPTS:
	case NODE_LIMITS:
	case NODE_FRACTION:
		return false;
	default:
		return true;
	}
}

static void type_enclosed(struct typist *typist, const struct node *node, bool enclose)
{
	if (enclose)
		type_sign(typist, "(");
	type_node(typist, node);
	if (enclose)
		type_closer(typist, ")");
}

/* Whether the node is a product, which binds as tightly as a fraction's stroke. */
static bool is_product(const struct node *node)
{
	node = node_bare(node);
	for (node = node->kind == NODE_ROW ? node->body : node; node; node = node->next)
		if (node->role != ROLE_ORDINARY && node->role != ROLE_OPENING &&
		    node->role != ROLE_CLOSING)
			return false;
	return true;
}

static void type_fraction(struct typist *typist, const struct node *node)
{
	const struct node *lower = node_bare(node->lower);
	bool is_product_above =
		node_bare(node->upper)->kind != NODE_TEXT && is_product(node->upper);

	type_enclosed(typist, node->upper, !is_unit(node->upper) && !is_product_above);
	type_closer(typist, "/");
	type_enclosed(typist, lower, !is_unit(lower->kind == NODE_SCRIPTS ? lower->body : lower));
}

static void type_script(struct typist *typist, const char *sign, const struct node *script)
{
	if (!script)
		return;
	type_closer(typist, sign);
	typist->scripts++;
	type_enclosed(typist, script, !is_unit(script));
	typist->scripts--;
	typist->ending = ENDS_IN_WORD;
}

static void type_scripts(struct typist *typist, const struct node *node)
{
	const struct node *base = node_bare(node->body);

	type_enclosed(typist, base,
		      base->kind == NODE_FRACTION || base->kind == NODE_ROOT ||
			      (base->kind == NODE_SCRIPTS && base->upper));
	type_script(typist, "_", node->lower);
	type_script(typist, "\\[ha]", node->upper);
}

static bool is_factor(enum role role)
{
	return role == ROLE_ORDINARY || role == ROLE_INNER;
}

/* Whether the next thing in the row multiplies the node. */
static bool has_factor_after(const struct node *node)
{
	for (node = node->next; node && (node->kind == NODE_SPACE || node->kind == NODE_TAB);)
		node = node->next;
	return node && node_bare(node)->kind != NODE_TEXT &&
	       (is_factor(node->role) || node->role == ROLE_OPENING || node->role == ROLE_OPERATOR);
}

static bool starts_with_digit(const struct node *node)
{
	return node_after_number(node) != node;
}

static void type_list(struct typist *typist, const struct node *node)
{
	struct spacing spacing = {0};

	for (; node; node = node->next) {
		struct spacing before = spacing;
		enum gap gap = spacing_next(&spacing, node);
		bool follows_factor = before.started &&
				      (before.role == ROLE_ORDINARY || before.role == ROLE_CLOSING);
		bool is_decimal = node_is(node, '.') && node->next && starts_with_digit(node->next);

		if (!typist->scripts)
			typist->wants_space |=
				gap == GAP_THICK ||
				(gap == GAP_THIN &&
				 (before.role == ROLE_PUNCTUATION || before.role == ROLE_OPERATOR ||
				  node->role == ROLE_OPERATOR));
		type_enclosed(typist, node,
			      node_bare(node)->kind == NODE_FRACTION &&
				      (follows_factor || has_factor_after(node)));
		if (is_decimal)
			spacing.role = ROLE_ORDINARY;
	}
}

/* Rows are parted by semicolons, and the cells of a row by commas. */
static void type_cells(struct typist *typist, const struct node *matrix)
{
	struct cursor {
		const struct node *cell;
	} *cursors = NULL;
	size_t count = 0, capacity = 0;

	for (const struct node *column = matrix->body; column; column = column->next) {
		RESERVE(cursors, capacity, count + 1);
		cursors[count++].cell = column->body;
	}
	while (count) {
		size_t left = 0;

		for (size_t i = 0; i < count; i++) {
			type_node(typist, cursors[i].cell);
			if (cursors[i].cell->next)
				cursors[left++].cell = cursors[i].cell->next;
			if (i + 1 < count || left) {
				type_closer(typist, i + 1 < count ? "," : ";");
				typist->wants_space = true;
			}
		}
		count = left;
	}
	free(cursors);
}

static void type_bracket(struct typist *typist, uint32_t code)
{
	static const struct {
		uint32_t code;
		const char *ascii;
	} spellings[] = {{0x230A, "floor("}, {0x230B, ")"}, {0x2308, "ceiling("},   {0x2309, ")"},
			 {0x27E8, "<"},      {0x27E9, ">"}, {CODE_DOUBLE_BAR, "||"}};

	for (size_t i = 0; i < COUNT_OF(spellings) && !typist->unicode; i++) {
		if (spellings[i].code == code) {
			start(typist, isalpha((unsigned char)*spellings[i].ascii) ? ENDS_IN_WORD
										  : ENDS_IN_SIGN);
			type_sign(typist, spellings[i].ascii);
			return;
		}
	}
	if (code)
		type_code(typist, code);
}

static void type_fence(struct typist *typist, const struct node *node)
{
	/* On one line, a list of cases needs a second brace to show where it ends. */
	bool is_cases = node->code == '{' && !node->closer && node->body->kind == NODE_MATRIX;
	uint32_t closer = is_cases ? '}' : node->closer;

	type_bracket(typist, node->code);
	if (node->body->kind == NODE_MATRIX && node->code && closer)
		type_cells(typist, node->body);
	else
		type_node(typist, node->body);
	typist->wants_space = !closer;
	type_bracket(typist, closer);
}

/* Types `name(body)`. */
static void type_function(struct typist *typist, const char *name, const struct node *body)
{
	type_text(typist, name, ENDS_IN_WORD);
	type_enclosed(typist, body, true);
}

static void type_root(struct typist *typist, const struct node *node)
{
	if (!typist->unicode) {
		type_function(typist, "sqrt", node->body);
		return;
	}
	type_code(typist, CODE_ROOT);
	type_enclosed(typist, node->body, !is_unit(node->body));
	typist->ending = ENDS_IN_WORD;
}

static void type_node(struct typist *typist, const struct node *node)
{
	node = node_bare(node);
	switch (node->kind) {
	case NODE_CHARACTER:
		type_character(typist, node);
		break;
	case NODE_TEXT:
		type_quoted(typist, node->text);
		break;
	case NODE_SPACE:
	case NODE_TAB:
		typist->wants_space |= node->gap != GAP_THIN;
		break;
	case NODE_ROW:
		type_list(typist, node->body);
		break;
	case NODE_SCRIPTS:
	case NODE_LIMITS:
		type_scripts(typist, node);
		break;
	case NODE_FRACTION:
		type_fraction(typist, node);
		break;
	case NODE_ROOT:
		type_root(typist, node);
		break;
	case NODE_FENCE:
		type_fence(typist, node);
		break;
	case NODE_MATRIX:
		type_sign(typist, "[");
		type_cells(typist, node);
		type_closer(typist, "]");
		break;
	case NODE_BAR:
		type_function(typist, node->is_under ? "under" : "bar", node->body);
		break;
	default: /* an accent or a prime */
		if (node->accent) {
			type_function(typist, node->accent->name, node->body);
		} else {
			type_enclosed(typist, node->body, !is_unit(node->body));
			type_node(typist, node->upper);
		}
	}
}

void write_terminal(const struct equation *equation, bool unicode, struct buffer *out)
{
	struct typist typist = {.out = out, .unicode = unicode};

	buffer_add_string(out, equation->is_display ? "\\%\\&" : "\\&");
	type_node(&typist, equation->root);
	/* A full stop in an equation does not end a sentence. */
	buffer_add_string(out, "\\&");
}
