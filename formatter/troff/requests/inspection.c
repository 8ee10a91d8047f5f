/* Listing the formatter's state on standard error (manual, §20). */
#include "formatter/troff/fonts/reading.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/requests/requests.h"
#include "formatter/troff/store/macros.h"

#include <stdlib.h>

/* The names that the operands give or, with none, all; of those, the ones that are `wanted`. */
static struct name **read_names(struct troff *t, bool (*wanted)(const void *name), size_t *count)
{
	struct name **names = NULL;
	size_t capacity = 0;

	if (!operand_follows(t))
		return names_sorted(&t->core, wanted, count);
	*count = 0;
	for (struct name *name; (name = operand_long_name(t, OPTIONAL));) {
		RESERVE(names, capacity, *count + 1);
		names[*count] = name;
		*count += wanted(name);
	}
	return names;
}

static bool has_text(const void *name)
{
	return macro_is_defined(name) && ((const struct name *)name)->macro->text;
}

static void print_macros(struct troff *t)
{
	size_t block = t->core.dialect.sizes_are_in_blocks ? 128 : 1;
	bool total_only = operand_follows(t) && input_peek(&t->input) <= ' ' && token_take(t, 't');
	struct buffer text = {0};
	size_t total = 0;
	size_t count;
	struct name **names = read_names(t, has_text, &count);

	for (size_t i = 0; i < count; i++) {
		size_t size = (names[i]->macro->text->contents.length + block - 1) / block;

		total += size;
		if (!total_only)
			buffer_printf(&text, "%s\t%zu\n", names[i]->text, size);
	}
	if (total_only)
		buffer_printf(&text, "total\t%zu\n", total);
	free(names);
	request_print(t, &text);
}

static void print_registers(struct troff *t)
{
	struct buffer text = {0};
	struct buffer value = {0};
	size_t count;
	struct name **names = read_names(t, register_is_defined, &count);

	for (size_t i = 0; i < count; i++) {
		value.length = 0;
		register_spell(t, names[i]->reg, &value);
		buffer_printf(&text, "%s\t", names[i]->text);
		text_spell(&text, &value);
		buffer_add_byte(&text, '\n');
	}
	free(names);
	buffer_free(&value);
	request_print(t, &text);
}

static int compare_ranks(const void *a, const void *b)
{
	size_t first = ((const struct trap *)a)->rank;
	size_t second = ((const struct trap *)b)->rank;

	return (first > second) - (first < second);
}

static void print_traps(struct troff *t)
{
	const struct traps *traps = &t->page.top.traps;
	struct trap *ranked = memory_copy(traps->items, traps->count * sizeof *ranked);
	struct buffer text = {0};

	qsort(ranked, traps->count, sizeof *ranked, compare_ranks);
	for (size_t rank = 0, i = 0; rank < traps->count + traps->free_count; rank++) {
		if (i < traps->count && ranked[i].rank == rank) {
			buffer_printf(&text, "%s\t%d\n", ranked[i].macro->text,
				      units_clamp(ranked[i].position));
			i++;
		} else {
			buffer_add_string(&text, "  empty\n");
		}
	}
	free(ranked);
	request_print(t, &text);
}

static bool has_environment(const void *name)
{
	return ((const struct name *)name)->environment != NULL;
}

/* An environment is shown as the registers that would describe it if it were current. */
static void print_environments(struct troff *t)
{
	static const char *const shown[] = {".fam", ".f",    ".s",  ".v", ".L",  ".l",
					    ".lt",  ".i",    ".u",  ".j", ".ss", ".sss",
					    ".hy",  ".tabs", ".ce", ".k"};
	struct environment *current = t->setter.env;
	struct buffer text = {0};
	size_t count;
	struct name **names = names_sorted(&t->core, has_environment, &count);

	for (size_t i = 0; i < count; i++) {
		environment_select(&t->setter, names[i]->environment);
		buffer_printf(&text, "environment %s%s:", names[i]->text,
			      t->setter.env == current ? " (current)" : "");
		for (size_t n = 0; n < COUNT_OF(shown); n++) {
			const struct reg *reg = name_of(&t->core, shown[n])->reg;

			buffer_printf(&text, " %s=", shown[n]);
			if (reg)
				register_spell(t, reg, &text);
		}
		buffer_add_byte(&text, '\n');
	}
	environment_select(&t->setter, current);
	free(names);
	request_print(t, &text);
}

