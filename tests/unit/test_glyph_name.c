/* Glyph names and the characters that they stand for. */
#include "common/text/glyph_name.h"
#include "tests/unit/check.h"

/* The one character that a name stands for; 0 for none, and 1 for several. */
static uint32_t character_of(const char *name)
{
	uint32_t text[GLYPH_TEXT_MAX];
	size_t length = glyph_name_text(name, text);

	return length == 1 ? text[0] : length > 1;
}

static void reads_every_form(void)
{
	CHECK_EQUAL(character_of("a"), 'a');
	CHECK_EQUAL(character_of("字"), 0x5B57);
	CHECK_EQUAL(character_of("em"), 0x2014);
	CHECK_EQUAL(character_of("\\-"), 0x2212);
	CHECK_EQUAL(character_of("'e"), 0xE9);
	CHECK_EQUAL(character_of("ua"), 0x2191);
	CHECK_EQUAL(character_of("Fl"), 0xFB04);
	CHECK_EQUAL(character_of("bracketrighttp"), 0x23A4);
	CHECK_EQUAL(character_of("u1F600"), 0x1F600);
	CHECK_EQUAL(character_of("char163"), 0xA3);
}

static void composes_what_it_can(void)
{
	CHECK_EQUAL(character_of("u0065_0302_0301"), 0x1EBF);
	CHECK_EQUAL(character_of("u0066_0066_0069"), 0xFB03);
	CHECK_EQUAL(character_of("u0071_0301"), 1);
	CHECK_EQUAL(character_of("u0066_0069_0069"), 1);
}

static void refuses_malformed_names(void)
{
	static const char *const names[] = {
		"",         "zz",
		"u00e9",    "u0E9",
		"u000E9",   "uD800",
		"u110000",  "u0065_",
		"u0065x",   "char256",
		"char09",   "字字",
		"\xE5\xAD", "u0061_0061_0061_0061_0061_0061_0061_0061_0061"};

	for (size_t i = 0; i < sizeof names / sizeof *names; i++)
		CHECK_EQUAL(character_of(names[i]), 0);
}

static void names_characters(void)
{
	int named = 0;

	CHECK_STRING(glyph_name_of('\''), "aq");
	CHECK_STRING(glyph_name_of('~'), "ti");
	CHECK_STRING(glyph_name_of(0x2212), "mi");
	CHECK_STRING(glyph_name_of('-'), NULL);
	CHECK_STRING(glyph_name_of(0x416), NULL);
	for (uint32_t character = 1; character < 0x10000; character++) {
		if (glyph_name_of(character)) {
			CHECK_EQUAL(character_of(glyph_name_of(character)), character);
			named++;
		}
	}
	CHECK(named > 300);
}

int main(void)
{
	RUN(reads_every_form);
	RUN(composes_what_it_can);
	RUN(refuses_malformed_names);
	RUN(names_characters);
	return check_status();
}
