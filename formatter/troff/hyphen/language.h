/* Finds the file that holds a language's hyphenation rules. */
#ifndef FORMATTER_TROFF_HYPHEN_LANGUAGE_H
#define FORMATTER_TROFF_HYPHEN_LANGUAGE_H

#include "common/system/search_path.h"

/*
 * The path, to be freed, of a compiled table or a hyph_*.dic in `ours`, or else of the system's
 * hyph_*.dic; or NULL. `language` is like `de`, `de_DE`, `de-DE` or `de_DE.UTF-8`, or is one of
 * groff's `us` and `den`. Where it names no region, any will do.
 */
char *language_find_file(const struct search_path *ours, const char *language);

#endif
