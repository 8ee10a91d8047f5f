/*
 * Writes an equation as calls of the macros in runtime.tmac. Only troff knows how large text is, so
 * those macros do the sums; this file chooses the distances. Each function here makes the box whose
 * number it is given, and may use those above it.
 */
#include "formatter/preprocessors/eqn/glyphs.h"
#include "formatter/preprocessors/eqn/math_font.h"
#include "formatter/preprocessors/eqn/symbol.h"

typedef void maker(struct writer *writer, const struct node *node, struct style style, int box);

static maker make;

/* `joined` says that a letter has run on into the node, which runs_on allows only if it is one. */
static void make_joined(struct writer *writer, const struct node *node, struct style style, int box,
			bool joined);

static bool is_small(struct style style)
{
	return style.level >= LEVEL_SCRIPT;
}

/* Changes to the size of a script in `style`, and returns the script's own style. */
static struct style enter_script(struct writer *writer, struct style style)
{
	const struct settings *set = writer->settings;
	bool is_smallest = (set->reduces_once && is_small(style)) ||
			   (set->math && style.level == LEVEL_SCRIPT_SCRIPT);

	if (is_smallest)
		size_scale(writer, 100, 0, 0);
	else if (set->script_reduction >= 0)
		size_scale(writer, 100, -set->script_reduction, set->minimum_size);
	else
		size_scale(writer, writer->measures.script_percent[is_small(style)], 0,
			   set->minimum_size);
	style.level = is_small(style) ? LEVEL_SCRIPT_SCRIPT : LEVEL_SCRIPT;
	return style;
}

static struct style cramped(struct style style)
{
	style.cramped = true;
	return style;
}

/* Adds the box after `box` to its end, unless it is the row's first and so is `box` itself. */
static void join(struct writer *writer, int box, int *next)
{
	if (*next > box)
		call(writer, "join %d %d", box, *next);
	*next = box + 1;
}

/* Makes a list into a row, with as many neighbours as it can in each run. */
static void make_list(struct writer *writer, const struct node *first, struct style style, int box,
		      bool joined, bool takes_tabs)
{
	struct spacing spacing = {.in_script = is_small(style)};
	int next = box;

	for (const struct node *node = first; node; node = node->next) {
		if (node->kind == NODE_TAB && !takes_tabs)
			continue;
		double gap = gap_width(writer, spacing_next(&spacing, node));
		bool is_in_run = run_takes(writer, node, style);

		if (is_in_run || writer->run.length || next == box)
			run_add_gap(writer, gap);
		else if (gap != 0)
			call(writer, "gap %d %f", box, gap);
		if (node->kind == NODE_TAB) {
			buffer_add_byte(&writer->run, '\t');
			writer->has_tab = true;
		} else if (is_in_run) {
			run_add(writer, node, style, joined);
		} else {
			if (writer->run.length) {
				run_finish(writer, next);
				join(writer, box, &next);
			}
			make_joined(writer, node, style, next, joined);
			join(writer, box, &next);
		}
		joined = runs_on(node, node->next);
	}
	if (writer->run.length || next == box) {
		run_finish(writer, next);
		join(writer, box, &next);
	}
}

static int box_of(const struct node *part, int box)
{
	enum { ABSENT_BOX = -1 };

	return part ? box : ABSENT_BOX;
}

/* Makes the boxes after `box` of the lower and upper parts. Leaves their size in force. */
static void make_lower_and_upper(struct writer *writer, const struct node *node, struct style style,
				 int box)
{
	style = enter_script(writer, style);
	if (node->lower)
		make(writer, node->lower, cramped(style), box + 1);
	if (node->upper)
		make(writer, node->upper, style, box + 2);
}

/* TeX takes a bold or an accented letter for a character, and GNU eqn does not. */
static bool is_seen_through(const struct writer *writer, const struct node *node)
{
	return writer->settings->math &&
	       (node->kind == NODE_FONT || node->kind == NODE_ACCENT || node->kind == NODE_PRIME);
}

