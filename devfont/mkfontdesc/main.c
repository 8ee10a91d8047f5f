/* mkfontdesc: lists the installed fonts, and writes a font description from any of them. */
#include "devfont/mkfontdesc/repertoire.h"

#include "common/base/cli.h"
#include "common/font/font_catalogue.h"
#include "common/font/system_face.h"
#include "common/font/system_font.h"
#include "common/system/output_file.h"
#include "common/text/glyph_name.h"
#include "common/text/unicode.h"

#include <stdlib.h>

enum {
	OPTION_LIST = OPTION_OWN,
	OPTION_NAME,
	OPTION_OUTPUT,
	OPTION_BOLD,
	OPTION_ITALIC,
	OPTION_SPECIAL,
	OPTION_SYMBOLS,
	OPTION_GLYPHS,
	OPTION_LISTED,
	OPTION_LIGATURES
};

static const struct option long_options[] = {
	{"list", no_argument, NULL, OPTION_LIST},
	{"name", required_argument, NULL, OPTION_NAME},
	{"output", required_argument, NULL, OPTION_OUTPUT},
	{"bold", no_argument, NULL, OPTION_BOLD},
	{"italic", no_argument, NULL, OPTION_ITALIC},
	{"special", no_argument, NULL, OPTION_SPECIAL},
	{"symbols", no_argument, NULL, OPTION_SYMBOLS},
	{"glyphs", required_argument, NULL, OPTION_GLYPHS},
	{"listed", no_argument, NULL, OPTION_LISTED},
	{"ligatures", required_argument, NULL, OPTION_LIGATURES},
	CLI_COMMON_OPTIONS,
};

static const struct cli cli = {
	":T:F:", long_options,
	"usage: mkfontdesc [options] FONT\n"
	"       mkfontdesc --list [TEXT]\n"
	"Writes a troff font description of FONT: a family, a full or PostScript name, or a file.\n"
	"\n"
	"  --list            list the installed fonts, or those whose line holds TEXT\n"
	"  -T DEVICE         use this device's units (default utf)\n"
	"  -F DIRECTORY      look for the device here first\n"
	"  --name=NAME       the font's name in troff (default: the face's PostScript name)\n"
	"  --output=FILE     write to FILE, not to standard output\n"
	"  --bold, --italic  take this style of the family\n"
	"  --special         make it a special font\n"
	"  --symbols         go by the face's own codes, not by Unicode\n"
	"  --glyphs=FILE     take names, codes and drawn glyphs from FILE; may be repeated\n"
	"  --listed          describe only the glyphs that those files list\n"
	"  --ligatures=LIST  the ligatures that troff may form (default ff,fi,fl,ffi,ffl)\n"
	"  --help, --version\n"};

struct options {
	const char *device;
	struct search_path font_path;
	const char **lists;
	size_t list_count, list_capacity;
	const char *output;
	const char *operand; /* or NULL */
	struct heading heading;
	bool list, bold, italic, symbols, listed;
};

static unsigned parse_ligatures(const char *list)
{
	unsigned ligatures = 0;

	while (*list) {
		size_t length = strcspn(list, ",");
		int index = glyph_ligature_index(list, length);

		if (index < 0)
			cli_usage_error("'%.*s' is not one of troff's ligatures", (int)length,
					list);
		ligatures |= 1U << index;
		list += length + (list[length] == ',');
	}
	return ligatures;
}

static void add_list(struct options *options, const char *path)
{
	RESERVE(options->lists, options->list_capacity, options->list_count + 1);
	options->lists[options->list_count++] = path;
}

static void take_option(struct options *options, int option)
{
	options->list |= option == OPTION_LIST;
	options->bold |= option == OPTION_BOLD;
	options->italic |= option == OPTION_ITALIC;
	options->symbols |= option == OPTION_SYMBOLS;
	options->listed |= option == OPTION_LISTED;
	options->heading.special |= option == OPTION_SPECIAL;
	if (option == 'T')
		options->device = optarg;
	else if (option == 'F')
		search_path_add(&options->font_path, optarg);
	else if (option == OPTION_NAME)
		options->heading.name = optarg;
	else if (option == OPTION_OUTPUT)
		options->output = optarg;
	else if (option == OPTION_GLYPHS)
		add_list(options, optarg);
	else if (option == OPTION_LIGATURES)
		options->heading.ligatures = parse_ligatures(optarg);
}

