#include "drivers/dcairo/pdf_marks.h"

#include <stdlib.h>

/* It lies in the very corner of the paper. A document that drew the same would misplace a mark. */
#define SPECK_WIDTH 0.125
#define SPECK_HEIGHT 0.375
static const char speck[] = "0 0 0.125 0.375 re f\n";

void pdf_marks_add(struct pdf_marks *marks, cairo_t *cairo, struct page_tag tag, size_t page)
{
	struct element *span = &marks->structure.elements[tag.span];
	struct pdf_mark mark = {tag, (uint32_t)page, 0, 0};

	RESERVE(marks->marks, marks->capacity, marks->count + 1);
	if (marks->count && marks->marks[marks->count - 1].page == page) {
		const struct pdf_mark *before = &marks->marks[marks->count - 1];

		mark.identifier = before->identifier + (before->tag.span != 0);
	}
	marks->marks[marks->count++] = mark;
	if (tag.span) {
		*(span->last_content ? &marks->marks[span->last_content - 1].next
				     : &span->first_content) = (uint32_t)marks->count;
		span->last_content = (uint32_t)marks->count;
	}
	cairo_save(cairo);
	cairo_identity_matrix(cairo);
	cairo_rectangle(cairo, 0, 0, SPECK_WIDTH, SPECK_HEIGHT);
	cairo_fill(cairo);
	cairo_restore(cairo);
}

static bool has_next(const struct pdf_marks *marks, size_t page)
{
	return marks->written < marks->count && marks->marks[marks->written].page == page;
}

/* The next speck, or NULL. It ends in a newline, which the text of a string never has. */
static const char *find_speck(const char *start, const char *text)
{
	const char *found = strstr(text, speck);

	while (found && found > start && !strchr(" \n", found[-1]))
		found = strstr(found + 1, speck);
	return found;
}

static void replace_specks(struct pdf_marks *marks, size_t page, struct buffer *ink,
			   struct buffer *marked)
{
	const char *text = buffer_string(ink);
	bool is_open = false;

	for (const char *found; has_next(marks, page) && (found = find_speck(ink->bytes, text));
	     is_open = true) {
		const struct pdf_mark *mark = &marks->marks[marks->written++];

		buffer_add(marked, text, (size_t)(found - text));
		buffer_add_string(marked, is_open ? "EMC\n" : "");
		buffer_add_string(marked, mark->tag.span ? "/Span<</MCID " : "/Artifact BMC\n");
		if (mark->tag.span) {
			buffer_add_number(marked, mark->identifier);
			buffer_add_string(marked, ">>BDC\n");
		}
		text = found + strlen(speck);
	}
	buffer_add(marked, text, ink->length - (size_t)(text - ink->bytes));
	buffer_add_string(marked, is_open ? "\nEMC\n" : "");
}

void pdf_marks_write_page(struct pdf_marks *marks, struct pdf_writer *writer,
			  struct pdf_source *draft, struct span page_dictionary, size_t page,
			  size_t number)
{
	struct buffer ink = {0};
	struct buffer marked = {0};

	/* The limits on reading are for strangers' files, and the draft is our own. */
	draft->file.decoded_size = 0;
	if (!pdf_decode(&draft->file,
			pdf_resolve(&draft->file, pdf_entry(page_dictionary, "/Contents")), &ink))
		diag_fatal(NOWHERE,
			   "cannot read page %zu of the PDF that cairo makes; try --untagged",
			   page + 1);
	replace_specks(marks, page, &ink, &marked);
	if (has_next(marks, page))
		diag_fatal(NOWHERE,
			   "cannot tag page %zu of the PDF that cairo %s makes; try --untagged",
			   page + 1, cairo_version_string());
	pdf_begin_object(writer, number);
	buffer_add_string(&writer->text, "<<");
	pdf_add_compressed_stream(writer, &marked);
	pdf_end_object(writer);
	buffer_free(&ink);
	buffer_free(&marked);
}

void pdf_marks_free(struct pdf_marks *marks)
{
	structure_free(&marks->structure);
	free(marks->marks);
}
