#include "drivers/dhtml/document.h"

#include <stdlib.h>

static void add_space(struct buffer *words)
{
	if (words->length && words->bytes[words->length - 1] != ' ')
		buffer_add_byte(words, ' ');
}

static void add_span_words(const struct document *document, const struct element *span,
			   struct buffer *words)
{
	for (uint32_t at = span->first_content; at; at = document->pieces[at].next) {
		const struct piece *piece = &document->pieces[at];

		if (piece->kind != PIECE_TEXT)
			continue;
		if (piece->gap)
			add_space(words);
		for (const char *letter = piece_text(document, piece); *letter; letter++) {
			if (*letter == ' ')
				add_space(words);
			else
				buffer_add_byte(words, *letter);
		}
	}
}

void document_add_words(const struct document *document, const struct element *element,
			struct buffer *words)
{
	if (element->kind == ELEMENT_SPAN)
		add_span_words(document, element, words);
	for (element_index at = element->first; at; at = document_element(document, at)->next) {
		if (document_element(document, at)->kind != ELEMENT_NOTE)
			document_add_words(document, document_element(document, at), words);
	}
}

void document_free(struct document *document)
{
	structure_free(&document->structure);
	free(document->pieces);
	buffer_free(&document->text);
	table_free(&document->links, NULL);
	free(document->title);
	free(document->author);
	free(document->language);
}
