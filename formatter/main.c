/* troff: formats documents into intermediate output. */
#include "formatter/troff.h"

int main(int argc, char **argv)
{
	static struct troff troff;

	diag_set_program("troff");
	options_parse(&troff.options, argc, argv);
	troff_run(&troff);
}
