#include "common/picture/pdf_pages.h"

static void inherit(struct span *value, struct span dictionary, const char *key)
{
	struct span own = pdf_entry(dictionary, key);

	if (own.length)
		*value = own;
}

static struct pdf_page child_of(struct pdf_page node, struct span dictionary)
{
	node.dictionary = dictionary;
	inherit(&node.resources, dictionary, "/Resources");
	inherit(&node.media_box, dictionary, "/MediaBox");
	inherit(&node.crop_box, dictionary, "/CropBox");
	inherit(&node.rotation, dictionary, "/Rotate");
	return node;
}

/* A tree with a circle in it ends at the limit of depth, or when the file's budget does. */
bool pdf_next_page(struct pdf_file *file, struct pdf_pages *pages, struct pdf_page *page)
{
	if (!pages->begun)
		pages->branches[pages->depth++].kids =
			pdf_entry(pdf_get(file, file->trailer, "/Root"), "/Pages");
	pages->begun = true;
	while (pages->depth && file->budget) {
		struct pdf_branch *branch = &pages->branches[pages->depth - 1];
		struct span kid = pdf_take_value(&branch->kids);

		if (!kid.length) {
			pages->depth--;
			continue;
		}
		*page = child_of(branch->node, pdf_resolve(file, kid).value);
		struct span kids = pdf_get(file, page->dictionary, "/Kids");

		if (!kids.length)
			return true;
		if (pages->depth == PDF_TREE_DEPTH_MAX)
			return false;
		pages->branches[pages->depth++] = (struct pdf_branch){*page, pdf_inside(kids)};
	}
	return false;
}

static double least(double a, double b)
{
	return a < b ? a : b;
}

static double most(double a, double b)
{
	return a > b ? a : b;
}

static bool has_area(const struct picture_size *box)
{
	return box->left < box->right && box->bottom < box->top;
}

/* Any two opposite corners may be given. */
static struct picture_size read_box(struct pdf_file *file, struct span value)
{
	struct span rest = pdf_inside(pdf_resolve(file, value).value);
	double sides[4];

	for (size_t i = 0; i < COUNT_OF(sides); i++)
		sides[i] = pdf_number(pdf_resolve(file, pdf_take_token(&rest)).value);
	return (struct picture_size){.format = PICTURE_PDF,
				     .left = least(sides[0], sides[2]),
				     .bottom = least(sides[1], sides[3]),
				     .right = most(sides[0], sides[2]),
				     .top = most(sides[1], sides[3])};
}

bool pdf_page_box(struct pdf_file *file, const struct pdf_page *page, struct picture_size *box)
{
	static const enum orientation turns[] = {UPRIGHT, TURN_RIGHT, TURN_OVER, TURN_LEFT};
	struct picture_size media = read_box(file, page->media_box);
	struct picture_size crop = read_box(file, page->crop_box);
	double degrees = pdf_number(pdf_resolve(file, page->rotation).value);

	if (has_area(&media)) {
		crop.left = most(crop.left, media.left);
		crop.bottom = most(crop.bottom, media.bottom);
		crop.right = least(crop.right, media.right);
		crop.top = least(crop.top, media.top);
	}
	*box = has_area(&crop) ? crop : media;
	if (degrees > INT32_MIN && degrees < INT32_MAX)
		box->orientation = turns[((long)degrees / 90 % 4 + 4) % 4];
	return has_area(box);
}
