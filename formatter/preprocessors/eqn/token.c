#include "formatter/preprocessors/eqn/token.h"

#include "formatter/preprocessors/eqn/command.h"
#include "formatter/preprocessors/eqn/eqn.h"
#include "formatter/preprocessors/library/line.h"
#include "formatter/preprocessors/library/syntax.h"

#include <ctype.h>
#include <stdlib.h>

static const struct {
	const char *name;
	enum token_kind kind;
	int value;
} keywords[] = {
	{"sub", TOKEN_SUB, 0},
	{"sup", TOKEN_SUP, 0},
	{"from", TOKEN_FROM, 0},
	{"to", TOKEN_TO, 0},
	{"over", TOKEN_OVER, false},
	{"smallover", TOKEN_OVER, true},
	{"sqrt", TOKEN_SQRT, 0},
	{"left", TOKEN_LEFT, 0},
	{"right", TOKEN_RIGHT, 0},
	{"matrix", TOKEN_MATRIX, 0},
	{"pile", TOKEN_PILE, ALIGN_CENTRE},
	{"lpile", TOKEN_PILE, ALIGN_LEFT},
	{"cpile", TOKEN_PILE, ALIGN_CENTRE},
	{"rpile", TOKEN_PILE, ALIGN_RIGHT},
	{"col", TOKEN_COLUMN, ALIGN_CENTRE},
	{"lcol", TOKEN_COLUMN, ALIGN_LEFT},
	{"ccol", TOKEN_COLUMN, ALIGN_CENTRE},
	{"rcol", TOKEN_COLUMN, ALIGN_RIGHT},
	{"above", TOKEN_ABOVE, 0},
	{"bar", TOKEN_BAR, false},
	{"under", TOKEN_BAR, true},
	{"accent", TOKEN_OWN_ACCENT, false},
	{"uaccent", TOKEN_OWN_ACCENT, true},
	{"opprime", TOKEN_PRIME, 0},
	{"italic", TOKEN_FONT, FACE_ITALIC},
	{"roman", TOKEN_FONT, FACE_ROMAN},
	{"bold", TOKEN_FONT, FACE_BOLD},
	{"font", TOKEN_FONT, FACE_NAMED},
	{"size", TOKEN_SIZE, 0},
	{"big", TOKEN_BIG, 0},
	{"fwd", TOKEN_ACROSS, 1},
	{"back", TOKEN_ACROSS, -1},
	{"up", TOKEN_UPWARDS, 1},
	{"down", TOKEN_UPWARDS, -1},
	{"type", TOKEN_TYPE, 0},
	{"special", TOKEN_SPECIAL, 0},
	{"fat", TOKEN_CHANGE, NODE_FAT},
	{"vcenter", TOKEN_CHANGE, NODE_CENTRE},
	{"mark", TOKEN_MARK, NODE_MARK},
	{"lineup", TOKEN_MARK, NODE_LINEUP},
	{"split", TOKEN_SPLIT, 0},
	{"nosplit", TOKEN_NOSPLIT, 0},
	{"and", TOKEN_FUNCTION, ROLE_ORDINARY},
	{"if", TOKEN_FUNCTION, ROLE_ORDINARY},
	{"for", TOKEN_FUNCTION, ROLE_ORDINARY},
};

static const char *const functions[] = {"arc", "cos", "cosh", "det", "exp", "Im",   "lim", "ln",
					"log", "max", "min",  "Re",  "sin", "sinh", "tan", "tanh"};

void token_define(struct eqn *eqn, const char *name, struct meaning meaning)
{
	struct table_entry *entry = table_enter(&eqn->names, name, strlen(name));

	if (!entry->value)
		entry->value = memory_new(1, sizeof meaning);
	struct meaning *stored = entry->value;

	free(stored->body);
	*stored = meaning;
}

static void define_symbol(struct eqn *eqn, size_t index)
{
	struct meaning meaning = {.kind = TOKEN_SYMBOL, .value = (int)index};
	char *name = string_copy(symbols[index].name);

	token_define(eqn, name, meaning);
	/* A Greek capital is both Gamma and GAMMA. */
	if (isupper((unsigned char)*name)) {
		for (char *c = name; *c; c++)
			*c = (char)toupper((unsigned char)*c);
		token_define(eqn, name, meaning);
	}
	free(name);
}

void token_init(struct eqn *eqn)
{
	for (size_t i = 0; i < COUNT_OF(keywords); i++)
		token_define(
			eqn, keywords[i].name,
			(struct meaning){.kind = keywords[i].kind, .value = keywords[i].value});
	for (size_t i = 0; i < COUNT_OF(functions); i++)
		token_define(eqn, functions[i],
			     (struct meaning){.kind = TOKEN_FUNCTION, .value = ROLE_OPERATOR});
	for (size_t i = 0; i < symbol_count; i++)
		define_symbol(eqn, i);
	for (size_t i = 0; i < accent_count; i++)
		token_define(eqn, accents[i].name,
			     (struct meaning){.kind = TOKEN_ACCENT, .value = (int)i});
	token_define(eqn, "half", (struct meaning){.body = string_copy("{1 smallover 2}")});
	token_define(eqn, "nothing", (struct meaning){.body = string_copy("\"\"")});
	command_init(eqn);
}

static void free_meaning(void *meaning)
{
	free(((struct meaning *)meaning)->body);
	free(meaning);
}

