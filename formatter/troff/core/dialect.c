#include "formatter/troff/core/dialect.h"

#include "common/base/buffer.h"

#include <stdlib.h>
#include <unistd.h>

/* Our drivers are installed beside us; a description that names any other is another troff's. */
static bool names_foreign_driver(const struct device *device)
{
	const char *driver = device_setting(device, "postpro");
	struct buffer path = {0};

	if (!driver)
		return false;
	char *directory = program_directory();

	buffer_printf(&path, "%s/%s%.*s", directory, PROGRAM_PREFIX, (int)strcspn(driver, " \t"),
		      driver);
	bool is_foreign = access(buffer_string(&path), X_OK) != 0;

	buffer_free(&path);
	free(directory);
	return is_foreign;
}

struct dialect dialect_for(const struct device *device, bool compatible)
{
	bool manual = device->classic || compatible;
	bool plan9 = compatible && device->classic;
	bool foreign = names_foreign_driver(device);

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

		.lacks_gnu_escapes = plan9,
		.diverted_backslash_is_escape = plan9,
		.diversion_trap_springs_once = plan9,
		.follows_plan9 = plan9,

		.claims_gnu = !plan9,
		.has_extra_scales = !plan9,
		.warns_of_unspread_lines = !plan9,
		.empty_branch_takes_next_line = !plan9,
		.breaking_dashes_do_not_kern = !plan9,
		.kerning_drops_left_correction = !plan9,
		.left_correction_forbids_hyphen = !plan9,
		.rules_are_drawn = !device->classic && !device->terminal && !foreign,

		.fonts_must_be_described = foreign,
		.missing_fonts_have_no_stand_in = foreign,
		.styles_must_be_listed = foreign,
		.glyphs_go_by_name = foreign,
		.missing_glyphs_are_dropped = foreign,
		.glyphs_cannot_stretch = foreign,
		.accents_take_a_cell = foreign,
		.named_spaces_are_glyphs = foreign,
		.newline_parts_ideographs = foreign,
		.lacks_standard_colours = foreign,
		.ignores_system_paper = foreign,
		.device_text_keeps_escapes = foreign,
		.asciify_stops_at_ascii = foreign,
	};
}

void dialect_prefer_heirloom(struct dialect *dialect, bool on)
{
	dialect->uncommon_names_are_defined = on;
	dialect->uncommon_escapes_always_count = on;
	dialect->escape_a_makes_anchor = on;
	dialect->has_printers_numbers = on;
	dialect->position_zero_is_next_free = on;
	dialect->mount_prefers_installed = on;
	dialect->diversion_trap_springs_once = on || dialect->follows_plan9;
	dialect->ftr_translates_characters = on;
	dialect->zoom_is_a_factor = on;
	dialect->picture_sizes_have_fractions = on;
	dialect->version_registers_measure_line = on;
}
