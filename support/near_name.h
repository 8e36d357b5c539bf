/* Finding the name that a misspelt one was meant to be. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *wanted;
    const char *best; /* NULL while no candidate has been near enough */
    size_t distance;  /* a better candidate is fewer edits away than this */
} NearName;

NearName near_name_start(const char *wanted);
/* Of equally near candidates, the first stays. */
void near_name_offer(NearName *search, const char *candidate);
