#include "formatter/troff/fonts/glyph_search.h"

#include "common/base/utf8.h"
#include "common/font/system_font.h"
#include "common/text/unicode.h"
#include "formatter/troff/fonts/compound.h"
#include "formatter/troff/language/troff.h"

#include <stdlib.h>

enum match { BY_NAME, BY_UNICODE };

/* A glyph of `mount`, or a definition, or neither. */
struct finding {
	struct mount *mount;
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
	if (fonts_tailored(mount, TAILOR_HIDDEN, character, NULL))
		return NULL;
	if (character->is_numbered)
		return font_glyph_numbered(font, character->number);
	if (font->system && character->is_ascii)
		return font_glyph_unicode(font, printed_as(character->unicode));
	if (match == BY_UNICODE || font->device->unicode)
		return font_glyph_resolve(font, character->name);
	return font_glyph_named(font, character->name);
}

static bool try_mount(struct troff *t, struct mount *mount, const struct character *character,
		      enum match match, struct finding *finding)
{
	const struct font_glyph *glyph =
		mount ? glyph_in(mount, fonts_font(t, mount), character, match) : NULL;

	if (glyph)
		*finding = (struct finding){.mount = mount, .glyph = glyph};
	return glyph != NULL;
}

static bool try_list(struct troff *t, const struct position_list *list,
		     const struct character *character, enum match match, struct finding *finding)
{
	for (size_t i = 0; i < list->count; i++) {
		struct mount *mount =
			fonts_member(t, list->positions[i], t->env->settings.type.family);

		if (try_mount(t, mount, character,
			      match == BY_NAME && mount && fonts_font(t, mount)->system ? BY_UNICODE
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

static bool try_special_mounts(struct troff *t, const struct character *character, enum match match,
			       struct finding *finding)
{
	const struct fonts *fonts = &t->fonts;

	for (size_t i = 0; i < fonts->count; i++) {
		struct mount *mount = fonts->mounts[i];

		if (mount && (mount->special_maps & special_map_of(character)) &&
		    try_mount(t, mount, character, BY_UNICODE, finding))
			return true;
	}
	for (size_t i = 0; i < fonts->count; i++) {
		struct mount *mount = fonts->mounts[i];

		if (mount && !mount->is_style && fonts_font(t, mount)->special &&
		    try_mount(t, mount, character, match, finding))
			return true;
	}
	for (size_t i = 0; i < fonts->count && t->dialect.driver_searches_fonts; i++) {
		if (try_mount(t, fonts_member(t, (int)i, fonts->default_family), character, match,
			      finding))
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
static bool try_everywhere(struct troff *t, struct mount *current,
			   const struct character *character, enum match match,
			   struct finding *finding)
{
	const struct tailored *own = fonts_tailored(current, TAILOR_DEFINITION, character, NULL);

	if (try_mount(t, current, character, match, finding) ||
	    try_own_definition(character, DEFINED_IF_ABSENT, finding))
		return true;
	return !character->is_numbered &&
	       (try_list(t, &current->fallbacks, character, match, finding) ||
		try_definition(own ? own->pointer : NULL, character, finding) ||
		try_list(t, &t->fonts.specials, character, match, finding) ||
		try_own_definition(character, DEFINED_AS_SPECIAL, finding) ||
		try_special_mounts(t, character, match, finding));
}

/*
 * A special font's \(ul, \(br or \(mi is made for rules and formulas, and is wanted although the
 * current font has something with that code point. Text is not: it should stay in one font.
 */
static bool prefers_current_font(struct troff *t, struct mount *current,
				 const struct character *character, bool typed)
{
	if (t->dialect.foreign_driver || t->dialect.names_are_not_unicode || character->is_ascii)
		return false;
	if (typed || (current->special_maps & special_map_of(character)))
		return true;
	return character->unicode >= 0x80 &&
	       (unicode_is_letter(character->unicode) ||
		(fonts_font(t, current)->system && character->unicode < 0x2100 &&
		 !(character->flags & CHARACTER_OVERLAPS_ACROSS)));
}

static bool find(struct troff *t, const struct character *character, bool typed,
		 struct finding *finding)
{
	struct mount *current = fonts_current(t);
	bool has_name = character->has_own_name || t->dialect.names_are_not_unicode;

	*finding = (struct finding){.mount = current};
	if (try_own_definition(character, DEFINED_ALWAYS, finding))
		return true;
	if (prefers_current_font(t, current, character, typed) &&
	    (try_mount(t, current, character, BY_NAME, finding) ||
	     try_mount(t, current, character, BY_UNICODE, finding)))
		return true;
	if (has_name && try_everywhere(t, current, character, BY_NAME, finding))
		return true;
	return !(has_name && t->dialect.foreign_driver) &&
	       try_everywhere(t, current, character, BY_UNICODE, finding);
}

bool type_has(struct troff *t, struct character *character)
{
	struct finding finding;

	if (character->translation)
		character = character->translation;
	return character->stands_for || character->definition ||
	       find(t, character, false, &finding);
}

/* The name by which a driver finds a glyph again; NULL if it must go by number. */
static const char *output_name(struct troff *t, struct font *font, const struct font_glyph *glyph,
			       const struct character *character)
{
	char bytes[UTF8_MAX];

	if (character->is_numbered) {
		/* A glyph with a one-letter name can be part of a word in the output. */
		const char *letter = character->number > ' ' && character->number < 0x7F
					     ? t->characters.ascii[character->number].name
					     : NULL;

		return letter && !font->system && font_glyph_resolve(font, letter) == glyph ? letter
											    : NULL;
	}
	if (font->system && glyph && glyph->unicode)
		return name_intern(t, bytes, utf8_encode(glyph->unicode, bytes))->text;
	if (character->is_ascii || font_glyph_named(font, character->name))
		return character->name;
	if (glyph && glyph->name && !font->device->unicode)
		return glyph->name;
	if (t->dialect.foreign_driver || character->unicode < 0x80 || character->has_own_name)
		return character->name;
	return name_intern(t, bytes, utf8_encode(character->unicode, bytes))->text;
}

static const struct sort *cast_glyph(struct troff *t, const struct face *face,
				     const struct font_glyph *glyph, struct character *character)
{
	units width = face_scale(t, face, glyph->width);

	/* grotty gives a cell to every character, even a combining mark. */
	if (!width && t->device->unicode && t->dialect.foreign_driver)
		width = t->device->hor;
	return type_cast(t, (struct sort){
				    .face = face,
				    .glyph = glyph,
				    .character = character,
				    .name = output_name(t, face->font, glyph, character),
				    .natural_width = units_clamp(width),
				    .item_flags = face->font->system && glyph->unicode &&
								  !character->is_numbered
							  ? GLYPH_UNSHAPED
							  : 0,
			    });
}

const struct sort *type_sort_in(struct troff *t, const struct face *face,
				struct character *character)
{
	const struct font_glyph *glyph = glyph_in(face->mount, face->font, character, BY_NAME);

	if (!glyph && (!t->dialect.foreign_driver || !character->has_own_name))
		glyph = glyph_in(face->mount, face->font, character, BY_UNICODE);
	return glyph ? cast_glyph(t, face, glyph, character) : NULL;
}

static const struct sort *cast_installed(struct troff *t, struct mount *current,
					 struct character *character)
{
	enum { STEPS_PER_SEARCH = 5000 };

	if (!fonts_may_use_installed(t) || character->unicode < ' ')
		return NULL;
	budget_spend(t, STEPS_PER_SEARCH);
	struct font *font =
		system_font_covering(t->device, character->unicode, fonts_font(t, current));
	const struct font_glyph *glyph = font ? font_glyph_unicode(font, character->unicode) : NULL;

	if (!glyph)
		return NULL;
	return cast_glyph(t, face_of(t, fonts_mount_fallback(t, font), current), glyph, character);
}

static void warn_of_missing(struct troff *t, struct character *character)
{
	if (character->was_missed)
		return;
	character->was_missed = true;
	if (character->is_numbered)
		report_warning(t, WARN_CHAR, "font %s has no glyph numbered %d",
			       fonts_current(t)->name->text, character->number);
	else if (character->unicode)
		report_warning(t, WARN_CHAR, "no font has the character U+%04X",
			       (unsigned)character->unicode);
	else
		report_warning(t, WARN_CHAR, "no character is named '%s'", character->name);
}

/* It goes to the driver by name all the same, an em wide (manual, §2.1). */
static const struct sort *cast_missing(struct troff *t, struct mount *current,
				       struct character *character)
{
	const struct face *face = face_of(t, current, current);
	const char *usual = font_setting(face->font, "defaultwidth");
	units width = units_round(face_em(t, face), t->device->hor);

	if (usual)
		width = face_scale(t, face, units_clamp(strtol(usual, NULL, 10)));
	if (t->device->terminal)
		width = type_case_current(t)->space_width *
			units_max(unicode_cells(character->unicode), !character->unicode);
	return type_cast(t, (struct sort){
				    .face = face,
				    .character = character,
				    .name = output_name(t, face->font, NULL, character),
				    .natural_width = units_clamp(width),
			    });
}

static const struct sort *cast_substitute(struct troff *t, struct mount *current,
					  struct character *character)
{
	const struct sort *sort = NULL;

	if (t->env->is_compared && !t->dialect.foreign_driver) {
		t->input.interpolations++; /* so that this is not kept as the way to print it */
		return cast_missing(t, current, character);
	}
	if (!t->dialect.foreign_driver && !t->dialect.missing_glyphs_are_em &&
	    !character->is_numbered) {
		sort = compound_from_parts(t, character);
		if (!sort)
			sort = compound_fixed_space(t, character);
		if (!sort)
			sort = cast_installed(t, current, character);
	}
	if (sort)
		return sort;
	bool is_control =
		character->is_ascii && (character->unicode < ' ' || character->unicode == 0x7F);

	/* Where no installed font has been tried, the driver may yet find one. */
	bool is_left_to_driver = t->dialect.missing_glyphs_are_em && character->unicode;

	if ((!is_control && !is_left_to_driver) || t->dialect.foreign_driver)
		warn_of_missing(t, character);
	if (t->dialect.foreign_driver || character->is_numbered || is_control)
		return NULL;
	return cast_missing(t, current, character);
}

const struct sort *glyph_search(struct troff *t, struct character *character, bool typed)
{
	struct mount *current = fonts_current(t);
	struct finding finding;

	if (character->translation) {
		character = character->translation;
		typed = false;
	}
	const struct tailored *own = fonts_tailored(current, TAILOR_TRANSLATION, character, NULL);

	if (own && own->pointer && !character->definition)
		character = own->pointer;
	if (unicode_is_right_to_left(character->unicode) &&
	    !t->characters.has_warned_of_direction) {
		t->characters.has_warned_of_direction = true;
		report_warning(t, WARN_CHAR, "right-to-left text is set from left to right");
	}
	if (!find(t, character, typed, &finding))
		return cast_substitute(t, current, character);
	if (finding.definition)
		return compound_defined(t, character, finding.definition);
	return cast_glyph(t, face_of(t, finding.mount, current), finding.glyph, character);
}
