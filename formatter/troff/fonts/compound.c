#include "formatter/troff/fonts/compound.h"

#include "common/text/glyph_name.h"
#include "formatter/troff/language/scan.h"
#include "formatter/troff/line/built.h"
#include "formatter/troff/line/line.h"

/* Makes one sort of the line of the scratch environment, and leaves that. */
static const struct sort *cast_scratch_line(struct troff *t, struct character *character)
{
	const struct line *line = line_finish_scratch(t);
	struct item group = shape_group(t, line->list.items, line->list.count);
	const struct item *only = blob_item_count(group.blob) == 1 ? blob_items(group.blob) : NULL;

	environment_leave_scratch(t);
	struct mount *current = fonts_current(t);

	/* Manual pages define - and ' as other glyphs; where nothing kerns, they are as good as
	 * those. */
	if (t->device->terminal && only && only->kind == ITEM_GLYPH &&
	    only->sort->face == type_case_current(t)->face) {
		struct sort same = *only->sort;

		same.character = character;
		return type_cast(t, same);
	}
	return type_cast(t, (struct sort){
				    .face = face_of(t, current, current),
				    .character = character,
				    .contents = group.blob,
				    .name = character->name,
				    .natural_width = group.width,
			    });
}

static void set_definition(struct troff *t, struct text *definition)
{
	size_t depth = t->input.depth;

	input_push_text(t, SOURCE_ENCLOSED, definition);
	for (token_next(t); t->token.kind != TOKEN_END; token_next(t)) {
		if (t->token.kind == TOKEN_NEWLINE) {
			report_mistake(t, "a character's definition has a newline");
			break;
		}
		interpreter_set_token(t);
	}
	input_pop_to(t, depth);
}

const struct sort *compound_defined(struct troff *t, struct character *character,
				    struct text *definition)
{
	struct input *input = &t->input;
	struct token token = t->token;
	int escape = input->escape;
	bool compatible = input->compatible;
	bool has_silent_escape = input->has_silent_escape;

	budget_enter(t);
	input->escape = '\\';
	input->compatible = false;
	character->is_being_expanded = true;
	environment_enter_scratch(t);
	t->env->settings.type.defining = character;
	t->env->settings.previous_position = t->env->settings.type.position;
	set_definition(t, definition);
	character->is_being_expanded = false;
	input->escape = escape;
	input->compatible = compatible;
	input->has_silent_escape = has_silent_escape;
	t->token = token;
	budget_leave(t);
	return cast_scratch_line(t, character);
}

const struct sort *compound_from_parts(struct troff *t, struct character *character)
{
	uint32_t parts[GLYPH_TEXT_MAX];
	size_t count = character->is_ascii ? 0 : glyph_name_text(character->name, parts);
	const char *letters = count == 1 ? glyph_ligature_letters(parts[0]) : NULL;

	if (letters) {
		for (count = 0; letters[count]; count++)
			parts[count] = (uint32_t)letters[count];
	}
	if (count < 2)
		return NULL;
	environment_enter_scratch(t);
	for (size_t i = 0; i < count; i++) {
		const struct sort *part = type_sort(t, character_typed(t, parts[i]), true);

		if (part)
			line_add(t, sort_item(part));
	}
	return cast_scratch_line(t, character);
}

/* 0 for a character that is no such space. */
static units fixed_space_width(struct troff *t, uint32_t code_point)
{
	static const int parts_of_em[] = {2, 1, 2, 1, 3, 4, 6, 0, 0, 5, 12};
	struct item point;

	if (code_point == 0x2007)
		return type_digit_width(t);
	if (code_point == 0x2008)
		return type_item(t, &t->characters.ascii['.'], &point) ? point.width : 0;
	if (code_point == 0x202F)
		code_point = 0x2009;
	return code_point >= 0x2000 && code_point <= 0x200A
		       ? units_round(type_height(t) / parts_of_em[code_point - 0x2000],
				     t->device->hor)
		       : 0;
}

const struct sort *compound_fixed_space(struct troff *t, struct character *character)
{
	units width = fixed_space_width(t, character->unicode);

	if (!width)
		return NULL;
	environment_enter_scratch(t);
	line_add(t, item_motion(width));
	return cast_scratch_line(t, character);
}
