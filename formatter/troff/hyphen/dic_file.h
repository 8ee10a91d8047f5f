/* Reads the system's hyphenation dictionaries, hyph_*.dic, which LibreOffice also uses. */
#ifndef FORMATTER_TROFF_HYPHEN_DIC_FILE_H
#define FORMATTER_TROFF_HYPHEN_DIC_FILE_H

#include "formatter/troff/hyphen/rules.h"

/* Fills empty `rules`. A failure is reported as an error and leaves them empty. */
void dic_file_read(struct rules *rules, const char *path);

#endif
