/* The `x` commands of the intermediate output: the prologue, mounted fonts and device controls. */
#include "common/parser/private.h"

#include <strings.h>

enum { DEFAULT_POINTS = 10 };

static struct known_device *find_device(struct parser *parser, const char *name)
{
	struct table_entry *entry = table_enter(&parser->devices, name, strlen(name));

	if (!entry->value) {
		struct device *device = device_open(parser->font_path, name);

		if (!device)
			return NULL;
		struct known_device *known = memory_new(1, sizeof *known);

		known->device = device;
		entry->value = known;
	}
	return entry->value;
}

static void begin_prologue(struct parser *parser, struct device *device)
{
	parser->state = (struct parser_state){
		.device = device,
		.res = device->res,
		.hor = device->hor,
		.vert = device->vert,
		.size = parser_clamp((int64_t)DEFAULT_POINTS * device->sizescale),
		.thickness = -1,
		.place = parser->state.place,
	};
	parser->stage = STAGE_PROLOGUE;
	parser->mounted_count = 0;
	parser->position = -1;
	parser->size_scale = 1;
}

static void take_typesetter(struct parser *parser)
{
	const char *name = parser_word(parser);

	if (parser->stage != STAGE_OUTSIDE)
		diag_error(parser->state.place,
			   "a document is cut off: 'x T' comes before 'x stop'");
	parser_end_page(parser);
	parser->stage = STAGE_OUTSIDE;
	if (!*name)
		parser_fault(parser, "'x T' lacks a name");
	parser->known = *name ? find_device(parser, name) : NULL;
	if (parser->known)
		begin_prologue(parser, parser->known->device);
	else
		parser->stopped = true;
}

static void refuse_input(struct parser *parser)
{
	parser_fault(parser, "this is not troff's intermediate output, which starts with 'x T'");
	parser->stopped = true;
}

bool parser_begin_body(struct parser *parser)
{
	if (parser->stage == STAGE_OUTSIDE) {
		refuse_input(parser);
		return false;
	}
	if (parser->stage == STAGE_PROLOGUE) {
		parser->stage = STAGE_BODY;
		if (parser->handlers->begin_document)
			parser->handlers->begin_document(parser->context, &parser->state);
	}
	return true;
}

static void take_resolution(struct parser *parser)
{
	struct parser_state *state = &parser->state;
	int32_t numbers[3];

	for (size_t i = 0; i < COUNT_OF(numbers); i++) {
		if (!parser_number(parser, "x res", &numbers[i]))
			return;
		if (numbers[i] <= 0) {
			parser_fault(parser, "the numbers of 'x res' must be positive");
			return;
		}
	}
	if (parser->stage != STAGE_PROLOGUE) {
		parser_fault(parser, "'x res' must come straight after 'x T'");
		return;
	}
	state->res = numbers[0];
	state->hor = numbers[1];
	state->vert = numbers[2];
	if (state->res != state->device->res)
		diag_warning(state->place, "the resolution is %d, but device '%s' has %d",
			     state->res, state->device->name, state->device->res);
}

/* NULL past the limit. */
static struct typeface *find_typeface(struct parser *parser, const char *name, size_t length)
{
	struct table_entry *entry = table_enter(&parser->known->typefaces, name, length);

	if (!entry->value && ++parser->typeface_count > PARSER_TYPEFACES_MAX)
		parser_past_limit(parser, "different fonts", PARSER_TYPEFACES_MAX);
	else if (!entry->value)
		entry->value = typeface_new(parser->state.device, entry->key);
	return entry->value;
}

static bool is_font_file(const char *path)
{
	const char *suffix = strrchr(path, '.');

	return suffix && (strcasecmp(suffix, ".otf") == 0 || strcasecmp(suffix, ".ttf") == 0);
}

/*
 * Only Heirloom troff goes on from a font's name to its file, and its sizes are whole points. It
 * may mount different files under one name, so the typeface's key is both, with a NUL between them.
 */
static struct typeface *read_typeface(struct parser *parser, const char *name)
{
	struct buffer key = {0};
	size_t name_length = strlen(name);

	buffer_add_string(&key, name);
	const char *path = parser_word(parser);
	bool has_file = is_font_file(path);

	if (*path == '/' || has_file)
		parser->size_scale = parser->state.device->sizescale;
	if (has_file) {
		buffer_add_byte(&key, '\0');
		buffer_add_string(&key, path);
	}
	struct typeface *typeface = find_typeface(parser, key.bytes, key.length);

	if (typeface && has_file && !typeface->opened)
		typeface->file = typeface->name + name_length + 1;
	buffer_free(&key);
	return typeface;
}

