#include "drivers/painter/painter.h"

#include "common/system/heap.h"
#include "drivers/painter/images.h"
#include "drivers/painter/lettering.h"
#include "drivers/painter/reach.h"

#include <math.h>

/* cairo leaves out a line of no width, and antialiasing fades out a very thin one. */
static const double hairline_points = 0.1;
static const double hairline_pixels = 1;

/* Under --untrusted. cairo keeps all of a page's glyphs and path segments until its end. */
enum { PAGES_MAX = 10000, ITEMS_ON_A_PAGE_MAX = 1000000 };

struct painter {
	bool untrusted;
	size_t items; /* on this page */
	const struct painter_target *target;
	void *context;
	cairo_t *cairo; /* NULL between pages */
	struct lettering *lettering;
	struct images images;
	struct table failed; /* paths of drawings; a converter may be slow to fail again */
};

static bool begin_page(void *context, const struct page *page)
{
	struct painter *painter = context;
	double dpi = painter->target->dpi;

	if (painter->untrusted && page->ordinal > PAGES_MAX) {
		diag_error(NOWHERE, "past the limit of %d pages under --untrusted", PAGES_MAX);
		return false;
	}
	cairo_surface_t *surface = painter->target->begin_page(painter->context, page);

	painter->items = 0;
	if (!surface)
		return false;
	painter->cairo = cairo_create(surface);
	if (dpi)
		cairo_scale(painter->cairo, dpi / 72, dpi / 72);
	images_begin_page(&painter->images);
	return true;
}

static bool is_over_limit(const struct painter *painter)
{
	return painter->untrusted && painter->items > ITEMS_ON_A_PAGE_MAX;
}

/* Counts glyphs or segments, and says whether they may be painted. */
static bool has_room(struct painter *painter, size_t items)
{
	painter->items += items;
	return !is_over_limit(painter);
}

static bool end_page(void *context, const struct page *page)
{
	struct painter *painter = context;

	lettering_flush(painter->lettering, painter->cairo);

	cairo_status_t status = cairo_status(painter->cairo);

	if (status)
		diag_error(NOWHERE, "page %ld is not whole: cairo reports: %s", page->number,
			   cairo_status_to_string(status));
	cairo_destroy(painter->cairo);
	painter->cairo = NULL;
	if (is_over_limit(painter))
		diag_error(NOWHERE,
			   "page %ld is past the limit of %d glyphs and lines under --untrusted",
			   page->number, ITEMS_ON_A_PAGE_MAX);
	return painter->target->end_page(painter->context, page) && !is_over_limit(painter);
}

static void paint_text(void *context, const struct page_text *text)
{
	struct painter *painter = context;

	if (!has_room(painter, text->run->count))
		return;
	lettering_add(painter->lettering, painter->cairo, text);
	if (painter->target->text) {
		cairo_matrix_t turn;

		cairo_get_matrix(painter->cairo, &turn);
		painter->target->text(painter->context, text, &turn);
	}
}

static void begin_other_ink(struct painter *painter)
{
	lettering_flush(painter->lettering, painter->cairo);
	if (painter->target->other_ink)
		painter->target->other_ink(painter->context);
}

static void trace(cairo_t *cairo, const struct path *path)
{
	struct point start = point_within_reach(path->start);

	cairo_move_to(cairo, start.x, start.y);
	for (size_t i = 0; i < path->count; i++) {
		const struct path_segment *segment = &path->segments[i];
		struct point to = point_within_reach(segment->to);

		if (segment->curved) {
			struct point first = point_within_reach(segment->controls[0]);
			struct point second = point_within_reach(segment->controls[1]);

			cairo_curve_to(cairo, first.x, first.y, second.x, second.y, to.x, to.y);
		} else {
			cairo_line_to(cairo, to.x, to.y);
		}
	}
	if (path->closed)
		cairo_close_path(cairo);
}

