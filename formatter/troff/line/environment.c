#include "formatter/troff/line/environment.h"

#include "formatter/troff/fonts/reading.h"
#include "formatter/troff/input/blame.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/setter.h"
#include "formatter/troff/line/tabs.h"

static struct restorable both(units value)
{
	return (struct restorable){value, value};
}

static struct settings initial_settings(struct setter *setter)
{
	const struct device *device = setter->core->device;
	const struct name *family = setter->core->options.family
					    ? name_of(setter->core, setter->core->options.family)
					    : setter->fonts->default_family;
	int32_t requested = units_clamp(10 * (units)device->sizescale);
	int32_t size = fonts_valid_size(setter->fonts, requested);
	units inch = device->res;
	struct tab_stop every = {
		units_round(device->terminal ? inch * 8 / 10 : inch / 2, device->hor), TAB_LEFT,
		true};

	if (!fonts_member(setter->fonts, 1, family))
		family = setter->fonts->default_family;
	return (struct settings){
		.type = {.position = 1, .size = size, .family = family},
		.previous_position = 1,
		.requested_size = requested,
		.previous_size = size,
		.previous_requested_size = requested,
		.previous_family = family,
		.line_length = both(units_round(inch * 13 / 2, device->hor)),
		.title_length = both(units_round(inch * 13 / 2, device->hor)),
		.vertical_spacing = both(units_round(inch / 6, device->vert)),
		.line_spacing = both(1),
		.word_space = 12,
		.sentence_space = 12,
		.adjust = ADJUST_BOTH,
		.control = '.',
		.no_break_control = '\'',
		.fills = true,
		.tab_stops = pool_blob(setter->core, &every, sizeof every),
		.leader_fill = &setter->fonts->characters.ascii['.'],
		.hyphenation = {.mode = 1, .default_mode = 1, .most_lines = -1},
		.numbering = {.interval = 1, .separation = 1},
		.margin_distance =
			units_round(device->terminal && device->classic ? inch / 5 : inch * 10 / 72,
				    device->hor),
	};
}

void environment_select(struct setter *setter, struct environment *environment)
{
	setter->env = environment;
	setter->fonts->type = &environment->settings.type;
	setter->fonts->only_compares = environment->is_compared;
	if (setter->tags.statements)
		tags_catch_up(setter);
}

void environments_set_up(struct setter *setter)
{
	setter->tags.are_wanted =
		setter->core->options.tells_structure || setter->core->device->reflows;
	setter->environments.initial = initial_settings(setter);
	setter->environments.spreads_from_left = setter->core->dialect.spread_side_counts_all_lines;
	environment_select(setter, environment_named(setter, name_of(setter->core, "0")));
}

struct environment *environment_named(struct setter *setter, struct name *name)
{
	if (!name->environment) {
		name->environment = memory_new(1, sizeof *name->environment);
		name->environment->settings = setter->environments.initial;
		name->environment->name = name;
		name->environment->older = setter->environments.newest;
		setter->environments.newest = name->environment;
		budget_store(setter->core, sizeof *name->environment);
	}
	return name->environment;
}

void environment_copy(struct setter *setter, const struct environment *original)
{
	struct environment *env = setter->env;

	env->settings = original->settings;
	env->line.list.count = 0;
	env->line = (struct line){.list = env->line.list};
	env->flow = (struct flow){.last_text_length = env->flow.last_text_length,
				  .waiting = env->flow.waiting,
				  .last_waiting = env->flow.last_waiting};
}

void environment_use_paper(struct setter *setter, units width, units length)
{
	struct settings *settings = &setter->env->settings;

	if (setter->core->device->terminal)
		return;
	units line_length = page_use_paper(setter->page, width, length);

	restorable_set(&settings->line_length, line_length);
	restorable_set(&settings->title_length, line_length);
	setter->environments.initial.line_length = setter->environments.initial.title_length =
		settings->line_length;
}

static void switch_to(struct setter *setter, struct environment *environment)
{
	if (setter->env->line.list.count && setter->input->trap_depth == 0)
		setter->env->left_at = blame_place(setter->input);
	environment_select(setter, environment);
}

