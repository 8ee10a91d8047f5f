/* The registers that show the formatter's own state. */
#include "formatter/troff/input/arguments.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/language/troff.h"
#include "formatter/troff/line/direction.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/line/tabs.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#define FIELD(owner, type, member) \
	.field = {owner, offsetof(type, member), sizeof(((type *)NULL)->member)}
#define GLOBAL(member) FIELD(FIELD_OF_TROFF, struct troff, member)
#define ENVIRONMENT(member) FIELD(FIELD_OF_ENVIRONMENT, struct environment, member)
#define SETTING(member) ENVIRONMENT(settings.member)
#define DIVERSION(member) FIELD(FIELD_OF_DIVERSION, struct diversion, member)

/* A register whose value is an expression in `t`. */
#define NUMBER(function, expression) \
	static int64_t function(struct troff *t) \
	{ \
		return (void)t, (expression); \
	}

#define TEXT(function, expression) \
	static void function(struct troff *t, struct buffer *text) \
	{ \
		const char *value = (expression); \
		if (value) \
			text_add_foreign(text, value, strlen(value)); \
	}

NUMBER(argument_count, (int64_t)arguments_available(&t->input))
NUMBER(is_preview,
       t->core.options.preview || (t->core.dialect.preview_register_in_nroff && t->core.nroff))
NUMBER(may_break, input_macro(&t->input) && input_macro(&t->input)->may_break)
NUMBER(input_line, input_place(&t->input).line)
NUMBER(horizontal_step, t->core.device->hor)
NUMBER(vertical_step, t->core.device->vert)
NUMBER(device_was_named, t->core.options.device_was_named &&
				 (t->core.nroff || !t->core.dialect.device_register_is_nroffs))
NUMBER(registers_left, 10000)
NUMBER(process, t->core.options.untrusted ? 0 : getpid())
NUMBER(emboldening, fonts_current(&t->fonts)->embolden)
NUMBER(zoom, fonts_current(&t->fonts)->zoom)
NUMBER(kerns, t->fonts.settings->kerns_described)
NUMBER(ligature_mode, t->fonts.settings->ligature_mode)
NUMBER(free_font_position, fonts_free_position(&t->fonts))
NUMBER(pending_indent, line_indent(&t->setter))
NUMBER(pending_line_length, line_length(&t->setter))
NUMBER(input_position, line_input_position(&t->setter))
NUMBER(interrupted_word, t->setter.env->line.was_interrupted ? line_last_word_width(&t->setter) : 0)
NUMBER(was_interrupted, t->setter.env->line.was_interrupted)
NUMBER(distance_to_trap, page_distance_to_trap(&t->page))
NUMBER(next_page, page_next_number(&t->page))
NUMBER(is_page_wanted, t->page.count == 0 || t->writer.is_writing)
NUMBER(vertical_place,
       t->page.current == &t->page.top ? t->page.baseline : t->page.current->position)
NUMBER(adjustment, t->setter.env->settings.adjust |
			   (t->setter.env->settings.by_paragraph ? ADJUST_BY_PARAGRAPH : 0))
NUMBER(last_width, line_last_glyph(&t->setter).width)
NUMBER(last_height, line_last_glyph(&t->setter).height)
NUMBER(last_depth, line_last_glyph(&t->setter).depth)
NUMBER(last_skew, line_last_glyph(&t->setter).skew)
NUMBER(ascender, type_extent(&t->fonts, 'd').height)
NUMBER(descender, -type_extent(&t->fonts, 'p').depth)
NUMBER(lines_to_break,
       t->setter.env->settings.spreads_broken_lines ? 0 : t->setter.env->flow.lines_to_break)
NUMBER(lines_to_spread,
       t->setter.env->settings.spreads_broken_lines ? t->setter.env->flow.lines_to_break : 0)

NUMBER(base_direction, direction_is_from_right(&t->setter))
NUMBER(current_direction, base_direction(t) != t->setter.env->settings.is_reversed)
NUMBER(always, 1)
NUMBER(reflows, t->core.device->reflows)

