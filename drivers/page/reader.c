/*
 * Takes the parser's calls and gathers them into held pages. The device controls that act on a page
 * as a whole are obeyed here, in the order of the input; all others wait until it is painted.
 */
#include "common/base/page_list.h"
#include "drivers/control/numbering.h"
#include "drivers/control/words.h"
#include "drivers/page/queue.h"
#include "drivers/page/run.h"

#include <stdlib.h>

enum { PAGE_SIZE_MAX = 1 << 24, PAUSES_MAX = 200 };

struct reader {
	struct run *run;
	struct queue queue;
	struct held_page *page; /* NULL between pages */
	bool wanted;            /* -o has not left it out */
	bool draining;          /* it is too long to hold, and is painted as it comes */
	size_t last_data_size;  /* of the page before */
	bool has_text;
	bool once;                /* within %%%%BEGINONCE */
	struct paper early_paper; /* what the page has asked for before any text; or 0 wide */
	struct open_backgrounds backgrounds;
	struct numbering numbering;
	struct transition slide_transition, block_transition;
	struct table file_names; /* copies, since the parser writes over its own */
	const char *file_name;   /* the last of them to be used */
};

static struct place lasting_place(struct reader *reader, struct place place)
{
	if (!place.file)
		return place;
	if (!reader->file_name || strcmp(place.file, reader->file_name) != 0)
		reader->file_name =
			table_enter(&reader->file_names, place.file, strlen(place.file))->key;
	place.file = reader->file_name;
	return place;
}

static void begin_draining(struct reader *reader)
{
	queue_flush(&reader->queue, reader->run);
	run_begin_page(reader->run, reader->page);
	reader->draining = true;
}

static void hold(struct reader *reader, struct event event, const void *data, size_t size)
{
	bool is_ink = event.kind == EVENT_GLYPHS || event.kind == EVENT_DRAWING;

	if (!reader->page || (is_ink && !reader->wanted))
		return;
	if (is_ink && reader->once && reader->run->options->no_pauses)
		return;
	event.once = reader->once;
	event.state.place = lasting_place(reader, event.state.place);
	held_page_add(reader->page, &event, data, size);
	if (!reader->draining && held_page_size(reader->page) > PAGE_SIZE_MAX)
		begin_draining(reader);
	if (reader->draining)
		held_page_drain(reader->page, reader->run);
}

static void begin_document(void *context, const struct parser_state *state)
{
	struct reader *reader = context;

	queue_flush(&reader->queue, reader->run);
	reader->backgrounds = (struct open_backgrounds){0};
	reader->slide_transition = reader->block_transition = transition_none();
	numbering_end(&reader->numbering);
	run_begin_document(reader->run, state);
}

static void begin_page(void *context, const struct parser_state *state)
{
	struct reader *reader = context;
	struct held_page *page = memory_new(1, sizeof *page);

	/* Room for as much as the last page had spares copying this one as it grows. */
	buffer_room(&page->data, reader->last_data_size + reader->last_data_size / 8);
	page->state = *state;
	page->state.place = lasting_place(reader, state->place);
	page->label = numbering_next(&reader->numbering);
	backgrounds_begin_page(&reader->backgrounds, &page->backgrounds);
	reader->page = page;
	reader->early_paper = (struct paper){0};
	reader->wanted = page_list_holds(reader->run->options->pages, state->page);
	reader->once = reader->draining = reader->has_text = false;

	/* A terminal's page may be the whole document. */
	if (state->device->terminal)
		begin_draining(reader);
}

static void end_step(struct reader *reader)
{
	held_page_end_step(reader->page, reader->page->step_count ? reader->block_transition
								  : reader->slide_transition);
}

static void end_page(void *context, const struct parser_state *state)
{
	struct reader *reader = context;

	if (reader->draining) {
		run_end_page(reader->run);
		held_page_free(reader->page);
	} else {
		end_step(reader);
		reader->last_data_size = reader->page->data.length;
		queue_add(&reader->queue, reader->page, reader->run);
	}
	reader->page = NULL;
	reader->run->state = state;
}

static void take_glyphs(void *context, const struct parser_state *state,
			const struct glyph_run *run)
{
	struct reader *reader = context;

	if (!reader->has_text)
		reader->page->paper = reader->early_paper;
	reader->has_text = true;
	hold(reader, (struct event){.kind = EVENT_GLYPHS, .count = run->count, .state = *state},
	     run->glyphs, run->count * sizeof *run->glyphs);
}

