#include "formatter/troff/run.h"

#include "formatter/troff/language/definition.h"
#include "formatter/troff/language/registers.h"
#include "formatter/troff/line/diverting.h"
#include "formatter/troff/line/line.h"
#include "formatter/troff/requests/requests.h"
#include "formatter/troff/store/macros.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

static void close_output(void *formatter)
{
	struct troff *t = formatter;

	if (t->page.ending.started && !t->core.reports.failed) {

		environments_report_unsent(&t->setter);
	}
	writer_close(&t->writer, t->page.length);
	streams_close(t);
}

static void set_up_core(struct troff *t)
{
	struct core *core = &t->core;
	const struct options *options = &core->options;

	core->device = device_open(&options->font_path, options->device);
	if (!core->device)
		exit(EXIT_INCOMPLETE);
	core->dialect = dialect_for(core->device, options->compatible);
	core->nroff = options->nroff || (core->device->terminal && !core->device->reflows);
	core->reports = (struct reports){.warnings = options->warnings,
					 .is_silent = options->no_diagnostics,
					 .scale = 'i',
					 .spread_limit = 3000,
					 .watch_length = 30};
	core->budget.steps = options->untrusted ? LIMIT_UNTRUSTED_STEPS : INT64_MAX;
	core->close_output = close_output;
	core->formatter = t;
	files_set_up(core);
	if (options->untrusted)
		core->device->confinement = &core->files.readable;
}

static void use_chosen_paper(struct troff *t)
{
	struct paper paper;
	units width;
	units length;

	if (t->core.options.paper && paper_parse(t->core.options.paper, &paper)) {
		page_measure_paper(&t->page, paper, &width, &length);
		environment_use_paper(&t->setter, width, length);
	}
}

/* From the lowest layer up. */
static void set_up(struct troff *t)
{
	set_up_core(t);
	input_set_up(&t->input, &t->core);
	fonts_set_up(&t->fonts, &t->core);
	t->fonts.set_definition = definition_set;
	t->fonts.interpreter = t;
	writer_open(&t->writer, &t->fonts, &t->input);
	page_set_up(&t->page, &t->input, &t->writer);
	setter_set_up(&t->setter, &t->fonts, &t->page);
	use_chosen_paper(t);
	lexer_set_up(t);
	requests_define(t);
	registers_predefine(t);
	string_set(&t->core, name_of(&t->core, ".T"), t->core.device->name);
}

static void read_macro_file(struct troff *t, char *path)
{
	if (path && !t->interpreter.has_exited && input_push_package(&t->input, path))
		interpreter_run(t);
	free(path);
}

/* Start-up files are written with long names, whatever the document is. */
static void read_startup_file(struct troff *t, const char *name)
{
	bool compatible = t->input.compatible;

	if (t->core.options.no_startup_files)
		return;
	t->input.compatible = false;
	read_macro_file(t, files_find_startup(&t->core, name));
	input_set_compatible(&t->input, compatible);
}

static void read_package(struct troff *t, const char *name)
{
	struct buffer file = {0};

	buffer_printf(&file, "%s.tmac", name);
	char *path = files_find_macros(&t->core, buffer_string(&file), false);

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
		name_intern(&t->core, preset->text, equals ? (size_t)(equals - preset->text) : 1);
	const char *value = equals ? equals + 1 : preset->text + 1;

	if (preset->letter == 'd') {
		string_set(&t->core, name, value);
	} else if (!register_set_from_text(t, name, value)) {
		diag_error(NOWHERE, "-r%s: '%s' is not a number", preset->text, value);
		exit(EXIT_USAGE);
	}
}

static void read_document(struct troff *t, const char *path)
{
	if (!t->interpreter.has_exited && input_push_document(&t->input, path))
		interpreter_run(t);
}

/* Moves down the page. After each trap on the way, the cue has the interpreter move on again. */
static void eject_last_page(struct troff *t, enum cue ejector)
{
	t->page.ejecting = true;
	input_push_cue(&t->input, ejector);
	page_force_space(&t->page, t->page.length);
	interpreter_run(t);
}

/*
 * The end of the input (manual, §7.5 and "The Last Page"). Each step may spring traps, which are
 * only pushed on the input, so the interpreter is run after each to work them off.
 *
 * The run usually ends in the middle of this: moving past the foot of the last page asks for a new
 * one, and page_begin exits if struct ending says that none is due. The page is ejected twice
 * because its footer may leave text for one more page, such as the rest of a footnote.
 */
static _Noreturn void finish_input(struct troff *t)
{
	struct ending *ending = &t->page.ending;

	if (!t->interpreter.has_exited)
		braces_report(t);
	while (!line_prepare_for_break(&t->setter))
		interpreter_run(t);
	ending->started = true;
	ending->page_count = t->page.count;
	if (ending->macro) {
		trap_spring(&t->page, ending->macro);
		interpreter_run(t);
	}
	line_break_at_end(&t->setter);
	interpreter_run(t);
	diverting_abandon(&t->setter);
	if (t->page.length > 0) {
		ending->macro_is_done = true;
		eject_last_page(t, CUE_EJECT_LAST);
		ending->last_page_is_ejected = true;
		eject_last_page(t, CUE_EJECT);
	}
	core_exit(&t->core);
}

void troff_run(struct troff *t)
{
	const struct options *options = &t->core.options;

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
	finish_input(t);
}
