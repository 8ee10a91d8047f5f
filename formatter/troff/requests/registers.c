/* Number registers (manual, §8). */
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/fast_expression.h"
#include "formatter/troff/language/fast_names.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

/* With a `sign`, the value is a change. */
static inline void store(struct troff *t, const struct name *name, struct reg *reg, int sign,
			 double value, bool real)
{
	if (sign) {
		double base = register_number(t, reg);

		value = (real || !reg->is_real ? base : (double)(int64_t)base) + sign * value;
	}
	if (reg->is_real && !real)
		reg->increment = (double)(int64_t)reg->increment;
	reg->is_real = real && !reg->predefined;
	register_store(t, name, reg, value);
}

static void define(struct troff *t, bool real, bool local)
{
	struct name *name = operand_name(t, REQUIRED);
	double value;
	int sign;

	if (!name || !expression_read_number(t, 'u', real, &sign, &value))
		return;
	struct reg *reg = local ? register_in(&locals_find(&t->input, name, true)->reg)
				: register_for_writing(t, name);

	store(t, name, reg, sign, value, real);
	if ((t->token.kind == TOKEN_SPACE || t->token.kind == TOKEN_TAB) && operand_follows(t) &&
	    expression_read_number(t, 'u', real, NULL, &value))
		register_for_writing(t, name)->increment = value;
}

static const char *define_whole_fast(const struct fast_input *in, const char *at)
{
	struct troff *t = in->t;
	struct name *name = fast_name(in, &at);
	double value;
	int sign;

	at = name && !register_is_predefined(t, name)
		     ? fast_expression_at(in, at, 'u', &sign, &value)
		     : NULL;
	if (!at || *at != '\n')
		return NULL;
	at = fast_end_line(in, at);
	store(t, name, register_for_writing(t, name), sign, value, false);
	return at;
}

#define DEFINITION(function, real, local) \
	static void function(struct troff *t) \
	{ \
		define(t, real, local); \
	}

DEFINITION(define_whole, false, false)
DEFINITION(define_real, true, false)
DEFINITION(define_local_whole, false, true)
DEFINITION(define_local_real, true, true)

static void assign_format(struct troff *t)
{
	enum { MOST_DIGITS = 100 };
	struct name *name = operand_name(t, REQUIRED);
	int digits = 0;

	if (!name || !operand_follows(t))
		return;
	char format = t->token.c < 0x80 && t->token.c && strchr("iIaA", t->token.c)
			      ? (char)t->token.c
			      : '1';

	for (; t->token.c >= '0' && t->token.c <= '9'; token_next(t))
		digits += digits < MOST_DIGITS;
	struct reg *reg = register_for_writing(t, name);
	const struct predefined *predefined = reg->predefined;

	if (format == '1' && !digits) {
		report_mistake(&t->core, "a format is digits or one of i, I, a and A, not %s",
			       token_describe(t, &t->token));
	} else if (predefined && !predefined->is_writable && !predefined->set) {
		report_mistake(&t->core, "register '%s' is read-only", name->text);
	} else {
		reg->format = format;
		reg->digits = digits;
	}
}

static void note_fate(struct troff *t, struct name *name, const char *fate,
		      const struct name *other)
{
	const struct reg *reg = *locals_register(&t->input, name);

	if (reg && reg->is_watched)
		report_note(&t->core, "register '%s' %s%s", name->text, fate,
			    other ? other->text : "");
}

static void remove_registers(struct troff *t)
{
	for (struct name *name; (name = operand_name(t, OPTIONAL));) {
		note_fate(t, name, "is removed", NULL);
		register_bind(locals_register(&t->input, name), NULL);
	}
}

/* A local register's other name is local too. */
static bool bind_other_name(struct troff *t, struct name *old, struct name *fresh)
{
	struct reg **slot = locals_register(&t->input, old);

	if (!*slot) {
		report_unknown(&t->core, WARN_REG, "register", old->text, &t->core.names.table,
			       register_is_defined, "");
		return false;
	}
	register_bind(slot == &old->reg ? &fresh->reg : &locals_find(&t->input, fresh, true)->reg,
		      *slot);
	return true;
}

static void rename_register(struct troff *t)
{
	struct name *old = operand_name(t, REQUIRED);
	struct name *fresh = old ? operand_name(t, REQUIRED) : NULL;

	if (fresh && fresh != old && bind_other_name(t, old, fresh)) {
		note_fate(t, old, "is renamed ", fresh);
		register_bind(locals_register(&t->input, old), NULL);
	}
}

static void alias_register(struct troff *t)
{
	struct name *fresh = operand_name(t, REQUIRED);
	struct name *old = fresh ? operand_name(t, REQUIRED) : NULL;

	if (old && bind_other_name(t, old, fresh))
		note_fate(t, old, "is also called ", fresh);
}

const struct request register_requests[] = {
	{"af", assign_format, 0},
	{"aln", alias_register, 0},
	{"lnr", define_local_whole, REQUEST_UNCOMMON},
	{"lnrf", define_local_real, REQUEST_UNCOMMON},
	{"nr", define_whole, 0},
	{"nrf", define_real, REQUEST_UNCOMMON},
	{"rnn", rename_register, 0},
	{"rr", remove_registers, 0},
	{0},
};

const struct fast_request_entry fast_register_requests[] = {{"nr", define_whole_fast}, {0}};
