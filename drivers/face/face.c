#include "drivers/face/face.h"

#include "common/base/number_map.h"
#include "common/base/utf8.h"
#include "common/font/description.h"
#include "common/font/font_catalogue.h"
#include "common/font/system_face.h"
#include "common/font/system_font.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"
#include "drivers/face/drawing.h"
#include "drivers/face/standard.h"

#include FT_ADVANCES_H
#include <stdlib.h>

enum { HYPHEN = 0x2010, MINUS = 0x2212, LONGEST_CLUSTER = 64, LONGEST_GLYPH_NAME = 64 };

static const char missing_box[] = "@600;box,80,0,520,700;box,480,40,120,660";
static const char wide_missing_box[] = "@1000;box,100,-50,900,750;box,860,-10,140,710";

/* What lies behind every face_glyph. */
struct shape {
	struct face_glyph glyph;
	struct outline drawn;
	char *text;
	char *resident_name;
};

/* The face that a font's own glyphs come from. */
struct binding {
	struct font *font;
	struct face *face; /* NULL if not even a stand-in is installed */
	const struct standard_face *standard;
	struct face_transform transform;
	struct table by_name; /* the shapes of what the font lacks */
	struct number_map by_code;
};

struct faces {
	const struct search_path *confinement;
	struct face_store store;
	struct number_map bindings; /* by font */
	struct number_map by_glyph; /* shapes by font_glyph */
	struct shape **shapes;
	size_t shape_count, shape_capacity;
	struct table warned; /* about these missing glyphs */
};

struct faces *faces_new(const struct search_path *confinement)
{
	struct faces *faces = memory_new(1, sizeof *faces);

	faces->confinement = confinement;
	return faces;
}

static void free_binding(void *value)
{
	struct binding *binding = value;

	table_free(&binding->by_name, NULL);
	number_map_free(&binding->by_code, NULL);
	free(binding);
}

void faces_free(struct faces *faces)
{
	for (size_t i = 0; i < faces->shape_count; i++) {
		outline_free(&faces->shapes[i]->drawn);
		free(faces->shapes[i]->text);
		free(faces->shapes[i]->resident_name);
		free(faces->shapes[i]);
	}
	free(faces->shapes);
	table_free(&faces->warned, NULL);
	number_map_free(&faces->by_glyph, NULL);
	number_map_free(&faces->bindings, free_binding);
	face_store_free(&faces->store);
	free(faces);
}

void faces_declare(struct faces *faces, struct device *device, const char *control,
		   struct place place)
{
	device->confinement = faces->confinement;
	system_font_declare(device, control, place);
}

/* Courier's characters are 0.6 em wide; a terminal's must be a cell wide. */
static struct face_transform cell_transform(const struct device *device)
{
	double em = (double)device->unitwidth / device->sizescale * device->res / 72;
	double scale = device->hor / em / 0.6;

	return (struct face_transform){scale, scale, 0};
}

static void choose_face(struct faces *faces, struct binding *binding, struct place place)
{
	struct font *font = binding->font;
	struct device *device = font->device;
	const char *name = device->terminal ? NULL : font->internal_name;

	if (font->system) {
		binding->face =
			face_store_open(&faces->store, font->system->path, font->system->index);
	} else if (name) {
		binding->face =
			face_store_named(&faces->store, device, name, font_setting(font, "file"));
		binding->standard = standard_face_named(name);
	}
	if (binding->face)
		return;
	binding->standard = standard_face_like(font);
	binding->face = face_store_named(&faces->store, device, binding->standard->name, NULL);
	if (!binding->face)
		diag_error(place,
			   "no face for font '%s' is installed, not even %s (fonts-urw-base35)",
			   font->name, binding->standard->urw);
	else if (!device->terminal)
		diag_warning(place, "the face '%s' of font '%s' is not installed; using %s",
			     name ? name : "", font->name, binding->standard->name);
}

static struct binding *bind(struct faces *faces, struct font *font, struct place place)
{
	struct number_entry *entry = number_map_enter(&faces->bindings, (uintptr_t)font);
	struct binding *binding = entry->pointer;

	if (binding)
		return binding;
	entry->pointer = binding = memory_new(1, sizeof *binding);
	binding->font = font;
	choose_face(faces, binding, place);
	binding->transform = font->device->terminal ? cell_transform(font->device)
						    : standard_face_transform(binding->standard);
	return binding;
}

