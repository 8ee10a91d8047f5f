/* Finds the pictures that a document names, and works out where each dialect puts them. */
#include "common/base/buffer.h"
#include "common/base/utf8.h"
#include "common/system/confine.h"
#include "drivers/control/words.h"
#include "drivers/page/run.h"

#include <math.h>
#include <stdlib.h>
#include <sys/stat.h>

/* In points. */
#define LABEL_SIZE 8
#define LABEL_MARGIN 4
#define UNKNOWN_SIDE 72
#define SIDE_MIN 0.01
#define SIDE_MAX (10.0 * PAPER_SIDE_MAX)

enum { LABEL_MAX = 200 };

void pictures_begin(struct run *run)
{
	const struct page_options *options = run->options;

	for (size_t i = 0; i < options->picture_path.count; i++) {
		search_path_add(&run->picture_path, options->picture_path.directories[i]);
		search_path_add(&run->picture_roots, options->picture_path.directories[i]);
	}
	confine_add_inputs(&run->picture_path, &run->picture_roots, options->files,
			   options->file_count);
}

static void free_typeface(void *typeface)
{
	typeface_free(typeface);
}

void pictures_free(struct run *run)
{
	search_path_free(&run->picture_path);
	search_path_free(&run->picture_roots);
	table_free(&run->label_typefaces, free_typeface);
}

char *pictures_find(struct run *run, const char *name)
{
	char *path = search_path_find(&run->picture_path, name);
	struct place place = run->state->place;
	struct stat status;

	if (!path) {
		char *where = search_path_describe(&run->picture_path);

		diag_error(place, "cannot find '%s' (looked in %s)", name,
			   *name == '/' ? "/" : where);
		free(where);
	} else if (run->options->untrusted && !confine_allows(&run->picture_roots, path)) {
		diag_error(place, "--untrusted forbids '%s', which is outside the document's tree",
			   name);
	} else if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
		diag_error(place, "cannot read '%s': it is not a regular file", name);
	} else {
		return path;
	}
	free(path);
	return NULL;
}

static struct typeface *label_typeface(struct run *run)
{
	struct device *device = run->state->device;
	struct table_entry *entry = table_enter(&run->label_typefaces, &device, sizeof device);

	if (!entry->value)
		entry->value = typeface_new(device, font_exists(device, "R") ? "R" : "TR");
	typeface_open(entry->value, run->state->place);
	return entry->value;
}

static int32_t device_units(const struct run *run, double points)
{
	return (int32_t)fmax(-PARSER_DISTANCE_MAX, fmin(points / run->unit, PARSER_DISTANCE_MAX));
}

/* As much of the name as fits, in the top left corner. */
static void paint_label(struct run *run, const char *name, struct box box)
{
	struct placed_glyph glyphs[LABEL_MAX];
	struct glyph_run label = {label_typeface(run), glyphs, 0};
	struct parser_state state = *run->state;
	char *clean = words_clean(name);
	const char *end = clean + strlen(clean);
	double x = box.left + LABEL_MARGIN;

	state.size = (int32_t)fmin((double)LABEL_SIZE * state.device->sizescale, INT32_MAX);
	state.height = state.slant = 0;
	state.v = device_units(run, run->sheet_top + box.top + LABEL_MARGIN + LABEL_SIZE);
	for (const char *next = clean;
	     label.typeface->font && next < end && label.count < LABEL_MAX;) {
		const char *start = next;

		if (utf8_next(&next, end) == ' ') {
			x += LABEL_SIZE / 4.0;
			continue;
		}
		struct glyph *glyph =
			typeface_glyph_named(label.typeface, start, (size_t)(next - start));

		glyphs[label.count++] = (struct placed_glyph){glyph, device_units(run, x), false};
		x += glyph_width(glyph, state.size) * run->unit;
		if (x > box.right - LABEL_MARGIN - LABEL_SIZE)
			break;
	}
	if (label.count)
		run_paint_text(run, &state, &label);
	free(clean);
}

/* Takes over `name`. Where the picture cannot be used, `path` is NULL after a message. */
static struct page_picture open_picture(struct run *run, char *name)
{
	struct page_picture picture = {.name = name, .place = run->state->place};
	char *path = pictures_find(run, name);
	const char *fault = path ? picture_size_read(path, &picture.size) : NULL;
	bool is_program = !picture_has_pixels(picture.size.format);

