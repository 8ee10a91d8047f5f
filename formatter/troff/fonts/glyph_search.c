#include "formatter/troff/fonts/glyph_search.h"

#include "common/base/utf8.h"
#include "common/font/system_font.h"
#include "common/text/bidi.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"
#include "formatter/troff/fonts/compound.h"
#include "formatter/troff/fonts/fallback.h"
#include "formatter/troff/fonts/fonts.h"

#include <stdlib.h>

enum match { BY_NAME, BY_UNICODE, BY_POSTSCRIPT_NAME };

/* A glyph of `mount`, or a definition, or neither. */
struct finding {
	const struct mount *mount;
	const struct font_glyph *glyph;
	struct text *definition;
};

/* The keyboard's single quotes are printed as directional ones (manual, §2.1). */
static uint32_t printed_as(uint32_t c)
{
	if (c == '\'' || c == '`')
		return c == '`' ? 0x2018 : 0x2019;
	return c;
}

static const struct font_glyph *glyph_in(const struct mount *mount, struct font *font,
					 const struct character *character, enum match match)
{
	if (mount_find_override(mount, OVERRIDE_HIDDEN, character, NULL))
		return NULL;
	const struct override *mapped = mount_find_override(mount, OVERRIDE_GLYPH, character, NULL);

	if (mapped && mapped->glyph_name)
		return font_glyph_postscript(font, mapped->glyph_name);
	if (character->is_numbered)
		return font_glyph_numbered(font, character->number);
	if (match == BY_POSTSCRIPT_NAME)
		return font_glyph_postscript(font, character->name);
	if (font->system && character->is_ascii)
		return font_glyph_unicode(font, printed_as(character->unicode));
	if (match == BY_UNICODE || font->device->unicode)
		return font_glyph_resolve(font, character->name);
	return font_glyph_named(font, character->name);
}

static bool try_mount(struct fonts *fonts, const struct mount *mount,
		      const struct character *character, enum match match, struct finding *finding)
{
	const struct font_glyph *glyph =
		mount ? glyph_in(mount, fonts_font(fonts, mount), character, match) : NULL;

	if (glyph)
		*finding = (struct finding){.mount = mount, .glyph = glyph};
	return glyph != NULL;
}

static bool try_list(struct fonts *fonts, const struct position_list *list,
		     const struct character *character, enum match match, struct finding *finding)
{
	for (size_t i = 0; i < list->count; i++) {
		const struct mount *mount =
			fonts_member(fonts, list->positions[i], fonts->type->family);

		if (try_mount(fonts, mount, character,
			      match == BY_NAME && mount && fonts_font(fonts, mount)->system
				      ? BY_UNICODE
				      : match,
			      finding))
			return true;
	}
	return false;
}

/* The map of .fps that a character belongs to. */
static unsigned special_map_of(const struct character *character)
{
	uint32_t c = character->unicode;

	if (c >= 0x370 && c < 0x400)
		return MAP_GREEK;
	if (c >= 0x239B && c <= 0x23B3)
		return MAP_LARGE;
	return c && c < 0x80 && !strchr("+=", (int)c) ? MAP_PUNCTUATION : MAP_MATH;
}

static bool try_special_mounts(struct fonts *fonts, const struct character *character,
			       enum match match, struct finding *finding)
{
	for (size_t i = 0; i < fonts->count; i++) {
		const struct mount *mount = fonts->mounts[i];

		if (mount && (mount->special_maps & special_map_of(character)) &&
		    try_mount(fonts, mount, character, BY_UNICODE, finding))
			return true;
	}
	for (size_t i = 0; i < fonts->count; i++) {
		const struct mount *mount = fonts->mounts[i];

		if (mount && !mount->is_style && fonts_font(fonts, mount)->special &&
		    try_mount(fonts, mount, character, match, finding))
			return true;
	}
	for (size_t i = 0; i < fonts->count && fonts->core->dialect.driver_searches_fonts; i++) {
		if (try_mount(fonts, fonts_member(fonts, (int)i, fonts->default_family), character,
			      match, finding))
			return true;
	}
	return false;
}

static bool try_definition(struct text *definition, const struct character *character,
			   struct finding *finding)
{
	if (definition && !character->is_being_expanded)
		finding->definition = definition;
	return finding->definition != NULL;
}

static bool try_own_definition(const struct character *character, enum definition_kind kind,
			       struct finding *finding)
{
	return character->definition_kind == kind &&
	       try_definition(character->definition, character, finding);
}

/* The order is that of groff_diff(7), under .char and its kin. */
static bool try_everywhere(struct fonts *fonts, const struct mount *current,
			   const struct character *character, enum match match,
			   struct finding *finding)
{
	const struct override *own =
		mount_find_override(current, OVERRIDE_DEFINITION, character, NULL);

	if (try_mount(fonts, current, character, match, finding) ||
	    try_own_definition(character, DEFINED_IF_ABSENT, finding))
		return true;
	return !character->is_numbered &&
	       (try_list(fonts, &current->fallbacks, character, match, finding) ||
		try_definition(own ? own->definition : NULL, character, finding) ||
		try_list(fonts, &fonts->settings->specials, character, match, finding) ||
		try_own_definition(character, DEFINED_AS_SPECIAL, finding) ||
		try_special_mounts(fonts, character, match, finding));
}