static void set_text(struct shape *shape, const uint32_t *text, size_t length)
{
	struct buffer bytes = {0};

	for (size_t i = 0; i < length; i++) {
		const char *letters = glyph_ligature_letters(text[i]);

		if (letters)
			buffer_add_string(&bytes, letters);
		else if (text[i] >= ' ')
			buffer_add_utf8(&bytes, text[i] == HYPHEN ? '-' : text[i]);
	}
	free(shape->text);
	shape->glyph.text = shape->text = buffer_take(&bytes);
}

static struct shape *new_shape(struct faces *faces, const struct binding *binding, uint32_t shown)
{
	struct shape *shape = memory_new(1, sizeof *shape);

	shape->glyph.transform = binding->transform;
	shape->glyph.number = faces->shape_count;
	set_text(shape, &shown, 1);
	RESERVE(faces->shapes, faces->shape_capacity, faces->shape_count + 1);
	return faces->shapes[faces->shape_count++] = shape;
}

static struct shape *shape_in_face(struct faces *faces, const struct binding *binding,
				   struct face *face, unsigned index, uint32_t shown)
{
	struct shape *shape = new_shape(faces, binding, shown);
	const struct standard_face *standard = face == binding->face ? binding->standard : NULL;
	char name[LONGEST_GLYPH_NAME];
	FT_Fixed advance = 0;

	FT_Get_Advance(face->freetype, index, FT_LOAD_NO_SCALE | FT_LOAD_IGNORE_TRANSFORM,
		       &advance);
	shape->glyph.advance = (double)advance / face->freetype->units_per_EM;
	if (standard && standard->kind == STANDARD_MIRRORED) {
		outline_add_glyph(&shape->drawn, face->freetype, index,
				  (struct outline_placing){-1, 1, shape->glyph.advance, 0});
		return shape;
	}
	shape->glyph.face = face;
	shape->glyph.index = index;
	if (standard && !FT_Get_Glyph_Name(face->freetype, index, name, sizeof name))
		shape->glyph.resident_font = standard_face_resident(standard, name, shown);
	if (shape->glyph.resident_font)
		shape->glyph.resident_name = shape->resident_name = string_copy(name);
	return shape;
}

static struct shape *shape_drawn(struct faces *faces, const struct binding *binding,
				 const char *drawing, uint32_t shown, struct place place)
{
	struct drawing_source source = {&faces->store, binding->font->device, binding->face};
	struct shape *shape = new_shape(faces, binding, shown);

	if (!drawing_add(&shape->drawn, &shape->glyph.advance, drawing, &source))
		diag_error(place, "font '%s' has a glyph that cannot be drawn: %.60s",
			   binding->font->name, drawing);
	return shape;
}

static bool has_symbols(const struct binding *binding)
{
	return binding->standard && binding->standard->kind != STANDARD_TEXT;
}

static unsigned index_of_character(const struct binding *binding, uint32_t code_point)
{
	if (!binding->face || has_symbols(binding) || !code_point)
		return 0;
	return FT_Get_Char_Index(binding->face->freetype, code_point == HYPHEN ? '-' : code_point);
}

/* FreeType finds a name by trying every glyph, so the character's own glyph is tried first. */
static unsigned index_of_entity(const struct binding *binding, const struct font_glyph *glyph)
{
	unsigned likely = index_of_character(binding, glyph->unicode);
	char name[LONGEST_GLYPH_NAME];

	if (likely && !FT_Get_Glyph_Name(binding->face->freetype, likely, name, sizeof name) &&
	    strcmp(name, glyph->entity) == 0)
		return likely;
	return face_index_named(binding->face, glyph->entity);
}

static unsigned index_of_glyph(const struct binding *binding, const struct font_glyph *glyph)
{
	unsigned index = 0;

	if (binding->font->system && !binding->standard)
		return (unsigned)glyph->code;
	/* An index in another face than the described one would be any glyph at all. */
	if (glyph->entity && !binding->font->device->terminal &&
	    (glyph->entity[0] != '#' || !binding->standard))
		index = index_of_entity(binding, glyph);
	if (!index && has_symbols(binding))
		index = face_index_of_symbol(binding->face, (uint32_t)glyph->code);
	return index ? index : index_of_character(binding, glyph->unicode);
}

/* What is typed as `\-` in text is an option's dash as often as not, and must paste as one. */
static uint32_t character_shown(const struct font *font, const struct font_glyph *glyph)
{
	return glyph->unicode == MINUS && !font->special && !font->system ? '-' : glyph->unicode;
}

