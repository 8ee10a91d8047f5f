#include "formatter/preprocessors/pic/pic.h"

#include <assert.h>
#include <stdlib.h>

enum {
	WORK_MAX = 1 << 30,
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
	UNTRUSTED_WORK_MAX = 1 << 20,
#else
	UNTRUSTED_WORK_MAX = 1 << 26,
#endif
	ALLOCATION_OVERHEAD = 32,
};

/* In the order of enum variable. */
static const struct {
	const char *name;
	double value;
} defaults[VARIABLE_COUNT] = {
	{"arcrad", 0.25},   {"arrowht", 0.1},     {"arrowwid", 0.05},  {"boxht", 0.5},
	{"boxrad", 0},      {"boxwid", 0.75},     {"circlerad", 0.25}, {"dashwid", 0.05},
	{"ellipseht", 0.5}, {"ellipsewid", 0.75}, {"lineht", 0.5},     {"linewid", 0.5},
	{"moveht", 0.5},    {"movewid", 0.5},     {"textht", 0},       {"textwid", 0},
	{"scale", 1},       {"arrowhead", 1},     {"fillval", 0.5},    {"linethick", -1},
	{"maxpsht", 11},    {"maxpswid", 8.5},
};

void pic_init(struct pic *pic)
{
	token_enter_words(pic);
	for (size_t i = 0; i < VARIABLE_COUNT; i++)
		pic->variables[i] = pic_symbol(pic, defaults[i].name, strlen(defaults[i].name));
	pic_reset(pic, NULL);
	pic->figure_name = "graph";
}

static void free_symbol(void *symbol)
{
	free(((struct symbol *)symbol)->macro);
	free(symbol);
}

void pic_free(struct pic *pic)
{
	table_free(&pic->symbols, free_symbol);
	table_free(&pic->old_labels, free);
	search_path_free(&pic->roots);
	for (size_t i = 0; i < pic->frame_capacity; i++)
		buffer_free(&pic->frames[i].text);
	free(pic->frames);
	free(pic->blocks);
	free(pic->shadowed);
	free(pic->drawing.shapes);
	buffer_free(&pic->token.text);
	buffer_free(&pic->scratch);
	buffer_free(&pic->fault);
}

static void keep_labels(struct pic *pic, const struct table *labels)
{
	for (size_t i = 0; i < labels->capacity; i++) {
		const struct table_entry *label = &labels->slots[i];

		if (!label->key)
			continue;
		struct object point = {.shape.kind = SHAPE_POINT};
		struct table_entry *kept = table_enter(&pic->old_labels, label->key, label->length);

		point.shape.centre = ((struct object *)label->value)->shape.centre;
		free(kept->value);
		kept->value = memory_copy(&point, sizeof point);
	}
}

void pic_end_picture(struct pic *pic)
{
	while (pic->depth)
		pic_close_scope(pic);
	if (pic->scope)
		keep_labels(pic, &pic->scope->labels);
	for (; pic->newest_scope; pic->newest_scope = pic->newest_scope->older)
		table_free(&pic->newest_scope->labels, NULL);
	while (pic->block_count)
		free(pic->blocks[--pic->block_count]);
	pic->scope = NULL;
	pic->frame_count = pic->drawing.count = 0;
	pic->drawing.bounds = (struct bounds){0};
	pic->nesting = 0;
	pic->began = false;
	pic->here = (struct point){0};
	pic->direction = RIGHT;
	if (!pic->filter.untrusted)
		pic->work = 0;
}

void pic_fail(struct pic *pic, const char *format, ...)
{
	va_list arguments;

	pic->fault.length = 0;
	va_start(arguments, format);
	buffer_vprintf(&pic->fault, format, arguments);
	va_end(arguments);
	pic->fault_place = pic->token.place;
	longjmp(pic->on_fault, 1);
}

static size_t work_limit(const struct pic *pic)
{
	return pic->filter.untrusted ? UNTRUSTED_WORK_MAX : WORK_MAX;
}

size_t pic_work_left(const struct pic *pic)
{
	return pic->work < work_limit(pic) ? work_limit(pic) - pic->work : 0;
}

void pic_spend(struct pic *pic, size_t bytes)
{
	pic->work += bytes;
	if (!pic_work_left(pic))
		pic_fail(pic, "past the limit of %zu bytes read, kept and written for %s",
			 work_limit(pic),
			 pic->filter.untrusted ? "an untrusted document's pictures"
					       : "one picture");
}

