/* eqn: turns the equations in a document into troff code or MathML. */
#include "formatter/preprocessors/eqn/run.h"

int main(int argc, char **argv)
{
	return run_eqn("eqn", "ps", argc, argv);
}
