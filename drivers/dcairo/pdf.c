/*
 * PDF. cairo makes a draft with the pages' ink and the font subsets. We copy those into a file of
 * our own and add the rest, since cairo has no page boxes, and its links and outlines differ from
 * one release to the next.
 */
#include "drivers/dcairo/formats.h"
#include "drivers/dcairo/pdf_import.h"
#include "drivers/dcairo/pdf_metadata.h"
#include "drivers/dcairo/pdf_structure.h"
#include "drivers/painter/painter.h"

#include <cairo-pdf.h>
#include <stdlib.h>

struct pdf {
	const struct page_options *options;
	cairo_surface_t *surface;
	struct buffer draft;
	struct contents contents;
	struct pdf_imports imports;
	struct pdf_marks marks;
};

static cairo_surface_t *begin_page(void *context, const struct page *page)
{
	struct pdf *pdf = context;

	cairo_pdf_surface_set_size(pdf->surface, page->paper.width, page->paper.length);
	return pdf->surface;
}

static bool end_page(void *context, const struct page *page)
{
	struct pdf *pdf = context;

	cairo_surface_show_page(pdf->surface);
	contents_add_page(&pdf->contents, page);
	return !cairo_surface_status(pdf->surface) &&
	       output_is_affordable(pdf->options, pdf->draft.length);
}

static void take_information(void *context, enum page_info key, const char *text)
{
	contents_inform(&((struct pdf *)context)->contents, key, text);
}

static void take_order(void *context, enum page_order order, const char *name)
{
	contents_order(&((struct pdf *)context)->contents, order, name);
}

static cairo_surface_t *import_picture(void *context, const struct page_picture *picture)
{
	return pdf_import_token(&((struct pdf *)context)->imports, picture);
}

static void take_tag(void *context, cairo_t *cairo, struct page_tag tag)
{
	struct pdf *pdf = context;

	pdf_marks_add(&pdf->marks, cairo, tag, pdf->contents.page_count);
}

static void finish_draft(void *context)
{
	cairo_surface_finish(((struct pdf *)context)->surface);
}

static void write_information(const struct pdf *pdf, struct pdf_writer *writer, size_t number)
{
	static const char *const keys[INFO_LANGUAGE] = {[INFO_TITLE] = "/Title",
							[INFO_AUTHOR] = "/Author",
							[INFO_SUBJECT] = "/Subject",
							[INFO_KEYWORDS] = "/Keywords"};
	time_t time = page_options_time(pdf->options);
	struct tm parts;
	char date[sizeof("YYYYmmddHHMMSS")];

	pdf_begin_object(writer, number);
	buffer_printf(&writer->text, "<< /Creator (troff) /Producer (dcairo %s)", VERSION);
	if (gmtime_r(&time, &parts) && strftime(date, sizeof(date), "%Y%m%d%H%M%S", &parts))
		buffer_printf(&writer->text, " /CreationDate (D:%sZ)", date);
	for (size_t i = 0; i < COUNT_OF(keys); i++) {
		if (pdf->contents.information[i]) {
			buffer_printf(&writer->text, "\n%s ", keys[i]);
			pdf_add_text(writer, pdf->contents.information[i]);
		}
	}
	buffer_add_string(&writer->text, " >>");
	pdf_end_object(writer);
}

/* cairo passes on a CMYK JPEG without saying that its samples are inverted. */
static const char *missing_entries(const struct pdf_object *object)
{
	bool is_inverted = span_is(pdf_entry(object->value, "/ColorSpace"), "/DeviceCMYK") &&
			   !pdf_entry(object->value, "/Decode").length;

	return is_inverted ? " /Decode [1 0 1 0 1 0 1 0]" : "";
}

static void write_pages(struct pdf *pdf, struct pdf_navigation *navigation,
			struct pdf_source *draft, size_t tree)
{
	static const char *const keys[] = {"/MediaBox", "/Resources", "/Group"};
	struct pdf_writer *writer = navigation->writer;
	struct pdf_pages pages = {0};
	struct pdf_page page;
	struct pdf_object object;

	for (size_t i = 0; i < pdf->contents.page_count; i++) {
		if (!pdf_next_page(&draft->file, &pages, &page))
			diag_fatal(NOWHERE, "cannot find page %zu in the PDF that cairo makes",
				   i + 1);
		pdf_begin_object(writer, navigation->first_page + i);
		buffer_printf(&writer->text, "<< /Type /Page /Parent %zu 0 R", tree);
		for (size_t j = 0; j < COUNT_OF(keys); j++)
			pdf_copy_entry(writer, draft, page.dictionary, keys[j]);
		size_t marked = navigation->is_tagged ? pdf_reserve(writer, 1) : 0;

		if (marked)
			buffer_printf(&writer->text,
				      " /Contents %zu 0 R /StructParents %zu /Tabs /S", marked, i);
		else
			pdf_copy_entry(writer, draft, page.dictionary, "/Contents");
		pdf_navigation_end_page(navigation, i);
		if (marked)
			pdf_marks_write_page(&pdf->marks, writer, draft, page.dictionary, i,
					     marked);
		for (size_t copy; (copy = pdf_next_owed(draft, &object));)
			if (!pdf_import_exchange(&pdf->imports, writer, &object, copy))
				pdf_copy_object(writer, draft, &object, copy,
						missing_entries(&object));
	}
}

