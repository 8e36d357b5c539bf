/* Applying changes to ρ and μ, and reading them back. */
#include "tools/derivation/stream/state.h"

#include <stdlib.h>
#include <string.h>

/* A write past a block's end is given this much more room, for the next. */
enum { SPARE_BYTES = 32, RANGE_BITS = 32 };

static void *allocate(State *state, size_t size) {
    void *bytes = calloc(1, size);
    if (!bytes) arena_exhausted(&state->arena);
    return bytes;
}

Region *state_region(const State *state, uint64_t id) {
    Region *region;
    HASH_FIND(hh, state->regions, &id, sizeof id, region);
    return region;
}

static Region *add_region(State *state, Making made) {
    Region *region = allocate(state, sizeof *region);
    region->made = made;
    HASH_ADD(hh, state->regions, made.block.id, sizeof made.block.id, region);
    region->range = (uint64_t)made.address >> RANGE_BITS;
    if (made.address) HASH_ADD(by_range, state->addressed, range, sizeof region->range, region);
    return region;
}

static void remove_region(State *state, Region *region) {
    HASH_DEL(state->regions, region);
    if (region->made.address) HASH_DELETE(by_range, state->addressed, region);
    free(region->bytes);
    free(region);
}

/* Gives `region` room for `extent` bytes, which start as those of `model`. */
static void extend(State *state, Region *region, size_t extent, const Region *model) {
    uint8_t *bytes = allocate(state, 2 * extent);
    if (model->bytes) {
        memcpy(bytes, model->bytes, model->extent);
        memcpy(bytes + extent, model->flipped, model->extent);
    }
    free(region->bytes);
    region->bytes = bytes;
    region->flipped = bytes + extent;
    region->extent = extent;
}

static void apply_write(State *state, const Writing *write) {
    Region *region = state_region(state, write->block.id);
    size_t end = write->offset + write->size;
    if (!region || write->size == 0) return;
    if (end > region->extent)
        extend(state, region, end > region->made.size ? end + SPARE_BYTES : region->made.size,
               region);
    memcpy(region->bytes + write->offset, write->bytes, write->size);
    for (size_t i = 0; i < write->size; i++) {
        bool is_undefined = write->undefined && write->undefined[i];
        region->flipped[write->offset + i] = is_undefined != region->made.is_undefined;
    }
}

Marks *state_marks(State *state) {
    while (state->threads.count <= state->thread)
        LIST_PUSH(&state->arena, &state->threads, (Marks){0});
    return &state->threads.at[state->thread];
}

void state_apply(State *state, const Event *event, const Term *term) {
    Marks *marks = state_marks(state);
    Region *freed;
    switch (event->kind) {
    case EVENT_MAKE: add_region(state, event->make); break;
    case EVENT_WRITE: apply_write(state, &event->write); break;
    case EVENT_FREE:
        freed = state_region(state, event->freed.id);
        if (freed) remove_region(state, freed);
        break;
    case EVENT_BIND:
    case EVENT_CALL:
        if (event->kind == EVENT_BIND && event->binding.is_global) marks = &state->globals;
        LIST_PUSH(&state->arena, marks, ((Mark){*event, term}));
        break;
    case EVENT_UNBIND:
    case EVENT_RETURN: marks->count -= marks->count > 0; break;
    case EVENT_SWITCH: state->thread = event->thread; break;
    default: break;
    }
}

static Marks copy_marks(Arena *arena, Marks marks) {
    return (Marks){arena_copy(arena, marks.at, marks.count * sizeof(Mark)), marks.count,
                   marks.count};
}

void state_copy(State *copy, State *state) {
    *copy = (State){.thread = state->thread};
    copy->globals = copy_marks(&copy->arena, state->globals);
    for (uint32_t i = 0; i < state->threads.count; i++)
        LIST_PUSH(&copy->arena, &copy->threads, copy_marks(&copy->arena, state->threads.at[i]));
    for (const Region *model = state->regions; model; model = model->hh.next) {
        Region *region = add_region(copy, model->made);
        if (model->bytes) extend(copy, region, model->extent, model);
    }
}

void state_free(State *state) {
    Region *region = state->regions;
    HASH_CLEAR(hh, state->regions);
    HASH_CLEAR(by_range, state->addressed);
    while (region) {
        Region *next = region->hh.next;
        free(region->bytes);
        free(region);
        region = next;
    }
    arena_free(&state->arena);
    *state = (State){0};
}

static const Mark *find_binding(const Marks *marks, const char *name) {
    for (uint32_t i = marks->count; i-- > 0 && marks->at[i].event.kind == EVENT_BIND;)
        if (strcmp(marks->at[i].event.binding.name, name) == 0) return &marks->at[i];
    return NULL;
}

Region *state_look_up(State *state, const char *name) {
    const Mark *mark = find_binding(state_marks(state), name);
    if (!mark) mark = find_binding(&state->globals, name);
    return mark ? state_region(state, mark->event.binding.cell.id) : NULL;
}

Value state_value(const State *state, Word word) {
    uint64_t range = (uint64_t)word >> RANGE_BITS;
    const Region *region;
    HASH_FIND(by_range, state->addressed, &range, sizeof range, region);
    if (!region) return (Value){.word = word};
    return (Value){word, region->made.block, word - region->made.address, 0};
}

uint8_t region_byte(const Region *region, size_t offset) {
    return offset < region->extent ? region->bytes[offset] : 0;
}

bool region_is_undefined(const Region *region, size_t offset) {
    return region->made.is_undefined != (offset < region->extent && region->flipped[offset]);
}

Value state_load(const State *state, const Region *region, size_t offset) {
    uint64_t word = 0;
    unsigned undefined = 0;
    for (size_t k = 0; k < WORD_BYTES; k++) {
        word |= (uint64_t)region_byte(region, offset + k) << 8 * k;
        undefined |= (unsigned)region_is_undefined(region, offset + k) << k;
    }
    return undefined ? (Value){(Word)word, .undefined = (uint8_t)undefined}
                     : state_value(state, (Word)word);
}