/* Packages test GNU troff's version, and groff's own must find the one that they came with. */
static struct groff_version version(const struct troff *t)
{
	return input_origin(&t->input) == ORIGIN_GROFF ? t->core.files.groff_version
						       : (struct groff_version){1, 23, 0};
}

NUMBER(major_version,
       t->core.dialect.version_registers_measure_line
	       ? line_length(&t->setter) - line_indent(&t->setter) - line_width(&t->setter)
	       : version(t).major)
NUMBER(minor_version,
       t->core.dialect.version_registers_measure_line ? line_indent(&t->setter) : version(t).minor)
NUMBER(revision, version(t).revision)

TEXT(file_name, t->input.file_depth ? input_place(&t->input).file : NULL)
TEXT(environment_name, t->setter.env->name ? t->setter.env->name->text : NULL)
TEXT(diversion_name, t->page.current->name ? t->page.current->name->text : NULL)
TEXT(family, t->setter.env->settings.type.family->text)
TEXT(font_name, fonts_current(&t->fonts)->name->text)
TEXT(font_style, fonts_current_style(&t->fonts))
TEXT(ink, t->setter.env->settings.type.ink ? t->setter.env->settings.type.ink->name : NULL)
TEXT(fill, t->setter.env->settings.type.fill ? t->setter.env->settings.type.fill->name : NULL)
TEXT(language, t->setter.hyphenator.language->name)
TEXT(own_language, t->setter.env->settings.language ? t->setter.env->settings.language->name : NULL)
TEXT(input_trap,
     t->setter.env->flow.lines_to_input_trap ? t->setter.env->flow.input_trap->text : NULL)
TEXT(next_trap, page_next_trap(&t->page) ? page_next_trap(&t->page)->text : NULL)
TEXT(locale, t->interpreter.locale)

static int64_t text_length(struct troff *t)
{
	const struct item_list *list = &t->setter.env->line.list;
	units width = line_width(&t->setter);

	if (!t->core.dialect.length_omits_open_word || !t->setter.env->settings.fills)
		return width;
	size_t end = list->count;

	while (end && list->items[end - 1].kind != ITEM_SPACE)
		end--;
	budget_spend(&t->core, list->count);
	return end ? items_width(list->items, end - 1) : 0;
}

static void file_directory(struct troff *t, struct buffer *text)
{
	const char *file = input_place(&t->input).file;
	const char *slash = file ? strrchr(file, '/') : NULL;

	if (slash)
		text_add_foreign(text, file, (size_t)(slash - file) + (slash == file));
	else
		buffer_add_byte(text, '.');
}

static void point_size(struct troff *t, struct buffer *text)
{
	register_spell_real((double)t->setter.env->settings.type.size / t->core.device->sizescale,
			    text);
}

static void requested_point_size(struct troff *t, struct buffer *text)
{
	register_spell_real(
		(double)t->setter.env->settings.requested_size / t->core.device->sizescale, text);
}

static void zoom_factor(struct troff *t, struct buffer *text)
{
	register_spell_real(zoom(t) ? (double)zoom(t) / 1000 : 1, text);
}

static void soft_hyphen(struct troff *t, struct buffer *text)
{
	character_spell(text, t->fonts.settings->soft_hyphen);
}

static void line_prefix(struct troff *t, struct buffer *text)
{
	const struct blob *prefix = t->setter.env->settings.prefix;

	for (size_t i = 0; i < blob_item_count(prefix); i++)
		text_add(text, INPUT_ITEM, &blob_items(prefix)[i]);
}

#define CHARACTER_SET(function, set) \
	static void function(struct troff *t, struct buffer *text) \
	{ \
		characters_spell_set(&t->setter, set, text); \
	}

CHARACTER_SET(sentence_characters, SET_ENDS_SENTENCE)
CHARACTER_SET(transparent_characters, SET_TRANSPARENT)
CHARACTER_SET(break_characters, SET_BREAKS_AFTER)
CHARACTER_SET(unhyphenated_characters, SET_STOPS_HYPHENATION)
CHARACTER_SET(connected_characters, SET_CONNECTS)

