#include "drivers/dterm/driver.h"

#include "common/base/page_list.h"
#include "drivers/control/words.h"
#include "drivers/dterm/rules.h"
#include "drivers/dterm/sequence.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum {
	IMPRINTS_HELD_MAX = 1 << 23,
	CELLS_IN_A_DRAWING = 100000,
	STRETCHES_HELD = 1 << 12, /* a longer line is taken in parts */
	UNTRUSTED_BUDGET = 1 << 26,
	COST_OF_A_ROW = 64, /* against that budget, for each line that a rule crosses */
	LINES_PER_INCH = 6,
	TYPESET_CELLS_PER_INCH = 15 /* about the mean width of a letter in running text */
};

#define TERMINAL_FOR_TYPESETTERS "utf8"

struct driver {
	const struct options *options;
	struct parser *parser;
	struct device *own_device; /* the terminal's, where it is not that of the input */
	struct terminal terminal;
	struct carriage carriage;
	struct line line;
	struct sheet sheet;
	struct link_state link;
	struct links links;
	struct colour figure_fill; /* see ground_of */
	struct sequence **sequences;
	size_t sequence_count, sequence_capacity;
	uint64_t rule_cost; /* rules drawn over each other take time but add no output */
	bool printing, stopped;
};

/* Stops reading, and drops whatever of the current page has not been printed yet. */
static void stop(struct driver *driver)
{
	driver->printing = false;
	driver->stopped = true;
	parser_stop(driver->parser);
}

static void check_limits(struct driver *driver, const struct parser_state *state)
{
	if (driver->stopped)
		return;
	if (driver->line.imprint_count + driver->sheet.imprint_count > IMPRINTS_HELD_MAX)
		diag_error(state->place, "past the limit of %d characters waiting on a page",
			   IMPRINTS_HELD_MAX);
	else if (driver->options->untrusted &&
		 driver->carriage.sent + driver->rule_cost > UNTRUSTED_BUDGET)
		diag_error(state->place, "past the limit of %d bytes of output under --untrusted",
			   UNTRUSTED_BUDGET);
	else if (!driver->carriage.file.failure)
		return;
	stop(driver);
}

static void end_document(struct driver *driver)
{
	if (driver->terminal.font)
		carriage_put_code(&driver->carriage, CODE_FINISH);
	terminal_close(&driver->terminal);
}

/* NULL after an error. */
static struct device *choose_device(struct driver *driver, struct device *input)
{
	const char *name = driver->options->device;

	if (name ? strcmp(name, input->name) == 0 : input->terminal)
		return input;
	if (!driver->own_device)
		driver->own_device = device_open(&driver->options->font_path,
						 name ? name : TERMINAL_FOR_TYPESETTERS);
	return driver->own_device;
}

static struct grid grid_of(const struct parser_state *state)
{
	bool proportional = !state->device->terminal;
	int32_t cell = proportional ? state->res / TYPESET_CELLS_PER_INCH : state->hor;
	int32_t line = state->res / LINES_PER_INCH;

	return (struct grid){cell ? cell : 1, line ? line : 1, proportional};
}

static void begin_document(void *context, const struct parser_state *state)
{
	struct driver *driver = context;
	struct device *device = choose_device(driver, state->device);

	end_document(driver);
	if (!device || !terminal_open(&driver->terminal, device)) {
		stop(driver);
		return;
	}
	driver->carriage.grid = grid_of(state);
	driver->carriage.tabs = driver->options->tabs;
	link_reset(&driver->link);
	driver->links.open = 0;
	emphasis_choose(&driver->carriage.emphasis, true);
	carriage_put_code(&driver->carriage, CODE_START);
}

static void begin_page(void *context, const struct parser_state *state)
{
	struct driver *driver = context;

	driver->printing = !driver->stopped && page_list_holds(driver->options->pages, state->page);
	driver->line.baseline = 0;
}