/* A described glyph from its font's own face, or NULL. */
static struct shape *own_shape(struct faces *faces, const struct binding *binding,
			       const struct font_glyph *glyph, struct place place)
{
	const struct number_entry *known = number_map_get(&faces->by_glyph, (uintptr_t)glyph);
	uint32_t shown = character_shown(binding->font, glyph);
	struct shape *shape = NULL;

	if (known)
		return known->pointer;
	if (glyph->entity && glyph->entity[0] == DRAWING_MARK && !binding->font->device->terminal) {
		shape = shape_drawn(faces, binding, glyph->entity, shown, place);
	} else if (binding->face) {
		unsigned index = index_of_glyph(binding, glyph);

		if (index || (binding->font->system && !binding->standard))
			shape = shape_in_face(faces, binding, binding->face, index, shown);
	}
	if (shape)
		number_map_enter(&faces->by_glyph, (uintptr_t)glyph)->pointer = shape;
	return shape;
}

/* By name, or by character if `name` is NULL. */
static struct shape *special_shape(struct faces *faces, struct device *device, const char *name,
				   uint32_t code_point, struct place place)
{
	for (size_t i = 0; i < device->font_count; i++) {
		struct font *font = device->fonts[i] ? font_open(device, device->fonts[i]) : NULL;

		if (!font || !font->special)
			continue;
		const struct font_glyph *glyph =
			name ? font_glyph_named(font, name) : font_glyph_unicode(font, code_point);
		struct shape *shape =
			glyph ? own_shape(faces, bind(faces, font, place), glyph, place) : NULL;

		if (shape)
			return shape;
	}
	return NULL;
}

static struct shape *installed_shape(struct faces *faces, const struct binding *binding,
				     uint32_t code_point)
{
	const struct installed_face *installed =
		font_catalogue_covering(font_catalogue_of(binding->font->device),
					&(uint32_t){code_point}, 1, binding->font);
	struct face *face =
		installed ? face_store_open(&faces->store, installed->path, installed->index)
			  : NULL;
	unsigned index = face ? FT_Get_Char_Index(face->freetype, code_point) : 0;

	return index ? shape_in_face(faces, binding, face, index, code_point) : NULL;
}

/* `what` names the glyph in the warning, which comes once whatever the font. */
static struct shape *box_shape(struct faces *faces, const struct binding *binding, const char *what,
			       uint32_t shown, struct place place)
{
	size_t warnings = faces->warned.count;

	table_enter(&faces->warned, what, strlen(what));
	if (faces->warned.count > warnings)
		diag_warning(place, "no installed font has %s; drawing a box", what);
	bool wide = shown && (!binding->font->device->terminal || unicode_cells(shown) == 2);

	return shape_drawn(faces, binding, wide ? wide_missing_box : missing_box, shown, place);
}

static struct shape *character_shape(struct faces *faces, const struct binding *binding,
				     uint32_t code_point, struct place place)
{
	const struct font_glyph *glyph = font_glyph_unicode(binding->font, code_point);
	struct shape *shape = glyph ? own_shape(faces, binding, glyph, place) : NULL;
	unsigned index = shape ? 0 : index_of_character(binding, code_point);
	char what[sizeof "U+FFFFFFFF"];

	if (index)
		shape = shape_in_face(faces, binding, binding->face, index, code_point);
	if (!shape)
		shape = special_shape(faces, binding->font->device, NULL, code_point, place);
	if (!shape)
		shape = installed_shape(faces, binding, code_point);
	snprintf(what, sizeof what, "U+%04X", code_point);
	return shape ? shape : box_shape(faces, binding, what, code_point, place);
}

/* Several characters as one glyph: side by side, but each mark centred on what it follows. */
static struct shape *text_shape(struct faces *faces, const struct binding *binding,
				const uint32_t *text, size_t length, struct place place)
{
	if (length == 1)
		return character_shape(faces, binding, text[0], place);
	struct shape *shape = new_shape(faces, binding, 0);
	struct outline part = {0};
	double middle = 0;

	for (size_t i = 0; i < length; i++) {
		const struct face_glyph *glyph =
			&character_shape(faces, binding, text[i], place)->glyph;
		struct outline_placing placing = {1, 1, shape->glyph.advance, 0};
		struct outline_point least, most;

		face_glyph_outline(glyph, &part);
		outline_bounds(&part, &least, &most);
		if (i && unicode_is_mark(text[i])) {
			placing.right = middle - (least.x + most.x) / 2;
		} else {
			middle = shape->glyph.advance + glyph->advance / 2;
			shape->glyph.advance += glyph->advance;
		}
		outline_add_outline(&shape->drawn, &part, placing);
	}
	outline_free(&part);
	set_text(shape, text, length);
	return shape;
}

