#include "drivers/painter/embedding.h"

#include "common/base/memory.h"

#include <cairo-ft.h>
#include <stdlib.h>

static const cairo_user_data_key_t library_key;

static void close_library(void *library)
{
	FT_Done_FreeType(library);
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
	embedded.space = FT_Get_Char_Index(freetype, ' ');

	/*
	 * Given a character map, cairo takes a glyph's text from that and not from us: U+FB01 for
	 * "fi", and a private character for a small capital.
	 */
	freetype->charmap = NULL;
	embedded.font = cairo_ft_font_face_create_for_ft_face(freetype, FT_LOAD_NO_HINTING);
	if (cairo_font_face_set_user_data(embedded.font, &library_key, library, close_library))
		diag_fatal(NOWHERE, "out of memory");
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
