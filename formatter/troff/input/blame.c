#include "formatter/troff/input/blame.h"

#include "formatter/troff/store/macros.h"

/* The depth of the file that is blamed, or 0 if no file is being read. */
static size_t blamed_depth(const struct input *input)
{
	size_t blamed = 0;
	bool is_within_package_macro = false;

	for (size_t i = 0; i < input->depth; i++) {
		const struct source *source = &input->sources[i];

		if (source->kind != SOURCE_FILE)
			is_within_package_macro |= source->origin != ORIGIN_AUTHOR;
		else if (source->origin == ORIGIN_AUTHOR || !is_within_package_macro)
			blamed = i + 1;
	}
	return blamed;
}

struct place blame_place(struct input *input)
{
	size_t depth = blamed_depth(input);

	if (!depth)
		return input->last_place;
	return (struct place){input->sources[depth - 1].file->name,
			      input_line_of(input, depth - 1)};
}

/* Packages put a colon in their own names, and preprocessors start theirs with a digit, as in
 * 3t-row. */
static bool is_private(const struct name *name)
{
	return strchr(name->text, ':') ||
	       (name->length > 2 && name->text[0] >= '0' && name->text[0] <= '9');
}

const struct name *blame_macro(const struct input *input)
{
	for (size_t i = blamed_depth(input); i < input->depth; i++) {
		const struct source *source = &input->sources[i];

		if (source->kind == SOURCE_TRAP && source->origin != ORIGIN_AUTHOR)
			break;
		if (source->name && source->kind != SOURCE_STRING && !is_private(source->name))
			return source->name;
	}
	return NULL;
}

/* The macros being run, innermost first. Runaway recursion would make a long list of it. */
static void add_macro_chain(const struct input *input, struct buffer *text)
{
	enum { MOST_SHOWN = 8 };
	int shown = 0;

	for (size_t i = input->depth; i-- > 0 && shown <= MOST_SHOWN;) {
		const struct source *source = &input->sources[i];

		if (!source->name || source->kind == SOURCE_FILE)
			continue;
		buffer_add_string(text, shown ? ", from " : " (in ");
		if (shown++ == MOST_SHOWN)
			buffer_add_string(text, "...");
		else if (source->kind == SOURCE_STRING)
			buffer_printf(text, "\\*[%s]", source->name->text);
		else
			buffer_printf(text, ".%s", source->name->text);
	}
	if (shown)
		buffer_add_byte(text, ')');
}

struct place blame_locate(void *input, struct buffer *text)
{
	const struct name *macro = blame_macro(input);

	if (((struct input *)input)->core->options.backtrace) {
		add_macro_chain(input, text);
		return input_place(input);
	}
	if (macro)
		buffer_printf(text, " (in .%s)", macro->text);
	return blame_place(input);
}
