/* pictures.c still includes the header under this name. */
#include "drivers/control/words.h"
