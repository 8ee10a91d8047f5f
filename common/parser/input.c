/* The parser's life, and the reading of its files in blocks of whole lines. */
#include "common/parser/private.h"
#include "common/system/inputs.h"

#include "common/system/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

enum { BLOCK = 1 << 16 };

struct parser *parser_open(const struct search_path *font_path,
			   const struct parser_handlers *handlers, void *context)
{
	struct parser *parser = memory_new(1, sizeof *parser);

	parser->font_path = font_path;
	parser->handlers = handlers;
	parser->context = context;
	return parser;
}

/* Takes the whole lines, none of which ends before the last `fresh` bytes, and keeps the rest. */
static void take_whole_lines(struct parser *parser, struct buffer *input, size_t fresh)
{
	size_t old = input->length - fresh;
	size_t whole = input->length;

	while (whole > old && input->bytes[whole - 1] != '\n')
		whole--;
	if (whole > old) {
		parser_take_lines(parser, input->bytes, input->bytes + whole);
		input->length -= whole;
		memmove(input->bytes, input->bytes + whole, input->length);
	} else if (input->length > PARSER_LINE_MAX) {
		parser_past_limit(parser, "bytes in a line", PARSER_LINE_MAX);
	}
}

static void end_file(struct parser *parser)
{
	parser_send_control(parser);
	parser->state.place.line -= !parser->follows_document;
	if (parser->stage != STAGE_OUTSIDE && !parser->stopped)
		diag_error(parser->state.place, "the input is cut off: it ends before 'x stop'");
	parser_end_page(parser);
	parser->stage = STAGE_OUTSIDE;
}

void parser_read(struct parser *parser, int descriptor, const char *name)
{
	struct buffer input = {0};

	parser->state.place = (struct place){name, 1};
	parser->follows_document = false;
	descriptor_widen_pipe(descriptor);
	while (!parser->stopped) {
		ssize_t got = read(descriptor, buffer_room(&input, BLOCK), BLOCK);

		if (got > 0) {
			input.length += (size_t)got;
			take_whole_lines(parser, &input, (size_t)got);
		} else if (got == 0) {
			break;
		} else if (errno != EINTR) {
			diag_error(NOWHERE, "cannot read '%s': %s", name, strerror(errno));
			break;
		}
	}
	if (input.length && !parser->stopped) {
		buffer_add_byte(&input, '\n');
		take_whole_lines(parser, &input, 1);
	}
	end_file(parser);
	buffer_free(&input);
}

static void read_path(struct parser *parser, const char *path)
{
	if (strcmp(path, "-") == 0) {
		parser_read(parser, STDIN_FILENO, "<standard input>");
		return;
	}
	int descriptor = open(path, O_RDONLY | O_CLOEXEC);

	if (descriptor < 0) {
		diag_error(NOWHERE, "cannot open '%s': %s", path, strerror(errno));
		return;
	}
	inputs_note_open(path, descriptor);
	parser_read(parser, descriptor, path);
	close(descriptor);
}

void parser_read_files(struct parser *parser, char *const *paths, size_t count)
{
	if (!count)
		read_path(parser, "-");
	for (size_t i = 0; i < count && !parser->stopped; i++)
		read_path(parser, paths[i]);
}

void parser_stop(struct parser *parser)
{
	parser->stopped = true;
}

static void free_typeface(void *typeface)
{
	if (typeface)
		typeface_free(typeface);
}

static void free_device(void *value)
{
	struct known_device *known = value;

	if (!known)
		return;
	table_free(&known->typefaces, free_typeface);
	device_close(known->device);
	free(known);
}

void parser_close(struct parser *parser)
{
	table_free(&parser->devices, free_device);
	free(parser->mounted);
	free(parser->arguments);
	buffer_free(&parser->word);
	buffer_free(&parser->file_name);
	table_free(&parser->document_names, NULL);
	buffer_free(&parser->control);
	free(parser);
}
