#include "formatter/troff/language/registers.h"

#include "formatter/troff/input/locals.h"
#include "formatter/troff/language/arithmetic.h"
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/language/slips.h"

#include <ctype.h>
#include <stdlib.h>

struct reg *register_for_writing(struct troff *t, struct name *name)
{
	struct reg **slot = locals_register(&t->input, name);

	if (*slot && (*slot)->predefined && (*slot)->predefined->gives_way)
		register_bind(slot, NULL);
	return register_in(slot);
}

bool register_is_defined(const void *name)
{
	return ((const struct name *)name)->reg != NULL;
}

bool register_exists(struct troff *t, struct name *name)
{
	const struct reg *reg = *locals_register(&t->input, name);

	return reg && (!reg->predefined || !reg->predefined->gives_way ||
		       t->core.dialect.uncommon_names_are_defined);
}

bool register_is_predefined(struct troff *t, struct name *name)
{
	const struct reg *reg = *locals_register(&t->input, name);

	return reg && reg->predefined;
}

static void *field_address(struct troff *t, const struct field *field)
{
	char *owner = (char *)t;

	if (field->owner == FIELD_OF_ENVIRONMENT)
		owner = (char *)t->setter.env;
	if (field->owner == FIELD_OF_DIVERSION)
		owner = (char *)t->page.current;
	return owner + field->offset;
}

static int64_t predefined_number(struct troff *t, const struct predefined *predefined)
{
	if (predefined->number)
		return predefined->number(t);
	if (predefined->text)
		return 0;
	const void *field = field_address(t, &predefined->field);

	if (predefined->field.size == sizeof(bool))
		return *(const bool *)field;
	return predefined->field.size == sizeof(units) ? *(const units *)field
						       : *(const int32_t *)field;
}

double register_number(struct troff *t, const struct reg *reg)
{
	return reg->predefined ? units_clamp(predefined_number(t, reg->predefined)) : reg->value;
}

static int32_t whole_part(double value)
{
	if (value >= INT32_MAX || value <= INT32_MIN)
		return value > 0 ? INT32_MAX : INT32_MIN;
	return (int32_t)value;
}

int32_t register_value(struct troff *t, struct name *name)
{
	const struct reg *reg = *locals_register(&t->input, name);

	return reg ? whole_part(register_number(t, reg)) : 0;
}

static void store_predefined(struct troff *t, const struct predefined *predefined, int32_t value)
{
	if (predefined->set)
		predefined->set(t, value);
	else if (!predefined->is_writable)
		report_mistake(&t->core, "register '%s' is read-only", predefined->name);
	else if (predefined->field.size == sizeof(units))
		*(units *)field_address(t, &predefined->field) = value;
	else
		*(int32_t *)field_address(t, &predefined->field) = value;
}

void register_store(struct troff *t, const struct name *name, struct reg *reg, double value)
{
	if (!arithmetic_is_in_range(value, reg->is_real)) {
		report_mistake(&t->core, "register '%s' would overflow", name->text);
		return;
	}
	if (reg->predefined)
		store_predefined(t, reg->predefined, whole_part(value));
	else
		reg->value = value;
	if (reg->is_watched) {
		struct buffer text = {0};

		register_spell(t, reg, &text);
		report_note(&t->core, "register '%s' is now %s", name->text, buffer_string(&text));
		buffer_free(&text);
	}
}

void register_set(struct troff *t, struct name *name, int32_t value)
{
	struct reg *reg = register_for_writing(t, name);

	reg->is_real = false;
	register_store(t, name, reg, value);
}

bool register_set_from_text(struct troff *t, struct name *name, const char *expression)
{
	size_t depth = t->input.depth;
	int32_t value;

	text_add_foreign(input_scratch(&t->input), expression, strlen(expression));
	input_push_scratch(&t->input, SOURCE_ENCLOSED);
	token_next(t);
	bool is_valid = expression_read(t, 'u', &value);

	input_pop_to(&t->input, depth);
	if (is_valid)
		register_set(t, name, value);
	return is_valid;
}

