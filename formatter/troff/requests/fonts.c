/* Fonts and sizes (manual, §2 and §10.2 to §10.3). */
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/line/style.h"
#include "formatter/troff/requests/requests.h"

#include <stdlib.h>

static void select_font(struct troff *t)
{
	style_set_font(&t->setter, t->input.compatible ? operand_name(t, OPTIONAL)
						       : operand_quotable_name(t, OPTIONAL));
}

/* A family's name may have spaces, with or without quotes around it. */
static void select_family(struct troff *t)
{
	struct name *name = t->input.compatible ? operand_name(t, OPTIONAL)
						: operand_quotable_name(t, OPTIONAL);

	while (name && operand_follows(t) && t->token.c) {
		struct buffer longer = {0};

		buffer_printf(&longer, "%s ", name->text);
		buffer_add_string(&longer, operand_long_name(t, OPTIONAL)->text);
		name = name_intern(&t->core, longer.bytes, longer.length);
		buffer_free(&longer);
	}
	style_set_family(&t->setter, name);
}

static int read_position(struct troff *t)
{
	int32_t position;

	if (!expression_read(t, 0, &position))
		return -1;
	if (position < 0)
		report_mistake(&t->core, "a font position cannot be negative");
	return position == 0 && t->core.dialect.position_zero_is_next_free
		       ? fonts_free_position(&t->fonts)
		       : position;
}

const struct mount *request_mount(struct troff *t)
{
	token_skip_blanks(t);
	/* neatroff's `-` means where the name is mounted already, or else the next free position.
	 */
	bool is_anywhere = t->token.c == '-' && input_peek(&t->input) == ' ' && token_take(t, '-');
	int position = is_anywhere ? 0 : read_position(t);
	struct name *name = position < 0 ? NULL : operand_name(t, REQUIRED);

	if (!name)
		return NULL;
	struct name *file = operand_quotable_name(t, OPTIONAL);
	bool names_format = file && operand_long_name(t, OPTIONAL);

	if (!file)
		name = fonts_translate(name);
	if (is_anywhere)
		position = fonts_position_for(&t->fonts, name);
	const struct mount *mount = NULL;

	if (file && (names_format || t->core.dialect.mount_prefers_installed))
		mount = fonts_mount_installed(&t->fonts, position, name, file);
	return mount ? mount : fonts_mount(&t->fonts, position, name, file ? file : name);
}

static void mount_font(struct troff *t)
{
	request_mount(t);
}

static void mount_style(struct troff *t)
{
	int position = read_position(t);
	struct name *style = position < 0 ? NULL : operand_name(t, REQUIRED);

	if (style)
		fonts_mount_style(&t->fonts, position, style);
}

/* Heirloom's .ftr is a .tr for one font. */
static void translate_in_font(struct troff *t)
{
	const struct mount *mount = request_font(t);

	while (mount && operand_follows(t)) {
		const struct character *from = operand_character(t, REQUIRED);
		const struct character *to = from ? operand_character(t, REQUIRED) : NULL;

		if (!to)
			return;
		mount_override(&t->fonts, mount, OVERRIDE_TRANSLATION, from, NULL)->character = to;
	}
}

static void translate_font(struct troff *t)
{
	if (t->core.dialect.ftr_translates_characters) {
		translate_in_font(t);
		return;
	}
	struct name *from = operand_name(t, REQUIRED);

	if (from)
		fonts_name_record(from)->translation = operand_quotable_name(t, OPTIONAL);
}

static struct position_list read_positions(struct troff *t)
{
	struct position_list list = {0};

	for (struct name *name; (name = operand_quotable_name(t, OPTIONAL));) {
		int position = fonts_position(&t->fonts, name);

		if (position >= 0 && list.count < LIMIT_FONT_POSITION) {
			RESERVE(list.positions, list.capacity, list.count + 1);
			list.positions[list.count++] = position;
		}
	}
	return list;
}

static void set_special_fonts(struct troff *t)
{
	struct position_list list = read_positions(t);

	free(t->fonts.settings->specials.positions);
	fonts_edit(&t->fonts)->specials = list;
}

static void set_fallback_fonts(struct troff *t)
{
	const struct mount *mount = request_font(t);

	if (!mount)
		return;
	struct position_list list = read_positions(t);

	free(mount->fallbacks.positions);
	mount_edit(&t->fonts, mount)->fallbacks = list;
}

/* GNU gives thousandths, and Heirloom a factor. */
static void zoom_font(struct troff *t)
{
	const struct mount *mount = request_font(t);
	double zoom = 0;

	if (!mount ||
	    (operand_follows(t) &&
	     !expression_read_number(t, 'u', t->core.dialect.zoom_is_a_factor, NULL, &zoom)))
		return;
	zoom = t->core.dialect.zoom_is_a_factor ? zoom * 1000 + 0.5 : zoom;
	if (zoom < 0 || zoom > INT32_MAX)
		report_warning(&t->core, WARN_RANGE, "the zoom factor is out of range");
	else
		mount_edit(&t->fonts, mount)->zoom = (int32_t)zoom == 1000 ? 0 : (int32_t)zoom;
}

static int32_t emboldening(const struct troff *t, int32_t asked)
{
	if (asked < 1 || t->core.dialect.spaces_are_fixed)
		return 0;
	int32_t amount = t->core.options.emboldening ? t->core.options.emboldening : asked;

	return units_clamp(units_round(amount - 1, t->core.device->hor) + 1);
}

