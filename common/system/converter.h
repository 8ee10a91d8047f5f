/* iconv, whichever library has it and however that spells the encodings' names. */
#ifndef COMMON_SYSTEM_CONVERTER_H
#define COMMON_SYSTEM_CONVERTER_H

#include <stddef.h>

struct converter;

/* Converts to UTF-8 from an encoding, named in small letters. NULL if iconv does not know it. */
struct converter *converter_open(const char *encoding);
void converter_close(struct converter *converter);

/* As iconv, but returns 0 or the errno. */
int converter_run(struct converter *converter, char **from, size_t *left, char **to, size_t *room);

/* The name that IANA registers for `latin2`, `iso88592`, `eucjp` and the like; to be freed. */
char *converter_registered_name(const char *encoding);

#endif
