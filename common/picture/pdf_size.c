#include "common/picture/pdf_size.h"

#include "common/base/buffer.h"

#include <dlfcn.h>
#include <stdbool.h>
#include <stdlib.h>
#include <zlib.h>

enum { OBJECTS_MAX = 1 << 24, OBJECT_STREAMS_MAX = 1000 };

#define SPACE " \t\r\n\f"

/* Part of a text that ends with a NUL, though it may hold others. */
struct extent {
	const char *start, *end;
};

/* What follows the first `word`, or NULL. */
static const char *after(struct extent text, const char *word)
{
	size_t length = strlen(word);

	for (const char *at = text.start; (at = memchr(at, *word, (size_t)(text.end - at))); at++) {
		if ((size_t)(text.end - at) >= length && memcmp(at, word, length) == 0)
			return at + length;
	}
	return NULL;
}

static bool is_pair(const char *at, char bracket)
{
	return at[0] == bracket && at[1] == bracket;
}

/* The innermost dictionary that `inside` lies in. */
static struct extent dictionary_around(struct extent text, const char *inside)
{
	struct extent found = {inside, inside};

	for (long depth = 1; depth && found.start - text.start >= 2;) {
		int change = is_pair(found.start - 2, '>') - is_pair(found.start - 2, '<');

		depth += change;
		found.start -= change ? 2 : 1;
	}
	for (long depth = 1; depth && text.end - found.end >= 2;) {
		int change = is_pair(found.end, '<') - is_pair(found.end, '>');

		depth += change;
		found.end += change ? 2 : 1;
	}
	return found;
}

/* The first dictionary whose /Type is `type`; empty if there is none. */
static struct extent find_dictionary(struct extent text, const char *type)
{
	size_t length = strlen(type);

	for (struct extent rest = text; (rest.start = after(rest, "/Type"));) {
		const char *value = rest.start + strspn(rest.start, SPACE);

		if (strncmp(value, type, length) == 0 && strchr(SPACE "/>", value[length]))
			return dictionary_around(text, value);
	}
	return (struct extent){text.start, text.start};
}

/* The value under a key, or the object that it refers to; or NULL. */
static const char *find_value(struct extent text, struct extent dictionary, const char *key)
{
	const char *value = after(dictionary, key);
	char *end;

	if (!value)
		return NULL;
	long number = strtol(value, &end, 10);

	if (end != value && strncmp(end, " 0 R", 4) == 0) {
		struct buffer heading = {0};

		buffer_printf(&heading, "\n%ld 0 obj", number);
		value = after(text, buffer_string(&heading));
		buffer_free(&heading);
	}
	return value ? value + strspn(value, SPACE) : NULL;
}

static bool read_box(const char *value, struct picture_size *size)
{
	double sides[4];

	if (!value || *value++ != '[')
		return false;
	for (size_t i = 0; i < COUNT_OF(sides); i++) {
		char *end;

		sides[i] = strtod(value, &end);
		if (end == value)
			return false;
		value = end;
	}
	bool leftwards = sides[2] < sides[0];
	bool downwards = sides[3] < sides[1];

	*size = (struct picture_size){PICTURE_PDF, sides[leftwards ? 2 : 0],
				      sides[downwards ? 3 : 1], sides[leftwards ? 0 : 2],
				      sides[downwards ? 1 : 3]};
	return true;
}

/* A page inherits what it does not give itself from the tree of pages. */
static bool read_page(struct extent text, struct picture_size *size)
{
	struct extent page = find_dictionary(text, "/Page");
	struct extent tree = find_dictionary(text, "/Pages");

	if (!read_box(find_value(text, page, "/CropBox"), size) &&
	    !read_box(find_value(text, page, "/MediaBox"), size) &&
	    !read_box(find_value(text, tree, "/CropBox"), size) &&
	    !read_box(find_value(text, tree, "/MediaBox"), size))
		return false;
	const char *rotation = find_value(text, page, "/Rotate");

	if (!rotation)
		rotation = find_value(text, tree, "/Rotate");
	if (rotation && strtol(rotation, NULL, 10) % 180 != 0)
		*size = (struct picture_size){PICTURE_PDF, size->bottom, size->left, size->top,
					      size->right};
	return true;
}

static void add_object_streams(struct extent file, struct buffer *objects)
{
	void *library = dlopen("libz.so.1", RTLD_NOW);
	int (*expand)(Bytef *, uLongf *, const Bytef *, uLong) = NULL;

	if (!library)
		return;
	*(void **)&expand = dlsym(library, "uncompress");
	for (int count = 0; expand && count < OBJECT_STREAMS_MAX; count++) {
		uLongf length = OBJECTS_MAX - objects->length;

		if (!length || !(file.start = after(file, "/ObjStm")) ||
		    !(file.start = after(file, "stream")))
			break;
		file.start += strspn(file.start, "\r\n");
		if (expand((Bytef *)buffer_room(objects, length), &length,
			   (const Bytef *)file.start, (uLong)(file.end - file.start)) == Z_OK)
			objects->length += length;
		else if (length)
			break;
	}
	dlclose(library);
}

const char *pdf_size_read(const char *bytes, size_t length, struct picture_size *size)
{
	struct extent file = {bytes, bytes + length};
	struct buffer objects = {0};

	if (read_page(file, size))
		return NULL;
	add_object_streams(file, &objects);
	const char *start = buffer_string(&objects);
	bool found = read_page((struct extent){start, start + objects.length}, size);

	buffer_free(&objects);
	return found ? NULL : "no page with a size can be found in it";
}
