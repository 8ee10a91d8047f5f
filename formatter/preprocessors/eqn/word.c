#include "formatter/preprocessors/eqn/word.h"

#include "common/text/unicode.h"
#include "formatter/preprocessors/library/syntax.h"

#include <stdio.h>

static void count_levels(struct node *node, const struct node *list)
{
	for (; list; list = list->next)
		if (list->levels >= node->levels)
			node->levels = list->levels + 1;
}

struct node *node_new(struct eqn *eqn, struct node node)
{
	count_levels(&node, node.body);
	count_levels(&node, node.lower);
	count_levels(&node, node.upper);
	if (node.levels > NESTING_MAX)
		eqn_fail(eqn, "past the limit of %d constructs within one another", NESTING_MAX);
	return memcpy(eqn_new(eqn, sizeof node), &node, sizeof node);
}

void list_add(struct list *list, struct node *node)
{
	if (list->last)
		list->last->next = node;
	else
		list->first = node;
	for (list->last = node; list->last->next;)
		list->last = list->last->next;
}

struct node *list_row(struct eqn *eqn, struct list list)
{
	if (list.first && list.first == list.last)
		return list.first;
	return node_new(eqn, (struct node){.kind = NODE_ROW, .body = list.first});
}

/* Greek capitals are upright by custom, and ideographs and the like have no italic. */
static bool is_italic(uint32_t code)
{
	enum { LAST_CYRILLIC = 0x52F };

	return code <= LAST_CYRILLIC && unicode_is_letter(code) && (code < 0x391 || code > 0x3A9);
}

static struct node *finish_character(struct eqn *eqn, struct node node)
{
	const struct character_type *type =
		table_get(&eqn->character_types, node.text, strlen(node.text));

	if (type && type->has_role)
		node.role = type->role;
	if (type && type->has_letter)
		node.is_letter = type->is_letter;
	return node_new(eqn, node);
}

struct node *word_symbol(struct eqn *eqn, const struct symbol *symbol)
{
	struct node node = {.symbol = symbol,
			    .code = symbol->code,
			    .text = symbol->glyph,
			    .role = symbol->role,
			    .is_letter = is_italic(symbol->code)};

	/* GNU eqn spaces these two as the dots that they are made of. */
	if (!eqn->settings.math && symbol->role == ROLE_INNER && symbol->look != LOOK_CENTRED_DOTS)
		node.role = symbol->look == LOOK_DOTS ? ROLE_PUNCTUATION : ROLE_ORDINARY;
	return finish_character(eqn, node);
}

static struct node *plain_character(struct eqn *eqn, uint32_t code)
{
	const struct symbol *symbol = symbol_of(code == '-' ? CODE_MINUS : code);
	char text[sizeof "\\[u10FFFF]"] = {(char)code};
	size_t length = 1;

	/* GNU eqn puts a space after a decimal point, and TeX does not. */
	enum role role = code == '.' && eqn->settings.math ? ROLE_ORDINARY : role_of(code);

	if (symbol)
		return word_symbol(eqn, symbol);
	if (code >= 0x80)
		length = (size_t)snprintf(text, sizeof text, "\\[u%04X]", (unsigned)code);
	return finish_character(eqn, (struct node){.code = code,
						   .text = eqn_copy(eqn, text, length),
						   .role = role,
						   .is_letter = is_italic(code)});
}

/* A character that is written as a troff escape, from `start` to `end`. */
static struct node *named_character(struct eqn *eqn, uint32_t code, const char *start,
				    const char *end)
{
	struct node node = {.code = code, .text = eqn_copy(eqn, start, (size_t)(end - start))};
	bool is_spaced = code == '+' || code == '=' || code == 0x2264 || code == 0x2265 ||
			 (code == CODE_MINUS && start[1] != '-');

	/* \(xx and \[xx] are one character to `chartype`. */
	if (start[1] == '(') {
		eqn->scratch.length = 0;
		buffer_printf(&eqn->scratch, "\\[%s]", node.text + 2);
		node.text = eqn_copy(eqn, eqn->scratch.bytes, eqn->scratch.length);
	}
	/* GNU eqn puts space round only these few, and documents have added their own. */
	if (is_spaced || eqn->settings.math)
		node.role = role_of(code);
	node.is_letter = code > 0x3A9 && is_italic(code);
	return finish_character(eqn, node);
}

struct node *word_character(struct eqn *eqn, const char **cursor)
{
	const char *start = *cursor;

	if ((*start == '<' || *start == '>') && start[1] == '=') {
		*cursor += 2;
		return plain_character(eqn, *start == '<' ? 0x2264 : 0x2265);
	}
	uint32_t code = next_character(cursor);

	if (*start != '\\')
		return plain_character(eqn, code == '\'' ? CODE_PRIME : code);
	/* This is how preconv writes a character. */
	if (code >= 0x80 && strncmp(start, "\\[u", 3) == 0 && *cursor - start > 7)
		return plain_character(eqn, code);
	if (start[1] && strchr("([-e_", start[1]))
		return named_character(eqn, code, start, *cursor);
	/* In a macro's definition, an escape has two backslashes. */
	if (start[1] == '\\' && start[2])
		*cursor = skip_escape(start + 1);
	return node_new(eqn,
			(struct node){.kind = NODE_TEXT,
				      .text = eqn_copy(eqn, start, (size_t)(*cursor - start))});
}

struct node *word_primed(struct eqn *eqn, struct node *body)
{
	return node_new(eqn, (struct node){.kind = NODE_PRIME,
					   .role = body->role,
					   .body = body,
					   .upper = plain_character(eqn, CODE_PRIME)});
}

/* Such an escape is meant for the characters after it, so they must stay together. */
static bool changes_type(const char *word)
{
	for (word = strchr(word, '\\'); word && word[1]; word = strchr(word + 2, '\\'))
		if (strchr("fsm", word[1]))
			return true;
	return false;
}

struct node *word_split(struct eqn *eqn, const char *word)
{
	struct list list = {0};

	if (changes_type(word))
		return node_new(eqn, (struct node){.kind = NODE_TEXT, .text = word});
	while (*word) {
		struct node *node = word_character(eqn, &word);

		for (; *word == '\''; word++)
			node = word_primed(eqn, node);
		list_add(&list, node);
	}
	return list_row(eqn, list);
}
