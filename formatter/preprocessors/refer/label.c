#include "formatter/preprocessors/refer/label.h"

#include "formatter/preprocessors/refer/expression.h"
#include "formatter/preprocessors/refer/sort.h"
#include "formatter/preprocessors/refer/token.h"

#include <ctype.h>

struct evaluation {
	const struct reference *reference;
	const struct settings *settings;
	struct budget *budget;
	bool tentative;
};

static void add_alphabetic(struct buffer *out, long number, char first)
{
	enum { LETTERS = 26 };

	if (number > LETTERS)
		add_alphabetic(out, (number - 1) / LETTERS, first);
	buffer_add_byte(out, first + (int)((number - 1) % LETTERS));
}

static void add_roman(struct buffer *out, long number, bool upper)
{
	static const struct {
		int value;
		const char *digits;
	} numerals[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
			{90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
			{5, "v"},    {4, "iv"},   {1, "i"}};

	for (size_t i = 0; i < COUNT_OF(numerals); i++)
		for (; number >= numerals[i].value; number -= numerals[i].value)
			add_in_case(out, numerals[i].digits, upper);
}

static void add_serial(struct buffer *out, const struct expression *format, long serial)
{
	if (format->letter == '0')
		buffer_printf(out, "%0*ld", format->width, format->number + serial - 1);
	else if (tolower(format->letter) == 'a')
		add_alphabetic(out, serial, format->letter);
	else
		add_roman(out, serial, format->letter == 'I');
}

static void add_authors(struct buffer *out, const struct evaluation *evaluation)
{
	const struct reference *reference = evaluation->reference;
	size_t count;
	const struct field *authors = record_authors(&reference->record, &count);

	if (evaluation->tentative) {
		budget_spend(evaluation->budget, reference->size);
		add_authors_key(out, &reference->record);
	} else if (reference->authors) {
		buffer_add_string(out, reference->authors);
	} else {
		for (size_t i = 0; i < count && out->length <= FIELD_BYTES_MAX; i++) {
			buffer_add_string(out, joint_before_name(evaluation->settings, i, count));
			buffer_add_string(out, authors[i].text);
		}
	}
}

static void add_field(struct buffer *out, const struct record *record,
		      const struct expression *field)
{
	size_t count;
	const struct field *fields = record_fields(record, field->letter, &count);

	if (field->number < 1 || (size_t)field->number > count)
		return;
	/* A label is one line, even if the field is a macro. */
	for (const char *c = fields[field->number - 1].text; *c; c++)
		buffer_add_byte(out, *c == '\n' ? ' ' : *c);
}

static void add_modified(struct buffer *out, const char *text, char how,
			 const struct settings *settings)
{
	struct span part = how == 'n' ? name_last(text) : date_year(text);

	if (how == 'l' || how == 'u')
		add_in_case(out, text, how == 'u');
	else if (how == 'c')
		add_in_small_capitals(out, text);
	else if (how == 'r')
		name_add_reversed(out, text);
	else if (how == 'a')
		name_add_abbreviated(out, text, settings->initial_endings);
	else if (how == '+')
		buffer_add(out, text, (size_t)(part.start - text));
	else if (how == '-')
		buffer_add_string(out, part.start + part.length);
	else
		buffer_add(out, part.start, part.length);
}

static void evaluate(struct label *label, const struct expression *expression,
		     const struct evaluation *evaluation);

/* The operations that look at their first operand's value without adding it as it is. */
static void evaluate_on_value(struct label *label, const struct expression *expression,
			      const struct evaluation *evaluation)
{
	struct label operand = {0};

	evaluate(&operand, expression->operands[0], evaluation);
	const char *value = buffer_string(&operand.text);

	if (expression->operation == OP_LETTERS)
		add_letters(&label->text, value, expression->number);
	else if (expression->operation == OP_MODIFY)
		add_modified(&label->text, value, expression->letter, evaluation->settings);
	else
		evaluate(label, expression->operands[*value ? 1 : 2], evaluation);
	buffer_free(&operand.text);
}

/* The operations that start by adding their first operand. */
static void evaluate_in_turn(struct label *label, const struct expression *expression,
			     const struct evaluation *evaluation)
{
	struct buffer *text = &label->text;
	size_t start = text->length;
	enum operation operation = expression->operation;

	evaluate(label, expression->operands[0], evaluation);
	bool is_empty = text->length == start;
	bool replaces =
		operation == OP_REPLACE_HYPHEN && !is_empty && text->bytes[text->length - 1] == '-';

	if (operation == OP_SEPARATOR && !label->has_two_parts)
		*label = (struct label){*text, true, start, text->length};
	text->length -= replaces;
	if (label->second_start > text->length)
		label->has_two_parts = false;
	if (operation == OP_JOIN || replaces || (operation == OP_OR && is_empty))
		evaluate(label, expression->operands[1], evaluation);
}

static void evaluate(struct label *label, const struct expression *expression,
		     const struct evaluation *evaluation)
{
	const struct reference *reference = evaluation->reference;

	if (!expression)
		return;
	switch (expression->operation) {
	case OP_FIELD:
		add_field(&label->text, &reference->record, expression);
		break;
	case OP_LITERAL:
		buffer_add_string(&label->text, expression->text);
		break;
	case OP_AUTHORS:
		add_authors(&label->text, evaluation);
		break;
	case OP_SERIAL:
		if (!evaluation->tentative)
			add_serial(&label->text, expression, reference->serial);
		break;
	case OP_IF_SHARED:
		if (!evaluation->tentative && !reference->is_unique)
			evaluate(label, expression->operands[0], evaluation);
		break;
	case OP_LETTERS:
	case OP_MODIFY:
	case OP_AND:
	case OP_CHOOSE:
		evaluate_on_value(label, expression, evaluation);
		break;
	default:
		evaluate_in_turn(label, expression, evaluation);
	}
	budget_spend_on_field(evaluation->budget, label->text.length);
}

void label_tentatively(struct reference *reference, const struct settings *settings,
		       struct budget *budget)
{
	struct label label = {0};

	evaluate(&label, settings->label, &(struct evaluation){reference, settings, budget, true});
	reference->tentative_label = buffer_take(&label.text);
}

void label_finally(struct reference *reference, const struct settings *settings,
		   struct budget *budget)
{
	const struct evaluation evaluation = {reference, settings, budget, false};

	evaluate(&reference->label, settings->label, &evaluation);
	evaluate(&reference->short_label, settings->short_label, &evaluation);
	evaluate(&reference->date, settings->date_label, &evaluation);
	buffer_string(&reference->label.text);
	if (reference->date.text.length)
		buffer_string(&reference->date.text);
}