	if (fault)
		diag_error(picture.place, "cannot use the picture '%s': %s", name, fault);
	else if (is_program && run->options->untrusted)
		diag_error(picture.place,
			   "--untrusted forbids EPS, PDF and SVG pictures such as '%s'", name);
	else
		picture.path = path;
	if (!picture.path)
		free(path);
	if (!path || fault)
		picture.size = (struct picture_size){.right = UNKNOWN_SIDE, .top = UNKNOWN_SIDE};
	return picture;
}

static bool is_sane_side(double side)
{
	return side >= SIDE_MIN && side <= SIDE_MAX;
}

/* Paints the picture, or else a frame with its name, and frees it. */
static void paint_picture(struct run *run, struct page_picture *picture, struct box box)
{
	picture->box = box;
	if (!is_sane_side(box.right - box.left) || !is_sane_side(box.bottom - box.top)) {
		diag_error(picture->place,
			   "the picture '%s' is to be empty, or past the limit of "
			   "%.0f points",
			   picture->name, SIDE_MAX);
	} else {
		run_tag(run, true);
		if (!picture->path || !run->painter->picture(run->context, picture)) {
			run_paint_box(run, box, (struct colour){0}, false);
			paint_label(run, picture->name, box);
		}
		navigation_cover(&run->navigation, box, picture->place);
	}
	free((char *)picture->name);
	free((char *)picture->path);
}

/* A side that is not given follows from the picture's own shape. */
static struct point complete_size(const struct picture_size *size, double width, double height)
{
	struct point natural = {size->right - size->left, size->top - size->bottom};

	if (width <= 0 && height <= 0)
		return natural;
	return (struct point){width > 0 ? width : height * natural.x / natural.y,
			      height > 0 ? height : width * natural.y / natural.x};
}

static void paint_standing(struct run *run, struct page_picture *picture, double width,
			   double height)
{
	struct point size = complete_size(&picture->size, width * run->unit, height * run->unit);
	struct point at = run_position(run);

	paint_picture(run, picture, (struct box){at.x, at.y - size.y, at.x + size.x, at.y});
}

/* WIDTH HEIGHT FILE */
bool pictures_take_own(struct run *run, const char *arguments)
{
	double sides[2];

	if (!words_numbers(&arguments, sides, COUNT_OF(sides)) || words_at_end(&arguments))
		return false;
	if (run_mark(run)) {
		struct page_picture picture = open_picture(run, words_trimmed(arguments));

		paint_standing(run, &picture, sides[0], sides[1]);
	}
	return true;
}

/* FILE LLX LLY URX URY WIDTH [HEIGHT] */
bool pictures_take_import(struct run *run, const char *arguments)
{
	char *name = words_next_quoted(&arguments);
	double numbers[5];
	double height;
	bool well_formed = words_numbers(&arguments, numbers, COUNT_OF(numbers)) &&
			   is_sane_side(numbers[2] - numbers[0]) &&
			   is_sane_side(numbers[3] - numbers[1]);

	if (!well_formed || !run_mark(run)) {
		free(name);
		return well_formed;
	}
	struct page_picture picture = open_picture(run, name);

	if (!words_numbers(&arguments, &height, 1))
		height = 0;

	/* The box selects a part only of EPS. Any other picture is stretched to the box's shape. */
	if (picture.size.format == PICTURE_EPS || !picture.path)
		picture.size = (struct picture_size){picture.size.format, numbers[0], numbers[1],
						     numbers[2],          numbers[3], UPRIGHT};
	else if (height <= 0)
		height = numbers[4] * (numbers[3] - numbers[1]) / (numbers[2] - numbers[0]);
	paint_standing(run, &picture, numbers[4], height);
	return true;
}

/* In points, and 0 if there is none. `plain` is the points in a number with no scale indicator. */
static double read_length(const struct run *run, const char **cursor, double plain)
{
	double points = 0;

	control_read_length(run->state, cursor, plain, &points);
	return points;
}

