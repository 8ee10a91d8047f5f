/*
 * Every way in which the troffs behave differently, each named once, for the behaviour and not for
 * the troff. doc/compatibility.md describes them for users. Long names are not here: .cp and .do
 * switch them as input is read.
 */
#ifndef FORMATTER_TROFF_CORE_DIALECT_H
#define FORMATTER_TROFF_CORE_DIALECT_H

#include "common/font/device.h"

struct dialect {
	/* What the manual states. These hold unless a GNU device asks otherwise. */

	/* A size that the device lacks becomes the next larger (§2.3), and not the nearest. */
	bool sizes_round_up;
	/* A line may break after any dash within a word (§13), and not only between letters. */
	bool dashes_always_break;
	/* A word given to .hw is hyphenated the same way with a final s (§13). */
	bool exceptions_cover_plural;
	/* .ss, .cs and .bd are ignored, as in nroff (§2). */
	bool spaces_are_fixed;
	/* Register .T is 1 only in nroff. */
	bool device_register_is_nroffs;
	/* Register .A is 1 in nroff, and not only under -a. */
	bool preview_register_in_nroff;
	/* .bd F N leaves glyphs from special fonts alone, since .bd S F N is for them (§2). */
	bool bold_spares_specials;
	/* .ps 0 goes back to the previous size, as \s0 does. */
	bool size_zero_is_previous;
	/* .pm counts blocks of 128 bytes (§20). */
	bool sizes_are_in_blocks;
	/* Tabs are measured along the input line (§9.1), however the lines before were adjusted. */
	bool input_place_ignores_breaks;
	/* Register yr is the year's last two digits, and not the year less 1900. */
	bool year_has_two_digits;

	/* Where the manual is silent: what Plan 9 troff does. These hold under -C. */

	/* \(em and U+2014 are two characters. */
	bool names_are_not_unicode;
	/* A character that no font has is an em wide (§2.1), and no installed font is tried. */
	bool missing_glyphs_are_em;
	/* A glyph may come from any mounted font, and finding that again is left to the driver. */
	bool driver_searches_fonts;
	/* The space that joins two input lines is measured in the second line's font. */
	bool spaces_take_next_font;
	/* A space or a \X between a full stop and the newline keeps it from ending a sentence. */
	bool sentence_end_is_strict;
	/* Spaces at the end of a centred line count in its width. */
	bool centres_trailing_spaces;
	/* Register .k leaves out the word that is being collected. */
	bool length_omits_open_word;
	/* A line breaks after a dash only where a hyphen would fit as well. */
	bool dash_needs_hyphen_room;
	/* The side that gets the wider spaces changes with every line, adjusted or not. */
	bool spread_side_counts_all_lines;
	/* No line breaks between ideographs. */
	bool ideographs_are_letters;
	/* While names are short, GNU's escapes are unknown in the document, and so print their
	 * letters. */
	bool lacks_gnu_escapes;
	/* A backslash that was typed as \\ and then diverted starts an escape when it is read back.
	 */
	bool diverted_backslash_is_escape;
	/* The trap of .dt is removed as it springs. This holds after .xflag too. */
	bool diversion_trap_springs_once;
	/* Whether this group holds, for the line above to go back to. */
	bool follows_plan9;

	/* Where the manual is silent: what GNU troff does. These hold unless the last group does.
	 */

	/* Register .g is 1. */
	bool claims_gnu;
	/* f, M, s and z are scale indicators even while names are short. */
	bool has_extra_scales;
	/* A justified line that has no space to widen gets a warning. */
	bool warns_of_unspread_lines;
	/* A false .if with nothing after it skips the next line. */
	bool empty_branch_takes_next_line;
	/* Nothing is kerned after a dash that a line may break at. */
	bool breaking_dashes_do_not_kern;
	/* A glyph that is kerned to the next loses the correction that \, gave it. */
	bool kerning_drops_left_correction;
	/* No hyphen follows a glyph that \, has corrected, nor the glyphs kerned to that one. */
	bool left_correction_forbids_hyphen;
	/* On GNU's typesetters, \l and \L draw their usual rules as lines, whose thickness \D't'
	 * sets. */
	bool rules_are_drawn;

	/*
	 * These hold when the device belongs to another troff, whose driver will read the output
	 * and whose start-up files have been read.
	 */

	/* No installed font is used, since the driver knows only those that are described. */
	bool fonts_must_be_described;
	/* .fp mounts nothing in place of a font that is missing. */
	bool missing_fonts_have_no_stand_in;
	/* R, I, B and BI are styles only if the device's description lists them as such. */
	bool styles_must_be_listed;
	/* A glyph is found and written by its name in a description, never by its code point. */
	bool glyphs_go_by_name;
	/* A character that no font has is dropped with a warning, and nothing is made in its place.
	 */
	bool missing_glyphs_are_dropped;
	/* .letadj may space letters, but the driver cannot make them wider or narrower. */
	bool glyphs_cannot_stretch;
	/* On a terminal a combining accent takes a cell, as every other character does. */
	bool accents_take_a_cell;
	/* U+00A0 and its kin act as \~ and the like only when typed, and not as \[u00A0]. */
	bool named_spaces_are_glyphs;
	/* The end of an input line leaves a space even between two ideographs. */
	bool newline_parts_ideographs;
	/* The only colours are those that .defcolor has defined. */
	bool lacks_standard_colours;
	/* The page is 11 inches long, whatever paper the system prefers. */
	bool ignores_system_paper;
	/* .device passes escapes to the driver as they were typed. */
	bool device_text_keeps_escapes;
	/* .asciify gives back only ASCII characters. */
	bool asciify_stops_at_ascii;

	/* Heirloom's meanings, where GNU has another. These hold from .xflag until the next .cp. */

	/* The requests and registers that only Heirloom has count as defined. */
	bool uncommon_names_are_defined;
	/* \; \I \j \J \P \T \U and \W are escapes whatever follows them. */
	bool uncommon_escapes_always_count;
	/* \A makes an anchor, and does not test a name. */
	bool escape_a_makes_anchor;
	/* A number may have an exponent, and the scale indicators t, T, D and C. */
	bool has_printers_numbers;
	/* .fp 0 means the next free position. */
	bool position_zero_is_next_free;
	/* The file that .fp names is an installed font, even if the device has a stand-in for it.
	 */
	bool mount_prefers_installed;
	/* .ftr translates characters within a font, and does not rename the font. */
	bool ftr_translates_characters;
	/* .fzoom takes a factor, and not thousandths. */
	bool zoom_is_a_factor;
	/* .psbb keeps the fractions of points. */
	bool picture_sizes_have_fractions;
	/* Registers .x and .y are the room left on the line and its indent, and not the version. */
	bool version_registers_measure_line;

	/* The operand of the last .xflag. At 2, an unknown long name is read as a short one. */
	int extension_level;
};

struct dialect dialect_for(const struct device *device, bool compatible);

/* Switches the group that .xflag asks for. */
void dialect_prefer_heirloom(struct dialect *dialect, bool on);

#endif