#define HUNDREDTHS(function, member) \
	static void function(struct troff *t, struct buffer *text) \
	{ \
		register_spell_real((double)t->setter.env->settings.letters.member / 100, text); \
	}

HUNDREDTHS(least_letter_space, least_space)
HUNDREDTHS(most_letter_space, most_space)
HUNDREDTHS(least_letter_stretch, least_stretch)
HUNDREDTHS(most_letter_stretch, most_stretch)

static void tab_stops(struct troff *t, struct buffer *text)
{
	tabs_spell(&t->setter, text);
}

static void set_baseline(struct troff *t, int32_t baseline)
{
	page_set_baseline(&t->page, baseline);
}

static void set_input_line(struct troff *t, int32_t line)
{
	input_set_place(&t->input, NULL, (long)line + 1);
}

static void set_input_position(struct troff *t, int32_t position)
{
	t->setter.env->line.input_start += line_input_position(&t->setter) - position;
}

#define WRITABLE .is_writable = true
#define UNCOMMON .gives_way = true

static const struct predefined predefined[] = {
	/* The manual's. */
	{"%", GLOBAL(page.number), WRITABLE},
	{"ct", GLOBAL(interpreter.extent.type), WRITABLE},
	{"dl", GLOBAL(page.diverted_width), WRITABLE},
	{"dn", GLOBAL(page.diverted_height), WRITABLE},
	{"ln", GLOBAL(setter.environments.next_line_number), WRITABLE},
	{"nl", GLOBAL(page.baseline), .set = set_baseline},
	{"sb", GLOBAL(interpreter.extent.lowest_baseline), WRITABLE},
	{"st", GLOBAL(interpreter.extent.highest_baseline), WRITABLE},
	{"$$", .number = process},
	{".$", .number = argument_count},
	{".a", GLOBAL(page.last_extra_space)},
	{".A", .number = is_preview},
	{".b", .number = emboldening},
	{".c", .number = input_line},
	{".d", .number = vertical_place},
	{".f", SETTING(type.position)},
	{".F", .text = file_name},
	{".h", DIVERSION(lowest_baseline)},
	{".H", .number = horizontal_step},
	{".i", SETTING(indent.value)},
	{".j", .number = adjustment},
	{".k", .number = text_length},
	{".l", SETTING(line_length.value)},
	{".L", SETTING(line_spacing.value)},
	{".n", ENVIRONMENT(flow.last_text_length)},
	{".o", GLOBAL(page.offset.value)},
	{".p", GLOBAL(page.length)},
	{".R", .number = registers_left},
	{".s", .text = point_size},
	{".t", .number = distance_to_trap},
	{".T", .number = device_was_named},
	{".u", SETTING(fills)},
	{".v", SETTING(vertical_spacing.value)},
	{".V", .number = vertical_step},
	{".w", .number = last_width},
	{".x", .number = major_version},
	{".y", .number = minor_version},
	{".z", .text = diversion_name},

	/* GNU's. */
	{"c.", .number = input_line, .set = set_input_line},
	{"hp", .number = input_position, .set = set_input_position},
	{"lsn", GLOBAL(interpreter.leading_spaces), WRITABLE},
	{"lss", GLOBAL(interpreter.leading_space_width), WRITABLE},
	{"opmaxx", GLOBAL(writer.inked.right), WRITABLE},
	{"opmaxy", GLOBAL(writer.inked.bottom), WRITABLE},
	{"opminx", GLOBAL(writer.inked.left), WRITABLE},
	{"opminy", GLOBAL(writer.inked.top), WRITABLE},
	{"rsb", GLOBAL(interpreter.extent.bottom), WRITABLE},
	{"rst", GLOBAL(interpreter.extent.top), WRITABLE},
	{"skw", GLOBAL(interpreter.extent.skew), WRITABLE},
	{"slimit", GLOBAL(input.depth_limit), WRITABLE},
	{"ssc", GLOBAL(interpreter.extent.subscript_correction), WRITABLE},
	{"systat", GLOBAL(interpreter.command_status), WRITABLE},
	{".br", .number = may_break},
	{".C", GLOBAL(input.compatible)},
	{".cdp", .number = last_depth},
	{".ce", ENVIRONMENT(flow.lines_to_centre)},
	{".cht", .number = last_height},
	{".color", GLOBAL(writer.has_colour)},
	{".cp", GLOBAL(interpreter.was_compatible)},
	{".csk", .number = last_skew},
	{".ev", .text = environment_name},
	{".fam", .text = family},
	{".fn", .text = font_name},
	{".fp", .number = free_font_position},
	{".g", GLOBAL(core.dialect.claims_gnu)},
	{".height", SETTING(type.height)},
	{".hla", .text = language},
	{".hlc", ENVIRONMENT(flow.hyphenated_lines)},
	{".hlm", SETTING(hyphenation.most_lines)},
	{".hy", SETTING(hyphenation.mode)},
	{".hydefault", SETTING(hyphenation.default_mode)},
	{".hym", SETTING(hyphenation.margin)},
	{".hys", SETTING(hyphenation.space)},
	{".in", .number = pending_indent},
	{".int", .number = was_interrupted},
	{".it", ENVIRONMENT(flow.lines_to_input_trap)},
	{".itc", ENVIRONMENT(flow.input_trap_skips_interrupted)},
	{".itm", .text = input_trap},
	{".kern", .number = kerns},
	{".lg", .number = ligature_mode},
	{".linetabs", SETTING(line_tabs)},
	{".ll", .number = pending_line_length},
	{".lt", SETTING(title_length.value)},
	{".m", .text = ink},
	{".M", .text = fill},
	{".ne", GLOBAL(page.needed_space)},
	{".nm", SETTING(numbering.is_on)},
	{".nn", ENVIRONMENT(flow.lines_unnumbered)},
	{".ns", DIVERSION(no_space)},
	{".O", GLOBAL(lexer.suppression_depth)},
	{".P", .number = is_page_wanted},
	{".pe", GLOBAL(page.ejecting)},
	{".pn", .number = next_page},
	{".ps", SETTING(type.size)},
	{".psr", SETTING(requested_size)},
	{".pvs", SETTING(post_spacing.value)},
	{".rj", ENVIRONMENT(flow.lines_to_right)},
	{".slant", SETTING(type.slant)},
	{".sr", .text = requested_point_size},
	{".ss", SETTING(word_space)},
	{".sss", SETTING(sentence_space)},
	{".sty", .text = font_style},
	{".tabs", .text = tab_stops},
	{".trap", .text = next_trap},
	{".trunc", GLOBAL(page.truncated_space)},
	{".U", GLOBAL(core.options.unsafe)},
	{".ul", ENVIRONMENT(flow.lines_to_underline)},
	{".vpt", GLOBAL(page.traps_are_on)},
	{".warn", GLOBAL(core.reports.warnings)},
	{".Y", .number = revision},
	{".zoom", .number = zoom},

	/* Heirloom's. */
	{".ascender", .number = ascender, UNCOMMON},
	{".breakchar", .text = break_characters, UNCOMMON},
	{".brnl", .number = lines_to_break, UNCOMMON},
	{".brpnl", .number = lines_to_spread, UNCOMMON},
	{".connectchar", .text = connected_characters, UNCOMMON},
	{".defpenalty", SETTING(penalty), UNCOMMON},
	{".descender", .number = descender, UNCOMMON},
	{".dilev", DIVERSION(depth), UNCOMMON},
	{".fzoom", .text = zoom_factor, UNCOMMON},
	{".hylang", .text = own_language, UNCOMMON},
	{".hylen", SETTING(hyphenation.shortest_word), UNCOMMON},
	{".hypp", SETTING(hyphenation.penalty), UNCOMMON},
	{".hypp2", SETTING(hyphenation.repeat_penalty), UNCOMMON},
	{".hypp3", SETTING(hyphenation.last_word_penalty), UNCOMMON},
	{".kc", .number = interrupted_word, UNCOMMON},
	{".lc_ctype", .text = locale, UNCOMMON},
	{".letss", SETTING(letters.threshold), UNCOMMON},
	{".lpfx", .text = line_prefix, UNCOMMON},
	{".lshmax", .text = most_letter_stretch, UNCOMMON},
	{".lshmin", .text = least_letter_stretch, UNCOMMON},
	{".lspmax", .text = most_letter_space, UNCOMMON},
	{".lspmin", .text = least_letter_space, UNCOMMON},
	{".minss", SETTING(least_word_space), UNCOMMON},
	{".nhychar", .text = unhyphenated_characters, UNCOMMON},
	{".padj", GLOBAL(setter.environments.all_by_paragraph), UNCOMMON},
	{".S", .text = tab_stops, UNCOMMON},
	{".sentchar", .text = sentence_characters, UNCOMMON},
	{".shc", .text = soft_hyphen, UNCOMMON},
	{".transchar", .text = transparent_characters, UNCOMMON},
	{".X", GLOBAL(core.dialect.extension_level), UNCOMMON},

	/* neatroff's. */
	{".%", GLOBAL(page.count), UNCOMMON},
	{".cd", .number = current_direction, UNCOMMON},
	{".D", .text = file_directory, UNCOMMON},
	{".I", SETTING(right_indent.value), UNCOMMON},
	{".hycost", SETTING(hyphenation.costs[0]), UNCOMMON},
	{".hycost2", SETTING(hyphenation.costs[1]), UNCOMMON},
	{".hycost3", SETTING(hyphenation.costs[2]), UNCOMMON},
	{".kn", .number = kerns, UNCOMMON},
	{".pmll", SETTING(last_line.least_percent), UNCOMMON},
	{".pmllcost", SETTING(last_line.cost), UNCOMMON},
	{".ssh", SETTING(space_shrink_percent), UNCOMMON},
	{".td", .number = base_direction, UNCOMMON},
	{"bbllx", GLOBAL(interpreter.extent.left), UNCOMMON},
	{"bblly", GLOBAL(interpreter.extent.bottom), UNCOMMON},
	{"bburx", GLOBAL(interpreter.extent.right), UNCOMMON},
	{"bbury", GLOBAL(interpreter.extent.top), UNCOMMON},

	/* Ours. */
	{".extended", .number = always},
	{".structure", GLOBAL(setter.tags.are_wanted)},
	{".reflows", .number = reflows},
	{".measuring", GLOBAL(interpreter.is_measuring)},
	{".textblock", GLOBAL(writer.text_block.width)},
};

