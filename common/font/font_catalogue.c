#include "common/font/font_catalogue.h"

#include "common/base/number_map.h"
#include "common/font/font_libraries.h"
#include "common/font/system_font.h"
#include "common/text/unicode.h"

#include <limits.h>
#include <stdlib.h>

enum design { DESIGN_SERIF, DESIGN_SANS, DESIGN_MONOSPACED, DESIGNS };

enum { FIRST_IDEOGRAPH = 0x4E00 };

struct font_catalogue {
	const struct font_libraries *call;
	FcConfig *config;
	struct installed_face *faces;
	size_t count;
	struct number_map by_pattern;
	FcFontSet *preferred[DESIGNS][2][2]; /* by design, bold and italic; sorted on first use */
};

static const char *string_of(const struct font_catalogue *catalogue, const FcPattern *pattern,
			     const char *property, int which)
{
	FcChar8 *text;

	if (catalogue->call->FcPatternGetString(pattern, property, which, &text) != FcResultMatch)
		return "";
	return (const char *)text;
}

static int number_of(const struct font_catalogue *catalogue, const FcPattern *pattern,
		     const char *property, int otherwise)
{
	int number;

	if (catalogue->call->FcPatternGetInteger(pattern, property, 0, &number) != FcResultMatch)
		return otherwise;
	return number;
}

static bool holds(const struct font_catalogue *catalogue, const FcPattern *pattern,
		  const char *property)
{
	FcBool value;

	return catalogue->call->FcPatternGetBool(pattern, property, 0, &value) == FcResultMatch &&
	       value;
}

static FcCharSet *characters_of(const struct font_catalogue *catalogue,
				const struct installed_face *face)
{
	FcCharSet *characters = NULL;

	catalogue->call->FcPatternGetCharSet(face->pattern, FC_CHARSET, 0, &characters);
	return characters;
}

static int compare_faces(const void *left, const void *right)
{
	const struct installed_face *a = left;
	const struct installed_face *b = right;
	int order = strcmp(a->family, b->family);

	order = order ? order : strcmp(a->style, b->style);
	order = order ? order : a->type1 - b->type1;
	order = order ? order : strcmp(a->path, b->path);
	return order ? order : a->index - b->index;
}

/* A variable font counts by its named instances, and a colour font has no plain outlines. */
static void list_faces(struct font_catalogue *catalogue, const FcFontSet *set)
{
	catalogue->faces = memory_new((size_t)set->nfont + 1, sizeof *catalogue->faces);
	for (int i = 0; i < set->nfont; i++) {
		FcPattern *pattern = set->fonts[i];

		if (!holds(catalogue, pattern, FC_OUTLINE) ||
		    holds(catalogue, pattern, FC_VARIABLE) || holds(catalogue, pattern, FC_COLOR))
			continue;
		catalogue->faces[catalogue->count++] = (struct installed_face){
			.path = string_of(catalogue, pattern, FC_FILE, 0),
			.index = number_of(catalogue, pattern, FC_INDEX, 0),
			.family = string_of(catalogue, pattern, FC_FAMILY, 0),
			.style = string_of(catalogue, pattern, FC_STYLE, 0),
			.postscript_name = string_of(catalogue, pattern, FC_POSTSCRIPT_NAME, 0),
			.weight = number_of(catalogue, pattern, FC_WEIGHT, FC_WEIGHT_REGULAR),
			.width = number_of(catalogue, pattern, FC_WIDTH, FC_WIDTH_NORMAL),
			.italic = number_of(catalogue, pattern, FC_SLANT, 0) != FC_SLANT_ROMAN,
			.type1 = strcmp(string_of(catalogue, pattern, FC_FONTFORMAT, 0),
					"Type 1") == 0,
			.pattern = pattern,
		};
	}
	qsort(catalogue->faces, catalogue->count, sizeof *catalogue->faces, compare_faces);
	for (size_t i = 0; i < catalogue->count; i++) {
		struct installed_face *face = &catalogue->faces[i];

		number_map_enter(&catalogue->by_pattern, (uintptr_t)face->pattern)->pointer = face;
	}
}

