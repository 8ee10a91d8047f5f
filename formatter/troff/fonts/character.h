/* Input characters, however they are written, and what the document has said about each. */
#ifndef FORMATTER_TROFF_FONTS_CHARACTER_H
#define FORMATTER_TROFF_FONTS_CHARACTER_H

#include "common/base/buffer.h"
#include "common/base/number_map.h"
#include "common/base/table.h"

#include <stdbool.h>

struct name;
struct troff;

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

/* Heirloom's requests set a flag by listing its characters, for one environment. */
enum character_set {
	SET_ENDS_SENTENCE,
	SET_TRANSPARENT,
	SET_BREAKS_AFTER,
	SET_STOPS_HYPHENATION,
	SET_CONNECTS,
	SET_COUNT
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
	bool was_missed;   /* its absence has been warned of */
	unsigned flags;
	uint32_t hyphenation_code; /* from .hcode, or a letter's own */

	struct character *translation;
	int stands_for; /* the letter of an escape that it is translated to, or 0 */
	bool translates_transparent;
	struct character *untranslated; /* what .asciify gives back after .trin */

	struct text *definition;
	enum definition_kind definition_kind;
	bool is_being_expanded;

	const struct blob *members; /* of a class: struct code_range */
	struct character *accent;   /* what it means after the base in \[base accent] */
};

struct flagged_range {
	struct code_range range;
	unsigned flags;
};

struct characters {
	struct character ascii[0x80];
	char ascii_names[0x80][2];
	struct table by_name;
	struct number_map by_code_point, by_number;
	struct flagged_range *class_flags; /* for characters not met yet */
	size_t class_flag_count, class_flag_capacity;
	struct character *minus, *soft_hyphen, *page_number, *field_delimiter, *field_padding;
	bool has_warned_of_direction;
};

void characters_set_up(struct troff *t);

struct character *character_named(struct troff *t, const char *name);
struct character *character_numbered(struct troff *t, int32_t number);

/* What typing a code point gives, and what \[uXXXX] gives; they differ for ASCII. */
struct character *character_typed(struct troff *t, uint32_t code_point);
struct character *character_unicode(struct troff *t, uint32_t code_point);

/* \[base accent ...]; NULL after a mistake. */
struct character *character_composed(struct troff *t, struct name *const *parts, size_t count);

/* Its flags in the current environment. */
unsigned character_flags(const struct troff *t, const struct character *character);

/* Sets the flags of a character, or of every member if it names a class. */
void character_set_flags(struct troff *t, struct character *character, unsigned flags);

/* Adds it as plain UTF-8, as a bookmark or a message wants it. */
void character_spell(struct buffer *text, const struct character *character);
void characters_spell_set(struct troff *t, enum character_set set, struct buffer *text);

/* An element of a \! line, after .tr. */
int character_translate_transparent(struct troff *t, int element);

/* The letter of the escape that means what Unicode says a code point does; or 0. */
int character_escape_for(uint32_t code_point);

#endif
