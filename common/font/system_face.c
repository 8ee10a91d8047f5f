#include "common/font/system_face.h"

#include "common/font/font_catalogue.h"
#include "common/font/font_libraries.h"
#include "common/font/font_tables.h"
#include "common/font/system_font.h"
#include "common/system/inputs.h"
#include "common/text/glyph_name.h"

#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

/* Metrics are given at 720 points, so that rounding them loses nothing on any device. */
enum { UNIT_POINTS = 720, POINTS_PER_INCH = 72, LONGEST_NAME = 100, DEMIBOLD = 600 };

enum { HYPHEN = 0x2010, NO_BREAK_HYPHEN = 0x2011, PRIVATE_USE = 0xE000 };

struct face_engine {
	const struct font_libraries *call;
	FT_Library library;
	FT_Face freetype;
	hb_font_t *harfbuzz; /* measures in the face's own units */
	hb_buffer_t *buffer;
	double scale; /* device units in one of those, at the font's unitwidth */
	struct font *font;
	char *feature_list; /* the last one asked for */
	hb_feature_t *features;
	size_t feature_count, feature_capacity;
};

char *system_face_safe_name(const char *name)
{
	struct buffer safe = {0};

	for (; name && *name && safe.length < LONGEST_NAME; name++) {
		if ((*name >= '0' && *name <= '9') || (unsigned)((*name | 0x20) - 'a') < 26 ||
		    strchr("-_.", *name))
			buffer_add_byte(&safe, *name);
	}
	if (!safe.length)
		buffer_add_string(&safe, "Unnamed");
	return buffer_take(&safe);
}

/* A Type 1 font keeps its kerning pairs in a file beside it. */
static void attach_metrics(const struct face_engine *engine, const char *path)
{
	const char *suffix = strrchr(path, '.');
	struct buffer metrics = {0};

	buffer_add(&metrics, path, suffix ? (size_t)(suffix - path) : strlen(path));
	buffer_add_string(&metrics, ".afm");
	char *found = search_path_find(&(struct search_path){0}, buffer_string(&metrics));

	if (found)
		engine->call->FT_Attach_File(engine->freetype, found);
	free(found);
	buffer_free(&metrics);
}

/* HarfBuzz reads OpenType by itself, and faster; Type 1 it measures through FreeType. */
static bool start_engine(struct face_engine *engine, const char *path, int index)
{
	const struct font_libraries *call = engine->call;
	struct stat status;

	if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || index < 0 ||
	    call->FT_Init_FreeType(&engine->library) ||
	    call->FT_New_Face(engine->library, path, index, &engine->freetype))
		return false;
	FT_Face freetype = engine->freetype;

	inputs_note(path, &status);
	if (!FT_IS_SCALABLE(freetype) || !freetype->units_per_EM ||
	    call->FT_Set_Char_Size(freetype, freetype->units_per_EM, 0, 0, 0))
		return false;
	if (!FT_IS_SFNT(freetype))
		attach_metrics(engine, path);
	engine->harfbuzz = call->hb_ft_font_create(freetype, NULL);
	if (FT_IS_SFNT(freetype))
		call->hb_ot_font_set_funcs(engine->harfbuzz);
	/* The high bits of an index count a variable font's named instances, from 1. */
	if (index >> 16)
		call->hb_font_set_var_named_instance(engine->harfbuzz, (unsigned)(index >> 16) - 1);
	call->hb_font_set_scale(engine->harfbuzz, freetype->units_per_EM, freetype->units_per_EM);
	engine->buffer = call->hb_buffer_create();
	return true;
}

/* Glyph indices hold for as long as the widths stand in the same order, whatever else changed. */
static uint32_t checksum_of(const struct face_engine *engine)
{
	enum { SAMPLES = 2048 };
	uint32_t count = (uint32_t)engine->freetype->num_glyphs;
	uint32_t sum = count;

	for (uint32_t i = 0; i < count; i += i < SAMPLES ? 1 : count / SAMPLES)
		sum = sum * 31 +
		      (uint32_t)engine->call->hb_font_get_glyph_h_advance(engine->harfbuzz, i);
	return sum;
}

