/* troff: formats documents into intermediate output. */
#include "common/system/heap.h"
#include "formatter/troff/language/troff.h"

int main(int argc, char **argv)
{
	static struct troff troff;

	heap_prepare();
	diag_set_program("troff");
	options_parse(&troff.options, argc, argv);
	troff_run(&troff);
}
