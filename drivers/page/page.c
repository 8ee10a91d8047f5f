#include "common/base/page_list.h"
#include "common/font/system_font.h"
#include "drivers/page/run.h"

#include <math.h>

/* In ems: the default thickness of lines, and how far text reaches from its baseline. */
#define LINE_THICKNESS 0.04
#define TEXT_ASCENT 0.8
#define TEXT_DESCENT 0.25

/* In points. */
#define SIZE_MIN 0.01
#define BOX_THICKNESS 0.4
#define EDGE_TOLERANCE 1.0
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
	else if (run->stage == PAGE_BLANK && run->held->paper.width > 0)
		paper = run->held->paper;
	else if (run->document_paper.width > 0)
		paper = run->document_paper;
	if (run->options->landscape && paper.width < paper.length)
		return (struct paper){paper.length, paper.width};
	return paper;
}

static void stop(struct run *run)
{
	run->stage = PAGE_UNWANTED;
	run->stopped = true;
	parser_stop(run->parser);
}

void run_tag(struct run *run, bool is_content)
{
	struct structure *structure = run->painter->structure;

	if (!structure || !structure_has_statements(structure))
		return;
	struct page_tag tag = {is_content && !run->repeating ? structure->span : 0, 0};

	if (tag.span && run->navigation.link.open.target && run->navigation.on_line)
		tag.link = run->page.link_count;
	if (run->has_tag && tag.span == run->tag.span && tag.link == run->tag.link)
		return;
	structure->elements[tag.span].has_content = true;
	run->painter->tag(run->context, run->tag = tag);
	run->has_tag = true;
}

/* A line is content only where it is part of a picture or a formula. */
static bool lines_are_content(const struct run *run)
{
	const struct structure *structure = run->painter->structure;

	return structure && structure->count && structure->elements[structure->span].is_drawn;
}

static void begin_sheet(struct run *run)
{
	run->page.paper = run_paper(run);
	run->page.ordinal++;
	if (!run->painter->begin_page(run->context, &run->page)) {
		run->page.ordinal--;
		stop(run);
	} else {
		run->stage = PAGE_MARKED;
		run->warned_of_edge = run->has_tag = false;
		run_tag(run, false);
		backgrounds_paint(&run->held->backgrounds, run);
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
		if (!run->painter->end_page(run->context, &run->page))
			stop(run);
		progress_show(&run->progress, run->page.ordinal);
	}
	navigation_clear_page(&run->navigation);
}

bool run_begin_rotation(struct run *run, struct point centre, double degrees)
{
	if (run->rotation_count == RUN_ROTATIONS_MAX || !run_mark(run))
		return false;
	run->rotations[run->rotation_count++] = (struct rotation){centre, degrees};
	run->painter->begin_rotation(run->context, centre, fmod(degrees, 360));
	return true;
}

bool run_end_rotation(struct run *run)
{
	if (!run->rotation_count)
		return false;
	run->rotation_count--;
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
	return colour.scheme == COLOUR_DEFAULT ? run->appearance.ink : colour;
}

void run_paint_box(struct run *run, struct box box, struct colour colour, bool filled)
{
	struct page_shape shape = {&run->path, filled, colour, BOX_THICKNESS, CAP_BUTT, JOIN_MITRE};

	path_of_box(&run->path, box);
	run->painter->shape(run->context, &shape);
}

/* The font of the file that Heirloom troff mounted, or else that of the typeface's name. */
static struct font *font_of(struct run *run, struct typeface *typeface)
{
	if (!typeface->file)
		return typeface->font;
	if (run->options->untrusted)
		typeface->device->confinement = &run->picture_roots;
	struct font *font = system_font_open(typeface->device, typeface->file, false, false);

	if (font)
		return font;
	diag_warning(run->state->place, "cannot read the font file '%s'; using %s", typeface->file,
		     typeface->font->name);
	typeface->file = NULL;
	return typeface->font;
}

