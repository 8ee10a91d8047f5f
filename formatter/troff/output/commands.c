/* The commands that put glyphs and drawings on a page. Only what has changed is stated. */
#include "common/base/utf8.h"
#include "common/font/system_font.h"
#include "formatter/troff/items/drawing.h"
#include "formatter/troff/output/writer.h"

static void end_word(struct writer *writer)
{
	if (writer->within_word)
		buffer_add_byte(&writer->pending, '\n');
	writer->within_word = false;
}

static char *write_command(char *out, char letter, units number)
{
	*out = letter;
	out = number_write(out + 1, units_clamp(number));
	*out = '\n';
	return out + 1;
}

static void put_command(struct writer *writer, char letter, units number)
{
	end_word(writer);
	const char *end =
		write_command(buffer_room(&writer->pending, NUMBER_BYTES + 2), letter, number);

	writer->pending.length = (size_t)(end - writer->pending.bytes);
}

void commands_tell_place(struct writer *writer, struct place place)
{
	struct place *told = &writer->driver.document_place;

	if (!place.file || (place.file == told->file && place.line == told->line))
		return;
	end_word(writer);
	buffer_add_string(&writer->pending, "x X place: ");
	buffer_add_number(&writer->pending, place.line);
	if (place.file != told->file)
		buffer_printf(&writer->pending, " %.*s", (int)strcspn(place.file, "\n"),
			      place.file);
	buffer_add_byte(&writer->pending, '\n');
	*told = place;
}

static void put_control(struct writer *writer, const char *name, units number)
{
	end_word(writer);
	buffer_printf(&writer->pending, "x %s %d\n", name, units_clamp(number));
}

static void mount_for_driver(struct writer *writer, int position, const char *name)
{
	while (writer->mounted_count <= (size_t)position) {
		RESERVE(writer->mounted, writer->mounted_capacity, writer->mounted_count + 1);
		writer->mounted[writer->mounted_count++] = NULL;
	}
	writer->mounted[position] = name;
	buffer_add_string(&writer->pending, "x font ");
	buffer_add_number(&writer->pending, position);
	buffer_add_byte(&writer->pending, ' ');
	buffer_add_string(&writer->pending, name);
	buffer_add_byte(&writer->pending, '\n');
}

static void select_font(struct writer *writer, const struct face *face)
{
	int position = face->position;
	const char *known =
		(size_t)position < writer->mounted_count ? writer->mounted[position] : NULL;

	if (!known || (known != face->selected->name && strcmp(known, face->selected->name) != 0)) {
		end_word(writer);
		if (face->selected->system) {
			buffer_add_string(&writer->pending, "x X ");
			system_font_describe(face->selected, &writer->pending);
			buffer_add_byte(&writer->pending, '\n');
		}
		mount_for_driver(writer, position, face->selected->name);
		writer->driver.position = -1;
	}
	if (writer->driver.position != position)
		put_command(writer, 'f', writer->driver.position = position);
}

static void select_size(struct writer *writer, int32_t size)
{
	if (writer->driver.size != size)
		put_command(writer, 's', writer->driver.size = size);
}

static void move_driver(struct writer *writer)
{
	struct driver_state *driver = &writer->driver;
	units across = writer->h - driver->h;

	if (!driver->knows_place || across < 0)
		put_command(writer, 'H', writer->h);
	else if (across)
		put_command(writer, 'h', across);
	if (!driver->knows_place || writer->v != driver->v)
		put_command(writer, 'V', writer->v);
	driver->h = writer->h;
	driver->v = writer->v;
	driver->knows_place = true;
}

static void put_colour(struct writer *writer, const char *command, const struct paint *paint)
{
	enum colour_scheme scheme = paint ? paint->colour.scheme : COLOUR_DEFAULT;

	/* grotty pads a line out to wherever its colour changes. */
	move_driver(writer);
	end_word(writer);
	buffer_printf(&writer->pending, "%s%c", command, COLOUR_LETTERS[scheme]);
	for (int i = 0; paint && i < colour_component_count(scheme); i++)
		buffer_printf(&writer->pending, " %d", paint->colour.components[i]);
	buffer_add_byte(&writer->pending, '\n');
	writer->has_used_colour = true;
}

static void select_colours(struct writer *writer, const struct paint *ink, const struct paint *fill)
{
	struct driver_state *driver = &writer->driver;

	if (!writer->has_colour)
		return;
	if (!driver->knows_colours || driver->ink != ink)
		put_colour(writer, "m", driver->ink = ink);
	if (!driver->knows_colours || driver->fill != fill)
		put_colour(writer, "DF", driver->fill = fill);
	driver->knows_colours = true;
}

