/*
 * Heirloom's fine control of a font's glyphs: features, ligatures, kerning and hanging (its §2, §4,
 * §10).
 */
#include "common/base/span.h"
#include "common/font/system_font.h"
#include "formatter/troff/fonts/joining.h"
#include "formatter/troff/language/expression.h"
#include "formatter/troff/language/operands.h"
#include "formatter/troff/requests/requests.h"

struct character_list {
	struct buffer bytes;
	size_t count;
};

static const struct character *list_item(const struct character_list *list, size_t i)
{
	return ((const struct character **)(void *)list->bytes.bytes)[i];
}

/* The characters of one operand, in which `\ ` is the space. False if there are none. */
static bool read_characters(struct troff *t, struct character_list *list)
{
	list->bytes.length = list->count = 0;
	for (token_skip_blanks(t);; token_next(t)) {
		const struct character *character = token_is_escape(&t->token, ' ')
							    ? &t->fonts.characters.ascii[' ']
							    : token_character(t);

		if (!character)
			return list->count > 0;
		buffer_add(&list->bytes, &character, sizeof(struct character *));
		text_check_size(&t->core, &list->bytes);
		list->count++;
	}
}

/* F c... N d... M ... */
static void override_amounts(struct troff *t, enum override_kind kind)
{
	const struct mount *mount = request_font(t);
	struct character_list list = {0};
	int32_t amount;

	while (mount && read_characters(t, &list) && expression_read(t, 0, &amount)) {
		for (size_t i = 0; i < list.count; i++)
			mount_override(&t->fonts, mount, kind, list_item(&list, i), NULL)->number =
				amount;
	}
	buffer_free(&list.bytes);
}

static void kern_after(struct troff *t)
{
	fonts_edit(&t->fonts)->has_own_kerning = true;
	override_amounts(t, OVERRIDE_KERN_AFTER);
}

static void kern_before(struct troff *t)
{
	fonts_edit(&t->fonts)->has_own_kerning = true;
	override_amounts(t, OVERRIDE_KERN_BEFORE);
}

static void hang_left(struct troff *t)
{
	fonts_edit(&t->fonts)->has_hanging = true;
	override_amounts(t, OVERRIDE_HANG_LEFT);
}

static void hang_right(struct troff *t)
{
	fonts_edit(&t->fonts)->has_hanging = true;
	override_amounts(t, OVERRIDE_HANG_RIGHT);
}

/* See own_pair in fonts/joining.c for how a pair is kept. */
static void kern_pair(struct troff *t)
{
	struct character_list firsts = {0};
	struct character_list seconds = {0};
	const struct mount *left = request_font(t);
	const struct mount *right = left && read_characters(t, &firsts) ? request_font(t) : NULL;
	int32_t amount;

	if (right && read_characters(t, &seconds) && expression_read(t, 0, &amount)) {
		fonts_edit(&t->fonts)->has_own_kerning = true;
		for (size_t j = 0; j < seconds.count; j++) {
			const void *second = mount_override(&t->fonts, right, OVERRIDE_KERN_PAIR,
							    NULL, list_item(&seconds, j));

			for (size_t i = 0; i < firsts.count; i++)
				mount_override(&t->fonts, left, OVERRIDE_KERN_PAIR,
					       list_item(&firsts, i), second)
					->number = amount;
		}
	}
	buffer_free(&firsts.bytes);
	buffer_free(&seconds.bytes);
}

static void set_font_kerning(struct troff *t)
{
	const struct mount *mount = request_font(t);
	int32_t least = operand_count(t, 1);

	if (mount)
		mount_edit(&t->fonts, mount)->least_kern = least > 0 ? least : -1;
}

/*
 * A long ligature is a shorter one and a last letter. This finds the shorter one, whose letters
 * start at `first`. NULL after a mistake.
 */
