#include "drivers/page/held_page.h"

#include "drivers/page/run.h"

#include <stdalign.h>
#include <stdlib.h>

void held_page_add(struct held_page *page, const struct event *event, const void *data, size_t size)
{
	while (page->data.length % alignof(struct placed_glyph))
		buffer_add_byte(&page->data, 0);
	RESERVE(page->events, page->event_capacity, page->event_count + 1);
	page->events[page->event_count] = *event;
	page->events[page->event_count++].offset = page->data.length;
	if (size)
		buffer_add(&page->data, data, size);
}

void held_page_end_step(struct held_page *page, struct transition transition)
{
	RESERVE(page->steps, page->step_capacity, page->step_count + 1);
	page->steps[page->step_count++] = (struct step){page->event_count, transition};
}

size_t held_page_size(const struct held_page *page)
{
	return sizeof *page + page->event_count * sizeof *page->events + page->data.length +
	       page->step_count * sizeof *page->steps +
	       page->backgrounds.count * sizeof *page->backgrounds.boxes;
}

static void play(const struct held_page *page, const struct event *event, struct run *run)
{
	const void *data = page->data.bytes ? page->data.bytes + event->offset : "";
	const struct placed_glyph *glyphs = data;

	run->state = &event->state;
	switch (event->kind) {
	case EVENT_GLYPHS:
		run_take_glyphs(run,
				&(struct glyph_run){glyphs->glyph->typeface, glyphs, event->count});
		break;
	case EVENT_DRAWING:
		run_take_drawing(run, &(struct drawing){event->drawing, data, event->count});
		break;
	case EVENT_CONTROL:
		control_take(run, data);
		break;
	case EVENT_END_LINE:
		run->navigation.on_line = false;
		break;
	}
	run->state = &page->state;
}

/* What earlier steps have shown is painted again, but has its place in the outline already. */
static void repeat_events(const struct held_page *page, size_t end, struct run *run)
{
	link_reset(&run->navigation.link);
	run->repeating = true;
	for (size_t i = 0; i < end; i++) {
		run->invisible += page->events[i].once;
		play(page, &page->events[i], run);
		run->invisible -= page->events[i].once && run->invisible;
	}
	run->repeating = false;
	navigation_drop_bookmarks(&run->navigation);
}

void held_page_paint(const struct held_page *page, struct run *run)
{
	const struct appearance appearance = run->appearance;
	const long invisible = run->invisible;
	size_t next = 0;

	for (size_t i = 0; i < page->step_count && !run->stopped; i++) {
		run_begin_page(run, page);
		run->page.transition = page->steps[i].transition;
		if (i > 0) {
			run->appearance = appearance;
			run->invisible = invisible;
			repeat_events(page, next, run);
		}
		while (next < page->steps[i].end)
			play(page, &page->events[next++], run);
		run_end_page(run);
	}
}

void held_page_drain(struct held_page *page, struct run *run)
{
	for (size_t i = 0; i < page->event_count; i++)
		play(page, &page->events[i], run);
	page->event_count = page->data.length = page->step_count = 0;
}

void held_page_free(struct held_page *page)
{
	free(page->label);
	free(page->backgrounds.boxes);
	free(page->events);
	free(page->steps);
	buffer_free(&page->data);
	free(page);
}