void pic_nest(struct pic *pic)
{
	if (++pic->nesting > NESTING_MAX)
		pic_fail(pic, "past the limit of %d brackets and operators within one another",
			 NESTING_MAX);
}

void *pic_allocate(struct pic *pic, size_t size)
{
	pic_spend(pic, size + ALLOCATION_OVERHEAD);
	RESERVE(pic->blocks, pic->block_capacity, pic->block_count + 1);
	return pic->blocks[pic->block_count++] = memory_new(1, size);
}

char *pic_copy(struct pic *pic, const char *text, size_t length)
{
	return memcpy(pic_allocate(pic, length + 1), text, length);
}

void *pic_extend(struct pic *pic, void *array, size_t count, size_t size)
{
	/* The room is the least power of two, from 2 up, that holds the elements. */
	if (!count)
		return pic_allocate(pic, 2 * size);
	if (count == 1 || count & (count - 1))
		return array;
	return memcpy(pic_allocate(pic, 2 * count * size), array, count * size);
}

struct symbol *pic_symbol(struct pic *pic, const char *name, size_t length)
{
	struct table_entry *entry = table_enter(&pic->symbols, name, length);

	if (!entry->value) {
		bool is_label = *name >= 'A' && *name <= 'Z';
		struct symbol symbol = {.name = entry->key,
					.kind = is_label ? TOKEN_LABEL : TOKEN_VARIABLE};

		entry->value = memory_copy(&symbol, sizeof symbol);
		pic->work += sizeof symbol + ALLOCATION_OVERHEAD;
	}
	return entry->value;
}

static void set_value(struct pic *pic, struct symbol *symbol, double value)
{
	if (symbol->depth != pic->depth) {
		RESERVE(pic->shadowed, pic->shadowed_capacity, pic->shadowed_count + 1);
		pic->shadowed[pic->shadowed_count++] = (struct shadowed){symbol, *symbol};
	}
	symbol->depth = pic->depth;
	symbol->has_value = true;
	symbol->value = value;
}

void pic_assign(struct pic *pic, struct symbol *symbol, double value)
{
	if (symbol == pic->variables[VARIABLE_SCALE]) {
		if (value <= 0)
			pic_fail(pic, "the scale must be more than 0");
		for (size_t i = 0; i < VARIABLE_SCALE; i++)
			set_value(pic, pic->variables[i], defaults[i].value * value);
	}
	set_value(pic, symbol, value);
}

void pic_reset(struct pic *pic, struct symbol *symbol)
{
	bool found = false;

	for (size_t i = 0; i < VARIABLE_COUNT; i++) {
		if (!symbol || symbol == pic->variables[i]) {
			pic_assign(pic, pic->variables[i], defaults[i].value);
			found = true;
		}
	}
	if (symbol && !found)
		pic_fail(pic, "'%s' is not a predefined variable", symbol->name);
}

void pic_open_scope(struct pic *pic)
{
	struct scope *scope = pic_allocate(pic, sizeof *scope);

	scope->outer = pic->scope;
	scope->older = pic->newest_scope;
	pic->depth += pic->scope != NULL;
	pic->scope = pic->newest_scope = scope;
}

void pic_close_scope(struct pic *pic)
{
	assert(pic->depth > 0);
	for (; pic->shadowed_count; pic->shadowed_count--) {
		const struct shadowed *last = &pic->shadowed[pic->shadowed_count - 1];

		/* An outer block's entry has had its variable restored to that block by now. */
		if (last->symbol->depth != pic->depth)
			break;
		last->symbol->depth = last->was.depth;
		last->symbol->has_value = last->was.has_value;
		last->symbol->value = last->was.value;
	}
	pic->depth--;
	pic->scope = pic->scope->outer;
}

struct object *pic_add(struct pic *pic, const struct object *object)
{
	struct object *added = pic_allocate(pic, sizeof *added);
	struct object_list *list = &pic->scope->kinds[object->shape.kind];
	struct drawing *drawing = &pic->drawing;

	*added = *object;
	list->objects = pic_extend(pic, list->objects, list->count, sizeof(struct object *));
	list->objects[list->count++] = added;
	RESERVE(drawing->shapes, drawing->capacity, drawing->count + 1);
	drawing->shapes[drawing->count++] = &added->shape;
	return added;
}
