/*
 * PDF. cairo makes a draft with the font subsets and most kinds of ink. We copy those into a file
 * of our own and add the rest, since cairo has no page boxes, and its links and outlines differ
 * from one release to the next.
 */
#include "drivers/dcairo/formats.h"
#include "drivers/dcairo/pdf_import.h"
#include "drivers/dcairo/pdf_inserts.h"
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
	struct pdf_inserts inserts;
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
	pdf_inserts_end_page(&pdf->inserts);
	contents_add_page(&pdf->contents, page);
	return !cairo_surface_status(pdf->surface) &&
	       output_is_affordable(pdf->options, pdf->draft.length + pdf->inserts.notes.length);
}

static void take_information(void *context, enum page_info key, const char *text)
{
	contents_inform(&((struct pdf *)context)->contents, key, text);
}

static void take_order(void *context, enum page_order order, const char *name, struct place place)
{
	sequence_order(&((struct pdf *)context)->contents.sequence, order, name, place);
}

static cairo_surface_t *import_picture(void *context, const struct page_picture *picture)
{
	return pdf_import_token(&((struct pdf *)context)->imports, picture);
}

static void take_tag(void *context, cairo_t *cairo, struct page_tag tag)
{
	struct pdf *pdf = context;

	pdf_insert_mark(&pdf->inserts, cairo,
			pdf_marks_add(&pdf->marks, tag, pdf->contents.page_count));
}

static void take_plain_text(void *context, cairo_t *cairo, const struct plain_run *run)
{
	pdf_insert_text(&((struct pdf *)context)->inserts, cairo, run);
}

static void await_other_ink(void *context)
{
	pdf_inserts_pause(&((struct pdf *)context)->inserts);
}

static void finish_draft(void *context)
{
	struct pdf *pdf = context;

	pdf_codes_paint_key(&pdf->inserts.codes, pdf->surface);
	cairo_surface_finish(pdf->surface);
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

static _Noreturn void fail_to_read_draft(void)
{
	diag_fatal(NOWHERE, "cannot read the PDF that cairo %s makes", cairo_version_string());
}

/*
 * Reads the key, which is the draft's last page, and returns the number of a dictionary of every
 * font. The pages share that, since cairo does not know which of them use the key's fonts.
 */
static size_t write_fonts(struct pdf *pdf, struct pdf_writer *writer, struct pdf_source *draft)
{
	size_t number = pdf_reserve(writer, 1);
	struct table names = {0};
	struct pdf_pages pages = {0};
	struct pdf_page page;

	pdf_begin_object(writer, number);
	buffer_add_string(&writer->text, "<<");
	for (size_t i = 0; i <= pdf->contents.page_count; i++) {
		if (!pdf_next_page(&draft->file, &pages, &page))
			fail_to_read_draft();
		struct span resources = pdf_resolve(&draft->file, page.resources).value;

		pdf_copy_new_entries(writer, draft, pdf_get(&draft->file, resources, "/Font"),
				     &names);
	}
	buffer_add_string(&writer->text, " >>");
	pdf_end_object(writer);
	table_free(&names, NULL);
	if (!pdf_codes_read_key(&pdf->inserts.codes, &draft->file, page.dictionary))
		fail_to_read_draft();
	return number;
}

static void add_resources(struct pdf_writer *writer, struct pdf_source *draft,
			  const struct pdf_page *page, size_t fonts)
{
	struct table keys = {0};

	table_enter(&keys, "/Font", strlen("/Font"));
	buffer_printf(&writer->text, " /Resources << /Font %zu 0 R", fonts);
	pdf_copy_new_entries(writer, draft, pdf_resolve(&draft->file, page->resources).value,
			     &keys);
	buffer_add_string(&writer->text, " >>");
	table_free(&keys, NULL);
}

static void write_pages(struct pdf *pdf, struct pdf_navigation *navigation,
			struct pdf_compressor *compressor, struct pdf_source *draft, size_t tree)
{
	struct pdf_writer *writer = navigation->writer;
	size_t fonts = write_fonts(pdf, writer, draft);
	struct pdf_pages pages = {0};
	struct pdf_page page;
	struct pdf_object object;

	for (size_t i = 0;
	     i < pdf->contents.page_count && pdf_next_page(&draft->file, &pages, &page); i++) {
		size_t rewritten =
			pdf_inserts_skip_page(&pdf->inserts) ? 0 : pdf_reserve(writer, 1);

		pdf_begin_object(writer, navigation->first_page + i);
		buffer_printf(&writer->text, "<< /Type /Page /Parent %zu 0 R", tree);
		pdf_copy_entry(writer, draft, page.dictionary, "/MediaBox");
		pdf_copy_entry(writer, draft, page.dictionary, "/Group");
		add_resources(writer, draft, &page, fonts);
		if (rewritten)
			buffer_printf(&writer->text, " /Contents %zu 0 R", rewritten);
		else
			pdf_copy_entry(writer, draft, page.dictionary, "/Contents");
		if (navigation->is_tagged)
			buffer_printf(&writer->text, " /StructParents %zu /Tabs /S", i);
		pdf_navigation_end_page(navigation, i);
		if (rewritten && !pdf_inserts_write_page(&pdf->inserts, compressor, draft,
							 page.dictionary, rewritten))
			fail_to_read_draft();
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
			      navigation->first_page + navigation->contents->sequence.order[i]);
	buffer_add_string(&writer->text, "] >>");
	pdf_end_object(writer);
}

static void write_document(struct pdf *pdf, struct pdf_source *draft, struct output_file *file)
{
	struct pdf_writer writer;

	pdf_writer_start(&writer, file);

	struct pdf_compressor *compressor = pdf_compressor_new(&writer);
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
	write_pages(pdf, &navigation, compressor, draft, tree);
	if (structure) {
		pdf_structure_write(&pdf->marks, &navigation, structure);
		pdf_metadata_write(&writer, &pdf->contents, structure + 1);
	}
	free(navigation.annotations);
	pdf_compressor_finish(compressor);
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
	if (!pdf_source_open(&draft, &pdf->draft))
		fail_to_read_draft();
	/* The limit on searching is for strangers' files. */
	draft.file.budget = SIZE_MAX / 2;
	write_document(pdf, &draft, file);
	pdf_source_close(&draft);
	return true;
}

void pdf_run(const struct page_options *options)
{
	struct pdf pdf = {.options = options};
	const struct painter_target target = {
		.structure = &pdf.marks.structure,
		.tag = take_tag,
		.plain_text = take_plain_text,
		.other_ink = await_other_ink,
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
	pdf_inserts_free(&pdf.inserts);
}