static void print_characters(struct troff *t)
{
	struct buffer text = {0};

	for (const struct character *character; (character = operand_character(t, OPTIONAL));) {
		buffer_printf(&text, "%s\tU+%04X\tflags %u", character->name,
			      (unsigned)character->unicode, character->flags);
		if (character->translation)
			buffer_printf(&text, "\ttranslated to %s", character->translation->name);
		if (character->definition) {
			buffer_add_string(&text, "\tdefined as ");
			text_spell(&text, &character->definition->contents);
		}
		buffer_add_byte(&text, '\n');
		text_check_size(&t->core, &text);
	}
	request_print(t, &text);
}

static void print_accents(struct troff *t)
{
	const struct characters *characters = &t->fonts.characters;
	struct buffer text = {0};

	budget_spend(&t->core, characters->by_name.capacity);
	for (size_t i = 0; i < 0x80 + characters->by_name.capacity; i++) {
		const struct character *character =
			i < 0x80 ? &characters->ascii[i]
				 : characters->by_name.slots[i - 0x80].value;

		if (character && character->accent)
			buffer_printf(&text, "%s\t%s\n", character->name, character->accent->name);
	}
	request_print(t, &text);
}

static bool has_colour(const void *name)
{
	return ((const struct name *)name)->paint != NULL;
}

static void add_colour(struct buffer *text, const struct paint *paint)
{
	buffer_printf(text, "%s\t%c", paint->name, COLOUR_LETTERS[paint->colour.scheme]);
	for (int i = 0; i < colour_component_count(paint->colour.scheme); i++)
		buffer_printf(text, " %d", paint->colour.components[i]);
	buffer_add_byte(text, '\n');
}

static void print_colours(struct troff *t)
{
	struct buffer text = {0};
	const struct paint *paint;
	size_t count = 0;
	struct name **names =
		operand_follows(t) ? NULL : names_sorted(&t->core, has_colour, &count);

	for (size_t i = 0; i < count; i++)
		add_colour(&text, names[i]->paint);
	for (struct name *name; (name = operand_long_name(t, OPTIONAL));) {
		if (paint_find(&t->core, name, &paint) && paint)
			add_colour(&text, paint);
	}
	free(names);
	request_print(t, &text);
}

static void print_positions(struct troff *t)
{
	struct buffer text = {0};

	for (size_t i = 0; i < t->fonts.count; i++) {
		const struct mount *mount = t->fonts.mounts[i];

		if (mount)
			buffer_printf(&text, "%d\t%s\t%s\n", mount->position, mount->name->text,
				      mount->file   ? mount->file->text
				      : mount->font ? mount->font->name
						    : "(style)");
	}
	request_print(t, &text);
}

static bool has_font_translation(const void *name)
{
	const struct font_name *font = ((const struct name *)name)->font;

	return font && font->translation;
}

static void print_font_translations(struct troff *t)
{
	struct buffer text = {0};
	size_t count;
	struct name **names = read_names(t, has_font_translation, &count);

	for (size_t i = 0; i < count; i++)
		buffer_printf(&text, "%s\t%s\n", names[i]->text, names[i]->font->translation->text);
	free(names);
	request_print(t, &text);
}

static void print_line(struct troff *t)
{
	const struct item_list *list = &t->setter.env->line.list;
	struct buffer text = {0};

	buffer_printf(&text, "%du\t", units_clamp(line_width(&t->setter)));
	for (size_t i = 0; i < list->count; i++)
		item_spell(&text, &list->items[i]);
	buffer_add_byte(&text, '\n');
	request_print(t, &text);
}

static void print_streams(struct troff *t)
{
	const struct table *streams = &t->interpreter.streams;
	struct buffer text = {0};

	budget_spend(&t->core, streams->capacity);
	for (size_t i = 0; i < streams->capacity; i++) {
		if (streams->slots[i].value)
			buffer_printf(&text, "%s\n", streams->slots[i].key);
	}
	request_print(t, &text);
}

const struct request inspection_requests[] = {
	{"pchar", print_characters, 0},
	{"pcolor", print_colours, 0},
	{"pcomposite", print_accents, 0},
	{"pev", print_environments, 0},
	{"pfp", print_positions, 0},
	{"pftr", print_font_translations, 0},
	{"pline", print_line, 0},
	{"pm", print_macros, 0},
	{"pnr", print_registers, 0},
	{"pstream", print_streams, 0},
	{"ptr", print_traps, 0},
	{"pwh", print_traps, 0},
	{0},
};
