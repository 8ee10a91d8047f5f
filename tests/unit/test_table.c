/* The hash table of common/. */
#include "common/base/table.h"
#include "tests/unit/check.h"

static void keeps_every_key_as_it_grows(void)
{
	static int values[1000];
	struct table table = {0};

	for (int i = 0; i < 1000; i++)
		table_enter(&table, &i, sizeof i)->value = &values[i];
	CHECK_EQUAL(table.count, 1000);
	for (int i = 0; i < 1000; i++)
		CHECK(table_get(&table, &i, sizeof i) == &values[i]);
	table_free(&table, NULL);
}

static void tells_a_key_from_its_prefix(void)
{
	struct table table = {0};

	CHECK(!table_get(&table, "", 0));
	table_enter(&table, "margin", 6)->value = &table;
	CHECK(!table_get(&table, "margin", 5));
	CHECK_STRING(table_enter(&table, "margins", 6)->key, "margin");
	CHECK_EQUAL(table.count, 1);
	table_free(&table, NULL);
}

int main(void)
{
	RUN(keeps_every_key_as_it_grows);
	RUN(tells_a_key_from_its_prefix);
	return check_status();
}
