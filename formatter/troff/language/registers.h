/* Number registers (manual, §8). */
#ifndef FORMATTER_TROFF_LANGUAGE_REGISTERS_H
#define FORMATTER_TROFF_LANGUAGE_REGISTERS_H

#include "common/base/buffer.h"
#include "formatter/troff/store/register.h"

struct name;
struct troff;

/* A register that shows the formatter's own state. One of the first three members gives it. */
struct predefined {
	const char *name;
	int64_t (*number)(struct troff *t);
	void (*text)(struct troff *t, struct buffer *text);
	struct field {
		enum { FIELD_NONE, FIELD_OF_TROFF, FIELD_OF_ENVIRONMENT, FIELD_OF_DIVERSION } owner;
		size_t offset, size;
	} field;
	void (*set)(struct troff *t, int32_t value);
	bool is_writable; /* straight into its field */
	bool gives_way;   /* a document may take its uncommon name for a register of its own */
};

void registers_predefine(struct troff *t);

/* The register that a name means here, to be changed. */
struct reg *register_for_writing(struct troff *t, struct name *name);

/* Whether a name is a register's; its argument is a struct name, so that it can filter tables. */
bool register_is_defined(const void *name);
bool register_exists(struct troff *t, struct name *name);
bool register_is_predefined(struct troff *t, struct name *name);

/* Whether \n gives a whole number in decimal digits, with no padding. */
static inline bool register_is_plain(const struct reg *reg)
{
	return reg->format == '1' && reg->digits <= 1 && !reg->is_real &&
	       !(reg->predefined && reg->predefined->text);
}

/* 0 if there is none. */
int32_t register_value(struct troff *t, struct name *name);
double register_number(struct troff *t, const struct reg *reg);

void register_store(struct troff *t, const struct name *name, struct reg *reg, double value);
void register_set(struct troff *t, struct name *name, int32_t value);
bool register_set_from_text(struct troff *t, struct name *name, const char *expression);

/* Adds the value as \n gives it. */
void register_spell(struct troff *t, const struct reg *reg, struct buffer *text);
void register_spell_real(double value, struct buffer *text);

/* \n, after stepping by `step` increments; and \g. */
void register_interpolate(struct troff *t, struct name *name, int step);
void register_interpolate_format(struct troff *t, struct name *name);

#endif
