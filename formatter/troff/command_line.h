/* Reading troff's command line. */
#ifndef FORMATTER_TROFF_COMMAND_LINE_H
#define FORMATTER_TROFF_COMMAND_LINE_H

#include "formatter/troff/core/options.h"

/* Ends the program if the command line is wrong. */
void options_parse(struct options *options, int argc, char **argv);

#endif