static void end_line(void *context, const struct parser_state *state)
{
	struct driver *driver = context;

	if (!driver->printing)
		return;
	if (terminal_reverses(&driver->terminal))
		line_print(&driver->line, &driver->carriage);
	else
		line_lay(&driver->line, &driver->sheet, state->place);
	check_limits(driver, state);
}

static void end_page(void *context, const struct parser_state *state)
{
	struct driver *driver = context;

	if (driver->printing) {
		end_line(driver, state);
		sheet_end_page(&driver->sheet);
		carriage_end_page(&driver->carriage, state->v / driver->carriage.grid.line);
		check_limits(driver, state);
	}
	driver->printing = false;
	links_forget(&driver->links);
}

/* Without -t, only the eight corners of the colour cube are shown; any other is the default. */
static uint32_t colour_number(const struct driver *driver, const struct colour *colour)
{
	double rgb[3];
	uint32_t number = 0;

	if (colour->scheme == COLOUR_DEFAULT || driver->options->no_colour)
		return 0;
	colour_to_rgb(colour, rgb);
	if (driver->options->direct_colour) {
		for (int i = 0; i < 3; i++)
			number = number << 8 | (uint32_t)(rgb[i] * UINT8_MAX + 0.5);
		return number | COLOUR_DIRECT;
	}
	for (int i = 0; i < 3; i++) {
		if (rgb[i] > 0.01 && rgb[i] < 0.99)
			return 0;
		number |= (uint32_t)(rgb[i] > 0.5) << i;
	}
	return number + 1;
}

/*
 * The fill colour is also the ground of text. But pic sets it for an arrowhead and never sets it
 * back, so once it has filled a figure it is no ground until it changes.
 */
static uint32_t ground_of(struct driver *driver, const struct colour *fill)
{
	struct colour *used = &driver->figure_fill;

	if (fill->scheme == used->scheme &&
	    memcmp(fill->components, used->components, sizeof fill->components) == 0)
		return 0;
	*used = (struct colour){0};
	return colour_number(driver, fill);
}

static struct style style_of(struct driver *driver, const struct parser_state *state)
{
	return (struct style){
		.link = driver->links.open,
		.foreground = colour_number(driver, &state->stroke),
		.background = ground_of(driver, &state->fill),
		.underlines_spaces = state->underline_spaces,
	};
}

static void give_sequence(struct driver *driver, struct glyph *glyph, struct place place)
{
	glyph->driver = sequence_of_glyph(&driver->terminal, glyph, place);
	RESERVE(driver->sequences, driver->sequence_capacity, driver->sequence_count + 1);
	driver->sequences[driver->sequence_count++] = glyph->driver;
}

static void line_has_grown(struct driver *driver, const struct parser_state *state)
{
	if (driver->line.stretch_count > STRETCHES_HELD)
		end_line(driver, state);
	check_limits(driver, state);
}

static void take_glyphs(void *context, const struct parser_state *state,
			const struct glyph_run *run)
{
	struct driver *driver = context;
	const struct font *font = run->typeface->font;

	if (!driver->printing)
		return;
	struct imprint *imprints = line_add(&driver->line, state->v, run->count, false);
	struct style style = style_of(driver, state);
	const int32_t size = state->size;

	style.emphasis = (font->bold ? EMPHASIS_BOLD : 0) | (font->italic ? EMPHASIS_ITALIC : 0);
	for (const struct placed_glyph *placed = run->glyphs, *end = placed + run->count;
	     placed < end; placed++) {
		struct glyph *glyph = placed->glyph;

		if (!glyph->driver)
			give_sequence(driver, glyph, state->place);
		int32_t width = glyph_width(glyph, size);

		*imprints++ = (struct imprint){glyph->driver, placed->h, width, style};
	}
	line_has_grown(driver, state);
}

static size_t cost_of(const struct line *line)
{
	return line->imprint_count + COST_OF_A_ROW * line->stretch_count;
}