static void select_distortion(struct writer *writer, const struct face *face)
{
	struct driver_state *driver = &writer->driver;

	/* A height that equals the size is how the output says that there is none. */
	if (driver->height != face->height) {
		put_control(writer, "Height", face->height ? face->height : face->size);
		driver->height = face->height;
	}
	if (driver->slant != face->slant)
		put_control(writer, "Slant", driver->slant = face->slant);
	if (driver->stretch != face->stretch) {
		end_word(writer);
		driver->stretch = face->stretch;
		buffer_printf(&writer->pending, "x X HorScale %g\n", 1 + face->stretch / 1000.0);
	}
}

static void select_face(struct writer *writer, const struct face *face)
{
	if (writer->driver.face == face)
		return;
	select_font(writer, face);
	select_size(writer, face->size);
	select_distortion(writer, face);
	select_colours(writer, face->ink, face->fill);
	writer->driver.face = face;
}

void commands_locate(struct writer *writer)
{
	writer->driver.knows_place = false;
	move_driver(writer);
}

/* The manual's devices are told of every mounted font, as its §22 shows. */
static void restate_classic_page(struct writer *writer)
{
	const struct face *face = type_cache_current(writer->fonts)->face;

	for (size_t i = 0; i < writer->fonts->count; i++) {
		const struct mount *mount = writer->fonts->mounts[i];

		if (mount && mount->file)
			mount_for_driver(writer, mount->position,
					 mount->font ? mount->font->name : mount->file->text);
	}
	for (const char *axis = "HV"; *axis; axis++) {
		writer->driver.size = writer->driver.position = -1;
		select_size(writer, face->size);
		select_font(writer, face);
		put_command(writer, *axis, 0);
	}
}

void commands_begin_page(struct writer *writer)
{
	struct driver_state old = writer->driver;

	writer->driver = (struct driver_state){
		.position = -1, .size = -1, .knows_colours = !writer->has_used_colour};
	writer->has_used_distortion |= old.height || old.slant || old.stretch;
	if (writer->has_used_distortion)
		writer->driver.height = writer->driver.slant = INT32_MIN;
	if (old.stretch)
		writer->driver.stretch = INT32_MIN;
	writer->mounted_count = 0;
	if (!writer->core->device->tcommand)
		restate_classic_page(writer);
}

static bool is_one_character(const char *name)
{
	size_t length = strlen(name);
	uint32_t code_point;

	return utf8_decode(name, length, &code_point) == length;
}

/* `50e`: a small motion and a glyph in one. */
static bool put_short_motion(struct writer *writer)
{
	struct driver_state *driver = &writer->driver;
	units across = writer->h - driver->h;

	if (!driver->knows_place || writer->v != driver->v || across <= 0 || across > 99)
		return false;
	buffer_add(&writer->pending, (char[]){(char)('0' + across / 10), (char)('0' + across % 10)},
		   2);
	driver->h = writer->h;
	return true;
}

/* One glyph, with no advance after it. */
static void put_single(struct writer *writer, const struct sort *sort)
{
	bool is_short =
		sort->name && is_one_character(sort->name) &&
		(!writer->core->dialect.glyphs_go_by_name || (unsigned char)sort->name[0] < 0x80);

	if (is_short && !writer->core->device->tcommand && put_short_motion(writer)) {
		buffer_add_string(&writer->pending, sort->name);
		return;
	}
	move_driver(writer);
	if (!sort->name) {
		put_command(writer, 'N', sort->glyph->code);
		return;
	}
	end_word(writer);
	buffer_add_byte(&writer->pending, is_short ? 'c' : 'C');
	buffer_add_string(&writer->pending, sort->name);
	buffer_add_byte(&writer->pending, '\n');
}

static void put_in_word(struct writer *writer, const struct sort *sort)
{
	struct driver_state *driver = &writer->driver;

	if (!driver->knows_place || writer->h != driver->h || writer->v != driver->v)
		move_driver(writer);
	if (!writer->within_word)
		buffer_add_byte(&writer->pending, 't');
	buffer_add_byte(&writer->pending, sort->letter);
	writer->within_word = true;
	driver->h += sort->natural_width;
}

static void note_ink(struct writer *writer, units h, units v)
{
	bool is_first = writer->inked.left == -1;

	writer->inked.left = is_first ? h : units_min(writer->inked.left, h);
	writer->inked.top = is_first ? v : units_min(writer->inked.top, v);
	writer->inked.right = units_max(writer->inked.right, h);
	writer->inked.bottom = units_max(writer->inked.bottom, v);
}

static void note_item_ink(struct writer *writer, units width, units descent)
{
	if (writer->measures_ink) {
		note_ink(writer, writer->h, writer->v);
		note_ink(writer, writer->h + width, writer->v + descent);
	}
}

