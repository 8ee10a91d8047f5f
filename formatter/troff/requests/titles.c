/*
 * What stands beside the text: titles, line numbers, margin characters and prefixes (§14, §15,
 * §20).
 */
#include "formatter/troff/language/operands.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/language/request.h"
#include "formatter/troff/line/glyphs.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/spaces.h"

static void add_page_number(struct troff *t)
{
	const struct reg *reg = name_intern(&t->core, "%", 1)->reg;
	struct buffer digits = {0};

	if (reg)
		register_spell(t, reg, &digits);
	for (size_t i = 0; i < digits.length; i++)
		glyphs_add(&t->setter, character_typed(&t->fonts, (unsigned char)digits.bytes[i]),
			   false);
	buffer_free(&digits);
}

/* Sets one part and moves it to the end of the title. Returns its width. */
static units set_part(struct troff *t, struct enclosure *enclosure, struct item_list *title)
{
	struct line *line = &t->setter.env->line;

	while (!token_ends_line(&t->token)) {
		token_next(t);
		if (token_equals(&t->token, &enclosure->delimiter) &&
		    input_is_at_level(&t->input, enclosure->level))
			break;
		if (t->fonts.characters.page_number &&
		    token_character(t) == t->fonts.characters.page_number)
			add_page_number(t);
		else
			interpreter_set_token(t);
	}
	units width = line_finish_scratch(&t->setter)->width;

	items_append(&t->core, title, line->list.items, line->list.count);
	line_discard(line);
	line->has_begun = true;
	return width;
}

static void print_title(struct troff *t)
{
	struct item_list title = {0};
	size_t gaps[2];
	units widths[3];

	token_skip_blanks(t);
	struct enclosure enclosure = enclosure_open(t);

	environment_enter_scratch(&t->setter);
	for (size_t i = 0; i < COUNT_OF(widths); i++) {
		widths[i] = set_part(t, &enclosure, &title);
		if (i < COUNT_OF(gaps)) {
			gaps[i] = title.count;
			items_add(&t->core, &title, item_motion(0));
		}
	}
	if (!token_ends_line(&t->token))
		token_next(t);
	operands_end(t);
	environment_leave_scratch_keeping_type(&t->setter);
	units spare = t->setter.env->settings.title_length.value - widths[1];
	units right_half = units_share(spare, 2, t->core.device->hor);

	title.items[gaps[0]] = item_motion(spare - right_half - widths[0]);
	title.items[gaps[1]] = item_motion(right_half - widths[2]);
	line_send_title(&t->setter, &title);
	items_free(&t->core, &title);
}

static void set_page_character(struct troff *t)
{
	t->fonts.characters.page_number = operand_character(t, OPTIONAL);
}

/* An operand that is not a number leaves its setting as it was (manual, §15). */
static void read_numbering(struct troff *t, int32_t *setting, bool relative, int32_t least)
{
	int32_t value = *setting;

	if (operand_follows(t) && token_can_delimit(&t->token)) {
		while (!token_ends_line(&t->token) && t->token.kind != TOKEN_SPACE &&
		       t->token.kind != TOKEN_TAB)
			token_next(t);
	} else if (relative ? operand_relative_number(t, 0, &value)
			    : operand_number(t, 0, &value)) {
		if (value < least)
			report_warning(&t->core, WARN_RANGE, "%d is too small for .nm", value);
		*setting = (int32_t)units_max(value, least);
	}
}

static void number_lines(struct troff *t)
{
	struct numbering *numbering = &t->setter.env->settings.numbering;

	numbering->is_on = operand_follows(t);
	numbering->type = t->setter.env->settings.type;
	read_numbering(t, &t->setter.environments.next_line_number, true, 0);
	read_numbering(t, &numbering->interval, false, 1);
	read_numbering(t, &numbering->separation, false, -INT32_MAX);
	read_numbering(t, &numbering->indent, false, -INT32_MAX);
}

static void skip_numbers(struct troff *t)
{
	t->setter.env->flow.lines_unnumbered = (int32_t)units_max(operand_count(t, 1), 0);
}

/*
 * The line being collected gets the character even if it is turned off again before that is full.
 */
static void set_margin_character(struct troff *t)
{
	struct settings *settings = &t->setter.env->settings;

	token_skip_blanks(t);
	const struct character *character = token_character(t);
	struct item item;

	settings->has_margin_character = character && character_item(&t->setter, character, &item);
	if (!settings->has_margin_character)
		return;
	settings->margin_character = item;
	t->setter.env->flow.owes_margin_character = true;
	token_next(t);
	operand_across(t, 'm', &settings->margin_distance);
}

static void set_line_prefix(struct troff *t)
{
	token_skip_blanks(t);
	token_take(t, '"');
	environment_enter_scratch(&t->setter);
	for (; !token_ends_line(&t->token); token_next(t))
		interpreter_set_token(t);
	const struct item_list *list = &line_finish_scratch(&t->setter)->list;

	for (size_t i = 0; i < list->count; i++)
		list->items[i].flags |= list->items[i].kind == ITEM_SPACE ? SPACE_FROZEN : 0;
	const struct blob *prefix =
		list->count ? pool_blob(&t->core, list->items, list->count * sizeof *list->items)
			    : NULL;

	environment_leave_scratch(&t->setter);
	t->setter.env->settings.prefix = prefix;
}

const struct request title_requests[] = {
	{"lpfx", set_line_prefix, REQUEST_FOLLOWS_TEXT | REQUEST_UNCOMMON},
	{"mc", set_margin_character, REQUEST_FOLLOWS_TEXT},
	{"nm", number_lines, REQUEST_FOLLOWS_TEXT},
	{"nn", skip_numbers, REQUEST_FOLLOWS_TEXT},
	{"pc", set_page_character, 0},
	{"tl", print_title, REQUEST_BEGINS_PAGE | REQUEST_FOLLOWS_TEXT},
	{0},
};