static void read_options(struct options *options, int argc, char **argv)
{
	for (int option; (option = cli_next(&cli, argc, argv)) != -1;)
		take_option(options, option);
	if (argc - optind > 1 || (argc == optind && !options->list))
		cli_usage_error("name one font, or give --list");
	const char *name = options->heading.name;

	if (name && (!name[0] || strpbrk(name, " \t\n/")))
		cli_usage_error("a font's name is one word with no slash");
	options->operand = argv[optind];
	device_add_default_path(&options->font_path, true);
}

static bool holds_text(const char *line, const char *text)
{
	for (; *line; line++) {
		size_t i = 0;

		while (text[i] && unicode_lower((unsigned char)line[i]) ==
					  unicode_lower((unsigned char)text[i]))
			i++;
		if (!text[i])
			return true;
	}
	return false;
}

/* A face that is installed in several formats is listed in the one that troff takes. */
static bool list_fonts(struct device *device, const char *wanted, struct buffer *text)
{
	const struct font_catalogue *catalogue = font_catalogue_of(device);
	size_t count;
	const struct installed_face *faces = font_catalogue_faces(catalogue, &count);

	for (size_t i = 0; i < count; i++) {
		const struct installed_face *face = &faces[i];
		size_t start = text->length;

		if (face->postscript_name[0] &&
		    font_catalogue_postscript(catalogue, face->postscript_name) != face)
			continue;
		buffer_printf(text, "%s\t%s\t%s\t%s", face->family, face->style,
			      face->postscript_name, face->path);
		if (face->index)
			buffer_printf(text, ":%d", face->index);
		buffer_add_byte(text, '\n');
		if (wanted && !holds_text(buffer_string(text) + start, wanted))
			text->length = start;
	}
	if (!text->length)
		diag_error(NOWHERE, "no installed font matches '%s'", wanted ? wanted : "");
	return text->length;
}

static bool gather(struct repertoire *repertoire, const struct options *options)
{
	if (options->symbols) {
		repertoire_add_symbols(repertoire);
	} else {
		repertoire_add_text(repertoire);
		accents_add(repertoire);
	}
	for (size_t i = 0; i < options->list_count; i++) {
		if (!repertoire_read_list(repertoire, options->lists[i]))
			return false;
	}
	if (options->symbols && !options->heading.special)
		repertoire_name_by_code(repertoire);
	if (options->listed)
		repertoire_keep_listed(repertoire);
	if (!repertoire->count)
		diag_error(NOWHERE, "%s has no such glyphs to describe",
			   repertoire->source.face->name);
	return repertoire->count;
}

static bool describe_font(struct device *device, const struct options *options, struct buffer *text)
{
	const struct standard_face *standard = standard_face_named(options->operand);
	const char *name = standard ? standard->urw : options->operand;
	struct font *font = system_font_open(device, name, options->bold, options->italic);
	struct face_store store = {0};
	const struct face *face =
		font ? face_store_open(&store, font->system->path, font->system->index) : NULL;

	if (!face) {
		diag_error(NOWHERE, "no font is called '%s'; --list shows those that are installed",
			   name);
		face_store_free(&store);
		return false;
	}
	struct repertoire repertoire = {.source = {&store, device, face}, .font = font};
	struct heading heading = options->heading;

	if (standard && strcmp(face->name, standard->urw) == 0)
		repertoire.standard = standard;
	if (!heading.name)
		heading.name = face->name;
	bool whole = gather(&repertoire, options) && write_description(&repertoire, &heading, text);

	repertoire_free(&repertoire);
	face_store_free(&store);
	return whole;
}

static void run(struct device *device, const struct options *options)
{
	struct buffer text = {0};
	struct output_file file;
	bool whole = options->list ? list_fonts(device, options->operand, &text)
				   : describe_font(device, options, &text);

	if (whole && output_file_open(&file, options->output, false)) {
		output_file_write(&file, text.bytes, text.length);
		output_file_close(&file);
	}
	buffer_free(&text);
}

int main(int argc, char **argv)
{
	struct options options = {.device = "utf", .heading.ligatures = ~0U};

	diag_set_program("mkfontdesc");
	read_options(&options, argc, argv);
	struct device *device = device_open(&options.font_path, options.device);

	if (device && device->terminal && !options.list)
		diag_error(NOWHERE, "'%s' is a terminal, which has no use for a face",
			   device->name);
	else if (device)
		run(device, &options);
	device_close(device);
	search_path_free(&options.font_path);
	free(options.lists);
	return diag_exit_status();
}
