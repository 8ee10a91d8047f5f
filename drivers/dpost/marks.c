#include "drivers/dpost/marks.h"

#include "drivers/control/uri.h"

#include <stdlib.h>

/* PostScript promises names of 127 bytes and strings of 65535. */
enum { NAME_LENGTH_MAX = 100, TEXT_LENGTH_MAX = 16000 };

static bool is_ascii(const char *text)
{
	while (*text && (unsigned char)*text < 0x80)
		text++;
	return !*text;
}

static void write_text(struct writer *writer, const char *key, const char *text)
{
	char *part = string_copy_part(text, strnlen(text, TEXT_LENGTH_MAX));

	writer_word(writer, key);
	if (is_ascii(part))
		writer_string(writer, part, strlen(part));
	else
		writer_utf16(writer, part, true);
	free(part);
}

/* Only bytes that a name may have are kept as they are, and a long name ends in its hash. */
static void write_destination(struct writer *writer, const char *anchor)
{
	struct buffer name = {0};
	uint64_t hash = 0;

	buffer_add_byte(&name, '/');
	for (const unsigned char *c = (const unsigned char *)anchor; *c; c++) {
		hash = hash * 1000003 + *c;
		if (name.length >= NAME_LENGTH_MAX)
			continue;
		if (*c > ' ' && *c < 0x7F && !strchr("()<>[]{}/%#=", *c))
			buffer_add_byte(&name, *c);
		else
			buffer_printf(&name, "=%02X", *c);
	}
	if (name.length >= NAME_LENGTH_MAX)
		buffer_printf(&name, "%016llX", (unsigned long long)hash);
	writer_end_line(writer);
	writer_word(writer, "/Dest");
	writer_word(writer, buffer_string(&name));
	buffer_free(&name);
}

static void write_uri(struct writer *writer, const char *uri)
{
	char *ascii = uri_in_ascii(uri);

	writer_word(writer, "/Action<</S/URI/URI");
	writer_string(writer, ascii, strlen(ascii));
	writer_word(writer, ">>");
	free(ascii);
}

static void write_link(struct writer *writer, const struct page_link *link)
{
	writer_word(writer, "[/Rect[");
	writer_point(writer, (struct point){link->box.left, link->box.bottom});
	writer_point(writer, (struct point){link->box.right, link->box.top});
	writer_word(writer, "]");
	(link->internal ? write_destination : write_uri)(writer, link->target);
	writer_word(writer, "link");
}

static void write_note(struct writer *writer, const struct page_note *note)
{
	writer_word(writer, "[/Rect[");
	writer_point(writer, (struct point){note->box.left, note->box.bottom});
	writer_point(writer, (struct point){note->box.right, note->box.top});
	writer_word(writer, "]/Color[");
	for (size_t i = 0; i < COUNT_OF(note->rgb); i++)
		writer_number(writer, note->rgb[i], 3);
	writer_word(writer, "]/CA");
	writer_number(writer, note->opacity, 3);
	write_text(writer, "/Title", note->author);
	write_text(writer, "/Contents", note->text);
	writer_word(writer, "/Subtype/Text/ANN pdfmark");
}

/* Unlike a link's rectangle, a view is in PostScript's own coordinates. */
static void write_anchor(struct writer *writer, const char *name, struct point at)
{
	writer_word(writer, "[");
	write_destination(writer, name);
	writer_word(writer, "/View[/XYZ");
	writer_point(writer, at);
	writer_word(writer, "null]/DEST pdfmark");
}

/* An entry leads to an anchor, not to a page's number, which would not survive psselect. */
static void keep_bookmark(struct marks *marks, const struct page_bookmark *bookmark, size_t sheet,
			  const struct matrix *matrix, struct writer *writer)
{
	struct buffer anchor = {0};

	if (bookmark->anchor) {
		buffer_add_string(&anchor, bookmark->anchor);
	} else {
		buffer_printf(&anchor, "dpost:bookmark:%zu", marks->count);
		write_anchor(writer, buffer_string(&anchor), matrix_apply(matrix, bookmark->at));
	}
	RESERVE(marks->entries, marks->capacity, marks->count + 1);
	marks->entries[marks->count++] =
		(struct outline_entry){string_copy(bookmark->title), buffer_take(&anchor),
				       bookmark->level, bookmark->closed, sheet};
}

