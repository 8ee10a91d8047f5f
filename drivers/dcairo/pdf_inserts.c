#include "drivers/dcairo/pdf_inserts.h"

#include "common/base/memory.h"
#include "drivers/dcairo/pdf_speck.h"

#include <stdlib.h>
#include <string.h>

/* Each note starts with one of these. */
enum { NOTE_SPECK, NOTE_TEXT, NOTE_MARK, NOTE_END_OF_PAGE };

static void begin_note(struct pdf_inserts *inserts, cairo_t *cairo, int kind)
{
	if (!inserts->is_at_speck) {
		pdf_paint_speck(cairo);
		buffer_add_byte(&inserts->notes, NOTE_SPECK);
		inserts->specks++;
		inserts->is_at_speck = true;
	}
	buffer_add_byte(&inserts->notes, kind);
	inserts->passage.is_open = false;
}

void pdf_insert_text(struct pdf_inserts *inserts, cairo_t *cairo, const struct plain_run *run)
{
	cairo_matrix_t turn;

	cairo_get_matrix(cairo, &turn);
	if (!inserts->is_at_speck || !pdf_passage_suits(&inserts->passage, run, &turn)) {
		begin_note(inserts, cairo, NOTE_TEXT);
		pdf_passage_begin(&inserts->passage, &inserts->notes, run, &turn);
	}
	pdf_passage_add(&inserts->passage, &inserts->notes, &inserts->codes, run);
}

void pdf_insert_mark(struct pdf_inserts *inserts, cairo_t *cairo, long identifier)
{
	begin_note(inserts, cairo, NOTE_MARK);
	buffer_add(&inserts->notes, &identifier, sizeof identifier);
}

void pdf_inserts_pause(struct pdf_inserts *inserts)
{
	inserts->is_at_speck = false;
}

void pdf_inserts_end_page(struct pdf_inserts *inserts)
{
	buffer_add_byte(&inserts->notes, NOTE_END_OF_PAGE);
	RESERVE(inserts->page_specks, inserts->page_capacity, inserts->page_count + 1);
	inserts->page_specks[inserts->page_count++] = inserts->specks;
	inserts->specks = 0;
	inserts->is_at_speck = false;
}

bool pdf_inserts_skip_page(struct pdf_inserts *inserts)
{
	bool has_none = inserts->notes.bytes[inserts->written] == NOTE_END_OF_PAGE;

	inserts->written += has_none;
	inserts->pages_written += has_none;
	return has_none;
}

static const char *write_mark(struct buffer *ink, const char *notes)
{
	long identifier;

	memcpy(&identifier, notes, sizeof identifier);
	buffer_add_string(ink, identifier < 0 ? "/Artifact BMC\n" : "/Span<</MCID ");
	if (identifier >= 0) {
		buffer_add_number(ink, identifier);
		buffer_add_string(ink, ">>BDC\n");
	}
	return notes + sizeof identifier;
}

/* cairo forgets all that a shape as large as the page has covered, specks too. */
static size_t count_forgotten(size_t painted, struct span rest)
{
	struct span before;

	while (painted && pdf_take_to_speck(&rest, &before))
		painted--;
	return painted;
}

static void replace_specks(struct pdf_inserts *inserts, struct span rest, struct buffer *ink)
{
	const char *notes = inserts->notes.bytes + inserts->written;
	bool is_marked = false;
	size_t forgotten = count_forgotten(inserts->page_specks[inserts->pages_written++], rest);
	struct span before = {rest.start, rest.length - span_from_word(rest, "q\n").length};

	/* What is covered goes first, once cairo has set up the page's coordinates. */
	if (forgotten) {
		buffer_add(ink, before.start, before.length);
		span_skip(&rest, before.length);
	}
	for (char kind; (kind = *notes++) != NOTE_END_OF_PAGE;) {
		if (kind == NOTE_TEXT) {
			notes = pdf_text_write(ink, &inserts->codes, notes);
		} else if (kind == NOTE_MARK) {
			buffer_add_string(ink, is_marked ? "EMC\n" : "");
			notes = write_mark(ink, notes);
			is_marked = true;
		} else if (forgotten) {
			forgotten--;
		} else {
			pdf_take_to_speck(&rest, &before);
			buffer_add(ink, before.start, before.length);
		}
	}
	buffer_add(ink, rest.start, rest.length);
	buffer_add_string(ink, is_marked ? "\nEMC\n" : "");
	inserts->written = (size_t)(notes - inserts->notes.bytes);
}

bool pdf_inserts_write_page(struct pdf_inserts *inserts, struct pdf_compressor *compressor,
			    struct pdf_source *draft, struct span page, size_t number)
{
	struct buffer painted = {0};
	struct buffer ink = {0};

	/* The limit on decoding is for strangers' files, and the draft is our own. */
	draft->file.decoded_size = 0;
	if (!pdf_decode(&draft->file, pdf_resolve(&draft->file, pdf_entry(page, "/Contents")),
			&painted)) {
		buffer_free(&painted);
		return false;
	}
	replace_specks(inserts, (struct span){painted.bytes, painted.length}, &ink);
	pdf_compressor_add(compressor, number, &ink);
	buffer_free(&painted);
	buffer_free(&ink);
	return true;
}

void pdf_inserts_free(struct pdf_inserts *inserts)
{
	buffer_free(&inserts->notes);
	free(inserts->page_specks);
	pdf_codes_free(&inserts->codes);
}
