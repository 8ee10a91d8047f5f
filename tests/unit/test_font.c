/* Device and font descriptions, read from the samples in tests/fonts. */
#include "common/font/font.h"
#include "tests/unit/check.h"

static struct search_path font_path;

static int32_t code_of(const struct font_glyph *glyph)
{
	return glyph ? glyph->code : -1;
}

static void reads_a_device(void)
{
	struct device *device = device_open(&font_path, "gnu");

	CHECK_EQUAL(device->res, 7200);
	CHECK_EQUAL(device->hor, 1);
	CHECK_EQUAL(device->size_count, 3);
	CHECK(device->sizes[0].least == 80 && device->sizes[2].most == 300);
	CHECK_EQUAL(device->style_count, 2);
	CHECK_EQUAL(device->font_count, 3);
	CHECK_STRING(device->fonts[0], NULL);
	CHECK_STRING(device->fonts[2], "TR");
	CHECK_STRING(device->family, "T");
	CHECK_EQUAL(device->paper_width, 7200);
	CHECK_EQUAL(device->paper_length, 14400);
	CHECK(device->tcommand && !device->classic && !device->terminal);
	CHECK_STRING(device_setting(device, "own"), "some words");
	CHECK_STRING(device_setting(device, "styles"), "R B");
	CHECK(!device_open(&font_path, "gnu/../devgnu"));
	device_close(device);
}

static void opens_by_name_or_alias(void)
{
	struct device *device = device_open(&font_path, "gnu");
	struct table names = {0};

	CHECK(font_exists(device, "Roman") && !font_exists(device, "Lost"));
	CHECK(font_open(device, "Roman") == font_open(device, "TR"));
	CHECK_STRING(font_open(device, "Roman")->name, "TR");
	CHECK(!font_open(device, "Lost") && !font_open(device, "DESC") && !font_open(device, ""));
	CHECK(!font_open(device, "../devgnu/TR"));
	font_list(device, &names);
	CHECK_EQUAL(names.count, 3);
	table_free(&names, NULL);
	device_close(device);
}

static void reads_a_font(void)
{
	struct device *device = device_open(&font_path, "gnu");
	struct font *font = font_open(device, "TR");
	const struct font_glyph *a = font_glyph_named(font, "A");

	CHECK(font->space_width == 25 && font->slant == 12.5 && !font->special);
	CHECK_EQUAL(font->ligatures, LIGATURE_FI | LIGATURE_FFL);
	CHECK(font->bold && font->italic && !font->sans);
	CHECK(a->width == 70 && a->height == 66 && a->depth == 1 && a->type == 2);
	CHECK(a->italic_correction == 2 && a->left_italic_correction == -3);
	CHECK_EQUAL(a->subscript_correction, 4);
	CHECK_STRING(a->entity, "A");
	CHECK_STRING(font_glyph_numbered(font, 'V')->entity, NULL);
	CHECK_EQUAL(code_of(font_glyph_named(font, "#")), 35);
	CHECK(font_glyph_numbered(font, 'A') == a);
	CHECK_EQUAL(font_glyph_numbered(font, 300)->width, 99);
	CHECK(!font_glyph_named(font, "---") && !font_glyph_numbered(font, -1));
	device_close(device);
}

static void finds_characters_under_any_name(void)
{
	static const int32_t codes[][2] = {{0xE9, 233}, {0x102, 258},  {'\'', 8},     {0x2019, 39},
					   {'-', 45},   {0x2010, 45},  {0x2212, 173}, {'^', 0},
					   {'_', 95},   {0x2126, 300}, {0x416, -1},   {0, -1}};
	struct device *device = device_open(&font_path, "gnu");
	struct font *font = font_open(device, "TR");

	for (size_t i = 0; i < COUNT_OF(codes); i++)
		CHECK_EQUAL(code_of(font_glyph_unicode(font, (uint32_t)codes[i][0])), codes[i][1]);
	CHECK_EQUAL(code_of(font_glyph_resolve(font, "'")), 39);
	CHECK_EQUAL(code_of(font_glyph_resolve(font, "u0065_0301")), 233);
	CHECK_EQUAL(code_of(font_glyph_named(font, "é")), -1);
	CHECK_EQUAL(font_glyph_named(font, "'")->unicode, 0x2019);
	device_close(device);
}

static void kerns_and_scales(void)
{
	struct device *device = device_open(&font_path, "gnu");
	struct font *font = font_open(device, "TR");
	const struct font_glyph *a = font_glyph_named(font, "A");
	const struct font_glyph *v = font_glyph_named(font, "V");

	CHECK_EQUAL(font_kern(font, a, v), -8);
	CHECK_EQUAL(font_kern(font, v, a), 0);
	CHECK_EQUAL(font_kern(font, a, font_glyph_named(font, "'")), -3);
	CHECK(a->starts_kern && !v->starts_kern);
	CHECK_EQUAL(font_scale(font, 25, 90), 23);
	CHECK_EQUAL(font_scale(font, -25, 90), -23);
	CHECK_EQUAL(font_scale(font, INT32_MAX, INT32_MAX), INT32_MAX);
	device_close(device);
}

static void reads_the_classic_manner(void)
{
	struct device *device = device_open(&font_path, "classic");
	struct font *font = font_open(device, "R");

	CHECK(device->classic && font->monospaced);
	CHECK_EQUAL(font_glyph_named(font, "ps")->unicode, 0xA3);
	CHECK_EQUAL(code_of(font_glyph_unicode(font, 0xB6)), 182);
	CHECK_EQUAL(font_glyph_numbered(font, 163)->width, 50);
	device_close(device);
}

static void makes_a_terminals_glyphs(void)
{
	struct device *device = device_open(&font_path, "cells");
	struct font *font = font_open(device, "BI");

	CHECK(device->terminal && font->bold && font->italic);
	CHECK_EQUAL(font_glyph_unicode(font, 0x2014)->width, 48);
	CHECK_EQUAL(font_glyph_unicode(font, 0x304C)->width, 48);
	CHECK_EQUAL(font_glyph_unicode(font, 0x5B57)->width, 48);
	CHECK_EQUAL(font_glyph_unicode(font, 0x301)->width, 0);
	CHECK_EQUAL(code_of(font_glyph_resolve(font, "'")), '\'');
	CHECK_EQUAL(code_of(font_glyph_resolve(font, "\\-")), 0x2212);
	CHECK(font_glyph_numbered(font, 'a') == font_glyph_resolve(font, "a"));
	CHECK(!font_glyph_resolve(font, "fi") && !font_glyph_numbered(font, 0x110000));
	device_close(device);
}

static void decodes_terminal_strings(void)
{
	struct buffer bytes = {0};

	font_unescape("+\\bo\\e9\\0161\\s\\\\\\", &bytes);
	CHECK_STRING(buffer_string(&bytes), "+\bo\0339\0161 \\\\");
	buffer_free(&bytes);
}

int main(void)
{
	search_path_add(&font_path, "../fonts");
	RUN(reads_a_device);
	RUN(opens_by_name_or_alias);
	RUN(reads_a_font);
	RUN(finds_characters_under_any_name);
	RUN(kerns_and_scales);
	RUN(reads_the_classic_manner);
	RUN(makes_a_terminals_glyphs);
	RUN(decodes_terminal_strings);
	search_path_free(&font_path);
	return check_status();
}
