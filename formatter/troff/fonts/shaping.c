#include "formatter/troff/fonts/shaping.h"

#include "common/font/system_font.h"
#include "formatter/troff/fonts/fonts.h"

#include <stdlib.h>

struct run {
	const struct face *face;
	struct item *items; /* as they were collected, without their kerns */
	int32_t *kerns;     /* that the document asked for, before each */
	uint32_t *text;
	size_t length;
};

static size_t run_start(const struct item_list *list)
{
	size_t start = list->count;

	for (size_t i = start; i-- > 0 && item_is_glyph_or_kern(&list->items[i]);) {
		if (list->items[i].kind == ITEM_KERN)
			continue;
		if (!(list->items[i].flags & GLYPH_UNSHAPED))
			break;
		start = i;
	}
	return start;
}

static struct run take_run(struct item_list *list)
{
	size_t start = run_start(list);
	size_t most = list->count - start;
	struct run run = {list->items[start].sort->face, memory_new(most, sizeof *run.items),
			  memory_new(most + 1, sizeof *run.kerns),
			  memory_new(most, sizeof *run.text), 0};

	for (const struct item *item = &list->items[start]; item < list->items + list->count;
	     item++) {
		if (item->kind == ITEM_KERN) {
			run.kerns[run.length] = item->width;
			continue;
		}
		run.items[run.length] = *item;
		run.text[run.length++] = item->sort->glyph->unicode;
	}
	list->count = start;
	return run;
}

/* A glyph that the character map does not give is named by its index and its original text. */
static const struct sort *make_shaped_sort(struct fonts *fonts, const struct run *run,
					   const struct shaped_glyph *shaped, size_t letter_count)
{
	const struct face *face = run->face;
	const struct item *first = &run->items[shaped->cluster];
	struct sort sort = *first->sort;

	sort.item_flags = 0;
	sort.raise = font_scale(face->font, shaped->up, face->size);
	if (letter_count == 1 && shaped->glyph->code == sort.glyph->code)
		return sort_make(fonts, sort);
	struct buffer name = {0};
	struct buffer letters = {0};

	buffer_printf(&name, "g%d:", shaped->glyph->code);
	for (size_t i = 0; i < letter_count; i++) {
		buffer_printf(&name, "%c%04X", i ? '_' : 'u',
			      (unsigned)run->text[shaped->cluster + i]);
		buffer_add(&letters, &first[i].sort->character, sizeof(struct character *));
	}
	sort.glyph = shaped->glyph;
	sort.name = name_intern(fonts->core, name.bytes, name.length)->text;
	sort.letters = pool_blob(fonts->core, letters.bytes, letters.length);
	sort.natural_width = (int32_t)face_scale(fonts, face, shaped->glyph->width);
	buffer_free(&name);
	buffer_free(&letters);
	return sort_make(fonts, sort);
}

static void add_kern(struct fonts *fonts, struct item_list *list, units kern)
{
	if (kern)
		items_add(fonts->core, list,
			  (struct item){.kind = ITEM_KERN, .width = units_clamp(kern)});
}

static void add_shaped(struct fonts *fonts, struct item_list *list, const struct run *run,
		       const struct shaping *shaping)
{
	const struct face *face = run->face;
	units owed = 0;

	for (size_t i = 0; i < shaping->count; i++) {
		const struct shaped_glyph *shaped = &shaping->glyphs[i];
		bool starts_cluster = i == 0 || shaped[-1].cluster != shaped->cluster;
		size_t next = i + 1;

		while (starts_cluster && next < shaping->count &&
		       shaping->glyphs[next].cluster == shaped->cluster)
			next++;
		size_t end = next < shaping->count ? shaping->glyphs[next].cluster : run->length;
		size_t letter_count =
			starts_cluster && end > shaped->cluster ? end - shaped->cluster : 0;
		struct item item = sort_item(make_shaped_sort(fonts, run, shaped, letter_count));
		units offset = face_scale(fonts, face, shaped->right);

		for (size_t n = 0; n < letter_count && n < 16; n++)
			item.count |= (uint16_t)((run->items[shaped->cluster + n].count & 1) << n);
		add_kern(fonts, list,
			 owed + offset + (starts_cluster ? run->kerns[shaped->cluster] : 0));
		items_add(fonts->core, list, item);
		owed = face->fixed_width ? 0
					 : face_scale(fonts, face, shaped->advance) -
						   item.sort->natural_width;
		owed -= offset;
	}
	add_kern(fonts, list, owed);
}

units shaping_redo_last_word(struct fonts *fonts, struct item_list *list)
{
	enum { STEPS_PER_GLYPH = 50 };
	size_t start = run_start(list);
	units before = items_width(list->items + start, list->count - start);
	struct run run = take_run(list);
	const struct face *face = run.face;
	struct buffer features = {0};
	struct shaping shaping = {0};

	budget_spend(fonts->core, run.length * STEPS_PER_GLYPH);
	buffer_printf(&features, "%ckern%s%s", face->kerns ? '+' : '-',
		      face->ligature_mode && !face->track ? "" : ",-liga,-clig",
		      face->features ? face->features->text : "");
	system_font_shape(face->font, buffer_string(&features), run.text, run.length, &shaping);
	add_shaped(fonts, list, &run, &shaping);
	buffer_free(&features);
	free(shaping.glyphs);
	free(run.items);
	free(run.kerns);
	free(run.text);
	return items_width(list->items + start, list->count - start) - before;
}
