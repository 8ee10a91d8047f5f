#include "formatter/preprocessors/library/filter.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

bool filter_take_option(struct filter *filter, int option)
{
	switch (option) {
	case 'v':
		cli_print_version();
	case 'K':
		if (!text_encoding_is_known(optarg))
			cli_usage_error("no encoding named '%s'", optarg);
		filter->encoding = optarg;
		return true;
	case 'C':
		filter->code.classic = true;
		return true;
	case OPTION_UNTRUSTED:
		filter->untrusted = true;
		return true;
	default:
		return false;
	}
}

static void copy_file(struct filter *filter, const char *path, filter_copier *copy, void *context)
{
	bool is_input = strcmp(path, "-") == 0;
	int descriptor = is_input ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
	struct source source;

	if (descriptor < 0) {
		diag_error(NOWHERE, "cannot open '%s': %s", path, strerror(errno));
		return;
	}
	source_open(&source, descriptor, path, filter->encoding);
	filter->code.file_named = NULL;
	code_place(&filter->code, source.next);
	copy(&source, &filter->code, context);
	source_close(&source);
	if (!is_input)
		close(descriptor);
}

void filter_copy_files(struct filter *filter, char *const *paths, filter_copier *copy,
		       void *context)
{
	if (!output_file_open(&filter->code.file, NULL, false))
		exit(EXIT_INCOMPLETE);
	code_add(&filter->code, "%s", TEXT_ALREADY_CLEAN);
	if (!*paths)
		copy_file(filter, "-", copy, context);
	for (; *paths; paths++)
		copy_file(filter, *paths, copy, context);
}

int filter_finish(struct filter *filter)
{
	code_flush(&filter->code);
	output_file_close(&filter->code.file);
	buffer_free(&filter->code.out);
	return diag_exit_status();
}
