/* dpost's painter. Each sheet saves and restores the interpreter's state, and so stands alone. */
#include "drivers/dpost/job.h"

#include <math.h>
#include <stdlib.h>

/* Under --untrusted. */
enum { OUTPUT_BUDGET = 1 << 28, PIXEL_BUDGET = 100 * 1000 * 1000 };

static const struct matrix *current_matrix(const struct job *job)
{
	return &job->matrices[job->matrix_count - 1];
}

static void write_matrix(struct writer *writer, const struct matrix *matrix)
{
	const double scales[] = {matrix->xx, matrix->yx, matrix->xy, matrix->yy};

	writer_word(writer, "[");
	for (size_t i = 0; i < COUNT_OF(scales); i++)
		writer_number(writer, scales[i], 6);
	writer_number(writer, matrix->x0, 3);
	writer_number(writer, matrix->y0, 3);
	writer_word(writer, "]");
}

static void push_matrix(struct job *job, struct matrix matrix)
{
	if (job->matrix_count)
		matrix = matrix_multiply(&matrix, current_matrix(job));
	RESERVE(job->matrices, job->matrix_capacity, job->matrix_count + 1);
	job->matrices[job->matrix_count++] = matrix;
}

/* Whether to go on painting. */
static bool has_room(struct job *job)
{
	spool_relieve(&job->spool, &job->pages);
	if (job->options.untrusted && !job->over_budget &&
	    (job->spool.length > OUTPUT_BUDGET || job->images.pixels_decoded > PIXEL_BUDGET)) {
		diag_error(NOWHERE,
			   "past the limit of %d bytes of output or %d pixels of pictures "
			   "under --untrusted",
			   OUTPUT_BUDGET, PIXEL_BUDGET);
		job->over_budget = true;
	}
	return !job->over_budget && !job->spool.failed;
}

/* Paper other than the document's is set within the sheet's `save`, and so for it alone. */
static void begin_sheet(struct job *job, const struct page *page)
{
	struct writer *writer = &job->pages;
	struct paper paper = page->paper;

	if (!job->sheet_count)
		job->first_paper = paper;
	bool differs =
		paper.width != job->first_paper.width || paper.length != job->first_paper.length;

	job->sheet_paper = paper;
	job->largest_paper = (struct paper){fmax(paper.width, job->largest_paper.width),
					    fmax(paper.length, job->largest_paper.length)};
	writer_end_line(writer);
	RESERVE(job->sheets, job->sheet_capacity, job->sheet_count + 1);
	job->sheets[job->sheet_count++] =
		(struct sheet){job->spool.length + writer->code.length, page->number};
	if (differs)
		writer_line(writer, "%%%%PageBoundingBox: 0 0 %.0f %.0f", paper.width,
			    paper.length);
	writer_line(writer, "%%%%BeginPageSetup");
	writer_word(writer, "dpost begin sheet");
	if (differs)
		writer_line(writer, "%.0f %.0f paper", paper.width, paper.length);
	if (job->manual_feed && !job->encapsulated)
		writer_line(writer, "mark{<</ManualFeed true>>setpagedevice}stopped cleartomark");
	writer_line(writer, "%%%%EndPageSetup");
}

static void end_sheet(struct job *job)
{
	writer_line(&job->pages, "showpage saved restore end");
	job->form = 0;
	sequence_add_page(&job->sequence);
}

static bool begin_page(void *context, const struct page *page)
{
	struct job *job = context;
	struct writer *writer = &job->pages;

	if (job->encapsulated && job->sheet_count && !job->form) {
		diag_error(NOWHERE, "EPS holds one page, but there are more; choose one with -o");
		return false;
	}
	if (!job->form)
		begin_sheet(job, page);
	struct matrix place =
		layout_place(&job->layout, job->sheet_paper, page->paper, job->form++);
	struct matrix adjustment = layout_adjustment(&job->layout);

	if (job->layout.forms > 1) {
		writer_point(writer, (struct point){page->paper.width, page->paper.length});
		write_matrix(writer, &place);
		writer_word(writer, "cell");
	}
	job->matrix_count = 0;
	push_matrix(job, matrix_multiply(&adjustment, &place));
	write_matrix(writer, current_matrix(job));
	writer_word(writer, "page");
	job->text.state = (struct text_state){0};
	graphics_begin_page(&job->graphics);
	return true;
}

static bool end_page(void *context, const struct page *page)
{
	struct job *job = context;

	if (!job->encapsulated)
		marks_write_page(&job->marks, page, job->sheet_count - 1, current_matrix(job),
				 &job->pages);
	if (!job->encapsulated && job->layout.forms == 1)
		marks_write_sheet(page, current_matrix(job), &job->pages);
	if (job->layout.forms > 1)
		writer_word(&job->pages, "outside restore");
	if (job->form == job->layout.forms)
		end_sheet(job);
	return has_room(job);
}

