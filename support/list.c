#include "support/list.h"

#include <string.h>

void *list_make_room(Arena *arena, void *elements, uint32_t count, uint32_t *capacity,
                     size_t element_size) {
    if (count < *capacity) return elements;
    if (count > UINT32_MAX / 2) arena_exhausted(arena);
    *capacity = count ? 2 * count : 2;
    void *moved = arena_alloc(arena, *capacity * element_size);
    return count ? memcpy(moved, elements, count * element_size) : moved;
}

void *list_enlarge(Arena *arena, void *elements, uint32_t count, uint32_t *capacity,
                   size_t element_size) {
    enum { LEAST_GROWTH = 32 };
    if (count < *capacity) return elements;
    if (count > UINT32_MAX / 2) arena_exhausted(arena);
    *capacity = count + count / 4 + LEAST_GROWTH;
    return arena_enlarge(arena, elements, count * element_size, *capacity * element_size);
}
