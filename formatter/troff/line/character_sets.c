#include "formatter/troff/line/character_sets.h"

#include "formatter/troff/line/setter.h"

static const unsigned flag_of_set[SET_COUNT] = {
	[SET_ENDS_SENTENCE] = CHARACTER_ENDS_SENTENCE,
	[SET_TRANSPARENT] = CHARACTER_TRANSPARENT,
	[SET_BREAKS_AFTER] = CHARACTER_BREAKS_AFTER,
	[SET_STOPS_HYPHENATION] = CHARACTER_STOPS_HYPHENATION,
	[SET_CONNECTS] = CHARACTER_OVERLAPS_ACROSS,
};

static bool set_holds(const struct blob *set, const struct character *character)
{
	const struct character *const *members = (const void *)set->bytes;

	for (size_t i = 0; i < set->length / sizeof(struct character *); i++) {
		if (members[i] == character)
			return true;
	}
	return false;
}

unsigned character_flags(const struct setter *setter, const struct character *character)
{
	const struct settings *settings = &setter->env->settings;
	unsigned flags = character->flags;

	for (int set = 0; set < SET_COUNT && settings->has_character_sets; set++) {
		if (!settings->character_sets[set])
			continue;
		flags &= ~flag_of_set[set];
		if (!set_holds(settings->character_sets[set], character))
			continue;
		flags |= flag_of_set[set];
		if (set == SET_BREAKS_AFTER)
			flags |= CHARACTER_BREAKS_ANYWHERE;
	}
	return flags;
}

void characters_spell_set(struct setter *setter, enum character_set set, struct buffer *text)
{
	const struct blob *listed = setter->env->settings.character_sets[set];

	for (size_t i = 0; listed && i < listed->length / sizeof(struct character *); i++)
		character_spell(text,
				((const struct character *const *)(const void *)listed->bytes)[i]);
	if (!listed)
		characters_spell_flagged(setter->fonts, flag_of_set[set], text);
}

void character_set_use(struct settings *settings, enum character_set set,
		       const struct blob *members)
{
	settings->character_sets[set] = members;
	settings->has_character_sets = true;
}

void character_set_use_everywhere(struct setter *setter, enum character_set set,
				  const struct blob *members)
{
	character_set_use(&setter->environments.initial, set, members);
	for (struct environment *env = setter->environments.newest; env; env = env->older) {
		budget_spend(setter->core, 1);
		character_set_use(&env->settings, set, members);
	}
}
