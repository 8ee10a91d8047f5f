#include "formatter/troff/input/arguments.h"

#include "formatter/troff/input/source.h"

#include <stdlib.h>

struct arguments *arguments_new(struct input *input)
{
	struct arguments *arguments = input->spare_arguments;

	if (!arguments)
		return memory_new(1, sizeof *arguments);
	input->spare_arguments = arguments->next_spare;
	arguments->text.length = arguments->first = arguments->count = arguments->counted = 0;
	return arguments;
}

static void charge(struct input *input, struct arguments *arguments)
{
	size_t before = arguments->counted;

	arguments->counted = arguments->text.length + arguments->count * sizeof *arguments->items;
	budget_store(input->core, (int64_t)arguments->counted - (int64_t)before);
}

void arguments_add(struct input *input, struct arguments *arguments, struct argument argument)
{
	RESERVE(arguments->items, arguments->capacity, arguments->count + 1);
	arguments->items[arguments->count++] = argument;
	charge(input, arguments);
}

struct arguments *arguments_copy(struct input *input, const struct arguments *original)
{
	struct arguments *copy = arguments_new(input);

	if (!original)
		return copy;
	copy->origin = original->origin;
	budget_spend(input->core, original->text.length + original->count);
	buffer_add(&copy->text, original->text.bytes, original->text.length);
	for (size_t i = original->first; i < original->count; i++)
		arguments_add(input, copy, original->items[i]);
	return copy;
}

void arguments_release(struct input *input, struct arguments *arguments)
{
	enum { LARGEST_KEPT = 1 << 14 };

	input->core->budget.memory -= (int64_t)arguments->counted;
	if (arguments->counted > LARGEST_KEPT) {
		buffer_free(&arguments->text);
		free(arguments->items);
		free(arguments);
		return;
	}
	arguments->next_spare = input->spare_arguments;
	input->spare_arguments = arguments;
}

size_t arguments_available(const struct input *input)
{
	const struct source *caller = input_caller(input);

	return caller ? caller->arguments->count - caller->arguments->first : 0;
}