/*
 * Whether the current font's glyph for a code point wins over a special font's glyph of that name.
 * It does for letters and punctuation, so that text stays in one font. It does not for \(ul, \(br
 * or \(mi, whose special glyphs are drawn to fit rules and formulas.
 */
static bool prefers_current_font(struct fonts *fonts, const struct mount *current,
				 const struct character *character, bool typed)
{
	if (fonts->core->dialect.glyphs_go_by_name || fonts->core->dialect.names_are_not_unicode ||
	    character->is_ascii)
		return false;
	if (typed || (current->special_maps & special_map_of(character)))
		return true;
	return character->unicode >= 0x80 &&
	       (unicode_is_letter(character->unicode) ||
		(fonts_font(fonts, current)->system && character->unicode < 0x2100 &&
		 !(character->flags & CHARACTER_OVERLAPS_ACROSS)));
}

static bool find(struct fonts *fonts, const struct character *character, bool typed,
		 struct finding *finding)
{
	const struct mount *current = fonts_current(fonts);
	const struct override *own =
		mount_find_override(current, OVERRIDE_OWN_DEFINITION, character, NULL);
	bool has_name = character->has_own_name || fonts->core->dialect.names_are_not_unicode;

	*finding = (struct finding){.mount = current};
	if (try_definition(own ? own->definition : NULL, character, finding) ||
	    try_own_definition(character, DEFINED_ALWAYS, finding))
		return true;
	if (prefers_current_font(fonts, current, character, typed) &&
	    (try_mount(fonts, current, character, BY_NAME, finding) ||
	     try_mount(fonts, current, character, BY_UNICODE, finding)))
		return true;
	if (has_name && try_everywhere(fonts, current, character, BY_NAME, finding))
		return true;
	if (has_name && fonts->core->dialect.glyphs_go_by_name)
		return false;
	if (try_everywhere(fonts, current, character, BY_UNICODE, finding))
		return true;
	/* A name that troff does not know may be the font's own for a glyph, as in Heirloom troff.
	 */
	return has_name && !character->unicode && !fonts->core->device->terminal &&
	       try_everywhere(fonts, current, character, BY_POSTSCRIPT_NAME, finding);
}

bool type_has(struct fonts *fonts, const struct character *character)
{
	struct finding finding;

	if (character->translation)
		character = character->translation;
	return character->stands_for || character->definition ||
	       find(fonts, character, false, &finding);
}

/* The name by which a driver finds a glyph again; NULL if it must go by number. */
static const char *output_name(struct fonts *fonts, const struct face *face,
			       const struct font_glyph *glyph, const struct character *character)
{
	struct font *font = face->font;
	char bytes[UTF8_MAX];
	const char *text;

	if (character->is_numbered) {
		/* A glyph with a one-letter name can be part of a word in the output. */
		const char *letter = character->number > ' ' && character->number < 0x7F
					     ? fonts->characters.ascii[character->number].name
					     : NULL;

		return letter && !font->system && font_glyph_resolve(font, letter) == glyph ? letter
											    : NULL;
	}
	/* `g<index>:<text>` keeps the text that a reader is to get by copying the glyph. */
	if (font->system && glyph && glyph_name_index(character->name, &text) >= 0)
		return character->name;
	if (font->system && glyph && !glyph->unicode)
		return NULL;
	if (font->system && glyph)
		return name_intern(fonts->core, bytes, utf8_encode(glyph->unicode, bytes))->text;
	if (glyph && mount_find_override(face->mount, OVERRIDE_GLYPH, character, NULL))
		return glyph->name && font_glyph_named(font, glyph->name) == glyph ? glyph->name
										   : NULL;
	if (character->is_ascii || font_glyph_named(font, character->name))
		return character->name;
	if (glyph && glyph->name && !font->device->unicode)
		return glyph->name;
	if (fonts->core->dialect.glyphs_go_by_name || character->unicode < 0x80 ||
	    character->has_own_name)
		return character->name;
	return name_intern(fonts->core, bytes, utf8_encode(character->unicode, bytes))->text;
}

static const struct sort *make_glyph_sort(struct fonts *fonts, const struct face *face,
					  const struct font_glyph *glyph,
					  const struct character *character)
{
	units width = face_scale(fonts, face, glyph->width);

	/* grotty gives a cell to every character, even a combining mark. */
	if (!width && fonts->core->device->unicode && fonts->core->dialect.accents_take_a_cell)
		width = fonts->core->device->hor;
	return sort_make(fonts, (struct sort){
					.face = face,
					.glyph = glyph,
					.character = character,
					.name = output_name(fonts, face, glyph, character),
					.natural_width = units_clamp(width),
					.item_flags = face->font->system && glyph->unicode &&
								      !character->is_numbered
							      ? GLYPH_UNSHAPED
							      : 0,
				});
}

