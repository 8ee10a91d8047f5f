#include "drivers/dcairo/pdf_codes.h"

#include "common/base/memory.h"
#include "drivers/dcairo/pdf_speck.h"

#include <cairo-pdf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KEY_PAGE_SIDE = 1000, KEY_POINTS = 10, USUAL_SPACE = 250 };

static size_t code_in(struct pdf_codes *codes, struct pdf_code_list *list, size_t number,
		      const struct pdf_code *code)
{
	RESERVE(list->indexes, list->capacity, number + 1);
	while (list->count <= number)
		list->indexes[list->count++] = 0;
	if (!list->indexes[number]) {
		RESERVE(codes->codes, codes->capacity, codes->count + 1);
		codes->codes[codes->count++] = *code;
		list->indexes[number] = (uint32_t)codes->count;
	}
	return list->indexes[number] - 1;
}

size_t pdf_code_of_new_glyph(struct pdf_codes *codes, cairo_font_face_t *font,
			     const struct face_glyph *glyph)
{
	return code_in(codes, &codes->by_glyph, glyph->number,
		       &(struct pdf_code){font, glyph->index, glyph->text,
					  .advance = glyph->advance * 1000});
}

size_t pdf_code_of_space(struct pdf_codes *codes, cairo_font_face_t *font, const struct face *face,
			 unsigned index)
{
	return code_in(codes, &codes->spaces_by_face, face->number,
		       &(struct pdf_code){font, index, " ", .advance = USUAL_SPACE});
}

/* Each glyph comes twice, a little apart: cairo would leave out a lone one that has no ink. */
void pdf_codes_paint_key(const struct pdf_codes *codes, cairo_surface_t *surface)
{
	const double middle = KEY_PAGE_SIDE / 2.0;
	struct buffer text = {0};

	cairo_pdf_surface_set_size(surface, KEY_PAGE_SIDE, KEY_PAGE_SIDE);
	cairo_t *cairo = cairo_create(surface);

	cairo_set_font_size(cairo, KEY_POINTS);
	for (size_t i = 0; i < codes->count; i++) {
		const struct pdf_code *code = &codes->codes[i];
		cairo_glyph_t glyphs[] = {{code->index, middle, middle},
					  {code->index, middle + KEY_POINTS, middle + KEY_POINTS}};
		cairo_text_cluster_t cluster = {(int)strlen(code->text), 1};

		text.length = 0;
		buffer_printf(&text, "%s%s", code->text, code->text);
		cairo_set_font_face(cairo, code->font);
		cairo_show_text_glyphs(cairo, text.bytes, (int)text.length, glyphs, 2,
				       (cairo_text_cluster_t[]){cluster, cluster}, 2, 0);
		pdf_paint_speck(cairo);
	}
	cairo_destroy(cairo);
	cairo_surface_show_page(surface);
	buffer_free(&text);
}

static struct span first_in(struct span array)
{
	struct span rest = pdf_inside(array);

	return pdf_take_value(&rest);
}

static void read_widths(struct pdf_subset *subset, struct pdf_file *draft, struct span font)
{
	struct span descendant = first_in(pdf_get(draft, font, "/DescendantFonts"));
	struct span matrix = pdf_get(draft, font, "/FontMatrix");
	double scale = matrix.length ? pdf_number(first_in(matrix)) * 1000 : 1;
	struct span widths = pdf_get(draft, font, "/Widths");

	subset->first_code = pdf_count(pdf_get(draft, font, "/FirstChar"));
	if (descendant.length) {
		struct span rest =
			pdf_inside(pdf_get(draft, pdf_resolve(draft, descendant).value, "/W"));

		subset->has_long_codes = true;
		subset->first_code = pdf_count(pdf_take_value(&rest));
		widths = pdf_take_value(&rest);
	}
	widths = pdf_inside(widths);
	for (struct span width; (width = pdf_take_token(&widths)).length;) {
		RESERVE(subset->widths, subset->capacity, subset->count + 1);
		subset->widths[subset->count++] = pdf_number(width) * scale;
	}
}

