/* The inside of a font, shared by the files that read, index and make fonts. */
#ifndef COMMON_FONT_FONT_TABLES_H
#define COMMON_FONT_FONT_TABLES_H

#include "common/base/number_map.h"
#include "common/font/description.h"
#include "common/font/font.h"

struct listed_name {
	const char *name;
	uint32_t glyph;      /* index in `glyphs` */
	uint32_t code_point; /* what the name stands for, or 0 */
};

/* Lines of `kernpairs`, which most runs never need. */
struct kern_lines {
	char *first, *end;
	long line;
};

struct font_tables {
	char *path;
	char *text;
	bool faulty;
	struct font_digest *digest; /* that the glyphs came from, or NULL */
	struct table settings;

	struct font_glyph *glyphs;
	size_t glyph_count, glyph_capacity;
	struct listed_name *names;
	size_t name_count, name_capacity;
	uint32_t *name_slots; /* a hash table of indices in `names`, plus one */
	size_t slot_count;
	uint32_t single_slots[0x100]; /* the same for names of one byte, which need no hashing */

	/* Each of these is built when it is first needed. */
	struct number_map by_character, by_code, kerns;
	bool has_characters, has_codes;
	bool has_unread_kerns; /* in `kern_lines` */
	struct kern_lines kern_lines;

	struct number_map made; /* the glyphs that no line lists, by code */
};

/* An empty font, which the device owns. */
struct font *font_new(struct device *device, const char *name);
void font_free(struct font *font);

/* The made glyph with this code. `*is_new` tells the caller to fill it in. */
struct font_glyph *font_made_glyph(struct font *font, int32_t code, bool *is_new);

/* font_file.c. False after an error. */
bool font_file_read(struct font *font, const char *path);
void font_file_read_kerns(const struct font *font);

/* font_index.c. The lookups give only the glyphs that the description lists. */
void font_index_names(struct font *font);
struct font_glyph *font_index_named(const struct font *font, const char *name);
const struct font_glyph *font_index_character(const struct font *font, uint32_t code_point);
const struct font_glyph *font_index_code(const struct font *font, int32_t code);

static inline uint64_t font_kern_key(const struct font_glyph *left, const struct font_glyph *right)
{
	return (uint64_t)(uint32_t)(uintptr_t)left << 32 | (uint32_t)(uintptr_t)right;
}

#endif
