#include "drivers/dterm/terminal.h"

#include "common/base/diag.h"
#include "drivers/dterm/sequence.h"

#include <stdlib.h>

static bool setting_is(const struct device *device, const char *keyword, const char *value)
{
	const char *setting = device_setting(device, keyword);

	return setting && strcmp(setting, value) == 0;
}

static void read_codes(struct terminal *terminal)
{
	static const char *const keywords[CODE_COUNT] = {
		[CODE_START] = "start",
		[CODE_FINISH] = "finish",
		[CODE_BOLD_ON] = "bold_on",
		[CODE_BOLD_OFF] = "bold_off",
		[CODE_UNDERLINE_ON] = "underline_on",
		[CODE_UNDERLINE_OFF] = "underline_off",
		[CODE_HALF_UP] = "half_up",
		[CODE_HALF_DOWN] = "half_down",
		[CODE_LINE_UP] = "line_up",
	};

	for (size_t i = 0; i < CODE_COUNT; i++) {
		const char *setting = device_setting(terminal->device, keywords[i]);

		if (setting)
			font_unescape(setting, &terminal->codes[i]);
	}
}

bool terminal_open(struct terminal *terminal, struct device *device)
{
	*terminal = (struct terminal){.device = device, .method = BY_SGR};
	if (!device->terminal) {
		diag_error(NOWHERE, "device '%s' is not a terminal", device->name);
		return false;
	}
	terminal->font = font_open(device, "R");
	if (!terminal->font) {
		diag_error(NOWHERE, "cannot read font 'R' of device '%s'", device->name);
		return false;
	}
	terminal->utf8 = device->unicode || setting_is(device, "encoding", "utf8");
	if (setting_is(device, "emphasis", "overstrike"))
		terminal->method = BY_OVERSTRIKE;
	else if (setting_is(device, "emphasis", "codes"))
		terminal->method = BY_CODES;
	read_codes(terminal);
	for (unsigned arms = 1; arms <= ARM_ALL; arms++)
		terminal->rules[arms] = sequence_of_rule(terminal, arms);
	return true;
}

void terminal_add_code(const struct terminal *terminal, enum code code, struct buffer *out)
{
	buffer_add(out, terminal->codes[code].bytes, terminal->codes[code].length);
}

bool terminal_reverses(const struct terminal *terminal)
{
	return terminal->codes[CODE_HALF_UP].length && terminal->codes[CODE_HALF_DOWN].length;
}

void terminal_close(struct terminal *terminal)
{
	for (size_t i = 0; i < CODE_COUNT; i++)
		buffer_free(&terminal->codes[i]);
	for (size_t i = 0; i < COUNT_OF(terminal->rules); i++)
		free(terminal->rules[i]);
	*terminal = (struct terminal){0};
}
