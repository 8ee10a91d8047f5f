#include "drivers/dcairo/pdf_import.h"

#include "drivers/painter/images.h"

#include <stdlib.h>

/* A token claims to be a JPEG wider than any that we accept; its height is its ordinal. */
enum { TOKEN_WIDTH = 0xFFFF, MOST_IMPORTS = 0xFFFF };

struct pdf_import {
	struct buffer file;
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

/* The first page of a PDF file. */
struct figure {
	struct pdf_source source;
	struct pdf_page page;
	struct picture_size box;
	struct pdf_object contents; /* where it has one stream, which is copied undecoded */
	struct buffer joined;       /* or else all its streams */
};

static bool read_contents(struct figure *figure)
{
	struct pdf_file *file = &figure->source.file;

	figure->contents = pdf_resolve(file, pdf_entry(figure->page.dictionary, "/Contents"));
	if (figure->contents.stream.start ||
	    !pdf_entry(figure->page.dictionary, "/Contents").length)
		return true;
	for (struct span rest = pdf_inside(figure->contents.value), part;
	     (part = pdf_take_token(&rest)).length;) {
		if (!pdf_decode(file, pdf_resolve(file, part), &figure->joined))
			return false;
		buffer_add_byte(&figure->joined, '\n');
	}
	return figure->contents.value.length;
}

/* False if its page cannot be copied. The caller closes it anyhow. */
static bool open_figure(struct figure *figure, const struct buffer *bytes)
{
	struct pdf_file *file = &figure->source.file;
	struct pdf_pages pages = {0};

	*figure = (struct figure){0};
	return pdf_source_open(&figure->source, bytes) &&
	       !pdf_entry(file->trailer, "/Encrypt").length &&
	       pdf_next_page(file, &pages, &figure->page) &&
	       pdf_page_box(file, &figure->page, &figure->box) && read_contents(figure);
}

static void close_figure(struct figure *figure)
{
	pdf_source_close(&figure->source);
	buffer_free(&figure->joined);
}

/* Which layers are off is said in the catalogue, which is not copied. */
static bool hides_layers(struct pdf_file *file)
{
	struct span layers = pdf_get(file, pdf_get(file, file->trailer, "/Root"), "/OCProperties");
	struct span hidden = pdf_inside(pdf_get(file, pdf_get(file, layers, "/D"), "/OFF"));

	return pdf_take_token(&hidden).length;
}

static bool is_usable(const struct buffer *bytes, bool converted)
{
	struct figure figure;
	bool usable =
		open_figure(&figure, bytes) && (converted || !hides_layers(&figure.source.file));

	close_figure(&figure);
	return usable;
}

/* Reads the picture as PDF. Ghostscript gets a PDF that is encrypted or otherwise beyond us. */
static bool load(const struct pdf_imports *imports, const struct page_picture *picture,
		 struct buffer *file)
{
	enum conversion result = CONVERSION_FAILED;
	struct buffer fault = {0};

