/*
 * The standard faces lack the letters of Vietnamese, of pinyin and of Indic transliteration, and a
 * letter borrowed from another face stands out in its word. So they are built from the face's own
 * letters and accents.
 */
#include "devfont/mkfontdesc/repertoire.h"

#include "common/text/unicode.h"

#include <math.h>

enum { CIRCUMFLEX = 0x302, DOTLESS_I = 0x131, DOTLESS_J = 0x237, MOST_MARKS = 3 };

enum position { ABOVE, BELOW, HORN };

static const uint32_t wanted[][2] = {
	{0x1A0, 0x1A1},   {0x1AF, 0x1B0},   {0x1CD, 0x1DC},   {0x1E0C, 0x1E0D},
	{0x1E24, 0x1E25}, {0x1E36, 0x1E37}, {0x1E40, 0x1E47}, {0x1E5A, 0x1E5B},
	{0x1E62, 0x1E63}, {0x1E6C, 0x1E6D}, {0x1E92, 0x1E93}, {0x1EA0, 0x1EF9},
};

/* A combining mark and the spacing glyph that serves for it. The hook is a cedilla upside down. */
static const struct accent {
	uint32_t mark, spacing;
	enum position position;
	double wide, tall;
} accents[] = {
	{0x300, '`', ABOVE, 1, 1},         {0x301, 0xB4, ABOVE, 1, 1},
	{0x302, 0x2C6, ABOVE, 1, 1},       {0x303, 0x2DC, ABOVE, 1, 1},
	{0x304, 0xAF, ABOVE, 1, 1},        {0x306, 0x2D8, ABOVE, 1, 1},
	{0x307, 0x2D9, ABOVE, 1, 1},       {0x308, 0xA8, ABOVE, 1, 1},
	{0x309, 0xB8, ABOVE, 0.85, -0.85}, {0x30C, 0x2C7, ABOVE, 1, 1},
	{0x31B, ',', HORN, 0.85, 0.85},    {0x323, 0x2D9, BELOW, 1, 1},
};

/* All in ems. */
struct ink {
	struct outline_point least, most;
	double advance;
};

struct building {
	const struct repertoire *repertoire;
	struct buffer drawing;
	struct ink letter; /* with no accent at all */
	double top;        /* of what stands so far */
	uint32_t last_above;
	double lean; /* how far right the face goes for each em upwards */
};

static const struct entry *own_glyph(const struct repertoire *repertoire, uint32_t character)
{
	const struct entry *entry = repertoire_find(repertoire, character);

	return entry && entry->index ? entry : NULL;
}

static struct ink ink_of(const struct repertoire *repertoire, const struct entry *entry,
			 double wide, double tall)
{
	struct outline outline = {0};
	struct ink ink;

	ink.advance = outline_add_glyph(&outline, repertoire->source.face->freetype, entry->index,
					(struct outline_placing){wide, tall, 0, 0});
	outline_bounds(&outline, &ink.least, &ink.most);
	outline_free(&outline);
	return ink;
}

static long thousandths(double ems)
{
	return lround(ems * 1000);
}

static void add_part(struct building *building, const struct entry *entry,
		     struct outline_placing at)
{
	buffer_add_string(&building->drawing, ";glyph,");
	write_glyph_reference(building->repertoire, entry->index, &building->drawing);
	buffer_printf(&building->drawing, ",%ld,%ld", thousandths(at.right), thousandths(at.up));
	if (at.wide != 1 || at.tall != 1)
		buffer_printf(&building->drawing, ",%ld,%ld", thousandths(at.wide),
			      thousandths(at.tall));
}

/* Where the letter's axis passes a height. */
static double axis_at(const struct building *building, double y)
{
	const struct ink *letter = &building->letter;

	return (letter->least.x + letter->most.x) / 2 +
	       building->lean * (y - (letter->least.y + letter->most.y) / 2);
}

/* The middle of the bottom of an accent that is `size` large. */
static struct outline_point foot_of(const struct building *building, const struct accent *accent,
				    struct outline_point size)
{
	const struct ink *letter = &building->letter;
	bool slim = accent->mark == 0x300 || accent->mark == 0x301 || accent->mark == 0x309;
	double y = building->top + (building->last_above ? 0.025 : 0.05);
	double aside = 0;

