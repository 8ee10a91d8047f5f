/* Checks for the unit tests. A failed check reports itself, and its test goes on. */
#ifndef TESTS_UNIT_CHECK_H
#define TESTS_UNIT_CHECK_H

#include <stdbool.h>

#define CHECK(condition) check_true(__FILE__, __LINE__, #condition, (condition))
#define CHECK_EQUAL(actual, expected) \
	check_equal(__FILE__, __LINE__, #actual, (long long)(actual), (long long)(expected))
#define CHECK_STRING(actual, expected) check_string(__FILE__, __LINE__, #actual, actual, expected)

/* Runs `void test(void)` as one case. */
#define RUN(test) check_run(#test, test)

void check_true(const char *file, int line, const char *source, bool holds);
void check_equal(const char *file, int line, const char *source, long long actual,
		 long long expected);

/* Either string may be NULL. */
void check_string(const char *file, int line, const char *source, const char *actual,
		  const char *expected);

void check_run(const char *name, void (*test)(void));

/* What main returns. */
int check_status(void);

#endif
