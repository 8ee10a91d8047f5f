#include "common/base/page_list.h"
#include "drivers/page/run.h"

#include <math.h>

/* In ems: the default thickness of lines, and how far text reaches from its baseline. */
#define LINE_THICKNESS 0.04
#define TEXT_ASCENT 0.8
#define TEXT_DESCENT 0.25

/* In points. */
#define SIZE_MIN 0.01
#define BOX_THICKNESS 0.4
#define SHEET_MARGIN 36.0

struct point run_position(const struct run *run)
{
	return (struct point){run->state->h * run->unit,
			      run->state->v * run->unit - run->sheet_top};
}

struct paper run_paper(const struct run *run)
{
	struct paper paper = run->default_paper;

	if (run->stage == PAGE_MARKED)
		return run->page.paper;
	if (run->options->paper.width > 0)
		paper = run->options->paper;
	else if (run->document_paper.width > 0)
		paper = run->document_paper;
	if (run->options->landscape && paper.width < paper.length)
		return (struct paper){paper.length, paper.width};
	return paper;
}

static void begin_sheet(struct run *run)
{
	run->page.paper = run_paper(run);
	run->page.ordinal++;
	if (!run->painter->begin_page(run->context, &run->page)) {
		run->page.ordinal--;
		run->stage = PAGE_UNWANTED;
		parser_stop(run->parser);
	} else {
		run->stage = PAGE_MARKED;
	}
	postscript_send_waiting(run);
}

bool run_mark(struct run *run)
{
	if (run->stage == PAGE_BLANK && !run->invisible)
		begin_sheet(run);
	return run->stage == PAGE_MARKED && !run->invisible;
}

static void end_sheet(struct run *run)
{
	if (run->stage == PAGE_BLANK)
		begin_sheet(run);
	while (run_end_rotation(run))
		continue;
	if (run->stage == PAGE_MARKED) {
		navigation_settle_levels(&run->navigation);
		run->stage = PAGE_BLANK;
		if (!run->painter->end_page(run->context, &run->page)) {
			run->stage = PAGE_UNWANTED;
			parser_stop(run->parser);
		}
		progress_show(&run->progress, run->page.ordinal);
	}
	navigation_clear_page(&run->navigation);
}

bool run_begin_rotation(struct run *run, struct point centre, double degrees)
{
	if (run->rotations == RUN_ROTATIONS_MAX || !run_mark(run))
		return false;
	run->rotations++;
	run->painter->begin_rotation(run->context, centre, fmod(degrees, 360));
	return true;
}

bool run_end_rotation(struct run *run)
{
	if (!run->rotations)
		return false;
	run->rotations--;
	run->painter->end_rotation(run->context);
	return true;
}

static double size_in_points(const struct parser_state *state, int32_t size)
{
	double points = (double)size / state->device->sizescale;

	return points < SIZE_MIN ? SIZE_MIN : points > PAPER_SIDE_MAX ? PAPER_SIDE_MAX : points;
}

static struct colour colour_in_force(const struct run *run, struct colour colour)
{
	return colour.scheme == COLOUR_DEFAULT ? run->ink : colour;
}

void run_paint_box(struct run *run, struct box box, struct colour colour, bool filled)
{
	struct page_shape shape = {&run->path, filled, colour, BOX_THICKNESS, CAP_BUTT, JOIN_MITRE};

	path_of_box(&run->path, box);
	run->painter->shape(run->context, &shape);
}

/* The lookups return what is not ours to change, and `driver` is never written through. */
static void find_shape(struct run *run, struct glyph *glyph)
{
	struct font *font = glyph->typeface->font;
	struct place place = run->state->place;
	const struct face_glyph *shape;

	if (glyph->described)
		shape = faces_glyph(run->faces, font, glyph->described, place);
	else if (glyph->name)
		shape = faces_glyph_named(run->faces, font, glyph->name, place);
	else
		shape = faces_glyph_numbered(run->faces, font, glyph->index, place);
	glyph->driver = (void *)shape;
}

static struct box text_extent(const struct page_text *text)
{
	struct box box = {INFINITY, text->y - TEXT_ASCENT * text->height, -INFINITY,
			  text->y + TEXT_DESCENT * text->height};

	for (size_t i = 0; i < text->run->count; i++) {
		const struct placed_glyph *placed = &text->run->glyphs[i];
		const struct face_glyph *shape = page_glyph_shape(placed->glyph);
		double x = placed->h * text->unit;

		box.left = fmin(box.left, x);
		box.right = fmax(box.right,
				 x + fabs(shape->advance * shape->transform.wide) * text->width);
	}
	return box;
}

