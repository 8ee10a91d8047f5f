#include "drivers/face/store.h"

#include "common/font/description.h"
#include "common/font/font_catalogue.h"
#include "common/font/system_face.h"
#include "drivers/face/standard.h"

#include <stdlib.h>
#include <sys/stat.h>

static struct face *open_face(struct face_store *store, const char *path, int index)
{
	struct stat status;
	FT_Face freetype;

	if (!store->library && FT_Init_FreeType(&store->library))
		diag_fatal(NOWHERE, "cannot start FreeType");
	if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
	    FT_New_Face(store->library, path, index, &freetype))
		return NULL;
	if (!FT_IS_SCALABLE(freetype) || !freetype->units_per_EM) {
		FT_Done_Face(freetype);
		return NULL;
	}
	struct face face = {freetype,       string_copy(path),
			    index,          system_face_safe_name(FT_Get_Postscript_Name(freetype)),
			    store->count++, false};

	return memory_copy(&face, sizeof face);
}

void face_check_licence(struct face *face)
{
	const unsigned permissions =
		FT_FSTYPE_PREVIEW_AND_PRINT_EMBEDDING | FT_FSTYPE_EDITABLE_EMBEDDING;

	if (face->licence_checked)
		return;
	unsigned bits = FT_Get_FSType_Flags(face->freetype);

	face->licence_checked = true;
	if ((bits & FT_FSTYPE_BITMAP_EMBEDDING_ONLY) ||
	    ((bits & FT_FSTYPE_RESTRICTED_LICENSE_EMBEDDING) && !(bits & permissions)))
		diag_warning(NOWHERE, "embedding '%s' (%s), though its licence bits forbid that",
			     face->name, face->path);
}

struct face *face_store_open(struct face_store *store, const char *path, int index)
{
	struct buffer key = {0};

	buffer_printf(&key, "%d:%s", index, path);
	struct table_entry *entry = table_enter(&store->faces, key.bytes, key.length);

	if (!entry->value)
		entry->value = open_face(store, path, index);
	buffer_free(&key);
	return entry->value;
}

struct face *face_store_named(struct face_store *store, struct device *device, const char *name,
			      const char *hint)
{
	const struct standard_face *standard = standard_face_named(name);
	const char *wanted = standard ? standard->urw : name;
	struct face *face = hint ? face_store_open(store, hint, 0) : NULL;

	if (face && strcmp(face->name, wanted) == 0)
		return face;
	const struct font_catalogue *catalogue = font_catalogue_of(device);
	const struct installed_face *installed = font_catalogue_postscript(catalogue, wanted);

	if (!installed && standard)
		installed = font_catalogue_postscript(catalogue, name);
	return installed ? face_store_open(store, installed->path, installed->index) : NULL;
}

static void free_face(void *value)
{
	struct face *face = value;

	FT_Done_Face(face->freetype);
	free(face->path);
	free(face->name);
	free(face);
}

void face_store_free(struct face_store *store)
{
	table_free(&store->faces, free_face);
	if (store->library)
		FT_Done_FreeType(store->library);
	*store = (struct face_store){0};
}

unsigned face_index_named(const struct face *face, const char *name)
{
	int32_t index;

	if (name[0] != '#')
		return FT_Get_Name_Index(face->freetype, name);
	return description_number(name + 1, 0, (int32_t)face->freetype->num_glyphs - 1, &index)
		       ? (unsigned)index
		       : 0;
}

/* A Type 1 face has the codes as its own encoding; in OpenType they pose as Unicode. */
unsigned face_index_of_symbol(const struct face *face, uint32_t code)
{
	FT_Face freetype = face->freetype;
	FT_CharMap usual = freetype->charmap;

	if (!FT_IS_SFNT(freetype))
		FT_Select_Charmap(freetype, FT_ENCODING_ADOBE_CUSTOM);
	unsigned index = FT_Get_Char_Index(freetype, code);

	if (usual)
		FT_Set_Charmap(freetype, usual);
	return index;
}