static void take_drawing(void *context, const struct parser_state *state,
			 const struct drawing *drawing)
{
	struct event event = {.kind = EVENT_DRAWING,
			      .drawing = drawing->kind,
			      .count = drawing->count,
			      .state = *state};

	hold(context, event, drawing->arguments, drawing->count * sizeof *drawing->arguments);
}

static void end_line(void *context, const struct parser_state *state)
{
	hold(context, (struct event){.kind = EVENT_END_LINE, .state = *state}, NULL, 0);
}

static void take_pause(struct reader *reader, struct place place)
{
	if (!reader->page || reader->run->options->no_pauses ||
	    reader->page->step_count == PAUSES_MAX)
		return;
	end_step(reader);
	if (reader->page->step_count == PAUSES_MAX)
		diag_warning(place, "at the limit of %d pauses on a page", PAUSES_MAX);
}

/* Takes what follows `ps:`. False if it is not about slides. */
static bool take_slide_comment(struct reader *reader, const char *text, struct place place)
{
	if (!words_take(&text, "exec") || !words_take(&text, "%%"))
		return false;
	text += strspn(text, "%");
	if (words_take(&text, "PAUSE"))
		take_pause(reader, place);
	else if (words_take(&text, "BEGINONCE"))
		reader->once = true;
	else if (words_take(&text, "ENDONCE"))
		reader->once = false;
	else
		return false;
	return true;
}

/* gropdf(1) says SLIDE, and mom says PAGE. */
static bool take_transition(struct reader *reader, const char *text)
{
	if (words_take(&text, "BLOCK"))
		return transition_read(&reader->block_transition, text);
	return (words_take(&text, "SLIDE") || words_take(&text, "PAGE")) &&
	       transition_read(&reader->slide_transition, text);
}

/* Takes what follows `pdf:`. False if it is not about the page as a whole. */
static bool take_page_control(struct reader *reader, const struct parser_state *state,
			      const char *control)
{
	const char *text = control;
	bool queued = reader->page && !reader->draining && !reader->run->painter->order;
	bool well_formed = true;
	enum page_order order;

	if (reader->page && words_take(&text, "background"))
		well_formed = backgrounds_take(&reader->backgrounds, &reader->page->backgrounds,
					       state, text);
	else if (words_take(&text, "transition"))
		well_formed = take_transition(reader, text);
	else if (words_take(&text, "pagenumbering"))
		well_formed = numbering_read(&reader->numbering, text);
	else if (queued && postscript_read_order(&text, &order))
		queue_order(&reader->queue, reader->page, order, text,
			    lasting_place(reader, state->place));
	else
		return false;
	if (!well_formed)
		diag_warning(state->place, "ignoring a malformed device control 'pdf:%.60s'",
			     control);
	return true;
}

static void note_paper(struct reader *reader, const char *control)
{
	if (reader->has_text || !words_take(&control, "papersize="))
		return;
	char *size = words_trimmed(control);

	paper_parse_control(size, &reader->early_paper);
	free(size);
}

static void take_control(void *context, const struct parser_state *state, const char *text)
{
	struct reader *reader = context;
	const char *rest = text;

	if (words_take(&rest, "pdf:")
		    ? take_page_control(reader, state, rest)
		    : words_take(&rest, "ps:") && take_slide_comment(reader, rest, state->place))
		return;
	note_paper(reader, text);
	rest = text;

	/* The parser needs a face at once, to measure its glyphs. */
	if (!reader->page || words_take(&rest, "face:")) {
		reader->run->state = state;
		control_take(reader->run, text);
	} else {
		hold(reader, (struct event){.kind = EVENT_CONTROL, .state = *state}, text,
		     strlen(text) + 1);
	}
}

void reader_read_files(struct run *run)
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
	struct reader reader = {.run = run};

	run->parser = parser_open(&run->options->font_path, &handlers, &reader);
	parser_read_files(run->parser, run->options->files, run->options->file_count);
	queue_flush(&reader.queue, run);
	if (run->painter->finish)
		run->painter->finish(run->context);
	numbering_end(&reader.numbering);
	table_free(&reader.file_names, NULL);
}