static void paint_shape(void *context, const struct page_shape *shape)
{
	struct painter *painter = context;
	cairo_t *cairo = painter->cairo;
	double dpi = painter->target->dpi;
	double hairline = dpi ? hairline_pixels * 72 / dpi : hairline_points;
	double rgb[3];

	if (!has_room(painter, shape->path->count))
		return;
	begin_other_ink(painter);
	colour_to_rgb(&shape->colour, rgb);
	cairo_set_source_rgb(cairo, rgb[0], rgb[1], rgb[2]);
	trace(cairo, shape->path);
	if (shape->filled) {
		cairo_fill(cairo);
		return;
	}
	cairo_set_line_width(cairo, within_reach(fmax(shape->thickness, hairline)));
	cairo_set_line_cap(cairo, (cairo_line_cap_t)shape->cap);
	cairo_set_line_join(cairo, (cairo_line_join_t)shape->join);
	cairo_stroke(cairo);
}

static cairo_surface_t *image_of(struct painter *painter, const struct page_picture *picture)
{
	if (picture_has_pixels(picture->size.format))
		return images_get(&painter->images, picture);
	if (table_get(&painter->failed, picture->path, strlen(picture->path)))
		return NULL;

	cairo_surface_t *image = painter->target->import
					 ? painter->target->import(painter->context, picture)
					 : images_get(&painter->images, picture);

	if (!image)
		table_enter(&painter->failed, picture->path, strlen(picture->path))->value =
			painter;
	return image;
}

static bool paint_picture(void *context, const struct page_picture *picture)
{
	struct painter *painter = context;

	if (!has_room(painter, 1))
		return true;
	cairo_surface_t *image = image_of(painter, picture);

	if (!image)
		return false;
	begin_other_ink(painter);
	images_paint(&painter->images, painter->cairo, image, picture);
	return true;
}

static void begin_rotation(void *context, struct point centre, double degrees)
{
	struct painter *painter = context;

	centre = point_within_reach(centre);
	lettering_flush(painter->lettering, painter->cairo);
	cairo_save(painter->cairo);
	cairo_translate(painter->cairo, centre.x, centre.y);
	cairo_rotate(painter->cairo, fmod(degrees, 360) * M_PI / 180);
	cairo_translate(painter->cairo, -centre.x, -centre.y);
}

static void end_rotation(void *context)
{
	struct painter *painter = context;

	lettering_flush(painter->lettering, painter->cairo);
	cairo_restore(painter->cairo);
}

static void pass_information(void *context, enum page_info key, const char *text)
{
	struct painter *painter = context;

	painter->target->information(painter->context, key, text);
}

static void pass_order(void *context, enum page_order order, const char *name, struct place place)
{
	struct painter *painter = context;

	painter->target->order(painter->context, order, name, place);
}

static void pass_tag(void *context, struct page_tag tag)
{
	struct painter *painter = context;

	if (!has_room(painter, 1))
		return;
	lettering_flush(painter->lettering, painter->cairo);
	painter->target->tag(painter->context, painter->cairo, tag);
}

static void finish(void *context)
{
	struct painter *painter = context;

	painter->target->finish(painter->context);
}

void painter_run(const struct page_options *options, const struct painter_target *target,
		 void *context)
{
	const struct page_painter handlers = {
		.begin_page = begin_page,
		.end_page = end_page,
		.text = paint_text,
		.shape = paint_shape,
		.picture = paint_picture,
		.begin_rotation = begin_rotation,
		.end_rotation = end_rotation,
		.information = target->information ? pass_information : NULL,
		.order = target->order ? pass_order : NULL,
		.structure = target->structure,
		.tag = pass_tag,
		.finish = target->finish ? finish : NULL,
	};
	struct painter painter = {
		.untrusted = options->untrusted,
		.target = target,
		.context = context,
		.lettering = lettering_new(target, context),
		.images.dpi = target->dpi,
	};

	/* cairo and zlib take and free the same blocks for each page. */
	heap_keep_freed();
	if (!page_run(options, &handlers, &painter) && diag_exit_status() == EXIT_WHOLE)
		diag_warning(NOWHERE, "there are no pages, so nothing is written");
	lettering_free(painter.lettering);
	images_free(&painter.images);
	table_free(&painter.failed, NULL);
}