static void strike(struct writer *writer, const struct sort *sort)
{
	units h = writer->h;

	if (sort->contents) {
		commands_add_items(writer, blob_items(sort->contents),
				   blob_item_count(sort->contents));
		writer->h = h;
		return;
	}
	note_item_ink(writer, sort->natural_width, 0);
	if (writer->is_suppressed)
		return;
	if (!sort->letter && sort->character && sort->character->first_use.file) {
		commands_tell_place(writer, sort->character->first_use);
		character_notes(sort->character)->first_use = NOWHERE;
	}
	select_face(writer, sort->face);
	if (sort->letter && writer->core->device->tcommand)
		put_in_word(writer, sort);
	else
		put_single(writer, sort);
}

static void put_glyph(struct writer *writer, const struct sort *sort)
{
	const struct face *face = sort->face;
	units h = writer->h;
	units v = writer->v;
	units offset = face->embolden ? face->embolden - 1 : 0;

	if (face->fixed_width)
		writer->h += units_share(face->fixed_width - offset - sort->natural_width, 2,
					 writer->core->device->hor);
	writer->v -= sort->raise;
	if (face->embolden) {
		strike(writer, sort);
		writer->h += offset;
		writer->v = v - sort->raise;
	}
	strike(writer, sort);
	writer->h = h;
	writer->v += sort->raise;
}

static void put_drawing(struct writer *writer, const struct item *item)
{
	const struct drawing *drawing = drawing_of(item);

	note_item_ink(writer, item->width, drawing->descent);
	if (!writer->is_suppressed) {
		select_size(writer, drawing->size);
		select_colours(writer, drawing->ink, drawing->fill);
		writer->driver.face = NULL;
		commands_locate(writer);
		buffer_add(&writer->pending, (char[]){'D', (char)drawing->kind}, 2);
		for (size_t i = 0; i < drawing_number_count(item); i++) {
			buffer_add_byte(&writer->pending, ' ');
			buffer_add_number(&writer->pending, drawing->numbers[i]);
		}
		buffer_add_string(&writer->pending, drawing->kind == 'f' ? " 0\n" : "\n");
		writer->driver.knows_place = false;
	}
	writer->v += drawing->descent;
}

static void put_device_control(struct writer *writer, const struct control *control)
{
	commands_tell_place(writer, control->place);
	select_face(writer, control->face);
	commands_locate(writer);
	buffer_add_string(&writer->pending, "x ");
	for (const char *c = control->text; *c; c++) {
		buffer_add_byte(&writer->pending, *c);
		if (*c == '\n')
			buffer_add_byte(&writer->pending, '+');
	}
	buffer_add_byte(&writer->pending, '\n');
}

static void set_suppression(struct writer *writer, int64_t mode)
{
	if (mode == 2)
		report_note(writer->core, "page %d has ink from %d,%d to %d,%d",
			    writer->page_number, units_clamp(writer->inked.left),
			    units_clamp(writer->inked.top), units_clamp(writer->inked.right),
			    units_clamp(writer->inked.bottom));
	else
		writer->inked.left = writer->inked.top = writer->inked.right =
			writer->inked.bottom = -1;
	writer->is_suppressed = mode == 0;
	writer->measures_ink = true;
}

static void put_tag(struct writer *writer, int64_t tag)
{
	static const char *const ends[TAG_FIRST] = {
		"\n", [TAG_UNFILLED] = " unfilled\n", [TAG_CENTRED] = " centred\n"};

	if (tag == writer->driver.tag || !(writer->has_structure || writer->core->device->reflows))
		return;
	end_word(writer);
	writer->driver.tag = tag;
	if (tag < TAG_FIRST) {
		buffer_add_string(&writer->pending, "x X structure: margin\n");
		return;
	}
	buffer_add_string(&writer->pending, "x X structure: at ");
	buffer_add_number(&writer->pending, tag / TAG_FIRST - 1);
	buffer_add_string(&writer->pending, ends[tag % TAG_FIRST]);
}

static void put_item(struct writer *writer, const struct item *item)
{
	units h = writer->h;

	switch (item->kind) {
	case ITEM_GLYPH:
		put_glyph(writer, item->sort);
		break;
	case ITEM_SPACE:
		if (!(item->flags & SPACE_WITHIN_WORD)) {
			end_word(writer);
			buffer_add_byte(&writer->pending, 'w');
		}
		break;
	case ITEM_DOWN:
		writer->v += item->amount;
		break;
	case ITEM_GROUP:
		commands_add_items(writer, blob_items(item->blob), blob_item_count(item->blob));
		break;
	case ITEM_DRAWING:
		put_drawing(writer, item);
		break;
	case ITEM_CONTROL:
		put_device_control(writer, control_of(item));
		break;
	case ITEM_TAG:
	case ITEM_LINE_START:
		put_tag(writer, item->amount);
		break;
	case ITEM_SUPPRESS:
		set_suppression(writer, item->amount);
		break;
	default:
		break;
	}
	writer->h = h + item->width;
}

