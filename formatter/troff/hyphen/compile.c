/* The build's tool that compiles a system hyphenation dictionary into a table. */
#include "formatter/troff/hyphen/compiled.h"
#include "formatter/troff/hyphen/dic_file.h"

#include <errno.h>
#include <stdio.h>

int main(int argc, char **argv)
{
	struct rules rules = {0};
	struct buffer table = {0};

	diag_set_program("hyphen-compile");
	if (argc != 3) {
		diag_error(NOWHERE, "usage: hyphen-compile DICTIONARY TABLE");
		return EXIT_USAGE;
	}
	dic_file_read(&rules, argv[1]);
	compiled_store(&rules, &table);
	FILE *file = fopen(argv[2], "wb");

	if (!file || fwrite(table.bytes, 1, table.length, file) != table.length ||
	    fclose(file) != 0)
		diag_error(NOWHERE, "cannot write %s: %s", argv[2], strerror(errno));
	buffer_free(&table);
	rules_free(&rules);
	return diag_exit_status();
}
