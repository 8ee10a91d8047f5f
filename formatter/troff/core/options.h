/* What troff's command line asks for. */
#ifndef FORMATTER_TROFF_CORE_OPTIONS_H
#define FORMATTER_TROFF_CORE_OPTIONS_H

#include "common/system/search_path.h"

#include <stdbool.h>

/* A -m, -r or -d option, which takes effect once the formatter is set up. */
struct preset {
	char letter;
	const char *text;
};

struct options {
	const char *device;
	const char *family;
	const char *encoding;
	const char *pages;
	const char *output_file;
	const char *paper;
	struct search_path font_path, macro_path, include_path;
	struct preset *presets;
	size_t preset_count, preset_capacity;
	char **files;
	size_t file_count;
	unsigned warnings;
	int first_page;
	int pause_interval; /* 0 for no pauses */
	int emboldening;    /* 0 unless -u overrides .bd */
	bool has_first_page;
	bool device_was_named;
	bool compatible, unsafe, untrusted;
	bool nroff, equal_spaces, use_tabs, quiet_insertions;
	bool preview, no_output, no_colour, no_startup_files, no_diagnostics;
	bool then_standard_input;
	bool backtrace; /* messages name all the macros being run */
	bool safe;      /* -S, which overrules -U */
	bool prefers_groff_macros;
	bool tells_structure; /* see line/tags.h */
	bool tells_places;    /* the output says which line of the document each thing came from */
};

#endif