static bool is_plain(const struct item *item, const struct face *face)
{
	return item->kind == ITEM_GLYPH && item->sort->face == face && item->sort->letter;
}

static bool is_word_space(const struct item *item)
{
	return (item->kind == ITEM_SPACE) & !(item->flags & SPACE_WITHIN_WORD);
}

/*
 * A fast path: writes what put_item would for plain glyphs, kerns and spaces, as `t` words. Returns
 * the first item that it cannot take.
 */
static const struct item *continue_words(struct writer *writer, const struct item *item,
					 const struct item *end)
{
	const struct face *face = writer->driver.face;
	char *out = buffer_room(&writer->pending, (size_t)(end - item) * (NUMBER_BYTES + 4));
	bool within_word = writer->within_word;
	units driver_h = writer->driver.h;
	units h = writer->h;

	for (; item < end; h += item++->width) {
		if (is_plain(item, face)) {
			if (h != driver_h || !within_word) {
				*out = '\n';
				out += within_word;
				if (h != driver_h)
					out = h < driver_h ? write_command(out, 'H', h)
							   : write_command(out, 'h', h - driver_h);
				*out++ = 't';
				within_word = true;
			}
			*out++ = item->sort->letter;
			driver_h = h + item->sort->natural_width;
		} else if (is_word_space(item)) {
			*out = '\n';
			out += within_word;
			*out++ = 'w';
			within_word = false;
		} else if (item->kind != ITEM_KERN) {
			break;
		}
	}
	writer->pending.length = (size_t)(out - writer->pending.bytes);
	writer->within_word = within_word;
	writer->driver.h = driver_h;
	writer->h = h;
	return item;
}

/* As continue_words, but in the manual's compact form of a motion and a glyph in one. */
static const struct item *continue_compactly(struct writer *writer, const struct item *item,
					     const struct item *end)
{
#define TENS(d) d "0" d "1" d "2" d "3" d "4" d "5" d "6" d "7" d "8" d "9"
	static const char pairs[] = TENS("0") TENS("1") TENS("2") TENS("3") TENS("4") TENS("5")
		TENS("6") TENS("7") TENS("8") TENS("9");
#undef TENS
	const struct face *face = writer->driver.face;
	char *out = buffer_room(&writer->pending, (size_t)(end - item) * (NUMBER_BYTES + 5));
	units driver_h = writer->driver.h;
	units h = writer->h;

	for (; item < end; h += item++->width) {
		units across = h - driver_h;

		if (is_plain(item, face) && (uint64_t)across - 1 < 99) {
			memcpy(out, &pairs[2 * across], 2);
			out[2] = item->sort->letter;
			out += 3;
			driver_h = h;
		} else if (is_word_space(item)) {
			*out++ = 'w';
		} else if (is_plain(item, face) && across > 0) {
			out = write_command(out, 'h', across);
			memcpy(out, (char[]){'c', item->sort->letter, '\n'}, 3);
			out += 3;
			driver_h = h;
		} else if (item->kind != ITEM_KERN) {
			break;
		}
	}
	writer->pending.length = (size_t)(out - writer->pending.bytes);
	writer->driver.h = driver_h;
	writer->h = h;
	return item;
}

void commands_add_items(struct writer *writer, const struct item *items, size_t count)
{
	enum { LONGEST_RUN = 1024 };

	budget_spend(writer->core, count);
	for (size_t i = 0; i < count;) {
		put_item(writer, &items[i++]);
		if (writer->pending.length > LIMIT_TEXT_BYTES / 8)
			writer_flush(writer);
		if (writer->measures_ink || !writer->driver.knows_place ||
		    writer->v != writer->driver.v)
			continue;
		const struct item *end =
			items + (count - i < LONGEST_RUN ? count : i + LONGEST_RUN);

		i = (size_t)((writer->core->device->tcommand ? continue_words : continue_compactly)(
				     writer, items + i, end) -
			     items);
	}
}

/* A driver that breaks lines for itself must know the baseline, to tell what is raised from it. */
void commands_begin_line(struct writer *writer, struct line_height height)
{
	commands_locate(writer);
	buffer_add_string(&writer->pending, "x X baseline: ");
	buffer_add_number(&writer->pending,
			  units_clamp(height.before + height.extra_before + height.after));
	buffer_add_byte(&writer->pending, '\n');
}

void commands_end_line(struct writer *writer, struct line_height height)
{
	end_word(writer);
	buffer_add_byte(&writer->pending, 'n');
	buffer_add_number(&writer->pending, units_clamp(height.before + height.extra_before));
	buffer_add_byte(&writer->pending, ' ');
	buffer_add_number(&writer->pending, units_clamp(height.extra_after));
	buffer_add_byte(&writer->pending, '\n');
	writer->driver.knows_place = false;
}
