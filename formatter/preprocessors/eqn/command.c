#include "formatter/preprocessors/eqn/command.h"

#include "common/font/system_font.h"
#include "formatter/preprocessors/eqn/math_font.h"
#include "formatter/preprocessors/eqn/word.h"

enum definition { DEFINE_ALWAYS, DEFINE_SIMPLE, DEFINE_FOR_TROFF, DEFINE_FOR_NROFF };

/* Each handler is given the command's name, and the variant from its row of the table. */
typedef void handler(struct eqn *eqn, const char *name, int variant);

static void run_define(struct eqn *eqn, const char *name, int variant)
{
	const char *macro = token_operand(eqn, name, false);
	const char *body = input_delimited(eqn, name);

	if (variant != (eqn->settings.nroff ? DEFINE_FOR_TROFF : DEFINE_FOR_NROFF))
		token_define(eqn, macro,
			     (struct meaning){.body = string_copy(body),
					      .takes_arguments = variant != DEFINE_SIMPLE});
}

static void run_undef(struct eqn *eqn, const char *name, int variant)
{
	(void)variant;
	token_define(eqn, token_operand(eqn, name, false), (struct meaning){.kind = TOKEN_WORD});
}

static void run_ifdef(struct eqn *eqn, const char *name, int variant)
{
	bool is_defined = token_is_defined(eqn, token_operand(eqn, name, false));
	const char *text = input_delimited(eqn, name);

	(void)variant;
	if (is_defined)
		input_push(eqn, text, eqn->token.place, false);
}

static void run_include(struct eqn *eqn, const char *name, int variant)
{
	(void)variant;
	input_push_file(eqn, token_operand(eqn, name, true));
}

/* The delimiters may be any characters, so they are not read as a token. */
static void run_delim(struct eqn *eqn, const char *name, int variant)
{
	struct frame *frame = input_skip_space(eqn, true);
	const char *word = "";

	(void)variant;
	if (frame) {
		word = eqn_copy(eqn, frame->next, strcspn(frame->next, " \t\n"));
		frame->next += strlen(word);
	}
	if (strcmp(word, "off") == 0)
		eqn->delimiting = false;
	else if (strcmp(word, "on") == 0 && !eqn->filter.code.classic)
		eqn->delimiting = eqn->delimiters[0][0];
	else if (!eqn_set_delimiters(eqn, word))
		eqn_fail(eqn, "'%s' needs two characters, 'on' or 'off'", name);
}

static void run_font(struct eqn *eqn, const char *name, int variant)
{
	settings_set_font(&eqn->settings, (enum face)variant, token_operand(eqn, name, true));
}

static void run_size(struct eqn *eqn, const char *name, int variant)
{
	const char *size = token_operand(eqn, name, true);

	(void)variant;
	if (!settings_set_size(&eqn->settings, size))
		eqn_fail(eqn, "'%s' needs a size in whole points, not '%s'", name, size);
}

static int number_operand(struct eqn *eqn, const char *name)
{
	const char *text = token_operand(eqn, name, true);
	int number;

	if (!read_number(text, &number))
		eqn_fail(eqn, "'%s' needs a whole number of at most %d, not '%s'", name, NUMBER_MAX,
			 text);
	return number;
}

/* The variant says whether it is `reset`. */
static void run_set(struct eqn *eqn, const char *name, int variant)
{
	const char *which = token_operand(eqn, name, true);
	int initial;
	int *parameter = settings_parameter(&eqn->settings, which, &initial);

	if (!parameter)
		eqn_fail(eqn, "no parameter is named '%s'", which);
	*parameter = variant ? initial : number_operand(eqn, name);
}

static void run_space(struct eqn *eqn, const char *name, int variant)
{
	int amount = number_operand(eqn, name);

	(void)variant;
	eqn->equation.has_space = true;
	if (amount < 0)
		eqn->equation.space_below = -amount;
	else
		eqn->equation.space_above = amount;
}

