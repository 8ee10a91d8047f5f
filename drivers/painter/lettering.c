#include "drivers/painter/lettering.h"

#include "common/base/buffer.h"
#include "common/base/utf8.h"
#include "drivers/painter/embedding.h"
#include "drivers/painter/glyph_path.h"
#include "drivers/painter/painter.h"
#include "drivers/painter/reach.h"
#include "drivers/painter/stamps.h"

#include <math.h>
#include <stdlib.h>

enum {
	MOST_GATHERED = 4096,
	MOST_PATHS_GATHERED = 256,
	MOST_DISTORTION = 64,   /* of an em's sides; cairo misjudges the extents of a sliver */
	LARGEST_STAMP = 128,    /* pixels to the em; beyond it, cairo's cache would grow large */
	LARGEST_EMBEDDED = 2000 /* points to the em; FreeType has its limits */
};

/* Square points to the em. Less than this cannot be seen, and cairo cannot invert it. */
static const double smallest_em = 1e-4;

enum manner {
	AS_STAMPS,
	AS_TEXT,
	AS_PATHS /* in one fill, so that no seam shows between the pieces of a rule or bracket */
};

/* What the glyphs gathered have in common. */
struct look {
	enum manner manner;
	struct colour colour;
	cairo_matrix_t matrix; /* from ems to points */
	struct embedded_face face;
	const struct face *embedded; /* NULL if the font is that of the stamps */
};

struct lettering {
	const struct painter_target *target;
	void *context;
	double dpi;
	struct stamps stamps;
	struct embedding embedding;
	struct look look;
	size_t count;
	cairo_glyph_t glyphs[MOST_GATHERED];

	/* For AS_TEXT. */
	const struct face_glyph *sources[MOST_GATHERED]; /* NULL for a space between words */
	bool has_cluster; /* of several glyphs, since one has no text of its own */
	cairo_text_cluster_t clusters[MOST_GATHERED];
	struct buffer text;
	struct point pen; /* where the last glyph ended */
};

struct lettering *lettering_new(const struct painter_target *target, void *context)
{
	struct lettering *lettering = memory_new(1, sizeof(*lettering));

	lettering->target = target;
	lettering->context = context;
	lettering->dpi = target->dpi;
	return lettering;
}

void lettering_free(struct lettering *lettering)
{
	stamps_free(&lettering->stamps);
	embedding_free(&lettering->embedding);
	buffer_free(&lettering->text);
	free(lettering);
}

static void show_stamps(struct lettering *lettering, cairo_t *cairo)
{
	stamps_align(cairo, lettering->glyphs, lettering->count);
	cairo_show_glyphs(cairo, lettering->glyphs, (int)lettering->count);
}

/* A glyph with no text of its own is part of the cluster before it. */
static void show_text(struct lettering *lettering, cairo_t *cairo)
{
	int count = 0;

	lettering->text.length = 0;
	for (size_t i = 0; i < lettering->count; i++) {
		const char *text = lettering->sources[i] ? lettering->sources[i]->text : " ";

		if (*text || !count)
			lettering->clusters[count++] = (cairo_text_cluster_t){(int)strlen(text), 0};
		lettering->clusters[count - 1].num_glyphs++;
		buffer_add_string(&lettering->text, text);
	}
	cairo_show_text_glyphs(cairo, buffer_string(&lettering->text), (int)lettering->text.length,
			       lettering->glyphs, (int)lettering->count, lettering->clusters, count,
			       0);
}

static void hand_to_driver(struct lettering *lettering, cairo_t *cairo)
{
	const struct look *look = &lettering->look;
	struct plain_run run = {look->embedded,
				look->face.font,
				look->matrix,
				.places = lettering->glyphs,
				.glyphs = lettering->sources,
				.count = lettering->count};

	colour_to_rgb(&look->colour, run.rgb);
	lettering->target->plain_text(lettering->context, cairo, &run);
}

