#include "formatter/troff/language/troff.h"

#include "formatter/troff/language/registers.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/requests/requests.h"
#include "formatter/troff/store/macros.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

void troff_exit(struct troff *t)
{
	writer_close(t);
	streams_close(t);
	exit(t->reports.failed ? EXIT_INCOMPLETE : diag_exit_status());
}

static void set_up(struct troff *t)
{
	const struct options *options = &t->options;

	t->device = device_open(&options->font_path, options->device);
	if (!t->device)
		exit(EXIT_INCOMPLETE);
	t->dialect = dialect_for(t->device, options->compatible);
	t->reports = (struct reports){.warnings = options->warnings,
				      .scale = 'i',
				      .spread_limit = 3000,
				      .watch_length = 30};
	t->budget.steps = options->untrusted ? LIMIT_UNTRUSTED_STEPS : INT64_MAX;
	t->interpreter.nroff = options->nroff || t->device->terminal;
	input_set_up(t);
	files_set_up(t);
	if (options->untrusted)
		t->device->confinement = &t->files.readable;
	characters_set_up(t);
	fonts_set_up(t);
	environments_set_up(t);
	hyphenator_set_up(t);
	page_set_up(t);
	writer_open(t);
	requests_define(t);
	registers_predefine(t);
	string_set(t, name_of(t, ".T"), t->device->name);
}

static void read_macro_file(struct troff *t, char *path)
{
	if (path && input_push_package(t, path))
		interpreter_run(t);
	free(path);
}

/* Start-up files are written with long names, whatever the document is. */
static void read_startup_file(struct troff *t, const char *name)
{
	bool compatible = t->input.compatible;

	if (t->options.no_startup_files)
		return;
	t->input.compatible = false;
	read_macro_file(t, files_find_startup(t, name));
	input_set_compatible(&t->input, compatible);
}

static void read_package(struct troff *t, const char *name)
{
	struct buffer file = {0};

	buffer_printf(&file, "%s.tmac", name);
	char *path = files_find_macros(t, buffer_string(&file), false);

	buffer_free(&file);
	if (!path)
		exit(EXIT_INCOMPLETE);
	read_macro_file(t, path);
}

/* `name=value`, or a one-letter name and then the value. */
static void apply_definition(struct troff *t, const struct preset *preset)
{
	const char *equals = strchr(preset->text, '=');
	struct name *name =
		name_intern(t, preset->text, equals ? (size_t)(equals - preset->text) : 1);
	const char *value = equals ? equals + 1 : preset->text + 1;

	if (preset->letter == 'd') {
		string_set(t, name, value);
	} else if (!register_set_from_text(t, name, value)) {
		diag_error(NOWHERE, "-r%s: '%s' is not a number", preset->text, value);
		exit(EXIT_USAGE);
	}
}

static void read_document(struct troff *t, const char *path)
{
	if (input_push_document(t, path))
		interpreter_run(t);
}

void troff_run(struct troff *t)
{
	const struct options *options = &t->options;

	set_up(t);
	for (size_t i = 0; i < options->preset_count; i++) {
		if (options->presets[i].letter != 'm')
			apply_definition(t, &options->presets[i]);
	}
	read_startup_file(t, "troffrc");
	for (size_t i = 0; i < options->preset_count; i++) {
		if (options->presets[i].letter == 'm')
			read_package(t, options->presets[i].text);
	}
	read_startup_file(t, "troffrc-end");
	for (size_t i = 0; i < options->file_count; i++)
		read_document(t, options->files[i]);
	if (!options->file_count || options->then_standard_input)
		read_document(t, "-");
	troff_finish(t);
}

static void eject_last_page(struct troff *t, enum mark ejector)
{
	t->page.ejecting = true;
	input_push_mark(t, ejector);
	page_force_space(t, t->page.length);
	interpreter_run(t);
}

void troff_finish(struct troff *t)
{
	struct ending *ending = &t->page.ending;

	while (!line_prepare_for_break(t))
		interpreter_run(t);
	ending->started = true;
	ending->page_count = t->page.count;
	if (ending->macro) {
		trap_spring(t, ending->macro);
		interpreter_run(t);
	}
	line_break_at_end(t);
	interpreter_run(t);
	diversions_abandon(t);
	if (t->page.length > 0) {
		ending->macro_is_done = true;
		eject_last_page(t, MARK_EJECT_LAST);
		ending->last_page_is_ejected = true;
		eject_last_page(t, MARK_EJECT);
	}
	troff_exit(t);
}
