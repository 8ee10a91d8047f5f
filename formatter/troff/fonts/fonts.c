#include "formatter/troff/fonts/fonts.h"

#include "common/font/system_font.h"

#include <stdlib.h>

struct font_settings *fonts_edit(struct fonts *fonts)
{
	fonts->generation++;
	return (struct font_settings *)fonts->settings;
}

struct mount *mount_edit(struct fonts *fonts, const struct mount *mount)
{
	fonts->generation++;
	return (struct mount *)mount;
}

/* For noting in a mount what has been worked out from it, which outdates nothing. */
static struct mount *mount_notes(const struct mount *mount)
{
	return (struct mount *)mount;
}

/* NULL if nothing is mounted there. */
static const struct mount *fonts_at(const struct fonts *fonts, long position)
{
	return position >= 0 && (size_t)position < fonts->count ? fonts->mounts[position] : NULL;
}

int fonts_free_position(const struct fonts *fonts)
{
	int position = 1;

	while (fonts_at(fonts, position))
		position++;
	return position;
}

/* Glyphs that are set already point to the mount, so a position keeps the same one for good. */
static struct mount *clear_position(struct fonts *fonts, int position, struct name *name)
{
	if (position > LIMIT_FONT_POSITION)
		limit_exceeded(fonts->core, "font positions", LIMIT_FONT_POSITION);
	while (fonts->count <= (size_t)position) {
		RESERVE(fonts->mounts, fonts->capacity, fonts->count + 1);
		fonts->mounts[fonts->count++] = NULL;
	}
	if (!fonts->mounts[position])
		fonts->mounts[position] = memory_new(1, sizeof(struct mount));
	struct mount *mount = mount_edit(fonts, fonts->mounts[position]);

	number_map_free(&mount->embolden_when, NULL);
	table_free(&mount->overrides, free);
	free(mount->fallbacks.positions);
	*mount = (struct mount){.position = position, .name = name};
	return mount;
}

struct font *fonts_font(struct fonts *fonts, const struct mount *mount)
{
	assert(mount->font || mount->file);
	if (!mount->font)
		mount_notes(mount)->font = font_open(fonts->core->device, mount->file->text);
	if (!mount->font)
		report_fatal(fonts->core, "cannot use the font '%s' of device '%s'",
			     mount->file->text, fonts->core->device->name);
	return mount->font;
}

struct font_name *fonts_name_record(struct name *name)
{
	if (!name->font)
		name->font = memory_new(1, sizeof *name->font);
	return name->font;
}

struct name *fonts_translate(struct name *name)
{
	return name->font && name->font->translation ? name->font->translation : name;
}

bool fonts_may_use_installed(const struct fonts *fonts)
{
	return !fonts->core->device->terminal && !fonts->core->dialect.fonts_must_be_described;
}

static const struct mount *mounted_as(const struct fonts *fonts, const struct name *name)
{
	for (size_t i = 0; i < fonts->count; i++) {
		if (fonts->mounts[i] && fonts->mounts[i]->name == name)
			return fonts->mounts[i];
	}
	return NULL;
}

/* A font file is looked for as an included file is, and then along Heirloom's TROFFONTS. */
static char *find_font_file(struct fonts *fonts, const char *name)
{
	static const char *const suffixes[] = {"", ".otf", ".ttf", ".pfb"};
	struct search_path path = {0};
	struct buffer file = {0};
	char *found = strpbrk(name, "./") ? files_find(fonts->core, name, true) : NULL;

	search_path_add_list(&path, fonts->core->options.untrusted ? NULL : getenv("TROFFONTS"));
	for (size_t i = 0; i < COUNT_OF(suffixes) && !found && path.count; i++) {
		file.length = 0;
		buffer_printf(&file, "%s%s", name, suffixes[i]);
		found = search_path_find(&path, buffer_string(&file));
	}
	buffer_free(&file);
	search_path_free(&path);
	return found;
}

static struct font *installed_font(struct fonts *fonts, const char *name, bool bold, bool italic)
{
	enum { STEPS_PER_SEARCH = 200000 };

	if (!fonts_may_use_installed(fonts))
		return NULL;
	budget_spend(fonts->core, STEPS_PER_SEARCH);
	char *file = find_font_file(fonts, name);
	struct buffer path = {0};
	struct font *font = NULL;