static const struct character *ligature_prefix(struct troff *t, const struct mount *mount,
					       const struct character_list *list, size_t first)
{
	const struct character *prefix = list->count >= first + 2 ? list_item(list, first) : NULL;

	for (size_t i = first + 1; prefix && i + 1 < list->count; i++)
		prefix = join_ligature(&t->fonts, mount, fonts_font(&t->fonts, mount), prefix,
				       list_item(list, i));
	if (!prefix)
		report_mistake(
			&t->core,
			"a ligature has two letters, or else starts with a shorter ligature");
	return prefix;
}

static void define_ligatures(struct troff *t)
{
	const struct mount *mount = request_font(t);
	struct character_list list = {0};

	while (mount && read_characters(t, &list)) {
		bool is_removed = list_item(&list, 0) == &t->fonts.characters.ascii['-'];

		mount_edit(&t->fonts, mount)->has_no_ligatures =
			list.count == 1 && list_item(&list, 0) == &t->fonts.characters.ascii['0'];
		const struct character *prefix =
			mount->has_no_ligatures ? NULL
						: ligature_prefix(t, mount, &list, is_removed);

		if (!prefix)
			break;
		const struct character *ligature =
			is_removed ? NULL : operand_character(t, REQUIRED);

		mount_override(&t->fonts, mount, OVERRIDE_LIGATURE, prefix,
			       list_item(&list, list.count - 1))
			->character = ligature;
	}
	buffer_free(&list.bytes);
}

static void defer_ligatures(struct troff *t)
{
	const struct mount *mount = request_font(t);
	struct character_list list = {0};

	while (mount && read_characters(t, &list)) {
		const struct character *prefix = ligature_prefix(t, mount, &list, 0);

		if (prefix)
			mount_override(&t->fonts, mount, OVERRIDE_DEFERRAL, prefix,
				       list_item(&list, list.count - 1));
	}
	buffer_free(&list.bytes);
}

static void hide_characters(struct troff *t)
{
	const struct mount *mount = request_font(t);

	for (const struct character *character;
	     mount && (character = operand_character(t, OPTIONAL));)
		mount_override(&t->fonts, mount, OVERRIDE_HIDDEN, character, NULL);
}

static void map_to_glyph(struct troff *t)
{
	const struct mount *mount = request_font(t);
	const struct character *character = mount ? operand_character(t, REQUIRED) : NULL;
	const struct name *glyph = character ? operand_long_name(t, OPTIONAL) : NULL;

	if (character)
		mount_override(&t->fonts, mount, OVERRIDE_GLYPH, character, NULL)->glyph_name =
			glyph ? glyph->text : NULL;
}

/* The features are kept as ",+smcp,-liga", each tag once. */
static void switch_feature(struct troff *t, const struct mount *mount, const char *setting)
{
	enum { TAG_LENGTH = 4, ENTRY_LENGTH = TAG_LENGTH + 2 };
	const struct font *font = fonts_font(&t->fonts, mount);
	struct buffer features = {0};

	if ((setting[0] != '+' && setting[0] != '-') || strlen(setting) != TAG_LENGTH + 1) {
		report_mistake(&t->core, "'%s' is not a sign and a four-letter feature", setting);
		return;
	}
	if (!font->system || !system_font_has_feature(font, setting + 1)) {
		if (setting[0] == '+' && !t->core.device->terminal)
			report_warning(&t->core, WARN_FONT, "font %s has no feature '%s'",
				       font->name, setting + 1);
		return;
	}
	for (const char *entry = mount->features ? mount->features->text : ""; *entry;
	     entry += ENTRY_LENGTH) {
		if (memcmp(entry + 2, setting + 1, TAG_LENGTH) != 0)
			buffer_add(&features, entry, ENTRY_LENGTH);
	}
	buffer_printf(&features, ",%s", setting);
	mount_edit(&t->fonts, mount)->features =
		name_intern(&t->core, features.bytes, features.length);
	buffer_free(&features);
}