void environment_push(struct setter *setter, struct environment *environment)
{
	struct environments *environments = &setter->environments;

	if (environments->depth >= LIMIT_ENVIRONMENT_DEPTH)
		limit_exceeded(setter->core, "nested environments", LIMIT_ENVIRONMENT_DEPTH);
	RESERVE(environments->stack, environments->capacity, environments->depth + 1);
	environments->stack[environments->depth++] = setter->env;
	switch_to(setter, environment);
}

bool environment_pop(struct setter *setter)
{
	if (!setter->environments.depth)
		return false;
	switch_to(setter, setter->environments.stack[--setter->environments.depth]);
	return true;
}

void environment_enter_scratch(struct setter *setter)
{
	struct environment *scratch = setter->environments.spare;

	if (scratch)
		setter->environments.spare = scratch->outer;
	else
		scratch = memory_new(1, sizeof *scratch);
	struct item_list list = scratch->line.list;

	list.count = 0;
	scratch->settings = setter->env->settings;
	scratch->line = (struct line){.list = list, .has_begun = true};
	scratch->flow = (struct flow){0};
	scratch->name = setter->env->name;
	scratch->is_scratch = true;
	scratch->is_compared = false;
	scratch->outer = setter->env;
	environment_select(setter, scratch);
}

void environment_leave_scratch(struct setter *setter)
{
	struct environment *scratch = setter->env;

	assert(scratch->is_scratch);
	environment_select(setter, scratch->outer);
	scratch->outer = setter->environments.spare;
	setter->environments.spare = scratch;
}

void environment_only_compare(struct setter *setter)
{
	assert(setter->env->is_scratch);
	setter->env->is_compared = setter->fonts->only_compares = true;
}

void environment_leave_scratch_keeping_type(struct setter *setter)
{
	const struct settings *inner = &setter->env->settings;
	struct settings *outer = &setter->env->outer->settings;

	outer->type = inner->type;
	outer->previous_position = inner->previous_position;
	outer->previous_family = inner->previous_family;
	outer->requested_size = inner->requested_size;
	outer->previous_size = inner->previous_size;
	outer->previous_requested_size = inner->previous_requested_size;
	memcpy(outer->previous_paint, inner->previous_paint, sizeof outer->previous_paint);
	environment_leave_scratch(setter);
}

void environment_push_inline(struct setter *setter)
{
	struct environments *environments = &setter->environments;

	if (environments->inline_depth >= LIMIT_ENVIRONMENT_DEPTH)
		limit_exceeded(setter->core, "nested environments", LIMIT_ENVIRONMENT_DEPTH);
	RESERVE(environments->inline_stack, environments->inline_capacity,
		environments->inline_depth + 1);
	environments->inline_stack[environments->inline_depth++] = setter->env->settings;
}

void environment_pop_inline(struct setter *setter)
{
	struct settings *settings = &setter->env->settings;

	if (!setter->environments.inline_depth) {
		report_mistake(setter->core, "\\@} has no \\@{ before it");
		return;
	}
	const struct settings *saved =
		&setter->environments.inline_stack[--setter->environments.inline_depth];

	settings->type.position = saved->type.position;
	settings->type.size = saved->type.size;
	settings->previous_position = saved->previous_position;
	settings->requested_size = saved->requested_size;
	settings->previous_size = saved->previous_size;
	settings->previous_requested_size = saved->previous_requested_size;
	settings->control = saved->control;
	settings->no_break_control = saved->no_break_control;
	settings->hyphen_indicator = saved->hyphen_indicator;
	settings->hyphenation.mode = saved->hyphenation.mode;
	settings->tab_fill = saved->tab_fill;
	settings->leader_fill = saved->leader_fill;
	settings->penalty = saved->penalty;
}

void environments_report_unsent(struct setter *setter)
{
	const struct environments *environments = &setter->environments;

	for (const struct environment *env = environments->newest; env; env = env->older) {
		struct buffer words = {0};

		for (size_t i = 0; i < env->line.list.count && words.length < 40; i++)
			item_spell(&words, &env->line.list.items[i]);
		while (words.length && words.bytes[words.length - 1] == ' ')
			words.length--;
		if (words.length)
			report_at(setter->core, env == setter->env ? NOWHERE : env->left_at, true,
				  "the line '%s' is left unfinished in environment '%s', and is "
				  "not printed",
				  buffer_string(&words), env->name->text);
		buffer_free(&words);
	}
}
