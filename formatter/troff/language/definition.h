/* Interpreting the text that .char or its kin has given a character. */
#ifndef FORMATTER_TROFF_LANGUAGE_DEFINITION_H
#define FORMATTER_TROFF_LANGUAGE_DEFINITION_H

#include "formatter/troff/fonts/fonts.h"

/* The callback of struct fonts; its `interpreter` is the struct troff. */
definition_setter definition_set;

#endif
