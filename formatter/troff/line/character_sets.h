/* Heirloom's requests set a character's flag for one environment, by listing all that have it. */
#ifndef FORMATTER_TROFF_LINE_CHARACTER_SETS_H
#define FORMATTER_TROFF_LINE_CHARACTER_SETS_H

#include "formatter/troff/fonts/character.h"

struct blob;
struct setter;
struct settings;

enum character_set {
	SET_ENDS_SENTENCE,
	SET_TRANSPARENT,
	SET_BREAKS_AFTER,
	SET_STOPS_HYPHENATION,
	SET_CONNECTS,
	SET_COUNT
};

/* Its flags in the current environment. */
unsigned character_flags(const struct setter *setter, const struct character *character);

void characters_spell_set(struct setter *setter, enum character_set set, struct buffer *text);

/* `members` holds characters. The second acts on every environment, and on those to come. */
void character_set_use(struct settings *settings, enum character_set set,
		       const struct blob *members);
void character_set_use_everywhere(struct setter *setter, enum character_set set,
				  const struct blob *members);

#endif
