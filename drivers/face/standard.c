#include "drivers/face/standard.h"

/* standard_face_like counts on the order of the first twelve. */
static const struct standard_face standard_faces[] = {
	{"Times-Roman", "NimbusRoman-Regular", STANDARD_TEXT, NULL},
	{"Times-Italic", "NimbusRoman-Italic", STANDARD_TEXT, NULL},
	{"Times-Bold", "NimbusRoman-Bold", STANDARD_TEXT, NULL},
	{"Times-BoldItalic", "NimbusRoman-BoldItalic", STANDARD_TEXT, NULL},
	{"Helvetica", "NimbusSans-Regular", STANDARD_TEXT, NULL},
	{"Helvetica-Oblique", "NimbusSans-Italic", STANDARD_TEXT, NULL},
	{"Helvetica-Bold", "NimbusSans-Bold", STANDARD_TEXT, NULL},
	{"Helvetica-BoldOblique", "NimbusSans-BoldItalic", STANDARD_TEXT, NULL},
	{"Courier", "NimbusMonoPS-Regular", STANDARD_TEXT, NULL},
	{"Courier-Oblique", "NimbusMonoPS-Italic", STANDARD_TEXT, NULL},
	{"Courier-Bold", "NimbusMonoPS-Bold", STANDARD_TEXT, NULL},
	{"Courier-BoldOblique", "NimbusMonoPS-BoldItalic", STANDARD_TEXT, NULL},
	{"Helvetica-Narrow", "NimbusSansNarrow-Regular", STANDARD_TEXT, NULL},
	{"Helvetica-Narrow-Oblique", "NimbusSansNarrow-Oblique", STANDARD_TEXT, NULL},
	{"Helvetica-Narrow-Bold", "NimbusSansNarrow-Bold", STANDARD_TEXT, NULL},
	{"Helvetica-Narrow-BoldOblique", "NimbusSansNarrow-BoldOblique", STANDARD_TEXT, NULL},
	{"AvantGarde-Book", "URWGothic-Book", STANDARD_TEXT, NULL},
	{"AvantGarde-BookOblique", "URWGothic-BookOblique", STANDARD_TEXT, NULL},
	{"AvantGarde-Demi", "URWGothic-Demi", STANDARD_TEXT, NULL},
	{"AvantGarde-DemiOblique", "URWGothic-DemiOblique", STANDARD_TEXT, NULL},
	{"Bookman-Light", "URWBookman-Light", STANDARD_TEXT, NULL},
	{"Bookman-LightItalic", "URWBookman-LightItalic", STANDARD_TEXT, NULL},
	{"Bookman-Demi", "URWBookman-Demi", STANDARD_TEXT, NULL},
	{"Bookman-DemiItalic", "URWBookman-DemiItalic", STANDARD_TEXT, NULL},
	{"NewCenturySchlbk-Roman", "C059-Roman", STANDARD_TEXT, NULL},
	{"NewCenturySchlbk-Italic", "C059-Italic", STANDARD_TEXT, NULL},
	{"NewCenturySchlbk-Bold", "C059-Bold", STANDARD_TEXT, NULL},
	{"NewCenturySchlbk-BoldItalic", "C059-BdIta", STANDARD_TEXT, NULL},
	{"Palatino-Roman", "P052-Roman", STANDARD_TEXT, NULL},
	{"Palatino-Italic", "P052-Italic", STANDARD_TEXT, NULL},
	{"Palatino-Bold", "P052-Bold", STANDARD_TEXT, NULL},
	{"Palatino-BoldItalic", "P052-BoldItalic", STANDARD_TEXT, NULL},
	{"ZapfChancery-MediumItalic", "Z003-MediumItalic", STANDARD_TEXT, NULL},
	{"Symbol", "StandardSymbolsPS", STANDARD_SYMBOLS, NULL},
	{"Symbol-Slanted", "StandardSymbolsPS", STANDARD_SLANTED, "Symbol"},
	{"ZapfDingbats", "D050000L", STANDARD_SYMBOLS, NULL},
	{"ZapfDingbats-Reverse", "D050000L", STANDARD_MIRRORED, "ZapfDingbats"},
};

const struct standard_face *standard_face_named(const char *name)
{
	for (size_t i = 0; name && i < COUNT_OF(standard_faces); i++) {
		if (strcmp(standard_faces[i].name, name) == 0)
			return &standard_faces[i];
	}
	return NULL;
}

const struct standard_face *standard_face_like(const struct font *font)
{
	int family = font->monospaced || font->device->terminal ? 2 : font->sans;

	return &standard_faces[family * 4 + font->bold * 2 + font->italic];
}

/* groff's SS is Symbol at 89% of its size, leaning by 15.5 degrees. */
struct face_transform standard_face_transform(const struct standard_face *standard)
{
	if (standard && standard->kind == STANDARD_SLANTED)
		return (struct face_transform){0.89, 0.89, 0.89 * 0.27732};
	return (struct face_transform){1, 1, 0};
}

/* The standard Latin character set (PostScript Language Reference, appendix E). */
static bool is_standard_latin(uint32_t code_point)
{
	static const uint16_t ranges[][2] = {
		{0x20, 0x7E},     {0xA1, 0xAC},     {0xAE, 0xFF},     {0x131, 0x131},
		{0x141, 0x142},   {0x152, 0x153},   {0x160, 0x161},   {0x178, 0x178},
		{0x17D, 0x17E},   {0x192, 0x192},   {0x2C6, 0x2C7},   {0x2D8, 0x2DD},
		{0x2010, 0x2010}, {0x2013, 0x2014}, {0x2018, 0x201A}, {0x201C, 0x201E},
		{0x2020, 0x2022}, {0x2026, 0x2026}, {0x2030, 0x2030}, {0x2039, 0x203A},
		{0x2044, 0x2044}, {0x2122, 0x2122}, {0x2212, 0x2212}, {0xFB01, 0xFB02},
	};

	for (size_t i = 0; i < COUNT_OF(ranges); i++) {
		if (code_point >= ranges[i][0] && code_point <= ranges[i][1])
			return true;
	}
	return false;
}

const char *standard_face_resident(const struct standard_face *standard, const char *glyph_name,
				   uint32_t code_point)
{
	bool resident =
		standard->kind == STANDARD_TEXT
			? is_standard_latin(code_point) && strncmp(glyph_name, "uni", 3) != 0
			: strcmp(glyph_name, "Euro") != 0 && strcmp(glyph_name, "apple") != 0;

	if (!resident)
		return NULL;
	return standard->made_from ? standard->made_from : standard->name;
}
