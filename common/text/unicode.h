/* The few Unicode properties that typesetting needs, the same in every locale. */
#ifndef COMMON_TEXT_UNICODE_H
#define COMMON_TEXT_UNICODE_H

#include <stdbool.h>
#include <stdint.h>

/* Terminal cells: 0 for a combining mark or a format character, 2 for a wide one, else 1. */
int unicode_cells(uint32_t code_point);

bool unicode_is_letter(uint32_t code_point);
bool unicode_is_mark(uint32_t code_point);
bool unicode_is_right_to_left(uint32_t code_point);

/* Joiners, variation selectors and direction marks: they act on their neighbours, and print
 * nothing. */
bool unicode_is_invisible(uint32_t code_point);

/* Ideographs, kana and their punctuation: a line may break between any two. */
bool unicode_breaks_between(uint32_t code_point);

uint32_t unicode_lower(uint32_t code_point);
uint32_t unicode_upper(uint32_t code_point);

/* The one character that `base` and `mark` canonically compose to, or 0. */
uint32_t unicode_compose(uint32_t base, uint32_t mark);

/* One step of canonical decomposition; `*mark` is 0 where a character stands for a single other. */
bool unicode_decompose(uint32_t code_point, uint32_t *base, uint32_t *mark);

#endif
