/*
 * Every way in which the troffs behave differently, each named once. doc/compatibility.md
 * describes them for users. Long names are not here: .cp and .do switch them as input is read.
 */
#ifndef FORMATTER_TROFF_CORE_DIALECT_H
#define FORMATTER_TROFF_CORE_DIALECT_H

#include "common/font/device.h"

struct dialect {
	/* What the manual states, unless a GNU device asks otherwise. */
	bool sizes_round_up;             /* §2.3; GNU takes the nearest size */
	bool dashes_always_break;        /* §13; GNU breaks only between letters */
	bool exceptions_cover_plural;    /* §13 */
	bool spaces_are_fixed;           /* §2: nroff ignores .ss, .cs and .bd */
	bool device_register_is_nroffs;  /* .T is 0 in troff */
	bool preview_register_in_nroff;  /* .A is 1 in nroff */
	bool bold_spares_specials;       /* §2: .bd S F N is for them */
	bool size_zero_is_previous;      /* as \s0 is */
	bool sizes_are_in_blocks;        /* §20: .pm */
	bool input_place_ignores_breaks; /* §9.1; in GNU troff adjusting a line moves it */
	bool year_has_two_digits;

	/* What Plan 9 troff does, under -C. */
	bool claims_gnu;            /* .g is 1 */
	bool names_are_not_unicode; /* \(em and U+2014 are two characters */
	bool missing_glyphs_are_em; /* §2.1; no installed font is tried */
	bool driver_searches_fonts; /* a glyph may be in any mounted font, which is not selected */
	/* That for a newline has the font that the next line starts in. */
	bool spaces_take_next_font;
	bool sentence_end_is_strict; /* a space or a \X after the full stop cancels it */
	bool centres_trailing_spaces;
	bool length_omits_open_word;       /* in .k */
	bool dash_needs_hyphen_room;       /* to break after it */
	bool spread_side_counts_all_lines; /* and not only those that are adjusted */
	bool ideographs_are_letters;       /* no line breaks between them */
	bool empty_branch_takes_next_line; /* a false .if with nothing after it */

	/* What a driver from another troff can take: only fonts and glyphs that are described. */
	bool foreign_driver;

	/* Set by .xflag: Heirloom's meaning wins where GNU has another. */
	int heirloom_level;
	bool heirloom;
};

struct dialect dialect_for(const struct device *device, bool compatible);

#endif
