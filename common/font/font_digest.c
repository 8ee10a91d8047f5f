#include "common/font/font_digest.h"

#include "common/base/utf8.h"

#include <stdlib.h>

/* A word of the description is where it starts, times WORD_LENGTHS, plus its length; or 0. */
enum { WORD_LENGTHS = 256, METRIC_COUNT = 6 };

struct digested_glyph {
	uint32_t name, entity; /* words */
	int32_t code, type;
	int32_t metrics[METRIC_COUNT];
};

struct digested_name {
	uint32_t word, glyph, code_point;
};

struct digested_kern {
	uint16_t left, right; /* glyphs */
	int32_t amount;
};

struct origin {
	uint32_t release, text_hash, text_length;
};

/* The glyphs follow, then the names, and then the kerns. */
struct font_digest {
	struct origin origin;
	uint32_t glyph_count, name_count, kern_count;
};

static struct origin origin_of(const struct description *description)
{
	static const char release[] = "font digest 1, troff " VERSION;
	size_t length = (size_t)(description->end - description->text);

	return (struct origin){table_hash(release, sizeof release),
			       table_hash(description->text, length), (uint32_t)length};
}

static const struct digested_glyph *glyphs_of(const struct font_digest *digest)
{
	return (const void *)(digest + 1);
}

static const struct digested_name *names_of(const struct font_digest *digest)
{
	return (const void *)(glyphs_of(digest) + digest->glyph_count);
}

static const struct digested_kern *kerns_of(const struct font_digest *digest)
{
	return (const void *)(names_of(digest) + digest->name_count);
}

static bool is_in_text(const struct font_digest *digest, uint32_t word)
{
	return word / WORD_LENGTHS + word % WORD_LENGTHS <= digest->origin.text_length &&
	       (!word || word % WORD_LENGTHS);
}

/* Whether it holds only what a description could have said. */
static bool is_sound(const struct font_digest *digest, size_t size)
{
	bool holds = size == sizeof *digest +
				     (uint64_t)digest->glyph_count * sizeof(struct digested_glyph) +
				     (uint64_t)digest->name_count * sizeof(struct digested_name) +
				     (uint64_t)digest->kern_count * sizeof(struct digested_kern);

	for (size_t i = 0; holds && i < digest->glyph_count; i++) {
		const struct digested_glyph *glyph = &glyphs_of(digest)[i];

		holds = is_in_text(digest, glyph->name) && is_in_text(digest, glyph->entity);
		for (size_t j = 0; j < METRIC_COUNT; j++)
			holds &= glyph->metrics[j] != INT32_MIN;
	}
	for (size_t i = 0; holds && i < digest->name_count; i++) {
		const struct digested_name *name = &names_of(digest)[i];

		holds = name->word && is_in_text(digest, name->word) &&
			name->glyph < digest->glyph_count && name->code_point <= UNICODE_LAST;
	}
	return holds && digest->glyph_count;
}

struct font_digest *font_digest_read(const struct description *description)
{
	struct buffer path = {0};
	struct description file;

	buffer_add_string(&path, description->place.file);
	buffer_add_string(&path, ".digest");
	bool is_read = !description_try(&file, buffer_string(&path));

	buffer_free(&path);
	if (!is_read)
		return NULL;
	struct font_digest *digest = (void *)file.text;
	size_t size = (size_t)(file.end - file.text);
	struct origin origin = origin_of(description);

	if (size >= sizeof *digest && memcmp(&digest->origin, &origin, sizeof origin) == 0 &&
	    is_sound(digest, size))
		return digest;
	free(digest);
	return NULL;
}

static const char *cut_word(const struct font_tables *tables, uint32_t word)
{
	if (!word)
		return NULL;
	tables->text[word / WORD_LENGTHS + word % WORD_LENGTHS] = '\0';
	return tables->text + word / WORD_LENGTHS;
}

