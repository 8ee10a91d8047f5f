#include "common/font/system_font.h"
#include "formatter/troff/language/troff.h"

#include <stdlib.h>

/* NULL if nothing is mounted there. */
static struct mount *fonts_at(const struct fonts *fonts, long position)
{
	return position >= 0 && (size_t)position < fonts->count ? fonts->mounts[position] : NULL;
}

int fonts_free_position(const struct troff *t)
{
	int position = 1;

	while (fonts_at(&t->fonts, position))
		position++;
	return position;
}

/* Glyphs that are set already point to the mount, so a position keeps the same one for good. */
static struct mount *clear_position(struct troff *t, int position, struct name *name)
{
	struct fonts *fonts = &t->fonts;

	if (position > LIMIT_FONT_POSITION)
		limit_exceeded(t, "font positions", LIMIT_FONT_POSITION);
	while (fonts->count <= (size_t)position) {
		RESERVE(fonts->mounts, fonts->capacity, fonts->count + 1);
		fonts->mounts[fonts->count++] = NULL;
	}
	if (!fonts->mounts[position])
		fonts->mounts[position] = memory_new(1, sizeof(struct mount));
	struct mount *mount = fonts->mounts[position];

	number_map_free(&mount->embolden_when, NULL);
	table_free(&mount->tailoring, free);
	free(mount->fallbacks.positions);
	*mount = (struct mount){.position = position, .name = name};
	fonts_changed(fonts);
	return mount;
}

struct font *fonts_font(struct troff *t, struct mount *mount)
{
	if (!mount->font)
		mount->font = font_open(t->device, mount->file->text);
	if (!mount->font)
		report_fatal(t, "cannot use the font '%s' of device '%s'", mount->file->text,
			     t->device->name);
	return mount->font;
}

struct font_name *fonts_name_record(struct name *name)
{
	if (!name->font)
		name->font = memory_new(1, sizeof *name->font);
	return name->font;
}

static struct name *fonts_translate(struct name *name)
{
	return name->font && name->font->translation ? name->font->translation : name;
}

bool fonts_may_use_installed(const struct troff *t)
{
	return !t->device->terminal && !t->dialect.foreign_driver;
}

static struct mount *mounted_as(const struct fonts *fonts, const struct name *name)
{
	for (size_t i = 0; i < fonts->count; i++) {
		if (fonts->mounts[i] && fonts->mounts[i]->name == name)
			return fonts->mounts[i];
	}
	return NULL;
}

/* A font file is looked for as an included file is, and then along Heirloom's TROFFONTS. */
static char *find_font_file(struct troff *t, const char *name)
{
	static const char *const suffixes[] = {"", ".otf", ".ttf", ".pfb"};
	struct search_path path = {0};
	struct buffer file = {0};
	char *found = strpbrk(name, "./") ? files_find(t, name, true) : NULL;

	search_path_add_list(&path, t->options.untrusted ? NULL : getenv("TROFFONTS"));
	for (size_t i = 0; i < COUNT_OF(suffixes) && !found && path.count; i++) {
		file.length = 0;
		buffer_printf(&file, "%s%s", name, suffixes[i]);
		found = search_path_find(&path, buffer_string(&file));
	}
	buffer_free(&file);
	search_path_free(&path);
	return found;
}

static struct font *installed_font(struct troff *t, const char *name, bool bold, bool italic)
{
	enum { STEPS_PER_SEARCH = 200000 };

	if (!fonts_may_use_installed(t))
		return NULL;
	budget_spend(t, STEPS_PER_SEARCH);
	char *file = find_font_file(t, name);
	struct buffer path = {0};
	struct font *font = NULL;

	if (file) {
		buffer_printf(&path, "%s%s", file[0] == '/' ? "" : "./", file);
		font = system_font_open(t->device, buffer_string(&path), bold, italic);
	} else if (!strchr(name, '/') && !(t->options.untrusted && strchr(name, '.'))) {
		font = system_font_open(t->device, name, bold, italic);
	}
	buffer_free(&path);
	free(file);
	return font;
}

static bool is_described(struct troff *t, const struct name *name)
{
	enum { STEPS_PER_SEARCH = 2000 };

	budget_spend(t, STEPS_PER_SEARCH);
	return font_exists(t->device, name->text);
}

