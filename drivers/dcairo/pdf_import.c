#include "drivers/dcairo/pdf_import.h"

#include "drivers/painter/images.h"

#include <stdlib.h>

/* A token claims to be a JPEG wider than any that we accept; its height is its ordinal. */
enum { TOKEN_WIDTH = 0xFFFF, MOST_IMPORTS = 0xFFFF };

struct pdf_import {
	struct buffer file;
	double width, height;
	cairo_surface_t *token;
};

/* cairo reads a JPEG's frame header, and passes the rest on unread. */
static cairo_surface_t *make_token(size_t ordinal)
{
	static const unsigned char before_size[] = {0xFF, 0xD8, 0xFF, 0xC0, 0, 11, 8};
	static const unsigned char after_size[] = {1, 1, 0x11, 0, 0xFF, 0xD9};
	const unsigned char size[] = {ordinal >> 8, ordinal & 0xFF, TOKEN_WIDTH >> 8,
				      TOKEN_WIDTH & 0xFF};
	cairo_surface_t *token = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 2, 2);
	struct buffer jpeg = {0};

	buffer_add(&jpeg, before_size, sizeof(before_size));
	buffer_add(&jpeg, size, sizeof(size));
	buffer_add(&jpeg, after_size, sizeof(after_size));
	images_attach(token, CAIRO_MIME_TYPE_JPEG, &jpeg);
	return token;
}

static struct span first_page(const struct pdf_source *source)
{
	struct span pages = source->pages;

	return pdf_resolve(source, pdf_take_token(&pages)).value;
}

static struct pdf_object contents_of(const struct pdf_source *source)
{
	return pdf_resolve(source, pdf_entry(first_page(source), "/Contents"));
}

static bool is_usable(const struct buffer *file)
{
	struct pdf_source source;
	bool usable = pdf_source_open(&source, file) && contents_of(&source).stream.start;

	pdf_source_close(&source);
	return usable;
}

static bool convert(const struct pdf_imports *imports, const struct page_picture *picture,
		    struct buffer *file)
{
	enum ghostscript_result result = GHOSTSCRIPT_FAILED;
	struct buffer fault = {0};

	if (imports->count == MOST_IMPORTS)
		buffer_printf(&fault, "it is past the limit of %d such pictures", MOST_IMPORTS);
	else
		result = ghostscript_make_pdf(picture->path, &picture->size, file, &fault);
	if (result == GHOSTSCRIPT_DONE && !is_usable(file)) {
		buffer_add_string(&fault, "Ghostscript makes no page of it");
		result = GHOSTSCRIPT_FAILED;
	}
	if (result != GHOSTSCRIPT_DONE) {
		images_report(picture, result, &fault);
		buffer_free(file);
	}
	buffer_free(&fault);
	return result == GHOSTSCRIPT_DONE;
}

cairo_surface_t *pdf_import_token(struct pdf_imports *imports, const struct page_picture *picture)
{
	const struct picture_size *size = &picture->size;
	struct buffer key = {0};
	struct buffer file = {0};

	images_identify(picture, &key);

	struct pdf_import *import = table_get(&imports->by_key, key.bytes, key.length);

	if (!import && convert(imports, picture, &file)) {
		import = memory_new(1, sizeof(*import));
		RESERVE(imports->items, imports->capacity, imports->count + 1);
		imports->items[imports->count++] = import;
		*import = (struct pdf_import){file, size->right - size->left,
					      size->top - size->bottom, make_token(imports->count)};
		table_enter(&imports->by_key, key.bytes, key.length)->value = import;
	}
	buffer_free(&key);
	return import ? import->token : NULL;
}

/* Fills the unit square as an image does, and starts the picture in a page's graphics state. */
static void write_frame(struct pdf_writer *writer, const struct pdf_import *import, size_t number,
			size_t page)
{
	static const char contents[] = "0 g 0 G 1 w 0 J 0 j 10 M /Picture Do";

	pdf_begin_object(writer, number);
	buffer_printf(&writer->text,
		      "<< /Type /XObject /Subtype /Form /BBox [0 0 %f %f]"
		      " /Matrix [%.12f 0 0 %.12f 0 0]"
		      " /Resources << /XObject << /Picture %zu 0 R >> >>",
		      import->width, import->height, 1 / import->width, 1 / import->height, page);
	pdf_add_stream(writer, contents, strlen(contents));
	pdf_end_object(writer);
}

static void write_page(struct pdf_writer *writer, const struct pdf_import *import, size_t number)
{
	struct pdf_source source;

	pdf_source_open(&source, &import->file);

	struct pdf_object contents = contents_of(&source);

	pdf_begin_object(writer, number);
	buffer_printf(&writer->text, "<< /Type /XObject /Subtype /Form /BBox [0 0 %f %f]",
		      import->width, import->height);
	pdf_copy_entry(writer, &source, first_page(&source), "/Resources");
	pdf_copy_entry(writer, &source, first_page(&source), "/Group");
	pdf_copy_entry(writer, &source, contents.value, "/Filter");
	pdf_add_stream(writer, contents.stream.start, contents.stream.length);
	pdf_end_object(writer);
	for (struct pdf_object object; pdf_next_owed(&source, &object);)
		pdf_copy_object(writer, &source, &object, "");
	pdf_source_close(&source);
}

bool pdf_import_exchange(const struct pdf_imports *imports, struct pdf_writer *writer,
			 const struct pdf_object *object)
{
	if (!object->stream.start || pdf_count(pdf_entry(object->value, "/Width")) != TOKEN_WIDTH)
		return false;

	size_t ordinal = pdf_count(pdf_entry(object->value, "/Height"));

	if (ordinal < 1 || ordinal > imports->count)
		return false;

	size_t page = pdf_reserve(writer, 1);

	write_frame(writer, imports->items[ordinal - 1], object->copy, page);
	write_page(writer, imports->items[ordinal - 1], page);
	return true;
}

void pdf_imports_free(struct pdf_imports *imports)
{
	for (size_t i = 0; i < imports->count; i++) {
		buffer_free(&imports->items[i]->file);
		cairo_surface_destroy(imports->items[i]->token);
		free(imports->items[i]);
	}
	free(imports->items);
	table_free(&imports->by_key, NULL);
}
