/* --watch: formats the document again whenever a file that it reads changes. */
#ifndef FORMATTER_LAUNCH_WATCH_H
#define FORMATTER_LAUNCH_WATCH_H

#include "formatter/launch/job.h"

_Noreturn void watch_document(const struct job *job);

#endif