	if (accent->position == HORN) {
		/* With no serif to sit on, it must stand clear of the stem. */
		y = letter->most.y - size.y / 2;
		aside = (letter->most.x - letter->least.x) / 2 +
			size.x * (building->repertoire->font->sans ? 0.25 : -0.2);
	} else if (accent->position == BELOW) {
		y = -0.08 - size.y;
		aside = letter->least.y < -0.1 ? 0.14 : 0;
	} else if (building->last_above == CIRCUMFLEX && slim) {
		y = building->top - 0.06;
		aside = 0.16;
	}
	return (struct outline_point){axis_at(building, y + size.y / 2) + aside, y};
}

static bool add_accent(struct building *building, uint32_t mark)
{
	const struct accent *accent = accents;

	while (accent < accents + COUNT_OF(accents) - 1 && accent->mark != mark)
		accent++;
	const struct entry *entry = own_glyph(building->repertoire, accent->spacing);

	if (accent->mark != mark || !entry)
		return false;
	/* Room is scarce over a capital or another accent. */
	double tall = accent->tall * (accent->position == ABOVE && building->top > 0.6 ? 0.85 : 1);
	struct ink ink = ink_of(building->repertoire, entry, accent->wide, tall);
	struct outline_point size = {ink.most.x - ink.least.x, ink.most.y - ink.least.y};
	struct outline_point foot = foot_of(building, accent, size);

	add_part(building, entry,
		 (struct outline_placing){accent->wide, tall, foot.x - size.x / 2 - ink.least.x,
					  foot.y - ink.least.y});
	if (accent->position == ABOVE) {
		building->top = foot.y + size.y;
		building->last_above = mark;
	}
	return true;
}

static bool is_above(uint32_t mark)
{
	return mark < 0x315;
}

/* Starts from the face's own accented letter where it has one, and strikes that mark out. */
static bool add_letter(struct building *building, uint32_t letter, uint32_t *marks, size_t count)
{
	const struct repertoire *repertoire = building->repertoire;
	size_t first = count;

	while (first && !is_above(marks[first - 1]))
		first--;
	const struct entry *plain =
		own_glyph(repertoire, first && letter == 'i' ? DOTLESS_I : letter);
	const struct entry *accented =
		first ? own_glyph(repertoire, unicode_compose(letter, marks[first - 1])) : NULL;

	if (!plain)
		return false;
	const struct entry *start = accented ? accented : plain;

	building->letter = ink_of(repertoire, plain, 1, 1);
	building->top = ink_of(repertoire, start, 1, 1).most.y;
	if (accented) {
		building->last_above = marks[first - 1];
		marks[first - 1] = 0;
	}
	buffer_printf(&building->drawing, "@%ld", thousandths(building->letter.advance));
	add_part(building, start, OUTLINE_IN_PLACE);
	return true;
}

static void build(struct repertoire *repertoire, uint32_t character)
{
	struct building building = {repertoire, .lean = tan(repertoire->font->slant * M_PI / 180)};
	uint32_t marks[MOST_MARKS]; /* the outermost first */
	size_t count = 0;
	uint32_t letter = character;

	while (count < MOST_MARKS && unicode_decompose(letter, &letter, &marks[count]))
		count++;
	bool whole = add_letter(&building, character == DOTLESS_J ? 'j' : letter, marks, count);

	while (whole && count--)
		whole = !marks[count] || add_accent(&building, marks[count]);
	if (character == DOTLESS_J)
		buffer_add_string(&building.drawing, ";undot");
	if (whole)
		repertoire_add_drawn(repertoire, character, buffer_string(&building.drawing));
	buffer_free(&building.drawing);
}

void accents_add(struct repertoire *repertoire)
{
	if (!repertoire_find(repertoire, DOTLESS_J))
		build(repertoire, DOTLESS_J);
	for (size_t i = 0; i < COUNT_OF(wanted); i++) {
		for (uint32_t character = wanted[i][0]; character <= wanted[i][1]; character++) {
			if (!repertoire_find(repertoire, character))
				build(repertoire, character);
		}
	}
}