/* Scripts stand at the same heights after every character, and follow the edges of the rest. */
static bool ends_in_character(const struct writer *writer, const struct node *node,
			      struct style style)
{
	while (node->body && (node->kind == NODE_ROW || is_seen_through(writer, node)))
		for (node = node->body; node->next;)
			node = node->next;
	return node->kind == NODE_CHARACTER && run_takes(writer, node, style);
}

static void make_scripts(struct writer *writer, const struct node *node, struct style style,
			 int box, bool joined)
{
	const struct measures *measures = &writer->measures;
	bool follows_edges = !ends_in_character(writer, node->body, style);
	double sup = is_small(style) ? measures->sup_in_script : measures->sup;

	make_joined(writer, node->body, style, box, joined);
	make_lower_and_upper(writer, node, style, box);
	call(writer, "follow %d %d %f %f", box, follows_edges, measures->sup_drop,
	     measures->sub_drop);
	size_restore(writer);
	if (node->upper)
		call(writer, "raise %d %f %f", box + 2, style.cramped ? measures->sup_cramped : sup,
		     measures->sup_bottom);
	if (node->lower && node->upper)
		call(writer, "part %d %d %f %f %f", box + 1, box + 2, measures->sub_with_sup,
		     measures->script_gap, measures->sup_bottom_with_sub);
	else if (node->lower)
		call(writer, "lower %d %f %f", box + 1, measures->sub, measures->sub_top);
	call(writer, "scripts %d %d %d %f", box, box_of(node->lower, box + 1),
	     box_of(node->upper, box + 2), measures->script_space);
}

static void make_limits(struct writer *writer, const struct node *node, struct style style, int box)
{
	const struct measures *measures = &writer->measures;

	/* As in TeX, an operator within a line has its limits beside it. */
	if (writer->settings->math && style.level != LEVEL_DISPLAY && node->role == ROLE_OPERATOR) {
		make_scripts(writer, node, style, box, false);
		return;
	}
	make(writer, node->body, style, box);
	make_lower_and_upper(writer, node, style, box);
	size_restore(writer);
	call(writer, "limits %d %d %d", box, box_of(node->lower, box + 1),
	     box_of(node->upper, box + 2));
	if (node->lower)
		call(writer, "below %d %d %f %f %f", box, box + 1, measures->lower_gap,
		     measures->lower_drop, measures->limit_pad);
	if (node->upper)
		call(writer, "above %d %d %f %f %f", box, box + 2, measures->upper_gap,
		     measures->upper_rise, measures->limit_pad);
	call(writer, "limited %d", box);
}

static void make_fraction(struct writer *writer, const struct node *node, struct style style,
			  int box)
{
	const struct settings *set = writer->settings;
	const struct measures *measures = &writer->measures;
	bool is_full = !node->is_small && (!set->math || style.level == LEVEL_DISPLAY);

	if (!is_full)
		style = enter_script(writer, style);
	else if (set->math)
		style.level = LEVEL_TEXT;
	make(writer, node->upper, style, box);
	make(writer, node->lower, cramped(style), box + 1);
	if (!is_full)
		size_restore(writer);
	call(writer, "fraction %d %d %f %f %f %f %f %f", box, box + 1, measures->numerator[is_full],
	     measures->numerator_gap[is_full], measures->denominator[is_full],
	     measures->denominator_gap[is_full], (double)set->over_hang,
	     (double)set->null_delimiter_space);
}

static void make_root(struct writer *writer, const struct node *node, struct style style, int box)
{
	bool has_math = writer->settings->math;

	make(writer, node->body, cramped(style), box);
	call(writer, "need-root %d %f", box,
	     writer->measures.root_gap[style.level == LEVEL_DISPLAY]);
	size_scale(writer, 100, 0, 0);
	glyphs_root_sign(writer, box + 1);
	/* The text fonts' sign ends short of its width, and its bar is never less than an en. */
	call(writer, "root %d %d %f %f", box, box + 1, has_math ? 0.0 : 4, has_math ? 0.0 : 50);
	size_restore(writer);
}