struct font_catalogue *font_catalogue_of(struct device *device)
{
	if (device->catalogue)
		return device->catalogue;
	struct font_catalogue *catalogue = memory_new(1, sizeof *catalogue);
	const FcFontSet *set = NULL;

	catalogue->call = font_libraries();
	if (catalogue->call)
		catalogue->config = catalogue->call->FcInitLoadConfigAndFonts();
	if (catalogue->config)
		set = catalogue->call->FcConfigGetFonts(catalogue->config, FcSetSystem);
	if (set)
		list_faces(catalogue, set);
	return device->catalogue = catalogue;
}

void font_catalogue_free(struct font_catalogue *catalogue)
{
	if (!catalogue)
		return;
	for (size_t i = 0; i < DESIGNS * 4; i++) {
		FcFontSet *set = catalogue->preferred[i / 4][i / 2 % 2][i % 2];

		if (set)
			catalogue->call->FcFontSetDestroy(set);
	}
	if (catalogue->config)
		catalogue->call->FcConfigDestroy(catalogue->config);
	number_map_free(&catalogue->by_pattern, NULL);
	free(catalogue->faces);
	free(catalogue);
}

const struct installed_face *font_catalogue_faces(const struct font_catalogue *catalogue,
						  size_t *count)
{
	*count = catalogue->count;
	return catalogue->faces;
}

static bool same_name(const char *left, const char *right)
{
	for (;; left++, right++) {
		left += strspn(left, " -_");
		right += strspn(right, " -_");
		if (unicode_lower((unsigned char)*left) != unicode_lower((unsigned char)*right))
			return false;
		if (!*left)
			return true;
	}
}

static bool is_called(const struct font_catalogue *catalogue, const struct installed_face *face,
		      const char *property, const char *name)
{
	const char *own;

	for (int i = 0; *(own = string_of(catalogue, face->pattern, property, i)); i++) {
		if (same_name(own, name))
			return true;
	}
	return false;
}

/* Slant counts most. Of equals, OpenType wins and then the larger repertoire (the text size). */
static long long distance(const struct font_catalogue *catalogue, const struct installed_face *face,
			  const struct installed_face *wanted)
{
	const FcCharSet *characters = characters_of(catalogue, face);
	long long style = (face->italic != wanted->italic) * 1000000LL +
			  abs(face->width - wanted->width) * 1000LL +
			  abs(face->weight - wanted->weight);

	return (style * 2 + face->type1) * 0x200000 -
	       (characters ? catalogue->call->FcCharSetCount(characters) : 0);
}

static const struct installed_face *nearest(const struct font_catalogue *catalogue,
					    const char *property, const char *name,
					    const struct installed_face *wanted)
{
	const struct installed_face *best = NULL;

	for (size_t i = 0; i < catalogue->count; i++) {
		const struct installed_face *face = &catalogue->faces[i];

		if (is_called(catalogue, face, property, name) &&
		    (!best ||
		     distance(catalogue, face, wanted) < distance(catalogue, best, wanted)))
			best = face;
	}
	return best;
}

const struct installed_face *font_catalogue_restyle(const struct font_catalogue *catalogue,
						    const struct installed_face *face, bool bold,
						    bool italic)
{
	struct installed_face wanted = *face;

	wanted.italic |= italic;
	if (bold && face->weight < FC_WEIGHT_DEMIBOLD)
		wanted.weight = FC_WEIGHT_BOLD;
	if (wanted.italic == face->italic && wanted.weight == face->weight)
		return face;
	const struct installed_face *other = nearest(catalogue, FC_FAMILY, face->family, &wanted);

	return other && (other->italic != face->italic || other->weight != face->weight) ? other
											 : face;
}

