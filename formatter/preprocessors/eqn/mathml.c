/* Writes an equation as MathML Core. Every node becomes exactly one element. */
#include "common/base/utf8.h"
#include "common/text/unicode.h"
#include "formatter/preprocessors/eqn/alphabet.h"
#include "formatter/preprocessors/eqn/symbol.h"
#include "formatter/preprocessors/eqn/write.h"

#include <assert.h>
#include <stdlib.h>

#define MATH_START "<math xmlns=\"http://www.w3.org/1998/Math/MathML\""

static void add_node(struct buffer *out, const struct node *node, enum face face);

static void add_code(struct buffer *out, uint32_t code)
{
	enum { NO_BREAK_SPACE = 0xA0 };

	/* Spaces at the ends of an element would be dropped, and XML has no control characters. */
	if (code <= ' ')
		code = NO_BREAK_SPACE;
	if (code == 0xFFFE || code == 0xFFFF)
		code = UNICODE_REPLACEMENT;
	if (code < 0x7F && !strchr("<>&\"\\", (int)code))
		buffer_add_byte(out, (int)code);
	else
		buffer_printf(out, "&#x%X;", (unsigned)code);
}

/* Escapes that are not characters mean nothing outside troff. */
static void add_text(struct buffer *out, const char *text, enum face face)
{
	while (*text) {
		uint32_t code = next_character(&text);

		if (code)
			add_code(out, alphabet_styled(code, face));
	}
}

static void add_operator(struct buffer *out, const char *attributes, uint32_t code)
{
	buffer_printf(out, "<mo%s>", attributes);
	add_code(out, code);
	buffer_add_string(out, "</mo>");
}

static void add_character(struct buffer *out, const struct node *node, enum face face)
{
	uint32_t code = node->code ? node->code : UNICODE_REPLACEMENT;
	enum role role = node->role == ROLE_ORDINARY ? role_of(code) : node->role;
	bool is_digit = code >= '0' && code <= '9';
	bool is_italic = face == FACE_ITALIC || (face == FACE_USUAL && node->is_letter);

	if (role == ROLE_OPENING || role == ROLE_CLOSING || code == '|') {
		add_operator(out, " stretchy=\"false\"", code);
	} else if ((role != ROLE_ORDINARY && role != ROLE_INNER) || code == CODE_PRIME ||
		   (code < 0x80 && !is_digit && !unicode_is_letter(code))) {
		add_operator(out, "", code);
	} else {
		/* A browser makes a lone letter italic unless it is told otherwise. */
		bool is_upright = !is_italic && face != FACE_BOLD && unicode_is_letter(code);

		buffer_printf(out, "<%s%s>", is_digit ? "mn" : "mi",
			      is_upright ? " mathvariant=\"normal\"" : "");
		add_code(out, face == FACE_BOLD ? alphabet_styled(code, face) : code);
		buffer_add_string(out, is_digit ? "</mn>" : "</mi>");
	}
}

static void add_quoted(struct buffer *out, const struct node *node, enum face face)
{
	const char *style = "";

	if (node->role == ROLE_OPERATOR) {
		buffer_add_string(out, "<mi mathvariant=\"normal\">");
		add_text(out, node->text, FACE_ROMAN);
		buffer_add_string(out, "</mi>");
		return;
	}
	if (node->face == FACE_USUAL && face == FACE_BOLD)
		style = " style=\"font-weight:bold\"";
	else if (node->face == FACE_USUAL && face <= FACE_ITALIC && *node->text)
		style = " style=\"font-style:italic\"";
	buffer_printf(out, "<mtext%s>", style);
	add_text(out, node->text, FACE_ROMAN);
	buffer_add_string(out, "</mtext>");
}

static void add_space(struct buffer *out, enum gap gap)
{
	buffer_printf(out, "<mspace width=\"%s\"/>", gap == GAP_THIN ? "0.17em" : "0.28em");
}

