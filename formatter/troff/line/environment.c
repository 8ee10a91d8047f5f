#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/tabs.h"

static struct restorable both(units value)
{
	return (struct restorable){value, value};
}

static struct settings initial_settings(struct troff *t)
{
	const struct device *device = t->device;
	const struct name *family =
		t->options.family ? name_of(t, t->options.family) : t->fonts.default_family;
	int32_t requested = units_clamp(10 * (units)device->sizescale);
	int32_t size = fonts_valid_size(t, requested);
	units inch = device->res;
	struct tab_stop every = {
		units_round(device->terminal ? inch * 8 / 10 : inch / 2, device->hor), TAB_LEFT,
		true};

	if (!fonts_member(t, 1, family))
		family = t->fonts.default_family;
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
		.tab_stops = pool_blob(t, &every, sizeof every),
		.leader_fill = &t->characters.ascii['.'],
		.hyphenation = {.mode = 1, .most_lines = -1},
		.numbering = {.interval = 1, .separation = 1},
		.margin_distance =
			units_round(device->terminal && device->classic ? inch / 5 : inch * 10 / 72,
				    device->hor),
	};
}

void environments_set_up(struct troff *t)
{
	t->environments.initial = initial_settings(t);
	t->environments.spreads_from_left = t->dialect.spread_side_counts_all_lines;
	t->env = environment_named(t, name_of(t, "0"));
}

struct environment *environment_named(struct troff *t, struct name *name)
{
	if (!name->environment) {
		name->environment = memory_new(1, sizeof *name->environment);
		name->environment->settings = t->environments.initial;
		name->environment->name = name;
		budget_store(t, sizeof *name->environment);
	}
	return name->environment;
}

void environment_push(struct troff *t, struct environment *environment)
{
	struct environments *environments = &t->environments;

	if (environments->depth >= LIMIT_ENVIRONMENT_DEPTH)
		limit_exceeded(t, "nested environments", LIMIT_ENVIRONMENT_DEPTH);
	RESERVE(environments->stack, environments->capacity, environments->depth + 1);
	environments->stack[environments->depth++] = t->env;
	t->env = environment;
}

bool environment_pop(struct troff *t)
{
	if (!t->environments.depth)
		return false;
	t->env = t->environments.stack[--t->environments.depth];
	return true;
}

void environment_enter_scratch(struct troff *t)
{
	struct environment *scratch = t->environments.spare;

	if (scratch)
		t->environments.spare = scratch->outer;
	else
		scratch = memory_new(1, sizeof *scratch);
	struct item_list list = scratch->line.list;

	list.count = 0;
	scratch->settings = t->env->settings;
	scratch->line = (struct line){.list = list, .has_begun = true};
	scratch->name = t->env->name;
	scratch->is_scratch = true;
	scratch->is_compared = false;
	scratch->outer = t->env;
	t->env = scratch;
}

void environment_leave_scratch(struct troff *t)
{
	struct environment *scratch = t->env;

	t->env = scratch->outer;
	scratch->outer = t->environments.spare;
	t->environments.spare = scratch;
}

void environment_leave_scratch_keeping_type(struct troff *t)
{
	const struct settings *inner = &t->env->settings;
	struct settings *outer = &t->env->outer->settings;

	outer->type = inner->type;
	outer->previous_position = inner->previous_position;
	outer->previous_family = inner->previous_family;
	outer->requested_size = inner->requested_size;
	outer->previous_size = inner->previous_size;
	outer->previous_requested_size = inner->previous_requested_size;
	memcpy(outer->previous_paint, inner->previous_paint, sizeof outer->previous_paint);
	environment_leave_scratch(t);
}

void environment_push_inline(struct troff *t)
{
	struct environments *environments = &t->environments;

	if (environments->inline_depth >= LIMIT_ENVIRONMENT_DEPTH)
		limit_exceeded(t, "nested environments", LIMIT_ENVIRONMENT_DEPTH);
	RESERVE(environments->inline_stack, environments->inline_capacity,
		environments->inline_depth + 1);
	environments->inline_stack[environments->inline_depth++] = t->env->settings;
}

void environment_pop_inline(struct troff *t)
{
	struct settings *settings = &t->env->settings;

	if (!t->environments.inline_depth) {
		report_mistake(t, "\\@} has no \\@{ before it");
		return;
	}
	const struct settings *saved =
		&t->environments.inline_stack[--t->environments.inline_depth];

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