void marks_write_page(struct marks *marks, const struct page *page, size_t sheet,
		      const struct matrix *matrix, struct writer *writer)
{
	for (size_t i = 0; i < page->link_count; i++)
		write_link(writer, &page->links[i]);
	for (size_t i = 0; i < page->note_count; i++)
		write_note(writer, &page->notes[i]);
	for (size_t i = 0; i < page->anchor_count; i++)
		write_anchor(writer, page->anchors[i].name,
			     matrix_apply(matrix, page->anchors[i].at));
	for (size_t i = 0; i < page->bookmark_count; i++)
		keep_bookmark(marks, &page->bookmarks[i], sheet, matrix, writer);
}

void marks_write_sheet(const struct page *page, const struct matrix *matrix, struct writer *writer)
{
	static const char *const keys[PAGE_BOX_COUNT] = {"/TrimBox[", "/BleedBox[", "/CropBox["};

	if (page->label) {
		write_text(writer, "[/Label", page->label);
		writer_word(writer, "/PAGELABEL pdfmark");
	}
	for (int i = 0; i < PAGE_BOX_COUNT; i++) {
		struct box box = page->boxes[i];

		if (!page->has_box[i])
			continue;
		writer_word(writer, "[{ThisPage}<<");
		writer_word(writer, keys[i]);
		writer_point(writer, matrix_apply(matrix, (struct point){box.left, box.bottom}));
		writer_point(writer, matrix_apply(matrix, (struct point){box.right, box.top}));
		writer_word(writer, "]>>/PUT pdfmark");
	}
}

void marks_order_outline(struct marks *marks, const struct sequence *sheets)
{
	size_t *firsts = memory_new(sheets->count, sizeof *firsts);
	struct outline_entry *ordered = memory_new(marks->count, sizeof *ordered);
	size_t count = 0;

	for (size_t i = marks->count; i-- > 0;)
		firsts[marks->entries[i].sheet] = i;
	for (const size_t *sheet = sheets->order; count < marks->count; sheet++) {
		for (size_t i = firsts[*sheet];
		     i < marks->count && marks->entries[i].sheet == *sheet; i++)
			ordered[count++] = marks->entries[i];
	}
	free(firsts);
	free(marks->entries);
	marks->entries = ordered;
	marks->capacity = count;
}

static long count_children(const struct marks *marks, size_t parent)
{
	int level = marks->entries[parent].level;
	long count = 0;

	for (size_t i = parent + 1; i < marks->count && marks->entries[i].level > level; i++)
		count += marks->entries[i].level == level + 1;
	return count;
}

void marks_write_document(const struct marks *marks, struct writer *writer)
{
	static const char *const keys[INFO_COUNT] = {"[/Title", "[/Author", "[/Subject",
						     "[/Keywords", "[{Catalog}<</Lang"};

	for (int i = 0; i < INFO_COUNT; i++) {
		if (!marks->information[i])
			continue;
		write_text(writer, keys[i], marks->information[i]);
		writer_word(writer, i == INFO_LANGUAGE ? ">>/PUT pdfmark" : "/DOCINFO pdfmark");
	}
	for (size_t i = 0; i < marks->count; i++) {
		const struct outline_entry *entry = &marks->entries[i];
		long children = count_children(marks, i);

		write_text(writer, "[/Title", entry->title);
		write_destination(writer, entry->anchor);
		if (children) {
			writer_word(writer, "/Count");
			writer_number(writer, (double)(entry->closed ? -children : children), 0);
		}
		writer_word(writer, "/OUT pdfmark");
	}
}

void marks_free(struct marks *marks)
{
	for (int i = 0; i < INFO_COUNT; i++)
		free(marks->information[i]);
	for (size_t i = 0; i < marks->count; i++) {
		free(marks->entries[i].title);
		free(marks->entries[i].anchor);
	}
	free(marks->entries);
}
