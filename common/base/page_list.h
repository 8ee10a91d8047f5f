/* The page list of the -o option: `4,6,8-10`, `-3`, `7-`. */
#ifndef COMMON_BASE_PAGE_LIST_H
#define COMMON_BASE_PAGE_LIST_H

#include <stdbool.h>

bool page_list_is_valid(const char *list);

/* A NULL list holds every page. */
bool page_list_holds(const char *list, long page);

#endif
