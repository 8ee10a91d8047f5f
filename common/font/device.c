#include "common/font/device.h"

#include "common/base/buffer.h"
#include "common/font/description.h"
#include "common/font/font_catalogue.h"
#include "common/font/font_tables.h"
#include "common/system/paper.h"

#include <stdlib.h>

enum { MOST_UNITS = 10000000, MOST_FONTS = 10000, POINTS_PER_INCH = 72 };

struct device_reader {
	struct description file;
	struct device *device;
	size_t size_capacity;
};

void device_add_default_path(struct search_path *font_path, bool environment)
{
	if (environment)
		search_path_add_list(font_path, getenv("GROFF_FONT_PATH"));
	search_path_add_data(font_path, "font");
}

const char *device_setting(const struct device *device, const char *keyword)
{
	return table_get(&device->settings, keyword, strlen(keyword));
}

/* The next word of a list that may run over several lines. */
static char *list_word(struct description *file)
{
	char *word = description_word(file);

	while (!word || word[0] == '#') {
		if (!description_next_line(file))
			return NULL;
		word = description_word(file);
	}
	return word;
}

static bool read_fonts(struct device_reader *reader)
{
	struct device *device = reader->device;
	int32_t count;

	if (!description_number(list_word(&reader->file), 0, MOST_FONTS, &count)) {
		diag_error(reader->file.place, "'fonts' must start with a count of at most %d",
			   MOST_FONTS);
		return false;
	}
	device->fonts = memory_resize(device->fonts, (size_t)count + 1, sizeof *device->fonts);
	for (device->font_count = 0; device->font_count < (size_t)count;) {
		char *name = list_word(&reader->file);

		if (!name) {
			diag_error(reader->file.place, "the file ends inside the list of fonts");
			return false;
		}
		device->fonts[device->font_count++] = strcmp(name, "0") == 0 ? NULL : name;
	}
	return true;
}

static bool parse_size_range(const char *word, struct size_range *range)
{
	if (!description_decimal(&word, &range->least) || range->least < 1)
		return false;
	range->most = range->least;
	return !*word || (*word == '-' &&
			  description_number(word + 1, range->least, INT32_MAX, &range->most));
}

static int compare_ranges(const void *left, const void *right)
{
	return ((const struct size_range *)left)->least - ((const struct size_range *)right)->least;
}

static bool read_sizes(struct device_reader *reader)
{
	struct device *device = reader->device;
	const char *word;

	device->size_count = 0;
	while ((word = list_word(&reader->file)) && strcmp(word, "0") != 0) {
		RESERVE(device->sizes, reader->size_capacity, device->size_count + 1);
		if (!parse_size_range(word, &device->sizes[device->size_count++])) {
			diag_error(reader->file.place, "'%s' is not a size or a range of sizes",
				   word);
			return false;
		}
	}
	if (!word || !device->size_count) {
		diag_error(reader->file.place, "'sizes' must list some sizes and end with 0");
		return false;
	}
	qsort(device->sizes, device->size_count, sizeof *device->sizes, compare_ranges);
	return true;
}

static bool read_styles(struct device_reader *reader)
{
	struct device *device = reader->device;
	size_t capacity = 0;

	device->style_count = 0;
	for (char *word; (word = description_word(&reader->file)) && word[0] != '#';) {
		RESERVE(device->styles, capacity, device->style_count + 1);
		device->styles[device->style_count++] = word;
	}
	return true;
}

static bool read_alias(struct device_reader *reader)
{
	const char *name = description_word(&reader->file);
	char *font = description_word(&reader->file);

	if (font)
		table_enter(&reader->device->aliases, name, strlen(name))->value = font;
	else
		diag_error(reader->file.place, "'alias' needs a name and a font");
	return font;
}

/* A size by name, as length,width, or from the first line of a file. */
static bool find_paper(const char *word, struct paper *paper)
{
	struct description file;

	if (paper_parse(word, paper))
		return true;
	char *path = search_path_find(&(struct search_path){0}, word);
	bool found = false;

	if (path && description_read(&file, path)) {
		found = description_next_line(&file) && paper_parse(description_rest(&file), paper);
		free(file.text);
	}
	free(path);
	return found;
}

static int points_to_units(const struct device *device, double points)
{
	double units = points * device->res / POINTS_PER_INCH + 0.5;

	return units < INT32_MAX ? (int)units : INT32_MAX;
}

static bool read_paper(struct device_reader *reader)
{
	struct paper paper;

	for (const char *word; (word = description_word(&reader->file));) {
		if (find_paper(word, &paper)) {
			reader->device->paper_width = points_to_units(reader->device, paper.width);
			reader->device->paper_length =
				points_to_units(reader->device, paper.length);
			return true;
		}
	}
	diag_error(reader->file.place, "'papersize' names no known paper size");
	return false;
}

