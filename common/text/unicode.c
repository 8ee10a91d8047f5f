#include "common/text/unicode.h"

#include "common/base/memory.h"
#include "common/base/utf8.h"
#include "common/text/unicode_tables.h"

/* Hangul syllables are composed by arithmetic (The Unicode Standard, §3.12). */
enum {
	FIRST_SYLLABLE = 0xAC00,
	FIRST_LEAD = 0x1100,
	FIRST_VOWEL = 0x1161,
	NO_TAIL = 0x11A7,
	LEADS = 19,
	VOWELS = 21,
	TAILS = 28,
	SYLLABLES = LEADS * VOWELS * TAILS
};

static unsigned properties_of(uint32_t code_point)
{
	if (code_point > UNICODE_LAST)
		return 0;
	return blocks[block_of[code_point / BLOCK]][code_point % BLOCK];
}

int unicode_cells(uint32_t code_point)
{
	unsigned properties = properties_of(code_point);

	if (properties & IS_NO_CELL)
		return 0;
	return properties & IS_TWO_CELLS ? 2 : 1;
}

bool unicode_is_letter(uint32_t code_point)
{
	return properties_of(code_point) & IS_LETTER;
}

bool unicode_is_mark(uint32_t code_point)
{
	return properties_of(code_point) & IS_MARK;
}

bool unicode_is_right_to_left(uint32_t code_point)
{
	return properties_of(code_point) & IS_RIGHT_TO_LEFT;
}

bool unicode_is_invisible(uint32_t code_point)
{
	return properties_of(code_point) & IS_INVISIBLE;
}

bool unicode_breaks_between(uint32_t code_point)
{
	return properties_of(code_point) & IS_BREAKS_BETWEEN;
}

/* The first of the sorted rows that starts with `first` and then at least `second`, or NULL. */
static const uint32_t *find_row(const uint32_t (*rows)[3], size_t count, uint32_t first,
				uint32_t second)
{
	size_t low = 0;
	size_t high = count;

	while (low < high) {
		size_t middle = low + (high - low) / 2;
		const uint32_t *row = rows[middle];

		if (row[0] < first || (row[0] == first && row[1] < second))
			low = middle + 1;
		else
			high = middle;
	}
	return low < count && rows[low][0] == first ? rows[low] : NULL;
}

uint32_t unicode_lower(uint32_t code_point)
{
	if (code_point < 0x80)
		return code_point - 'A' < 26 ? code_point - 'A' + 'a' : code_point;
	const uint32_t *row = find_row(to_lower, COUNT_OF(to_lower), code_point, 0);

	return row ? row[1] : code_point;
}

uint32_t unicode_upper(uint32_t code_point)
{
	if (code_point < 0x80)
		return code_point - 'a' < 26 ? code_point - 'a' + 'A' : code_point;
	const uint32_t *row = find_row(to_upper, COUNT_OF(to_upper), code_point, 0);

	return row ? row[1] : code_point;
}

uint32_t unicode_compose(uint32_t base, uint32_t mark)
{
	uint32_t syllable = base - FIRST_SYLLABLE;

	if (base - FIRST_LEAD < LEADS && mark - FIRST_VOWEL < VOWELS)
		return FIRST_SYLLABLE + ((base - FIRST_LEAD) * VOWELS + mark - FIRST_VOWEL) * TAILS;
	if (syllable < SYLLABLES && syllable % TAILS == 0 && mark - NO_TAIL - 1 < TAILS - 1)
		return base + mark - NO_TAIL;
	const uint32_t *row = find_row(compositions, COUNT_OF(compositions), base, mark);

	return row && row[1] == mark ? row[2] : 0;
}

bool unicode_decompose(uint32_t code_point, uint32_t *base, uint32_t *mark)
{
	uint32_t syllable = code_point - FIRST_SYLLABLE;

	if (syllable < SYLLABLES) {
		uint32_t tail = syllable % TAILS;

		*base = tail ? code_point - tail : FIRST_LEAD + syllable / (VOWELS * TAILS);
		*mark = tail ? NO_TAIL + tail : FIRST_VOWEL + syllable / TAILS % VOWELS;
		return true;
	}
	const uint32_t *row = find_row(decompositions, COUNT_OF(decompositions), code_point, 0);

	if (row) {
		*base = row[1];
		*mark = row[2];
	}
	return row;
}
