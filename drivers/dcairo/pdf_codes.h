/*
 * How to ask for each glyph in the fonts that cairo embeds. cairo chooses the subsets and the codes
 * and has no way to tell us; so it paints each glyph on a key page, which we read and leave out.
 */
#ifndef DRIVERS_DCAIRO_PDF_CODES_H
#define DRIVERS_DCAIRO_PDF_CODES_H

#include "common/base/table.h"
#include "common/picture/pdf_file.h"
#include "drivers/face/face.h"

#include <cairo.h>

struct pdf_subset {
	const char *name; /* as a resource, such as "/f-0-1" */
	bool has_long_codes;
	size_t first_code;
	double *widths; /* in thousandths of an em */
	size_t count, capacity;
};

struct pdf_code {
	cairo_font_face_t *font;
	unsigned index;
	const char *text;
	double advance; /* in thousandths of an em, as it is taken to be until the key is read */

	/* From the key. */
	const struct pdf_subset *subset;
	double excess;                      /* of the subset's width over `advance` */
	char spelling[sizeof "\\377\\377"]; /* within a string */
	uint8_t spelling_length;
	struct span actual_text; /* a string, if the subset does not give the glyph's text */
};

/* For each of some numbers, an index in `codes` from 1; or 0. */
struct pdf_code_list {
	uint32_t *indexes;
	size_t count, capacity;
};

/* Starts zeroed. */
struct pdf_codes {
	struct pdf_code *codes;
	size_t count, capacity;
	struct pdf_code_list by_glyph, spaces_by_face;
	struct table subsets; /* by name */
	struct buffer key;    /* the key page's contents */
};

/* These give an index in `codes`. The glyph and the font must last until the key is painted. */
size_t pdf_code_of_new_glyph(struct pdf_codes *codes, cairo_font_face_t *font,
			     const struct face_glyph *glyph);
size_t pdf_code_of_space(struct pdf_codes *codes, cairo_font_face_t *font, const struct face *face,
			 unsigned index);

static inline size_t pdf_code_of_glyph(struct pdf_codes *codes, cairo_font_face_t *font,
				       const struct face_glyph *glyph)
{
	const struct pdf_code_list *known = &codes->by_glyph;

	return glyph->number < known->count && known->indexes[glyph->number]
		       ? known->indexes[glyph->number] - 1
		       : pdf_code_of_new_glyph(codes, font, glyph);
}

/* Adds the key as one more page. */
void pdf_codes_paint_key(const struct pdf_codes *codes, cairo_surface_t *surface);

/* False if some glyph is not there. */
bool pdf_codes_read_key(struct pdf_codes *codes, struct pdf_file *draft, struct span page);

void pdf_codes_free(struct pdf_codes *codes);

#endif
