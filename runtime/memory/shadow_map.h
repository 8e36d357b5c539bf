/* The shadows of a block: one for each aligned word, reached here by byte offset. */
#pragma once

#include <stddef.h>

#include "runtime/memory/shadow.h"

/* The shadow of the word at any offset. The whole word must be inside the block. */
static inline Shadow shadow_map_load(const Shadow *map, size_t offset) {
    const Shadow *at = map + offset / WORD_BYTES;
    unsigned skew = offset % WORD_BYTES;
    if (skew == 0) return at[0];
    return shadow_merge(shadow_with_bytes(at[0], shadow_bytes(at[0]) >> skew),
                        shadow_with_bytes(at[1], shadow_bytes(at[1]) << (WORD_BYTES - skew)));
}

/* Replaces the `chosen` bytes of a shadow. Among those, the `undefined` ones are from `origin`. */
static inline void shadow_replace(Shadow *shadow, unsigned chosen, unsigned undefined,
                                  Shadow origin) {
    *shadow = shadow_merge(shadow_with_bytes(origin, undefined & chosen),
                           shadow_with_bytes(*shadow, shadow_bytes(*shadow) & ~chosen));
}

static inline void shadow_map_store(Shadow *map, size_t offset, Shadow shadow) {
    Shadow *at = map + offset / WORD_BYTES;
    unsigned skew = offset % WORD_BYTES;
    if (skew == 0) {
        at[0] = shadow;
        return;
    }
    unsigned rest = WORD_BYTES - skew;
    shadow_replace(&at[0], (unsigned)ALL_BYTES << skew, shadow_bytes(shadow) << skew, shadow);
    shadow_replace(&at[1], ALL_BYTES >> rest, shadow_bytes(shadow) >> rest, shadow);
}

/* The shadow of one byte, as that of a word that is all like it. */
static inline Shadow shadow_map_byte(const Shadow *map, size_t offset) {
    Shadow shadow = map[offset / WORD_BYTES];
    return shadow >> offset % WORD_BYTES & 1 ? shadow | ALL_BYTES : DEFINED;
}

/* `shadow` is DEFINED, or wholly undefined. */
void shadow_map_fill(Shadow *map, size_t offset, size_t size, Shadow shadow);
/* As memmove. */
void shadow_map_copy(Shadow *to, size_t to_offset, const Shadow *from, size_t from_offset,
                     size_t size);
/* How many bytes from `offset`, of at most `size`, are defined. */
size_t shadow_map_defined_run(const Shadow *map, size_t offset, size_t size);
