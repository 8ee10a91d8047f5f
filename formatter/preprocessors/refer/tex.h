/* Turns the TeX of a BibTeX value into troff text. */
#ifndef FORMATTER_PREPROCESSORS_REFER_TEX_H
#define FORMATTER_PREPROCESSORS_REFER_TEX_H

#include "common/base/buffer.h"
#include "common/base/span.h"

enum tex_use {
	TEX_TEXT,
	TEX_NAME,      /* a tie is a plain space */
	TEX_LAST_NAME, /* every space is a tie, and a comma starts no suffix */
	TEX_PAGES,     /* any hyphens are a dash */
	TEX_ADDRESS,   /* a URL: characters stand for themselves */
};

/* The text is part of a string. What TeX spells in ASCII comes out in ASCII. */
void tex_add(struct buffer *out, struct span text, enum tex_use use);

/* The character that a command such as `ss` or `alpha` stands for, or 0. */
uint32_t tex_symbol(struct span command);

/* The combining mark that a command such as `"` or `c` puts on a letter, or 0. */
uint32_t tex_accent(struct span command);

#endif