/* Keeps the glyph's shape in glyph->driver. The cast drops `const`, but nothing writes to it. */
static void find_shape(struct run *run, struct glyph *glyph)
{
	struct font *font = font_of(run, glyph->typeface);
	const struct font_glyph *described = glyph->described;
	struct place place = run->state->place;
	const struct face_glyph *shape;

	if (font != glyph->typeface->font)
		described = glyph->name ? typeface_resolve(font, glyph->name) : NULL;
	if (described)
		shape = faces_glyph(run->faces, font, described, place);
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

/* Warns once a page. Under a rotation a box does not say where the ink lands, so it is let be. */
static void check_edges(struct run *run, struct box box, const char *what)
{
	struct paper paper = run->page.paper;
	const char *edge = box.right > paper.width + EDGE_TOLERANCE     ? "right"
			   : box.bottom > paper.length + EDGE_TOLERANCE ? "bottom"
			   : box.left < -EDGE_TOLERANCE                 ? "left"
			   : box.top < -EDGE_TOLERANCE                  ? "top"
									: NULL;

	if (!edge || run->warned_of_edge || run->rotation_count || run->repeating ||
	    run->options->no_edges)
		return;
	diag_warning(run->state->place, "%s runs off the %s edge of the paper on page %ld", what,
		     edge, run->page.number);
	run->warned_of_edge = true;
}

/* Only the ends of a run are looked at, and only letters of middling height, to keep this cheap. */
static void check_text_edges(struct run *run, const struct page_text *text)
{
	const struct placed_glyph *ends[] = {text->run->glyphs,
					     text->run->glyphs + text->run->count - 1};

	for (size_t i = 0; i < COUNT_OF(ends); i++) {
		const struct face_glyph *shape = page_glyph_shape(ends[i]->glyph);
		double x = ends[i]->h * text->unit;
		double width = shape->advance * shape->transform.wide * text->width;

		check_edges(run, (struct box){x, text->y - text->height / 2, x + width, text->y},
			    "text");
	}
}

static void check_path_edges(struct run *run, const struct path *path)
{
	for (size_t i = 0; i <= path->count; i++) {
		struct point at = i ? path->segments[i - 1].to : path->start;

		check_edges(run, (struct box){at.x, at.y, at.x, at.y}, "a drawing");
	}
}

void run_paint_text(struct run *run, const struct parser_state *state,
		    const struct glyph_run *glyphs)
{
	struct page_text text = {
		.run = glyphs,
		.state = state,
		.unit = run->unit,
		.y = state->v * run->unit - run->sheet_top,
		.width = size_in_points(state, state->size) * run->appearance.letter_scale,
		.height = size_in_points(state, state->height ? state->height : state->size),
		.slant = state->slant,
		.mirrored = run->appearance.mirrored,
		.colour = colour_in_force(run, state->stroke),
	};

	for (const struct placed_glyph *placed = glyphs->glyphs, *end = placed + glyphs->count;
	     placed < end; placed++) {
		if (!placed->glyph->driver)
			find_shape(run, placed->glyph);
	}
	if (run->appearance.background.scheme != COLOUR_DEFAULT)
		run_paint_box(run, text_extent(&text), run->appearance.background, true);
	if (run->navigation.link.open.target)
		navigation_cover(&run->navigation, text_extent(&text), state->place);
	check_text_edges(run, &text);
	run_tag(run, true);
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

void run_take_glyphs(struct run *run, const struct glyph_run *glyphs)
{
	const struct parser_state *state = run->state;

	run->has_text = true;
	if (state->device->terminal)
		feed_sheet(run);
	if (run_mark(run))
		run_paint_text(run, state, glyphs);
}

/*
 * A drawing made before its page asks for other paper keeps its distance from the foot, as in
 * gropdf. mom's slide covers depend on that.
 */
static struct point drawing_start(const struct run *run)
{
	struct point start = run_position(run);

	if (!run->has_text && run->held->paper.width > 0 && run->document_paper.width > 0)
		start.y += run->held->paper.length - run->document_paper.length;
	return start;
}

void run_take_drawing(struct run *run, const struct drawing *drawing)
{
	const struct parser_state *state = run->state;
	double thickness = run->options->has_thickness ? run->options->thickness : LINE_THICKNESS;
	bool filled = drawing->kind == 'C' || drawing->kind == 'E' || drawing->kind == 'P';
	struct page_shape shape = {
		.path = &run->path,
		.filled = filled,
		.colour = colour_in_force(run, filled ? state->fill : state->stroke),
		.thickness = state->thickness < 0
				     ? thickness * size_in_points(state, state->size)
				     : fmin(state->thickness * run->unit, PAPER_SIDE_MAX),
		.cap = run->cap,
		.join = run->join,
	};

	if (!run_mark(run))
		return;
	path_of_drawing(&run->path, drawing, drawing_start(run), run->unit);

	/* A solid figure is often meant to bleed off the paper. */
	if (!filled)
		check_path_edges(run, &run->path);
	run_tag(run, lines_are_content(run));
	run->painter->shape(run->context, &shape);
}

void run_begin_document(struct run *run, const struct parser_state *state)
{
	const struct device *device = state->device;
	struct paper described = {72.0 * device->paper_width / device->res,
				  72.0 * device->paper_length / device->res};

	run->state = state;
	run->unit = 72.0 / state->res;
	run->default_paper =
		paper_is_sane(described) ? described : paper_default(!run->options->untrusted);
	run->document_paper = (struct paper){0};
	run->invisible = 0;
	run->appearance = (struct appearance){.letter_scale = 1};
	for (int box = 0; box < PAGE_BOX_COUNT; box++)
		run->page.has_box[box] = false;
	link_reset(&run->navigation.link);
	if (run->painter->structure)
		structure_begin_document(run->painter->structure);
}

void run_begin_page(struct run *run, const struct held_page *page)
{
	bool wanted = !run->stopped && page_list_holds(run->options->pages, page->state.page);

	run->held = page;
	run->has_text = false;
	run->state = &page->state;
	run->stage = wanted ? PAGE_BLANK : PAGE_UNWANTED;
	run->page.number = page->state.page;
	run->page.transition = transition_none();
	run->cap = CAP_ROUND;
	run->join = JOIN_ROUND;
	if (page->label)
		navigation_set_label(&run->navigation, page->label);
}

void run_end_page(struct run *run)
{
	run->state = &run->held->state;
	end_sheet(run);
	run->stage = PAGE_UNWANTED;
	run->sheet_top = 0;
}

long page_run(const struct page_options *options, const struct page_painter *painter, void *context)
{
	struct run run = {
		.options = options,
		.painter = painter,
		.context = context,
		.faces = faces_new(options->untrusted ? &run.picture_roots : NULL),
		.navigation = {.page = &run.page, .link.untrusted = options->untrusted},
	};

	pictures_begin(&run);
	progress_begin(&run.progress);
	reader_read_files(&run);
	progress_end(&run.progress);
	pictures_free(&run);
	navigation_free(&run.navigation);
	path_free(&run.path);
	faces_free(run.faces);
	parser_close(run.parser);
	return run.page.ordinal;
}