	if (file) {
		buffer_printf(&path, "%s%s", file[0] == '/' ? "" : "./", file);
		font = system_font_open(fonts->core->device, buffer_string(&path), bold, italic);
	} else if (!strchr(name, '/') && !(fonts->core->options.untrusted && strchr(name, '.'))) {
		font = system_font_open(fonts->core->device, name, bold, italic);
	}
	buffer_free(&path);
	free(file);
	return font;
}

static bool is_described(struct fonts *fonts, const struct name *name)
{
	enum { STEPS_PER_SEARCH = 2000 };

	budget_spend(fonts->core, STEPS_PER_SEARCH);
	return font_exists(fonts->core->device, name->text);
}

static void warn_of_missing(struct fonts *fonts, const char *what, struct name *name,
			    const char *stand_in)
{
	struct table known = {0};
	struct buffer outcome = {0};

	if (fonts_name_record(name)->is_missing)
		return;
	name->font->is_missing = true;
	if (fonts->core->reports.warnings & (WARN_MAC | WARN_DROPPED))
		font_list(fonts->core->device, &known);
	if (stand_in)
		buffer_printf(&outcome, "; using %s", stand_in);
	report_unknown(fonts->core, WARN_FONT, what, name->text, &known, NULL,
		       buffer_string(&outcome));
	buffer_free(&outcome);
	table_free(&known, NULL);
}

static bool is_known_missing(const struct name *name)
{
	return name->font && name->font->is_missing;
}

static const struct mount *mount_font(struct fonts *fonts, int position, struct name *name,
				      struct font *font)
{
	struct mount *mount = clear_position(fonts, position, name);

	mount->font = font;
	return mount;
}

/* NULL, with no message, if there is no such font. */
static const struct mount *try_mount(struct fonts *fonts, int position, struct name *name,
				     struct name *file)
{
	if (is_known_missing(file))
		return NULL;
	if (is_described(fonts, file)) {
		struct mount *mount = clear_position(fonts, position, name);

		mount->file = file;
		return mount;
	}
	struct font *font = installed_font(fonts, file->text, false, false);

	return font ? mount_font(fonts, position, name, font) : NULL;
}

/* Of the four styles, the one that a font's name suggests. */
static const char *nearest_style(const char *name)
{
	bool both = string_ends_with(name, "BI") || string_ends_with(name, "X");
	bool bold = both || strstr(name, "Bold") || string_ends_with(name, "B");
	bool italic =
		both || strstr(name, "Ital") || strstr(name, "Obli") || string_ends_with(name, "I");

	return (const char *[]){"R", "I", "B", "BI"}[2 * bold + italic];
}

const struct mount *fonts_mount(struct fonts *fonts, int position, struct name *name,
				struct name *file)
{
	const struct mount *mount = try_mount(fonts, position, name, file);

	if (mount)
		return mount;
	struct name *style = name_of(fonts->core, nearest_style(file->text));

	if (!fonts->core->dialect.missing_fonts_have_no_stand_in)
		mount = try_mount(fonts, position, name, style);
	warn_of_missing(fonts, "font", file, mount ? style->text : NULL);
	return mount;
}

const struct mount *fonts_mount_installed(struct fonts *fonts, int position, struct name *name,
					  const struct name *file)
{
	bool has_stand_in = table_get(&fonts->core->device->aliases, file->text, file->length);
	/* The short aliases are other troffs' names for the standard fonts, and never for files. */
	struct font *font = has_stand_in && file->length > 4
				    ? installed_font(fonts, file->text, false, false)
				    : NULL;

	return font ? mount_font(fonts, position, name, font) : NULL;
}

int fonts_position_for(const struct fonts *fonts, const struct name *name)
{
	const struct mount *mount = mounted_as(fonts, name);

	return mount ? mount->position : fonts_free_position(fonts);
}

void fonts_mount_style(struct fonts *fonts, int position, struct name *style)
{
	clear_position(fonts, position, style)->is_style = true;
}

