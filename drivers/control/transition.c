#include "drivers/control/transition.h"

#include "drivers/control/words.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum field { STYLE, SECONDS, DIMENSION, MOTION, DIRECTION, SCALE, OPAQUE, FIELD_COUNT };

struct transition transition_none(void)
{
	return (struct transition){.dimension = "H", .motion = "I", .seconds = 1, .scale = 1};
}

static bool read_name(const char **name, const char *word, const char *const *choices)
{
	while (*choices && strcasecmp(word, *choices) != 0)
		choices++;
	*name = *choices;
	return *name;
}

static bool read_number(double *number, const char *word)
{
	return words_numbers(&word, number, 1) && !*word && *number >= 0;
}

static bool read_field(struct transition *transition, enum field field, const char *word)
{
	static const char *const styles[] = {"Split",   "Blinds", "Box", "Wipe", "Dissolve",
					     "Glitter", "R",      "Fly", "Push", "Cover",
					     "Uncover", "Fade",   NULL};
	double degrees = TRANSITION_NO_DIRECTION;

	switch (field) {
	case STYLE:
		return read_name(&transition->style, word, styles);
	case SECONDS:
		return read_number(&transition->seconds, word);
	case DIMENSION:
		return read_name(&transition->dimension, word, (const char *[]){"H", "V", NULL});
	case MOTION:
		return read_name(&transition->motion, word, (const char *[]){"I", "O", NULL});
	case DIRECTION:
		if (strcasecmp(word, "None") != 0 &&
		    (!read_number(&degrees, word) || degrees > 360))
			return false;
		transition->direction = (int)degrees;
		return true;
	case SCALE:
		return read_number(&transition->scale, word);
	default:
		transition->opaque = strcasecmp(word, "true") == 0;
		return transition->opaque || strcasecmp(word, "false") == 0;
	}
}

bool transition_read(struct transition *transition, const char *arguments)
{
	struct transition changed = *transition;
	bool valid = true;

	for (int field = 0; valid && field < FIELD_COUNT && !words_at_end(&arguments); field++) {
		char *word = words_next(&arguments);

		valid = strcmp(word, ".") == 0 || read_field(&changed, (enum field)field, word);
		free(word);
	}
	if (valid)
		*transition = changed;
	return valid;
}
