/* pic: turns the pictures in a document into troff code. */
#include "common/system/confine.h"
#include "formatter/preprocessors/pic/document.h"
#include "formatter/preprocessors/pic/pic.h"

static const struct option long_options[] = {FILTER_COMMON_OPTIONS};

static const struct cli cli = {
	.letters = ":CDK:ST:Ucntvz",
	.long_options = long_options,
	.help = "Usage: pic [OPTION]... [FILE]...\n"
		"Turns the pictures between .PS and .PE into troff code, and copies the rest.\n"
		"\n"
		"  -C               take .PS and .PE whatever follows them\n"
		"  -K ENCODING      read the files in this encoding\n"
		"  -n               use only the classic drawing commands\n"
		"  -S               do not run the commands of 'sh' (the default)\n"
		"  -U               run them\n"
		"  -t               write TeX with tpic specials\n"
		"  -c               as -t, and take lines that start with a dot as tpic does\n"
		"  -z               in TeX, draw dots as lines of no length\n"
		"  -D, -T DEVICE    have no effect: the code suits every device\n"
		"  --untrusted      read only files beside the document, and bound the work\n"
		"  --help           show this help\n"
		"  -v, --version    show the version\n",
};

static void take_option(struct pic *pic, int option)
{
	if (option == 'S' || option == 'U')
		pic->unsafe = option == 'U';
	pic->plain |= option == 'n';
	pic->tex |= option == 't' || option == 'c';
	pic->tpic |= option == 'c';
	pic->zero_length_dots |= option == 'z';
	filter_take_option(&pic->filter, option);
}

int main(int argc, char **argv)
{
	struct pic pic = {0};

	diag_set_program("pic");
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		take_option(&pic, option);
	if (optind == argc)
		confine_add_document(&pic.roots, "-");
	for (int i = optind; i < argc; i++)
		confine_add_document(&pic.roots, argv[i]);
	pic_init(&pic);
	filter_copy_files(&pic.filter, argv + optind, document_copy, &pic);
	pic_free(&pic);
	return filter_finish(&pic.filter);
}
