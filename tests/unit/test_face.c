/* The built devices' glyphs, and the shapes that the page drivers get for them. */
/* uses: face */
#include "common/base/cli.h"
#include "common/font/system_font.h"
#include "drivers/face/drawing.h"
#include "tests/unit/check.h"

#include <math.h>
#include <stdlib.h>

static struct search_path font_path;
static struct device *utf, *ps, *terminal;
static struct faces *faces;

/* In thousandths of an em. */
struct ink {
	long left, bottom, right, top, advance;
};

static const struct face_glyph *shape(struct device *device, const char *font, const char *name)
{
	return faces_glyph_named(faces, font_open(device, font), name, NOWHERE);
}

static struct ink ink_of(const struct face_glyph *glyph)
{
	struct outline outline = {0};
	struct outline_point least, most;

	face_glyph_outline(glyph, &outline);
	outline_bounds(&outline, &least, &most);
	outline_free(&outline);
	return (struct ink){lround(least.x * 1000), lround(least.y * 1000), lround(most.x * 1000),
			    lround(most.y * 1000), lround(glyph->advance * 1000)};
}

static void knows_what_a_printer_has(void)
{
	CHECK_STRING(shape(utf, "R", "é")->resident_font, "Times-Roman");
	CHECK_STRING(shape(utf, "R", "é")->resident_name, "eacute");
	CHECK_STRING(shape(ps, "HB", "'")->resident_name, "quoteright");
	CHECK_STRING(shape(ps, "HB", "aq")->resident_name, "quotesingle");
	CHECK_STRING(shape(ps, "TR", "<=")->resident_font, "Symbol");
	CHECK_STRING(shape(ps, "TR", "ж")->resident_font, NULL);
	CHECK_STRING(shape(ps, "TR", "ж")->face->name, "NimbusRoman-Regular");
	CHECK(shape(ps, "SS", "*a")->transform.slant > 0.2);
	CHECK(shape(ps, "TR", "a") == shape(ps, "TR", "u0061"));
}

static void gives_text_to_copy(void)
{
	CHECK_STRING(shape(utf, "R", "Fi")->text, "ffi");
	CHECK_STRING(shape(utf, "R", "hy")->text, "-");
	CHECK_STRING(shape(utf, "R", "\\-")->text, "-");
	CHECK_STRING(shape(utf, "S", "mi")->text, "−");
	CHECK_STRING(shape(utf, "S", "*a")->text, "α");
	CHECK_STRING(shape(utf, "ZD", "4")->text, "✔");
	CHECK_STRING(shape(utf, "R", "ế")->text, "ế");
}

static void rules_and_roots_join(void)
{
	struct ink br = ink_of(shape(utf, "S", "br"));
	struct ink ul = ink_of(shape(utf, "S", "ul"));
	struct ink rn = ink_of(shape(utf, "S", "rn"));
	struct ink sr = ink_of(shape(utf, "S", "sr"));

	CHECK(br.top - br.bottom >= 1000 && br.advance == 0);
	CHECK(br.bottom == ul.bottom && br.left == ul.left && ul.right == ul.advance + br.right);
	CHECK(br.top == rn.top && br.left == rn.left);
	CHECK(sr.top == rn.top && sr.right >= sr.advance + rn.left);
}

static void bracket_pieces_pile_up(void)
{
	static const char *const pieces[] = {"lc", "lf", "rc", "rf", "lt",
					     "lk", "lb", "rt", "rk", "rb"};
	struct ink stem = ink_of(shape(utf, "S", "bv"));

	for (size_t i = 0; i < COUNT_OF(pieces); i++) {
		struct ink piece = ink_of(shape(utf, "S", pieces[i]));

		CHECK_EQUAL(piece.advance, stem.advance);
		CHECK(piece.left == stem.left || labs(piece.right - stem.right) < 5);
		CHECK(piece.top - piece.bottom >= 995);
	}
}

static void builds_accented_letters(void)
{
	struct ink plain = ink_of(shape(utf, "I", "ê"));
	struct ink built = ink_of(shape(utf, "I", "ế"));

	CHECK(built.advance == plain.advance && built.top > plain.top);
	CHECK(ink_of(shape(utf, "R", "ệ")).bottom < -100);
	CHECK(ink_of(shape(utf, "R", ".j")).top < 500);
}

static void falls_back(void)
{
	CHECK(strstr(shape(utf, "B", "字")->face->name, "Bold"));
	CHECK_EQUAL(ink_of(shape(utf, "R", "g12:u0061_0062")).advance, 444 + 500);
	CHECK_STRING(shape(utf, "R", "g12:u0061_0062")->text, "ab");
	CHECK_EQUAL(ink_of(shape(utf, "R", "g12:")).right, 0);
}

static void takes_glyphs_by_index(void)
{
	struct font *font = system_font_open(utf, "Nimbus Sans", false, false);
	const struct face_glyph *glyph = faces_glyph_named(faces, font, "g77:u0066_0069", NOWHERE);

	CHECK_STRING(glyph->face->name, "NimbusSans-Regular");
	CHECK_EQUAL(glyph->index, 77);
	CHECK_STRING(glyph->text, "fi");
}

static void sets_a_terminal_in_courier(void)
{
	const struct face_glyph *glyph = shape(terminal, "BI", "a");

	CHECK_STRING(glyph->resident_font, "Courier-BoldOblique");
	CHECK_EQUAL(lround(glyph->advance * glyph->transform.wide * 10 * 240 / 72), terminal->hor);
}

static void refuses_faulty_drawings(void)
{
	static const char *const drawings[] = {"@",
					       "@5;",
					       "@99999",
					       "@5;box,1,2,3",
					       "@5;line,1,2",
					       "@5;disc,1,2,3,",
					       "@5;glyph,a,0,0",
					       "@5;move,1,2,3,4,5,6,7",
					       "@5;box,0,0,1,2147483648",
					       "@5;glyph,No/a,0,0",
					       "@5x"};
	struct face_store store = {0};
	struct drawing_source source = {&store, utf, NULL};
	struct outline outline = {0};
	double advance;

	for (size_t i = 0; i < COUNT_OF(drawings); i++)
		CHECK(!drawing_add(&outline, &advance, drawings[i], &source));
	CHECK(drawing_add(&outline, &advance, "@549;glyph,Symbol/minus,0,0;disc,275,450,50",
			  &source));
	outline_free(&outline);
	face_store_free(&store);
}

int main(int argc, char **argv)
{
	cli_set_invocation(argc ? argv[0] : NULL);
	device_add_default_path(&font_path, false);
	utf = device_open(&font_path, "utf");
	ps = device_open(&font_path, "ps");
	terminal = device_open(&font_path, "37");
	faces = faces_new(NULL);
	RUN(knows_what_a_printer_has);
	RUN(gives_text_to_copy);
	RUN(rules_and_roots_join);
	RUN(bracket_pieces_pile_up);
	RUN(builds_accented_letters);
	RUN(falls_back);
	RUN(takes_glyphs_by_index);
	RUN(sets_a_terminal_in_courier);
	RUN(refuses_faulty_drawings);
	faces_free(faces);
	device_close(utf);
	device_close(ps);
	device_close(terminal);
	search_path_free(&font_path);
	return check_status();
}
