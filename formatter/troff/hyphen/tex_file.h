/*
 * Reads TeX's hyphenation files, as .hpf takes them: \patterns{}, \hyphenation{}, or a bare list.
 */
#ifndef FORMATTER_TROFF_HYPHEN_TEX_FILE_H
#define FORMATTER_TROFF_HYPHEN_TEX_FILE_H

#include "formatter/troff/hyphen/exceptions.h"
#include "formatter/troff/hyphen/patterns.h"

/*
 * A file that is valid UTF-8 is read as such, and any other a byte at a time. `codes` then maps
 * each character below 256 to a letter.
 */
void tex_file_read(const char *path, const uint32_t codes[256], struct patterns *patterns,
		   struct exceptions *exceptions);

#endif
