#include "formatter/troff/store/text.h"

#include "common/base/utf8.h"
#include "formatter/troff/core/core.h"
#include "formatter/troff/fonts/reading.h"

#include <stdlib.h>

struct text *text_new(void)
{
	struct text *text = memory_new(1, sizeof *text);

	text->users = 1;
	return text;
}

struct text *text_share(struct text *text)
{
	text->users++;
	return text;
}

static void forget(struct core *core, struct text *text)
{
	if (text->memo)
		memo_free(core, text->memo);
	text->memo = NULL;
	text->readings = 0;
}

void text_release(struct core *core, struct text *text)
{
	if (!text || --text->users)
		return;
	core->budget.memory -= (int64_t)text->counted;
	forget(core, text);
	buffer_free(&text->contents);
	free(text);
}

struct buffer *text_edit(struct core *core, struct text **text)
{
	struct text *shared = *text;

	if (shared->users > 1) {
		budget_spend(core, shared->contents.length / 8);
		*text = text_new();
		(*text)->origin = shared->origin;
		buffer_add(&(*text)->contents, shared->contents.bytes, shared->contents.length);
		shared->users--;
	}
	forget(core, *text);
	return &(*text)->contents;
}

void text_remember(struct core *core, struct text *text, const char *at, struct memo_entry entry)
{
	/* A memo is several times its text's size, and must not use up the document's memory. */
	enum { LONGEST_TEXT = 1 << 18, MOST_MEMORY = LIMIT_MEMORY / 8 };

	if (core->budget.memory > MOST_MEMORY)
		return;
	if (!text->memo && text->readings > 1 && text->contents.length <= LONGEST_TEXT)
		text->memo = memo_new(core, text->contents.bytes, text->contents.length);
	if (text->memo)
		memo_keep(core, text->memo, at, entry);
}

void text_exceeds_limit(struct core *core)
{
	limit_exceeded(core, "the bytes in a string, macro or diversion", LIMIT_TEXT_BYTES);
}

void text_changed(struct core *core, struct text *text)
{
	size_t before = text->counted;

	text_check_size(core, &text->contents);
	if (text->contents.length > before) {
		text->counted = text->contents.length;
		budget_store(core, (int64_t)(text->counted - before));
	}
}

void text_add_other(struct buffer *contents, int element, const struct item *item)
{
	char *room = buffer_room(contents, STORED_ITEM_SIZE);

	if (element == INPUT_ITEM) {
		room[0] = room[STORED_ITEM_SIZE - 1] = (char)BYTE_ITEM;
		memcpy(room + 1, item, sizeof *item);
		contents->length += STORED_ITEM_SIZE;
	} else if (element < INPUT_CODED) {
		contents->length += utf8_encode((uint32_t)element, room);
	} else if (element > CODED(CUE_SAVED_TOKEN) || text_is_silent_cue(element)) {
		room[0] = (char)BYTE_CODE;
		room[1] = (char)(element - INPUT_CODED);
		contents->length += 2;
	}
}

void text_add_foreign(struct buffer *contents, const char *bytes, size_t length)
{
	for (const char *end = bytes + length; bytes < end;)
		buffer_add_utf8(contents, utf8_next(&bytes, end));
}

int text_next(const char **cursor, const char *end, struct item *item)
{
	const char *at = *cursor;

	switch ((unsigned char)*at) {
	case BYTE_ITEM:
		memcpy(item, at + 1, sizeof *item);
		*cursor += STORED_ITEM_SIZE;
		return INPUT_ITEM;
	case BYTE_CODE:
		*cursor += 2;
		return CODED(at[1]);
	default:
		return (int)utf8_next(cursor, end);
	}
}

size_t text_count(const struct buffer *contents)
{
	const char *at = contents->length ? contents->bytes : "";
	const char *end = at + contents->length;
	size_t count = 0;
	struct item item;

	while (at < end) {
		int element = (unsigned char)*at < 0x80 ? *at++ : text_next(&at, end, &item);

		count += !text_is_silent_cue(element);
	}
	return count;
}

size_t text_last_element(const struct buffer *contents)
{
	const unsigned char *bytes = (const unsigned char *)contents->bytes;
	size_t last = contents->length - 1;

	assert(contents->length);
	if (bytes[last] == BYTE_ITEM)
		return contents->length - STORED_ITEM_SIZE;
	if (last && bytes[last - 1] == BYTE_CODE)
		return last - 1;
	while (last && (bytes[last] & 0xC0) == 0x80)
		last--;
	return last;
}

bool text_may_have_cue(const char *at, const char *end)
{
	for (; (at = memchr(at, BYTE_CODE, (size_t)(end - at))); at++) {
		if (at + 1 == end || (unsigned char)at[1] <= CUE_SAVED_TOKEN)
			return true;
	}
	return false;
}

void text_spell_element(struct buffer *spelling, int element, const struct item *item)
{
	if (element == INPUT_ITEM) {
		item_spell(spelling, item);
	} else if (element < INPUT_ITEM) {
		text_add(spelling, element, NULL);
	} else if (element >= CODED(' ')) {
		buffer_add_byte(spelling, '\\');
		buffer_add_byte(spelling, element - INPUT_CODED);
	}
}

bool text_cursor_next(struct text_cursor *cursor)
{
	const char *start = cursor->at;

	if (!cursor->left)
		return false;
	cursor->element = text_next(&cursor->at, start + cursor->left, &cursor->item);
	cursor->left -= (size_t)(cursor->at - start);
	return true;
}

void text_spell(struct buffer *spelling, const struct buffer *contents)
{
	for (struct text_cursor cursor = text_cursor_on(contents); text_cursor_next(&cursor);)
		text_spell_element(spelling, cursor.element, &cursor.item);
}

bool text_has_words(const struct buffer *contents)
{
	for (struct text_cursor cursor = text_cursor_on(contents); text_cursor_next(&cursor);) {
		if (cursor.element == INPUT_ITEM
			    ? cursor.item.kind == ITEM_GLYPH
			    : cursor.element > ' ' && cursor.element < INPUT_ITEM)
			return true;
	}
	return false;
}