static void make_bracket(struct writer *writer, uint32_t code, int box)
{
	if (!code) {
		call(writer, "empty %d", box);
		return;
	}
	glyphs_bracket(writer, code, box);
	call(writer, "centre %d", box);
}

static void make_fence(struct writer *writer, const struct node *node, struct style style, int box)
{
	make(writer, node->body, style, box + 1);
	call(writer, "need %d %d %f", box + 1, writer->settings->delimiter_factor,
	     (double)writer->settings->delimiter_shortfall);
	make_bracket(writer, node->code, box);
	make_bracket(writer, node->closer, box + 2);
	call(writer, "fence %d %d %d", box, box + 1, box + 2);
}

static int length_of(const struct node *list)
{
	int length = 0;

	for (; list; list = list->next)
		length++;
	return length;
}

static void make_matrix(struct writer *writer, const struct node *node, struct style style, int box)
{
	const struct settings *set = writer->settings;
	double side = node->is_pile ? 0 : set->matrix_side_sep;
	int rows = 0, extra = 0, next = box;

	if (set->math && style.level == LEVEL_DISPLAY && !node->is_pile)
		style.level = LEVEL_TEXT;
	for (const struct node *column = node->body; column; column = column->next) {
		int length = length_of(column->body);

		for (const struct node *cell = column->body; cell; cell = cell->next) {
			struct node alone = *cell;

			alone.next = NULL;
			make(writer, &alone, style, next++);
		}
		rows = length > rows ? length : rows;
		extra = column->y > extra ? column->y : extra;
	}
	call(writer, "grid %f %f", (double)set->baseline_sep + extra, side);
	next = box;
	for (const struct node *column = node->body; column; column = column->next) {
		call(writer, "pitch %d %d", next, length_of(column->body));
		next += length_of(column->body);
	}
	call(writer, "rows %d %f", rows, set->math ? 0.0 : set->axis_height - set->shift_down);
	next = box;
	for (const struct node *column = node->body; column; column = column->next) {
		call(writer, "column %d %d %d %f", next, length_of(column->body),
		     (int)column->alignment, column->next ? set->column_sep : side);
		next += length_of(column->body);
	}
	call(writer, "gridded %d", box);
}

static void make_accent(struct writer *writer, const struct node *node, struct style style, int box)
{
	make(writer, node->body, node->is_under ? style : cramped(style), box);
	if (node->accent)
		glyphs_accent(writer, node, style, box + 1);
	else
		make(writer, node->upper, style, box + 1);
	if (node->is_under)
		call(writer, "under-accent %d %d", box, box + 1);
	else
		call(writer, "accent %d %d %f %d", box, box + 1, writer->measures.accent_height,
		     node->accent && writer->settings->math);
}

static void make_bar(struct writer *writer, const struct node *node, struct style style, int box)
{
	const struct measures *measures = &writer->measures;
	const char *side = node->is_under ? "underline" : "overline";

	make(writer, node->body, node->is_under ? style : cramped(style), box);
	if (!writer->settings->math && node->body->kind == NODE_CHARACTER)
		call(writer, "short-%s %d %f %f %f", side, box, measures->bar_gap,
		     (double)writer->settings->accent_width, measures->accent_height);
	else
		call(writer, "%s %d %f %f", side, box, measures->bar_gap, measures->bar_pad);
}

static void make_prime(struct writer *writer, const struct node *node, struct style style, int box)
{
	make(writer, node->body, style, box);
	make(writer, node->upper, style, box + 1);
	call(writer, "prime %d %d", box, box + 1);
}