/* Whether the node is the name of a function, which a browser puts no space round. */
static bool is_function(const struct node *node)
{
	while (node->body && node->kind != NODE_ROW)
		node = node->body;
	return node->kind == NODE_TEXT && node->role == ROLE_OPERATOR;
}

static void add_list(struct buffer *out, const struct node *node, enum face face)
{
	struct spacing spacing = {0};
	bool follows_function = false;

	while (node) {
		const struct node *end = node_after_number(node);

		if (spacing_next(&spacing, node) == GAP_THIN &&
		    (follows_function || is_function(node)))
			add_space(out, GAP_THIN);
		follows_function = is_function(node);
		if (end == node) {
			add_node(out, node, face);
			node = node->next;
			continue;
		}
		buffer_add_string(out, "<mn>");
		for (; node != end; node = node->next)
			add_code(out, alphabet_styled(node->code, face));
		buffer_add_string(out, "</mn>");
	}
}

/* Adds an element whose children are those of the three nodes that are not NULL. */
static void add_element(struct buffer *out, const char *name, const char *attributes,
			const struct node *const children[3], enum face face)
{
	buffer_printf(out, "<%s%s>", name, attributes);
	for (size_t i = 0; i < 3; i++)
		if (children[i])
			add_node(out, children[i], face);
	buffer_printf(out, "</%s>", name);
}

static void add_scripts(struct buffer *out, const struct node *node, enum face face)
{
	static const char *const names[2][3] = {{"msub", "msup", "msubsup"},
						{"munder", "mover", "munderover"}};
	int which = (node->lower ? 1 : 0) + (node->upper ? 2 : 0) - 1;

	assert(which >= 0);
	add_element(out, names[node->kind == NODE_LIMITS][which], "",
		    (const struct node *[]){node->body, node->lower, node->upper}, face);
}

static void add_fence(struct buffer *out, const struct node *node, enum face face)
{
	buffer_add_string(out, "<mrow>");
	if (node->code)
		add_operator(out, " stretchy=\"true\" form=\"prefix\"", node->code);
	add_node(out, node->body, face);
	if (node->closer)
		add_operator(out, " stretchy=\"true\" form=\"postfix\"", node->closer);
	buffer_add_string(out, "</mrow>");
}

/* eqn gives a matrix by columns, and MathML by rows. */
static void add_matrix(struct buffer *out, const struct node *node, enum face face)
{
	static const char *const starts[] = {"<mtd style=\"text-align:left\">", "<mtd>",
					     "<mtd style=\"text-align:right\">"};
	struct cursor {
		const struct node *cell;
		enum alignment alignment;
	} *cursors = NULL;
	size_t count = 0, capacity = 0;

	for (const struct node *column = node->body; column; column = column->next) {
		RESERVE(cursors, capacity, count + 1);
		cursors[count++] = (struct cursor){column->body, column->alignment};
	}
	buffer_add_string(out, "<mtable>");
	while (count) {
		buffer_add_string(out, "<mtr>");
		for (size_t i = 0; i < count; i++) {
			buffer_add_string(out, starts[cursors[i].alignment]);
			if (cursors[i].cell) {
				add_node(out, cursors[i].cell, face);
				cursors[i].cell = cursors[i].cell->next;
			}
			buffer_add_string(out, "</mtd>");
		}
		buffer_add_string(out, "</mtr>");
		while (count && !cursors[count - 1].cell)
			count--;
	}
	buffer_add_string(out, "</mtable>");
	free(cursors);
}

static void add_accent(struct buffer *out, const struct node *node, enum face face)
{
	enum { OVERLINE = 0x203E };

	buffer_add_string(out, node->is_under ? "<munder accentunder=\"true\">"
					      : "<mover accent=\"true\">");
	add_node(out, node->body, face);
	if (node->kind == NODE_BAR)
		add_operator(out, " stretchy=\"true\"", node->is_under ? '_' : OVERLINE);
	else if (node->accent)
		add_operator(out, node->body->kind == NODE_CHARACTER ? " stretchy=\"false\"" : "",
			     node->accent->spacing);
	else
		add_node(out, node->upper, face);
	buffer_add_string(out, node->is_under ? "</munder>" : "</mover>");
}

