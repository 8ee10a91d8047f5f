/* The stack of things being read: files, macros, strings, arguments, loops and traps. */
#ifndef FORMATTER_TROFF_INPUT_SOURCE_H
#define FORMATTER_TROFF_INPUT_SOURCE_H

#include "common/base/span.h"
#include "formatter/troff/core/core.h"
#include "formatter/troff/store/text.h"

#include <stdio.h>

struct arguments;

struct name;

enum source_kind {
	SOURCE_FILE,
	SOURCE_MACRO,
	SOURCE_TRAP, /* a macro between CUE_TRAP_BEGIN and CUE_TRAP_END */
	SOURCE_STRING,
	SOURCE_BYTES, /* an argument, a register's value or a cue */
	/* At the end of one of these the input seems to end, until it is rewound or popped. */
	SOURCE_LOOP,
	SOURCE_ENCLOSED,
};

struct input_file {
	struct text_reader *reader;
	int descriptor;
	FILE *command; /* the pipe of .pso, or NULL */
	const char *name;
	long line;           /* the line that `counted` is on */
	const char *counted; /* newlines are counted only when a line number is wanted */
	bool has_ended;      /* early, by .nx */
	bool is_document;    /* named on the command line */
	bool ended_line;     /* the last block ended with a newline that is not counted yet */
};

struct source {
	enum source_kind kind;
	enum origin origin;
	const char *at, *end; /* of the top source, these are kept in struct input */
	struct text *text;
	struct span part; /* of `text`, that is read: all of it, except for some loops */
	struct input_file *file;
	struct name *name;           /* what a macro or string was called as */
	struct arguments *arguments; /* NULL where \$ means those of a source below */
	struct locals *locals;
	struct buffer scratch;       /* outlives the source, to spare the next one an allocation */
	long tail_calls;             /* macros that this one has replaced */
	bool may_break;              /* called with the normal control character */
	bool has_begun;              /* a trap has sent CUE_TRAP_BEGIN */
	bool interrupted_line_start; /* a trap sprang at the start of an input line */
	bool is_page_trap, has_stated_structure;
	bool changed_names, was_compatible;
	bool scratch_is_used;
};

struct input {
	const char *at, *end;
	struct text *text; /* of the top source, or NULL */
	struct source *sources;
	size_t depth, capacity;
	struct core *core;
	struct item item; /* the last INPUT_ITEM read */
	int level_bias;   /* 1 within an argument that \$@ has quoted */
	bool compatible;  /* names have at most two characters */
	bool was_ever_compatible;
	bool reads_glyphs_as_text; /* within an escape whose letters have been through a diversion
				    */
	bool trap_left_line_start; /* what the last trap to end had interrupted */
	int32_t depth_limit;
	int32_t tail_limit; /* 0 for none; negative while tail calls count as nesting */
	size_t file_depth, trap_depth, local_depth;
	uint32_t stray_meanings[0x80]; /* of bytes that are not UTF-8, once .encoding has said */
	struct place last_place;
	struct arguments *spare_arguments;
};

void input_set_up(struct input *input, struct core *core);
void input_set_compatible(struct input *input, bool compatible);

int input_get_other(struct input *input);

/* The next element, uninterpreted. */
static inline int input_get(struct input *input)
{
	if (input->at < input->end && (unsigned char)*input->at < 0x80)
		return *input->at++;
	return input_get_other(input);
}

/* The next byte if it is at hand and ASCII, else 0. It does not look into the source below. */
static inline int input_peek(const struct input *input)
{
	return input->at < input->end && (unsigned char)*input->at < 0x80 ? *input->at : 0;
}

/* Delimiters match only at the same level, so that one in an argument does not close another. */
static inline int input_level(const struct input *input)
{
	return (int)input->depth + input->level_bias;
}

static inline bool input_is_at_level(const struct input *input, int level)
{
	return input->compatible || input_level(input) == level;
}

/* The new source is valid until the next one is pushed. */
struct source *input_push_text(struct input *input, enum source_kind kind, struct text *text);

/* Makes a loop of the top source's text as far as `end`, where that source is to go on. */
void input_push_loop_in_place(struct input *input, const char *end);

/* The bytes must outlive the source: they are static or belong to a source below. */
void input_push_bytes(struct input *input, const char *bytes, size_t length);

/* An empty buffer, to be filled with stored text and then read by input_push_scratch. */
struct buffer *input_scratch(struct input *input);
void input_push_scratch(struct input *input, enum source_kind kind);

void input_push_number(struct input *input, long long number);
void input_push_cue(struct input *input, enum cue cue);

/* False after an error. A document may be "-". */
bool input_push_file(struct input *input, const char *path, const char *encoding);
bool input_push_package(struct input *input, const char *path);
bool input_push_document(struct input *input, const char *path);
bool input_push_command(struct input *input, const char *command);

/* Ends the innermost file and, unless `path` is NULL, puts another in its place (.nx). */
void input_replace_file(struct input *input, const char *path, const char *encoding);

void input_pop(struct input *input);
void input_pop_to(struct input *input, size_t depth);

/* Leaves the source at `depth` with nothing more to read, and none above it. */
void input_exhaust(struct input *input, size_t depth);
void input_rewind(struct input *input);

/* The depth of the innermost source of one of `kinds` (bits, 1 << kind), or 0. */
size_t input_find(const struct input *input, unsigned kinds);

static inline struct source *input_top(const struct input *input)
{
	return input->depth ? &input->sources[input->depth - 1] : NULL;
}

/* Who wrote what was last read. */
static inline enum origin input_origin(const struct input *input)
{
	return input->depth ? input_top(input)->origin : ORIGIN_PACKAGE;
}

/* The innermost macro or trap, or the innermost source with arguments; or NULL. */
struct source *input_macro(const struct input *input);
struct source *input_caller(const struct input *input);

/* The innermost file, and its line that is being read. */
struct place input_place(struct input *input);

/* The line being read of the file that is source number `index`. */
long input_line_of(struct input *input, size_t index);

/* Renames the innermost file, unless `name` is NULL, and numbers its next line. */
void input_set_place(struct input *input, const char *name, long next_line);

#endif
