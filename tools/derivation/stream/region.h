/* What one block holds, rebuilt from the changes to it. */
#pragma once

#include <uthash.h>

#include "semantics/events.h"

typedef struct Region {
    Making made; /* without its model and mappings */

    uint8_t *bytes;   /* NULL until it is written */
    uint8_t *flipped; /* 1 for a byte that is no longer as defined, or undefined, as it was made */
    size_t extent;    /* of those two, which a write to the slack makes more than the size */

    Mapping *mappings; /* sorted by key */
    size_t mapping_count;

    UT_hash_handle hh;
} Region;

/* Regions live beside an arena, which is told if memory runs out. `model` may be NULL. */
Region *region_new(Arena *arena, const Making *made, const Region *model);
void region_free(Region *region);

void region_write(Arena *arena, Region *region, const Writing *write);
uint8_t region_byte(const Region *region, size_t offset);
bool region_is_undefined(const Region *region, size_t offset);

static inline bool region_is_map(const Region *region) {
    return region->made.block.storage->holds == HOLDS_MAP;
}
void region_put(Arena *arena, Region *region, Mapping mapping);
void region_remove(Region *region, const char *key);
/* NULL if the key is not there. */
const Mapping *region_find(const Region *region, const char *key);
