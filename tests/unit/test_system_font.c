/* Installed fonts: the URW faces, EB Garamond and Noto CJK. */
#include "common/base/cli.h"
#include "common/font/font_catalogue.h"
#include "common/font/system_face.h"
#include "common/font/system_font.h"
#include "tests/unit/check.h"

#include <stdlib.h>

static struct search_path font_path;
static struct device *device;

static const char *name_of(const struct font *font)
{
	return font ? font->name : NULL;
}

static const char *found(const char *name, bool bold, bool italic)
{
	return name_of(system_font_open(device, name, bold, italic));
}

static void finds_faces_by_any_name(void)
{
	CHECK_STRING(found("nimbus  roman", false, false), "NimbusRoman-Regular");
	CHECK_STRING(found("Nimbus Roman", true, true), "NimbusRoman-BoldItalic");
	CHECK_STRING(found("NimbusSans-Bold", false, true), "NimbusSans-BoldItalic");
	CHECK_STRING(found("URW Bookman", true, false), "URWBookman-Demi");
	CHECK_STRING(found("EB Garamond", false, true), "EBGaramond12-Italic");
	CHECK_STRING(found("EB Garamond 08 Regular", false, false), "EBGaramond08-Regular");
	CHECK_STRING(found("Nimbus Romanesque", false, false), NULL);
	CHECK_STRING(found("", false, false), NULL);
}

static void opens_files(void)
{
	struct font *japanese = system_font_open(device, "Noto Serif CJK JP", false, false);
	struct font *korean = system_font_open(device, "Noto Serif CJK KR", false, false);
	struct buffer member = {0};

	buffer_printf(&member, "%s:%d", korean->system->path, korean->system->index);
	CHECK(korean != japanese);
	CHECK(system_font_open(device, buffer_string(&member), false, false) == korean);
	CHECK_STRING(found(buffer_string(&member), true, false), "NotoSerifCJKkr-Bold");
	CHECK_STRING(found("../fonts/devgnu/TR", false, false), NULL);
	CHECK_STRING(found("/dev/zero", false, false), NULL);
	buffer_free(&member);
}

static void check_times(struct font *font)
{
	const struct font_glyph *a = font_glyph_unicode(font, 'A');

	CHECK_EQUAL(font_scale(font, a->width, 1000), 722);
	CHECK_EQUAL(font_scale(font, a->height, 1000), 674);
	CHECK_EQUAL(font_scale(font, font->space_width, 1000), 250);
	CHECK(font_scale(font, font_kern(font, a, font_glyph_unicode(font, 'V')), 1000) < -100);
	CHECK(font_glyph_numbered(font, a->code) == a);
	CHECK(font_glyph_unicode(font, 0x2010) == font_glyph_unicode(font, '-'));
	CHECK(!font_glyph_unicode(font, 0x5B57) && !font_glyph_numbered(font, 70000));
}

static void measures_every_format(void)
{
	size_t count;
	const struct installed_face *faces =
		font_catalogue_faces(font_catalogue_of(device), &count);
	int type1 = 0;

	check_times(system_font_open(device, "Nimbus Roman", false, false));
	for (size_t i = 0; i < count; i++) {
		if (strstr(faces[i].path, "/NimbusRoman-Regular.t1")) {
			struct font *font = system_font_open(device, faces[i].path, false, false);

			CHECK_STRING(font->name, "NimbusRoman-Regular~2");
			check_times(font);
			type1++;
		}
	}
	CHECK_EQUAL(type1, 1);
}

static void shapes_with_features(void)
{
	struct font *font = system_font_open(device, "Nimbus Roman", false, false);
	const uint32_t text[] = {'f', 'i', 'e', 0x301, 'A', 'V'};
	struct shaping shaping = {0};

	system_font_shape(font, "", text, COUNT_OF(text), &shaping);
	CHECK_EQUAL(shaping.count, 4);
	CHECK(shaping.glyphs[0].glyph == font_glyph_unicode(font, 0xFB01));
	CHECK(shaping.glyphs[1].glyph == font_glyph_unicode(font, 0xE9));
	CHECK(shaping.glyphs[1].cluster == 2 && shaping.glyphs[2].cluster == 4);
	CHECK(system_font_kerning(&shaping.glyphs[2]) < 0);
	system_font_shape(font, "-liga,-kern", text, COUNT_OF(text), &shaping);
	CHECK_EQUAL(shaping.count, 5);
	CHECK_EQUAL(system_font_kerning(&shaping.glyphs[3]), 0);
	CHECK(!system_font_has_feature(font, "smcp"));

	font = system_font_open(device, "EB Garamond", false, false);
	CHECK(system_font_has_feature(font, "smcp"));
	system_font_shape(font, "+smcp", text, 1, &shaping);
	CHECK(shaping.glyphs[0].glyph != font_glyph_unicode(font, 'f'));
	free(shaping.glyphs);
}

static void falls_back_in_style(void)
{
	const struct font *serif =
		system_font_covering(device, (uint32_t[]){0x5B57}, 1, font_open(device, "TR"));
	const struct font *sans =
		system_font_covering(device, (uint32_t[]){0x5B57}, 1, font_open(device, "HB"));

	CHECK(!serif->sans && !serif->bold);
	CHECK(sans->sans && sans->bold);
	CHECK(!system_font_covering(device, (uint32_t[]){0x10FFFF}, 1, font_open(device, "TR")));
}

static void a_control_leads_to_the_same_face(void)
{
	struct font *font = system_font_open(device, "EB Garamond", false, true);
	struct device *driver = device_open(&font_path, "ps");
	struct buffer control = {0};

	system_font_describe(font, &control);
	system_font_declare(driver, buffer_string(&control) + strlen("face: "), NOWHERE);
	const struct font *same = font_open(driver, font->name);

	CHECK_STRING(same->system->path, font->system->path);
	CHECK(same->italic && !same->system->other_version);
	buffer_free(&control);
	device_close(driver);
}

int main(int argc, char **argv)
{
	cli_set_invocation(argc ? argv[0] : NULL);
	device_add_default_path(&font_path, false);
	device = device_open(&font_path, "ps");
	RUN(finds_faces_by_any_name);
	RUN(opens_files);
	RUN(measures_every_format);
	RUN(shapes_with_features);
	RUN(falls_back_in_style);
	RUN(a_control_leads_to_the_same_face);
	device_close(device);
	search_path_free(&font_path);
	return check_status();
}
