/* troff: formats documents into intermediate output. */
#include "common/system/heap.h"
#include "formatter/troff/command_line.h"
#include "formatter/troff/run.h"

int main(int argc, char **argv)
{
	static struct troff troff;

	heap_prepare();
	diag_set_program("troff");
	options_parse(&troff.core.options, argc, argv);
	troff_run(&troff);
}
