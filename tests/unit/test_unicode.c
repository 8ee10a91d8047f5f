/* The Unicode properties of common/. */
#include "common/text/unicode.h"
#include "tests/unit/check.h"

static void counts_cells(void)
{
	CHECK_EQUAL(unicode_cells('a'), 1);
	CHECK_EQUAL(unicode_cells(0x301), 0);
	CHECK_EQUAL(unicode_cells(0x200B), 0);
	CHECK_EQUAL(unicode_cells(0x3099), 0);
	CHECK_EQUAL(unicode_cells(0x5B57), 2);
	CHECK_EQUAL(unicode_cells(0xFF21), 2);
	CHECK_EQUAL(unicode_cells(0xFF76), 1);
	CHECK_EQUAL(unicode_cells(0x378), 1);
	CHECK_EQUAL(unicode_cells(UINT32_MAX), 1);
}

static void tells_kinds(void)
{
	CHECK(unicode_is_letter(0x436) && !unicode_is_letter('1'));
	CHECK(unicode_is_mark(0x93E) && !unicode_is_mark(0xB4));
	CHECK(unicode_is_right_to_left(0x5D0) && unicode_is_right_to_left(0x627));
	CHECK(!unicode_is_right_to_left('a'));
	CHECK(unicode_breaks_between(0x3042) && unicode_breaks_between(0x3002));
	CHECK(!unicode_breaks_between(0xD55C) && !unicode_breaks_between('a'));
}

static void changes_case(void)
{
	CHECK_EQUAL(unicode_lower('Z'), 'z');
	CHECK_EQUAL(unicode_lower('['), '[');
	CHECK_EQUAL(unicode_lower(0x416), 0x436);
	CHECK_EQUAL(unicode_lower(0x130), 'i');
	CHECK_EQUAL(unicode_upper(0xFF), 0x178);
	CHECK_EQUAL(unicode_upper(0xDF), 0xDF);
}

static void composes(void)
{
	CHECK_EQUAL(unicode_compose('e', 0x301), 0xE9);
	CHECK_EQUAL(unicode_compose(0xEA, 0x301), 0x1EBF);
	CHECK_EQUAL(unicode_compose('q', 0x301), 0);
	CHECK_EQUAL(unicode_compose('e', 0), 0);
	CHECK_EQUAL(unicode_compose(0x915, 0x93C), 0);
	CHECK_EQUAL(unicode_compose(unicode_compose(0x1112, 0x1161), 0x11AB), 0xD55C);
}

static void decomposition_undoes_composition(void)
{
	uint32_t base, mark;
	int composed = 0;

	for (uint32_t character = 0; character < 0x30000; character++) {
		if (unicode_decompose(character, &base, &mark) && unicode_compose(base, mark)) {
			CHECK_EQUAL(unicode_compose(base, mark), character);
			composed++;
		}
	}
	CHECK(composed > 11172 + 900);
	CHECK(unicode_decompose(0x212B, &base, &mark) && base == 0xC5 && !mark);
	CHECK(!unicode_decompose(0xFB01, &base, &mark));
}

int main(void)
{
	RUN(counts_cells);
	RUN(tells_kinds);
	RUN(changes_case);
	RUN(composes);
	RUN(decomposition_undoes_composition);
	return check_status();
}