/* `g<index>:<text>`, or NULL for any other name. The index holds only in the very same face. */
static struct shape *indexed_shape(struct faces *faces, const struct binding *binding,
				   const char *name, struct place place)
{
	const struct system_face *system = binding->font->system;
	const char *rest;
	uint32_t text[LONGEST_CLUSTER];
	int32_t index = glyph_name_index(name, &rest);

	if (index < 0)
		return NULL;
	size_t length = glyph_name_code_points(rest, text, COUNT_OF(text));

	if (!system || system->other_version || binding->standard || index >= system->glyph_count)
		return text_shape(faces, binding, text, length, place);
	struct shape *shape = shape_in_face(faces, binding, binding->face, (unsigned)index, 0);

	set_text(shape, text, length);
	return shape;
}

static struct shape *named_shape(struct faces *faces, const struct binding *binding,
				 const char *name, struct place place)
{
	const struct font_glyph *glyph = font_glyph_named(binding->font, name);
	struct shape *shape = glyph ? own_shape(faces, binding, glyph, place) : NULL;
	uint32_t text[GLYPH_TEXT_MAX];
	size_t length = glyph_name_text(name, text);
	bool literal = name[0] && (!name[1] || (unsigned char)name[0] >= 0x80);

	if (!shape)
		shape = indexed_shape(faces, binding, name, place);
	if (!shape && !literal && !binding->font->system)
		shape = special_shape(faces, binding->font->device, name, 0, place);
	if (!shape && length)
		shape = text_shape(faces, binding, text, length, place);
	if (shape)
		return shape;
	struct buffer what = {0};

	buffer_printf(&what, "a glyph named '%s'", name);
	shape = box_shape(faces, binding, buffer_string(&what), 0, place);
	buffer_free(&what);
	return shape;
}

const struct face_glyph *faces_glyph_named(struct faces *faces, struct font *font, const char *name,
					   struct place place)
{
	struct binding *binding = bind(faces, font, place);
	struct table_entry *entry = table_enter(&binding->by_name, name, strlen(name));

	if (!entry->value)
		entry->value = named_shape(faces, binding, name, place);
	return &((struct shape *)entry->value)->glyph;
}

static struct shape *numbered_box(struct faces *faces, struct binding *binding, int32_t code,
				  struct place place)
{
	struct number_entry *entry = number_map_enter(&binding->by_code, (uint32_t)code);
	struct buffer what = {0};

	if (!entry->pointer) {
		buffer_printf(&what, "glyph number %d of '%s'", code, binding->font->name);
		entry->pointer = box_shape(faces, binding, buffer_string(&what), 0, place);
		buffer_free(&what);
	}
	return entry->pointer;
}

const struct face_glyph *faces_glyph(struct faces *faces, struct font *font,
				     const struct font_glyph *glyph, struct place place)
{
	const struct number_entry *known = number_map_get(&faces->by_glyph, (uintptr_t)glyph);

	if (known)
		return &((struct shape *)known->pointer)->glyph;
	struct binding *binding = bind(faces, font, place);
	struct shape *shape = own_shape(faces, binding, glyph, place);

	if (!shape && glyph->unicode)
		shape = character_shape(faces, binding, glyph->unicode, place);
	if (!shape)
		shape = numbered_box(faces, binding, glyph->code, place);
	number_map_enter(&faces->by_glyph, (uintptr_t)glyph)->pointer = shape;
	return &shape->glyph;
}

const struct face_glyph *faces_glyph_numbered(struct faces *faces, struct font *font, int32_t code,
					      struct place place)
{
	const struct font_glyph *glyph = font_glyph_numbered(font, code);

	if (glyph)
		return faces_glyph(faces, font, glyph, place);
	return &numbered_box(faces, bind(faces, font, place), code, place)->glyph;
}

void face_glyph_outline(const struct face_glyph *glyph, struct outline *outline)
{
	outline->count = 0;
	if (glyph->face)
		outline_add_glyph(outline, glyph->face->freetype, glyph->index, OUTLINE_IN_PLACE);
	else
		outline_add_outline(outline, &((const struct shape *)glyph)->drawn,
				    OUTLINE_IN_PLACE);
}
