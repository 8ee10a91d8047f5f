/* What the commands and options have set. */
#ifndef FORMATTER_PREPROCESSORS_REFER_SETTINGS_H
#define FORMATTER_PREPROCESSORS_REFER_SETTINGS_H

#include "formatter/preprocessors/refer/name.h"

struct expression;

/* Pairs of brackets, separators and the like are strings that `struct refer` keeps. */
struct settings {
	bool accumulate, label_in_text, label_in_reference, move_punctuation;
	bool sort_adjacent_labels, default_database;

	/* Each of these is the names of some fields; in `reversed` and `sort`, with counts. */
	const char *abbreviated, *capitalized, *discarded, *reversed, *unsearched;
	const char *sort; /* NULL keeps the order of citation */

	const char *initial_endings[INITIAL_ENDINGS];
	const char *annotation_field, *annotation_macro; /* the first is empty if there is none */
	const char *articles;                            /* with spaces between them */
	const char *open_label, *close_label, *between_labels, *between_second_parts;
	const char *label_range; /* NULL writes every label */
	const char *between_two, *between_authors, *before_last_author;
	const char *et_al; /* NULL names every author */
	long least_omitted, least_authors;
	long truncation;

	/* Only `label` is never NULL. */
	struct expression *label, *short_label, *date_label;
};

/* What goes before the name numbered `index`, from 0, in a list of `count`. */
static inline const char *joint_before_name(const struct settings *settings, size_t index,
					    size_t count)
{
	if (!index)
		return "";
	if (count == 2)
		return settings->between_two;
	return index + 1 < count ? settings->between_authors : settings->before_last_author;
}

#endif