void token_free_names(struct eqn *eqn)
{
	table_free(&eqn->names, free_meaning);
}

bool token_is_defined(const struct eqn *eqn, const char *name)
{
	const struct meaning *meaning = table_get(&eqn->names, name, strlen(name));

	return meaning && (meaning->body || meaning->kind != TOKEN_WORD);
}

static void read_quoted(struct eqn *eqn, struct frame *frame)
{
	const char *at = frame->next + 1;

	eqn->scratch.length = 0;
	for (; *at && *at != '"' && *at != '\n'; at++) {
		if (at[0] == '\\' && at[1] == '"')
			at++;
		else if (at[0] == '\\' && at[1] == '\\')
			buffer_add_byte(&eqn->scratch, *at++);
		buffer_add_byte(&eqn->scratch, *at);
	}
	frame->next = at + (*at == '"');
	if (*at != '"')
		eqn_fail(eqn, "quoted text has no closing '\"' on its line");
	eqn->token.kind = TOKEN_QUOTED;
	eqn->token.text = eqn_copy(eqn, buffer_string(&eqn->scratch), eqn->scratch.length);
}

static bool is_call(const struct eqn *eqn, const char *name, const char *end)
{
	const struct meaning *meaning = table_get(&eqn->names, name, (size_t)(end - name));

	return meaning && meaning->takes_arguments;
}

/* Returns whether the word is a macro's name with the "(" of its arguments next. */
static bool read_word(struct eqn *eqn, struct frame *frame, bool expand)
{
	const char *start = frame->next;
	const char *at = start;
	bool may_call = expand, calls = false;

	while (!strchr(" \n\t{}\"~^", *at) && !(at[0] == '\\' && strchr("\n", at[1]))) {
		if (*at == '(' && may_call) {
			calls = at > start && is_call(eqn, start, at);
			may_call = false;
			if (calls)
				break;
		}
		const char *end = *at == '\\' ? skip_escape(at) : at + 1;

		if (memchr(at, '\n', (size_t)(end - at)) || (at[0] == '\\' && at[1] == '"')) {
			frame->next = at + strcspn(at, "\n");
			eqn_spend(eqn, (size_t)(end - at));
			if (at[1] != '"')
				eqn_fail(eqn, "the escape '%.2s' is not finished on its line", at);
			break;
		}
		at = end;
		frame->next = at;
	}
	eqn->token.kind = TOKEN_WORD;
	eqn->token.text = eqn_copy(eqn, start, (size_t)(at - start));
	return calls;
}

static bool read_sign(struct eqn *eqn, struct frame *frame)
{
	static const struct token signs[] = {
		{.text = "{", .kind = TOKEN_OPEN},
		{.text = "}", .kind = TOKEN_CLOSE},
		{.text = "~", .kind = TOKEN_SPACE, .value = GAP_THICK},
		{.text = "^", .kind = TOKEN_SPACE, .value = GAP_THIN},
		{.text = "\t", .kind = TOKEN_TAB},
	};

	for (size_t i = 0; i < COUNT_OF(signs); i++) {
		if (*frame->next == *signs[i].text) {
			eqn->token = signs[i];
			eqn->token.place = frame->place;
			frame->next++;
			return true;
		}
	}
	return false;
}

/* Reads a token, with macros expanded if asked. Returns the meaning of a word that has one. */
static const struct meaning *read_token(struct eqn *eqn, bool expand, bool skip_tabs)
{
	for (struct frame *frame; (frame = input_skip_space(eqn, skip_tabs));) {
		eqn->token.place = frame->place;
		if (read_sign(eqn, frame))
			return NULL;
		if (*frame->next == '"') {
			read_quoted(eqn, frame);
			return NULL;
		}
		bool calls = read_word(eqn, frame, expand);
		const char *word = eqn->token.text;
		const struct meaning *meaning = table_get(&eqn->names, word, strlen(word));

		if (expand && meaning && meaning->body)
			input_push_macro(eqn, word, meaning->body, calls);
		else if (*word) /* it is empty if it was only a comment */
			return meaning;
	}
	eqn->token.kind = TOKEN_END;
	eqn->token.text = "";
	return NULL;
}

/*
 * Whether the word in hand is one that only GNU eqn reserves, and has no operand. It is then an
 * ordinary word, as it was in the eqn that the document was written for.
 */
static bool is_idle_keyword(struct eqn *eqn)
{
	struct span word = {eqn->token.text, strlen(eqn->token.text)};

	if (!span_is_among(word, "big copy include reset set space special split type"))
		return false;
	const struct frame *frame = input_skip_space(eqn, false);

	return !frame || *frame->next == '}';
}

void token_next(struct eqn *eqn)
{
	for (;;) {
		const struct meaning *meaning = read_token(eqn, true, false);

		if (!meaning || is_idle_keyword(eqn))
			return;
		eqn->token.kind = meaning->kind;
		eqn->token.value = meaning->value;
		if (meaning->kind != TOKEN_COMMAND)
			return;
		command_run(eqn, meaning->value);
	}
}

const char *token_operand(struct eqn *eqn, const char *user, bool expand)
{
	read_token(eqn, expand, true);
	if (eqn->token.kind != TOKEN_WORD && eqn->token.kind != TOKEN_QUOTED)
		eqn_fail(eqn, "'%s' needs a word after it", user);
	return eqn->token.text;
}
