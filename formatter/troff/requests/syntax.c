/* How input is read: the escape and control characters, and the dialect (manual, §10). */
#include "common/text/text_reader.h"
#include "common/text/unicode.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/requests/requests.h"

static int read_symbol(struct troff *t, int otherwise)
{
	if (!operand_follows(t))
		return otherwise;
	if (!t->token.c)
		report_mistake(&t->core, "%s is not a plain character",
			       token_describe(t, &t->token));
	int c = t->token.c ? t->token.c : otherwise;

	token_skip_line(t);
	return c;
}

static void set_escape(struct troff *t)
{
	t->lexer.escape = read_symbol(t, '\\');
}

static void turn_escapes_off(struct troff *t)
{
	token_skip_line(t);
	t->lexer.escape = 0;
}

static void save_escape(struct troff *t)
{
	t->lexer.saved_escape = t->lexer.escape;
}

static void restore_escape(struct troff *t)
{
	t->lexer.escape = t->lexer.saved_escape;
}

static void switch_escapes(struct troff *t, bool off)
{
	t->lexer.has_turned_off |= off;
	for (; operand_follows(t); token_next(t)) {
		if (t->token.c > ' ' && t->token.c < 0x80 && off)
			t->lexer.escape_states[t->token.c] |= ESCAPE_TURNED_OFF;
		else if (t->token.c > ' ' && t->token.c < 0x80)
			t->lexer.escape_states[t->token.c] &= (uint8_t)~ESCAPE_TURNED_OFF;
		else
			report_mistake(&t->core, "%s names no escape",
				       token_describe(t, &t->token));
	}
}

REQUEST_VARIANT(disable_escapes, switch_escapes, true)
REQUEST_VARIANT(enable_escapes, switch_escapes, false)

static void set_control(struct troff *t)
{
	t->setter.env->settings.control = read_symbol(t, '.');
}

static void set_no_break_control(struct troff *t)
{
	t->setter.env->settings.no_break_control = read_symbol(t, '\'');
}

/* As in Heirloom troff, the author's .cp also asks for GNU's meanings again. */
static void set_compatibility(struct troff *t)
{
	input_set_compatible(&t->input, operand_switch(t));
	if (input_origin(&t->input) == ORIGIN_AUTHOR)
		dialect_prefer_heirloom(&t->core.dialect, false);
}

static void set_extension_level(struct troff *t)
{
	int32_t level;

	if (!operand_number(t, 0, &level))
		return;
	t->core.dialect.extension_level = (int)units_min(units_max(level, 0), 3);
	dialect_prefer_heirloom(&t->core.dialect, true);
	input_set_compatible(&t->input, level < 2);
	if (!t->fonts.settings->has_chosen_space_widths)
		fonts_edit(&t->fonts)->ignores_space_widths = true;
	if (t->core.dialect.year_has_two_digits)
		register_set(t, name_of(&t->core, "yr"),
			     register_value(t, name_of(&t->core, "year")) - 1900);
	t->core.dialect.year_has_two_digits = false;
}

static void be_nroff(struct troff *t)
{
	t->core.nroff = true;
}

static void be_troff(struct troff *t)
{
	t->core.nroff = false;
}

/* The language's patterns are in the same encoding as its macro file. */
static void set_stray_encoding(struct troff *t)
{
	enum { STEPS_PER_ENCODING = 100000 };
	const struct name *name = operand_long_name(t, REQUIRED);
	uint32_t *meanings = t->input.stray_meanings;

	budget_spend(&t->core, STEPS_PER_ENCODING);
	if (name && !text_encoding_upper_half(name->text, meanings))
		report_mistake(&t->core, "there is no encoding named '%s'", name->text);
	for (size_t i = 0; i < 0x80 && meanings[i]; i++)
		t->setter.hyphenator.pattern_codes[0x80 + i] = unicode_lower(meanings[i]);
}

/* The file that has this request is decoded by it from the start; see text_reader.h. */
static void set_locale(struct troff *t)
{
	const struct name *locale = operand_long_name(t, REQUIRED);

	if (!locale)
		return;
	const char *dot = strchr(locale->text, '.');
	const char *encoding =
		dot ? name_intern(&t->core, dot + 1, strcspn(dot + 1, "@"))->text : NULL;

	t->interpreter.locale = locale->text;
	if (encoding && !text_encoding_is_known(encoding))
		report_mistake(&t->core, "there is no encoding named '%s'", encoding);
	else
		t->interpreter.encoding = encoding;
}

const struct request syntax_requests[] = {
	{"c2", set_no_break_control, 0},
	{"cc", set_control, 0},
	{"cp", set_compatibility, 0},
	{"do", interpreter_call_with_long_names, REQUEST_CONTINUES},
	{"ec", set_escape, 0},
	{"ecr", restore_escape, 0},
	{"ecs", save_escape, 0},
	{"encoding", set_stray_encoding, REQUEST_UNCOMMON},
	{"eo", turn_escapes_off, 0},
	{"escoff", disable_escapes, REQUEST_UNCOMMON},
	{"escon", enable_escapes, REQUEST_UNCOMMON},
	{"lc_ctype", set_locale, REQUEST_UNCOMMON},
	{"nroff", be_nroff, 0},
	{"troff", be_troff, 0},
	{"xflag", set_extension_level, REQUEST_SETS_SYNTAX},
	{0},
};
