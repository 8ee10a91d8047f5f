/* What every program's command line has in common, around getopt_long. */
#ifndef COMMON_BASE_CLI_H
#define COMMON_BASE_CLI_H

#include "common/base/diag.h"

#include <getopt.h>

/* Long options are numbered past every letter; a program's own start at OPTION_OWN. */
enum { OPTION_HELP = 256, OPTION_VERSION, OPTION_OWN };

/* Ends every table of long options. */
#define CLI_COMMON_OPTIONS \
	{"help", no_argument, NULL, OPTION_HELP}, {"version", no_argument, NULL, OPTION_VERSION}, \
	{ \
		NULL, 0, NULL, 0 \
	}

struct cli {
	const char *letters; /* as for getopt, starting with ':' */
	const struct option *long_options;
	const char *help;
};

/* The next option, or -1. Answers --help and --version and rejects unknown options itself. */
int cli_next(const struct cli *cli, int argc, char **argv);

/* The name that the program was started by, which cli_next notes; NULL until then. */
const char *cli_invocation(void);
void cli_set_invocation(const char *name);

_Noreturn void cli_print_version(void);

/* The option argument `text` as a whole number within bounds, or a usage error. */
long cli_number(const char *option, const char *text, long least, long most);

_Noreturn void cli_usage_error(const char *format, ...) DIAG_FORMAT(1);

#endif
