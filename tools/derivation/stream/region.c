#include "tools/derivation/stream/region.h"

#include <stdlib.h>
#include <string.h>

/* A write past a block's end is given this much more room, for the next. */
enum { SPARE_BYTES = 32 };

static void *granted(Arena *arena, void *memory) {
    if (!memory) arena_exhausted(arena);
    return memory;
}

/* Gives `region` room for `extent` bytes, which start as those of `model`. */
static void extend(Arena *arena, Region *region, size_t extent, const Region *model) {
    uint8_t *bytes = granted(arena, calloc(2, extent));
    if (model->bytes) {
        memcpy(bytes, model->bytes, model->extent);
        memcpy(bytes + extent, model->flipped, model->extent);
    }
    free(region->bytes);
    region->bytes = bytes;
    region->flipped = bytes + extent;
    region->extent = extent;
}

Region *region_new(Arena *arena, const Making *made, const Region *model) {
    Region *region = granted(arena, calloc(1, sizeof *region));
    region->made = *made;
    region->made.model = (BlockName){0};
    region->made.mapping_count = 0;
    if (model && model->bytes) extend(arena, region, model->extent, model);
    for (size_t i = 0; model && i < model->mapping_count; i++)
        region_put(arena, region, model->mappings[i]);
    for (size_t i = 0; i < made->mapping_count; i++) region_put(arena, region, made->mappings[i]);
    return region;
}

void region_free(Region *region) {
    for (size_t i = 0; i < region->mapping_count; i++) free((char *)region->mappings[i].value.text);
    free(region->mappings);
    free(region->bytes);
    free(region);
}

void region_write(Arena *arena, Region *region, const Writing *write) {
    size_t end = write->offset + write->size;
    if (write->size == 0) return;
    if (end > region->extent)
        extend(arena, region, end > region->made.size ? end + SPARE_BYTES : region->made.size,
               region);
    memcpy(region->bytes + write->offset, write->bytes, write->size);
    for (size_t i = 0; i < write->size; i++) {
        bool is_undefined = write->undefined && write->undefined[i];
        region->flipped[write->offset + i] = is_undefined != region->made.is_undefined;
    }
}

uint8_t region_byte(const Region *region, size_t offset) {
    return offset < region->extent ? region->bytes[offset] : 0;
}

bool region_is_undefined(const Region *region, size_t offset) {
    return region->made.is_undefined != (offset < region->extent && region->flipped[offset]);
}

/* How many keys come before this one. */
static size_t rank_of(const Region *region, const char *key) {
    size_t rank = region->mapping_count;
    while (rank > 0 && strcmp(region->mappings[rank - 1].key, key) >= 0) rank--;
    return rank;
}

const Mapping *region_find(const Region *region, const char *key) {
    size_t rank = rank_of(region, key);
    bool is_there = rank < region->mapping_count && strcmp(region->mappings[rank].key, key) == 0;
    return is_there ? &region->mappings[rank] : NULL;
}

void region_remove(Region *region, const char *key) {
    Mapping *gone = (Mapping *)region_find(region, key);
    if (!gone) return;
    free((char *)gone->value.text);
    const Mapping *last = &region->mappings[--region->mapping_count];
    memmove(gone, gone + 1, (size_t)(last - gone) * sizeof *gone);
}

void region_put(Arena *arena, Region *region, Mapping mapping) {
    region_remove(region, mapping.key);
    size_t rank = rank_of(region, mapping.key), count = region->mapping_count;
    region->mappings = granted(arena, realloc(region->mappings, (count + 1) * sizeof mapping));
    if (mapping.value.text) mapping.value.text = granted(arena, strdup(mapping.value.text));
    memmove(&region->mappings[rank + 1], &region->mappings[rank], (count - rank) * sizeof mapping);
    region->mappings[rank] = mapping;
    region->mapping_count++;
}
