/* The buffers of common/, against the C library's printf. */
#include "common/base/buffer.h"
#include "tests/unit/check.h"

#include <limits.h>
#include <stdio.h>

static void check_number(long long number)
{
	char written[NUMBER_BYTES + 1];
	char printed[NUMBER_BYTES + 1];

	*number_write(written, number) = '\0';
	snprintf(printed, sizeof printed, "%lld", number);
	CHECK_STRING(written, printed);
}

static void writes_numbers_of_every_length(void)
{
	for (long long number = -11000; number <= 11000; number++)
		check_number(number);
	for (long long number = 1; number < 200000000; number += 9973)
		check_number(number);
	for (long long power = 10; power <= LLONG_MAX / 10; power *= 10) {
		check_number(power - 1);
		check_number(power);
		check_number(-power);
	}
	check_number(LLONG_MAX);
	check_number(LLONG_MIN);
}

static void prints_text_that_outgrows_its_room(void)
{
	for (int width = 1; width < 600; width++) {
		struct buffer text = {0};

		buffer_printf(&text, "a%*d", width, 7);
		buffer_printf(&text, "%s", "z");
		CHECK_EQUAL(text.length, width + 2);
		CHECK_STRING(buffer_string(&text) + width, "7z");
		buffer_free(&text);
	}
}

int main(void)
{
	RUN(writes_numbers_of_every_length);
	RUN(prints_text_that_outgrows_its_room);
	return check_status();
}