void run_paint_text(struct run *run, const struct parser_state *state,
		    const struct glyph_run *glyphs)
{
	struct page_text text = {
		.run = glyphs,
		.state = state,
		.unit = run->unit,
		.y = state->v * run->unit - run->sheet_top,
		.width = size_in_points(state, state->size) * run->letter_scale,
		.height = size_in_points(state, state->height ? state->height : state->size),
		.slant = state->slant,
		.mirrored = run->mirrored,
		.colour = colour_in_force(run, state->stroke),
	};

	for (size_t i = 0; i < glyphs->count; i++) {
		if (!glyphs->glyphs[i].glyph->driver)
			find_shape(run, glyphs->glyphs[i].glyph);
	}
	if (run->background.scheme != COLOUR_DEFAULT)
		run_paint_box(run, text_extent(&text), run->background, true);
	if (run->navigation.target)
		navigation_cover(&run->navigation, text_extent(&text), state->place);
	run->painter->text(run->context, &text);
}

/* A manual page for a terminal is one long page, which runs on to further sheets. */
static void feed_sheet(struct run *run)
{
	double y = run_position(run).y;
	double margin = run->sheet_top > 0 ? SHEET_MARGIN : 0;

	if (run->stage == PAGE_MARKED && y > run->page.paper.length - margin) {
		end_sheet(run);
		run->sheet_top += y - SHEET_MARGIN;
	}
}

static void take_glyphs(void *context, const struct parser_state *state,
			const struct glyph_run *glyphs)
{
	struct run *run = context;

	if (state->device->terminal)
		feed_sheet(run);
	if (run_mark(run))
		run_paint_text(run, state, glyphs);
}

static void take_drawing(void *context, const struct parser_state *state,
			 const struct drawing *drawing)
{
	struct run *run = context;
	bool filled = drawing->kind == 'C' || drawing->kind == 'E' || drawing->kind == 'P';
	struct page_shape shape = {
		.path = &run->path,
		.filled = filled,
		.colour = colour_in_force(run, filled ? state->fill : state->stroke),
		.thickness = state->thickness < 0
				     ? LINE_THICKNESS * size_in_points(state, state->size)
				     : fmin(state->thickness * run->unit, PAPER_SIDE_MAX),
		.cap = run->cap,
		.join = run->join,
	};

	if (!run_mark(run))
		return;
	path_of_drawing(&run->path, drawing, run_position(run), run->unit);
	run->painter->shape(run->context, &shape);
}

static void begin_document(void *context, const struct parser_state *state)
{
	struct run *run = context;

	run->state = state;
	run->unit = 72.0 / state->res;
	run->document_paper = (struct paper){0};
	run->invisible = 0;
	run->mirrored = false;
	run->letter_scale = 1;
	run->ink = run->background = (struct colour){0};
	for (int box = 0; box < PAGE_BOX_COUNT; box++)
		run->page.has_box[box] = false;
	navigation_resume(&run->navigation);
	navigation_close_link(&run->navigation);
}

static void begin_page(void *context, const struct parser_state *state)
{
	struct run *run = context;

	run->stage = page_list_holds(run->options->pages, state->page) ? PAGE_BLANK : PAGE_UNWANTED;
	run->page.number = state->page;
	run->cap = CAP_ROUND;
	run->join = JOIN_ROUND;
}

static void end_page(void *context, const struct parser_state *state)
{
	struct run *run = context;

	(void)state;
	end_sheet(run);
	run->stage = PAGE_UNWANTED;
	run->sheet_top = 0;
}

static void end_line(void *context, const struct parser_state *state)
{
	struct run *run = context;

	(void)state;
	run->navigation.on_line = false;
}

static void take_control(void *context, const struct parser_state *state, const char *text)
{
	(void)state;
	control_take(context, text);
}

long page_run(const struct page_options *options, const struct page_painter *painter, void *context)
{
	static const struct parser_handlers handlers = {
		.begin_document = begin_document,
		.begin_page = begin_page,
		.end_page = end_page,
		.glyphs = take_glyphs,
		.draw = take_drawing,
		.control = take_control,
		.end_line = end_line,
	};
	struct run run = {
		.options = options,
		.painter = painter,
		.context = context,
		.faces = faces_new(options->untrusted ? &run.picture_roots : NULL),
		.default_paper = paper_default(!options->untrusted),
		.navigation = {.page = &run.page, .untrusted = options->untrusted},
	};

	run.parser = parser_open(&options->font_path, &handlers, &run);
	pictures_begin(&run);
	progress_begin(&run.progress);
	parser_read_files(run.parser, options->files, options->file_count);
	if (painter->finish)
		painter->finish(context);
	progress_end(&run.progress);
	pictures_free(&run);
	navigation_free(&run.navigation);
	path_free(&run.path);
	faces_free(run.faces);
	parser_close(run.parser);
	return run.page.ordinal;
}
