#include "drivers/page/queue.h"

#include "drivers/control/words.h"
#include "drivers/page/run.h"

#include <stdlib.h>

/*
 * Nothing announces a move to the top, so the first pages of any document wait. One that has named
 * a page is likely to move others, and is allowed far more bytes.
 */
enum { WAITING_UNNAMED_MAX = 1 << 22, WAITING_NAMED_MAX = 1 << 28, NAMES_MAX = 1000 };

void queue_order(struct queue *queue, struct held_page *page, enum page_order order,
		 const char *name, struct place place)
{
	char *clean = words_clean(name);

	if (order != PAGE_NAMED) {
		free(queue->destination);
		queue->destination = clean;
		queue->before = order == PAGES_GO_BEFORE;
		queue->place = place;
		return;
	}
	if (queue->names.count < NAMES_MAX)
		table_enter(&queue->names, clean, strlen(clean))->value = page;
	free(clean);
}

static void move_insertion(struct queue *queue)
{
	const char *name = queue->destination;
	const struct held_page *page = table_get(&queue->names, name, strlen(name));
	size_t position = 0;

	while (position < queue->count && queue->pages[position] != page)
		position++;
	if (position < queue->count)
		queue->pages_behind = queue->count - position - !queue->before;
	else if (strcmp(name, "bottom") == 0)
		queue->pages_behind = 0;
	else if (strcmp(name, "top") != 0)
		diag_warning(queue->place, "cannot move pages to '%s', since no page has that name",
			     name);
	else if (queue->has_painted)
		diag_warning(queue->place, "cannot move pages to the top of so long a document; "
					   "name its first page, and move them before that");
	else
		queue->pages_behind = queue->count;
	free(queue->destination);
	queue->destination = NULL;
}

static void paint_all(struct queue *queue, struct run *run)
{
	for (size_t i = 0; i < queue->count; i++) {
		held_page_paint(queue->pages[i], run);
		held_page_free(queue->pages[i]);
		queue->has_painted = true;
	}
	queue->count = queue->size = queue->pages_behind = 0;
	table_free(&queue->names, NULL);
	queue->names = (struct table){0};
}

static size_t size_allowed(const struct queue *queue, const struct run *run)
{
	if (run->painter->order)
		return 0;
	if (queue->names.count || queue->pages_behind)
		return WAITING_NAMED_MAX;
	return queue->has_painted ? 0 : WAITING_UNNAMED_MAX;
}

void queue_add(struct queue *queue, struct held_page *page, struct run *run)
{
	RESERVE(queue->pages, queue->capacity, queue->count + 1);
	struct held_page **slot = queue->pages + queue->count++ - queue->pages_behind;

	memmove(slot + 1, slot, queue->pages_behind * sizeof(struct held_page *));
	*slot = page;
	queue->size += held_page_size(page);
	if (queue->destination)
		move_insertion(queue);
	if (queue->size > size_allowed(queue, run))
		paint_all(queue, run);
}

void queue_flush(struct queue *queue, struct run *run)
{
	paint_all(queue, run);
	free(queue->pages);
	free(queue->destination);
	*queue = (struct queue){.has_painted = queue->has_painted};
}
