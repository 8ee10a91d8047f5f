/* The functions of fontconfig, FreeType and HarfBuzz that we use, loaded on demand. */
#ifndef COMMON_FONT_FONT_LIBRARIES_H
#define COMMON_FONT_FONT_LIBRARIES_H

#include "common/system/library.h"

#include <fontconfig/fontconfig.h>
#include <hb-ft.h>
#include <hb-ot.h>
#include <stdbool.h>

#include FT_TYPE1_TABLES_H

#define FONTCONFIG_FUNCTIONS(X) \
	X(FcCharSetCount) \
	X(FcCharSetHasChar) \
	X(FcConfigDestroy) \
	X(FcConfigGetFonts) \
	X(FcConfigSubstitute) \
	X(FcDefaultSubstitute) \
	X(FcFontSetDestroy) \
	X(FcFontSort) \
	X(FcInitLoadConfigAndFonts) \
	X(FcPatternAddInteger) \
	X(FcPatternAddString) \
	X(FcPatternCreate) \
	X(FcPatternDestroy) \
	X(FcPatternGetBool) \
	X(FcPatternGetCharSet) \
	X(FcPatternGetInteger) \
	X(FcPatternGetString)

#define FREETYPE_FUNCTIONS(X) \
	X(FT_Attach_File) \
	X(FT_Done_FreeType) \
	X(FT_Get_Name_Index) \
	X(FT_Get_Next_Char) \
	X(FT_Get_PS_Font_Info) \
	X(FT_Get_Postscript_Name) \
	X(FT_Init_FreeType) \
	X(FT_New_Face) \
	X(FT_Set_Char_Size)

#define HARFBUZZ_FUNCTIONS(X) \
	X(hb_buffer_add_utf32) \
	X(hb_buffer_clear_contents) \
	X(hb_buffer_create) \
	X(hb_buffer_destroy) \
	X(hb_buffer_get_glyph_infos) \
	X(hb_buffer_get_glyph_positions) \
	X(hb_buffer_guess_segment_properties) \
	X(hb_buffer_set_direction) \
	X(hb_buffer_set_flags) \
	X(hb_buffer_set_cluster_level) \
	X(hb_buffer_set_language) \
	X(hb_feature_from_string) \
	X(hb_language_from_string) \
	X(hb_unicode_funcs_get_default) \
	X(hb_unicode_script) \
	X(hb_font_destroy) \
	X(hb_font_get_face) \
	X(hb_font_get_glyph_extents) \
	X(hb_font_get_glyph_h_advance) \
	X(hb_font_get_nominal_glyph) \
	X(hb_font_set_scale) \
	X(hb_font_set_var_named_instance) \
	X(hb_ft_font_create) \
	X(hb_ot_font_set_funcs) \
	X(hb_ot_layout_table_get_feature_tags) \
	X(hb_shape) \
	X(hb_style_get_value) \
	X(hb_tag_from_string)

struct font_libraries {
	FONTCONFIG_FUNCTIONS(LIBRARY_MEMBER)
	FREETYPE_FUNCTIONS(LIBRARY_MEMBER)
	HARFBUZZ_FUNCTIONS(LIBRARY_MEMBER)
};

/* They belong to the process. NULL, after one warning, on a machine that lacks any of them. */
const struct font_libraries *font_libraries(void);

#endif
