/* The whole file: its head, its body and its notes. */
#ifndef DRIVERS_DHTML_HTML_H
#define DRIVERS_DHTML_HTML_H

#include "drivers/dhtml/document.h"

/* Adds it to `html`, which is empty. */
void html_write(const struct document *document, struct buffer *html);

#endif