static void paint(struct lettering *lettering, cairo_t *cairo)
{
	const struct look *look = &lettering->look;
	double rgb[3];

	if (lettering->target->other_ink)
		lettering->target->other_ink(lettering->context);
	colour_to_rgb(&look->colour, rgb);
	cairo_set_source_rgb(cairo, rgb[0], rgb[1], rgb[2]);
	if (look->manner == AS_PATHS) {
		cairo_fill(cairo);
	} else {
		cairo_set_font_face(cairo, look->face.font);
		cairo_set_font_matrix(cairo, &look->matrix);
		if (look->manner == AS_STAMPS)
			show_stamps(lettering, cairo);
		else
			show_text(lettering, cairo);
	}
}

void lettering_flush(struct lettering *lettering, cairo_t *cairo)
{
	const struct look *look = &lettering->look;

	if (!lettering->count)
		return;
	if (lettering->target->plain_text && look->embedded && !look->face.has_colour &&
	    !lettering->has_cluster)
		hand_to_driver(lettering, cairo);
	else
		paint(lettering, cairo);
	lettering->count = 0;
	lettering->has_cluster = false;
}

static cairo_matrix_t matrix_of(const struct page_text *text, const struct face_transform *own)
{
	double width = text->mirrored ? -text->width : text->width;
	double lean = text->slant ? tan(text->slant * M_PI / 180) : 0;

	return (cairo_matrix_t){
		.xx = width * own->wide,
		.xy = -(width * own->slant + lean * text->height * own->tall),
		.yy = text->height * own->tall,
	};
}

/* Rules, and the pieces of brackets and root signs, which must meet their neighbours exactly. */
static bool joins_others(const struct face_glyph *glyph)
{
	const char *text = glyph->text;

	if ((unsigned char)*text < 0x80)
		return !glyph->face && (!*text || *text == '_');

	uint32_t c = utf8_next(&text, text + strlen(text));

	return c == 0x203E || (c >= 0x239B && c <= 0x23D0) || (c >= 0x2500 && c <= 0x257F);
}

static bool is_scalable(const struct lettering *lettering, const cairo_matrix_t *matrix)
{
	double largest = lettering->dpi ? LARGEST_STAMP * 72 / lettering->dpi : LARGEST_EMBEDDED;
	double side = fmax(fabs(matrix->xx) + fabs(matrix->xy), fabs(matrix->yy));
	double area = fabs(matrix->xx * matrix->yy);

	return side <= largest && area >= smallest_em && area * MOST_DISTORTION >= side * side;
}

static bool needs_path(struct lettering *lettering, const struct face_glyph *glyph)
{
	if (lettering->dpi)
		return joins_others(glyph) || !stamps_suit(&lettering->stamps, glyph);
	return !glyph->face && joins_others(glyph);
}

static struct look look_of(struct lettering *lettering, const struct page_text *text,
			   const struct face_glyph *glyph)
{
	struct look look = {AS_PATHS, text->colour, .matrix = matrix_of(text, &glyph->transform)};

	if (needs_path(lettering, glyph) || !is_scalable(lettering, &look.matrix))
		return look;
	look.manner = lettering->dpi ? AS_STAMPS : AS_TEXT;
	if (look.manner == AS_TEXT && glyph->face) {
		face_check_licence(glyph->face);
		look.face = embedding_face(&lettering->embedding, glyph->face);
	}
	if (look.face.font)
		look.embedded = glyph->face;
	else
		look.face.font = stamps_font(&lettering->stamps);
	return look;
}

static bool looks_alike(const struct look *a, const struct look *b)
{
	return a->manner == b->manner && a->face.font == b->face.font &&
	       a->matrix.xx == b->matrix.xx && a->matrix.xy == b->matrix.xy &&
	       a->matrix.yy == b->matrix.yy && colour_equal(&a->colour, &b->colour);
}