/* With no font named, they are the current font's. */
static void set_features(struct troff *t)
{
	token_skip_blanks(t);
	const struct mount *mount =
		t->token.c == '+' || t->token.c == '-' ? fonts_current(&t->fonts) : request_font(t);

	for (const struct name *setting; mount && (setting = operand_long_name(t, OPTIONAL));)
		switch_feature(t, mount, setting->text);
}

static void set_font_language(struct troff *t)
{
	const struct name *language = operand_long_name(t, OPTIONAL);

	fonts_edit(&t->fonts)->language = language;
}

/* HarfBuzz takes OpenType's own tags for a script and a language within a private language tag. */
static void set_font_script(struct troff *t)
{
	const struct mount *mount = request_font(t);
	const struct name *script = mount ? operand_long_name(t, OPTIONAL) : NULL;
	const struct name *language = script ? operand_long_name(t, OPTIONAL) : NULL;
	struct buffer tag = {0};

	if (script)
		buffer_printf(&tag, "und-x-hbsc%s%s%s", script->text, language ? "-hbot" : "",
			      language ? language->text : "");
	if (mount)
		mount_edit(&t->fonts, mount)->language =
			script ? name_intern(&t->core, tag.bytes, tag.length) : NULL;
	buffer_free(&tag);
}

/* The bits of the maps that commas join, or 0 after a mistake. */
static unsigned read_maps(struct troff *t)
{
	static const char *const maps[] = {"math", "greek", "punct", "large"};
	const struct name *list = operand_long_name(t, REQUIRED);
	unsigned bits = 0;

	for (const char *at = list ? list->text : ""; *at; at += *at == ',') {
		struct span map = {at, strcspn(at, ",")};
		size_t i = 0;

		while (i < COUNT_OF(maps) && !span_is(map, maps[i]))
			i++;
		if (i == COUNT_OF(maps)) {
			report_mistake(&t->core,
				       "the map '%.*s' is none of math, greek, punct and large",
				       (int)map.length, at);
			return 0;
		}
		bits |= 1U << i;
		at += map.length;
	}
	return bits;
}

static void mount_with_maps(struct troff *t)
{
	unsigned maps = read_maps(t);
	const struct mount *mount = maps ? request_mount(t) : NULL;

	if (mount)
		mount_edit(&t->fonts, mount)->special_maps = maps;
}

static void use_space_widths(struct troff *t)
{
	bool uses = operand_switch(t);

	fonts_edit(&t->fonts)->ignores_space_widths = !uses;
	fonts_edit(&t->fonts)->has_chosen_space_widths = true;
}

static void set_font_space_width(struct troff *t)
{
	const struct mount *mount = request_font(t);
	int32_t width = operand_count(t, -1);

	if (mount)
		mount_edit(&t->fonts, mount)->space_width = width > 0 ? width : -1;
}

const struct request typography_requests[] = {
	{"fdeferlig", defer_ligatures, REQUEST_UNCOMMON},
	{"feature", set_features, REQUEST_UNCOMMON},
	{"ff", set_features, REQUEST_UNCOMMON},
	{"ffsc", set_font_script, REQUEST_UNCOMMON},
	{"fkern", set_font_kerning, REQUEST_UNCOMMON},
	{"flig", define_ligatures, REQUEST_UNCOMMON},
	{"fmap", map_to_glyph, REQUEST_UNCOMMON},
	{"fontlang", set_font_language, REQUEST_UNCOMMON},
	{"fps", mount_with_maps, REQUEST_UNCOMMON},
	{"fspacewidth", set_font_space_width, REQUEST_UNCOMMON},
	{"hidechar", hide_characters, REQUEST_UNCOMMON},
	{"kernafter", kern_after, REQUEST_UNCOMMON},
	{"kernbefore", kern_before, REQUEST_UNCOMMON},
	{"kernpair", kern_pair, REQUEST_UNCOMMON},
	{"lhang", hang_left, REQUEST_UNCOMMON},
	{"rhang", hang_right, REQUEST_UNCOMMON},
	{"spacewidth", use_space_widths, REQUEST_UNCOMMON},
	{0},
};
