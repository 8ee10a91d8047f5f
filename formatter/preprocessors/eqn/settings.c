#include "formatter/preprocessors/eqn/settings.h"

#include "common/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define PARAMETER_VALUE(name, value) .name = (value),
#define PARAMETER_ROW(name, value) {#name, offsetof(struct settings, name), value},

static const struct {
	const char *name;
	size_t offset;
	int initial;
} parameters[] = {PARAMETERS(PARAMETER_ROW)};

void settings_init(struct settings *settings)
{
	*settings = (struct settings){.script_reduction = -1, PARAMETERS(PARAMETER_VALUE)};
	settings_set_font(settings, FACE_ITALIC, "I");
	settings_set_font(settings, FACE_ROMAN, "R");
	settings_set_font(settings, FACE_BOLD, "B");
}

void settings_free(struct settings *settings)
{
	for (size_t i = 0; i < COUNT_OF(settings->fonts); i++)
		free(settings->fonts[i]);
}

int *settings_parameter(struct settings *settings, const char *name, int *initial)
{
	for (size_t i = 0; i < COUNT_OF(parameters); i++) {
		if (strcmp(parameters[i].name, name) == 0) {
			*initial = parameters[i].initial;
			return (int *)((char *)settings + parameters[i].offset);
		}
	}
	return NULL;
}

void settings_set_font(struct settings *settings, enum face face, const char *name)
{
	free(settings->fonts[face]);
	settings->fonts[face] = string_copy(name);
}

bool settings_set_size(struct settings *settings, const char *text)
{
	bool is_change = *text == '+' || *text == '-';
	int *size = is_change && !settings->size ? &settings->size_change : &settings->size;
	int number;

	if (!read_number(text, &number))
		return false;
	number += is_change ? *size : 0;
	if (abs(number) > NUMBER_MAX || (size == &settings->size && number <= 0))
		return false;
	*size = number;
	return true;
}

bool read_number(const char *text, int *number)
{
	char *end;
	long value = strtol(text, &end, 10);

	if (end == text || *end || value > NUMBER_MAX || value < -NUMBER_MAX)
		return false;
	*number = (int)value;
	return true;
}
