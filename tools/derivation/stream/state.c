#include "tools/derivation/stream/state.h"

#include <stdlib.h>
#include <string.h>

Region *state_region(const State *state, uint64_t id) {
    Region *region;
    HASH_FIND(hh, state->regions, &id, sizeof id, region);
    return region;
}

static void add_region(State *state, const Making *made, const Region *model) {
    Region *region = region_new(&state->arena, made, model);
    HASH_ADD(hh, state->regions, made.block.id, sizeof made->block.id, region);
}

static void remove_region(State *state, Region *region) {
    HASH_DEL(state->regions, region);
    region_free(region);
}

/* How many reaches end before this word. */
static uint32_t reaches_before(const State *state, Word word) {
    uint32_t low = 0, high = state->reaches.count;
    while (low < high) {
        uint32_t middle = low + (high - low) / 2;
        if (state->reaches.at[middle].last < word)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static void add_reach(State *state, const Making *made) {
    Reach reach = {made->first, made->last, made->address, made->block};
    uint32_t rank = reaches_before(state, reach.first), count = state->reaches.count;
    if (rank == count || state->reaches.at[rank].first != reach.first) {
        LIST_PUSH_LARGE(&state->arena, &state->reaches, reach);
        Reach *place = &state->reaches.at[rank];
        memmove(place + 1, place, (count - rank) * sizeof reach);
    }
    state->reaches.at[rank] = reach;
}

Marks *state_marks(State *state) {
    while (state->threads.count <= state->thread)
        LIST_PUSH(&state->arena, &state->threads, (Marks){0});
    return &state->threads.at[state->thread];
}

static void push_mark(State *state, Marks *marks, Mark mark) {
    if (mark.event.kind == EVENT_PUSH && !(mark.event.note.text = strdup(mark.event.note.text)))
        arena_exhausted(&state->arena);
    LIST_PUSH(&state->arena, marks, mark);
}

static void pop_mark(Marks *marks) {
    if (marks->count == 0) return;
    const Event *gone = &marks->at[--marks->count].event;
    if (gone->kind == EVENT_PUSH) free((char *)gone->note.text);
}

static void change_region(State *state, BlockName block, const Event *event) {
    Region *region = state_region(state, block.id);
    if (!region) return;
    switch (event->kind) {
    case EVENT_WRITE: region_write(&state->arena, region, &event->write); break;
    case EVENT_PUT: region_put(&state->arena, region, event->put.mapping); break;
    case EVENT_REMOVE: region_remove(region, event->put.mapping.key); break;
    default: remove_region(state, region); break;
    }
}

void state_apply(State *state, const Event *event, const Term *term) {
    Marks *marks = state_marks(state);
    switch (event->kind) {
    case EVENT_MAKE:
        add_region(state, &event->make, state_region(state, event->make.model.id));
        if (event->make.address) add_reach(state, &event->make);
        break;
    case EVENT_WRITE: change_region(state, event->write.block, event); break;
    case EVENT_PUT:
    case EVENT_REMOVE: change_region(state, event->put.block, event); break;
    case EVENT_FREE: change_region(state, event->freed, event); break;
    case EVENT_SCOPE: state->scopes[event->binding.is_global] = event->binding; break;
    case EVENT_BIND:
        push_mark(state, event->binding.is_global ? &state->globals : marks, (Mark){*event, term});
        break;
    case EVENT_CALL:
    case EVENT_PUSH: push_mark(state, marks, (Mark){*event, term}); break;
    case EVENT_UNBIND:
    case EVENT_RETURN:
    case EVENT_POP: pop_mark(marks); break;
    case EVENT_SWITCH: state->thread = event->thread; break;
    default: break;
    }
}

static Marks copy_marks(State *copy, Marks marks) {
    Marks copies = {0};
    for (uint32_t i = 0; i < marks.count; i++) push_mark(copy, &copies, marks.at[i]);
    return copies;
}

void state_copy(State *copy, State *state) {
    *copy = (State){.thread = state->thread, .scopes = {state->scopes[0], state->scopes[1]}};
    copy->globals = copy_marks(copy, state->globals);
    for (uint32_t i = 0; i < state->threads.count; i++)
        LIST_PUSH(&copy->arena, &copy->threads, copy_marks(copy, state->threads.at[i]));
    for (uint32_t i = 0; i < state->reaches.count; i++)
        LIST_PUSH_LARGE(&copy->arena, &copy->reaches, state->reaches.at[i]);
    for (const Region *model = state->regions; model; model = model->hh.next)
        add_region(copy, &model->made, model);
}

void state_free(State *state) {
    Region *region = state->regions;
    HASH_CLEAR(hh, state->regions);
    while (region) {
        Region *next = region->hh.next;
        region_free(region);
        region = next;
    }
    for (uint32_t i = 0; i < state->threads.count; i++)
        while (state->threads.at[i].count) pop_mark(&state->threads.at[i]);
    arena_free(&state->arena);
    *state = (State){0};
}

static const Binding *find_binding(const Marks *marks, const char *name) {
    for (uint32_t i = marks->count; i-- > 0 && marks->at[i].event.kind != EVENT_CALL;) {
        const Event *mark = &marks->at[i].event;
        if (mark->kind == EVENT_BIND && strcmp(mark->binding.name, name) == 0)
            return &mark->binding;
    }
    return NULL;
}

Region *state_look_up(State *state, const char *name) {
    const Binding *binding = find_binding(state_marks(state), name);
    if (!binding) binding = find_binding(&state->globals, name);
    return binding ? state_region(state, binding->block.id) : NULL;
}

const Mapping *state_look_in_scopes(const State *state, const char *name) {
    const Mapping *found = NULL;
    for (size_t i = 0; i < COUNT_OF(state->scopes) && !found; i++) {
        const Region *map = state_region(state, state->scopes[i].block.id);
        if (map) found = region_find(map, name);
    }
    return found;
}

Value state_value(const State *state, Word word) {
    uint32_t rank = reaches_before(state, word);
    if (rank == state->reaches.count || state->reaches.at[rank].first > word)
        return (Value){.word = word};
    const Reach *reach = &state->reaches.at[rank];
    return (Value){.word = word, .block = reach->block, .offset = word - reach->address};
}

Value state_load(const State *state, const Region *region, size_t offset) {
    uint64_t word = 0;
    unsigned undefined = 0;
    for (size_t k = 0; k < WORD_BYTES; k++) {
        word |= (uint64_t)region_byte(region, offset + k) << 8 * k;
        undefined |= (unsigned)region_is_undefined(region, offset + k) << k;
    }
    return undefined ? (Value){.word = (Word)word, .undefined = (uint8_t)undefined}
                     : state_value(state, (Word)word);
}