static void take_mount(struct parser *parser)
{
	int32_t position;

	if (!parser_number(parser, "x font", &position))
		return;
	const char *name = parser_word(parser);

	if (!*name || position < 0 || position > PARSER_POSITION_MAX) {
		parser_fault(parser, "'x font' needs a position from 0 to %d and a name",
			     PARSER_POSITION_MAX);
		return;
	}
	RESERVE(parser->mounted, parser->mounted_capacity, (size_t)position + 1);
	while (parser->mounted_count <= (size_t)position)
		parser->mounted[parser->mounted_count++] = NULL;
	parser->mounted[position] = read_typeface(parser, name);
	parser->typeface = NULL;
}

static void take_height(struct parser *parser)
{
	int32_t height;

	if (parser_size(parser, "x H", &height))
		parser->state.height = height == parser->state.size ? 0 : height;
}

static void take_slant(struct parser *parser)
{
	int32_t slant;

	if (!parser_number(parser, "x S", &slant))
		return;
	if (slant <= -90 || slant >= 90)
		diag_warning(parser->state.place, "ignoring a slant of %d degrees", slant);
	else
		parser->state.slant = slant;
}

static void take_underlining(struct parser *parser)
{
	int32_t on;

	if (parser_number(parser, "x u", &on))
		parser->state.underline_spaces = on != 0;
}

/* The lines that messages name are still those of the intermediate output, so both are shown. */
static void take_file_name(struct parser *parser)
{
	parser_skip_blanks(parser);
	const char *name = parser_rest(parser);

	if (!*name || strcmp(name, "-") == 0)
		return;
	parser->file_name.length = 0;
	buffer_printf(&parser->file_name, "<output of %s>", name);
	parser->state.place.file = buffer_string(&parser->file_name);
}

static void add_to_control(struct parser *parser)
{
	buffer_add_string(&parser->control, parser_rest(parser));
	if (parser->control.length > PARSER_CONTROL_MAX)
		parser_past_limit(parser, "bytes in a device control", PARSER_CONTROL_MAX);
}

/* `place: LINE [FILE]`, which troff writes under --places. From then on messages give that. */
static void take_place(struct parser *parser)
{
	int32_t line;

	if (!parser_number(parser, "x X place:", &line))
		return;
	parser_skip_blanks(parser);
	const char *name = parser_rest(parser);

	if (strlen(name) > PARSER_NAME_MAX || parser->document_names.count > PARSER_DOCUMENTS_MAX)
		return;
	if (*name)
		parser->state.place.file =
			table_enter(&parser->document_names, name, strlen(name))->key;
	parser->state.place.line = line;
	parser->follows_document = true;
}

static void begin_control(struct parser *parser)
{
	static const char keyword[] = "place:";

	parser_skip_blanks(parser);
	if (strncmp(parser->cursor, keyword, strlen(keyword)) == 0) {
		parser->cursor += strlen(keyword);
		take_place(parser);
		return;
	}
	parser->control.length = 0;
	parser->control_waits = true;
	add_to_control(parser);
}

void parser_continue_control(struct parser *parser)
{
	if (*parser->cursor != '+') {
		parser_send_control(parser);
		return;
	}
	parser->cursor++;
	buffer_add_byte(&parser->control, '\n');
	add_to_control(parser);
}

static void note_system_font(struct parser *parser, const char *control)
{
	static const char keyword[] = "face:";

	if (strncmp(control, keyword, strlen(keyword)) != 0)
		return;
	const char *name = control + strlen(keyword);

	name += strspn(name, " \t");
	struct typeface *typeface = find_typeface(parser, name, strcspn(name, " \t\n"));

	if (typeface)
		typeface->system = true;
}

void parser_send_control(struct parser *parser)
{
	if (!parser->control_waits)
		return;
	const char *control = buffer_string(&parser->control);

	parser->control_waits = false;
	parser->state.place.line -= !parser->follows_document; /* the next line has been begun */
	note_system_font(parser, control);
	if (parser->handlers->control && !parser->stopped)
		parser->handlers->control(parser->context, &parser->state, control);
	parser->state.place.line += !parser->follows_document;
}

static void take_body_control(struct parser *parser, char command)
{
	switch (command) {
	case 'f':
		take_mount(parser);
		break;
	case 'H':
		take_height(parser);
		break;
	case 'p':
		if (parser->handlers->pause)
			parser->handlers->pause(parser->context, &parser->state);
		break;
	case 'S':
		take_slant(parser);
		break;
	case 's':
		parser_end_page(parser);
		parser->stage = STAGE_OUTSIDE;
		break;
	case 'u':
		take_underlining(parser);
		break;
	case 'X':
		begin_control(parser);
		break;
	default:
		break;
	}
}

void parser_take_control(struct parser *parser)
{
	char command = parser->stopped ? '\0' : *parser_word(parser);

	parser_flush(parser);
	if (!command)
		parser_fault(parser, "'x' lacks a subcommand");
	else if (command == 'T')
		take_typesetter(parser);
	else if (command == 'F')
		take_file_name(parser);
	else if (command == 'r' && parser->stage != STAGE_OUTSIDE)
		take_resolution(parser);
	else if (parser_begin_body(parser))
		take_body_control(parser, command);
	parser_skip_line(parser);
}