static void warn_of_missing(struct troff *t, const char *what, struct name *name,
			    const char *stand_in)
{
	struct table known = {0};
	struct buffer outcome = {0};

	if (fonts_name_record(name)->is_missing)
		return;
	name->font->is_missing = true;
	if (t->reports.warnings & WARN_MAC)
		font_list(t->device, &known);
	if (stand_in)
		buffer_printf(&outcome, "; using %s", stand_in);
	report_unknown(t, WARN_FONT, what, name->text, &known, NULL, buffer_string(&outcome));
	buffer_free(&outcome);
	table_free(&known, NULL);
}

static bool is_known_missing(const struct name *name)
{
	return name->font && name->font->is_missing;
}

static struct mount *mount_font(struct troff *t, int position, struct name *name, struct font *font)
{
	struct mount *mount = clear_position(t, position, name);

	mount->font = font;
	return mount;
}

/* NULL, with no message, if there is no such font. */
static struct mount *try_mount(struct troff *t, int position, struct name *name, struct name *file)
{
	if (is_known_missing(file))
		return NULL;
	if (is_described(t, file)) {
		struct mount *mount = clear_position(t, position, name);

		mount->file = file;
		return mount;
	}
	struct font *font = installed_font(t, file->text, false, false);

	return font ? mount_font(t, position, name, font) : NULL;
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

struct mount *fonts_mount(struct troff *t, int position, struct name *name, struct name *file)
{
	struct mount *mount = try_mount(t, position, name, file);

	if (mount)
		return mount;
	struct name *style = name_of(t, nearest_style(file->text));

	if (!t->dialect.foreign_driver)
		mount = try_mount(t, position, name, style);
	warn_of_missing(t, "font", file, mount ? style->text : NULL);
	return mount;
}

void fonts_mount_style(struct troff *t, int position, struct name *style)
{
	clear_position(t, position, style)->is_style = true;
}

struct mount *fonts_mount_fallback(struct troff *t, struct font *font)
{
	struct name *name = name_of(t, font->name);
	struct mount *mount = mounted_as(&t->fonts, name);

	return mount && mount->font == font ? mount
					    : mount_font(t, fonts_free_position(t), name, font);
}

static struct name *member_name(struct troff *t, const struct name *family,
				const struct name *style)
{
	struct buffer text = {0};

	buffer_printf(&text, "%s%s", family->text, style->text);
	struct name *name = name_intern(t, text.bytes, text.length);

	buffer_free(&text);
	return name;
}

/* NULL, with no message, if the family has no such member. */
static struct mount *find_member(struct troff *t, const struct name *style,
				 const struct name *family)
{
	struct name *name = member_name(t, family, style);
	struct mount *member = mounted_as(&t->fonts, name);

	if (member && !member->is_style)
		return member;
	if (is_known_missing(name))
		return NULL;
	if (is_described(t, name))
		return try_mount(t, fonts_free_position(t), name, name);
	struct font *font = installed_font(t, family->text, strchr(style->text, 'B') != NULL,
					   strchr(style->text, 'I') != NULL);

	return font ? mount_font(t, fonts_free_position(t), name, font) : NULL;
}

/*
 * What stands in for a style that a family lacks, or NULL. All families look alike on a terminal.
 */
static struct mount *do_without_member(struct troff *t, struct mount *style,
				       const struct name *family)
{
	struct name *name = member_name(t, family, style->name);
	const char *stand_in = style->is_plain_style ? style->name->text : NULL;

	if (is_described(t, member_name(t, family, name_of(t, "R"))) && !t->device->terminal) {
		warn_of_missing(t, "font", name, stand_in);
	} else if (!(style->is_plain_style && t->device->terminal) && !is_known_missing(name)) {
		report_warning(t, WARN_FONT, "no font family named '%s'; using %s", family->text,
			       style->is_plain_style || !t->env
				       ? t->fonts.default_family->text
				       : t->env->settings.type.family->text);
	}
	fonts_name_record(name)->is_missing = true;
	return style->is_plain_style ? style : NULL;
}

struct mount *fonts_member(struct troff *t, int position, const struct name *family)
{
	struct mount *mount = fonts_at(&t->fonts, position);

	if (!mount || !mount->is_style ||
	    (mount->is_plain_style && family == t->fonts.default_family))
		return mount;
	if (mount->member.family == family && mount->member.generation == t->fonts.generation)
		return mount->member.mount;
	struct mount *member = find_member(t, mount->name, family);

	if (!member)
		member = do_without_member(t, mount, family);
	mount->member.family = family;
	mount->member.generation = t->fonts.generation;
	return mount->member.mount = member;
}

struct mount *fonts_current(struct troff *t)
{
	const struct type *type = &t->env->settings.type;
	struct mount *mount = fonts_member(t, type->position, type->family);