const struct sort *type_sort_in(struct fonts *fonts, const struct face *face,
				const struct character *character)
{
	const struct font_glyph *glyph = glyph_in(face->mount, face->font, character, BY_NAME);

	if (!glyph && (!fonts->core->dialect.glyphs_go_by_name || !character->has_own_name))
		glyph = glyph_in(face->mount, face->font, character, BY_UNICODE);
	return glyph ? make_glyph_sort(fonts, face, glyph, character) : NULL;
}

static const struct sort *make_installed_sort(struct fonts *fonts, const struct mount *current,
					      const struct character *character)
{
	enum { STEPS_PER_SEARCH = 5000 };

	if (!fonts_may_use_installed(fonts) || character->unicode < ' ')
		return NULL;
	budget_spend(fonts->core, STEPS_PER_SEARCH);
	struct font *font = system_font_covering(fonts->core->device, &character->unicode, 1,
						 fonts_font(fonts, current));

	return font ? fallback_sort(fonts, fallback_face(fonts, font), character) : NULL;
}

static void warn_of_missing(struct fonts *fonts, const struct character *character)
{
	if (character->was_missed)
		return;
	character_notes(character)->was_missed = true;
	if (character->is_numbered)
		report_warning(fonts->core, WARN_CHAR, "font %s has no glyph numbered %d",
			       fonts_current(fonts)->name->text, character->number);
	else if (character->unicode)
		report_warning(fonts->core, WARN_CHAR, "no font has the character U+%04X",
			       (unsigned)character->unicode);
	else
		report_warning(fonts->core, WARN_CHAR, "no character is named '%s'",
			       character->name);
}

/* A character that no font has still goes to the driver by name, an em wide (manual, §2.1). */
static const struct sort *make_missing_sort(struct fonts *fonts, const struct mount *current,
					    const struct character *character)
{
	const struct face *face = face_of(fonts, current, current);
	const char *usual = font_setting(face->font, "defaultwidth");
	units width = units_round(face_em(fonts, face), fonts->core->device->hor);

	if (usual)
		width = face_scale(fonts, face, units_clamp(strtol(usual, NULL, 10)));
	if (fonts->core->device->terminal)
		width = type_cache_current(fonts)->space_width *
			units_max(unicode_cells(character->unicode), !character->unicode);
	return sort_make(fonts, (struct sort){
					.face = face,
					.character = character,
					.name = output_name(fonts, face, NULL, character),
					.natural_width = units_clamp(width),
				});
}

static const struct sort *make_substitute_sort(struct fonts *fonts, const struct mount *current,
					       const struct character *character)
{
	const struct sort *sort = NULL;

	if (fonts->only_compares && !fonts->core->dialect.missing_glyphs_are_dropped) {
		fonts->caches.one_off_results++;
		return make_missing_sort(fonts, current, character);
	}
	if (!fonts->core->dialect.missing_glyphs_are_dropped &&
	    !fonts->core->dialect.missing_glyphs_are_em && !character->is_numbered) {
		sort = compound_from_parts(fonts, character);
		if (!sort)
			sort = compound_fixed_space(fonts, character);
		if (!sort)
			sort = make_installed_sort(fonts, current, character);
	}
	if (sort)
		return sort;
	bool is_control =
		character->is_ascii && (character->unicode < ' ' || character->unicode == 0x7F);

	/* Where no installed font has been tried, the driver may yet find one. */
	bool is_left_to_driver = fonts->core->dialect.missing_glyphs_are_em && character->unicode;

	if ((!is_control && !is_left_to_driver) || fonts->core->dialect.missing_glyphs_are_dropped)
		warn_of_missing(fonts, character);
	if (fonts->core->dialect.missing_glyphs_are_dropped || character->is_numbered || is_control)
		return NULL;
	return make_missing_sort(fonts, current, character);
}

/* A Unicode terminal is sent even these, and acts on them itself. */
static bool is_invisible(const struct fonts *fonts, const struct character *character)
{
	return unicode_is_invisible(character->unicode) && !character->definition &&
	       !fonts->core->device->unicode && !fonts->core->dialect.missing_glyphs_are_dropped;
}

const struct sort *glyph_search(struct fonts *fonts, const struct character *character, bool typed)
{
	const struct mount *current = fonts_current(fonts);
	struct finding finding;

	if (character->translation) {
		character = character->translation;
		typed = false;
	}
	const struct override *own =
		mount_find_override(current, OVERRIDE_TRANSLATION, character, NULL);

	if (own && own->character && !character->definition)
		character = own->character;
	fonts->has_right_to_left |=
		unicode_is_right_to_left(character->unicode) || bidi_is_control(character->unicode);
	if (is_invisible(fonts, character))
		return compound_invisible(fonts, character);
	if (!find(fonts, character, typed, &finding))
		return make_substitute_sort(fonts, current, character);
	if (finding.definition)
		return compound_defined(fonts, character, finding.definition);
	return make_glyph_sort(fonts, face_of(fonts, finding.mount, current), finding.glyph,
			       character);
}