/* The instances of a variable font often have no name of their own but the family's and a style. */
static const struct installed_face *by_family_and_style(const struct font_catalogue *catalogue,
							const char *name)
{
	struct buffer whole = {0};
	const struct installed_face *found = NULL;

	for (size_t i = 0; i < catalogue->count && !found; i++) {
		whole.length = 0;
		buffer_printf(&whole, "%s %s", catalogue->faces[i].family,
			      catalogue->faces[i].style);
		if (same_name(buffer_string(&whole), name))
			found = &catalogue->faces[i];
	}
	buffer_free(&whole);
	return found;
}

const struct installed_face *font_catalogue_named(const struct font_catalogue *catalogue,
						  const char *name, bool bold, bool italic)
{
	struct installed_face wanted = {.weight = bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR,
					.width = FC_WIDTH_NORMAL,
					.italic = italic};
	const struct installed_face *face = nearest(catalogue, FC_FAMILY, name, &wanted);

	if (face)
		return face;
	face = nearest(catalogue, FC_POSTSCRIPT_NAME, name, &wanted);
	if (!face)
		face = by_family_and_style(catalogue, name);
	if (!face)
		face = nearest(catalogue, FC_FULLNAME, name, &wanted);
	return face ? font_catalogue_restyle(catalogue, face, bold, italic) : NULL;
}

const struct installed_face *font_catalogue_postscript(const struct font_catalogue *catalogue,
						       const char *name)
{
	const struct installed_face *best = NULL;

	for (size_t i = 0; i < catalogue->count; i++) {
		const struct installed_face *face = &catalogue->faces[i];

		if (strcmp(face->postscript_name, name) == 0 &&
		    (!best || best->type1 > face->type1))
			best = face;
	}
	return best;
}

const struct installed_face *font_catalogue_file(const struct font_catalogue *catalogue,
						 const char *path, int index)
{
	for (size_t i = 0; i < catalogue->count; i++) {
		if (catalogue->faces[i].index == index &&
		    strcmp(catalogue->faces[i].path, path) == 0)
			return &catalogue->faces[i];
	}
	return NULL;
}

bool font_family_is_sans(const char *family)
{
	return strstr(family, "Sans") || strstr(family, "Gothic") || strstr(family, "Grotes") ||
	       strstr(family, "Helvet") || strstr(family, "Arial") || strstr(family, "Kufi");
}

/* Every face, in the order that this machine's configuration prefers for a style. */
static const FcFontSet *preferred(struct font_catalogue *catalogue, enum design design, bool bold,
				  bool italic)
{
	static const char families[DESIGNS][12] = {"serif", "sans-serif", "monospace"};
	const struct font_libraries *call = catalogue->call;
	FcFontSet **set = &catalogue->preferred[design][bold][italic];
	FcResult result;

	if (*set || !catalogue->count)
		return *set;
	FcPattern *pattern = call->FcPatternCreate();

	call->FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)families[design]);
	call->FcPatternAddInteger(pattern, FC_WEIGHT, bold ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR);
	call->FcPatternAddInteger(pattern, FC_SLANT, italic ? FC_SLANT_ITALIC : FC_SLANT_ROMAN);
	call->FcConfigSubstitute(catalogue->config, pattern, FcMatchPattern);
	call->FcDefaultSubstitute(pattern);
	*set = call->FcFontSort(catalogue->config, pattern, FcFalse, NULL, &result);
	call->FcPatternDestroy(pattern);
	return *set;
}

/* The OpenType Symbol and Dingbats claim Latin-1 for glyphs that are nothing of the kind. */
static bool has_false_map(const struct installed_face *face)
{
	return !face->type1 && (strcmp(face->postscript_name, "StandardSymbolsPS") == 0 ||
				strcmp(face->postscript_name, "D050000L") == 0);
}

static enum design design_of(bool monospaced, bool sans)
{
	if (monospaced)
		return DESIGN_MONOSPACED;
	return sans ? DESIGN_SANS : DESIGN_SERIF;
}