static void take_drawing(void *context, const struct parser_state *state,
			 const struct drawing *drawing)
{
	struct driver *driver = context;
	size_t before = cost_of(&driver->line);
	struct pen pen = {&driver->line, &driver->terminal, driver->carriage.grid,
			  style_of(driver, state), driver->line.imprint_count + CELLS_IN_A_DRAWING};

	if (strchr("CEP", drawing->kind))
		driver->figure_fill = state->fill;
	if (!driver->printing || driver->options->no_rules)
		return;
	rules_draw(&pen, state, drawing);
	driver->rule_cost += cost_of(&driver->line) - before;
	line_has_grown(driver, state);
}

static void take_terminal_control(struct driver *driver, const char *text, struct place place)
{
	if (words_take(&text, "sgr"))
		emphasis_choose(&driver->carriage.emphasis, !words_take(&text, "0"));
	else if (words_take(&text, "tabs"))
		driver->carriage.tabs = true;
	else if (words_take(&text, "link"))
		link_take_terminal_control(&driver->link, text, place);
}

static void take_control(void *context, const struct parser_state *state, const char *text)
{
	struct driver *driver = context;
	unsigned long changes = driver->link.changes;

	if (words_take(&text, "link:"))
		link_take_control(&driver->link, text, state->place);
	else if (words_take(&text, "tty:"))
		take_terminal_control(driver, text, state->place);
	if (driver->link.changes != changes)
		links_open(&driver->links, &driver->link.open);
}

/* For troff's -s: someone at the terminal changes the paper, and then types a newline. */
static void take_pause(void *context, const struct parser_state *state)
{
	struct driver *driver = context;
	char typed;

	if (!isatty(driver->carriage.file.descriptor) || driver->options->untrusted)
		return;
	if (driver->printing) {
		end_line(driver, state);
		sheet_print(&driver->sheet);
	}
	carriage_flush(&driver->carriage);
	int keyboard = open("/dev/tty", O_RDONLY | O_CLOEXEC);

	if (keyboard < 0)
		return;
	while (read(keyboard, &typed, 1) == 1 && typed != '\n')
		continue;
	close(keyboard);
}

static const struct parser_handlers handlers = {
	.begin_document = begin_document,
	.begin_page = begin_page,
	.end_page = end_page,
	.glyphs = take_glyphs,
	.draw = take_drawing,
	.control = take_control,
	.end_line = end_line,
	.pause = take_pause,
};

static void release(struct driver *driver)
{
	for (size_t i = 0; i < driver->sequence_count; i++)
		free(driver->sequences[i]);
	free(driver->sequences);
	line_free(&driver->line);
	sheet_free(&driver->sheet);
	link_reset(&driver->link);
	links_free(&driver->links);
	buffer_free(&driver->carriage.out);
	parser_close(driver->parser);
	if (driver->own_device)
		device_close(driver->own_device);
}

void driver_run(const struct options *options, char *const *paths, size_t count)
{
	struct driver driver = {.options = options,
				.link = {.untrusted = options->untrusted, .quiet = true}};
	struct carriage *carriage = &driver.carriage;

	if (!output_file_open(&carriage->file, options->output, false))
		return;
	carriage->terminal = &driver.terminal;
	carriage->form_feeds = options->form_feeds;
	carriage->emphasis = (struct emphasis){.terminal = &driver.terminal,
					       .options = options,
					       .links = &driver.links,
					       .out = &carriage->out};
	driver.sheet.carriage = carriage;
	driver.sheet.no_overstrike = options->no_overstrike;
	driver.parser = parser_open(&options->font_path, &handlers, &driver);
	parser_read_files(driver.parser, paths, count);
	end_document(&driver);
	carriage_flush(carriage);
	if (diag_exit_status() != EXIT_WHOLE && !carriage->sent)
		output_file_abandon(&carriage->file);
	else
		output_file_close(&carriage->file);
	release(&driver);
}
