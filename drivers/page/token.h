/* Enough of PostScript's syntax to read a pdfmark. */
#ifndef DRIVERS_PAGE_TOKEN_H
#define DRIVERS_PAGE_TOKEN_H

#include "common/base/buffer.h"

enum token_kind { TOKEN_END, TOKEN_BRACKET, TOKEN_NAME, TOKEN_STRING, TOKEN_NUMBER, TOKEN_WORD };

/* Starts zeroed, and may be read into again and again. */
struct token {
	enum token_kind kind;
	struct buffer text; /* a name has no slash; a string in UTF-16 has become UTF-8 */
	double number;
};

void token_read(struct token *token, const char **cursor);

#endif
