#include "drivers/face/drawing.h"

#include "common/font/description.h"

#include <stdlib.h>

enum { MOST_NUMBERS = 6, MOST_PARTS = 200, FURTHEST = 30000 };

static const double per_em = 1000;

/* Reads `,N,N...` to its end, as ems. Returns how many, or -1. */
static int read_numbers(const char *text, double numbers[MOST_NUMBERS])
{
	int count = 0;
	int32_t number;

	while (*text) {
		if (*text++ != ',' || count == MOST_NUMBERS ||
		    !description_decimal(&text, &number) || abs(number) > FURTHEST)
			return -1;
		numbers[count++] = number / per_em;
	}
	return count;
}

/* Counterclockwise, like the outer contours of the standard faces. */
static void add_box(struct outline *outline, const double *edges)
{
	outline_add(outline, (struct outline_step){OUTLINE_MOVE, {{edges[0], edges[1]}}});
	outline_add(outline, (struct outline_step){OUTLINE_LINE, {{edges[2], edges[1]}}});
	outline_add(outline, (struct outline_step){OUTLINE_LINE, {{edges[2], edges[3]}}});
	outline_add(outline, (struct outline_step){OUTLINE_LINE, {{edges[0], edges[3]}}});
	outline_add(outline, (struct outline_step){.kind = OUTLINE_CLOSE});
}

/* A negative radius turns the other way, and so makes a hole. */
static void add_disc(struct outline *outline, double x, double y, double radius)
{
	const double handle = 0.5523;
	struct outline_point from = {radius, 0};
	double turn = radius < 0 ? -1 : 1;

	outline_add(outline, (struct outline_step){OUTLINE_MOVE, {{x + radius, y}}});
	for (int i = 0; i < 4; i++) {
		struct outline_point to = {-turn * from.y, turn * from.x};

		outline_add(outline,
			    (struct outline_step){
				    OUTLINE_CURVE,
				    {{x + from.x + handle * to.x, y + from.y + handle * to.y},
				     {x + to.x + handle * from.x, y + to.y + handle * from.y},
				     {x + to.x, y + to.y}}});
		from = to;
	}
	outline_add(outline, (struct outline_step){.kind = OUTLINE_CLOSE});
}

/* `[FACE/]NAME,RIGHT,UP[,WIDE,TALL]`, which it cuts up. */
static bool add_glyph(struct outline *outline, char *text, const struct drawing_source *source)
{
	double numbers[MOST_NUMBERS] = {0, 0, 1, 1};
	char *after = text + strcspn(text, ",");
	int count = read_numbers(after, numbers);
	const struct face *face = source->face;

	*after = '\0';
	char *slash = strchr(text, '/');

	if (slash) {
		*slash = '\0';
		face = face_store_named(source->store, source->device, text, NULL);
	}
	unsigned index = face ? face_index_named(face, slash ? slash + 1 : text) : 0;

	if (!index || (count != 2 && count != 4))
		return false;
	outline_add_glyph(outline, face->freetype, index,
			  (struct outline_placing){numbers[2], numbers[3], numbers[0], numbers[1]});
	return true;
}

static bool is_open(const struct outline *outline)
{
	return outline->count && outline->steps[outline->count - 1].kind != OUTLINE_CLOSE;
}

static void close_contour(struct outline *outline)
{
	if (is_open(outline))
		outline_add(outline, (struct outline_step){.kind = OUTLINE_CLOSE});
}

/* Drops the contours that lie wholly above the small letters. */
static void remove_dots(struct outline *outline)
{
	size_t kept = 0;

	for (size_t start = 0, end = 0; end < outline->count; end++) {
		if (outline->steps[end].kind != OUTLINE_CLOSE)
			continue;
		struct outline contour = {.steps = outline->steps + start,
					  .count = end + 1 - start};
		struct outline_point least, most;

		outline_bounds(&contour, &least, &most);
		if (least.y < 0.45) {
			memmove(outline->steps + kept, contour.steps,
				contour.count * sizeof *contour.steps);
			kept += contour.count;
		}
		start = end + 1;
	}
	outline->count = kept;
}

static bool starts(const char *part, const char *word)
{
	return strncmp(part, word, strlen(word)) == 0;
}

static bool add_part(struct outline *outline, char *part, const struct drawing_source *source)
{
	double at[MOST_NUMBERS] = {0};
	int count = read_numbers(part + strcspn(part, ","), at);
	struct outline_step step = {OUTLINE_MOVE, {{at[0], at[1]}, {at[2], at[3]}, {at[4], at[5]}}};

	if (is_open(outline) &&
	    ((starts(part, "line,") && count == 2) || (starts(part, "curve,") && count == 6))) {
		step.kind = count == 2 ? OUTLINE_LINE : OUTLINE_CURVE;
		outline_add(outline, step);
		return true;
	}
	close_contour(outline);
	if (starts(part, "move,") && count == 2)
		outline_add(outline, step);
	else if (starts(part, "box,") && count == 4)
		add_box(outline, at);
	else if (starts(part, "disc,") && count == 3)
		add_disc(outline, at[0], at[1], at[2]);
	else if (strcmp(part, "undot") == 0)
		remove_dots(outline);
	else
		return starts(part, "glyph,") &&
		       add_glyph(outline, part + strlen("glyph,"), source);
	return true;
}

bool drawing_add(struct outline *outline, double *advance, const char *drawing,
		 const struct drawing_source *source)
{
	const char *cursor = drawing + 1;
	int32_t width = 0;
	bool sound = description_decimal(&cursor, &width) && abs(width) <= FURTHEST;

	*advance = sound ? width / per_em : 0;
	for (int parts = 0; sound && *cursor == ';' && parts < MOST_PARTS; parts++) {
		size_t length = strcspn(++cursor, ";");
		char *part = string_copy_part(cursor, length);

		sound = add_part(outline, part, source);
		free(part);
		cursor += length;
	}
	close_contour(outline);
	return sound && !*cursor;
}