/* Sizes are taken as of ten-point text, so that the equation follows the size of the page's. */
static void add_sized(struct buffer *out, const struct node *node, enum face face)
{
	int points = 10;

	if (read_number(node->text, &points) && strchr("+-", *node->text))
		points += 10;
	buffer_printf(out, "<mstyle mathsize=\"%d%%\">", points > 0 ? 10 * points : 10);
	add_node(out, node->body, face);
	buffer_add_string(out, "</mstyle>");
}

static void add_moved(struct buffer *out, const struct node *node, enum face face)
{
	buffer_add_string(out, "<mpadded");
	if (node->x)
		buffer_printf(out, " style=\"margin-left:%gem\"", node->x / 100.0);
	if (node->y)
		buffer_printf(out, " voffset=\"%gem\"", node->y / 100.0);
	buffer_add_byte(out, '>');
	add_node(out, node->body, face);
	buffer_add_string(out, "</mpadded>");
}

static void add_row(struct buffer *out, const struct node *node, enum face face)
{
	bool is_number = node->body && !node_after_number(node->body);

	buffer_add_string(out, is_number ? "" : "<mrow>");
	add_list(out, node->body, face);
	buffer_add_string(out, is_number ? "" : "</mrow>");
}

static void add_blank(struct buffer *out, const struct node *node, enum face face)
{
	(void)face;
	add_space(out, node->gap);
}

static void add_fraction(struct buffer *out, const struct node *node, enum face face)
{
	add_element(out, "mfrac", node->is_small ? " displaystyle=\"false\"" : "",
		    (const struct node *[]){node->upper, node->lower, NULL}, face);
}

static void add_root(struct buffer *out, const struct node *node, enum face face)
{
	add_element(out, "msqrt", "", (const struct node *[]){node->body, NULL, NULL}, face);
}

static void add_prime(struct buffer *out, const struct node *node, enum face face)
{
	add_element(out, "msup", "", (const struct node *[]){node->body, node->upper, NULL}, face);
}

static void add_node(struct buffer *out, const struct node *node, enum face face)
{
	static void (*const adders[NODE_KIND_COUNT])(struct buffer *, const struct node *,
						     enum face) = {
		[NODE_CHARACTER] = add_character,
		[NODE_TEXT] = add_quoted,
		[NODE_SPACE] = add_blank,
		[NODE_TAB] = add_blank,
		[NODE_ROW] = add_row,
		[NODE_SCRIPTS] = add_scripts,
		[NODE_LIMITS] = add_scripts,
		[NODE_FRACTION] = add_fraction,
		[NODE_ROOT] = add_root,
		[NODE_FENCE] = add_fence,
		[NODE_MATRIX] = add_matrix,
		[NODE_ACCENT] = add_accent,
		[NODE_BAR] = add_accent,
		[NODE_PRIME] = add_prime,
		[NODE_SIZE] = add_sized,
		[NODE_MOVE] = add_moved,
	};

	if (adders[node->kind])
		adders[node->kind](out, node, face);
	else if (node->kind == NODE_FONT)
		add_node(out, node->body, node->face);
	else
		add_node(out, node->body, node->kind == NODE_FAT ? FACE_BOLD : face);
}

void write_mathml(const struct equation *equation, struct buffer *out)
{
	buffer_add_string(out,
			  equation->is_display ? MATH_START " display=\"block\">" : MATH_START ">");
	add_node(out, equation->root, FACE_USUAL);
	buffer_add_string(out, "</math>");
}

void write_mathml_fault(const char *source, struct buffer *out)
{
	buffer_add_string(out, MATH_START "><merror><mtext>");
	for (const char *end = source + strlen(source); source < end;)
		add_code(out, utf8_next(&source, end));
	buffer_add_string(out, "</mtext></merror></math>");
}
