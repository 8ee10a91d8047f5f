/* The pages of a PDF file, in the order of its page tree. */
#ifndef COMMON_PICTURE_PDF_PAGES_H
#define COMMON_PICTURE_PDF_PAGES_H

#include "common/picture/pdf_file.h"
#include "common/picture/picture_size.h"

enum { PDF_TREE_DEPTH_MAX = 64 };

/* All but the dictionary may be inherited from the tree, and may be references. */
struct pdf_page {
	struct span dictionary;
	struct span resources, media_box, crop_box, rotation;
};

/* A walk through the tree. Starts zeroed. */
struct pdf_pages {
	bool begun;
	size_t depth;
	struct pdf_branch {
		struct pdf_page node;
		struct span kids; /* those still to be visited */
	} branches[PDF_TREE_DEPTH_MAX];
};

/* False after the last page. */
bool pdf_next_page(struct pdf_file *file, struct pdf_pages *pages, struct pdf_page *page);

/*
 * The part that a viewer shows: the crop box, cut to the media box. It is in the page's own
 * coordinates, and `orientation` says how it is to be turned. False if the page has no size.
 */
bool pdf_page_box(struct pdf_file *file, const struct pdf_page *page, struct picture_size *box);

#endif