const struct mount *fonts_mount_fallback(struct fonts *fonts, struct font *font)
{
	struct name *name = name_of(fonts->core, font->name);
	const struct mount *mount = mounted_as(fonts, name);

	return mount && mount->font == font
		       ? mount
		       : mount_font(fonts, fonts_free_position(fonts), name, font);
}

static struct name *member_name(struct fonts *fonts, const struct name *family,
				const struct name *style)
{
	struct buffer text = {0};

	buffer_printf(&text, "%s%s", family->text, style->text);
	struct name *name = name_intern(fonts->core, text.bytes, text.length);

	buffer_free(&text);
	return name;
}

/* NULL, with no message, if the family has no such member. */
static const struct mount *find_member(struct fonts *fonts, const struct name *style,
				       const struct name *family)
{
	struct name *name = member_name(fonts, family, style);
	const struct mount *member = mounted_as(fonts, name);

	if (member && !member->is_style)
		return member;
	if (is_known_missing(name))
		return NULL;
	if (is_described(fonts, name))
		return try_mount(fonts, fonts_free_position(fonts), name, name);
	struct font *font = installed_font(fonts, family->text, strchr(style->text, 'B') != NULL,
					   strchr(style->text, 'I') != NULL);

	return font ? mount_font(fonts, fonts_free_position(fonts), name, font) : NULL;
}

/*
 * What stands in for a style that a family lacks, or NULL. A terminal gets no warning, since all
 * families look alike on it; nor does a web page, whose stylesheet chooses the family.
 */
static const struct mount *do_without_member(struct fonts *fonts, const struct mount *style,
					     const struct name *family)
{
	struct name *name = member_name(fonts, family, style->name);
	const char *stand_in = style->is_plain_style ? style->name->text : NULL;

	if (is_described(fonts, member_name(fonts, family, name_of(fonts->core, "R"))) &&
	    !fonts->core->device->terminal) {
		warn_of_missing(fonts, "font", name, stand_in);
	} else if (!(style->is_plain_style && fonts->core->device->terminal) &&
		   !fonts->core->device->reflows && !is_known_missing(name)) {
		report_warning(fonts->core, WARN_FONT, "no font family named '%s'; using %s",
			       family->text,
			       style->is_plain_style || !fonts->type ? fonts->default_family->text
								     : fonts->type->family->text);
	}
	fonts_name_record(name)->is_missing = true;
	return style->is_plain_style ? style : NULL;
}

const struct mount *fonts_member(struct fonts *fonts, int position, const struct name *family)
{
	const struct mount *mount = fonts_at(fonts, position);

	if (!mount || !mount->is_style ||
	    (mount->is_plain_style && family == fonts->default_family))
		return mount;
	if (mount->member.family == family && mount->member.generation == fonts->generation)
		return mount->member.mount;
	const struct mount *member = find_member(fonts, mount->name, family);

	if (!member)
		member = do_without_member(fonts, mount, family);
	mount_notes(mount)->member = (struct family_member){family, fonts->generation, member};
	return member;
}

const struct mount *fonts_current(struct fonts *fonts)
{
	const struct type *type = fonts->type;
	const struct mount *mount = fonts_member(fonts, type->position, type->family);

	for (size_t i = 0; !mount && i < fonts->count; i++)
		mount = fonts_member(fonts, (int)i, fonts->default_family);
	if (!mount)
		report_fatal(fonts->core, "device '%s' has no font to set text in",
			     fonts->core->device->name);
	return mount;
}

const char *fonts_current_style(struct fonts *fonts)
{
	const struct mount *mount = fonts_at(fonts, fonts->type->position);

	return mount && mount->is_style &&
			       !(mount->is_plain_style &&
				 fonts->core->dialect.styles_must_be_listed)
		       ? mount->name->text
		       : NULL;
}

int fonts_position(struct fonts *fonts, struct name *name)
{
	if (*name->text <= '9' && strspn(name->text, "0123456789") == name->length) {
		long position = strtol(name->text, NULL, 10);

		if (fonts_at(fonts, position))
			return (int)position;
		/* Manual pages ask for position 5 all the time, and on a terminal lose nothing. */
		report_warning(fonts->core, fonts->core->device->terminal ? WARN_RANGE : WARN_FONT,
			       "no font is mounted on position %s", name->text);
		return -1;
	}
	name = fonts_translate(name);
	const struct mount *mount = mounted_as(fonts, name);

	if (!mount)
		mount = try_mount(fonts, fonts_free_position(fonts), name, name);
	if (!mount)
		warn_of_missing(fonts, "font", name, fonts_current(fonts)->name->text);
	return mount ? mount->position : -1;
}