static const struct pdf_subset *subset_named(struct pdf_codes *codes, struct pdf_file *draft,
					     struct span fonts, struct span name)
{
	struct table_entry *entry = table_enter(&codes->subsets, name.start, name.length);

	if (!entry->value) {
		struct pdf_subset *subset = memory_new(1, sizeof *subset);

		subset->name = entry->key;
		entry->value = subset;
		read_widths(subset, draft, pdf_get(draft, fonts, subset->name));
	}
	return entry->value;
}

/* The first code in a string, which is not empty. */
static size_t first_code(struct span string, const struct pdf_subset *subset)
{
	char digits[sizeof "FFFF"] = "";
	const char *inside = string.start + 1;
	size_t length = string.length - 2;

	if (*string.start == '<') {
		size_t wanted = subset->has_long_codes ? 4 : 2;

		memcpy(digits, inside, length < wanted ? length : wanted);
		return strtoul(digits, NULL, 16);
	}
	if (*inside != '\\')
		return (unsigned char)*inside;
	if (length < 4 || inside[1] < '0' || inside[1] > '7')
		return (unsigned char)inside[1];
	memcpy(digits, inside + 1, 3);
	return strtoul(digits, NULL, 8);
}

static void spell_byte(struct pdf_code *code, unsigned byte)
{
	bool is_plain = byte >= ' ' && byte <= '~' && !strchr("()\\", (int)byte);

	code->spelling_length += (uint8_t)snprintf(code->spelling + code->spelling_length,
						   sizeof code->spelling - code->spelling_length,
						   is_plain ? "%c" : "\\%03o", byte);
}

static bool take_code(struct pdf_code *code, struct span string)
{
	const struct pdf_subset *subset = code->subset;
	size_t number = first_code(string, subset);

	if (number < subset->first_code || number - subset->first_code >= subset->count)
		return false;
	code->excess = subset->widths[number - subset->first_code] - code->advance;
	if (subset->has_long_codes)
		spell_byte(code, number >> 8 & 0xFF);
	spell_byte(code, number & 0xFF);
	return true;
}

static bool is_string_with_text(struct span token)
{
	return token.length > 2 && (*token.start == '(' || *token.start == '<');
}

/* `ink` is what cairo wrote to show one glyph. */
static bool read_code(struct pdf_codes *codes, struct pdf_code *code, struct pdf_file *draft,
		      struct span fonts, struct span ink)
{
	struct span name = {0};

	for (struct span token; (token = pdf_take_token(&ink)).length;) {
		if (span_is(token, "/ActualText"))
			code->actual_text = pdf_take_token(&ink);
		else if (*token.start == '/')
			name = token;
		else if (span_is(token, "Tf") && name.length)
			code->subset = subset_named(codes, draft, fonts, name);
		else if (code->subset && is_string_with_text(token))
			return take_code(code, token);
	}
	return false;
}

bool pdf_codes_read_key(struct pdf_codes *codes, struct pdf_file *draft, struct span page)
{
	struct span fonts = pdf_get(draft, pdf_get(draft, page, "/Resources"), "/Font");

	if (!pdf_decode(draft, pdf_resolve(draft, pdf_entry(page, "/Contents")), &codes->key))
		return false;
	struct span rest = {codes->key.bytes, codes->key.length};
	struct span ink;

	for (size_t i = 0; i < codes->count; i++) {
		if (!pdf_take_to_speck(&rest, &ink) ||
		    !read_code(codes, &codes->codes[i], draft, fonts, ink))
			return false;
	}
	return true;
}

static void free_subset(void *subset)
{
	free(((struct pdf_subset *)subset)->widths);
	free(subset);
}

void pdf_codes_free(struct pdf_codes *codes)
{
	free(codes->codes);
	free(codes->by_glyph.indexes);
	free(codes->spaces_by_face.indexes);
	table_free(&codes->subsets, free_subset);
	buffer_free(&codes->key);
}
