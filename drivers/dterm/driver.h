/* Takes what the parser reads and sends it on, through a line and a sheet, to the carriage. */
#ifndef DRIVERS_DTERM_DRIVER_H
#define DRIVERS_DTERM_DRIVER_H

#include "drivers/dterm/options.h"

/* Prints the files, or standard input if there are none. Faults are reported. */
void driver_run(const struct options *options, char *const *paths, size_t count);

#endif