/* .bd F N, or .bd S F N where S is emboldened only while F is current. */
static void embolden(struct troff *t)
{
	const struct mount *mount = request_font(t);
	const struct mount *when = NULL;
	int32_t amount = 0;

	if (!mount)
		return;
	if (operand_follows(t) && token_can_delimit(&t->token)) {
		when = request_font(t);
		if (!when)
			return;
	}
	if (operand_number(t, 'u', &amount) && !when && operand_follows(t)) {
		when = fonts_member(&t->fonts, amount, t->setter.env->settings.type.family);
		operand_number(t, 'u', &amount);
	}
	if (when)
		number_map_enter(&mount_edit(&t->fonts, mount)->embolden_when,
				 (uint64_t)when->position)
			->number = emboldening(t, amount);
	else
		mount_edit(&t->fonts, mount)->embolden = emboldening(t, amount);
}

static void space_constantly(struct troff *t)
{
	const struct mount *mount = request_font(t);
	int32_t width = operand_count(t, 0);
	int32_t size = 0;

	operand_number(t, 'z', &size);
	if (mount && !t->core.dialect.spaces_are_fixed) {
		mount_edit(&t->fonts, mount)->fixed_width = (int32_t)units_max(width, 0);
		mount_edit(&t->fonts, mount)->fixed_size = (int32_t)units_max(size, 0);
	}
}

static void read_tracking(struct troff *t, bool is_heirlooms)
{
	const struct mount *mount = request_font(t);
	struct tracking tracking = {.is_heirlooms = is_heirlooms};

	if (!mount)
		return;
	if (!operand_number(t, 'z', &tracking.small_size) ||
	    !operand_across(t, 'p', &tracking.small) ||
	    !operand_number(t, 'z', &tracking.large_size) ||
	    !operand_across(t, 'p', &tracking.large))
		tracking = (struct tracking){0};
	mount_edit(&t->fonts, mount)->tracking = tracking;
}

static void track_kern(struct troff *t)
{
	read_tracking(t, false);
}

static void track_letters(struct troff *t)
{
	read_tracking(t, true);
}

static void set_ligatures(struct troff *t)
{
	int32_t mode = operand_count(t, 1);

	fonts_edit(&t->fonts)->ligature_mode = mode >= 0 && mode <= 2 ? mode : 1;
}

static void set_kerning(struct troff *t)
{
	bool kerns = operand_switch(t);
	struct font_settings *settings = fonts_edit(&t->fonts);

	settings->kerns_described = settings->kerns_installed = kerns;
}

static void set_kerning_if_given(struct troff *t)
{
	if (operand_follows(t))
		set_kerning(t);
}

static void set_size(struct troff *t)
{
	int32_t size = t->setter.env->settings.requested_size;

	if (operand_relative_number(t, 'z', &size) &&
	    (size || !t->core.dialect.size_zero_is_previous))
		style_set_size(&t->setter, size);
	else
		style_restore_size(&t->setter);
}

static void set_valid_sizes(struct troff *t)
{
	struct buffer ranges = {0};
	const char *text = operand_string(t, false);

	for (char *end; *text; text = end) {
		long least = strtol(text, &end, 10);
		long most = *end == '-' ? strtol(end + 1, &end, 10) : least;

		if (end == text || least == 0)
			break;
		if (least < 0 || most < least || most > INT32_MAX) {
			report_warning(&t->core, WARN_RANGE, "'%.*s' is not a range of sizes",
				       (int)(end - text), text);
			ranges.length = 0;
			break;
		}
		buffer_add(&ranges, &(struct size_range){(int)least, (int)most},
			   sizeof(struct size_range));
	}
	if (ranges.length)
		fonts_set_sizes(&t->fonts, (struct size_range *)(void *)ranges.bytes,
				ranges.length / sizeof(struct size_range));
	buffer_free(&ranges);
}

static void set_space_size(struct troff *t)
{
	struct settings *settings = &t->setter.env->settings;
	int32_t word;

	if (!expression_read(t, 0, &word) || t->core.dialect.spaces_are_fixed)
		return;
	settings->word_space = (int32_t)units_max(word, 0);
	settings->sentence_space = (int32_t)units_max(operand_count(t, word), 0);
}

static void underline(struct troff *t)
{
	style_underline(&t->setter, operand_count(t, 1), false);
}

static void underline_continuously(struct troff *t)
{
	style_underline(&t->setter, operand_count(t, 1), true);
}

static void set_underline_font(struct troff *t)
{
	struct name *name = operand_name(t, OPTIONAL);
	int position = name ? fonts_position(&t->fonts, name) : 2;

	if (position >= 0)
		t->fonts.underline_position = position;
}

const struct request font_requests[] = {
	{"bd", embolden, 0},
	{"cs", space_constantly, 0},
	{"cu", underline_continuously, 0},
	{"fallback", set_fallback_fonts, REQUEST_UNCOMMON},
	{"fam", select_family, 0},
	{"fp", mount_font, 0},
	{"fspecial", set_fallback_fonts, 0},
	{"ft", select_font, 0},
	{"ftr", translate_font, 0},
	{"fzoom", zoom_font, 0},
	{"kern", set_kerning, 0},
	{"kn", set_kerning_if_given, REQUEST_UNCOMMON},
	{"lg", set_ligatures, 0},
	{"ps", set_size, 0},
	{"sizes", set_valid_sizes, 0},
	{"special", set_special_fonts, 0},
	{"ss", set_space_size, 0},
	{"sty", mount_style, 0},
	{"tkf", track_kern, 0},
	{"track", track_letters, REQUEST_UNCOMMON},
	{"uf", set_underline_font, 0},
	{"ul", underline, 0},
	{0},
};
