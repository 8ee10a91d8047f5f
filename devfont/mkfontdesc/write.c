/* Writes a description as the manual's §23.2 and groff_font(5) lay it out. */
#include "devfont/mkfontdesc/repertoire.h"

#include "common/font/system_font.h"
#include "common/text/glyph_name.h"

#include <math.h>
#include <stdlib.h>

enum { LONGEST_GLYPH_NAME = 64, MOST_UNITS = 1 << 28 };

static int32_t to_units(const struct repertoire *repertoire, double ems)
{
	const struct device *device = repertoire->source.device;
	double em = (double)device->unitwidth / device->sizescale * device->res / 72;

	/* The nudge keeps a width of exactly half a unit from falling either way. */
	return (int32_t)lround(fmax(-MOST_UNITS, fmin(ems * em * (1 + 1e-9), MOST_UNITS)));
}

void write_glyph_reference(const struct repertoire *repertoire, unsigned index, struct buffer *text)
{
	static const char plain[] =
		"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._";
	FT_Face face = repertoire->source.face->freetype;
	char name[LONGEST_GLYPH_NAME];

	if (!FT_Get_Glyph_Name(face, index, name, sizeof name) && name[0] &&
	    !name[strspn(name, plain)] && strlen(name) < sizeof name - 1)
		buffer_add_string(text, name);
	else
		buffer_printf(text, "#%u", index);
}

static bool leans(const struct repertoire *repertoire)
{
	return repertoire->font->slant != 0 ||
	       standard_face_transform(repertoire->standard).slant != 0;
}

static bool measure(const struct repertoire *repertoire, const struct entry *entry,
		    struct font_glyph *glyph)
{
	struct face_transform transform = standard_face_transform(repertoire->standard);
	struct outline outline = {0};
	struct outline_point least, most;
	double advance;
	bool sound = true;

	if (entry->drawing)
		sound = drawing_add(&outline, &advance, entry->drawing, &repertoire->source);
	else
		advance = outline_add_glyph(&outline, repertoire->source.face->freetype,
					    entry->index, OUTLINE_IN_PLACE);
	for (size_t i = 0; i < outline.count * 3; i++) {
		struct outline_point *point = &outline.steps[i / 3].points[i % 3];

		*point = (struct outline_point){point->x * transform.wide +
							point->y * transform.slant,
						point->y * transform.tall};
	}
	outline_bounds(&outline, &least, &most);
	outline_free(&outline);
	font_glyph_measure(
		glyph, leans(repertoire), to_units(repertoire, 1),
		&(struct glyph_ink){to_units(repertoire, advance * transform.wide),
				    to_units(repertoire, least.x), to_units(repertoire, least.y),
				    to_units(repertoire, most.x), to_units(repertoire, most.y)});
	return sound;
}

static void write_metrics(const struct font_glyph *glyph, struct buffer *text)
{
	const int32_t fields[] = {glyph->width,
				  glyph->height,
				  glyph->depth,
				  glyph->italic_correction,
				  glyph->left_italic_correction,
				  glyph->subscript_correction};
	size_t count = COUNT_OF(fields);

	while (count > 1 && !fields[count - 1])
		count--;
	for (size_t i = 0; i < count; i++) {
		buffer_add_byte(text, i ? ',' : '\t');
		buffer_add_number(text, fields[i]);
	}
}

static bool write_entry(const struct repertoire *repertoire, struct entry *entry,
			struct buffer *text)
{
	const char *name = entry->names.length ? buffer_string(&entry->names) : "--- ";
	struct font_glyph glyph = {0};

	if (!measure(repertoire, entry, &glyph)) {
		diag_error(NOWHERE, "this glyph cannot be drawn: %s", entry->drawing);
		return false;
	}
	buffer_add(text, name, strcspn(name, " "));
	write_metrics(&glyph, text);
	buffer_printf(text, "\t%d\t%d\t", glyph.type, entry->code);
	if (entry->drawing)
		buffer_add_string(text, entry->drawing);
	else
		write_glyph_reference(repertoire, entry->index, text);
	buffer_add_byte(text, '\n');
	while (*(name = strchr(name, ' ') + 1))
		buffer_printf(text, "%.*s\t\"\n", (int)strcspn(name, " "), name);
	return true;
}

static void write_ligatures(const struct repertoire *repertoire, unsigned offered,
			    struct buffer *text)
{
	struct buffer list = {0};
	const char *letters;

	for (uint32_t i = 0; (letters = glyph_ligature_letters(GLYPH_FIRST_LIGATURE + i)); i++) {
		if (offered >> i & 1 && repertoire_find(repertoire, GLYPH_FIRST_LIGATURE + i))
			buffer_printf(&list, " %s", letters);
	}
	if (list.length && !repertoire->font->monospaced)
		buffer_printf(text, "ligatures%s 0\n", buffer_string(&list));
	buffer_free(&list);
}

static void write_heading(const struct repertoire *repertoire, const struct heading *heading,
			  struct buffer *text)
{
	const struct face *face = repertoire->source.face;
	const struct font *font = repertoire->font;
	struct face_transform transform = standard_face_transform(repertoire->standard);
	double slant = font->slant + atan2(transform.slant, transform.tall) * 180 / M_PI;
	int32_t space = font_scale(font, (int32_t)(font->space_width * transform.wide),
				   font->device->unitwidth);

	buffer_printf(text, "# Written by mkfontdesc from %s for device %s.\nname %s\n", face->name,
		      font->device->name, heading->name);
	buffer_printf(text, "internalname %s\n",
		      repertoire->standard ? repertoire->standard->name : face->name);
	if (!face->index)
		buffer_printf(text, "file %s\n", face->path);
	buffer_add_string(text, "style ");
	system_font_describe_style(font, text);
	buffer_add_byte(text, '\n');
	if (space > 0)
		buffer_printf(text, "spacewidth %d\n", space);
	if (leans(repertoire))
		buffer_printf(text, "slant %.3g\n", slant);
	if (heading->special)
		buffer_add_string(text, "special\n");
	write_ligatures(repertoire, heading->ligatures, text);
}

bool write_description(const struct repertoire *repertoire, const struct heading *heading,
		       struct buffer *text)
{
	write_heading(repertoire, heading, text);
	buffer_add_string(text, "charset\n");
	for (size_t i = 0; i < repertoire->count; i++) {
		if (!write_entry(repertoire, &repertoire->entries[i], text))
			return false;
	}
	kerning_write(repertoire, text);
	return true;
}