/* Troff's numerals go on past m: w is five thousand and z ten thousand. */
static void spell_roman(int64_t number, struct buffer *text)
{
	static const char letters[] = "zwmdclxvi";

	for (; number >= 10000; number -= 10000)
		buffer_add_byte(text, 'z');
	const char *ten = letters;

	for (int64_t place = 1000; place; place /= 10, ten += 2) {
		int64_t digit = number / place % 10;

		if (digit % 5 == 4) {
			buffer_add(text, (char[]){ten[2], ten[digit == 4]}, 2);
			continue;
		}
		if (digit >= 5)
			buffer_add_byte(text, ten[1]);
		for (digit %= 5; digit; digit--)
			buffer_add_byte(text, ten[2]);
	}
}

static void spell_alphabetic(int64_t number, struct buffer *text)
{
	char letters[8];
	size_t first = sizeof letters;

	for (; number; number = (number - 1) / 26)
		letters[--first] = (char)('a' + (number - 1) % 26);
	buffer_add(text, letters + first, sizeof letters - first);
}

void register_spell_real(double value, struct buffer *text)
{
	buffer_printf(text, "%.6f", value);
	while (text->bytes[text->length - 1] == '0')
		text->length--;
	text->length -= text->bytes[text->length - 1] == '.';
}

void register_spell(struct troff *t, const struct reg *reg, struct buffer *text)
{
	enum { LARGEST_ROMAN = 39999 };

	if (reg->predefined && reg->predefined->text) {
		reg->predefined->text(t, text);
		return;
	}
	if (reg->is_real) {
		register_spell_real(reg->value, text);
		return;
	}
	int64_t number = (int64_t)register_number(t, reg);
	char format = (char)tolower(reg->format);

	if (number < 0)
		buffer_add_byte(text, '-');
	number = llabs(number);
	size_t start = text->length;

	if (format == 'i' && number > LARGEST_ROMAN)
		report_mistake(&t->core, "%lld is too large for a Roman numeral",
			       (long long)number);
	if (format == 'i' && number && number <= LARGEST_ROMAN)
		spell_roman(number, text);
	else if (format == 'a' && number)
		spell_alphabetic(number, text);
	else if (format == '1' && reg->digits > 1)
		buffer_printf(text, "%0*lld", reg->digits, (long long)number);
	else
		buffer_add_number(text, number);
	for (size_t i = start; i < text->length && format != reg->format; i++)
		text->bytes[i] = (char)toupper(text->bytes[i]);
}

void register_interpolate(struct troff *t, struct name *name, int step)
{
	struct reg **slot = locals_register(&t->input, name);

	if (!*slot)
		report_unknown(&t->core, slips_category(t, WARN_REG), "register", name->text,
			       &t->core.names.table, register_is_defined, "");
	struct reg *reg = register_in(slot);

	if (step)
		register_store(t, name, reg, register_number(t, reg) + step * reg->increment);
	if (register_is_plain(reg)) {
		input_push_number(&t->input, (long long)register_number(t, reg));
		return;
	}
	/* Finding the value may push input, which would overwrite input_scratch's buffer. */
	struct buffer text = {0};

	register_spell(t, reg, &text);
	buffer_add(input_scratch(&t->input), text.bytes, text.length);
	input_push_scratch(&t->input, SOURCE_BYTES);
	buffer_free(&text);
}

void register_interpolate_format(struct troff *t, struct name *name)
{
	const struct reg *reg = *locals_register(&t->input, name);

	if (!reg)
		return;
	if (reg->format == '1')
		buffer_printf(input_scratch(&t->input), "%0*d", reg->digits, 0);
	else
		buffer_add_byte(input_scratch(&t->input), reg->format);
	input_push_scratch(&t->input, SOURCE_BYTES);
}
