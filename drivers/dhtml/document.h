/* All that dhtml has read: the structure, and the pieces that hang on each of its spans. */
#ifndef DRIVERS_DHTML_DOCUMENT_H
#define DRIVERS_DHTML_DOCUMENT_H

#include "common/base/buffer.h"
#include "common/base/colour.h"
#include "common/base/table.h"
#include "common/system/search_path.h"
#include "drivers/control/structure.h"

struct html_options {
	struct search_path font_path, picture_path;
	struct search_path picture_roots; /* where an untrusted document's pictures may be */
	const char *output;
	const char *manual_url; /* with %N and %S; or NULL */
	const char *stylesheet; /* an address to link to, in place of our own; or NULL */
	bool is_fragment, untrusted;
};

enum piece_kind { PIECE_LINE, PIECE_TEXT, PIECE_ANCHOR, PIECE_IMAGE, PIECE_SHAPE };

enum style {
	STYLE_BOLD = 1,
	STYLE_ITALIC = 2,
	STYLE_CODE = 4,
	STYLE_RAISED = 8,
	STYLE_LOWERED = 16,
	STYLE_LARGE = 32,
};

enum { NO_COLOUR = -1 };

/*
 * A PIECE_LINE comes before a span's first piece on each line of the formatter's. The others have
 * their words, name, file or numbers in the document's `text`. Distances are in device units.
 */
struct piece {
	uint8_t kind;
	uint8_t style; /* of text; of a line, its enum filling; of a shape, its drawing command */
	uint16_t gap;  /* the spaces before it */
	uint32_t next; /* in its span; or 0 */
	uint32_t start, length; /* in `text`, where a NUL follows; of a line, `start` is its serial
				   number */
	int32_t h, v;
	int32_t width;    /* of text or an image; of a shape, its thickness */
	int32_t height;   /* of an image; of text, its size in points; of a line, its spacing */
	int32_t colour;   /* 0xRRGGBB, or NO_COLOUR */
	const char *link; /* with # before an anchor's name; or NULL */
};

struct document {
	const struct html_options *options;
	struct structure structure;
	struct element margin; /* a span for the running heads */
	struct piece *pieces;  /* from 1 */
	size_t piece_count, piece_capacity;
	struct buffer text;
	struct table links;              /* the pieces point to its keys */
	char *title, *author, *language; /* or NULL */
	int32_t resolution;
	int32_t cell; /* the width of a space */
};

/* Reads intermediate output into a document that is zeroed but for its options. */
void document_read(struct document *document, char *const *paths, size_t count);

static inline const char *piece_text(const struct document *document, const struct piece *piece)
{
	return document->text.bytes + piece->start;
}

static inline const struct element *document_element(const struct document *document,
						     element_index index)
{
	return &document->structure.elements[index];
}

/* Adds the words of an element and of all within it but notes, with single spaces. */
void document_add_words(const struct document *document, const struct element *element,
			struct buffer *words);

void document_free(struct document *document);

#endif
