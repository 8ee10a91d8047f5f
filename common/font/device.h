/* A device's description: the DESC file of the manual's §23.1 and of groff_font(5). */
#ifndef COMMON_FONT_DEVICE_H
#define COMMON_FONT_DEVICE_H

#include "common/base/table.h"
#include "common/system/search_path.h"

#include <stdbool.h>

struct size_range {
	int least, most; /* scaled points */
};

struct device {
	char *name;
	const struct search_path *font_path; /* holds dev<name>/; the caller keeps it alive */
	int res, hor, vert, unitwidth, sizescale;
	struct size_range *sizes; /* ascending; never empty */
	size_t size_count;
	char **fonts; /* to mount after the styles; NULL where a position stays empty */
	size_t font_count;
	char **styles;
	size_t style_count;
	char *family;                  /* or NULL */
	int paper_width, paper_length; /* units; 0 when the description gives none */
	bool tcommand;
	bool unicode; /* every font has every character, as wide as its terminal cells */
	bool unscaled_charwidths;
	bool use_charnames_in_special;
	bool terminal; /* `terminal`, or a `postpro` of grotty: format in nroff mode */
	bool reflows;  /* its driver breaks lines and pages for itself, so the formatter does not */
	bool classic;  /* the manual's defaults hold, not GNU's: `classic`, or no `postpro` line */
	bool unkerned; /* its fonts' kerning pairs apply only once a document asks with .kern */
	struct table settings; /* every line but `alias`, for device_setting */
	struct table aliases;  /* `alias NAME FONT`: another name for, or a stand-in for, a font */
	struct table loaded;   /* fonts by name; see font.h */
	struct table system_fonts;        /* those that are installed faces, by index and path */
	struct font_catalogue *catalogue; /* NULL until an installed face is looked for */
	/* For --untrusted: if set, a font file must be installed or lie under these directories. */
	const struct search_path *confinement;
	char *text; /* the file, which the names point into */
};

/* Adds what follows the -F directories: GROFF_FONT_PATH if `environment`, then our own. */
void device_add_default_path(struct search_path *font_path, bool environment);

/* NULL, after an error that says what is wrong or where it was looked for. */
struct device *device_open(const struct search_path *font_path, const char *name);

/* What follows a keyword on its line, or NULL: for keywords that only one program knows. */
const char *device_setting(const struct device *device, const char *keyword);

/* Frees the device and its fonts. */
void device_close(struct device *device);

#endif
