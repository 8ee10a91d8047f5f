#include "formatter/troff/fonts/measure.h"

#include "formatter/troff/fonts/fonts.h"
#include "formatter/troff/items/drawing.h"

static units scale_down(const struct fonts *fonts, const struct face *face, int32_t metric)
{
	units distance = font_scale(face->font, metric, face->height ? face->height : face->size);

	return units_round(distance, fonts->core->device->vert);
}

const struct sort *measure_last_glyph(const struct item *items, size_t count)
{
	while (count && items[count - 1].kind == ITEM_CORRECTION)
		count--;
	if (!count || items[count - 1].kind != ITEM_GLYPH)
		return NULL;
	const struct sort *sort = items[count - 1].sort;

	if (sort->contents)
		return measure_last_glyph(blob_items(sort->contents),
					  blob_item_count(sort->contents));
	return sort->glyph ? sort : NULL;
}

/* Lambert's continued fraction: loading libm for this one function would slow every start. */
static double tangent(double degrees)
{
	double x = degrees * 3.14159265358979323846 / 180;
	double tail = 0;

	for (int odd = 39; odd > 1; odd -= 2)
		tail = x * x / (odd - tail);
	return x / (1 - tail);
}

static units skew_of(const struct face *face, const struct font_glyph *glyph)
{
	double skew = font_scale(face->font, glyph->height, face->size) *
		      tangent(face->font->slant + face->slant);

	if (skew > -INT32_MAX && skew < INT32_MAX)
		return (units)(skew + 0.5);
	return skew < 0 ? -INT32_MAX : INT32_MAX;
}

struct glyph_extent measure_sort(const struct fonts *fonts, const struct sort *sort)
{
	if (!sort)
		return (struct glyph_extent){0};
	if (!sort->glyph) {
		struct extent extent = measure_items(fonts, blob_items(sort->contents),
						     blob_item_count(sort->contents));

		return (struct glyph_extent){sort->width, extent.top, -extent.bottom, extent.skew};
	}
	const struct face *face = sort->face;

	return (struct glyph_extent){
		.width = sort->width,
		.height = scale_down(fonts, face, sort->glyph->height) + sort->raise,
		.depth = scale_down(fonts, face, sort->glyph->depth) - sort->raise,
		.skew = units_round(skew_of(face, sort->glyph), fonts->core->device->hor),
	};
}

static const struct blob *inner_items(const struct item *item)
{
	if (item->kind == ITEM_GROUP)
		return item->blob;
	return item->kind == ITEM_GLYPH ? item->sort->contents : NULL;
}

static units own_descent(const struct item *item)
{
	if (item->kind == ITEM_DRAWING)
		return drawing_of(item)->descent;
	return item->kind == ITEM_DOWN ? item->amount : 0;
}

units measure_descent(const struct item *items, size_t count)
{
	units descent = 0;

	for (size_t i = 0; i < count; i++) {
		const struct blob *inner = inner_items(&items[i]);

		descent += inner ? measure_descent(blob_items(inner), blob_item_count(inner))
				 : own_descent(&items[i]);
	}
	return descent;
}

static void include_glyph(const struct fonts *fonts, const struct sort *sort, units baseline,
			  struct extent *extent)
{
	const struct face *face = sort->face;

	extent->top =
		units_max(extent->top, baseline + scale_down(fonts, face, sort->glyph->height));
	extent->bottom =
		units_min(extent->bottom, baseline - scale_down(fonts, face, sort->glyph->depth));
	extent->type |= sort->glyph->type;
}

static void include_sides(struct extent *extent, units left, units right)
{
	extent->left = extent->has_glyphs ? units_min(extent->left, left) : left;
	extent->right = extent->has_glyphs ? units_max(extent->right, right) : right;
	extent->has_glyphs = true;
}

struct extent measure_items(const struct fonts *fonts, const struct item *items, size_t count)
{
	struct extent extent = {0};
	units baseline = 0;
	units across = 0;

	for (size_t i = 0; i < count; across += items[i++].width) {
		const struct item *item = &items[i];
		const struct blob *inner = inner_items(item);

		if (inner) {
			struct extent part =
				measure_items(fonts, blob_items(inner), blob_item_count(inner));

			extent.top = units_max(extent.top, baseline + part.top);
			extent.bottom = units_min(extent.bottom, baseline + part.bottom);
			extent.type |= part.type;
			if (part.has_glyphs)
				include_sides(&extent, across + part.left, across + part.right);
		} else if (item->kind == ITEM_GLYPH && item->sort->glyph) {
			const struct sort *sort = item->sort;

			include_glyph(fonts, sort, baseline, &extent);
			include_sides(&extent,
				      across - face_scale(fonts, sort->face,
							  sort->glyph->left_italic_correction),
				      across + sort->natural_width +
					      face_scale(fonts, sort->face,
							 sort->glyph->italic_correction));
		}
		baseline -= measure_descent(item, 1);
		extent.highest_baseline = units_max(extent.highest_baseline, baseline);
		extent.lowest_baseline = units_min(extent.lowest_baseline, baseline);
	}
	extent.top = units_max(extent.top, extent.highest_baseline);
	extent.bottom = units_min(extent.bottom, extent.lowest_baseline);
	const struct sort *last = measure_last_glyph(items, count);

	if (last) {
		units correction =
			items[count - 1].kind == ITEM_CORRECTION ? items[count - 1].width : 0;

		extent.subscript_correction =
			face_scale(fonts, last->face, last->glyph->subscript_correction) -
			correction;
		extent.skew = measure_sort(fonts, last).skew - correction / 2;
	}
	return extent;
}