/* The kinds from NODE_FONT on. */
static void make_changed(struct writer *writer, const struct node *node, struct style style,
			 int box)
{
	bool fat_is_bold = node->kind == NODE_FAT && writer->settings->math;

	if (node->kind == NODE_FONT || fat_is_bold) {
		style.face = fat_is_bold ? FACE_BOLD : node->face;
		style.font = node->text;
	}
	if (node->kind == NODE_SIZE)
		call(writer, "size %d %s", writer->sizes++, node->text);
	make(writer, node->body, style, box);
	if (node->kind == NODE_SIZE)
		size_restore(writer);
	else if (node->kind == NODE_FAT && !fat_is_bold)
		call(writer, "fat %d %f", box, (double)writer->settings->fat_offset);
	else if (node->kind == NODE_MOVE && (node->x || node->y))
		call(writer, "move %d %f %f", box, (double)node->x, (double)node->y);
	else if (node->kind == NODE_CENTRE)
		call(writer, "centre %d", box);
	else if (node->kind == NODE_SPECIAL)
		call(writer, "special %d %s", box, node->text);
	else if (node->kind == NODE_MARK || node->kind == NODE_LINEUP)
		call(writer, "spot %d", box);
	writer->has_mark |= node->kind == NODE_MARK;
	writer->has_lineup |= node->kind == NODE_LINEUP;
}

static void make_joined(struct writer *writer, const struct node *node, struct style style, int box,
			bool joined)
{
	static maker *const makers[NODE_FONT] = {
		[NODE_CHARACTER] = glyphs_symbol, [NODE_LIMITS] = make_limits,
		[NODE_FRACTION] = make_fraction,  [NODE_ROOT] = make_root,
		[NODE_FENCE] = make_fence,        [NODE_MATRIX] = make_matrix,
		[NODE_ACCENT] = make_accent,      [NODE_BAR] = make_bar,
		[NODE_PRIME] = make_prime,
	};

	if (run_takes(writer, node, style))
		make_list(writer, node, style, box, joined, false);
	else if (node->kind == NODE_ROW)
		make_list(writer, node->body, style, box, joined, false);
	else if (node->kind == NODE_SCRIPTS)
		make_scripts(writer, node, style, box, joined);
	else if (node->kind >= NODE_FONT)
		make_changed(writer, node, style, box);
	else
		makers[node->kind](writer, node, style, box);
}

static void make(struct writer *writer, const struct node *node, struct style style, int box)
{
	make_joined(writer, node, style, box, false);
}

static void begin(struct writer *writer)
{
	const struct settings *set = writer->settings;
	const struct measures *measures = &writer->measures;

	call(writer, "begin %f %f %d %d", measures->axis, measures->rule,
	     (int)(measures->rule * 25 + 0.5), set->draw_lines != 0);
	if (set->math)
		call(writer, "mount %s \"%s\"", math_font_mount(set->math),
		     math_font_name(set->math));
	if (set->size)
		call(writer, "size outer %d", set->size);
	else if (set->size_change)
		call(writer, "scale outer 100 %d 1", set->size_change);
}

void write_troff(const struct equation *equation, const struct settings *settings,
		 const struct troff_target *target, struct buffer *out)
{
	struct writer writer = {.settings = settings,
				.target = target,
				.measures = measures_of(settings),
				.out = out};
	struct style style = {settings->math && !equation->is_display ? LEVEL_TEXT : LEVEL_DISPLAY,
			      false, FACE_USUAL, NULL};
	const struct node *root = equation->root;

	begin(&writer);
	make_list(&writer, root->kind == NODE_ROW ? root->body : root, style, 0, false, true);
	if (writer.has_mark || writer.has_lineup)
		call(&writer, writer.has_mark ? "mark" : "lineup");
	if (equation->has_space)
		call(&writer, "space %f %f", (double)equation->space_above,
		     (double)equation->space_below);
	else
		call(&writer, "room %f %f", (double)settings->body_height,
		     (double)settings->body_depth);
	call(&writer, "end %s %d %d", target->string, writer.has_tab, equation->is_display);
	buffer_free(&writer.run);
}
