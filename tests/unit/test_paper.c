/* Paper sizes, page lists and the patterns of output files' names. */
#include "common/base/page_list.h"
#include "common/system/output_file.h"
#include "common/system/paper.h"
#include "tests/unit/check.h"

#include <math.h>
#include <stdlib.h>

static bool measures(bool (*parse)(const char *, struct paper *), const char *text, long width,
		     long length)
{
	struct paper paper;

	return parse(text, &paper) && lround(paper.width) == width &&
	       lround(paper.length) == length;
}

static void test_named_papers(void)
{
	CHECK(measures(paper_parse, "letter", 612, 792));
	CHECK(measures(paper_parse, "A4", 595, 842));
	CHECK(measures(paper_parse, "a4l", 842, 595));
	CHECK(measures(paper_parse, "a10", 74, 105));
	CHECK(measures(paper_parse, "b5", 499, 709));
	CHECK(measures(paper_parse, "legal", 612, 1008));
	CHECK(measures(paper_parse, "legall", 1008, 612));
	CHECK(measures(paper_parse, "dl", 312, 624));
}

static void test_measured_papers(void)
{
	CHECK(measures(paper_parse, "6x9in", 432, 648));
	CHECK(measures(paper_parse, "210mmx29.7cm", 595, 842));
	CHECK(measures(paper_parse, "11i,51P", 612, 792));
	CHECK(measures(paper_parse_control, "595000z,842p", 595, 842));
}

static void test_absurd_papers(void)
{
	const char *const texts[] = {"",      "l",       "a11",     "e4",   "6x9",
				     "0x9in", "1x201in", "6x9inch", "-1x2i"};
	struct paper paper = {1, 2};

	for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
		CHECK(!paper_parse(texts[i], &paper));
	CHECK(paper.width == 1 && paper.length == 2);
}

static void test_page_lists(void)
{
	const char *const faulty[] = {"", "-", "1,", ",1", "3-1", "1-2-3", "x", "1 2"};

	for (size_t i = 0; i < sizeof faulty / sizeof *faulty; i++)
		CHECK(!page_list_is_valid(faulty[i]));
	CHECK(page_list_is_valid("-2,4,6-7,9-"));
	for (long page = -1; page < 12; page++)
		CHECK_EQUAL(page_list_holds("-2,4,6-7,9-", page),
			    page != 3 && page != 5 && page != 8);
	CHECK(page_list_holds(NULL, 5));
}

static void test_name_patterns(void)
{
	char *name = output_pattern_expand("100%%-%03d.png", 7);

	CHECK_STRING(name, "100%-007.png");
	free(name);
	CHECK_EQUAL(output_pattern_count("a%%b.png"), 0);
	CHECK_EQUAL(output_pattern_count("%d/%04d"), 2);
	CHECK_EQUAL(output_pattern_count("%s"), -1);
	CHECK_EQUAL(output_pattern_count("%99999d"), -1);
	CHECK_EQUAL(output_pattern_count("end%"), -1);
}

int main(void)
{
	RUN(test_named_papers);
	RUN(test_measured_papers);
	RUN(test_absurd_papers);
	RUN(test_page_lists);
	RUN(test_name_patterns);
	return check_status();
}
