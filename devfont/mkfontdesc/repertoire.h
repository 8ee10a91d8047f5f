/* The glyphs that a description will list, with their names and codes. */
#ifndef DEVFONT_MKFONTDESC_REPERTOIRE_H
#define DEVFONT_MKFONTDESC_REPERTOIRE_H

#include "common/base/number_map.h"
#include "drivers/face/drawing.h"
#include "drivers/face/standard.h"

struct entry {
	struct buffer names; /* each followed by a space */
	int32_t code;
	uint32_t character; /* the one that the face's map gives it for, or 0 */
	unsigned index;     /* in the face; 0 for a drawing */
	char *drawing;
	bool listed; /* in a glyph list */
};

struct repertoire {
	struct drawing_source source;
	const struct standard_face *standard; /* or NULL */
	struct font *font;                    /* the same face as a system font */
	struct entry *entries;
	size_t count, capacity;
	struct number_map by_character; /* indices in `entries` */
};

/* Every glyph of a text face, under the names that troff knows its character by. */
void repertoire_add_text(struct repertoire *repertoire);

/* Every glyph that a symbol face has a code for, with no name. */
void repertoire_add_symbols(struct repertoire *repertoire);

/* Adds a drawing, which it copies, of a character that the face lacks. */
void repertoire_add_drawn(struct repertoire *repertoire, uint32_t character, const char *drawing);

/* Applies a glyph list; see mkfontdesc(1). False after an error. */
bool repertoire_read_list(struct repertoire *repertoire, const char *path);

/* Lets the ASCII characters stand for the glyphs that have their codes. */
void repertoire_name_by_code(struct repertoire *repertoire);

/* Leaves only what the lists mentioned. After that, repertoire_find finds nothing. */
void repertoire_keep_listed(struct repertoire *repertoire);

struct entry *repertoire_find(const struct repertoire *repertoire, uint32_t character);
void repertoire_free(struct repertoire *repertoire);

/* accents.c: builds the accented letters that the face lacks from those parts that it has. */
void accents_add(struct repertoire *repertoire);

/* kerning.c: adds the `kernpairs` section, if there are any pairs. */
void kerning_write(const struct repertoire *repertoire, struct buffer *text);

/* write.c: adds what a description calls a glyph of the face: its PostScript name, or `#index`. */
void write_glyph_reference(const struct repertoire *repertoire, unsigned index,
			   struct buffer *text);

struct heading {
	const char *name;
	unsigned ligatures; /* to offer, if the face has them */
	bool special;
};

/* write.c: adds the whole description. False after an error. */
bool write_description(const struct repertoire *repertoire, const struct heading *heading,
		       struct buffer *text);

#endif
