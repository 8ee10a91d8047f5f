#include "formatter/troff/core/dialect.h"

#include "common/base/memory.h"

#include <string.h>

static bool names_foreign_driver(const struct device *device)
{
	static const char *const ours[] = {"dpost", "dcairo", "dpng", "dterm"};
	const char *driver = device_setting(device, "postpro");

	for (size_t i = 0; driver && i < COUNT_OF(ours); i++) {
		if (strncmp(driver, ours[i], strlen(ours[i])) == 0)
			return false;
	}
	return driver != NULL;
}

struct dialect dialect_for(const struct device *device, bool compatible)
{
	bool manual = device->classic || compatible;
	bool plan9 = compatible && device->classic;

	return (struct dialect){
		.sizes_round_up = manual && !plan9,
		.dashes_always_break = manual,
		.exceptions_cover_plural = manual,
		.spaces_are_fixed = manual && device->terminal,
		.device_register_is_nroffs = manual,
		.preview_register_in_nroff = manual,
		.bold_spares_specials = manual,
		.size_zero_is_previous = manual,
		.sizes_are_in_blocks = manual,
		.input_place_ignores_breaks = manual,
		.year_has_two_digits = device->classic,

		.claims_gnu = !plan9,
		.names_are_not_unicode = plan9,
		.missing_glyphs_are_em = plan9,
		.driver_searches_fonts = plan9,
		.sentence_end_is_strict = plan9,
		.centres_trailing_spaces = plan9,
		.length_omits_open_word = plan9,
		.dash_needs_hyphen_room = plan9,
		.spread_side_counts_all_lines = plan9,
		.ideographs_are_letters = plan9,
		.spaces_take_next_font = plan9,
		.empty_branch_takes_next_line = !plan9,

		.foreign_driver = names_foreign_driver(device),
	};
}