static bool shapes_alike(const struct face_glyph *a, const struct face_glyph *b)
{
	return a->face == b->face && a->transform.wide == b->transform.wide &&
	       a->transform.tall == b->transform.tall && a->transform.slant == b->transform.slant;
}

static inline void gather_text(struct lettering *lettering, unsigned long index, struct point at,
			       const struct face_glyph *glyph)
{
	lettering->has_cluster |= glyph && !*glyph->text;
	lettering->sources[lettering->count] = glyph;
	lettering->glyphs[lettering->count++] = (cairo_glyph_t){index, at.x, at.y};
}

/* Readers guess at word spaces from the gaps, and guess wrong in tight or letter-spaced lines. */
static void gather_space(struct lettering *lettering, struct point next)
{
	const struct point *pen = &lettering->pen;

	if (lettering->look.face.space && pen->y == next.y && pen->x < next.x)
		gather_text(lettering, lettering->look.face.space, *pen, NULL);
}

static unsigned long index_of(struct lettering *lettering, const struct face_glyph *glyph)
{
	return lettering->look.face.font == lettering->stamps.font
		       ? stamps_index(&lettering->stamps, glyph)
		       : glyph->index;
}

static void gather(struct lettering *lettering, cairo_t *cairo, const struct face_glyph *glyph,
		   struct point at, bool after_space)
{
	cairo_matrix_t matrix;

	switch (lettering->look.manner) {
	case AS_STAMPS:
		lettering->glyphs[lettering->count++] =
			(cairo_glyph_t){index_of(lettering, glyph), at.x, at.y};
		break;
	case AS_TEXT:
		if (after_space)
			gather_space(lettering, at);
		gather_text(lettering, index_of(lettering, glyph), at, glyph);
		break;
	case AS_PATHS:
		matrix = lettering->look.matrix;
		matrix.x0 = at.x;
		matrix.y0 = at.y;
		glyph_path_add(cairo, glyph, &matrix);
		lettering->count++;
		break;
	}
	lettering->pen = (struct point){at.x + glyph->advance * lettering->look.matrix.xx, at.y};
}

/* There must be room for a glyph and the space before it. */
static bool is_full(const struct lettering *lettering)
{
	return lettering->count + 2 >
	       (lettering->look.manner == AS_PATHS ? MOST_PATHS_GATHERED : MOST_GATHERED);
}

/*
 * A coarse device rounds every width, and a PDF would spend half its bytes on reproducing that. So
 * a glyph that is all but where the one before it ended is put just there.
 */
static double smoothed(const struct lettering *lettering, double slack, double x)
{
	return lettering->look.manner == AS_TEXT && fabs(x - lettering->pen.x) < slack
		       ? lettering->pen.x
		       : x;
}

void lettering_add(struct lettering *lettering, cairo_t *cairo, const struct page_text *text)
{
	const struct face_glyph *previous = NULL;
	const double slack = fmin(text->unit, text->width / 100);

	for (size_t i = 0; i < text->run->count; i++) {
		const struct placed_glyph *placed = &text->run->glyphs[i];
		const struct face_glyph *glyph = page_glyph_shape(placed->glyph);
		struct point at = {placed->h * text->unit, text->y};

		if (!previous || !shapes_alike(glyph, previous) ||
		    needs_path(lettering, glyph) != (lettering->look.manner == AS_PATHS)) {
			struct look look = look_of(lettering, text, glyph);

			if (!looks_alike(&look, &lettering->look))
				lettering_flush(lettering, cairo);
			lettering->look = look;
		}
		if (is_full(lettering))
			lettering_flush(lettering, cairo);
		if (text->mirrored)
			at.x -= glyph->advance * lettering->look.matrix.xx;
		else if (previous)
			at.x = smoothed(lettering, slack, at.x);
		gather(lettering, cairo, glyph, point_within_reach(at), placed->after_space);
		previous = glyph;
	}
}
