/* Changing the font, size, shape and colour of the current environment (manual, §2). */
#ifndef FORMATTER_TROFF_LINE_STYLE_H
#define FORMATTER_TROFF_LINE_STYLE_H

#include "formatter/troff/core/units.h"

#include <stdbool.h>

struct name;
struct paint;
struct setter;

enum paint_use { PAINT_INK, PAINT_FILL };

/* A name of NULL means the previous one. */
void style_set_font(struct setter *setter, struct name *name);
void style_set_family(struct setter *setter, const struct name *name);
void style_set_colour(struct setter *setter, enum paint_use use, struct name *name);

void style_set_size(struct setter *setter, units size);
void style_restore_size(struct setter *setter);
void style_set_height(struct setter *setter, int32_t height);
void style_set_slant(struct setter *setter, int32_t slant);
void style_use_paint(struct setter *setter, enum paint_use use, const struct paint *paint);

/* .ul and .cu; no lines ends it. */
void style_underline(struct setter *setter, int32_t lines, bool spaces_too);

#endif
