#include "formatter/preprocessors/eqn/eqn.h"

#include "formatter/preprocessors/eqn/math_font.h"
#include "formatter/preprocessors/library/syntax.h"

#include <stdalign.h>
#include <stdlib.h>

/* The first is for each equation; the second is for all those of an untrusted document. */
enum { WORK_MAX = 1 << 25, UNTRUSTED_WORK_MAX = 1 << 26 };

enum { CHUNK_SIZE = 1 << 13 };

struct chunk {
	struct chunk *previous;
	size_t used, size;
	alignas(max_align_t) char bytes[];
};

void eqn_init(struct eqn *eqn)
{
	settings_init(&eqn->settings);
	token_init(eqn);
}

static void close_math_font(void *font)
{
	math_font_close(font);
}

void eqn_free(struct eqn *eqn)
{
	settings_free(&eqn->settings);
	token_free_names(eqn);
	table_free(&eqn->character_types, free);
	table_free(&eqn->math_fonts, close_math_font);
	if (eqn->device)
		device_close(eqn->device);
	search_path_free(&eqn->font_path);
	search_path_free(&eqn->roots);
	buffer_free(&eqn->scratch);
}

void eqn_end_equation(struct eqn *eqn)
{
	while (eqn->chunks) {
		struct chunk *chunk = eqn->chunks;

		eqn->chunks = chunk->previous;
		free(chunk);
	}
	eqn->frame_count = 0;
	eqn->nesting = 0;
	eqn->is_faulty = false;
	if (!eqn->filter.untrusted)
		eqn->work = 0;
}

void eqn_fail(struct eqn *eqn, const char *format, ...)
{
	struct buffer message = {0};
	va_list arguments;

	va_start(arguments, format);
	buffer_vprintf(&message, format, arguments);
	va_end(arguments);
	if (!eqn->is_faulty)
		diag_error(eqn->token.place, "%s", buffer_string(&message));
	buffer_free(&message);
	eqn->is_faulty = true;
	longjmp(eqn->on_fault, 1);
}

static size_t work_limit(const struct eqn *eqn)
{
	return eqn->filter.untrusted ? UNTRUSTED_WORK_MAX : WORK_MAX;
}

size_t eqn_work_left(const struct eqn *eqn)
{
	return eqn->work < work_limit(eqn) ? work_limit(eqn) - eqn->work : 0;
}

void eqn_spend(struct eqn *eqn, size_t bytes)
{
	eqn->work += bytes;
	if (!eqn_work_left(eqn))
		eqn_fail(eqn, "past the limit of %zu bytes read and kept for %s", work_limit(eqn),
			 eqn->filter.untrusted ? "an untrusted document's equations"
					       : "one equation");
}

void *eqn_new(struct eqn *eqn, size_t size)
{
	struct chunk *chunk = eqn->chunks;

	size += alignof(max_align_t) - 1;
	size -= size % alignof(max_align_t);
	eqn_spend(eqn, size);
	if (!chunk || chunk->size - chunk->used < size) {
		size_t room = size > CHUNK_SIZE ? size : CHUNK_SIZE;

		chunk = memory_resize(NULL, 1, sizeof *chunk + room);
		*chunk = (struct chunk){.previous = eqn->chunks, .size = room};
		eqn->chunks = chunk;
	}
	chunk->used += size;
	return memset(chunk->bytes + chunk->used - size, 0, size);
}

char *eqn_copy(struct eqn *eqn, const char *text, size_t length)
{
	return memcpy(eqn_new(eqn, length + 1), text, length);
}

bool eqn_set_delimiters(struct eqn *eqn, const char *text)
{
	const char *second = skip_character(text);
	const char *end = skip_character(second);

	if (second == text || end == second || !*text || !*second)
		return false;
	memset(eqn->delimiters, 0, sizeof eqn->delimiters);
	memcpy(eqn->delimiters[0], text, (size_t)(second - text));
	memcpy(eqn->delimiters[1], second, (size_t)(end - second));
	eqn->delimiting = true;
	return true;
}
