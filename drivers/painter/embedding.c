#include "drivers/painter/embedding.h"

#include "common/base/memory.h"

#include <cairo-ft.h>
#include <cairo-pdf.h>
#include <stdlib.h>

static const cairo_user_data_key_t library_key;

static void close_library(void *library)
{
	FT_Done_FreeType(library);
}

/*
 * cairo 1.18.2 gives up the whole document, "out of memory", over a CFF font with no local
 * subroutines. So under that release each face is first tried in a PDF that is thrown away.
 */
static bool cairo_can_embed(cairo_font_face_t *font)
{
	if (cairo_version() <= CAIRO_VERSION_ENCODE(1, 18, 0) ||
	    cairo_version() >= CAIRO_VERSION_ENCODE(1, 18, 4))
		return true;
	cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(NULL, NULL, 72, 72);
	cairo_t *cairo = cairo_create(surface);

	cairo_set_font_face(cairo, font);
	cairo_show_glyphs(cairo, (cairo_glyph_t[]){{1, 20, 20}, {2, 40, 20}}, 2);
	cairo_destroy(cairo);
	cairo_surface_finish(surface);
	bool embedded = !cairo_surface_status(surface);

	cairo_surface_destroy(surface);
	return embedded;
}

/* cairo reads the face until the output is finished, so it gets one of its own to close. */
static struct embedded_face open_face(const struct face *face)
{
	struct embedded_face embedded = {.opened = true};
	FT_Library library;
	FT_Face freetype;

	if (FT_Init_FreeType(&library))
		return embedded;
	if (FT_New_Face(library, face->path, face->index, &freetype) || !FT_IS_SCALABLE(freetype)) {
		close_library(library);
		return embedded;
	}
	embedded.has_colour = FT_HAS_COLOR(freetype);
	embedded.space = FT_Get_Char_Index(freetype, ' ');

	/*
	 * Given a character map, cairo takes a glyph's text from that and not from us: U+FB01 for
	 * "fi", and a private character for a small capital.
	 */
	freetype->charmap = NULL;
	embedded.font = cairo_ft_font_face_create_for_ft_face(freetype, FT_LOAD_NO_HINTING);
	if (cairo_font_face_set_user_data(embedded.font, &library_key, library, close_library))
		diag_fatal(NOWHERE, "out of memory");
	if (!cairo_can_embed(embedded.font)) {
		cairo_font_face_destroy(embedded.font);
		return (struct embedded_face){.opened = true};
	}
	return embedded;
}

struct embedded_face embedding_face(struct embedding *embedding, const struct face *face)
{
	RESERVE(embedding->faces, embedding->capacity, face->number + 1);
	while (embedding->count <= face->number)
		embedding->faces[embedding->count++] = (struct embedded_face){0};
	if (!embedding->faces[face->number].opened)
		embedding->faces[face->number] = open_face(face);
	return embedding->faces[face->number];
}

void embedding_free(struct embedding *embedding)
{
	for (size_t i = 0; i < embedding->count; i++)
		cairo_font_face_destroy(embedding->faces[i].font);
	free(embedding->faces);
}
