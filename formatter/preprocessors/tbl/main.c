/* tbl: turns the tables in a document into troff code. */
#include "formatter/preprocessors/library/block.h"
#include "formatter/preprocessors/library/filter.h"
#include "formatter/preprocessors/library/syntax.h"
#include "formatter/preprocessors/tbl/parse.h"
#include "formatter/preprocessors/tbl/render.h"

static const struct option long_options[] = {FILTER_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":CK:v",
	.long_options = long_options,
	.help = "Usage: tbl [OPTION]... [FILE]...\n"
		"Turns the tables between .TS and .TE into troff code, and copies the rest.\n"
		"\n"
		"  -C               take .TS and .TE whatever follows them, and \\a as a leader\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  --untrusted      as for troff; tbl itself reads and runs nothing for a "
		"document\n"
		"  --help           show this help\n"
		"  -v, --version    show the version\n",
};

static const struct block_kind table_kind = {"table", "TS", {"TE"}};

static void set_table(const struct block *block, struct code *code,
		      const struct equations *equations)
{
	struct tbl table = {.place = block->start};
	struct lines lines = {block->lines, block->lines + block->count};

	parse_options(&table, &lines);
	parse_formats(&table, &lines);
	parse_data(&table, &lines, code->classic);
	arrange_table(&table);
	render_table(code, &table, equations);
	tbl_free(&table);
}

/* Takes the table that follows a .TS. Returns whether there is a line after it in hand. */
static bool take_table(struct source *source, struct code *code, const struct equations *equations)
{
	struct block block;

	/* What comes before is not lost if the table is past a limit. */
	code_flush(code);
	bool more = block_read(&block, source, &table_kind, code->classic);

	/* The document's own .lf requests have gone by unseen. */
	code->file_named = NULL;
	if (block.count && !block_copy_if_made(&block, code))
		set_table(&block, code, equations);
	if (!block.closed) {
		diag_warning(block.start, "the table that starts here has no .TE");
		code_line(code, ".TE");
	}
	if (more)
		code_place(code, source->place);
	block_free(&block);
	return more;
}

static void copy_document(struct source *source, struct code *code, void *equations)
{
	for (bool more = source_next(source); more && !code->file.failure;) {
		code_copy(code, source->line, source->length);
		equations_follow(equations, source->line);
		if (line_calls(source->line, table_kind.opener, code->classic))
			more = take_table(source, code, equations);
		else
			more = source_next(source);
	}
}

int main(int argc, char **argv)
{
	struct filter filter = {0};
	struct equations equations = {0};

	diag_set_program("tbl");
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		filter_take_option(&filter, option);
	filter_copy_files(&filter, argv + optind, copy_document, &equations);
	return filter_finish(&filter);
}