struct system_face *system_face_open(const char *path, int index)
{
	const struct font_libraries *call = font_libraries();

	if (!call)
		return NULL;
	struct system_face *face = memory_new(1, sizeof *face);

	face->engine = memory_new(1, sizeof *face->engine);
	face->engine->call = call;
	if (!start_engine(face->engine, path, index)) {
		system_face_close(face);
		return NULL;
	}
	face->path = string_copy(path);
	face->index = index;
	face->postscript_name =
		system_face_safe_name(call->FT_Get_Postscript_Name(face->engine->freetype));
	face->glyph_count = face->engine->freetype->num_glyphs;
	face->checksum = checksum_of(face->engine);
	return face;
}

void system_face_close(struct system_face *face)
{
	struct face_engine *engine = face->engine;

	engine->call->hb_buffer_destroy(engine->buffer);
	engine->call->hb_font_destroy(engine->harfbuzz);
	if (engine->library)
		engine->call->FT_Done_FreeType(engine->library);
	free(engine->features);
	free(engine->feature_list);
	free(engine);
	free(face->postscript_name);
	free(face->path);
	free(face);
}

static int32_t to_units(const struct face_engine *engine, double distance)
{
	enum { MOST = INT32_MAX / 4 };
	double units = distance * engine->scale;

	if (units > MOST || units < -MOST)
		return units < 0 ? -MOST : MOST;
	return (int32_t)(units + (units < 0 ? -0.5 : 0.5));
}

static double slant_of(const struct face_engine *engine)
{
	double angle = engine->call->hb_style_get_value(engine->harfbuzz, HB_STYLE_TAG_SLANT_ANGLE);
	PS_FontInfoRec type1;

	if (!FT_IS_SFNT(engine->freetype) &&
	    !engine->call->FT_Get_PS_Font_Info(engine->freetype, &type1))
		angle = (double)type1.italic_angle;
	return angle > -90 && angle < 90 ? -angle : 0;
}

void system_face_attach(struct system_face *face, struct font *font)
{
	struct face_engine *engine = face->engine;
	const struct device *device = font->device;
	FT_Face freetype = engine->freetype;
	int points = device->sizescale <= INT_MAX / UNIT_POINTS ? UNIT_POINTS : 1;

	engine->font = font;
	engine->scale = (double)points * device->res / POINTS_PER_INCH / freetype->units_per_EM;
	font->system = face;
	font->internal_name = face->postscript_name;
	font->unitwidth = points * device->sizescale;
	font->bold =
		freetype->style_flags & FT_STYLE_FLAG_BOLD ||
		engine->call->hb_style_get_value(engine->harfbuzz, HB_STYLE_TAG_WEIGHT) >= DEMIBOLD;
	font->italic = freetype->style_flags & FT_STYLE_FLAG_ITALIC;
	font->monospaced = FT_IS_FIXED_WIDTH(freetype);
	font->sans = freetype->family_name && font_family_is_sans(freetype->family_name);
	font->slant = slant_of(engine);
	const struct font_glyph *space = system_face_character(font, ' ');

	font->space_width = space && space->width > 0 ? space->width : 0;
}

static void measure(const struct font *font, struct font_glyph *glyph)
{
	const struct face_engine *engine = font->system->engine;
	hb_codepoint_t index = (hb_codepoint_t)glyph->code;
	hb_glyph_extents_t ink = {0};
	double em = engine->freetype->units_per_EM;
	double advance = engine->call->hb_font_get_glyph_h_advance(engine->harfbuzz, index);

	engine->call->hb_font_get_glyph_extents(engine->harfbuzz, index, &ink);
	font_glyph_measure(glyph, font->italic, to_units(engine, em),
			   &(struct glyph_ink){to_units(engine, advance),
					       to_units(engine, ink.x_bearing),
					       to_units(engine, (double)ink.y_bearing + ink.height),
					       to_units(engine, (double)ink.x_bearing + ink.width),
					       to_units(engine, ink.y_bearing)});
	glyph->starts_kern = true;
}

static struct font_glyph *glyph_at(struct font *font, int32_t index)
{
	bool is_new;
	struct font_glyph *glyph = font_made_glyph(font, index, &is_new);

