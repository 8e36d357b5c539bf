#include "runtime/memory/shadow_map.h"

static bool starts_whole_word(size_t offset, size_t left) {
    return offset % WORD_BYTES == 0 && left >= WORD_BYTES;
}

static void set_byte(Shadow *map, size_t offset, Shadow shadow) {
    shadow_replace(&map[offset / WORD_BYTES], 1U << offset % WORD_BYTES, shadow_bytes(shadow),
                   shadow);
}

void shadow_map_fill(Shadow *map, size_t offset, size_t size, Shadow shadow) {
    size_t end = offset + size;
    for (; offset < end && offset % WORD_BYTES; offset++) set_byte(map, offset, shadow);
    for (; end - offset >= WORD_BYTES; offset += WORD_BYTES) map[offset / WORD_BYTES] = shadow;
    for (; offset < end; offset++) set_byte(map, offset, shadow);
}

void shadow_map_copy(Shadow *to, size_t to_offset, const Shadow *from, size_t from_offset,
                     size_t size) {
    bool backward = to == from && to_offset > from_offset;
    for (size_t done = 0; done < size;) {
        size_t step = size - done >= WORD_BYTES ? WORD_BYTES : 1;
        size_t at = backward ? size - done - step : done;
        if (step == WORD_BYTES)
            shadow_map_store(to, to_offset + at, shadow_map_load(from, from_offset + at));
        else
            set_byte(to, to_offset + at, shadow_map_byte(from, from_offset + at));
        done += step;
    }
}

size_t shadow_map_defined_run(const Shadow *map, size_t offset, size_t size) {
    size_t run = 0;
    while (run < size && shadow_map_byte(map, offset + run) == DEFINED) {
        size_t at = offset + run;
        run +=
            starts_whole_word(at, size - run) && map[at / WORD_BYTES] == DEFINED ? WORD_BYTES : 1;
    }
    return run;
}
