#include "formatter/troff/fonts/shaping.h"

#include "common/font/system_font.h"
#include "common/text/unicode.h"
#include "formatter/troff/fonts/fonts.h"

#include <stdlib.h>

/* Some characters of one face that are shaped together. */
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
		uint32_t typed = item->sort->character->unicode;

		run.text[run.length++] =
			unicode_is_invisible(typed) ? typed : item->sort->glyph->unicode;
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
	sort.is_fallback = false;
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

/* How many characters a glyph stands for: those of its cluster if it is the first there, else 0. */
static size_t letters_of(const struct shaping *shaping, size_t index, size_t length)
{
	const struct shaped_glyph *glyph = &shaping->glyphs[index];
	size_t next = index + 1;

	if (index && glyph[-1].cluster == glyph->cluster)
		return 0;
	while (next < shaping->count && shaping->glyphs[next].cluster == glyph->cluster)
		next++;
	size_t end = next < shaping->count ? shaping->glyphs[next].cluster : length;

	return end > glyph->cluster ? end - glyph->cluster : 0;
}

/*
 * A glyph becomes up to three items: a kern for its offset, itself, and a kern for the rest of its
 * advance. Lines are kept in reading order, so from the right the kerns change places; the output
 * turns all the items round again.
 */
static void add_shaped(struct fonts *fonts, struct item_list *list, const struct run *run,
		       const struct shaping *shaping)
{
	const struct face *face = run->face;
	units owed = 0;

	for (size_t i = 0; i < shaping->count; i++) {
		const struct shaped_glyph *shaped = &shaping->glyphs[i];
		size_t letter_count = letters_of(shaping, i, run->length);
		struct item item = sort_item(make_shaped_sort(fonts, run, shaped, letter_count));
		units left = face_scale(fonts, face, shaped->right);
		units right = (face->fixed_width ? 0
						 : face_scale(fonts, face, shaped->advance) -
							   item.sort->natural_width) -
			      left;

		for (size_t n = 0; n < letter_count && n < 16; n++)
			item.count |= (uint16_t)((run->items[shaped->cluster + n].count & 1) << n);
		add_kern(fonts, list,
			 owed + (shaping->right_to_left ? right : left) +
				 (letter_count ? run->kerns[shaped->cluster] : 0));
		items_add(fonts->core, list, item);
		owed = shaping->right_to_left ? left : right;
	}
	add_kern(fonts, list, owed);
}

/*
 * How much of a run's start HarfBuzz can take at once: one script, in one direction. Digits and
 * punctuation go with a script that runs from the left, so that they are kerned to it; but not with
 * one that runs from the right, since only the whole line shows which way they go.
 */
static size_t first_part(const struct run *run)
{
	bool right_to_left = unicode_is_right_to_left(run->text[0]);
	uint32_t script = system_font_script(run->text[0]);
	size_t length = 1;

	for (; length < run->length; length++) {
		uint32_t c = run->text[length];
		uint32_t own =
			c < 0x80 && script == SYSTEM_FONT_LATIN ? script : system_font_script(c);

		if (unicode_is_mark(c) || unicode_is_invisible(c))
			continue;
		if (unicode_is_right_to_left(c) != right_to_left ||
		    (own && script && own != script))
			break;
		script = own ? own : script;
	}
	return length;
}

static void shape_part(struct fonts *fonts, struct item_list *list, const struct run *part,
		       const char *features)
{
	struct shaping shaping = {.language =
					  part->face->language ? part->face->language->text : NULL,
				  .right_to_left = unicode_is_right_to_left(part->text[0])};

	system_font_shape(part->face->font, features, part->text, part->length, &shaping);
	for (size_t i = 0; shaping.right_to_left && i < shaping.count / 2; i++) {
		struct shaped_glyph glyph = shaping.glyphs[i];

		shaping.glyphs[i] = shaping.glyphs[shaping.count - 1 - i];
		shaping.glyphs[shaping.count - 1 - i] = glyph;
	}
	add_shaped(fonts, list, part, &shaping);
	free(shaping.glyphs);
}

units shaping_redo_last_word(struct fonts *fonts, struct item_list *list)
{
	enum { STEPS_PER_GLYPH = 50 };
	size_t start = run_start(list);
	units before = items_width(list->items + start, list->count - start);
	struct run run = take_run(list);
	const struct face *face = run.face;
	struct buffer features = {0};

	budget_spend(fonts->core, run.length * STEPS_PER_GLYPH);
	buffer_printf(&features, "%ckern%s%s", face->kerns ? '+' : '-',
		      face->ligature_mode && !face->track ? "" : ",-liga,-clig",
		      face->features ? face->features->text : "");
	for (struct run rest = run; rest.length;) {
		struct run part = rest;

		part.length = first_part(&rest);
		shape_part(fonts, list, &part, buffer_string(&features));
		rest = (struct run){face, rest.items + part.length, rest.kerns + part.length,
				    rest.text + part.length, rest.length - part.length};
	}
	buffer_free(&features);
	free(run.items);
	free(run.kerns);
	free(run.text);
	return items_width(list->items + start, list->count - start) - before;
}
