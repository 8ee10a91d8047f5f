#include "drivers/dterm/emphasis.h"

#include "common/base/utf8.h"
#include "common/text/unicode.h"

#include <ctype.h>

enum { ESCAPE = 0x1B, SGR_FOREGROUND = 30, SGR_BACKGROUND = 40, SGR_DIRECT = 8 };

/* A printing terminal needs more blows than a pager does for bold to show. */
enum { CLASSIC_STRIKES = 4, STRIKES = 2 };

void emphasis_choose(struct emphasis *emphasis, bool escapes)
{
	emphasis->method = emphasis->terminal->method;
	if (emphasis->method == BY_SGR && (!escapes || emphasis->options->no_escapes))
		emphasis->method = BY_OVERSTRIKE;
}

static void put_italic(struct emphasis *emphasis, bool on)
{
	static const char *const sequences[][2] = {
		[ITALICS_UNDERLINED] = {"\033[24m", "\033[4m"},
		[ITALICS_SLANTED] = {"\033[23m", "\033[3m"},
		[ITALICS_REVERSED] = {"\033[27m", "\033[7m"},
	};

	if (emphasis->method == BY_CODES)
		terminal_add_code(emphasis->terminal, on ? CODE_UNDERLINE_ON : CODE_UNDERLINE_OFF,
				  emphasis->out);
	else
		buffer_add_string(emphasis->out, sequences[emphasis->options->italics][on]);
}

static void put_bold(struct emphasis *emphasis, bool on)
{
	if (emphasis->method == BY_CODES)
		terminal_add_code(emphasis->terminal, on ? CODE_BOLD_ON : CODE_BOLD_OFF,
				  emphasis->out);
	else
		buffer_add_string(emphasis->out, on ? "\033[1m" : "\033[22m");
}

static void show_emphasis(struct emphasis *emphasis, uint16_t wanted)
{
	unsigned changed = emphasis->shown.emphasis ^ wanted;

	if (changed & EMPHASIS_ITALIC)
		put_italic(emphasis, wanted & EMPHASIS_ITALIC);
	if (changed & EMPHASIS_BOLD)
		put_bold(emphasis, wanted & EMPHASIS_BOLD);
	emphasis->shown.emphasis = wanted;
}

static void reset_graphics(struct emphasis *emphasis)
{
	buffer_add_string(emphasis->out, "\033[0m");
	emphasis->shown = (struct style){.link = emphasis->shown.link};
}

static void put_colour(struct buffer *out, unsigned layer, uint32_t colour)
{
	if (colour & COLOUR_DIRECT)
		buffer_printf(out, "\033[%u;2;%u;%u;%um", layer + SGR_DIRECT, colour >> 16 & 0xFF,
			      colour >> 8 & 0xFF, colour & 0xFF);
	else
		buffer_printf(out, "\033[%um", layer + colour - 1);
}

static void show_colours(struct emphasis *emphasis, struct style style)
{
	struct style *shown = &emphasis->shown;

	if ((shown->foreground && !style.foreground) || (shown->background && !style.background))
		reset_graphics(emphasis);
	if (style.foreground != shown->foreground)
		put_colour(emphasis->out, SGR_FOREGROUND, style.foreground);
	if (style.background != shown->background)
		put_colour(emphasis->out, SGR_BACKGROUND, style.background);
	shown->foreground = style.foreground;
	shown->background = style.background;
}

static void show_link(struct emphasis *emphasis, uint32_t link)
{
	if (link != emphasis->shown.link)
		buffer_printf(emphasis->out, "\033]8;%s\033\\",
			      links_address(emphasis->links, link));
	emphasis->shown.link = link;
}

static void show(struct emphasis *emphasis, struct style style)
{
	if (emphasis->method == BY_SGR) {
		show_link(emphasis, style.link);
		show_colours(emphasis, style);
	}
	show_emphasis(emphasis, style.emphasis);
}

