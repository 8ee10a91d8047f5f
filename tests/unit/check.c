#include "tests/unit/check.h"

#include <stdio.h>
#include <string.h>

static int failures;

void check_true(const char *file, int line, const char *source, bool holds)
{
	if (!holds) {
		fprintf(stderr, "%s:%d: %s does not hold\n", file, line, source);
		failures++;
	}
}

void check_equal(const char *file, int line, const char *source, long long actual,
		 long long expected)
{
	if (actual != expected) {
		fprintf(stderr, "%s:%d: %s is %lld, not %lld\n", file, line, source, actual,
			expected);
		failures++;
	}
}

void check_string(const char *file, int line, const char *source, const char *actual,
		  const char *expected)
{
	if (actual && expected ? strcmp(actual, expected) != 0 : actual != expected) {
		fprintf(stderr, "%s:%d: %s is \"%s\", not \"%s\"\n", file, line, source,
			actual ? actual : "(null)", expected ? expected : "(null)");
		failures++;
	}
}

void check_run(const char *name, void (*test)(void))
{
	int before = failures;

	test();
	printf("%s - %s\n", failures == before ? "ok" : "not ok", name);
	fflush(stdout);
}

int check_status(void)
{
	return failures != 0;
}