/*
 * What the configuration's order overlooks: it names a few families for each design and leaves the
 * rest to chance, and the narrow scripts of an East Asian font are a whole em wide. Nastaliq and
 * Rashi are special hands of their scripts.
 */
static int drawback(const struct font_catalogue *catalogue, const struct installed_face *face,
		    uint32_t code_point, enum design design, bool bold)
{
	bool east_asian =
		catalogue->call->FcCharSetHasChar(characters_of(catalogue, face), FIRST_IDEOGRAPH);
	bool wide = unicode_cells(code_point) == 2 || unicode_breaks_between(code_point);
	enum design own =
		design_of(strstr(face->family, "Mono"), font_family_is_sans(face->family));

	return (east_asian && !wide) * 8 + (own != design) * 4 +
	       ((face->weight >= FC_WEIGHT_DEMIBOLD) != bold) * 2 +
	       (strstr(face->family, "Fallback") || strstr(face->family, "Nastaliq") ||
		strstr(face->family, "Rashi"));
}

static bool has_all(const struct font_catalogue *catalogue, const struct installed_face *face,
		    const uint32_t *text, size_t length)
{
	const FcCharSet *characters = characters_of(catalogue, face);

	for (size_t i = 0; i < length; i++) {
		if (!unicode_is_invisible(text[i]) &&
		    !catalogue->call->FcCharSetHasChar(characters, text[i]))
			return false;
	}
	return true;
}

enum { NEIGHBOURHOOD = 0x80 };

/*
 * The letters that stand near a character in Unicode and are of its script. A face that has few of
 * them has the character only by the way, and cannot shape it. Ideographs and Hangul are too many
 * for any face to have whole blocks, and Latin's blocks too mixed.
 */
static size_t find_kin(uint32_t code_point, uint32_t kin[NEIGHBOURHOOD])
{
	uint32_t script = system_font_script(code_point);
	uint32_t first = code_point / NEIGHBOURHOOD * NEIGHBOURHOOD;
	size_t count = 0;

	if (!script || script == SYSTEM_FONT_LATIN || unicode_cells(code_point) == 2)
		return 0;
	for (uint32_t c = first; c < first + NEIGHBOURHOOD; c++) {
		if ((unicode_is_letter(c) || unicode_is_mark(c)) && system_font_script(c) == script)
			kin[count++] = c;
	}
	return count;
}

static bool lacks_kin(const struct font_catalogue *catalogue, const struct installed_face *face,
		      const uint32_t *kin, size_t count)
{
	size_t found = 0;

	for (size_t i = 0; i < count; i++)
		found += has_all(catalogue, face, &kin[i], 1);
	return found < count * 4 / 5;
}

const struct installed_face *font_catalogue_covering(struct font_catalogue *catalogue,
						     const uint32_t *text, size_t length,
						     const struct font *like)
{
	enum design design = like ? design_of(like->monospaced, like->sans) : DESIGN_SERIF;
	bool bold = like && like->bold;
	const FcFontSet *set = preferred(catalogue, design, bold, like && like->italic);
	const struct installed_face *best = NULL;
	uint32_t kin[NEIGHBOURHOOD];
	size_t kin_count = set ? find_kin(text[0], kin) : 0;
	int least = INT_MAX;

	for (int i = 0; set && i < set->nfont && least; i++) {
		const struct number_entry *entry =
			number_map_get(&catalogue->by_pattern, (uintptr_t)set->fonts[i]);
		const struct installed_face *face = entry ? entry->pointer : NULL;

		if (!face || has_false_map(face) || !has_all(catalogue, face, text, length))
			continue;
		int own = lacks_kin(catalogue, face, kin, kin_count) * 16 +
			  drawback(catalogue, face, text[0], design, bold);

		if (own < least) {
			least = own;
			best = face;
		}
	}
	return best;
}