static void write_tree(const struct pdf_navigation *navigation, size_t number)
{
	struct pdf_writer *writer = navigation->writer;
	size_t count = navigation->contents->page_count;

	pdf_begin_object(writer, number);
	buffer_printf(&writer->text, "<< /Type /Pages /Count %zu /Kids [", count);
	for (size_t i = 0; i < count; i++)
		buffer_printf(&writer->text, "\n%zu 0 R",
			      navigation->first_page + navigation->contents->order[i]);
	buffer_add_string(&writer->text, "] >>");
	pdf_end_object(writer);
}

static void write_document(struct pdf *pdf, struct pdf_source *draft, struct output_file *file)
{
	struct pdf_writer writer;

	pdf_writer_start(&writer, file);

	size_t catalogue = pdf_reserve(&writer, 1);
	size_t information = pdf_reserve(&writer, 1);
	size_t tree = pdf_reserve(&writer, 1);
	struct pdf_navigation navigation = {&writer, &pdf->contents,
					    pdf_reserve(&writer, pdf->contents.page_count),
					    .is_tagged = pdf->marks.count > 0};
	size_t structure = navigation.is_tagged ? pdf_reserve(&writer, 2) : 0;

	if (structure && !pdf->contents.information[INFO_LANGUAGE])
		contents_inform(&pdf->contents, INFO_LANGUAGE, "en");

	pdf_begin_object(&writer, catalogue);
	buffer_printf(&writer.text, "<< /Type /Catalog /Pages %zu 0 R", tree);
	if (pdf->contents.information[INFO_LANGUAGE]) {
		buffer_add_string(&writer.text, " /Lang ");
		pdf_add_text(&writer, pdf->contents.information[INFO_LANGUAGE]);
	}
	if (structure)
		buffer_printf(&writer.text,
			      " /StructTreeRoot %zu 0 R /Metadata %zu 0 R /MarkInfo << /Marked "
			      "true >> /ViewerPreferences << /DisplayDocTitle true >>",
			      structure, structure + 1);
	pdf_navigation_end_catalogue(&navigation);
	write_information(pdf, &writer, information);
	write_tree(&navigation, tree);
	write_pages(pdf, &navigation, draft, tree);
	if (structure) {
		pdf_structure_write(&pdf->marks, &navigation, structure);
		pdf_metadata_write(&writer, &pdf->contents, structure + 1);
	}
	free(navigation.annotations);
	pdf_writer_finish(&writer, catalogue, information);
}

/* False after an error, or if there are no pages: a PDF must have one. */
static bool write_file(struct pdf *pdf, struct output_file *file)
{
	struct pdf_source draft;

	if (!pdf->contents.page_count)
		return false;
	if (cairo_surface_status(pdf->surface)) {
		diag_error(NOWHERE, "cairo cannot make the PDF: %s",
			   cairo_status_to_string(cairo_surface_status(pdf->surface)));
		return false;
	}
	if (!pdf->options->pages)
		contents_check_links(&pdf->contents);

	bool readable = pdf_source_open(&draft, &pdf->draft);

	if (readable)
		write_document(pdf, &draft, file);
	else
		diag_error(NOWHERE, "cannot read the PDF that cairo %s makes",
			   cairo_version_string());
	pdf_source_close(&draft);
	return readable;
}

void pdf_run(const struct page_options *options)
{
	struct pdf pdf = {.options = options};
	const struct painter_target target = {
		.structure = &pdf.marks.structure,
		.tag = take_tag,
		.begin_page = begin_page,
		.end_page = end_page,
		.information = take_information,
		.order = take_order,
		.import = import_picture,
		.finish = finish_draft,
	};
	struct output_file file;

	if (!output_file_open(&file, options->output, true))
		return;
	pdf.surface = cairo_pdf_surface_create_for_stream(write_to_buffer, &pdf.draft, 1, 1);
	painter_run(options, &target, &pdf);
	if (write_file(&pdf, &file))
		output_file_close(&file);
	else
		output_file_abandon(&file);
	cairo_surface_destroy(pdf.surface);
	buffer_free(&pdf.draft);
	contents_free(&pdf.contents);
	pdf_imports_free(&pdf.imports);
	pdf_marks_free(&pdf.marks);
}
