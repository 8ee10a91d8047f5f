/* neqn: eqn for a terminal. */
#include "formatter/preprocessors/eqn/run.h"

int main(int argc, char **argv)
{
	return run_eqn("neqn", "ascii", argc, argv);
}