	for (size_t i = 0; !mount && i < t->fonts.count; i++)
		mount = fonts_member(t, (int)i, t->fonts.default_family);
	if (!mount)
		report_fatal(t, "device '%s' has no font to set text in", t->device->name);
	return mount;
}

const char *fonts_current_style(struct troff *t)
{
	const struct mount *mount = fonts_at(&t->fonts, t->env->settings.type.position);

	return mount && mount->is_style && !(mount->is_plain_style && t->dialect.foreign_driver)
		       ? mount->name->text
		       : NULL;
}

int fonts_position(struct troff *t, struct name *name)
{
	if (strspn(name->text, "0123456789") == name->length) {
		long position = strtol(name->text, NULL, 10);

		if (fonts_at(&t->fonts, position))
			return (int)position;
		/* Manual pages ask for position 5 all the time, and on a terminal lose nothing. */
		report_warning(t, t->device->terminal ? WARN_RANGE : WARN_FONT,
			       "no font is mounted on position %s", name->text);
		return -1;
	}
	name = fonts_translate(name);
	const struct mount *mount = mounted_as(&t->fonts, name);

	if (!mount)
		mount = try_mount(t, fonts_free_position(t), name, name);
	if (!mount)
		warn_of_missing(t, "font", name, fonts_current(t)->name->text);
	return mount ? mount->position : -1;
}

bool fonts_exists(struct troff *t, struct name *name)
{
	const struct name *family = t->env->settings.type.family;

	name = fonts_translate(name);
	const struct mount *mount = mounted_as(&t->fonts, name);

	if (mount)
		return !mount->is_style || mount->is_plain_style || find_member(t, name, family);
	return !is_known_missing(name) &&
	       (is_described(t, name) || installed_font(t, name->text, false, false));
}

bool fonts_is_style(struct troff *t, struct name *name)
{
	const struct mount *mount = mounted_as(&t->fonts, fonts_translate(name));

	return mount && mount->is_style && !(mount->is_plain_style && t->dialect.foreign_driver);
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

int32_t fonts_valid_size(const struct troff *t, int32_t size)
{
	const struct fonts *fonts = &t->fonts;

	for (size_t i = 0; i < fonts->size_count; i++) {
		const struct size_range *range = &fonts->sizes[i];

		if (size > range->most)
			continue;
		if (size >= range->least)
			return size;
		if (i && !t->dialect.sizes_round_up && range->least - size >= size - range[-1].most)
			return range[-1].most;
		return range->least;
	}
	return fonts->sizes[fonts->size_count - 1].most;
}

struct tailoring_key {
	size_t kind;
	const void *first, *second;
};

struct tailored *fonts_tailor(struct troff *t, struct mount *mount, enum tailoring kind,
			      const void *first, const void *second)
{
	struct tailoring_key key = {kind, first, second};
	struct table_entry *entry = table_enter(&mount->tailoring, &key, sizeof key);

	if (!entry->value) {
		entry->value = memory_new(1, sizeof(struct tailored));
		budget_store(t, 8 * sizeof key);
	}
	budget_spend(t, sizeof key);
	fonts_changed(&t->fonts);
	return entry->value;
}

const struct tailored *fonts_tailored(const struct mount *mount, enum tailoring kind,
				      const void *first, const void *second)
{
	struct tailoring_key key = {kind, first, second};

	return mount->tailoring.count ? table_get(&mount->tailoring, &key, sizeof key) : NULL;
}

void fonts_set_up(struct troff *t)
{
	const struct device *device = t->device;
	struct fonts *fonts = &t->fonts;
	int position = 1;

	*fonts = (struct fonts){
		.default_family = name_of(t, device->family ? device->family : "T"),
		.previous = name_of(t, "P"),
		.underline_position = 2,
		.ligature_mode = 1,
		.kerns_described = !device->unkerned,
		.kerns_installed = true,
		.generation = 1,
	};
	fonts_set_sizes(fonts, device->sizes, device->size_count);
	for (size_t i = 0; i < device->style_count; i++)
		fonts_mount_style(t, position++, name_of(t, device->styles[i]));
	for (size_t i = 0; i < device->font_count; i++, position++) {
		if (!device->fonts[i])
			continue;
		struct mount *mount = clear_position(t, position, name_of(t, device->fonts[i]));

		mount->file = mount->name;
		/* So that families work on a device which, like the manual's, lists no styles. */
		mount->is_style = mount->is_plain_style =
			!device->style_count &&
			strcmp(nearest_style(device->fonts[i]), device->fonts[i]) == 0;
	}
}