	if (is_new)
		measure(font, glyph);
	return glyph;
}

const struct font_glyph *system_face_glyph(struct font *font, int32_t index)
{
	return index >= 0 && index < font->system->glyph_count ? glyph_at(font, index) : NULL;
}

static hb_codepoint_t mapped_index(const struct face_engine *engine, uint32_t code_point)
{
	hb_codepoint_t index = 0;

	engine->call->hb_font_get_nominal_glyph(engine->harfbuzz, code_point, &index);
	return index < (hb_codepoint_t)engine->freetype->num_glyphs ? index : 0;
}

/* Many faces have their only hyphen at U+002D. */
static uint32_t as_mapped(const struct face_engine *engine, uint32_t code_point)
{
	bool hyphen = code_point == HYPHEN || code_point == NO_BREAK_HYPHEN;

	return hyphen && !mapped_index(engine, code_point) ? '-' : code_point;
}

const struct font_glyph *system_face_character(struct font *font, uint32_t code_point)
{
	const struct number_entry *known = number_map_get(&font->tables->by_character, code_point);

	if (known)
		return known->pointer;
	uint32_t shown = as_mapped(font->system->engine, code_point);
	hb_codepoint_t index = mapped_index(font->system->engine, shown);
	struct font_glyph *glyph = index ? glyph_at(font, (int32_t)index) : NULL;

	if (glyph && !glyph->unicode)
		glyph->unicode = shown;
	number_map_enter(&font->tables->by_character, code_point)->pointer = glyph;
	return glyph;
}

/* The glyph is given its character, if it has one, so that it is shaped and copied as that. */
const struct font_glyph *system_face_named(struct font *font, const char *name)
{
	const char *text;
	int32_t numbered = glyph_name_index(name, &text);

	if (numbered >= 0)
		return system_face_glyph(font, numbered);
	const struct face_engine *engine = font->system->engine;
	FT_UInt wanted = engine->call->FT_Get_Name_Index(engine->freetype, name);
	FT_UInt index = 0;

	if (!wanted)
		return NULL;
	for (FT_ULong c = ' '; (c = engine->call->FT_Get_Next_Char(engine->freetype, c, &index)) &&
			       c < PRIVATE_USE;) {
		if (index == wanted)
			return system_face_character(font, (uint32_t)c);
	}
	return system_face_glyph(font, (int32_t)wanted);
}

static void choose_features(struct face_engine *engine, const char *list)
{
	if (engine->feature_list && strcmp(engine->feature_list, list) == 0)
		return;
	free(engine->feature_list);
	engine->feature_list = string_copy(list);
	engine->feature_count = 0;
	while (*(list += strspn(list, ", "))) {
		size_t length = strcspn(list, ", ");

		RESERVE(engine->features, engine->feature_capacity, engine->feature_count + 1);
		if (engine->call->hb_feature_from_string(list, (int)length,
							 &engine->features[engine->feature_count]))
			engine->feature_count++;
		list += length;
	}
}