static bool read_number(struct device_reader *reader, const char *keyword, int *number,
			int32_t most)
{
	if (description_number(description_word(&reader->file), 1, most, number))
		return true;
	diag_error(reader->file.place, "'%s' needs a number from 1 to %d", keyword, most);
	return false;
}

static bool read_parameter(struct device_reader *reader, const char *keyword)
{
	struct device *device = reader->device;
	const struct {
		const char *keyword;
		int *number;
		int32_t most;
	} numbers[] = {
		{"res", &device->res, MOST_UNITS},
		{"hor", &device->hor, MOST_UNITS},
		{"vert", &device->vert, MOST_UNITS},
		{"unitwidth", &device->unitwidth, MOST_UNITS},
		{"sizescale", &device->sizescale, MOST_UNITS},
		{"paperwidth", &device->paper_width, INT32_MAX},
		{"paperlength", &device->paper_length, INT32_MAX},
	};

	for (size_t i = 0; i < COUNT_OF(numbers); i++) {
		if (strcmp(keyword, numbers[i].keyword) == 0)
			return read_number(reader, keyword, numbers[i].number, numbers[i].most);
	}
	if (strcmp(keyword, "fonts") == 0)
		return read_fonts(reader);
	if (strcmp(keyword, "sizes") == 0)
		return read_sizes(reader);
	if (strcmp(keyword, "styles") == 0)
		return read_styles(reader);
	if (strcmp(keyword, "papersize") == 0)
		return read_paper(reader);
	if (strcmp(keyword, "family") == 0)
		device->family = description_word(&reader->file);
	return true;
}

static bool read_lines(struct device_reader *reader)
{
	struct description *file = &reader->file;

	while (description_next_line(file)) {
		const char *keyword = description_word(file);

		if (!keyword || keyword[0] == '#')
			continue;
		if (strcmp(keyword, "charset") == 0)
			break;
		if (strcmp(keyword, "alias") == 0) {
			if (!read_alias(reader))
				return false;
			continue;
		}
		struct table_entry *setting =
			table_enter(&reader->device->settings, keyword, strlen(keyword));

		free(setting->value);
		setting->value = string_copy(description_rest(file));
		if (!read_parameter(reader, keyword))
			return false;
	}
	return true;
}

static bool is_complete(const struct device_reader *reader)
{
	static const char *const needed[] = {"res", "unitwidth", "sizes", "fonts"};

	for (size_t i = 0; i < COUNT_OF(needed); i++) {
		if (!device_setting(reader->device, needed[i])) {
			diag_error((struct place){reader->file.place.file, 0},
				   "this device description has no '%s' line", needed[i]);
			return false;
		}
	}
	return true;
}

static void set_flags(struct device *device)
{
	const char *driver = device_setting(device, "postpro");

	device->tcommand = device_setting(device, "tcommand");
	device->unicode = device_setting(device, "unicode");
	device->unscaled_charwidths = device_setting(device, "unscaled_charwidths");
	device->use_charnames_in_special = device_setting(device, "use_charnames_in_special");
	device->reflows = device_setting(device, "reflows");
	device->terminal =
		device_setting(device, "terminal") || (driver && strstr(driver, "grotty"));
	device->classic = device_setting(device, "classic") || !driver;
	device->unkerned = device_setting(device, "unkerned");
}

static struct device *read_device(const struct search_path *font_path, const char *name,
				  const char *path)
{
	struct device_reader reader = {0};

	if (!description_read(&reader.file, path))
		return NULL;
	reader.device = memory_new(1, sizeof *reader.device);
	*reader.device = (struct device){.name = string_copy(name),
					 .font_path = font_path,
					 .hor = 1,
					 .vert = 1,
					 .sizescale = 1,
					 .text = reader.file.text};
	if (!read_lines(&reader) || !is_complete(&reader)) {
		device_close(reader.device);
		return NULL;
	}
	set_flags(reader.device);
	return reader.device;
}

struct device *device_open(const struct search_path *font_path, const char *name)
{
	char *path = description_find(font_path, name, "DESC");

	if (!path) {
		char *places = search_path_describe(font_path);

		diag_error(NOWHERE, "no device named '%s': looked for dev%s/DESC in %s", name, name,
			   places);
		free(places);
		return NULL;
	}
	struct device *device = read_device(font_path, name, path);

	free(path);
	return device;
}

static void free_font(void *font)
{
	font_free(font);
}

void device_close(struct device *device)
{
	if (!device)
		return;
	table_free(&device->loaded, free_font);
	table_free(&device->system_fonts, NULL);
	font_catalogue_free(device->catalogue);
	table_free(&device->aliases, NULL);
	table_free(&device->settings, free);
	free(device->sizes);
	free(device->fonts);
	free(device->styles);
	free(device->name);
	free(device->text);
	free(device);
}
