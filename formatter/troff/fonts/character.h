/* Input characters, however they are written, and what the document has said about each. */
#ifndef FORMATTER_TROFF_FONTS_CHARACTER_H
#define FORMATTER_TROFF_FONTS_CHARACTER_H

#include "common/base/buffer.h"
#include "common/base/diag.h"
#include "common/base/number_map.h"
#include "common/base/table.h"

#include <stdbool.h>

struct name;
struct fonts;

/* The numbers are those of .cflags. */
enum character_flag {
	CHARACTER_ENDS_SENTENCE = 1,
	CHARACTER_BREAKS_BEFORE = 2,
	CHARACTER_BREAKS_AFTER = 4,
	CHARACTER_OVERLAPS_ACROSS = 8,
	CHARACTER_OVERLAPS_DOWN = 16,
	CHARACTER_TRANSPARENT = 32,
	CHARACTER_BREAKS_ANYWHERE = 64, /* and not only between letters */
	CHARACTER_NEVER_FIRST = 128,
	CHARACTER_NEVER_LAST = 256,
	CHARACTER_IDEOGRAPHIC = 512,
	CHARACTER_STOPS_HYPHENATION = 1024,

	CHARACTER_PAIRWISE = CHARACTER_NEVER_FIRST | CHARACTER_NEVER_LAST | CHARACTER_IDEOGRAPHIC,
};

/* When a definition is used: .char, .fchar or .schar. */
enum definition_kind { DEFINED_ALWAYS, DEFINED_IF_ABSENT, DEFINED_AS_SPECIAL };

struct code_range {
	uint32_t first, last;
};

struct character {
	const char *name; /* as font descriptions list it */
	uint32_t unicode; /* 0 if it stands for no single code point */
	int32_t number;   /* for \N */
	bool is_numbered;
	bool is_ascii;
	bool has_own_name; /* its name is not just its code point */
	unsigned flags;
	uint32_t hyphenation_code; /* from .hcode, or a letter's own */

	const struct character *translation;
	int stands_for; /* the letter of an escape that it is translated to, or 0 */
	bool translates_transparent;
	const struct character *untranslated; /* what .asciify gives back after .trin */

	struct text *definition;
	enum definition_kind definition_kind;

	const struct blob *members;     /* of a class: struct code_range */
	const struct character *accent; /* what it means after the base in \[base accent] */

	struct place first_use; /* under --places, until the output has told the driver */
	bool was_placed;
	bool was_missed;        /* its absence has been warned of */
	bool is_being_expanded; /* so that within its own definition it means the plain glyph */
};

/* For setting the members from `first_use` on, which outdates nothing. */
static inline struct character *character_notes(const struct character *character)
{
	return (struct character *)character;
}

struct flagged_range {
	struct code_range range;
	unsigned flags;
};

struct characters {
	const struct character *ascii; /* 0x80 of them */
	char ascii_names[0x80][2];
	struct table by_name;
	struct number_map by_code_point, by_number;
	struct flagged_range *class_flags; /* for characters not met yet */
	size_t class_flag_count, class_flag_capacity;
	const struct character *minus, *page_number, *field_delimiter, *field_padding;
};

void characters_set_up(struct fonts *fonts);

/* See struct fonts for why a character is const everywhere else. */
struct character *character_edit(struct fonts *fonts, const struct character *character);

const struct character *character_named(struct fonts *fonts, const char *name);
const struct character *character_numbered(struct fonts *fonts, int32_t number);

/* What typing a code point gives, and what \[uXXXX] gives; they differ for ASCII. */
const struct character *character_typed(struct fonts *fonts, uint32_t code_point);
const struct character *character_unicode(struct fonts *fonts, uint32_t code_point);

/* \[base accent ...]; NULL after a mistake. */
const struct character *character_composed(struct fonts *fonts, struct name *const *parts,
					   size_t count);

/* Sets the flags of a character, or of every member if it names a class. */
void character_set_flags(struct fonts *fonts, const struct character *character, unsigned flags);

/* Adds it as plain UTF-8, as a bookmark or a message wants it. */
void character_spell(struct buffer *text, const struct character *character);

/* Adds those of the characters that have flags from the start which have `flag` now. */
void characters_spell_flagged(struct fonts *fonts, unsigned flag, struct buffer *text);

/* The letter of the escape that means what Unicode says a code point does; or 0. */
int character_escape_for(uint32_t code_point);

#endif
