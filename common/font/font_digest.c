#include "common/font/font_digest.h"

#include "common/base/utf8.h"

#include <stdlib.h>

/* A word of the description is where it starts, times WORD_LENGTHS, plus its length; or 0. */
enum { WORD_LENGTHS = 256, METRIC_COUNT = 6 };

struct digested_glyph {
	uint32_t name, entity; /* words */
	int32_t code, type;
	int32_t metrics[METRIC_COUNT];
	/* The kerning pairs that the glyph starts, sorted by their second glyph. */
	uint32_t first_kern, kern_count;
};

struct digested_name {
	uint32_t word, glyph, code_point;
};

struct digested_kern {
	uint32_t right; /* a glyph */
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
	static const char release[] = "font digest 2, troff " VERSION;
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

		holds = is_in_text(digest, glyph->name) && is_in_text(digest, glyph->entity) &&
			(uint64_t)glyph->first_kern + glyph->kern_count <= digest->kern_count;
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
			.starts_kern = glyph->kern_count > 0,
		};
	}
	for (size_t i = 0; i < tables->name_count; i++) {
		const struct digested_name *name = &names_of(digest)[i];

		tables->names[i] = (struct listed_name){cut_word(tables, name->word), name->glyph,
							name->code_point};
	}
}

int32_t font_digest_kern(const struct font_tables *tables, const struct font_glyph *left,
			 const struct font_glyph *right)
{
	/* Either may be a glyph that no line lists, and so lie anywhere. */
	uintptr_t first = ((uintptr_t)left - (uintptr_t)tables->glyphs) / sizeof *left;
	uintptr_t second = ((uintptr_t)right - (uintptr_t)tables->glyphs) / sizeof *right;

	if (first >= tables->glyph_count || !left->starts_kern)
		return 0;
	const struct digested_glyph *glyph = &glyphs_of(tables->digest)[first];
	const struct digested_kern *kern = kerns_of(tables->digest) + glyph->first_kern;

	for (size_t count = glyph->kern_count; count > 1; count -= count / 2)
		kern += kern[count / 2].right <= second ? count / 2 : 0;
	return kern->right == second && kern->amount != INT32_MIN ? kern->amount : 0;
}

static uint32_t word_for(const struct font_tables *tables, const char *text, bool *fits)
{
	if (!text)
		return 0;
	*fits &= strlen(text) < WORD_LENGTHS &&
		 (size_t)(text - tables->text) <= UINT32_MAX / WORD_LENGTHS;
	return (uint32_t)((size_t)(text - tables->text) * WORD_LENGTHS + strlen(text));
}

/* Adds the pairs that `left` starts, and returns how many they are. */
static uint32_t add_kerns(const struct font *font, const struct font_glyph *left,
			  struct buffer *kerns)
{
	uint32_t count = 0;

	for (uint32_t right = 0; left->starts_kern && right < font->tables->glyph_count; right++) {
		struct digested_kern kern = {right,
					     font_kern(font, left, &font->tables->glyphs[right])};

		if (kern.amount) {
			buffer_add(kerns, &kern, sizeof kern);
			count++;
		}
	}
	return count;
}

bool font_digest_make(const struct font *font, struct buffer *digest)
{
	const struct font_tables *tables = font->tables;
	struct description file;
	struct buffer kerns = {0};
	bool fits = true;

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
			head.kern_count,
			add_kerns(font, glyph, &kerns),
		};

		buffer_add(digest, &digested, sizeof digested);
		head.kern_count += digested.kern_count;
	}
	for (const struct listed_name *name = tables->names;
	     name < tables->names + tables->name_count; name++) {
		struct digested_name digested = {word_for(tables, name->name, &fits), name->glyph,
						 name->code_point};

		buffer_add(digest, &digested, sizeof digested);
	}
	buffer_add(digest, buffer_string(&kerns), kerns.length);
	buffer_free(&kerns);
	memcpy(digest->bytes, &head, sizeof head);
	return fits;
}