static void run_shaper(struct face_engine *engine, const uint32_t *text, size_t length,
		       const struct shaping *asked)
{
	const struct font_libraries *call = engine->call;
	unsigned count;

	call->hb_buffer_clear_contents(engine->buffer);
	call->hb_buffer_add_utf32(engine->buffer, text, (int)length, 0, (int)length);
	hb_glyph_info_t *characters = call->hb_buffer_get_glyph_infos(engine->buffer, &count);

	for (unsigned i = 0; i < count; i++)
		characters[i].codepoint = as_mapped(engine, characters[i].codepoint);
	call->hb_buffer_set_direction(engine->buffer,
				      asked->right_to_left ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
	/* With no language HarfBuzz would take the locale's, and the pages would depend on that. */
	call->hb_buffer_set_language(
		engine->buffer,
		call->hb_language_from_string(asked->language ? asked->language : "und", -1));
	call->hb_buffer_set_flags(engine->buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
	/* Readers of PDF turn right-to-left text round by the character, so each mark keeps its
	 * own. */
	call->hb_buffer_set_cluster_level(
		engine->buffer, asked->right_to_left ? HB_BUFFER_CLUSTER_LEVEL_MONOTONE_CHARACTERS
						     : HB_BUFFER_CLUSTER_LEVEL_MONOTONE_GRAPHEMES);
	call->hb_buffer_guess_segment_properties(engine->buffer);
	call->hb_shape(engine->harfbuzz, engine->buffer, engine->features,
		       (unsigned)engine->feature_count);
}

void system_font_shape(struct font *font, const char *features, const uint32_t *text, size_t length,
		       struct shaping *result)
{
	struct face_engine *engine = font->system->engine;
	unsigned count;

	choose_features(engine, features);
	run_shaper(engine, text, length, result);
	const hb_glyph_info_t *glyphs =
		engine->call->hb_buffer_get_glyph_infos(engine->buffer, &count);
	const hb_glyph_position_t *places =
		engine->call->hb_buffer_get_glyph_positions(engine->buffer, NULL);

	RESERVE(result->glyphs, result->capacity, (size_t)count);
	result->count = count;
	for (unsigned i = 0; i < count; i++) {
		const struct font_glyph *glyph =
			system_face_character(font, text[glyphs[i].cluster]);
		int32_t index = (int32_t)(glyphs[i].codepoint & INT32_MAX);

		result->glyphs[i] = (struct shaped_glyph){
			.glyph = glyph && glyph->code == index ? glyph : glyph_at(font, index),
			.cluster = glyphs[i].cluster,
			.advance = to_units(engine, places[i].x_advance),
			.right = to_units(engine, places[i].x_offset),
			.up = to_units(engine, places[i].y_offset),
		};
	}
}

int32_t system_face_kern(const struct font *font, const struct font_glyph *left,
			 const struct font_glyph *right)
{
	const struct number_entry *known =
		number_map_get(&font->tables->kerns, font_kern_key(left, right));
	struct shaping pair = {0};
	int32_t amount = 0;

	if (known || !left->unicode || !right->unicode)
		return known ? known->number : 0;
	system_font_shape(font->system->engine->font, SYSTEM_FONT_KERNING_ONLY,
			  (uint32_t[]){left->unicode, right->unicode}, 2, &pair);
	if (pair.count == 2 && pair.glyphs[0].glyph == left && pair.glyphs[1].glyph == right)
		amount = system_font_kerning(pair.glyphs);
	free(pair.glyphs);
	number_map_enter(&font->tables->kerns, font_kern_key(left, right))->number = amount;
	return amount;
}

int32_t system_font_kerning(const struct shaped_glyph pair[2])
{
	return pair[0].advance - pair[0].glyph->width - pair[0].right + pair[1].right;
}

static bool table_has_feature(const struct face_engine *engine, hb_tag_t table, hb_tag_t feature)
{
	hb_face_t *face = engine->call->hb_font_get_face(engine->harfbuzz);

	for (unsigned i = 0;; i++) {
		unsigned count = 1;
		hb_tag_t tag;

		engine->call->hb_ot_layout_table_get_feature_tags(face, table, i, &count, &tag);
		if (!count || tag == feature)
			return count;
	}
}

bool system_font_has_feature(const struct font *font, const char *tag)
{
	const struct face_engine *engine = font->system->engine;
	hb_tag_t feature = engine->call->hb_tag_from_string(tag, -1);

	if (strcmp(tag, "kern") == 0 && FT_HAS_KERNING(engine->freetype))
		return true;
	return strlen(tag) <= 4 && (table_has_feature(engine, HB_OT_TAG_GSUB, feature) ||
				    table_has_feature(engine, HB_OT_TAG_GPOS, feature));
}

uint32_t system_font_script(uint32_t code_point)
{
	const struct font_libraries *call = font_libraries();
	hb_script_t script =
		call ? call->hb_unicode_script(call->hb_unicode_funcs_get_default(), code_point)
		     : HB_SCRIPT_COMMON;

	/* OpenType has one script for both kinds of kana, and fonts kern the one to the other. */
	if (script == HB_SCRIPT_HIRAGANA)
		return HB_SCRIPT_KATAKANA;
	return script == HB_SCRIPT_COMMON || script == HB_SCRIPT_INHERITED ||
			       script == HB_SCRIPT_UNKNOWN
		       ? 0
		       : (uint32_t)script;
}