	if (imports->count == MOST_IMPORTS) {
		buffer_printf(&fault, "it is past the limit of %d such pictures", MOST_IMPORTS);
	} else if (picture->size.format == PICTURE_PDF && !buffer_add_file(file, picture->path) &&
		   is_usable(file, false)) {
		return true;
	} else {
		file->length = 0;
		result = convert_to_pdf(picture->path, &picture->size, file, &fault);
	}
	if (result == CONVERSION_DONE && !is_usable(file, true)) {
		buffer_add_string(&fault, "converting it gives no page");
		result = CONVERSION_FAILED;
	}
	if (result != CONVERSION_DONE) {
		images_report(picture, result, &fault);
		buffer_free(file);
	}
	buffer_free(&fault);
	return result == CONVERSION_DONE;
}

cairo_surface_t *pdf_import_token(struct pdf_imports *imports, const struct page_picture *picture)
{
	struct buffer key = {0};
	struct buffer file = {0};

	images_identify(picture, &key);

	struct pdf_import *import = table_get(&imports->by_key, key.bytes, key.length);

	if (!import && load(imports, picture, &file)) {
		import = memory_new(1, sizeof(*import));
		RESERVE(imports->items, imports->capacity, imports->count + 1);
		imports->items[imports->count++] = import;
		*import = (struct pdf_import){file, make_token(imports->count)};
		table_enter(&imports->by_key, key.bytes, key.length)->value = import;
	}
	buffer_free(&key);
	return import ? import->token : NULL;
}

/* Takes the page's box, turned as the page asks, to the unit square, which an image fills. */
static cairo_matrix_t matrix_of(const struct picture_size *box)
{
	const double *turn = orientation_matrix(box->orientation);
	double width = box->right - box->left;
	double height = box->top - box->bottom;
	cairo_matrix_t matrix = {1 / width,        0, 0, -1 / height, -box->left / width,
				 box->top / height};

	cairo_matrix_multiply(
		&matrix, &matrix,
		&(cairo_matrix_t){turn[0], turn[1], turn[2], turn[3], turn[4], turn[5]});
	cairo_matrix_multiply(&matrix, &matrix, &(cairo_matrix_t){1, 0, 0, -1, 0, 1});
	return matrix;
}

static void begin_form(struct pdf_writer *writer, size_t number, const struct picture_size *box)
{
	pdf_begin_object(writer, number);
	buffer_printf(&writer->text, "<< /Type /XObject /Subtype /Form /BBox [%f %f %f %f]",
		      box->left, box->bottom, box->right, box->top);
}

/* Stands where the image stood, and starts the picture in a page's graphics state. */
static void write_frame(struct pdf_writer *writer, const struct figure *figure, size_t number,
			size_t page)
{
	static const char contents[] = "0 g 0 G 1 w 0 J 0 j 10 M /Picture Do";
	cairo_matrix_t matrix = matrix_of(&figure->box);

	begin_form(writer, number, &figure->box);
	buffer_printf(&writer->text,
		      " /Matrix [%.12f %.12f %.12f %.12f %.12f %.12f]"
		      " /Resources << /XObject << /Picture %zu 0 R >> >>",
		      matrix.xx, matrix.yx, matrix.xy, matrix.yy, matrix.x0, matrix.y0, page);
	pdf_add_stream(writer, contents, strlen(contents));
	pdf_end_object(writer);
}

static void write_page(struct pdf_writer *writer, struct figure *figure, size_t number)
{
	struct pdf_source *source = &figure->source;
	struct pdf_object object = figure->contents;

	begin_form(writer, number, &figure->box);
	buffer_add_string(&writer->text,
			  figure->page.resources.length ? " /Resources" : " /Resources <<>>");
	if (figure->page.resources.length)
		pdf_copy_value(writer, source, figure->page.resources);
	pdf_copy_entry(writer, source, figure->page.dictionary, "/Group");
	if (object.stream.start) {
		pdf_copy_entry(writer, source, object.value, "/Filter");
		pdf_copy_entry(writer, source, object.value, "/DecodeParms");
		pdf_add_stream(writer, object.stream.start, object.stream.length);
	} else {
		pdf_add_compressed_stream(writer, &figure->joined);
	}
	pdf_end_object(writer);
	for (size_t copy; (copy = pdf_next_owed(source, &object));)
		pdf_copy_object(writer, source, &object, copy, "");
	if (!source->file.budget)
		diag_error(NOWHERE, "a PDF picture is too tangled to be copied whole");
}

bool pdf_import_exchange(const struct pdf_imports *imports, struct pdf_writer *writer,
			 const struct pdf_object *object, size_t copy)
{
	if (!object->stream.start || pdf_count(pdf_entry(object->value, "/Width")) != TOKEN_WIDTH)
		return false;

	size_t ordinal = pdf_count(pdf_entry(object->value, "/Height"));

	if (ordinal < 1 || ordinal > imports->count)
		return false;

	size_t page = pdf_reserve(writer, 1);
	struct figure figure;

	open_figure(&figure, &imports->items[ordinal - 1]->file);
	write_frame(writer, &figure, copy, page);
	write_page(writer, &figure, page);
	close_figure(&figure);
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
