/*
 * SVG, a file for each page. cairo draws glyphs as shapes, so that they need no font. Over those
 * we lay the same words as invisible text, to be searched and copied, and then the links.
 */
#include "common/base/utf8.h"
#include "drivers/control/uri.h"
#include "drivers/dcairo/formats.h"
#include "drivers/painter/page_files.h"
#include "drivers/painter/painter.h"

#include <cairo-svg.h>
#include <stdlib.h>

struct svg {
	const struct page_options *options;
	size_t written;
	struct page_files files;
	cairo_surface_t *surface;
	struct buffer file;
	struct buffer words;
	struct buffer title;
};

static void add_escaped(struct buffer *xml, const char *text)
{
	for (const char *end = text + strlen(text); text < end;) {
		uint32_t c = utf8_next(&text, end);

		if (c == '<' || c == '>' || c == '&' || c == '"')
			buffer_printf(xml, "&#%u;", (unsigned)c);
		else if (c < ' ' || c == 0xFFFE || c == 0xFFFF)
			buffer_add_utf8(xml, UNICODE_REPLACEMENT);
		else
			buffer_add_utf8(xml, c);
	}
}

static void add_address(struct buffer *xml, const char *uri)
{
	char *ascii = uri_in_ascii(uri);

	add_escaped(xml, ascii);
	free(ascii);
}

static cairo_surface_t *begin_page(void *context, const struct page *page)
{
	struct svg *svg = context;

	if (!page_files_have_room(&svg->files, page->ordinal))
		return NULL;
	svg->file.length = 0;
	svg->words.length = 0;
	svg->surface = cairo_svg_surface_create_for_stream(write_to_buffer, &svg->file,
							   page->paper.width, page->paper.length);
	cairo_svg_surface_set_document_unit(svg->surface, CAIRO_SVG_UNIT_PT);
	return svg->surface;
}

static void take_text(void *context, const struct page_text *text, const cairo_matrix_t *turn)
{
	struct buffer *words = &((struct svg *)context)->words;
	const struct placed_glyph *first = text->run->glyphs;
	const struct placed_glyph *last = first + text->run->count - 1;
	const struct face_glyph *shape = page_glyph_shape(last->glyph);
	double left = first->h * text->unit;
	double right = last->h * text->unit + shape->advance * shape->transform.wide * text->width;

	buffer_printf(words, "<text x=\"%g\" y=\"%g\" font-size=\"%g\"", left, text->y,
		      text->height);
	if (right > left)
		buffer_printf(words, " textLength=\"%g\"", right - left);
	if (turn->xx != 1 || turn->x0 || turn->y0)
		buffer_printf(words, " transform=\"matrix(%g %g %g %g %g %g)\"", turn->xx, turn->yx,
			      turn->xy, turn->yy, turn->x0, turn->y0);
	buffer_add_byte(words, '>');
	for (const struct placed_glyph *placed = first; placed <= last; placed++) {
		if (placed->after_space)
			buffer_add_byte(words, ' ');
		add_escaped(words, page_glyph_shape(placed->glyph)->text);
	}
	buffer_add_string(words, "</text>\n");
}

static void take_information(void *context, enum page_info key, const char *text)
{
	struct svg *svg = context;

	if (key == INFO_TITLE) {
		svg->title.length = 0;
		add_escaped(&svg->title, text);
	}
}

static void add_link(struct buffer *xml, const struct page_link *link)
{
	const struct box *box = &link->box;

	buffer_add_string(xml, "<a xlink:href=\"");
	add_address(xml, link->target);
	buffer_printf(xml, "\"><rect x=\"%g\" y=\"%g\" width=\"%g\" height=\"%g\"/></a>\n",
		      box->left, box->top, box->right - box->left, box->bottom - box->top);
}

static void add_overlay(struct svg *svg, const struct page *page)
{
	struct buffer *xml = &svg->file;

	if (svg->title.length)
		buffer_printf(xml, "<title>%s</title>\n", buffer_string(&svg->title));
	buffer_add_string(xml, "<g fill-opacity=\"0\" font-family=\"serif\">\n");
	buffer_add(xml, svg->words.bytes, svg->words.length);
	for (size_t i = 0; i < page->link_count; i++)
		if (!page->links[i].internal && !uri_is_script(page->links[i].target))
			add_link(xml, &page->links[i]);
	buffer_add_string(xml, "</g>\n");
}

static bool end_page(void *context, const struct page *page)
{
	struct svg *svg = context;

	cairo_surface_finish(svg->surface);

	cairo_status_t status = cairo_surface_status(svg->surface);
	const char *end_tag = strrchr(buffer_string(&svg->file), '<');

	cairo_surface_destroy(svg->surface);
	if (status || !end_tag) {
		diag_error(NOWHERE, "cairo cannot make an SVG of page %ld: %s", page->number,
			   cairo_status_to_string(status));
		return false;
	}
	svg->file.length = (size_t)(end_tag - svg->file.bytes);
	add_overlay(svg, page);
	buffer_add_string(&svg->file, "</svg>\n");
	svg->written += svg->file.length;
	return output_is_affordable(svg->options, svg->written) &&
	       page_files_write(&svg->files, page->ordinal, &svg->file);
}

void svg_run(const struct page_options *options)
{
	static const struct painter_target target = {
		.begin_page = begin_page,
		.end_page = end_page,
		.information = take_information,
		.text = take_text,
	};
	struct svg svg = {.options = options,
			  .files = {.pattern = options->output, .usual = "page-%03d.svg"}};

	page_files_settle(&svg.files);
	painter_run(options, &target, &svg);
	page_files_free(&svg.files);
	buffer_free(&svg.file);
	buffer_free(&svg.words);
	buffer_free(&svg.title);
}