static struct tm starting_time(void)
{
	const char *epoch = getenv("SOURCE_DATE_EPOCH");
	time_t now = time(NULL);
	struct tm parts = {0};
	char *end;

	if (!epoch || !*epoch) {
		localtime_r(&now, &parts);
		return parts;
	}
	now = (time_t)strtoll(epoch, &end, 10);
	if (*end || !gmtime_r(&now, &parts) || parts.tm_year > INT16_MAX)
		diag_fatal(NOWHERE, "SOURCE_DATE_EPOCH is '%s', not a count of seconds", epoch);
	return parts;
}

void registers_predefine(struct troff *t)
{
	struct tm now = starting_time();
	const struct {
		const char *name;
		int value;
	} ordinary[] = {
		{"seconds", now.tm_sec},
		{"minutes", now.tm_min},
		{"hours", now.tm_hour},
		{"dw", now.tm_wday + 1},
		{"dy", now.tm_mday},
		{"mo", now.tm_mon + 1},
		{"year", now.tm_year + 1900},
		{"yr", t->core.dialect.year_has_two_digits ? now.tm_year % 100 : now.tm_year},
		{"llx", 0},
		{"lly", 0},
		{"urx", 0},
		{"ury", 0},
	};

	for (size_t i = 0; i < COUNT_OF(predefined); i++)
		register_in(&name_of(&t->core, predefined[i].name)->reg)->predefined =
			&predefined[i];
	for (size_t i = 0; i < COUNT_OF(ordinary); i++)
		register_set(t, name_of(&t->core, ordinary[i].name), ordinary[i].value);
}