bool fonts_exists(struct fonts *fonts, struct name *name)
{
	const struct name *family = fonts->type->family;

	name = fonts_translate(name);
	const struct mount *mount = mounted_as(fonts, name);

	if (mount)
		return !mount->is_style || mount->is_plain_style ||
		       find_member(fonts, name, family);
	return !is_known_missing(name) &&
	       (is_described(fonts, name) || installed_font(fonts, name->text, false, false));
}

bool fonts_is_style(struct fonts *fonts, struct name *name)
{
	const struct mount *mount = mounted_as(fonts, fonts_translate(name));

	return mount && mount->is_style &&
	       !(mount->is_plain_style && fonts->core->dialect.styles_must_be_listed);
}

static int compare_ranges(const void *a, const void *b)
{
	return ((const struct size_range *)a)->least - ((const struct size_range *)b)->least;
}

void fonts_set_sizes(struct fonts *fonts, const struct size_range *sizes, size_t count)
{
	free(fonts->sizes);
	fonts->sizes = memory_copy(sizes, count * sizeof *sizes);
	fonts->size_count = count;
	qsort(fonts->sizes, count, sizeof *sizes, compare_ranges);
}

int32_t fonts_valid_size(const struct fonts *fonts, int32_t size)
{
	for (size_t i = 0; i < fonts->size_count; i++) {
		const struct size_range *range = &fonts->sizes[i];

		if (size > range->most)
			continue;
		if (size >= range->least)
			return size;
		if (i && !fonts->core->dialect.sizes_round_up &&
		    range->least - size >= size - range[-1].most)
			return range[-1].most;
		return range->least;
	}
	return fonts->sizes[fonts->size_count - 1].most;
}

struct override_key {
	size_t kind;
	const void *first, *second;
};

struct override *mount_override(struct fonts *fonts, const struct mount *mount,
				enum override_kind kind, const void *first, const void *second)
{
	struct override_key key = {kind, first, second};
	struct table_entry *entry =
		table_enter(&mount_edit(fonts, mount)->overrides, &key, sizeof key);

	if (!entry->value) {
		entry->value = memory_new(1, sizeof(struct override));
		budget_store(fonts->core, 8 * sizeof key);
	}
	budget_spend(fonts->core, sizeof key);
	return entry->value;
}

const struct override *mount_find_override(const struct mount *mount, enum override_kind kind,
					   const void *first, const void *second)
{
	struct override_key key = {kind, first, second};

	return mount->overrides.count ? table_get(&mount->overrides, &key, sizeof key) : NULL;
}

void fonts_set_up(struct fonts *fonts, struct core *core)
{
	const struct device *device = core->device;
	int position = 1;

	*fonts = (struct fonts){
		.core = core,
		.settings = memory_new(1, sizeof *fonts->settings),
		.default_family = name_of(core, device->family ? device->family : "T"),
		.previous = name_of(core, "P"),
		.underline_position = 2,
	};
	characters_set_up(fonts);
	const struct character *hyphen = character_named(fonts, "hy");

	*fonts_edit(fonts) = (struct font_settings){
		.soft_hyphen = hyphen,
		.ligature_mode = 1,
		.kerns_described = !device->unkerned,
		.kerns_installed = true,
	};
	fonts_set_sizes(fonts, device->sizes, device->size_count);
	for (size_t i = 0; i < device->style_count; i++)
		fonts_mount_style(fonts, position++, name_of(fonts->core, device->styles[i]));
	for (size_t i = 0; i < device->font_count; i++, position++) {
		if (!device->fonts[i])
			continue;
		struct mount *mount =
			clear_position(fonts, position, name_of(fonts->core, device->fonts[i]));

		mount->file = mount->name;
		/* So that families work on a device which, like the manual's, lists no styles. */
		mount->is_style = mount->is_plain_style =
			!device->style_count &&
			strcmp(nearest_style(device->fonts[i]), device->fonts[i]) == 0;
	}
}