/* FILE -L|-C|-R WIDTH [HEIGHT [LINE-LENGTH]], hanging from the current position. */
bool pictures_take_pdfpic(struct run *run, const char *arguments)
{
	if (words_at_end(&arguments))
		return false;
	if (!run_mark(run))
		return true;
	struct page_picture picture = open_picture(run, words_next_quoted(&arguments));
	char *alignment = words_next(&arguments);
	double share = strcmp(alignment, "-C") == 0 ? 0.5 : strcmp(alignment, "-R") == 0;
	double width = read_length(run, &arguments, 1);
	double height = read_length(run, &arguments, 1);
	double line_length = read_length(run, &arguments, 1);
	struct point size = complete_size(&picture.size, width, height);
	struct point at = run_position(run);

	free(alignment);
	at.x += share * fmax(0, line_length - size.x);
	paint_picture(run, &picture, (struct box){at.x, at.y, at.x + size.x, at.y + size.y});
	return true;
}

/* The box, before it is turned about its centre, of a picture that `flags` fit into a frame. */
static struct box fit_in_frame(const struct picture_size *natural, struct box frame,
			       const char *flags, double degrees)
{
	struct point size = complete_size(natural, 0, 0);
	double cosine = fabs(cos(degrees * M_PI / 180));
	double sine = fabs(sin(degrees * M_PI / 180));
	struct point room = {frame.right - frame.left, frame.bottom - frame.top};
	struct point turned = {size.x * cosine + size.y * sine, size.x * sine + size.y * cosine};
	struct point scale = {room.x / turned.x, room.y / turned.y};

	if (!strchr(flags, 's'))
		scale.x = scale.y = fmin(scale.x, scale.y);
	double across = strchr(flags, 'l') ? 0 : strchr(flags, 'r') ? 1 : 0.5;
	double down = strchr(flags, 't') ? 0 : strchr(flags, 'b') ? 1 : 0.5;
	struct point centre = {frame.left + across * room.x + (0.5 - across) * turned.x * scale.x,
			       frame.top + down * room.y + (0.5 - down) * turned.y * scale.y};
	struct point half = {size.x * (sine > cosine ? scale.y : scale.x) / 2,
			     size.y * (sine > cosine ? scale.x : scale.y) / 2};

	return (struct box){centre.x - half.x, centre.y - half.y, centre.x + half.x,
			    centre.y + half.y};
}

static double read_angle(const char *flags)
{
	const char *angle = strchr(flags, 'a');
	double degrees;

	if (!angle)
		return 0;
	angle++;
	return words_numbers(&angle, &degrees, 1) ? degrees : 90;
}

static void paint_framed(struct run *run, char *name, struct box frame, const char *flags)
{
	struct page_picture picture = open_picture(run, name);
	double degrees = read_angle(flags);
	struct box box = picture.path ? fit_in_frame(&picture.size, frame, flags, degrees) : frame;
	struct point centre = {(box.left + box.right) / 2, (box.top + box.bottom) / 2};
	bool turned = picture.path && degrees != 0 && run_begin_rotation(run, centre, degrees);

	if (strchr(flags, 'w'))
		run_paint_box(run, box, (struct colour){COLOUR_GREY, {COLOUR_FULL}}, true);
	paint_picture(run, &picture, box);
	if (strchr(flags, 'o'))
		run_paint_box(run, box, (struct colour){0}, false);
	if (turned)
		run_end_rotation(run);
}

/* OFFSET:INDENT:LINE-LENGTH:TO-TRAP:FILE:HEIGHT,WIDTH,DOWN,RIGHT:FLAGS: */
bool pictures_take_framed(struct run *run, const char *arguments)
{
	double layout[4];
	double given[4];

	for (size_t i = 0; i < COUNT_OF(layout); i++) {
		layout[i] = read_length(run, &arguments, run->unit);
		if (!words_take(&arguments, ":"))
			return false;
	}
	const char *name = arguments;
	size_t name_length = strcspn(name, ":(");

	arguments += strcspn(name, ":");
	if (!words_take(&arguments, ":"))
		return false;
	for (size_t i = 0; i < COUNT_OF(given); i++) {
		given[i] = read_length(run, &arguments, 72);
		words_take(&arguments, ",");
	}
	struct box frame = {.left = layout[0] + layout[1] + given[3],
			    .top = run_position(run).y + given[2]};

	frame.right = frame.left + (given[1] > 0 ? given[1] : layout[2]);
	frame.bottom = frame.top + (given[0] > 0 ? given[0] : layout[3]);
	if (run_mark(run))
		paint_framed(run, string_copy_part(name, name_length), frame, arguments);
	return true;
}