static unsigned struck_emphasis(const struct options *options, unsigned wanted)
{
	bool both = wanted == (EMPHASIS_BOLD | EMPHASIS_ITALIC);

	if (options->no_struck_bold || (both && options->bold_italic_is_italic))
		wanted &= ~(unsigned)EMPHASIS_BOLD;
	if (options->no_struck_italic || (both && options->bold_italic_is_bold))
		wanted &= ~(unsigned)EMPHASIS_ITALIC;
	return wanted;
}

/* Pagers take one backspace to go over one character, however wide. */
static void strike_character(struct emphasis *emphasis, const char *bytes, size_t length,
			     unsigned wanted)
{
	int strikes = emphasis->terminal->device->classic ? CLASSIC_STRIKES : STRIKES;

	if (wanted & EMPHASIS_ITALIC)
		buffer_add(emphasis->out, "_\b", 2);
	while ((wanted & EMPHASIS_BOLD) && --strikes) {
		buffer_add(emphasis->out, bytes, length);
		buffer_add_byte(emphasis->out, '\b');
	}
	buffer_add(emphasis->out, bytes, length);
}

/* A sequence may hold several characters, and the terminal's codes between them. */
static void strike(struct emphasis *emphasis, const struct sequence *sequence, struct style style)
{
	unsigned wanted = struck_emphasis(emphasis->options, style.emphasis);

	/* Classic nroff underlines punctuation only for .cu. */
	if (emphasis->terminal->device->classic && !style.underlines_spaces && sequence->simple &&
	    ispunct((unsigned char)sequence->bytes[0]))
		wanted &= ~(unsigned)EMPHASIS_ITALIC;
	for (const char *next = sequence->bytes, *end = next + sequence->length; next < end;) {
		const char *start = next;
		uint32_t c = emphasis->terminal->utf8 ? utf8_next(&next, end) : (uint8_t)*next++;
		bool inked = c > ' ' && (c < 0x300 || unicode_cells(c));

		next += c == ESCAPE && next < end;
		strike_character(emphasis, start, (size_t)(next - start), inked ? wanted : 0);
	}
}

void emphasis_put(struct emphasis *emphasis, const struct sequence *sequence, struct style style)
{
	if (emphasis->method == BY_OVERSTRIKE) {
		strike(emphasis, sequence, style);
		return;
	}
	show(emphasis, style);
	buffer_add(emphasis->out, sequence->bytes, sequence->length);
}

bool emphasis_lasts(const struct emphasis *emphasis, struct style style)
{
	return emphasis->method != BY_OVERSTRIKE || !style.emphasis;
}

static void repeat(struct buffer *out, char byte, size_t count)
{
	memset(buffer_room(out, count), byte, count);
	out->length += count;
}

void emphasis_put_gap(struct emphasis *emphasis, struct style before, struct style after,
		      size_t tabs, size_t spaces)
{
	bool underlined = before.underlines_spaces && after.underlines_spaces;

	if (emphasis->method != BY_OVERSTRIKE) {
		struct style gap = emphasis->shown;

		gap.emphasis = (gap.emphasis & EMPHASIS_BOLD) | (underlined ? EMPHASIS_ITALIC : 0);
		if (gap.link != after.link)
			gap.link = 0;
		if (gap.background != after.background)
			gap.background = 0;
		show(emphasis, gap);
	} else if (underlined && !emphasis->options->no_struck_italic) {
		for (; spaces; spaces--)
			buffer_add_string(emphasis->out,
					  emphasis->terminal->device->classic ? "_" : "_\b ");
	}
	repeat(emphasis->out, '\t', tabs);
	repeat(emphasis->out, ' ', spaces);
}

void emphasis_end_line(struct emphasis *emphasis)
{
	const struct style *shown = &emphasis->shown;

	show_link(emphasis, 0);
	if (emphasis->method == BY_CODES)
		show_emphasis(emphasis, 0);
	else if (shown->emphasis || shown->foreground || shown->background)
		reset_graphics(emphasis);
}