static void paint_text(void *context, const struct page_text *text)
{
	struct job *job = context;

	if (!has_room(job))
		return;
	graphics_set_colour(&job->graphics, &text->colour);
	text_paint(&job->text, text);
	if (job->encapsulated)
		bounds_add_text(&job->bounds, current_matrix(job), text);
}

static void paint_shape(void *context, const struct page_shape *shape)
{
	struct job *job = context;

	if (!has_room(job))
		return;
	graphics_paint(&job->graphics, shape);
	job->text.state.placed = false;
	if (job->encapsulated)
		bounds_add_shape(&job->bounds, current_matrix(job), shape);
}

static bool paint_picture(void *context, const struct page_picture *picture)
{
	struct job *job = context;

	if (!has_room(job) || !images_paint(&job->images, picture, &job->pages))
		return false;
	bounds_add_box(&job->bounds, current_matrix(job), picture->box);
	return true;
}

static void begin_rotation(void *context, struct point centre, double degrees)
{
	struct job *job = context;
	struct matrix rotation = matrix_rotation(centre, degrees);

	push_matrix(job, rotation);
	writer_word(&job->pages, "gsave");
	write_matrix(&job->pages, &rotation);
	writer_word(&job->pages, "concat");
	job->text.state.placed = false;
}

static void end_rotation(void *context)
{
	struct job *job = context;

	job->matrix_count--;
	writer_word(&job->pages, "grestore");
	job->text.state = (struct text_state){0};
	graphics_forget(&job->graphics);
}

static void take_information(void *context, enum page_info key, const char *text)
{
	struct job *job = context;

	free(job->marks.information[key]);
	job->marks.information[key] = string_copy(text);
}

static void take_order(void *context, enum page_order order, const char *name, struct place place)
{
	sequence_order(&((struct job *)context)->sequence, order, name, place);
}

/* A line of it that passed for a structuring comment would cut the document up wrongly. */
static void write_code(struct writer *writer, const char *code)
{
	writer_end_line(writer);
	while (*code) {
		size_t length = strcspn(code, "\n");

		if (code[0] == '%' && code[1] == '%')
			buffer_add_byte(&writer->code, ' ');
		buffer_add(&writer->code, code, length);
		writer_end_line(writer);
		code += length + (code[length] == '\n');
	}
}

/*
 * A colour or a line's style that the code sets is meant to last, unless it puts back an old one.
 */
static void run_code(struct job *job, const struct page_postscript *postscript)
{
	writer_point(&job->pages, postscript->at);
	writer_word(&job->pages, "m grops begin");
	write_code(&job->pages, postscript->code);
	writer_word(&job->pages, "end newpath");
	job->text.state = (struct text_state){0};
	job->graphics.thickness = -1;
	if (strstr(postscript->code, "restore"))
		graphics_forget(&job->graphics);
}

static void take_postscript(void *context, const struct page_postscript *postscript)
{
	struct job *job = context;

	job->unit = postscript->unit;
	if (postscript->kind == POSTSCRIPT_DEFINITION)
		write_code(&job->definitions, postscript->code);
	else if (postscript->kind == POSTSCRIPT_SETUP)
		write_code(&job->setup, postscript->code);
	else if (has_room(job))
		run_code(job, postscript);
}

/* Input that gave nothing but errors leaves an older file as it was. */
static void finish(void *context)
{
	struct job *job = context;

	if (job->form)
		end_sheet(job);
	if (!job->spool.failed && (job->sheet_count || diag_exit_status() == EXIT_WHOLE) &&
	    document_write(job))
		output_file_close(&job->output);
	else
		output_file_abandon(&job->output);
}

void sheets_paint(struct job *job)
{
	/* Otherwise the pages must come in their order, and so wait in drivers/page/queue.h. */
	bool has_sheet_for_each_page = job->layout.forms == 1 && !job->options.pages;
	const struct page_painter painter = {
		.begin_page = begin_page,
		.end_page = end_page,
		.text = paint_text,
		.shape = paint_shape,
		.picture = paint_picture,
		.begin_rotation = begin_rotation,
		.end_rotation = end_rotation,
		.information = take_information,
		.postscript = take_postscript,
		.order = has_sheet_for_each_page ? take_order : NULL,
		.finish = finish,
	};

	job->text = (struct text){.writer = &job->pages, .fonts = &job->fonts};
	job->graphics.writer = &job->pages;
	page_run(&job->options, &painter, job);
}