enum role command_role(struct eqn *eqn, const char *name)
{
	static const char *const names[ROLE_COUNT] = {"ordinary",    "operator", "binary",
						      "relation",    "opening",  "closing",
						      "punctuation", "inner",    "suppress"};

	for (enum role role = 0; role < ROLE_COUNT; role++)
		if (strcmp(names[role], name) == 0)
			return role;
	eqn_fail(eqn, "no type is named '%s'", name);
}

static void run_chartype(struct eqn *eqn, const char *name, int variant)
{
	const char *type_name = token_operand(eqn, name, true);
	const char *text = token_operand(eqn, name, false);
	bool is_letter = strcmp(type_name, "letter") == 0;
	bool is_face = is_letter || strcmp(type_name, "digit") == 0;
	enum role role = is_face ? ROLE_ORDINARY : command_role(eqn, type_name);

	(void)variant;
	while (*text) {
		const char *key = word_character(eqn, &text)->text;
		struct table_entry *entry = table_enter(&eqn->character_types, key, strlen(key));

		if (!entry->value)
			entry->value = memory_new(1, sizeof(struct character_type));
		struct character_type *type = entry->value;

		type->has_letter |= is_face;
		type->has_role |= !is_face;
		type->is_letter = is_face ? is_letter : type->is_letter;
		type->role = is_face ? type->role : role;
	}
}

static struct math_font *open_math_font(struct eqn *eqn, const char *name)
{
	enum { OPENING_COST = 1 << 18 };

	eqn_spend(eqn, OPENING_COST);
	if (!eqn->device)
		eqn_fail(eqn, "a math font needs one of this troff's own devices");
	if (eqn->filter.untrusted)
		eqn->device->confinement = &eqn->roots;
	const struct font *font = system_font_open(eqn->device, name, false, false);

	if (!font)
		eqn_fail(eqn, "no installed font is named '%s'", name);
	struct math_font *math = math_font_open(font, name);

	if (!math)
		eqn_fail(eqn, "'%s' is not a math font: it has no MATH table", name);
	return math;
}

static void run_mathfont(struct eqn *eqn, const char *name, int variant)
{
	const char *font = token_operand(eqn, name, true);

	(void)variant;
	if (eqn->output != OUTPUT_TROFF)
		return;
	eqn->settings.math = table_get(&eqn->math_fonts, font, strlen(font));
	if (eqn->settings.math || strcmp(font, "off") == 0)
		return;
	eqn->settings.math = open_math_font(eqn, font);
	table_enter(&eqn->math_fonts, font, strlen(font))->value = eqn->settings.math;
}

static const struct {
	const char *name;
	handler *run;
	int variant;
} commands[] = {
	{"define", run_define, DEFINE_ALWAYS},
	{"sdefine", run_define, DEFINE_SIMPLE},
	{"tdefine", run_define, DEFINE_FOR_TROFF},
	{"ndefine", run_define, DEFINE_FOR_NROFF},
	{"undef", run_undef, 0},
	{"ifdef", run_ifdef, 0},
	{"include", run_include, 0},
	{"copy", run_include, 0},
	{"delim", run_delim, 0},
	{"gfont", run_font, FACE_ITALIC},
	{"gifont", run_font, FACE_ITALIC},
	{"grfont", run_font, FACE_ROMAN},
	{"gbfont", run_font, FACE_BOLD},
	{"gsize", run_size, 0},
	{"set", run_set, false},
	{"reset", run_set, true},
	{"space", run_space, 0},
	{"chartype", run_chartype, 0},
	{"mathfont", run_mathfont, 0},
};

void command_init(struct eqn *eqn)
{
	for (size_t i = 0; i < COUNT_OF(commands); i++)
		token_define(eqn, commands[i].name,
			     (struct meaning){.kind = TOKEN_COMMAND, .value = (int)i});
}

void command_run(struct eqn *eqn, int index)
{
	commands[index].run(eqn, commands[index].name, commands[index].variant);
}