void font_digest_take_glyphs(struct font *font)
{
	struct font_tables *tables = font->tables;
	const struct font_digest *digest = tables->digest;

	tables->glyph_count = digest->glyph_count;
	tables->name_count = digest->name_count;
	tables->has_unread_kerns = digest->kern_count > 0;
	RESERVE(tables->glyphs, tables->glyph_capacity, tables->glyph_count);
	RESERVE(tables->names, tables->name_capacity, tables->name_count);
	for (size_t i = 0; i < tables->glyph_count; i++) {
		const struct digested_glyph *glyph = &glyphs_of(digest)[i];

		tables->glyphs[i] = (struct font_glyph){
			.name = cut_word(tables, glyph->name),
			.entity = cut_word(tables, glyph->entity),
			.code = glyph->code,
			.width = glyph->metrics[0],
			.height = glyph->metrics[1],
			.depth = glyph->metrics[2],
			.italic_correction = glyph->metrics[3],
			.left_italic_correction = glyph->metrics[4],
			.subscript_correction = glyph->metrics[5],
			.type = (uint8_t)glyph->type,
			.starts_kern = true,
		};
	}
	for (size_t i = 0; i < tables->name_count; i++) {
		const struct digested_name *name = &names_of(digest)[i];

		tables->names[i] = (struct listed_name){cut_word(tables, name->word), name->glyph,
							name->code_point};
	}
}

void font_digest_take_kerns(const struct font *font)
{
	struct font_tables *tables = font->tables;
	const struct font_digest *digest = tables->digest;

	number_map_reserve(&tables->kerns, digest->kern_count);
	for (const struct digested_kern *kern = kerns_of(digest), *end = kern + digest->kern_count;
	     kern < end; kern++) {
		if (kern->left < tables->glyph_count && kern->right < tables->glyph_count &&
		    kern->amount != INT32_MIN)
			font_add_kern(tables, &tables->glyphs[kern->left],
				      &tables->glyphs[kern->right], kern->amount);
	}
}

static uint32_t word_for(const struct font_tables *tables, const char *text, bool *fits)
{
	if (!text)
		return 0;
	*fits &= strlen(text) < WORD_LENGTHS &&
		 (size_t)(text - tables->text) <= UINT32_MAX / WORD_LENGTHS;
	return (uint32_t)((size_t)(text - tables->text) * WORD_LENGTHS + strlen(text));
}

/* Returns how many there are. */
static uint32_t add_kerns(const struct font *font, struct buffer *digest)
{
	const struct font_tables *tables = font->tables;
	uint32_t count = 0;

	if (tables->has_unread_kerns)
		font_file_read_kerns(font);
	for (size_t left = 0; left < tables->glyph_count; left++) {
		for (size_t right = 0;
		     tables->glyphs[left].starts_kern && right < tables->glyph_count; right++) {
			const struct number_entry *pair = number_map_get(
				&tables->kerns,
				font_kern_key(&tables->glyphs[left], &tables->glyphs[right]));
			struct digested_kern kern = {(uint16_t)left, (uint16_t)right,
						     pair ? pair->number : 0};

			buffer_add(digest, &kern, pair ? sizeof kern : 0);
			count += pair != NULL;
		}
	}
	return count;
}

bool font_digest_make(const struct font *font, struct buffer *digest)
{
	const struct font_tables *tables = font->tables;
	struct description file;
	bool fits = tables->glyph_count <= UINT16_MAX;

	if (!description_read(&file, tables->path))
		return false;
	struct font_digest head = {origin_of(&file), (uint32_t)tables->glyph_count,
				   (uint32_t)tables->name_count, 0};

	free(file.text);
	buffer_add(digest, &head, sizeof head);
	for (const struct font_glyph *glyph = tables->glyphs;
	     glyph < tables->glyphs + tables->glyph_count; glyph++) {
		struct digested_glyph digested = {
			word_for(tables, glyph->name, &fits),
			word_for(tables, glyph->entity, &fits),
			glyph->code,
			glyph->type,
			{glyph->width, glyph->height, glyph->depth, glyph->italic_correction,
			 glyph->left_italic_correction, glyph->subscript_correction},
		};

		buffer_add(digest, &digested, sizeof digested);
	}
	for (const struct listed_name *name = tables->names;
	     name < tables->names + tables->name_count; name++) {
		struct digested_name digested = {word_for(tables, name->name, &fits), name->glyph,
						 name->code_point};

		buffer_add(digest, &digested, sizeof digested);
	}
	head.kern_count = add_kerns(font, digest);
	memcpy(digest->bytes, &head, sizeof head);
	return fits;
}
