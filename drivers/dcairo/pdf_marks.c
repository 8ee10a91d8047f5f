#include "drivers/dcairo/pdf_marks.h"

#include <stdlib.h>

long pdf_marks_add(struct pdf_marks *marks, struct page_tag tag, size_t page)
{
	struct element *span = &marks->structure.elements[tag.span];
	struct pdf_mark mark = {tag, (uint32_t)page, 0, 0};

	RESERVE(marks->marks, marks->capacity, marks->count + 1);
	if (marks->count && marks->marks[marks->count - 1].page == page) {
		const struct pdf_mark *before = &marks->marks[marks->count - 1];

		mark.identifier = before->identifier + (before->tag.span != 0);
	}
	marks->marks[marks->count++] = mark;
	if (tag.span) {
		*(span->last_content ? &marks->marks[span->last_content - 1].next
				     : &span->first_content) = (uint32_t)marks->count;
		span->last_content = (uint32_t)marks->count;
	}
	return tag.span ? (long)mark.identifier : -1;
}

void pdf_marks_free(struct pdf_marks *marks)
{
	structure_free(&marks->structure);
	free(marks->marks);
}
